package org.limen.input.columns;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.domain.text.Names;
import org.limen.input.cells.UnitWithBasis;

/**
 * A column's header, split into its name and what it says about the cells, as in {@code Result (µg/kg)}.
 *
 * @param key the name, as {@link Names#wordKey} gives it
 * @param unit the text of the unit, or empty
 * @param coverageFactor the k that the header states, or empty
 * @param stem the name without anything in brackets, which is enough for a column of text
 */
public record ColumnHeader(String text, String name, String key, String unit, String coverageFactor, String stem) {

    private static final Pattern ABOUT = Pattern.compile("^[%<>≤≥×]|\\?$|%\\s*\\p{L}");

    private static final Pattern COVERAGE = Pattern.compile("[,;(\\[]?\\s*\\bk\\s*=\\s*(\\d+(?:[.,]\\d+)?)\\s*[)\\]]?");
    /** A level of confidence, which is no unit, and the mark of a footnote. */
    private static final Pattern ASIDE =
            Pattern.compile("(?i)[,;]?\\s*(\\bp\\s*=\\s*)?(?<![\\d.,])(95([.,]\\d+)?|99)\\s*%"
                    + "(\\s*(CI|CL|confidence( level)?))?|\\^\\w\\b\\)?|(?<!⁻)[¹²³⁴†‡*]+\\)?$");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[（]([^\\[（]*)[)\\]）]?");
    private static final Pattern UNIT_START = Pattern.compile("(?:[\\s,_]+(?:in |en )?)|(?=%)");

    /** Splits a header into its name and what it says of units and coverage. */
    public static ColumnHeader of(String text) {
        Matcher coverage = COVERAGE.matcher(ASIDE.matcher(text)
                .replaceAll("")
                .replaceAll("[(\\[][,;\\s]*[)\\]]", "")
                .replaceAll("([(\\[])[,;\\s]+", "$1"));
        String k = coverage.find() ? coverage.group(1).replace(',', '.') : "";
        String rest = coverage.replaceAll("")
                .replaceAll("\\s+", " ")
                .replace('（', '(')
                .replace('）', ')')
                .replaceFirst("(\\([^()]*)$", "$1)")
                .strip();
        for (int start = 1; start < rest.length(); start++) {
            String unit = endingFrom(rest, start);
            if (!unit.isEmpty() && UnitWithBasis.find(unit).isPresent()) {
                return of(text, rest.substring(0, start).strip(), unit.replaceFirst("^[(\\[](.*)[)\\]]$", "$1"), k);
            }
        }
        return of(text, rest, rest.startsWith("%") ? "%" : "", k);
    }

    /**
     * Tells whether this is a share or a flag, as {@code % MRL} and {@code >MRL} are, rather than the thing that it
     * names.
     */
    public boolean isAboutSomething() {
        return ABOUT.matcher(name).find();
    }

    private static ColumnHeader of(String text, String name, String unit, String k) {
        return new ColumnHeader(
                text,
                name,
                name.matches("±|\\+/?-") ? "u" : Names.wordKey(name),
                unit,
                k,
                Names.wordKey(name.replaceAll("[(\\[].*", "")));
    }

    /** Returns the end of a header if it is set off like a unit, by brackets or a gap; else empty. */
    private static String endingFrom(String header, int start) {
        Matcher bracket = BRACKETS.matcher(header).region(start, header.length());
        if (bracket.matches()) {
            return bracket.group(1).replaceFirst("[)\\]]$", "").strip();
        }
        Matcher gap = UNIT_START.matcher(header).region(start, header.length());
        return gap.lookingAt() ? header.substring(gap.end()).replace('_', '/') : "";
    }
}
