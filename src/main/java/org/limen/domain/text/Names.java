package org.limen.domain.text;

import static org.limen.problem.Message.message;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;

/** Compares the names of analytes, commodities and keys the way a person would. */
public final class Names {

    private static final WordLists WORDS = new WordLists(Names.class, "words.txt");
    private static final Set<String> YES = Set.copyOf(WORDS.get("yes"));
    private static final Set<String> NO = Set.copyOf(WORDS.get("no"));
    private static final Pattern BLANK = Pattern.compile("[\\p{Pd}−_./ ]*|n[./ ]*a\\.?");
    private static final String ID_SEPARATORS = " -‐‑‒–—−_.,:/\\#";
    private static final int MOST_SUGGESTIONS = 3;

    /** Headers recur on every row, so their keys are kept. */
    private static final Memo<String, String> KEYS = new Memo<>(name -> {
        StringBuilder key = new StringBuilder();
        fold(name).codePoints().filter(Character::isLetterOrDigit).forEach(key::appendCodePoint);
        return key.toString();
    });

    private Names() {}

    /** Returns the form in which two names are compared: lower case, no accents, single spaces. */
    public static String fold(String name) {
        if (isTidyAscii(name)) {
            return name.toLowerCase(Locale.ROOT);
        }
        String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD);
        StringBuilder bare = new StringBuilder(decomposed.length());
        for (int i = 0; i < decomposed.length(); i = decomposed.offsetByCodePoints(i, 1)) {
            int c = decomposed.codePointAt(i);
            if (Character.isSpaceChar(c) || (c >= '\t' && c <= '\r')) {
                bare.append(bare.isEmpty() || bare.charAt(bare.length() - 1) == ' ' ? "" : " ");
            } else if (!isAMark(c)) {
                bare.appendCodePoint(c);
            }
        }
        return bare.toString().strip().toLowerCase(Locale.ROOT);
    }

    private static boolean isAMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || type == Character.FORMAT;
    }

    private static boolean isTidyAscii(String name) {
        char previous = ' ';
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && previous == ' ')) {
                return false;
            }
            previous = c;
        }
        return previous != ' ' || name.isEmpty();
    }

    /** Returns only the letters and digits of the folded name, so that {@code Sample_ID} matches {@code sample id}. */
    public static String key(String name) {
        return KEYS.get(name);
    }

    /** Returns a key by which a word is found in capitals too, which have no Turkish ı and no German ß. */
    public static String wordKey(String word) {
        return key(word).replace('ı', 'i').replace("ß", "ss");
    }

    /**
     * Returns what is left of a sample's or lot's name without case, separators and leading zeros, so that
     * {@code EX-01} and {@code ex 1} give the same. Separators between numbers count: {@code 1-11} is not {@code 11-1}.
     */
    public static String idKey(String id) {
        String folded = fold(id);
        StringBuilder key = new StringBuilder(folded.length());
        boolean inNumber = false;
        boolean afterNumber = false;
        for (int i = 0; i < folded.length(); i++) {
            char c = folded.charAt(i);
            if (isDigit(c)) {
                boolean leadingZero = c == '0' && !inNumber && i + 1 < folded.length() && isDigit(folded.charAt(i + 1));
                if (!leadingZero) {
                    key.append(afterNumber && !inNumber ? "." : "").append(c);
                    inNumber = true;
                    afterNumber = true;
                }
            } else {
                inNumber = false;
                if (ID_SEPARATORS.indexOf(c) < 0) {
                    key.append(c);
                    afterNumber = false;
                }
            }
        }
        return key.isEmpty() ? folded : key.toString();
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Returns the written form of a constant: {@code NON_COMPLIANT} is {@code non-compliant}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the constant that the text names, or says which names there are. */
    public static <E extends Enum<E>> E constant(Class<E> type, String text) {
        List<E> constants = List.of(type.getEnumConstants());
        return constants.stream()
                .filter(constant -> key(constant.name()).equals(key(text)))
                .findFirst()
                .orElseThrow(() -> new BadValueException(message(
                        "names.unknownName",
                        text,
                        choices(text, constants.stream().map(Names::of).toList()))));
    }

    /** Reads yes or no in any of the languages that headers may use. */
    public static boolean yes(String text) {
        String word = fold(text);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new BadValueException(message("names.neitherYesNorNo", text));
        }
        return YES.contains(word);
    }

    /** Tells whether a cell is empty, or only says that it does not apply. A mark such as {@code √} says more. */
    public static boolean isBlank(String cell) {
        return BLANK.matcher(fold(cell)).matches();
    }

    /** Tells whether a cell for a country is blank. There {@code NA} is Namibia's code in ISO 3166. */
    public static boolean namesNoCountry(String cell) {
        return isBlank(cell) && !cell.strip().equalsIgnoreCase("NA");
    }

    /** Tells whether a text is a way to write yes or no. */
    public static boolean isYesOrNo(String text) {
        return YES.contains(fold(text)) || NO.contains(fold(text));
    }

    /** Tells whether two texts are the same name, or two spellings of yes or of no. */
    public static boolean same(String first, String second) {
        List<String> both = List.of(fold(first), fold(second));
        return both.get(0).equals(both.get(1)) || YES.containsAll(both) || NO.containsAll(both);
    }

    /** Returns the few known names that the text may be a slip for, the nearest first. */
    public static List<String> nearest(String text, Collection<String> known) {
        String wanted = fold(text);
        int tolerance = Math.min(4, Math.max(1, wanted.length() / 3));
        LevenshteinDistance edits = new LevenshteinDistance(tolerance);
        Map<String, Integer> distances = new TreeMap<>();
        for (String name : known) {
            String folded = fold(name);
            int distance = edits.apply(wanted, folded);
            if (distance >= 0) {
                distances.put(name, distance);
            } else if (holds(folded, wanted) || holds(wanted, folded)) {
                distances.put(name, tolerance + 1);
            }
        }
        return distances.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST_SUGGESTIONS)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Tells whether a word of one name starts like the other, but for its last letter: cherries and cherry. */
    private static boolean holds(String name, String part) {
        return part.length() > 3 && (" " + name).contains(" " + part.substring(0, Math.max(4, part.length() - 1)));
    }

    /** Returns the cure for an unknown name: the nearest known one, or else all of them. */
    public static Message choices(String text, Collection<String> known) {
        List<String> near = nearest(text, known);
        return near.isEmpty()
                ? message("names.useOneOf", String.join(", ", known))
                : message("names.didYouMean", near.get(0));
    }

    /** Returns a count with its noun: {@code 1 sample}, {@code 1,825 samples}. */
    public static String count(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a count with its thousands set apart. */
    public static String grouped(long count) {
        return Long.toString(count).replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",");
    }
}
