package org.limen.domain.vocabulary;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.limen.domain.text.Names;

/** The forms in which names are compared, so that case, accents, punctuation and plurals do not matter. */
public final class Spelling {
    private static final Pattern OPTICAL_SIGN = Pattern.compile("\\(([-+±])\\)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}+±]+");
    private static final Pattern PLURAL_OF_A_SUBSTANCE = Pattern.compile("(?<=\\p{L}{3})s$");
    private static final Pattern PLURAL_OF_A_FOOD =
            Pattern.compile("(?:(?<=\\p{L}{3})(?:ies|ie|es|(?<!s)s|e|y)|(?<=[ao]u)x)$");

    private Spelling() {}

    /** Returns the form for a substance. A single letter tells substances apart, so only a plural's s is dropped. */
    public static String ofSubstance(String name) {
        String signed =
                OPTICAL_SIGN.matcher(name).replaceAll(sign -> sign.group(1).equals("-") ? " minus " : " $1 ");
        return join(signed, PLURAL_OF_A_SUBSTANCE);
    }

    /** Returns the form for a food, which is the same for cherry and cherries, or for chou and choux. */
    public static String ofFood(String name) {
        return join(name, PLURAL_OF_A_FOOD);
    }

    /** Returns that form of each word in a food's name. */
    public static Set<String> wordsOfAFood(String name) {
        return WORD.matcher(Names.fold(name))
                .results()
                .map(word -> ofFood(word.group()))
                .collect(Collectors.toSet());
    }

    /** A gap between two numbers counts: 1,2-dichloroethane has no twelfth place. */
    private static String join(String name, Pattern plural) {
        StringBuilder joined = new StringBuilder();
        Matcher words = WORD.matcher(Names.fold(name));
        while (words.find()) {
            String word = plural.matcher(words.group()).replaceFirst("");
            boolean betweenNumbers = !joined.isEmpty()
                    && Character.isDigit(joined.charAt(joined.length() - 1))
                    && Character.isDigit(word.charAt(0));
            joined.append(betweenNumbers ? "." : "").append(word);
        }
        return joined.isEmpty() ? Names.fold(name) : joined.toString();
    }
}
