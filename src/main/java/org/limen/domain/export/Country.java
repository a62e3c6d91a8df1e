package org.limen.domain.export;

import static org.limen.problem.Message.message;

import java.text.Collator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;
import org.limen.problem.BadValueException;

/** A country of ISO 3166, with the JDK's names for it. */
public record Country(String code) {
    private static final List<Locale> LANGUAGES =
            List.of(Locale.ENGLISH, Locale.forLanguageTag("es"), Locale.FRENCH, Locale.CHINESE);
    private static final WordLists WORDS = new WordLists(Country.class, "countries.txt");
    private static final Set<String> CODES = Set.of(Locale.getISOCountries());
    private static final Supplier<Map<String, Country>> BY_NAME = Memo.once(() -> index(LANGUAGES));

    /** These take long to load, and are seldom needed. */
    private static final Supplier<Map<String, Country>> BY_RARER_NAME = Memo.once(() ->
            index(WORDS.get("languages").stream().map(Locale::forLanguageTag).toList()));

    private static final Pattern FORM_OF_STATE =
            Pattern.compile("(?i)^\\s*(?:the\\s+)?(?:" + WORDS.anyOf("forms-of-state") + "\\s+)?");

    /** Returns all countries, in the order of their names in a language. */
    public static List<Country> all(String language) {
        return Stream.of(Locale.getISOCountries())
                .map(Country::new)
                .sorted(Comparator.comparing(
                        country -> country.name(language), Collator.getInstance(Locale.forLanguageTag(language))))
                .toList();
    }

    /** Finds a country by its code of two or three letters, or by its name in a language of trade. */
    public static Optional<Country> find(String text) {
        String code = text.strip().toUpperCase(Locale.ROOT);
        return CODES.contains(code)
                ? Optional.of(new Country(code))
                : Optional.of(key(text))
                        .filter(key -> !key.isEmpty())
                        .flatMap(key -> Optional.ofNullable(BY_NAME.get().get(key))
                                .or(() ->
                                        Optional.ofNullable(BY_RARER_NAME.get().get(key))));
    }

    /** The same, for a text that must name one. */
    public static Country parse(String text) {
        return find(text).orElseThrow(() -> {
            List<String> near = Names.nearest(
                    text, all("en").stream().map(country -> country.name("en")).toList());
            return new BadValueException(message(
                    "export.unknownCountry",
                    text,
                    near.isEmpty() ? "" : message("export.nearestCountry", near.get(0))));
        });
    }

    /** Returns its name in a language. */
    public String name(String language) {
        return region().getDisplayCountry(Locale.forLanguageTag(language));
    }

    /** Returns its name in a language, with its code. */
    public String title(String language) {
        return name(language) + " (" + code + ")";
    }

    @Override
    public String toString() {
        return code;
    }

    private Locale region() {
        return new Locale.Builder().setRegion(code).build();
    }

    private static Map<String, Country> index(List<Locale> languages) {
        Map<String, Country> countries = new HashMap<>();
        for (String code : Locale.getISOCountries()) {
            Country country = new Country(code);
            countries.put(key(country.region().getISO3Country()), country);
            languages.forEach(language -> countries.put(key(country.name(language.toLanguageTag())), country));
            WORDS.all().getOrDefault(code, List.of()).forEach(name -> countries.put(key(name), country));
        }
        return countries;
    }

    /** The Republic of China is not China. */
    private static String key(String name) {
        if (Names.key(name).endsWith("republicofchina") && !Names.key(name).contains("people")) {
            return Names.key(name);
        }
        return Names.key(FORM_OF_STATE.matcher(name).replaceFirst("").replace("&", "and"));
    }
}
