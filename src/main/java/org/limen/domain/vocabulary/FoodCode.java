package org.limen.domain.vocabulary;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A food's code in one of the two systems whose codes tell its groups.
 *
 * @param text the code in one form, however it was written: {@code 0130010}, {@code 0140030-002} or {@code FP 0226}
 */
public record FoodCode(CodeSystem system, String text) {
    private static final Pattern EU = Pattern.compile("P?((?:0\\d|1[0-3])\\d{5})(?:A|-000|(-\\d{3}))?");
    private static final Pattern CODEX = Pattern.compile("([A-Z]{2}(?:\\d(?= ))?) ?(\\d{4})");

    /** How many digits of an EU code name its subgroup, its group and its class. */
    private static final List<Integer> EU_LEVELS = List.of(4, 3, 2);

    private static final int EU_DIGITS = 7;
    private static final int SHORTEST = "FP0226".length();

    /** Who gives the code. */
    public enum CodeSystem {
        /** Annex I of Regulation (EC) No 396/2005. Codes nest by their zeros. */
        EU,
        /** The Codex Classification of Foods and Animal Feeds. The letters give the group. */
        CODEX
    }

    /** Returns the code that a text is, if it is one. EFSA's {@code P0130010A} is the EU's {@code 0130010}. */
    public static Optional<FoodCode> find(String text) {
        if (text.length() < SHORTEST || !Character.isDigit(text.charAt(text.length() - 2))) {
            return Optional.empty();
        }
        String upper = text.toUpperCase(Locale.ROOT);
        Matcher eu = EU.matcher(upper);
        if (eu.matches()) {
            return Optional.of(new FoodCode(CodeSystem.EU, eu.group(1) + requireNonNullElse(eu.group(2), "")));
        }
        Matcher codex = CODEX.matcher(upper);
        return codex.matches()
                ? Optional.of(new FoodCode(CodeSystem.CODEX, codex.group(1) + " " + codex.group(2)))
                : Optional.empty();
    }

    /** Returns this code and, for one of the EU, those that it nests in, the nearest first. */
    List<FoodCode> withItsGroups() {
        if (system == CodeSystem.CODEX) {
            return List.of(this);
        }
        return Stream.concat(
                        Stream.of(text, text.substring(0, EU_DIGITS)),
                        EU_LEVELS.stream().map(digits -> text.substring(0, digits) + "0".repeat(EU_DIGITS - digits)))
                .distinct()
                .map(code -> new FoodCode(system, code))
                .toList();
    }

    /** Returns what the codes of related foods share: Codex's letters, or the EU's first three digits. */
    public String family() {
        return text.substring(0, system == CodeSystem.CODEX ? text.indexOf(' ') : 3);
    }

    /** Tells whether this is built like a group's: Codex numbers its groups below 200 and from 2000 to 2099. */
    public boolean looksLikeAGroup() {
        return text.matches(system == CodeSystem.CODEX ? ".* (0[01]|20)\\d\\d" : "\\d{4}000");
    }

    @Override
    public String toString() {
        return text;
    }
}
