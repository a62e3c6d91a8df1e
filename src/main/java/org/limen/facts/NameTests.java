package org.limen.facts;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limen.domain.export.Country;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Named;

/**
 * The comparisons that take the place of a rule's tests of names. A name is a substance or a food, which passes if any
 * of its names does, or a text. Case and accents never count. Internal: Limen writes the calls into the rules.
 */
public final class NameTests {
    private static final Memo<String, Pattern> PATTERNS = new Memo<>(regex -> Pattern.compile(
            Normalizer.normalize(regex, Normalizer.Form.NFD).replaceAll("\\p{M}", ""),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));

    private NameTests() {}

    /** A text that may name a country, and is then the same as any other of that country's names. */
    private record CountryName(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    /** Marks a text as the name of a country. */
    public static Object country(String text) {
        return new CountryName(text);
    }

    /** Tells whether a name is another, or that is any of its synonyms. An empty one equals null. */
    public static boolean is(@Nullable Object name, @Nullable Object other) {
        if (name == null || other == null) {
            return Objects.toString(name, "").equals(Objects.toString(other, ""));
        }
        if (name instanceof Number first && other instanceof Number second) {
            return new BigDecimal(first.toString()).compareTo(new BigDecimal(second.toString())) == 0;
        }
        if (name instanceof Named named) {
            return other instanceof Named second ? named.id().equals(second.id()) : named.isCalled(fold(other));
        }
        if (other instanceof Named) {
            return is(other, name);
        }
        if ((name instanceof CountryName || other instanceof CountryName)
                && Country.find(name.toString()).isPresent()) {
            return Country.find(name.toString()).equals(Country.find(other.toString()));
        }
        String text = fold(name);
        String wanted = fold(other);
        boolean areFlags = isAFlag(text, wanted) || isAFlag(wanted, text);
        return areFlags ? Names.yes(text) == Names.yes(wanted) : text.equals(wanted);
    }

    /** Tells whether a name is among some others, or is a part of a text. */
    public static boolean among(@Nullable Object name, @Nullable Object others) {
        if (others instanceof Object[] array) {
            return among(name, Arrays.asList(array));
        }
        if (others instanceof Collection<?> all) {
            // Collected names know what else they are called.
            return (name instanceof String && all.contains(name))
                    || all.stream().anyMatch(other -> is(name, other));
        }
        return others != null && any(name, fold(others)::contains);
    }

    /** Tells whether a name has a text in it. */
    public static boolean hasPart(@Nullable Object name, Object part) {
        return any(name, text -> text.contains(foldPart(part)));
    }

    /** Tells whether a name starts with a text. */
    public static boolean hasStart(@Nullable Object name, Object part) {
        return any(name, text -> text.startsWith(foldPart(part)));
    }

    /** Tells whether a name ends with a text. */
    public static boolean hasEnd(@Nullable Object name, Object part) {
        return any(name, text -> text.endsWith(foldPart(part)));
    }

    /** Tells whether a whole name fits a regular expression. */
    public static boolean fits(@Nullable Object name, Object regex) {
        return any(name, PATTERNS.get(regex.toString()).asMatchPredicate());
    }

    /** A part of a synonym in another language says nothing, so only the names in the row and the table are tried. */
    private static boolean any(@Nullable Object name, Predicate<String> test) {
        return name instanceof Named named
                ? named.identity().names().stream().anyMatch(test)
                : name != null && test.test(fold(name));
    }

    /** Where a rule says yes or no, a cell may say so in any of the usual ways. */
    private static boolean isAFlag(String word, String cell) {
        return (word.equals("yes") || word.equals("no")) && Names.isYesOrNo(cell);
    }

    private static String fold(Object text) {
        return Names.fold(text.toString());
    }

    /** A space at either end of a part counts. */
    private static String foldPart(Object part) {
        String folded = Names.fold("|" + part + "|");
        return folded.substring(1, folded.length() - 1);
    }
}
