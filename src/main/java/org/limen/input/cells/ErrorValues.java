package org.limen.input.cells;

import java.util.regex.Pattern;

/** What a spreadsheet shows in place of a value, in any of its languages, and leaves in the text that it exports. */
public final class ErrorValues {
    private static final Pattern ERROR =
            Pattern.compile("#(N/A|N/D|N/B|NV|NO VALUE|Н/Д|[¡¿]?[\\p{L}/0_]+[!?]|#{2,})|Err:\\d{3}");

    private ErrorValues() {}

    /**
     * Tells whether a cell holds an error such as {@code #N/A}, which says nothing, not even that it does not apply.
     */
    public static boolean isError(String cell) {
        return (cell.startsWith("#") || cell.startsWith("Err:"))
                && ERROR.matcher(cell).matches();
    }
}
