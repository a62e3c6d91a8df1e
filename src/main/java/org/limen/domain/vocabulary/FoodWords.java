package org.limen.domain.vocabulary;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;

/**
 * The words of a food's name, from which those that only qualify the food can be taken out. In Chinese, Japanese and
 * Korean such a word may be joined to either end of the name.
 */
public record FoodWords(List<String> words) {
    private static final WordLists LISTS = new WordLists(FoodWords.class, "words.txt");

    private static final String FORM = "form.";
    private static final String NATURAL = "natural.";

    /** From here on, scripts set no spaces between words. */
    private static final char FIRST_OF_EAST_ASIA = '\u1100';

    private static final Memo<String, List<FoodWords>> PHRASES =
            new Memo<>(list -> LISTS.get(list).stream().map(FoodWords::of).toList());
    private static final Pattern MARKED = Pattern.compile("(?iu)\\b" + LISTS.anyOf("variety") + "[.:]? +[^,;()]+|\\b"
            + LISTS.anyOf("grade") + "[.:]? +(?:[IVX]+|[A-C]{1,3}|\\d[\\d/+-]*|extra)\\b");

    /** The phrases of all forms, the longest first, since "crude oil" is not just "oil". */
    private static final List<Map.Entry<FoodWords, String>> FORMS = listsOf(FORM)
            .flatMap(list -> PHRASES.get(list).stream().map(phrase -> Map.entry(phrase, list.substring(FORM.length()))))
            .sorted(Comparator.comparingInt(form -> -form.getKey().spelling().length()))
            .toList();

    /** A name without the words that make it that of a processed food, and the forms that those name. */
    public record Formed(FoodWords rest, SortedSet<String> forms) {}

    /** Splits a name. */
    public static FoodWords of(String name) {
        return new FoodWords(Spelling.words(Normalizer.normalize(Names.fold(name), Normalizer.Form.NFC)));
    }

    /** Returns the orders in which a name may be meant that is written back to front, as "Beet, sugar, roots" is. */
    static List<FoodWords> inAnyOrder(String name) {
        List<String> parts = List.of(name.split("[,(（]", -1));
        List<String> swapped = new ArrayList<>(parts);
        Collections.swap(swapped, 0, Math.min(1, parts.size() - 1));
        List<String> reversed = new ArrayList<>(parts);
        Collections.reverse(reversed);
        return Stream.of(parts, swapped, reversed)
                .distinct()
                .map(order -> of(String.join(" ", order)))
                .toList();
    }

    /** Returns a name without a variety or a grade that is marked as one. A form is never part of either. */
    static String withoutMarkedWords(String name) {
        return MARKED.matcher(name)
                .replaceAll(marked -> of(marked.group()).formed().forms.isEmpty() ? "" : "$0");
    }

    /** Returns a name without what changes no limit of a food that is traded fresh. */
    static String plain(String name) {
        return of(withoutMarkedWords(name))
                .withoutList("trade")
                .withoutList(naturalStates().get(0))
                .text();
    }

    /** Returns the names of the lists of words for the natural state or part of some foods. */
    static List<String> naturalStates() {
        return listsOf(NATURAL).toList();
    }

    /** Tells whether such a list holds for the foods with an EU code. */
    static boolean isNaturalFor(String list, String euCode) {
        return Stream.of(list.substring(NATURAL.length()).split("\\.")).anyMatch(euCode::startsWith);
    }

    /** Tells whether it says nothing but what a food's state, form or grade is. */
    public boolean onlyQualifies() {
        return !words.isEmpty() && formed().rest.changeNothing();
    }

    /** Tells whether it says only what changes the limit of no food that is traded fresh. */
    public boolean changeNothing() {
        return of(plain(text())).withoutList("particle").words.isEmpty();
    }

    /** Returns a word in it that names a form of some foods and a variety of others, if it says nothing more. */
    public Optional<String> colourAlone() {
        return words.stream()
                .filter(LISTS.get("colour")::contains)
                .findFirst()
                .filter(colour -> withoutList("colour").changeNothing());
    }

    /** Takes out the words of each form. */
    public Formed formed() {
        FoodWords rest = this;
        SortedSet<String> forms = new TreeSet<>();
        for (Map.Entry<FoodWords, String> form : FORMS) {
            FoodWords shorter = rest.without(form.getKey());
            if (!shorter.equals(rest)) {
                forms.add(form.getValue());
                rest = shorter;
            }
        }
        return new Formed(rest, forms);
    }

    /** Tells whether it has the words of another, in their order. */
    public boolean has(FoodWords phrase) {
        return !without(phrase).equals(this);
    }

    FoodWords withoutList(String list) {
        FoodWords rest = this;
        for (FoodWords phrase : PHRASES.get(list)) {
            rest = rest.without(phrase);
        }
        return rest;
    }

    /** Returns it without a "de" or the like at either end, as is left of "jugo de mango". */
    FoodWords trimmed() {
        List<String> particles = LISTS.get("particle");
        int from = !words.isEmpty() && particles.contains(words.get(0)) ? 1 : 0;
        int to = words.size() > from && particles.contains(words.get(words.size() - 1))
                ? words.size() - 1
                : words.size();
        return new FoodWords(words.subList(from, to));
    }

    FoodWords without(FoodWords phrase) {
        for (int start = 0; start + phrase.words.size() <= words.size() && !phrase.words.isEmpty(); start++) {
            if (standsAt(start, phrase)) {
                List<String> rest = new ArrayList<>(words);
                rest.subList(start, start + phrase.words.size()).clear();
                return new FoodWords(rest);
            }
        }
        String affix = phrase.words.size() == 1 ? phrase.words.get(0) : "";
        if (affix.isEmpty() || affix.charAt(0) < FIRST_OF_EAST_ASIA || isAllLatin()) {
            return this;
        }
        return new FoodWords(words.stream()
                .map(word ->
                        word.endsWith(affix) ? Strings.CS.removeEnd(word, affix) : Strings.CS.removeStart(word, affix))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    String text() {
        return String.join(" ", words);
    }

    private boolean isAllLatin() {
        for (String word : words) {
            if (word.charAt(0) >= FIRST_OF_EAST_ASIA) {
                return false;
            }
        }
        return true;
    }

    private String spelling() {
        return String.join("", words);
    }

    private boolean standsAt(int start, FoodWords phrase) {
        for (int i = 0; i < phrase.words.size(); i++) {
            String word = words.get(start + i);
            String wanted = phrase.words.get(i);
            if (word.charAt(0) != wanted.charAt(0)
                    || !Spelling.stemOfAFood(word).equals(Spelling.stemOfAFood(wanted))) {
                return false;
            }
        }
        return true;
    }

    private static Stream<String> listsOf(String prefix) {
        return LISTS.all().keySet().stream().filter(list -> list.startsWith(prefix));
    }
}
