package org.limen.input.layout;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a run's tables where they do not say it themselves.
 *
 * @param columns the header for each field of the results that is not recognised by its name
 * @param ignored the headers, or places such as {@code #4}, of columns to pass over
 * @param unit the unit of results that have none
 * @param sample the sample of a report that names none
 * @param decimalMark {@code point} or {@code comma}
 * @param dateOrder {@code dmy} or {@code mdy}
 * @param encoding the name of the character set
 * @param wide whether every column that is not a field is an analyte
 * @param layouts the names of the files of layouts
 */
public record ReadOptions(
        Map<String, String> columns,
        List<String> ignored,
        @Nullable String unit,
        @Nullable String sample,
        @Nullable String decimalMark,
        @Nullable String dateOrder,
        @Nullable String encoding,
        boolean wide,
        List<String> layouts) {

    /** No options. */
    public static final ReadOptions NONE =
            new ReadOptions(Map.of(), List.of(), null, null, null, null, null, false, List.of());

    /** Copies the columns and the lists. */
    public ReadOptions {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        ignored = List.copyOf(ignored);
        layouts = List.copyOf(layouts);
    }

    /** Returns the same options for a report on another sample. */
    public ReadOptions withSample(@Nullable String other) {
        return new ReadOptions(columns, ignored, unit, other, decimalMark, dateOrder, encoding, wide, layouts);
    }

    /** Returns the same options with more layouts. */
    public ReadOptions withLayouts(List<String> more) {
        return new ReadOptions(
                columns,
                ignored,
                unit,
                sample,
                decimalMark,
                dateOrder,
                encoding,
                wide,
                Stream.concat(more.stream(), layouts.stream()).toList());
    }
}
