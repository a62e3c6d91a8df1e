package org.limen.domain.vocabulary;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that a row names, with every name that it is known by. */
public sealed interface Named permits Substance, Food {
    /** Returns the name as the row has it, or the code where the row has no name. */
    String name();

    /** Returns the code that the row gives, if any. */
    @Nullable
    String code();

    /** Returns what it was found to be. */
    Identity identity();

    /** Returns the text under which a table is asked for it. */
    default String key() {
        return identity().key();
    }

    /** Returns the same text however a row spells it. */
    default String id() {
        return identity().id();
    }

    /** Returns the folded name that a rule sees. */
    default String mainName() {
        return identity().names().get(0);
    }

    /** Returns all its names and codes, folded, with the main name first. */
    default List<String> names() {
        Identity known = identity();
        return known.synonyms().isEmpty()
                ? known.names()
                : Stream.concat(known.names().stream(), known.synonyms().stream())
                        .toList();
    }

    /** Tells whether a folded text is any of its names or codes. */
    default boolean isCalled(String folded) {
        return identity().names().contains(folded) || identity().synonyms().contains(folded);
    }
}
