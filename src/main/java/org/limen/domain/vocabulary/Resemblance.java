package org.limen.domain.vocabulary;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;

/** Signs that two names or codes may mean the same thing. A sign raises a doubt; it never makes a match. */
public final class Resemblance {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final Pattern LOST = Pattern.compile("[?\\x1a\\uFFFD]");
    private static final Pattern ASIDE = Pattern.compile("\\s*\\(.*\\)");
    private static final Pattern PLURAL = Pattern.compile("(?<=\\p{L}{3})(?:ies|es|s|e|y)$");
    private static final LevenshteinDistance ONE_SLIP = new LevenshteinDistance(1);

    /** Shorter names that are one letter apart, as pears and peas are, are usually two things. */
    private static final int SHORTEST_WITH_A_SLIP = 6;

    private static final Memo<String, List<String>> WORDS = new Memo<>(Resemblance::split);

    private Resemblance() {}

    /** Returns a name's words, folded and without their plural endings. */
    public static List<String> words(String name) {
        return WORDS.get(name);
    }

    private static List<String> split(String name) {
        return WORD.matcher(Names.fold(name))
                .results()
                .map(word -> PLURAL.matcher(word.group()).replaceFirst(""))
                .toList();
    }

    /** Returns the words of some lists, in the form that {@link #words} gives. */
    public static Set<String> wordSet(List<String> list) {
        return Set.copyOf(words(String.join(" ", list)));
    }

    /** Returns a name without what it says in brackets. */
    public static String withoutAsides(String name) {
        return ASIDE.matcher(name).replaceAll("");
    }

    /** Tells whether two names differ only in plurals, punctuation, word order, brackets or one letter. */
    public static boolean isRespelling(String first, String second) {
        List<String> a = words(withoutAsides(first));
        List<String> b = words(withoutAsides(second));
        // Sulphoxide is sulfoxide.
        String joinedA = String.join("", a).replace("ph", "f");
        String joinedB = String.join("", b).replace("ph", "f");
        // In a code, or in a name such as aflatoxin B1, every sign counts.
        boolean mayHaveASlip = Math.min(joinedA.length(), joinedB.length()) >= SHORTEST_WITH_A_SLIP
                && (joinedA + joinedB).chars().noneMatch(Character::isDigit);
        return !a.isEmpty()
                && (joinedA.equals(joinedB)
                        || Set.copyOf(a).equals(Set.copyOf(b))
                        || (mayHaveASlip && ONE_SLIP.apply(joinedA, joinedB) >= 0));
    }

    /** Tells whether two words of some length are one keystroke apart, or have two letters swapped. */
    public static boolean isOneKeystrokeFrom(String first, String second) {
        String a = Names.fold(first);
        String b = Names.fold(second);
        int differs = Arrays.mismatch(a.toCharArray(), b.toCharArray());
        boolean swapped = differs >= 0
                && differs + 1 < a.length()
                && b.equals(
                        a.substring(0, differs) + a.charAt(differs + 1) + a.charAt(differs) + a.substring(differs + 2));
        return Math.min(a.length(), b.length()) > 3 && (swapped || ONE_SLIP.apply(a, b) >= 0);
    }

    /** Tells whether a name has a question mark or a replacement sign where an encoding lost a character. */
    public static boolean hasLostCharacters(String name) {
        return LOST.matcher(name).find();
    }

    /** Tells whether a name that has lost characters could be another. */
    public static boolean mayHaveBeen(String damaged, String name) {
        return hasLostCharacters(damaged)
                && Names.fold(name)
                        .matches(Arrays.stream(LOST.split(Names.fold(damaged), -1))
                                .map(Pattern::quote)
                                .collect(joining(".")));
    }

    /** Returns how a code is built: {@code FP 0009} and {@code GC 0654} both give {@code aa9999}. */
    public static String shapeOf(String code) {
        return Names.key(code).replaceAll("\\p{L}", "a").replaceAll("\\d", "9");
    }
}
