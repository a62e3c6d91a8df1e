package org.limen.output.certificate;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limen.output.wording.Phrasebook;

/** The words of one document, in one language or in two. A text has a line for each language. */
public final class DocumentWording {

    private final List<Phrasebook> books;

    private DocumentWording(List<Phrasebook> books) {
        this.books = books;
    }

    /** Takes one code such as {@code es}, or two such as {@code zh,en}. */
    public static DocumentWording of(String codes, Authority authority) {
        List<String> languages = codes(codes);
        require(languages.size() == 1 || languages.size() == 2, "certificate.languages");
        return new DocumentWording(languages.stream()
                .map(code -> Phrasebook.of("certificate", code, authority.wording()))
                .toList());
    }

    /** Returns the codes in a text such as {@code zh,en}. */
    public static List<String> codes(String text) {
        return Stream.of(text.split("[,+/ ]+")).distinct().toList();
    }

    /** Returns the first language. */
    public Phrasebook first() {
        return books.get(0);
    }

    /** Returns the codes, separated by a comma. */
    public String languages() {
        return books.stream().map(Phrasebook::language).collect(joining(","));
    }

    /** Returns a phrase in each language. */
    public List<String> say(String key, Object... values) {
        return each(book -> book.say(key, values));
    }

    /** Returns a short phrase in each language, on one line. */
    public String inline(String key, Object... values) {
        return String.join(" / ", say(key, values));
    }

    /**
     * Returns a text that is made for each language; one that comes out the same stands once, and an empty one not at
     * all.
     */
    public List<String> each(Function<Phrasebook, String> text) {
        return books.stream()
                .map(text)
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
    }

    /** The words around the two numbers of "Page 1 of 2", which only the printer knows. */
    public record PageCount(String before, String between, String after) {}

    /** Returns those words in each language. */
    public List<PageCount> pageCounts() {
        return say("page", "\n", "\n").stream()
                .map(phrase -> (phrase + "\n\n").split("\n", -1))
                .map(parts -> new PageCount(parts[0], parts[1], parts[2]))
                .toList();
    }
}
