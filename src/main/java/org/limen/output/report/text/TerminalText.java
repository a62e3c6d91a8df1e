package org.limen.output.report.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import org.limen.facts.Outcome;

/** Lines for a terminal. Whatever is added stays text: no control character in it reaches the screen. */
public final class TerminalText {

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069\\u2028\\u2029]");

    private static final int FULL_BAR = 20;

    private final StringBuilder text = new StringBuilder();
    private final boolean colour;

    /** How a piece of a line is marked, where colour is on. */
    public enum Style {
        STRONG("1"),
        BAD("1;31"),
        DOUBTFUL("1;33"),
        GOOD("32"),
        FAINT("2");

        private final String code;

        Style(String code) {
            this.code = code;
        }

        static Style of(Outcome outcome) {
            return switch (outcome) {
                case NON_COMPLIANT -> BAD;
                case INCONCLUSIVE -> DOUBTFUL;
                case COMPLIANT -> GOOD;
                case NOT_EVALUATED -> FAINT;
            };
        }
    }

    /** Starts an empty text. */
    public TerminalText(boolean colour) {
        this.colour = colour;
    }

    /** Returns a text with each control character replaced by a visible one. */
    public static String safe(String raw) {
        return CONTROL.matcher(raw).replaceAll(found -> found.group().isBlank() ? " " : "\uFFFD");
    }

    /** Adds to the current line. */
    public TerminalText add(String piece) {
        text.append(safe(piece));
        return this;
    }

    /** Adds a marked piece to the current line. */
    public TerminalText add(Style style, String piece) {
        text.append(colour ? "\u001B[" + style.code + "m" + safe(piece) + "\u001B[0m" : safe(piece));
        return this;
    }

    /** Adds a piece and ends the line. */
    public TerminalText line(String piece) {
        return add(piece).line();
    }

    /** Ends the line. */
    public TerminalText line() {
        text.append('\n');
        return this;
    }

    /** Adds a line that heads a section. */
    public TerminalText heading(String title) {
        return add(Style.STRONG, title).line();
    }

    /** Adds prose, broken into lines that fit a terminal. */
    TerminalText paragraph(String margin, String prose) {
        WordUtils.wrap(prose, 100 - margin.length(), "\n", false).lines().forEach(part -> line(margin + part));
        return this;
    }

    /** Adds rows with their columns aligned. */
    public TerminalText table(String margin, List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row ->
                IntStream.range(0, row.size()).forEach(i -> widths[i] = Math.max(widths[i], width(row.get(i)))));
        for (List<String> row : rows) {
            line(margin
                    + IntStream.range(0, row.size())
                            .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - width(row.get(i))))
                            .collect(joining("  "))
                            .stripTrailing());
        }
        return this;
    }

    private static int width(String cell) {
        return cell.codePoints().map(c -> Character.isIdeographic(c) ? 2 : 1).sum();
    }

    /** Returns the text in UTF-8. */
    public byte[] bytes() {
        return toString().getBytes(UTF_8);
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** Draws a fraction as a bar. */
    static String bar(@Nullable BigDecimal fraction) {
        return fraction == null
                ? ""
                : "█"
                        .repeat(fraction.min(BigDecimal.TEN)
                                .multiply(BigDecimal.valueOf(FULL_BAR))
                                .setScale(0, RoundingMode.HALF_UP)
                                .intValue());
    }
}
