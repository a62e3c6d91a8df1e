package org.limen.domain.vocabulary;

import java.util.List;

/** The analytes or the commodities of a table, as far as a row's name and code need them. */
interface ListedNames {
    /** Tells whether the table has something that a name or code means. */
    boolean knows(String text);

    /** Tells whether a name is that of something made from a food, for which the food's code does not stand. */
    default boolean isProcessed(String text) {
        return false;
    }

    /** Returns each thing that a name or code may be, the likeliest first. There is at least one. */
    List<Identity> identify(String text);

    /** Tells whether one text means the same as another, or a group of it. */
    boolean covers(String broad, String narrow);

    /** Returns the names as the table writes them. */
    NameIndex index();
}
