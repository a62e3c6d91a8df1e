package org.limen.domain.results;

import org.limen.problem.Message;

/**
 * Another way to read a row.
 *
 * @param text what is open, with the cure
 * @param summary the other reading in a few words
 */
public record OtherReading(Way way, Message text, Message summary, LabResult row) {

    /** What is read otherwise. It is equal for the same way of reading, whichever row it is applied to. */
    public sealed interface Way {}

    /** A cell that is read anyway has another meaning. */
    public enum OfACell implements Way {
        DECIMAL_NOT_THOUSANDS,
        LIMIT_IN_THE_FILES_UNIT,
        DAY_FIRST,
        MONTH_FIRST
    }

    /** An unread column is read as a field, or as a column that the pack names. */
    public record OfAColumn(int position, String readAs, CellForm form) implements Way {}

    /** What a title, a footnote or a remark says of a field is taken to hold. */
    public record OfARemark(String field, String said) implements Way {}

    /** How an unread cell is taken. */
    public enum CellForm {
        AS_IT_STANDS,
        AS_ITS_UNIT,
        IN_PER_CENT,
        MONTH_FIRST,
        FOR_THE_RULES
    }
}
