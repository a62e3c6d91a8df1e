package org.limen.domain.quantity;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;
import org.limen.problem.BadValueException;

/**
 * A unit. Units of one dimension differ by a power of ten, so converting never rounds; a unit that Limen does not know
 * is a dimension of its own.
 *
 * @param symbol the usual spelling
 * @param dimension the unit without its prefixes, such as {@code g/g}, {@code mol/mL} or {@code g koh/g}
 * @param exponent the power of ten that gives the dimension
 */
public record Unit(String symbol, String dimension, int exponent) {
    private static final Map<String, String> PARTS = new WordLists(Unit.class, "unit-parts.txt").namesByWord();

    /** The mass fraction itself. */
    public static final Unit GRAM_PER_GRAM = new Unit("g/g", "g/g", 0);

    private static final Map<String, Integer> PREFIXES = Map.of("k", 3, "", 0, "m", -3, "µ", -6, "n", -9, "p", -12);
    private static final Map<String, Unit> SPELLINGS = spellings();
    private static final Pattern PER = Pattern.compile("[.·*]?(kg|g|ml|l)\\^?[-−]1$");
    private static final Pattern SYNONYM = Pattern.compile("\\s-\\s|[()\\[\\]]");

    /** A unit that says what it counts, as mg KOH/g does. */
    private static final Pattern LABELLED = Pattern.compile("(\\p{L}+) ([\\p{L}][-\\p{L}\\d. ]{0,20}?) ?/ ?(.+)");

    private static final Pattern ANY = Pattern.compile("[\\p{L}°‰%][-\\p{L}\\p{N}°%/.·^ ]{0,29}");
    private static final LevenshteinDistance ONE_SLIP = new LevenshteinDistance(1);

    /**
     * Reads a unit, however it is usually typed: {@code ug/kg}, {@code mg kg-1}, {@code mg/kg - ppm}. Any other text
     * stands for itself, unless it looks like a slip for a known unit.
     */
    public static Unit parse(String text) {
        return find(text).orElseGet(() -> {
            String plain = normalise(text);
            boolean isASlip = plain.length() > 3
                    && plain.chars().noneMatch(Character::isDigit)
                    && SPELLINGS.keySet().stream().anyMatch(known -> ONE_SLIP.apply(known, plain) >= 0);
            // What follows a known unit may be a basis, which must not be passed over.
            boolean hasARemark = text.contains(" ")
                    && find(text.substring(0, text.indexOf(' '))).isPresent();
            if (isASlip || hasARemark || !ANY.matcher(text).matches()) {
                throw notKnown(text);
            }
            return new Unit(text, plain, 0);
        });
    }

    /** Returns the fault of a text that is no unit. */
    public static BadValueException notKnown(String text) {
        return new BadValueException(message("quantity.unknownUnit", text));
    }

    /** Returns the known unit that the text spells, if any. */
    public static Optional<Unit> find(String text) {
        Unit exact = SPELLINGS.get(text);
        if (exact != null) {
            return Optional.of(exact);
        }
        Unit found = null;
        for (String part :
                SYNONYM.splitAsStream(text).filter(name -> !name.isBlank()).toList()) {
            Unit unit = SPELLINGS.getOrDefault(part.strip(), SPELLINGS.get(normalise(part)));
            unit = unit != null ? unit : labelled(part.strip());
            if (unit == null || (found != null && !found.sameSize(unit))) {
                return Optional.empty();
            }
            found = found == null ? unit : found;
        }
        return Optional.ofNullable(found);
    }

    /** Tells whether this is the per cent sign, which after an uncertainty means a share of the result instead. */
    public boolean isPercent() {
        return symbol.equals("%");
    }

    /** Tells whether values in this unit can be stated in another. */
    public boolean convertsTo(Unit other) {
        return dimension.equals(other.dimension);
    }

    /** Converts a value in this unit to another, keeping its digits. */
    public BigDecimal convert(BigDecimal value, Unit other) {
        if (!convertsTo(other)) {
            boolean needsADensity = dimension.replace("/mL", "/g").equals(other.dimension.replace("/mL", "/g"));
            throw new BadValueException(message(
                    "quantity.incomparableUnits",
                    symbol,
                    other.symbol,
                    needsADensity ? message("quantity.needsDensity") : ""));
        }
        return exponent == other.exponent ? value : value.scaleByPowerOfTen(exponent - other.exponent);
    }

    @Override
    public String toString() {
        return symbol;
    }

    /** Tells whether two units are the same but for their names, as ppm and mg/kg are. */
    public boolean sameSize(Unit other) {
        return convertsTo(other) && exponent == other.exponent;
    }

    private static @Nullable Unit labelled(String text) {
        Matcher parts = LABELLED.matcher(text);
        Unit bare = parts.matches() ? SPELLINGS.get(normalise(parts.group(1) + "/" + parts.group(3))) : null;
        return bare == null
                ? null
                : new Unit(text, bare.dimension.replace("/", " " + Names.key(parts.group(2)) + "/"), bare.exponent);
    }

    private static String normalise(String text) {

        String plain = Names.fold(text).replace(" ", "");
        for (Map.Entry<String, String> part : PARTS.entrySet()) {
            plain = plain.replace(part.getKey(), part.getValue());
        }
        return PER.matcher(plain).replaceFirst("/$1");
    }

    private static Map<String, Unit> spellings() {
        List<Unit> units = new ArrayList<>(
                List.of(new Unit("%", "g/g", -2), new Unit("ppm", "g/g", -6), new Unit("ppb", "g/g", -9)));
        for (String base : List.of("g", "mol", "eq", "Bq", "Ci")) {
            PREFIXES.forEach((prefix, power) -> units.addAll(per(prefix + base, base, power)));
        }
        Map<String, Unit> spellings = new HashMap<>();
        for (Unit unit : units) {
            spellings.put(unit.symbol, unit);
            spellings.put(unit.symbol.toLowerCase(Locale.ROOT).replace(" ", "").replace('µ', 'u'), unit);
        }
        // These differ from others only in case, so they are known only as they are written.
        per("MBq", "Bq", 6).forEach(unit -> spellings.put(unit.symbol, unit));
        new WordLists(Unit.class, "unit-names.txt")
                .namesByWord()
                .forEach((name, meaning) -> spellings.put(name, requireNonNull(spellings.get(meaning))));
        return spellings;
    }

    private static List<Unit> per(String amount, String base, int power) {
        List<Unit> units = new ArrayList<>();
        Map.of("g", 0, "100 g", 2, "kg", 3)
                .forEach((per, size) -> units.add(new Unit(amount + "/" + per, base + "/g", power - size)));
        Map.of("mL", 0, "dL", 2, "100 mL", 2, "L", 3)
                .forEach((per, size) -> units.add(new Unit(amount + "/" + per, base + "/mL", power - size)));
        return units;
    }
}
