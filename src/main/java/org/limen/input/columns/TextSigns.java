package org.limen.input.columns;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;

/** The words of a header or a remark, to be looked up in the lists of {@code signs.txt}. */
public final class TextSigns {
    private static final WordLists LISTS = new WordLists(TextSigns.class, "signs.txt");
    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    /** From here on, scripts set no spaces between words, or join their endings to them. */
    private static final char FIRST_OF_EAST_ASIA = '\u1100';

    private static final Memo<String, List<Predicate<TextSigns>>> SIGNS = new Memo<>(
            list -> LISTS.get(list).stream().map(TextSigns::matcherOf).toList());

    private final String key;
    private final Set<String> words;

    /** Reads the words of a text. */
    public TextSigns(String text) {
        this.key = Names.wordKey(text);
        this.words = Stream.of(text, CAMEL_CASE.matcher(text).replaceAll(" "))
                .flatMap(spelt -> Stream.of(Names.fold(spelt).split("[^\\p{L}]+")))
                .map(Names::wordKey)
                .collect(Collectors.toSet());
    }

    /** Tells whether it has a word of a list. */
    public boolean has(String list) {
        return SIGNS.get(list).stream().anyMatch(sign -> sign.test(this));
    }

    private static Predicate<TextSigns> matcherOf(String written) {
        String sign = Names.wordKey(written);
        if (written.charAt(0) >= FIRST_OF_EAST_ASIA || written.matches(".*[ \\d].*")) {
            return text -> text.key.contains(sign);
        }
        if (written.endsWith("*")) {
            return text -> text.words.stream().anyMatch(word -> word.startsWith(sign));
        }
        Set<String> forms = sign.length() > 2 ? Set.of(sign, sign + "s", sign + "es") : Set.of(sign);
        return text -> !Collections.disjoint(forms, text.words);
    }
}
