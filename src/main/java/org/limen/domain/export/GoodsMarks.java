package org.limen.domain.export;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.text.Names;

/** The names by which the same goods are known again: those of their lot, their containers and their samples. */
public final class GoodsMarks {
    /** The owner's code and the serial number of ISO 6346. The check digit after them is often left out. */
    private static final Pattern CONTAINER = Pattern.compile("(?<![a-z])([a-z]{3}[ujz])[-. ]?(\\d{3})[-. ]?(\\d{3})");

    /** What people add to a name when they send it again, as in {@code L-77B} or {@code GRAPES-bis}. */
    private static final Pattern SUFFIX =
            Pattern.compile("(?<=\\d)\\p{L}{1,3}$|[-_/ .]+\\(?(\\p{L}{1,3}|r(ev)?[. ]?\\d)\\)?$|/\\d$| ?\\(\\d\\)$");

    /** What people put before the name of a lot, as in {@code Lot L-77}. */
    private static final List<String> LOT_WORDS = List.of("lote", "lot", "batch", "批次");

    private static final Pattern LOT_WORD =
            Pattern.compile("^((" + String.join("|", LOT_WORDS) + ")\\W*(n[or°]\\W+)?)?");
    private static final Pattern LOT_PREFIX = Pattern.compile(LOT_WORD + "(l\\W*(?=\\d))?");

    /** Anything may be added after one, as in {@code L-77.2} or {@code L-77 retest}. */
    private static final Pattern END_OF_A_NUMBER = Pattern.compile("\\d+");

    /** A year may be put before a name, as in {@code 2026-L-77}. */
    private static final Pattern FIRST_NUMBER = Pattern.compile("^\\d+[-_/ .]+");

    private static final int DIGITS_OF_A_NUMBER = 4;

    private GoodsMarks() {}

    /** Returns a key for each container in a text. A word such as "bulk" names none. */
    public static List<String> containers(String text) {
        List<String> standard = CONTAINER
                .matcher(Names.fold(text))
                .results()
                .map(found -> found.group(1) + found.group(2) + found.group(3))
                .toList();
        return !standard.isEmpty()
                ? standard
                : Stream.of(text.split("[,;]"))
                        .map(Names::key)
                        .filter(key -> key.matches(".*\\d.*"))
                        .toList();
    }

    /** Returns the keys of a name, and of those that differ from it only by a suffix. */
    public static Set<String> withAnySuffix(String name) {
        String stem = SUFFIX.matcher(Names.fold(name)).replaceFirst("");
        Set<String> keys = new TreeSet<>(Set.of(Names.idKey(name)));
        if (isTelling(stem)) {
            keys.add(Names.idKey(stem));
            "abcdefghijklmnopqrstuvwxyz"
                    .chars()
                    .forEach(letter -> keys.add(Names.idKey(stem) + Character.toString(letter)));
        }
        return keys;
    }

    /**
     * Returns the keys of the name of a lot, a sample or a report, with any suffix, without what may have been added at
     * an end, and with or without a word or an L for "lot" before it.
     */
    public static Set<String> variantsOf(String name) {
        String bare = LOT_PREFIX.matcher(Names.fold(name)).replaceFirst("");
        Set<String> keys = withAnySuffix(name);
        IntStream.rangeClosed(1, 9).forEach(part -> keys.add(Names.idKey(name + "-" + part)));
        Stream.concat(
                        END_OF_A_NUMBER.matcher(name).results().map(end -> name.substring(0, end.end())),
                        Stream.of(FIRST_NUMBER.matcher(name).replaceFirst("")))
                .filter(stem -> isTelling(stem) && stem.matches(".*\\d.*"))
                .forEach(stem -> keys.add(Names.idKey(stem)));
        if (!bare.isEmpty()) {
            Stream.concat(Stream.of(""), LOT_WORDS.stream())
                    .flatMap(word -> Stream.of(word + " " + bare, word + " l" + bare))
                    .forEach(variant -> keys.addAll(withAnySuffix(variant.strip())));
        }
        return keys;
    }

    /** Tells whether two names of a lot differ only as typing does, or by a word for "lot". */
    public static boolean areOneLot(String first, String second) {
        return Stream.of(first, second)
                        .map(name ->
                                Names.idKey(LOT_WORD.matcher(Names.fold(name)).replaceFirst("")))
                        .distinct()
                        .count()
                == 1;
    }

    /** Tells whether a name is another with a suffix. */
    public static boolean isSuffixed(String name, String stem) {
        return isTelling(stem)
                && Names.idKey(SUFFIX.matcher(Names.fold(name)).replaceFirst(""))
                        .equals(Names.idKey(stem));
    }

    /** Tells whether a name says more than a place in a row, as 2 or B does. */
    public static boolean isTelling(String name) {
        return !Names.idKey(name).matches("\\d{0,3}|\\p{L}");
    }

    /** Many lots have a sample 1 or A-12, but a name with four digits is hardly given twice. */
    public static boolean isALaboratoryNumber(String sample) {
        return Names.idKey(sample).chars().filter(Character::isDigit).count() >= DIGITS_OF_A_NUMBER;
    }
}
