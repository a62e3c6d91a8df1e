package org.limen.domain.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A group of foods in one country's law, or a commodity that takes in other foods there.
 *
 * @param name its name, or its number where the law numbers its groups
 * @param aliases what the country's tables call it
 * @param members foods by their names, and the law's other groups in square brackets; one that ends in {@code ?} is not
 *     certain
 */
public record NationalGroup(String law, String name, List<String> aliases, List<String> members) {
    /** As a member, it stands for each food that is in none of the law's other groups. */
    static final String ALL_OTHERS = "*";

    private static final Pattern NUMBER = Pattern.compile("(?i),? (?:crop )?(?:sub)?group (\\d+(?:-\\d\\d)?[A-H]?)\\b");

    /** Returns the words of a commodity's name that give a crop group's number, with that number as their group 1. */
    static Optional<MatchResult> numberIn(String commodity) {
        return NUMBER.matcher(commodity).results().findFirst();
    }

    @Override
    public String toString() {
        return aliases.isEmpty() ? name : aliases.get(0);
    }
}
