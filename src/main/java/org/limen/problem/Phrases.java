package org.limen.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts messages into words. The English is in {@code messages/AREA.properties}, where the area starts the key.
 * Internal.
 *
 * <p>In a phrase, {@code {0}} is the first argument. {@code {0,quoted}} quotes it, {@code {0,number}} sets its
 * thousands apart, and {@code {0,count,row,rows}} adds a noun. {@code MessageFormat} would round decimals and swallow
 * apostrophes.
 */
public final class Phrases {

    /** Limen's own English, whose cures are those of the command line. */
    public static final Phrases ENGLISH = new Phrases(key -> null);

    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\{(\\d)(?:,(quoted|number|count))?(?:,([^,}]*),([^,}]*))?}");
    private static final Map<String, Properties> AREAS = new ConcurrentHashMap<>();

    private final Function<String, @Nullable String> own;

    /** Takes a phrase from a page's or a language's own where that has one. An empty cure there leaves the cure out. */
    public Phrases(Function<String, @Nullable String> own) {
        this.own = own;
    }

    /** Returns a message with its cure. */
    public String say(Message message) {
        String text = fill(
                requireNonNull(phrase(message.key()), message.key()),
                message.arguments().toArray());
        return cure(message)
                .map(cure -> say(Message.message("text.withCure", text, cure)))
                .orElse(text);
    }

    /** Returns what to do about a message, if there is something. */
    public Optional<String> cure(Message message) {
        return Optional.ofNullable(phrase(message.key() + ".cure"))
                .map(phrase -> fill(phrase, message.arguments().toArray()))
                .filter(cure -> !cure.isEmpty());
    }

    /** Fills a phrase's placeholders. An argument is never read as a phrase itself. */
    public String fill(String phrase, Object... arguments) {
        return PLACEHOLDER.matcher(phrase).replaceAll(place -> {
            int position = Integer.parseInt(place.group(1));
            return Matcher.quoteReplacement(
                    position < arguments.length ? word(arguments[position], place) : place.group());
        });
    }

    private String word(Object argument, MatchResult place) {
        String text = argument instanceof Message nested ? say(nested) : argument.toString();
        if (place.group(2) == null) {
            return text;
        }
        if (place.group(2).equals("quoted")) {
            return Problem.quote(text);
        }
        long count = Long.parseLong(text);
        String noun = place.group(count == 1 ? 3 : 4);
        return String.format(Locale.ROOT, "%,d", count) + (noun == null ? "" : " " + noun);
    }

    private @Nullable String phrase(String key) {
        String phrase = own.apply(key);
        return phrase != null
                ? phrase
                : AREAS.computeIfAbsent(key.substring(0, key.indexOf('.')), Phrases::read)
                        .getProperty(key);
    }

    private static Properties read(String area) {
        String file = "messages/" + area + ".properties";
        try (Reader text =
                new InputStreamReader(requireNonNull(Phrases.class.getResourceAsStream(file), file), UTF_8)) {
            Properties phrases = new Properties();
            phrases.load(text);
            return phrases;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
