package org.limen.register.consignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;

/** Exporters' names, which are written in many ways. */
public final class ExporterNames {
    private static final Set<String> LEGAL_FORMS =
            Set.copyOf(new WordLists(ExporterNames.class, "words.txt").get("legal-form"));
    private static final Memo<String, List<String>> WORDS = new Memo<>(ExporterNames::words);

    private ExporterNames() {}

    /** Returns a name without its case, punctuation and legal form. */
    public static String key(String name) {
        return String.join("", WORDS.get(name));
    }

    /** Tells whether two names may be one exporter's: one is missing, or is how the other starts. */
    public static boolean mayBeTheSame(String first, String second) {
        List<String> one = WORDS.get(first);
        List<String> other = WORDS.get(second);
        int shared = Math.min(one.size(), other.size());
        return one.subList(0, shared).equals(other.subList(0, shared))
                || key(first).equals(key(second));
    }

    private static List<String> words(String name) {
        List<String> words = new ArrayList<>(Stream.of(Names.fold(name)
                        .replace(".", "")
                        .replaceFirst("(股份)?(有限)?公司$", "")
                        .split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList());
        while (words.size() > 1 && LEGAL_FORMS.contains(words.get(words.size() - 1))) {
            words.remove(words.size() - 1);
        }
        return words;
    }
}
