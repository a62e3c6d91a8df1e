package org.limen.domain.limits;

/** Something that holds for a whole table of limits. */
public enum TableTrait {
    /** The zeros at the end of its figures are filling, and no digits. */
    PADDED_FIGURES,
    /** Whatever a residue's name ends with in brackets is its definition. */
    DEFINITIONS_IN_BRACKETS,
    /** An entry has no last day, and holds until the next one starts. */
    HOLDS_UNTIL_THE_NEXT,
    /** The law has an entry for every food, so a missing one is not "no limit". */
    ENTRY_FOR_EVERY_FOOD,
    /** It has all of its law's limits, so a food that it never names has none. */
    NAMES_EVERY_FOOD_WITH_A_LIMIT,
    /** One food may have several entries, such as a general and a regional one, and it does not say which is which. */
    SEVERAL_ENTRIES_FOR_A_FOOD,
    /** A whole download ends with a line break. */
    ENDS_WITH_A_LINE_BREAK
}
