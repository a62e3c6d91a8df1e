package org.limen.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.output.wording.Phrasebook;

class MessageTest {
    private static final Message UNKNOWN = message("names.unknownName", "aples", message("names.didYouMean", "Apples"));

    @Test
    void aMessageIsAKeyWithArgumentsAndACure() {
        assertThat(UNKNOWN.key()).isEqualTo("names.unknownName");
        assertThat(UNKNOWN.arguments()).first().isEqualTo("aples");
        assertThat(Phrases.ENGLISH.cure(UNKNOWN)).contains("did you mean 'Apples'?");
        assertThat(UNKNOWN).hasToString("'aples' is not known here; did you mean 'Apples'?");
    }

    @Test
    void aLanguageTranslatesTheMessagesWithinAMessageToo() {
        Phrases spanish = new Phrases(
                Map.of("names.unknownName", "no se conoce «{0}»", "names.didYouMean", "¿quiso decir «{0}»?")::get);

        assertThat(spanish.say(UNKNOWN)).isEqualTo("no se conoce «aples»; ¿quiso decir «Apples»?");
    }

    @Test
    void aPageLeavesOutACureForWhichItHasAControl() {
        Message missing =
                message("header.fieldMissing", "result", message("layout.nameWithOption", "result", "HEADER"), "");

        assertThat(missing).hasToString("there is no result column; name it with --column result=HEADER");
        assertThat(Phrasebook.of("desk", "fr", null).say(missing)).isEqualTo("there is no result column");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {0} isn't rounded  | 0.123456789 | 0.123456789 isn't rounded
        {0,quoted}         | {0} $1      | '{0} $1'
        {0,number}         | 1234567     | 1,234,567
        {0,count,row,rows} | 1           | 1 row
        {0,count,row,rows} | 1825        | 1,825 rows
        """)
    void anArgumentStaysTheTextThatItIs(String phrase, String argument, String filled) {
        assertThat(Phrases.ENGLISH.fill(phrase, argument)).isEqualTo(filled);
    }

    @Test
    void aLongListIsWordedInItsOrder() {
        List<String> items =
                IntStream.range(0, 10_000).mapToObj(String::valueOf).toList();

        assertThat(Message.joined("text.comma", items)).hasToString(String.join(", ", items));
    }

    @Test
    void aStoredMessageEqualsTheOneThatWasStored() {
        assertThat(Message.verbatim("0.50 and 2"))
                .isEqualTo(Message.joined("text.and", List.of(new BigDecimal("0.50"), 2)));
    }

    @Test
    void everyMessageHasItsPhraseAndEveryPhraseItsMessage() throws IOException {
        Map<String, Integer> placeholders = placeholdersByKey();
        Set<String> used = new TreeSet<>();
        for (Path file : filesIn("src/main/java")) {
            String code = Files.readString(file);
            Matcher call = Pattern.compile("(joined\\(\\s*)?\"([a-z]+\\.[\\w.]+)\"(?=[,)])")
                    .matcher(code);
            while (call.find()) {
                String key = call.group(2);
                String before = code.substring(code.lastIndexOf(';', call.start()), call.start());
                if (placeholders.containsKey(key) || before.matches("(?s).*(\\bmessage\\(\\s*|\\brequire\\(.*,\\s*)")) {
                    assertThat(placeholders.get(key))
                            .as("%s in %s", key, file)
                            .isEqualTo(call.group(1) != null ? 2 : argumentsFrom(code, call.end()));
                    used.add(key);
                }
            }
        }
        assertThat(placeholders.keySet()).isNotEmpty().isEqualTo(used);
    }

    /** Counts the commas from a place in a call to its closing bracket. */
    private static int argumentsFrom(String code, int start) {
        Matcher token = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*\"|'.'|[(),]")
                .matcher(code)
                .region(start, code.length());
        int commas = 0;
        for (int depth = 1; depth > 0 && token.find(); ) {
            depth += Map.of("(", 1, ")", -1).getOrDefault(token.group(), 0);
            commas += depth == 1 && token.group().equals(",") ? 1 : 0;
        }
        return commas;
    }

    private static Map<String, Integer> placeholdersByKey() throws IOException {
        Properties phrases = new Properties();
        for (Path file : filesIn("src/main/resources/org/limen/problem/messages")) {
            try (Reader text = Files.newBufferedReader(file)) {
                phrases.load(text);
            }
        }
        Map<String, Integer> counts = new TreeMap<>();
        phrases.forEach((key, phrase) -> counts.merge(
                key.toString().replaceFirst("\\.cure$", ""),
                Pattern.compile("\\{(\\d)")
                        .matcher(phrase.toString())
                        .results()
                        .mapToInt(place -> Integer.parseInt(place.group(1)) + 1)
                        .max()
                        .orElse(0),
                Math::max));
        return counts;
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
