package org.limen.register.sql;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The conditions of a query, with their arguments. Users' text only ever becomes an argument. */
public final class Conditions {
    private final List<String> clauses = new ArrayList<>();
    private final List<Object> arguments = new ArrayList<>();

    /** Adds a condition. */
    public Conditions and(String clause, Object... values) {
        clauses.add("(" + clause + ")");
        arguments.addAll(List.of(values));
        return this;
    }

    /** Adds a condition in which each placeholder stands for one text, unless that text is empty. */
    public Conditions andIfGiven(String clause, String text) {
        return text.isEmpty()
                ? this
                : and(
                        clause,
                        Collections.nCopies(
                                        (int) clause.chars()
                                                .filter(c -> c == '?')
                                                .count(),
                                        text)
                                .toArray());
    }

    /** Returns the arguments, in order. */
    public Object[] arguments() {
        return arguments.toArray();
    }

    @Override
    public String toString() {
        return clauses.isEmpty() ? "1 = 1" : String.join(" AND ", clauses);
    }
}
