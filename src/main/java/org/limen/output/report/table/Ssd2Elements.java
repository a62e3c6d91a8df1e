package org.limen.output.report.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;

/** The elements that SSD2 records are written with, as the input spells them. */
final class Ssd2Elements {

    private static final List<String> ORDER = new WordLists(Ssd2Elements.class, "ssd2-elements.txt")
            .get("order").stream().map(Names::fold).toList();

    private final List<String> names;

    /**
     * Takes the input's elements.
     *
     * @param sorted whether they are put in the schema's order, as XML needs; unknown ones then come last
     */
    Ssd2Elements(List<String> carried, boolean sorted) {
        names = new ArrayList<>(carried);
        if (sorted) {
            names.sort(Comparator.comparingInt(Ssd2Elements::rank));
        }
    }

    List<String> names() {
        return names;
    }

    /** Returns the input's spelling of an element; its usual one if the input lacks it. */
    String spelling(String name) {
        return names.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
    }

    boolean has(String name) {
        return names.contains(spelling(name));
    }

    /** Adds an element that the input lacks, after the last of those that come before it in the schema. */
    void require(String name) {
        if (!has(name)) {
            int position = names.size();
            while (position > 0 && rank(names.get(position - 1)) > rank(name)) {
                position--;
            }
            names.add(position, name);
        }
    }

    /** A part of a compound element, such as {@code resInfo.notSummed}, stands where the whole does. */
    private static int rank(String name) {
        int rank = ORDER.indexOf(Names.fold(name).replaceFirst("[._].*", ""));
        return rank < 0 ? ORDER.size() : rank;
    }
}
