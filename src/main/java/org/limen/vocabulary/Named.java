package org.limen.vocabulary;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Something that a row names, with every name that it is known by. */
public sealed interface Named permits Substance, Food {

    /** Returns the name as the row has it, or the code where the row has no name. */
    String name();

    /** Returns the code that the row gives, if any. */
    @Nullable
    String code();

    /** Returns the folded text under which a table is asked for it. */
    String key();

    /** Returns all its names and codes, folded, with the main name first. */
    List<String> names();

    /** Returns its identity: the same text however a row spells it. */
    default String id() {
        return names().get(0);
    }

    /**
     * Returns the name that passes a rule's test, so that a rule may use any of them; the main name if none does.
     *
     * @param test {@code is}, {@code contains} or {@code matches}
     * @param operand folded names with {@code " | "} between them, a folded part of a name, or a regular expression
     */
    default String nameThat(String test, String operand) {
        if (names().size() == 1) {
            return id();
        }
        Predicate<String> passes = switch (test) {
            case "contains" -> name -> name.contains(operand);
            case "matches" -> name -> name.matches(operand);
            default -> name -> (" | " + operand + " | ").contains(" | " + name + " | ");
        };
        return names().stream().filter(passes).findFirst().orElse(id());
    }
}
