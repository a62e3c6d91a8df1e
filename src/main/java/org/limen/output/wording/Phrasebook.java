package org.limen.output.wording;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;
import org.limen.input.files.ShippedFiles;
import org.limen.input.files.Source;
import org.limen.problem.Message;
import org.limen.problem.Phrases;
import org.limen.problem.ProblemException;

/** One language's phrases for documents or for the desk. */
public final class Phrasebook {

    /** The language that has every phrase. */
    public static final String ENGLISH = "en";

    /** The languages that Limen ships. */
    public static final List<String> SHIPPED = List.of(ENGLISH, "es", "fr", "zh");

    /** Starts the key of a text from a pack, which a language need not translate. */
    private static final String OF_A_PACK = "pack.";

    /** Starts the key of the very English that the translation of the same name was made for. */
    private static final String ORIGINAL = "original.";

    /** What a key made of a text's words would lose, though it carries meaning. */
    private static final Pattern SIGNS = Pattern.compile("[\\p{S}%/*]|(?<!\\p{L})\\p{Pd}|\\d\\W\\d");

    /** Starts the key of a phrase that takes the place of one of Limen's own messages, or of its cure. */
    private static final String OF_A_MESSAGE = "message.";

    private static final WordLists PAGES = new WordLists(Phrasebook.class, "/org/limen/rules/wording/pages.txt");

    private final String language;
    private final Properties phrases;
    private final Phrases messages;
    private final Map<String, String> namesOfOriginals = new HashMap<>();

    private Phrasebook(String language, Properties phrases) {
        this.language = language;
        this.phrases = phrases;
        this.messages = new Phrases(key -> phrases.getProperty(OF_A_MESSAGE + key));
        phrases.stringPropertyNames().stream()
                .filter(key -> key.startsWith(ORIGINAL))
                .forEach(key -> namesOfOriginals.put(phrases.getProperty(key), key.substring(ORIGINAL.length())));
    }

    /**
     * Reads a language, and refuses one that lacks a phrase.
     *
     * @param book {@code certificate} or {@code desk}
     * @param own a folder whose files come before the shipped ones
     */
    public static Phrasebook of(String book, String code, @Nullable Path own) {
        require(
                code.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8})?"),
                "wording.notALanguageCode",
                code,
                String.join(", ", SHIPPED));
        String language = code.replaceFirst("[-_].*", "").toLowerCase(Locale.ROOT);
        Properties phrases = read(book, language, own);
        phrases.putAll(code.equals(language) ? Map.of() : read(book, code.replace('-', '_'), own));
        String file = book + "_" + language + ".properties";
        require(!phrases.isEmpty(), "wording.unknownLanguage", code, file, String.join(", ", SHIPPED));
        Properties english = read(book, ENGLISH, null);
        english.stringPropertyNames().stream()
                .filter(key -> key.startsWith(ORIGINAL))
                .forEach(key -> phrases.setProperty(key, english.getProperty(key)));
        // An authority's own language must go on working when a release adds a page of phrases.
        load(pages(book, ENGLISH)).forEach(phrases::putIfAbsent);
        Set<String> missing = new TreeSet<>(english.stringPropertyNames());
        missing.removeIf(key -> key.startsWith(OF_A_PACK) || phrases.containsKey(key));
        require(
                missing.isEmpty(),
                "wording.phrasesMissing",
                file,
                missing.size(),
                missing.stream().limit(5).collect(joining(", ")));
        return new Phrasebook(language, phrases);
    }

    /** Returns this book with another's translations of the texts of packs too. */
    public Phrasebook withTranslationsOf(Phrasebook other) {
        Properties all = new Properties();
        other.phrases.stringPropertyNames().stream()
                .filter(key -> key.startsWith(OF_A_PACK) || key.startsWith(ORIGINAL))
                .forEach(key -> all.setProperty(key, other.phrases.getProperty(key)));
        all.putAll(phrases);
        return new Phrasebook(language, all);
    }

    /** Returns the language's code. */
    public String language() {
        return language;
    }

    /** Returns a phrase, with {0} and so on filled in. */
    public String say(String key, Object... values) {
        return messages.fill(requireNonNull(phrases.getProperty(key), key), values);
    }

    /** Returns one of Limen's messages with its cure, in this book's words where it has them. */
    public String say(Message message) {
        return messages.say(message);
    }

    /** Returns a pack's own English, such as an action or its decision rule, in this language if that has it. */
    public String translate(String english) {
        return nameOf(english)
                .map(name -> phrases.getProperty(OF_A_PACK + name))
                .orElse(english);
    }

    /** Returns a text of figures with this language's decimal mark. */
    public String figures(String text) {
        return text.replaceAll("(?<=\\d)\\.(?=\\d)", Matcher.quoteReplacement(say("decimalMark")));
    }

    /**
     * Returns the name of a text's translation: that of its original, or else its own words if they say all of it. So
     * an edited text loses its translation rather than keep a wrong one.
     */
    private Optional<String> nameOf(String english) {
        String words = Names.fold(english).replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        boolean wordsSayAll = !SIGNS.matcher(english).find() && !phrases.containsKey(ORIGINAL + words);
        return Optional.ofNullable(namesOfOriginals.getOrDefault(english, wordsSayAll ? words : null));
    }

    private static Properties read(String book, String language, @Nullable Path own) {
        String name = book + "_" + language + ".properties";
        List<Source> files = new ArrayList<>(pages(book, language));
        files.addAll(ShippedFiles.versions("wording/" + name));
        if (own != null && Files.isRegularFile(own.resolve(name))) {
            files.add(Source.of(own.resolve(name).toString()));
        }
        return load(files);
    }

    private static List<Source> pages(String book, String language) {
        return PAGES.get(book).stream()
                .flatMap(page ->
                        ShippedFiles.versions("wording/" + book + "/" + page + "_" + language + ".properties").stream())
                .toList();
    }

    private static Properties load(List<Source> files) {
        Properties phrases = new Properties();
        for (Source file : files) {
            try {
                phrases.load(new StringReader(file.certainText()));
            } catch (IOException | IllegalArgumentException e) {
                throw new ProblemException(file.name(), 0, message("pack.brokenEscape"));
            }
        }
        return phrases;
    }
}
