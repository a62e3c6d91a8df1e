package org.limen.domain.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;

/**
 * A residue's name, split from the definition and the marks that the law writes into it, as in {@code Captan (Sum of
 * captan and THPI, expressed as captan) (R)}.
 *
 * @param plain the name without its marks
 * @param base the name without its definition either
 */
public record ResidueName(String plain, String base) {
    private static final WordLists WORDS = new WordLists(ResidueName.class, "words.txt");
    private static final Pattern MARKS = Pattern.compile("(?:[\\s,]*\\([FRA]\\))+$");
    private static final Pattern CALLED_THE_SUM = Pattern.compile("(?i)\\s*(?:\\(|, )" + WORDS.anyOf("sum") + "\\)?$");
    private static final Pattern ASIDE =
            Pattern.compile(" \\(|: | including | and its |, free and |, resulting |, expressed ");
    private static final Pattern DEFINING =
            Pattern.compile("(?i)\\W*(?:sum\\b(?!\\W*$)|" + WORDS.anyOf("defining") + ").*");

    /** An isomer that a residue includes is measured as that residue, and not beside it. */
    private static final Pattern INCLUDES_ONE = Pattern.compile("([\\p{L}]+) \\(includes ([a-z]+-(?i:\\1))\\)");

    private static final Pattern EXPRESSED_AS = Pattern.compile("(?i).*expressed as ([^(),]+).*");

    /** Splits a name. What stands in brackets is a definition only if it reads like one. */
    public static ResidueName of(String name) {
        String plain = MARKS.matcher(name.replaceAll("\\s+", " ")).replaceFirst("");
        Matcher aside = ASIDE.matcher(plain);
        if (!aside.find()) {
            return new ResidueName(plain, plain);
        }
        String base = plain.substring(0, aside.start());
        String rest = plain.substring(aside.start());
        boolean defines = DEFINING.matcher(rest).matches()
                || (!base.isBlank()
                        && Names.fold(rest).contains(Names.fold(base).split("[ ,]", 2)[0]));
        return new ResidueName(plain, defines ? base : plain);
    }

    /** Splits a name from a table in which all that a name ends with in brackets is a definition or another name. */
    public static ResidueName ofAnyBrackets(String name) {
        ResidueName split = of(name);
        int bracket = split.plain.indexOf(" (");
        boolean hasAside = bracket > 0 && split.plain.endsWith(")") && !split.plain.startsWith(" (CAS", bracket);
        return split.isDefined() || !hasAside ? split : new ResidueName(split.plain, split.plain.substring(0, bracket));
    }

    /** Tells whether the name holds a definition. */
    boolean isDefined() {
        return !base.equals(plain);
    }

    /** Tells whether the definition takes in more than the isomers of the substance, or converts it to another. */
    boolean goesBeyondItsParent() {
        String definition = Names.fold(plain.substring(base.length()));
        return definition.contains("expressed")
                || definition.startsWith(":")
                || (definition.contains("sum") && !definition.matches(".*(isomer|enantiomer).*"));
    }

    /** Returns the name without a closing "(sum)", if it has one. */
    Optional<String> calledTheSumOf() {
        Matcher sum = CALLED_THE_SUM.matcher(plain);
        return sum.find() ? Optional.of(plain.substring(0, sum.start())) : Optional.empty();
    }

    /**
     * Returns the names by which a laboratory calls a defined residue for short. Of several substances only one is
     * among them, so that no two parts of a sum can each pass for the whole.
     */
    List<String> shortNames() {
        Matcher expressed = EXPRESSED_AS.matcher(plain);
        String expressedAs = expressed.matches() ? expressed.group(1).strip() : "";
        if (Names.fold(plain).startsWith("sum of ")) {
            return expressedAs.isEmpty() ? List.of() : List.of(expressedAs);
        }
        if (!isDefined()) {
            return List.of();
        }
        Matcher includes = INCLUDES_ONE.matcher(plain);
        if (includes.matches()) {
            return List.of(base, includes.group(2));
        }
        List<String> members = List.of(base.split(" and ", -1));
        String one = members.stream()
                .filter(expressedAs::equalsIgnoreCase)
                .findFirst()
                .orElse(members.get(0));
        return one.equals(base) ? List.of(base) : List.of(base, one);
    }

    /** Returns the substance that the residue is named after, or else the name. */
    public String parent() {
        return calledTheSumOf().orElse(base);
    }
}
