package org.limen.batch;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.limen.load.table.ReadOptions;
import org.limen.policy.Messages;
import org.limen.text.Names;

/**
 * What to decide, and how: everything but the pack.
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
        ReadOptions reading,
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
        return new Job(results, sheet, changed, reading, date, language, explain, settings);
    }

    /** Returns the name of the file that has a role, if there is one. */
    public Optional<String> file(Role role) {
        return Optional.ofNullable(references.get(role));
    }

    /** Returns the same job for other results, with the date for their rows that have none. */
    public Job forResults(String name, String day) {
        return new Job(name, sheet, references, reading, day, language, explain, settings);
    }
}
