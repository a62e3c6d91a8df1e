package org.limen.input.columns;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The columns that Limen reads, in any kind of table. Their other names are in {@code headers.txt}. */
public enum Field {
    SAMPLE,
    LOT,
    COMMODITY,
    COMMODITY_CODE,
    /** Whether the food is dried, polished or the like. */
    FORM,
    ANALYTE,
    ANALYTE_CODE,
    DATE,
    METHOD,
    RESULT,
    UNIT,
    LIMIT,
    LOWER_LIMIT,
    LIMIT_UNIT,
    UNCERTAINTY,
    UNCERTAINTY_UNIT,
    COVERAGE_FACTOR,
    DEGREES_OF_FREEDOM,
    LOQ,
    LOD,
    RECOVERY,
    RECOVERY_CORRECTED,
    QUALIFIER,
    BASIS,
    LIMIT_BASIS,
    FAT,
    MOISTURE,
    PROCESSING_FACTOR,
    PART_OF_SUM,
    VALID_FROM,
    VALID_TO,
    SOURCE,
    FOOTNOTE,
    ALIASES,
    COMMODITY_ALIASES,
    MARK,
    BASIS_MARK,
    BASIS_NOTE,
    PARENT,
    CAS,
    /** The heading under which a commodity stands, where that changes what its name means. */
    HEADING,
    /** Why a row is no entry at all. */
    NO_ENTRY,
    /** Why an entry settles nothing. */
    UNSETTLED,
    /**
     * Whether a row is a valid result. In a table whose entries hold until the next, whether one is {@code ended} or
     * {@code future}.
     */
    STATUS,
    /** The day on which the table was published. */
    PUBLISHED,
    /** How many rows the table says that it has. */
    ROW_COUNT,
    /** A group's members, as prose. */
    MEMBERS,
    KIND,
    NAME,
    SAME_AS,
    KIND_OF,
    MADE_FROM,
    CODE,
    EU_CODE,
    CODEX_CODE,
    CODEX_GROUP,
    VARIETIES,
    /** The country or body whose law a group or a sum is from. */
    LAW,
    /** Whether a sum needs every part. */
    COMPLETE,

    DEFINITION,
    COMPONENT,
    FACTOR,
    CORRELATION,
    DAY,
    FIRST,
    SECOND,
    ASSIGNED,
    QN,
    PARTICIPANTS,
    /** In the duplicate design: the first sample's first analysis, and so on. */
    S1A1,
    S1A2,
    S2A1,
    S2A2,
    TARGET,
    LEVEL,
    /** The country that goods come from. */
    ORIGIN,
    /** In a row that a shape made: the header of the column in which its result stood. */
    FROM_COLUMN;

    /** The fields whose cells hold numbers, and so show which decimal mark a file uses. */
    public static final Set<Field> NUMERIC = Collections.unmodifiableSet(EnumSet.of(
            RESULT,
            LIMIT,
            LOWER_LIMIT,
            UNCERTAINTY,
            COVERAGE_FACTOR,
            LOQ,
            LOD,
            RECOVERY,
            FAT,
            MOISTURE,
            PROCESSING_FACTOR,
            FACTOR,
            CORRELATION,
            FIRST,
            SECOND,
            ASSIGNED,
            QN,
            S1A1,
            S1A2,
            S2A1,
            S2A2));

    /** The fields that hold a concentration. */
    public static final Set<Field> LEVELS =
            Collections.unmodifiableSet(EnumSet.of(RESULT, LIMIT, LOWER_LIMIT, LOQ, LOD));

    public static final Set<Field> DATES = Collections.unmodifiableSet(EnumSet.of(DATE, VALID_FROM, VALID_TO));

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
