package org.limen.engine.job;

import static org.limen.problem.BadValueException.require;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.MarketStamp;
import org.limen.domain.text.Names;
import org.limen.engine.policy.Statements;
import org.limen.input.files.ShippedFiles;
import org.limen.input.layout.ReadOptions;

/**
 * What to decide, and how: everything but the pack.
 *
 * @param results the name of the table of results
 * @param sheet its sheet, or empty
 * @param references the names of the other files
 * @param date the date for rows that have none, as YYYY-MM-DD
 * @param explain whether decisions carry their arithmetic
 * @param settings parameters that replace the pack's
 * @param market the market whose tables these are, if any
 * @param vocabulary the files of the vocabulary; none in a run that was stored before there was one
 */
public record Job(
        String results,
        String sheet,
        Map<Role, List<String>> references,
        ReadOptions readOptions,
        String date,
        String language,
        boolean explain,
        Map<String, String> settings,
        @Nullable MarketStamp market,
        List<String> vocabulary) {

    /** The files that a job may have besides its results. */
    public enum Role {
        LIMITS,
        GROUPS,
        DEFINITIONS,
        METHODS,
        PLAN,
        NAMES,
        /** Only a market has these. */
        REQUIRED_TESTS;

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
        Map<Role, List<String>> files = new EnumMap<>(Role.class);
        references.forEach((role, name) -> files.put(role, List.of(name)));
        return new Job(
                results,
                "",
                files,
                ReadOptions.NONE,
                date.toString(),
                Statements.DEFAULT_LANGUAGE,
                false,
                Map.of(),
                null,
                ShippedFiles.VOCABULARY);
    }

    /** Returns the same job with another table of limits. */
    public Job withLimits(List<String> limits) {
        Map<Role, List<String>> changed = new TreeMap<>(references);
        changed.put(Role.LIMITS, limits);
        return new Job(results, sheet, changed, readOptions, date, language, explain, settings, null, vocabulary);
    }

    /** Returns the same job in a market, whose tables and layouts take the place of its own. Lists of names add up. */
    public Job in(Market other) {
        Map<Role, List<String>> changed = new TreeMap<>(references);
        changed.remove(Role.GROUPS);
        changed.putAll(other.files());
        changed.put(
                Role.NAMES,
                Stream.concat(other.files().getOrDefault(Role.NAMES, List.of()).stream(), files(Role.NAMES).stream())
                        .toList());
        changed.values().removeIf(List::isEmpty);
        return new Job(
                results,
                sheet,
                changed,
                readOptions.withLayouts(other.layouts()),
                date,
                language,
                explain,
                settings,
                other.stamp(),
                vocabulary);
    }

    /** Returns the same job with its statements in another language. */
    public Job inLanguage(String code) {
        return new Job(results, sheet, references, readOptions, date, code, explain, settings, market, vocabulary);
    }

    /** Returns the names of the files that have a role. */
    public List<String> files(Role role) {
        return references.getOrDefault(role, List.of());
    }

    /** Returns the name of the file that has a role, if there is one. */
    public Optional<String> file(Role role) {
        return files(role).stream().findFirst();
    }

    /** Returns the same job for other results, with the date for their rows that have none. */
    public Job forResults(String name, String day) {
        return new Job(name, sheet, references, readOptions, day, language, explain, settings, market, vocabulary);
    }

    /** Refuses tables beside a market, which would be decided under its name. */
    public void requireNoTablesBesideAMarket() {
        require(files(Role.LIMITS).isEmpty() && files(Role.GROUPS).isEmpty(), "job.marketAndLimits", Market.MANIFEST);
    }
}
