package org.limen;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.limen.app.deciding.DecisionRequest;
import org.limen.decision.Decisions;
import org.limen.engine.job.Job;
import org.limen.engine.policy.PackLocator;
import org.limen.engine.policy.drools.Policy;
import org.limen.engine.prepare.ReferenceData;
import org.limen.engine.run.JobLoader;
import org.limen.input.files.Folders;
import org.limen.input.files.Source;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;

/**
 * Decides laboratory results under one policy pack.
 *
 * <pre>{@code
 * Limen limen = Limen.withPolicy("codex-export").limits(Path.of("limits.csv")).build();
 * Decisions decisions = limen.decide(Path.of("results.csv"));
 * }</pre>
 *
 * <p>Build one and keep it: it holds the compiled rules and the tables, never changes, and is safe for use by several
 * threads. A row that cannot be read is a problem among the decisions. A file or pack that cannot be used at all is a
 * {@link ProblemException}. One call decides at most 200,000 results.
 */
public final class Limen {

    private final Policy policy;
    private final ReferenceData references;
    private final JobLoader loader;
    private final Job job;
    private final boolean dated;

    private Limen(Builder builder) {
        this.job = builder.request.job("", LocalDate.EPOCH);
        this.dated = builder.dated;
        this.loader = new JobLoader(Source::of, job.readOptions());
        this.references = loader.references(job);
        this.policy = Policy.inForce(PackLocator.standard().layers(builder.policy), Map.of());
    }

    /** Starts with a shipped pack's name, or with the path of a pack's folder. */
    public static Builder withPolicy(String nameOrFolder) {
        return new Builder(nameOrFolder);
    }

    /** Decides a file in any form that the command line reads. */
    public Decisions decide(Path results) {
        return reporting(
                () -> loader.open(job(results.toString()), policy, references).collect());
    }

    /** Decides rows that are given as texts by column, such as {@code "result"} to {@code "0.40 mg/kg"}. */
    public Decisions decide(List<Map<String, String>> rows) {
        return reporting(
                () -> loader.open(job("rows"), policy, rows, references).collect());
    }

    private Job job(String results) {
        return job.forResults(
                results,
                dated ? job.date() : LocalDate.now(ZoneId.systemDefault()).toString());
    }

    private static <T> T reporting(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadValueException e) {
            throw new ProblemException(e.reason());
        }
    }

    /** The options of {@code limen decide}. A builder is for one thread. */
    public static final class Builder {

        private final String policy;
        private final DecisionRequest request = new DecisionRequest();
        private boolean dated;

        private Builder(String policy) {
            this.policy = policy;
        }

        /** Takes limits from a table, or from a folder of them, in place of any that were named before. */
        public Builder limits(Path file) {
            return limits(List.of(file));
        }

        /** Takes limits from several tables or folders, in place of any that were named before. */
        public Builder limits(List<Path> files) {
            request.without(Job.Role.LIMITS);
            files.stream()
                    .flatMap(file -> Folders.tablesIn(file.toString()).stream())
                    .forEach(name -> request.file(Job.Role.LIMITS, name));
            return this;
        }

        /** Adds a list of what names and codes stand for. */
        public Builder names(Path file) {
            return file(Job.Role.NAMES, file);
        }

        /** Takes the groups of commodities from a table. */
        public Builder groups(Path file) {
            request.without(Job.Role.GROUPS);
            return file(Job.Role.GROUPS, file);
        }

        /** Takes residue definitions from a table. */
        public Builder definitions(Path file) {
            return file(Job.Role.DEFINITIONS, file);
        }

        /** Takes U from a methods file where a row has none. */
        public Builder methods(Path file) {
            return file(Job.Role.METHODS, file);
        }

        /** Judges lots by a sampling plan. */
        public Builder plan(Path file) {
            return file(Job.Role.PLAN, file);
        }

        /** Names the column that holds a field. */
        public Builder column(String field, String header) {
            request.column(field, header);
            return this;
        }

        /** Passes over a column, named by its header or by its place as in {@code #4}. */
        public Builder ignore(String header) {
            request.ignore(header);
            return this;
        }

        /** Reads tables by a layout, as {@code limen inspect} writes one. */
        public Builder layout(Path file) {
            request.layout(file.toString());
            return this;
        }

        /** Sets the unit of results that have none. */
        public Builder unit(String symbol) {
            request.unit(symbol);
            return this;
        }

        /** Sets the date for rows that have none; without it, that is the day of each call. */
        public Builder date(LocalDate day) {
            request.date(day.toString());
            dated = true;
            return this;
        }

        /** Sets the language of the statements, such as {@code es}. */
        public Builder language(String code) {
            request.language(code);
            return this;
        }

        /** Keeps the arithmetic with each decision. */
        public Builder explain() {
            request.explain(true);
            return this;
        }

        /** Reads the files and compiles the pack. */
        public Limen build() {
            return reporting(() -> new Limen(this));
        }

        private Builder file(Job.Role role, Path file) {
            request.file(role, file.toString());
            return this;
        }
    }
}
