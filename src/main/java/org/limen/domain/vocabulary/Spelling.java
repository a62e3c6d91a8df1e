package org.limen.domain.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.limen.domain.text.Names;

/**
 * The forms in which names are compared, so that case, accents, punctuation and plurals do not matter. Every run spells
 * the whole vocabulary, so this goes without regular expressions.
 */
public final class Spelling {

    private static final List<String> ENDINGS_OF_A_FOOD = List.of("ies", "ie", "es", "s", "e", "y");

    /** An ending is dropped only after so many letters. */
    private static final int SHORTEST_STEM = 3;

    private Spelling() {}

    /** Returns the form for a substance. A single letter tells substances apart, so only a plural's s is dropped. */
    public static String ofSubstance(String name) {
        String signed = name.replace("(-)", " minus ");
        return join(signed, word -> hasAfterAStem(word, "s") ? word.substring(0, word.length() - 1) : word);
    }

    /** Returns the form for a food, which is the same for cherry and cherries, or for chou and choux. */
    public static String ofFood(String name) {
        return join(name, Spelling::stemOfAFood);
    }

    /** Returns that form of each word in a food's name. */
    public static Set<String> wordsOfAFood(String name) {
        return words(Names.fold(name)).stream().map(Spelling::stemOfAFood).collect(Collectors.toSet());
    }

    /** Returns the form of one folded word in a food's name. */
    static String stemOfAFood(String word) {
        for (String ending : ENDINGS_OF_A_FOOD) {
            if (hasAfterAStem(word, ending) && !word.endsWith("ss")) {
                return word.substring(0, word.length() - ending.length());
            }
        }
        return word.endsWith("aux") || word.endsWith("oux") ? word.substring(0, word.length() - 1) : word;
    }

    /** Splits a text at all but letters, numbers and the signs of isomers. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>(2);
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || !isInAWord(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    private static boolean isInAWord(char c) {
        return Character.isLetterOrDigit(c) || Character.isSurrogate(c) || c == '+' || c == '±';
    }

    private static boolean hasAfterAStem(String word, String ending) {
        int end = word.length() - ending.length();
        boolean has = end >= SHORTEST_STEM && word.endsWith(ending);
        for (int i = end - SHORTEST_STEM; has && i < end; i++) {
            has = Character.isLetter(word.charAt(i));
        }
        return has;
    }

    /** A gap between two numbers counts: 1,2-dichloroethane has no twelfth place. */
    private static String join(String name, UnaryOperator<String> stem) {
        String folded = Names.fold(name);
        StringBuilder joined = new StringBuilder(folded.length());
        for (String word : words(folded)) {
            boolean betweenNumbers = !joined.isEmpty()
                    && Character.isDigit(joined.charAt(joined.length() - 1))
                    && Character.isDigit(word.charAt(0));
            joined.append(betweenNumbers ? "." : "").append(stem.apply(word));
        }
        return joined.isEmpty() ? folded : joined.toString();
    }
}
