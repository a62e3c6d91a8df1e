package org.limen.batch;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.limen.engine.Decider;
import org.limen.engine.prepare.ReferenceData;
import org.limen.facts.Plan;
import org.limen.facts.SamplingPlan;
import org.limen.io.files.Source;
import org.limen.limits.Definitions;
import org.limen.limits.LimitTable;
import org.limen.load.InputFiles;
import org.limen.load.results.ResultTable;
import org.limen.load.table.ReadOptions;
import org.limen.policy.Messages;
import org.limen.policy.drools.Policy;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.text.IsoDate;
import org.limen.text.Names;
import org.limen.uncertainty.Methods;

/**
 * What to decide, and how: everything but the pack. The register stores it, so its JSON names are fixed.
 *
 * @param results the name of the table of results
 * @param sheet its sheet, or empty
 * @param references the names of the other files
 * @param date the date for rows that have none, as YYYY-MM-DD
 * @param explain whether decisions carry their arithmetic
 * @param settings parameters that replace the pack's
 */
public record Job(
        String results,
        String sheet,
        Map<Role, String> references,
        ReadOptions hints,
        String date,
        String language,
        boolean explain,
        Map<String, String> settings) {

    /** The files that a job may have besides its results. */
    public enum Role {
        LIMITS,
        GROUPS,
        DEFINITIONS,
        METHODS,
        PLAN;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /** Copies the maps into a fixed order. */
    public Job {
        references = Collections.unmodifiableMap(new TreeMap<>(references));
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    /** Returns a job with no options. */
    public static Job of(String results, Map<Role, String> references, LocalDate date) {
        return new Job(
                results, "", references, ReadOptions.NONE, date.toString(), Messages.DEFAULT_LANGUAGE, false, Map.of());
    }

    /** Returns the same job with another table of limits. */
    public Job withLimits(String limits) {
        Map<Role, String> changed = new TreeMap<>(references);
        changed.put(Role.LIMITS, limits);
        return new Job(results, sheet, changed, hints, date, language, explain, settings);
    }

    /** Reads the files other than the results. */
    public ReferenceData read(InputFiles inputs) {
        BadValueException.require(
                references.containsKey(Role.LIMITS) || !references.containsKey(Role.GROUPS),
                "groups of commodities serve a table of limits; give --limits too");
        return new ReferenceData(
                named(Role.LIMITS)
                        .map(name -> inputs.limits(name, references.get(Role.GROUPS)))
                        .orElse(LimitTable.NONE),
                named(Role.DEFINITIONS).map(inputs::definitions).orElse(Definitions.NONE),
                named(Role.METHODS).map(name -> inputs.methods(name).all()).orElse(Methods.NONE),
                named(Role.PLAN).map(inputs::plan).orElse(SamplingPlan.NONE));
    }

    /** Opens the results and the other files for deciding under a policy. */
    public Run open(Policy policy, Function<String, Source> files) {
        return open(CompletableFuture.completedFuture(policy), files);
    }

    /** Opens the files while the policy loads on another core. */
    public Run open(Supplier<Policy> policy, Function<String, Source> files) {
        return open(
                CompletableFuture.supplyAsync(
                        policy, work -> ParallelWorkers.DAEMONS.newThread(work).start()),
                files);
    }

    private Run open(CompletableFuture<Policy> policy, Function<String, Source> files) {
        InputFiles inputs = new InputFiles(files, hints);
        ResultTable table = inputs.results(results, sheet);
        ReferenceData read = read(inputs);
        try {
            return open(policy.join(), table, read, inputs.notices());
        } catch (CompletionException e) {
            throw ParallelWorkers.unwrap(e);
        }
    }

    /** Prepares to decide results that are already open, with files that are already read. */
    public Run open(Policy policy, ResultTable table, ReferenceData read, List<Problem> notices) {

        if (read.plan().kind() != Plan.NONE && !table.hasLots()) {
            throw new ProblemException(
                    table.file(), 0, "a sampling plan judges lots, and there is no lot column; add one");
        }
        return new Run(
                table,
                new Decider(policy, read, new Decider.RunOptions(table.file(), IsoDate.parse(date), language, explain)),
                notices);
    }

    private Optional<String> named(Role role) {
        return Optional.ofNullable(references.get(role));
    }
}
