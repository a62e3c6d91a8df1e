package org.limen.input.formats;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.text.Memo;

/**
 * A workbook's number format, as far as it says more than the number: a sign, a unit, a per cent, trailing zeros, or a
 * text in the number's place. Digits that it hides are kept.
 */
final class CellFormat {
    private static final Pattern TOKEN = Pattern.compile(
            "\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|[_*].|\\[(?<operator>[<>=]{1,2})(?<bound>-?[\\d.]+)]|\\[[^\\]]*]"
                    + "|(?<digits>(?i:general)|@|[0#?][0#?.,]*(?:[eE][-+][0#]+)?|\\.[0#?]+)|(?<plain>.)");
    private static final Pattern ZEROS = Pattern.compile("\\.(0+)");
    private static final Memo<String, CellFormat> KNOWN = new Memo<>(CellFormat::new);

    private final List<Section> sections = new ArrayList<>();

    /** One of the parts between semicolons. */
    private static final class Section {
        private final StringBuilder before = new StringBuilder();
        private final StringBuilder after = new StringBuilder();
        private String digits = "";
        private boolean percent;
        private @Nullable Predicate<BigDecimal> condition;

        void addText(String text) {
            (digits.isEmpty() ? before : after).append(text);
        }
    }

    private CellFormat(String format) {
        Section section = new Section();
        sections.add(section);
        for (Matcher token = TOKEN.matcher(format); token.find(); ) {
            String plain = requireNonNullElse(token.group("plain"), "");
            if (plain.equals(";")) {
                section = new Section();
                sections.add(section);
            } else if (token.group("operator") != null) {
                section.condition = condition(token.group("operator"), new BigDecimal(token.group("bound")));
            } else if (token.group("digits") != null) {
                // What stands between two runs of digits, as in a fraction or a code, is no part of the number.
                section.after.setLength(0);
                section.digits += token.group("digits");
            } else {
                section.percent |= plain.equals("%");
                section.addText(
                        requireNonNullElse(token.group("quoted"), requireNonNullElse(token.group("escaped"), plain)));
            }
        }
    }

    static CellFormat of(@Nullable String format) {
        return KNOWN.get(format == null || format.isEmpty() ? "General" : format);
    }

    /** Returns a text that no parser accepts, for a cell whose display and value cannot both be right. */
    static String contradiction(BigDecimal stored, String shown) {
        return stored.toPlainString() + ", shown as " + shown;
    }

    /** Returns a number with all that this format shows beside it, or in its place. */
    String show(BigDecimal stored) {
        Section section = sectionFor(stored);
        if (section.digits.isEmpty()) {
            String text = section.before.toString().strip();
            if (text.matches("[-–]*")) {
                return stored.toPlainString();
            }
            return stored.signum() == 0 || section.condition != null ? text : contradiction(stored, text);
        }
        if (section.digits.endsWith(",")) {
            return contradiction(stored, "thousands");
        }
        BigDecimal value = Decimals.tidy(section.percent ? stored.movePointRight(2) : stored);
        Matcher zeros = ZEROS.matcher(section.digits);
        if (zeros.find() && !section.digits.contains("E")) {
            value = value.setScale(Math.max(value.scale(), zeros.group(1).length()), RoundingMode.UNNECESSARY);
        }
        String digits = value.toPlainString();
        if (section.digits.matches("0+") && digits.matches("\\d+")) {
            digits = "0".repeat(Math.max(0, section.digits.length() - digits.length())) + digits;
        }
        return stored.signum() < 0 ? digits : (section.before + digits + section.after).strip();
    }

    private Section sectionFor(BigDecimal value) {
        if (sections.stream().anyMatch(section -> section.condition != null)) {
            return sections.stream()
                    .filter(section -> section.condition == null || section.condition.test(value))
                    .findFirst()
                    .orElse(of(null).sections.get(0));
        }
        return value.signum() == 0 && sections.size() > 2 ? sections.get(2) : sections.get(0);
    }

    private static Predicate<BigDecimal> condition(String operator, BigDecimal bound) {
        return value -> operator.indexOf("<=>".charAt(value.subtract(bound).signum() + 1)) >= 0;
    }
}
