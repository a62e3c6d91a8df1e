package org.limen.domain.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.limen.domain.text.Names;

/**
 * One row of a list of names.
 *
 * @param otherNames its other names by language; those in no stated language are under the empty text
 * @param codes its CAS number and its codes in any system
 * @param sameAs the name under which it is known elsewhere, or empty
 * @param varieties the words for a food's varieties, which change no limit
 */
public record NameEntry(
        NameKind kind,
        String name,
        Map<String, List<String>> otherNames,
        List<String> codes,
        String sameAs,
        FoodRelations relations,
        List<String> varieties) {

    /** What a row is about. */
    public enum NameKind {
        /** The list does not say. */
        ANY,
        SUBSTANCE,
        FOOD,
        /** A group of foods, or a food of which there are several kinds. */
        GROUP;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /**
     * How a food stands to others, each by its name or empty.
     *
     * @param kindOf the food whose limits are its own in any jurisdiction, as those of grapes are for table grapes; of
     *     a substance, the residue that it is an isomer or a form of
     * @param codexGroups its nearest groups in the Codex classification; one that ends in {@code ?} is not certain
     */
    public record FoodRelations(String kindOf, String madeFrom, List<String> codexGroups) {
        /** No relation. */
        public static final FoodRelations NONE = new FoodRelations("", "", List.of());
    }

    /** Returns its other names and its codes. */
    public List<String> aliases() {
        List<String> aliases = new ArrayList<>();
        otherNames.values().forEach(aliases::addAll);
        aliases.addAll(codes);
        return aliases;
    }
}
