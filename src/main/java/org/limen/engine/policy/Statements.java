package org.limen.engine.policy;

import static org.limen.problem.Message.message;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Interval;
import org.limen.facts.Doubt;
import org.limen.facts.Evidence;
import org.limen.facts.Finding;
import org.limen.facts.Limited;
import org.limen.facts.LotAnalyte;
import org.limen.facts.MinimumMeasurement;
import org.limen.facts.Result;
import org.limen.facts.Subject;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/** A pack's statements in one language. A pack's own English comes before its parent's translation of older words. */
public final class Statements {

    /** The language of {@code messages.properties}. */
    public static final String DEFAULT_LANGUAGE = "en";

    /** Matches a placeholder, and captures its name. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    /** The placeholders that Limen fills for any result; others come from a rule's {@code with}. */
    public static final Set<String> BUILT_IN =
            Set.of("analyte", "result", "value", "limit", "unit", "notLessThan", "notMoreThan", "limitSource");

    /** A message under its key with this ending is used instead for a result against a minimum. */
    public static final String FOR_MINIMUM = ".minimum";

    /** The same for a result of which nothing may be detected. */
    public static final String FOR_UNDETECTABLE = ".undetectable";

    private static final Pattern FILE = Pattern.compile("messages_([-\\w]+)\\.properties");

    /** Each message as text and placeholders' names in turn. */
    private final Map<String, List<String>> templates = new HashMap<>();

    private final char decimalMark;

    /** Reads the messages for a language code such as {@code es} or {@code zh-CN}. */
    public Statements(Pack pack, String code) {
        String wanted = code.replace('-', '_');
        SortedSet<String> languages = languages(pack);
        String language = languageFor(pack, code)
                .orElseThrow(() -> new BadValueException(
                        message("pack.noStatements", pack.name(), code, wanted, String.join(", ", languages))));
        for (PackSource layer : pack.layers()) {
            read(layer, "messages_" + language + ".properties");
            read(layer, "messages.properties");
        }
        this.decimalMark = language.equals(DEFAULT_LANGUAGE)
                ? '.'
                : DecimalFormatSymbols.getInstance(Locale.forLanguageTag(wanted.replace('_', '-')))
                        .getDecimalSeparator();
    }

    /** Tells whether a pack has statements for a language code. */
    public static boolean has(Pack pack, String code) {
        return languageFor(pack, code).isPresent();
    }

    /** Tells whether each layer of a pack has its statements in a language, so that none would come out in English. */
    public static boolean hasAll(Pack pack, String code) {
        return languageFor(pack, code)
                .filter(language -> pack.layers().stream()
                        .map(PackSource::files)
                        .allMatch(files -> language.equals(DEFAULT_LANGUAGE)
                                || !files.containsKey("messages.properties")
                                || files.containsKey("messages_" + language + ".properties")))
                .isPresent();
    }

    private static Optional<String> languageFor(Pack pack, String code) {
        String wanted = code.replace('-', '_');
        return Stream.of(wanted, wanted.replaceFirst("_.*", ""))
                .flatMap(candidate -> languages(pack).stream().filter(candidate::equalsIgnoreCase))
                .findFirst();
    }

    /** Returns the languages for which a pack or a parent has a file. */
    public static SortedSet<String> languages(Pack pack) {
        SortedSet<String> languages = new TreeSet<>(Set.of(DEFAULT_LANGUAGE));
        pack.layers().stream()
                .flatMap(layer -> layer.files().keySet().stream())
                .map(FILE::matcher)
                .filter(Matcher::matches)
                .forEach(file -> languages.add(file.group(1)));
        return languages;
    }

    /** Returns the keys in each of the pack's own files of messages. */
    public static Map<String, Set<String>> ownKeys(Pack pack) {
        PackSource layer = pack.layers().get(0);
        Map<String, Set<String>> keys = new TreeMap<>();
        layer.files().keySet().stream()
                .filter(file -> file.endsWith(".properties"))
                .forEach(file -> keys.put(
                        layer.path(file), new TreeSet<>(load(layer, file).stringPropertyNames())));
        return keys;
    }

