package org.limen.vocabulary;

import java.util.List;
import java.util.stream.Stream;
import org.limen.text.Names;

/**
 * An analyte or a commodity as a table names it.
 *
 * @param name its name, or empty
 * @param code its code, or empty
 * @param base its name without the definition or the exceptions that are written into it
 * @param language the language of its table, or empty if that is not known
 */
public record Term(String name, String code, List<String> aliases, String base, String language) {

    /** Creates a term that goes by one name. */
    public static Term of(String name) {
        return new Term(name, "", List.of(), name, "");
    }

    /** Returns what tells this term from others: the folded code, else the folded name. */
    public String key() {
        return Names.fold(code.isEmpty() ? name : code);
    }

    /** Returns the name, the code and the aliases. */
    public List<String> names() {
        return Stream.concat(Stream.of(name, code), aliases.stream())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    @Override
    public String toString() {
        return (code + " " + name).strip();
    }
}
