package org.limen.quantity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.text.Names;

/**
 * A unit of concentration. Units of one kind differ by a power of ten, so converting never rounds.
 *
 * @param symbol the usual spelling
 * @param perVolume whether this is mass per volume rather than mass per mass
 * @param exponent the power of ten that gives g/g, or g/mL
 */
public record Unit(String symbol, boolean perVolume, int exponent) {

    /** The mass fraction itself. */
    public static final Unit GRAM_PER_GRAM = new Unit("g/g", false, 0);

    private static final Map<String, Unit> SPELLINGS = spellings();
    private static final Pattern PER = Pattern.compile("[.·*]?(kg|g|ml|l)\\^?[-−]1$");
    private static final Pattern SYNONYM = Pattern.compile("\\s-\\s|[()\\[\\]]");

    /** Reads a unit, however it is usually typed: {@code ug/kg}, {@code mg kg-1}, {@code mg/kg - ppm}. */
    public static Unit parse(String text) {
        return find(text)
                .orElseThrow(() -> new BadValueException(Problem.quote(text)
                        + " is not a known unit; use one such as mg/kg, µg/kg, ppm, ppb, ng/g, mg/100 g, % or mg/L"));
    }

    /** Returns the unit that the text spells, if any. */
    public static Optional<Unit> find(String text) {
        Unit exact = SPELLINGS.get(text);
        if (exact != null) {
            return Optional.of(exact);
        }
        Unit found = null;
        for (String part :
                SYNONYM.splitAsStream(text).filter(name -> !name.isBlank()).toList()) {
            Unit unit = SPELLINGS.get(normalise(part));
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

    /** Converts a value in this unit to another, keeping its digits. */
    public BigDecimal convert(BigDecimal value, Unit other) {
        if (perVolume != other.perVolume) {
            throw new BadValueException(symbol + " cannot be compared with " + other.symbol
                    + ": mass per volume against mass per mass needs a density; state both in one kind of unit");
        }
        return exponent == other.exponent ? value : value.scaleByPowerOfTen(exponent - other.exponent);
    }

    @Override
    public String toString() {
        return symbol;
    }

    /** Tells whether two units are the same but for their names, as ppm and mg/kg are. */
    public boolean sameSize(Unit other) {
        return perVolume == other.perVolume && exponent == other.exponent;
    }

    private static String normalise(String text) {
        // Upper-casing turns the micro sign into a capital mu, which folds back to a small one.
        String plain = Names.fold(text)
                .replace(" ", "")
                .replace('μ', 'u')
                .replace("mcg", "ug")
                .replace("毫克", "mg")
                .replace("微克", "ug")
                .replace("千克", "kg")
                .replace("公斤", "kg")
                .replace("升", "l");
        return PER.matcher(plain).replaceFirst("/$1");
    }

    private static Map<String, Unit> spellings() {
        List<Unit> units = new ArrayList<>(
                List.of(new Unit("%", false, -2), new Unit("ppm", false, -6), new Unit("ppb", false, -9)));
        Map.of("g", 0, "mg", -3, "µg", -6, "ng", -9, "pg", -12).forEach((mass, power) -> {
            Map.of("g", 0, "100 g", 2, "kg", 3)
                    .forEach((per, size) -> units.add(new Unit(mass + "/" + per, false, power - size)));
            Map.of("mL", 0, "dL", 2, "100 mL", 2, "L", 3)
                    .forEach((per, size) -> units.add(new Unit(mass + "/" + per, true, power - size)));
        });
        Map<String, Unit> spellings = new HashMap<>();
        for (Unit unit : units) {
            spellings.put(unit.symbol, unit);
            spellings.put(unit.symbol.toLowerCase(Locale.ROOT).replace(" ", "").replace('µ', 'u'), unit);
        }
        return spellings;
    }
}
