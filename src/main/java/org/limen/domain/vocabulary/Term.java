package org.limen.domain.vocabulary;

import java.util.List;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.domain.text.Packer;
import org.limen.domain.text.Unpacker;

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

    /** Reads a term that {@link #pack} wrote. */
    public static Term unpack(Unpacker in) {
        return new Term(in.text(), in.text(), in.texts(), in.text(), in.text());
    }

    /** Writes it for a cache. */
    public void pack(Packer out) {
        out.text(name).text(code).texts(aliases).text(base).text(language);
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
