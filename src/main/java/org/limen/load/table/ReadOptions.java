package org.limen.load.table;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;

/**
 * What the user says about a file where the file itself does not.
 *
 * @param columns the header for each field that is not recognised by its name
 * @param unit the unit of results that have none
 * @param decimalMark {@code point} or {@code comma}
 * @param dateOrder {@code dmy} or {@code mdy}
 * @param encoding the name of the character set
 * @param wide whether every column that is not a field is an analyte
 */
public record ReadOptions(
        Map<String, String> columns,
        @Nullable String unit,
        @Nullable String decimalMark,
        @Nullable String dateOrder,
        @Nullable String encoding,
        boolean wide) {

    /** No hints. */
    public static final ReadOptions NONE = new ReadOptions(Map.of(), null, null, null, null, false);

    /** Copies the columns. */
    public ReadOptions {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
    }

    @Nullable
    public Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new BadValueException(Problem.quote(String.valueOf(encoding))
                    + " is not a known encoding; use one such as UTF-8, windows-1252 or GB18030");
        }
    }
}
