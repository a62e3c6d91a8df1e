package org.limen.app.deciding;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.engine.job.Job;
import org.limen.engine.policy.Statements;
import org.limen.input.files.ShippedFiles;
import org.limen.input.layout.ReadOptions;

/** The options of a run, as a user gives them. An option that is null keeps its default. For one thread. */
public final class DecisionRequest {
    private final Map<Job.Role, List<String>> files = new EnumMap<>(Job.Role.class);
    private final Map<String, String> columns = new HashMap<>();
    private final List<String> ignored = new ArrayList<>();
    private final List<String> layouts = new ArrayList<>();
    private @Nullable String sample;
    private Map<String, String> parameters = Map.of();
    private @Nullable String sheet;
    private @Nullable String unit;
    private @Nullable String decimalMark;
    private @Nullable String dateOrder;
    private @Nullable String encoding;
    private @Nullable String date;
    private @Nullable String language;
    private boolean wide;
    private boolean explain;

    /** Names one of the files besides the results. Those of limits, groups and names add up; any other is replaced. */
    public DecisionRequest file(Job.Role role, @Nullable String name) {
        if (name != null) {
            boolean addsUp = role == Job.Role.LIMITS || role == Job.Role.GROUPS || role == Job.Role.NAMES;
            files.merge(
                    role,
                    List.of(name),
                    (earlier, added) -> addsUp
                            ? Stream.concat(earlier.stream(), added.stream()).toList()
                            : added);
        }
        return this;
    }

    /** Forgets the files that have a role. */
    public DecisionRequest without(Job.Role role) {
        files.remove(role);
        return this;
    }

    /** Names the column that holds a field. */
    public DecisionRequest column(String field, String header) {
        columns.put(field, header);
        return this;
    }

    /** Passes over a column. */
    public DecisionRequest ignore(String header) {
        ignored.add(header);
        return this;
    }

    /** Adds the file of a layout. */
    public DecisionRequest layout(String name) {
        layouts.add(name);
        return this;
    }

    /** Names the sample of a report that names none. */
    public DecisionRequest sample(@Nullable String value) {
        sample = value;
        return this;
    }

    /** Names the workbook's sheet. */
    public DecisionRequest sheet(@Nullable String value) {
        sheet = value;
        return this;
    }

    /** Sets the unit of results that have none. */
    public DecisionRequest unit(@Nullable String value) {
        unit = value;
        return this;
    }

    /** Says how to read 1,234: {@code point} or {@code comma}. */
    public DecisionRequest decimalMark(@Nullable String value) {
        decimalMark = value;
        return this;
    }

    /** Says how to read 03/04/2026: {@code dmy} or {@code mdy}. */
    public DecisionRequest dateOrder(@Nullable String value) {
        dateOrder = value;
        return this;
    }

    /** Names the character set of the results. */
    public DecisionRequest encoding(@Nullable String value) {
        encoding = value;
        return this;
    }

    /** Says whether every column that is no field is an analyte. */
    public DecisionRequest wide(boolean value) {
        wide = value;
        return this;
    }

    /** Sets the date for rows that have none, as YYYY-MM-DD. */
    public DecisionRequest date(@Nullable String value) {
        date = value;
        return this;
    }

    /** Sets the language of the statements. */
    public DecisionRequest language(@Nullable String value) {
        language = value;
        return this;
    }

    /** Says whether decisions carry their arithmetic. */
    public DecisionRequest explain(boolean value) {
        explain = value;
        return this;
    }

    /** Replaces some of the pack's parameters. */
    public DecisionRequest parameters(Map<String, String> value) {
        parameters = value;
        return this;
    }

    /** Returns how tables are to be read. */
    public ReadOptions readOptions() {
        return new ReadOptions(columns, ignored, unit, sample, decimalMark, dateOrder, encoding, wide, layouts);
    }

    /** Returns the job for a file of results. */
    public Job job(String results, LocalDate today) {
        return new Job(
                results,
                requireNonNullElse(sheet, ""),
                files,
                readOptions(),
                requireNonNullElse(date, today.toString()),
                requireNonNullElse(language, Statements.DEFAULT_LANGUAGE),
                explain,
                parameters,
                null,
                ShippedFiles.VOCABULARY);
    }
}
