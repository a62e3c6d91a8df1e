package org.limen.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.limen.facts.Outcome;

/** Lines for a terminal. Whatever is added stays text: no control character in it reaches the screen. */
public final class Text {

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069\\u2028\\u2029]");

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
    public Text(boolean colour) {
        this.colour = colour;
    }

    /** Returns a text with each control character replaced by a visible one. */
    public static String safe(String raw) {
        return CONTROL.matcher(raw).replaceAll(found -> found.group().isBlank() ? " " : "\uFFFD");
    }

    /** Adds to the current line. */
    public Text add(String piece) {
        text.append(safe(piece));
        return this;
    }

    /** Adds a marked piece to the current line. */
    public Text add(Style style, String piece) {
        text.append(colour ? "\u001B[" + style.code + "m" + safe(piece) + "\u001B[0m" : safe(piece));
        return this;
    }

    /** Adds a piece and ends the line. */
    public Text line(String piece) {
        return add(piece).line();
    }

    /** Ends the line. */
    public Text line() {
        text.append('\n');
        return this;
    }

    /** Adds a line that heads a section. */
    public Text heading(String title) {
        return add(Style.STRONG, title).line();
    }

    /** Adds prose, broken into lines that fit a terminal. */
    Text paragraph(String margin, String prose) {
        WordUtils.wrap(prose, 100 - margin.length(), "\n", false).lines().forEach(part -> line(margin + part));
        return this;
    }

    /** Adds rows with their columns aligned. */
    public Text table(String margin, List<List<String>> rows) {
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
}
