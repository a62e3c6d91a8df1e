package org.limen.domain.vocabulary;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;

/**
 * What a row's analyte or commodity was found to be.
 *
 * @param id the same text for all rows that mean the same thing, however they spell it
 * @param key the text under which a table is asked for it
 * @param names its folded names and codes in the row and in the table, the one that rules see first
 * @param synonyms what else the lists of names call it. They count in full only, since a part of a name in another
 *     language says nothing: a "pomme de terre" is no "pomme".
 * @param codes a food's codes in the two classifications, separated by commas
 */
public record Identity(String id, String key, List<String> names, List<String> synonyms, String codes) {

    Identity(String id, String key, List<String> names, List<String> synonyms) {
        this(id, key, names, synonyms, "");
    }

    /** Returns the identity of something of which no more is known than the row says. */
    static Identity asWritten(String name, @Nullable String code) {
        String key = Names.fold(name);
        return new Identity(key, key, code == null ? List.of(key) : List.of(key, Names.fold(code)), List.of());
    }

    /** Returns the identity with one more synonym. */
    public Identity withSynonym(String name) {
        return new Identity(
                id,
                key,
                names,
                Stream.concat(synonyms.stream(), Stream.of(Names.fold(name))).toList(),
                codes);
    }

    /** Returns the identity with more names after its own. */
    Identity alsoCalled(List<String> more) {
        return new Identity(
                id, key, Stream.concat(names.stream(), more.stream()).distinct().toList(), synonyms, codes);
    }
}
