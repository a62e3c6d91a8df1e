package org.limen.domain.export;

import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;
import org.limen.domain.vocabulary.Spelling;

/**
 * How much of some goods there is, as in {@code 18.2 t} or {@code 1200 cartons}.
 *
 * @param unit as it was written
 */
public record GoodsQuantity(BigDecimal amount, String unit) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,12}(?:[.,]\\d{1,6})?) ?(\\p{L}[\\p{L} .³]{0,29})");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Map<String, String> SIZES = new WordLists(GoodsQuantity.class, "units.txt").namesByWord();

    /** Reads a quantity, and refuses one such as {@code 18,200 kg}, which may be a thousand times another. */
    public static GoodsQuantity parse(String text) {
        Matcher parts = FORM.matcher(text.strip().replaceAll("(?<=\\d)\\h(?=\\d{3})", ""));
        require(parts.matches(), "export.notAQuantity", text);
        String number = parts.group(1);
        String unit = parts.group(2).strip();
        require(
                !THOUSANDS_OR_DECIMALS.matcher(number).matches(),
                "export.quantityOpen",
                text,
                number.replaceAll("[.,]", ""),
                number.replace(',', '.') + "0",
                unit);
        BigDecimal amount = new BigDecimal(number.replace(',', '.'));
        require(amount.signum() > 0, "export.notAQuantity", text);
        return new GoodsQuantity(amount, unit);
    }

    /** Returns its amount in the unit of another, if the two can be compared. */
    public Optional<BigDecimal> inTheUnitOf(GoodsQuantity other) {
        GoodsQuantity own = size();
        GoodsQuantity its = other.size();
        return own.unit.equals(its.unit)
                ? Optional.of(Decimals.tidy(Decimals.divide(amount.multiply(own.amount), its.amount)))
                : Optional.empty();
    }

    /** Returns how large its unit is. A unit that only counts things is one of its own kind. */
    private GoodsQuantity size() {
        String size = SIZES.get(Names.fold(unit).replace(".", ""));
        return size == null
                ? new GoodsQuantity(BigDecimal.ONE, Spelling.ofFood(unit))
                : new GoodsQuantity(
                        new BigDecimal(StringUtils.substringBefore(size, " ")), StringUtils.substringAfter(size, " "));
    }
}