    private static Properties load(PackSource layer, String file) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(layer.files().getOrDefault(file, "")));
        } catch (IOException | IllegalArgumentException e) {
            throw new ProblemException(layer.path(file), 0, message("pack.brokenEscape"));
        }
        return properties;
    }

    private void read(PackSource layer, String file) {
        Properties properties = load(layer, file);
        for (String key : properties.stringPropertyNames()) {
            String text = properties.getProperty(key).strip();
            List<String> pieces = new ArrayList<>();
            int end = 0;
            for (Matcher placeholder = PLACEHOLDER.matcher(text); placeholder.find(); end = placeholder.end()) {
                pieces.add(text.substring(end, placeholder.start()));
                pieces.add(placeholder.group(1));
            }
            pieces.add(text.substring(end));
            templates.putIfAbsent(key, pieces);
        }
    }

    /** Returns the names of a message's placeholders, if there is such a message. */
    public Optional<List<String>> placeholders(String key) {
        return Optional.ofNullable(templates.get(key))
                .map(pieces -> IntStream.range(0, pieces.size() / 2)
                        .mapToObj(i -> pieces.get(2 * i + 1))
                        .toList());
    }

    /** Words a finding. */
    public String render(Finding finding) {
        return render(finding, Message::toString);
    }

    /** Words a finding, with any of Limen's own messages among its values put into the given words. */
    public String render(Finding finding, Function<Message, String> ownWords) {
        Subject about = finding.getSubject() instanceof Doubt doubt ? doubt.getSubject() : finding.getSubject();
        Subject subject = about instanceof LotAnalyte analyte ? analyte.getMean() : about;
        List<String> pieces = templates.get(finding.getMessage() + variant(subject));
        pieces = pieces != null ? pieces : templates.get(finding.getMessage());
        if (pieces == null) {
            throw new BadValueException(message("pack.messageMissing", finding.getMessage()));
        }
        StringBuilder text = new StringBuilder(128).append(pieces.get(0));
        for (int i = 1; i < pieces.size(); i += 2) {
            Object given = finding.value(pieces.get(i));
            String value = given == null ? builtIn(pieces.get(i), subject) : worded(given, ownWords);
            if (value == null) {
                throw new BadValueException(message("pack.placeholderLacking", finding.getMessage(), pieces.get(i)));
            }
            text.append(value).append(pieces.get(i + 1));
        }
        return text.toString();
    }

    private static String variant(Subject subject) {
        if (subject instanceof MinimumMeasurement) {
            return FOR_MINIMUM;
        }
        return subject instanceof Limited result && result.getLimit().signum() == 0 ? FOR_UNDETECTABLE : "";
    }

    private String worded(Object value, Function<Message, String> ownWords) {
        if (value instanceof Message own) {
            return ownWords.apply(own);
        }
        return value instanceof BigDecimal number ? marked(Decimals.display(number)) : value.toString();
    }

    private @Nullable String builtIn(String name, Subject subject) {
        if (!(subject instanceof Result result)) {
            return null;
        }
        Evidence evidence = result.evidence();
        Interval interval = evidence.interval();
        BigDecimal limit = evidence.limit();
        String unit = " " + evidence.unit();
        return switch (name) {
            case "analyte" -> result.context().analyteName();
            case "unit" -> evidence.unit();
            case "limitSource" -> evidence.limitSource();
            case "result" -> interval == null ? "<LOQ" : marked(stated(evidence, interval)) + unit;
            case "value" ->
                interval == null
                        ? "<LOQ"
                        : evidence.qualifier() + marked(Decimals.display(interval.value(), limit)) + unit;
            case "limit" -> limit == null ? null : marked(Decimals.display(limit)) + unit;
            case "notLessThan" ->
                interval == null || limit == null ? null : marked(Decimals.plain(interval.notLessThan(limit))) + unit;
            case "notMoreThan" ->
                interval == null || limit == null ? null : marked(Decimals.plain(interval.notMoreThan(limit))) + unit;
            default -> null;
        };
    }

    private static String stated(Evidence evidence, Interval interval) {
        return evidence.qualifier().isEmpty()
                ? interval.stated(evidence.limit())
                : evidence.qualifier() + Decimals.display(interval.value());
    }

    private String marked(String number) {
        return number.replace('.', decimalMark);
    }
}
