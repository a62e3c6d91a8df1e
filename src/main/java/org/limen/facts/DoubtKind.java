package org.limen.facts;

import org.limen.domain.text.Names;

/** What a {@link Doubt} is about. */
public enum DoubtKind {
    /** A column is not read, and its header or its cell suggests that it should be. */
    UNREAD_COLUMN,
    /** The same in the table of limits. */
    UNREAD_TABLE_COLUMN,
    /** A cell can be read in two ways. */
    AMBIGUOUS_CELL,
    /** A row's name and code mean different substances, or different foods. */
    NAME_AND_CODE,
    /** A commodity's name means several foods. */
    AMBIGUOUS_NAME,
    /** Two samples, or two lots, have names that differ only as typing does. */
    SIMILAR_IDS,
    /** A sample names no lot, and may belong to one. */
    BLANK_LOT,
    /** A sample's rows name several commodities. */
    SEVERAL_COMMODITIES,
    /** A sample's rows have several dates. */
    SEVERAL_DATES,
    /** A sample's rows give several contents of fat, or of moisture. */
    SEVERAL_CONTENTS,

    /** A finding stands twice in a sample. */
    REPEATED_ROWS,
    /** The row and the table give different limits. */
    LIMITS_DIFFER,
    /** The table has an entry that may be meant, under a similar name or for a group. */
    NEAR_ENTRY,
    /** A row has only a minimum, where a maximum is to be expected. */
    MAXIMUM_MISSING,
    /** A default limit is on the product, and the result's fat or moisture content is not given. */
    CONTENT_MISSING,
    /** A result claims less than the row's own LOQ or LOD can show. */
    BELOW_QUANTIFICATION,
    /** U is zero. */
    ZERO_UNCERTAINTY,
    /** U is as large as the result. */
    LARGE_UNCERTAINTY,
    /** U has the coverage factor of a standard uncertainty. */
    STANDARD_UNCERTAINTY,
    /** A method's U rests on too little data, or is implausibly small. */
    WEAK_ESTIMATE,
    /** U and the result are both in per cent. */
    PERCENT_OF_PERCENT,
    /** A row has a recovery, and does not say whether it was applied. */
    RECOVERY_UNSTATED,
    /** A recovery is too high to be believed, or has not been applied to a reporting limit. */
    RECOVERY_IN_DOUBT,

    /** A part of a sum was found, and no sum accounts for it. */
    PART_WITHOUT_SUM,
    /** A row is marked as a part, and has a limit that is not its sum's. */
    PART_WITH_LIMIT,
    /** A reported sum does not agree with its parts. */
    SUM_AGAINST_PARTS,
    /** A part of a sum was not measured finely enough for the limit. */
    COARSE_PART,
    /** Some parts of a sum have a U and others have none. */
    PART_WITHOUT_UNCERTAINTY,
    /** A plan's known deviation has no unit, and the results have several. */
    DEVIATION_UNIT,
    /** A sample of a lot is named like a statistic of the others, such as their mean. */
    SUMMARY_ROW,
    /** A result is withdrawn, hidden or marked as a control, and no valid one takes its place. */
    ROW_SET_ASIDE,
    /** A title, a footnote or a remark states a unit, a basis or a correction for recovery. */
    UNREAD_TEXT,
    /** A row's food, substance or country is not one that the pack names, and yet could be. */
    NAME_IN_RULE;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
