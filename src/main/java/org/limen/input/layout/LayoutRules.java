package org.limen.input.layout;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.limen.domain.text.Names;
import org.limen.input.files.YamlNode;
import org.limen.input.formats.Row;
import org.limen.problem.BadValueException;

/**
 * What a layout says beyond its columns and their notation.
 *
 * @param title what the table is, or empty
 * @param recognise the headers by which its tables are known. The layout leaves any other table alone, and the columns
 *     that are not among these may be missing.
 * @param record the XML element that is a row, or empty
 * @param above for each field that stands above the header, the pattern whose group gives it
 * @param within for each field that is only a part of its cell, the pattern whose group gives it
 * @param settings what cells are taken to say, whatever they hold; a later setting overrides an earlier
 */
public record LayoutRules(
        String title,
        List<String> recognise,
        String record,
        Map<String, Pattern> above,
        Map<String, Pattern> within,
        List<Setting> settings,
        LimitConventions conventions) {

    /** No rules. */
    public static final LayoutRules NONE =
            new LayoutRules("", List.of(), "", Map.of(), Map.of(), List.of(), LimitConventions.NONE);

    static final List<String> KEYS = List.of("title", "recognise", "record", "above", "within", "set", "when");

    /**
     * Texts for some fields, in the rows that meet a condition.
     *
     * @param column the header of the column that is tested, or empty for every row
     * @param among whether its cell must be one of the values, or none of them
     */
    public record Setting(String column, List<String> values, boolean among, Map<String, String> texts) {
        public boolean holdsFor(String cell) {
            return column.isEmpty() || values.contains(Names.fold(cell)) == among;
        }
    }

    static LayoutRules read(YamlNode layout) {

        List<Setting> settings = new ArrayList<>();
        layout.find("set").ifPresent(texts -> settings.add(new Setting("", List.of(), true, Layout.texts(texts))));
        layout.list("when").forEach(rule -> settings.add(setting(rule.only("column", "is", "isNot", "set"))));
        return new LayoutRules(
                layout.text("title", ""),
                layout.texts("recognise"),
                layout.text("record", ""),
                patterns(layout, "above"),
                patterns(layout, "within"),
                settings,
                LimitConventions.read(layout));
    }

    /** Tells whether a row has all the headers by which the layout's tables are known. */
    public boolean recognises(Row header) {
        if (header.filled() < recognise.size()) {
            return false;
        }
        Set<String> keys = header.cells().stream().map(Names::key).collect(Collectors.toSet());
        return recognise.stream().map(Names::key).allMatch(keys::contains);
    }

    /** Tells whether a table may lack a column that the layout names. */
    public boolean mayLack(String header) {
        return !recognise.isEmpty() && !recognise.contains(header);
    }

    private static Setting setting(YamlNode rule) {
        boolean among = rule.find("is").isPresent();
        if (among == rule.find("isNot").isPresent()) {
            throw rule.problem(message("layout.ruleNeedsOneTest"));
        }
        return new Setting(
                rule.get("column").text(),
                rule.texts(among ? "is" : "isNot").stream().map(Names::fold).toList(),
                among,
                Layout.texts(rule.get("set")));
    }

    private static Map<String, Pattern> patterns(YamlNode layout, String key) {
        Map<String, Pattern> patterns = new LinkedHashMap<>();
        layout.find(key)
                .ifPresent(fields -> fields.fields()
                        .forEach((field, pattern) -> patterns.put(field, pattern.as(LayoutRules::pattern))));
        return patterns;
    }

    private static Pattern pattern(String text) {
        try {
            Pattern pattern = Pattern.compile(text);
            require(pattern.matcher("").groupCount() == 1, "layout.oneBracket");
            return pattern;
        } catch (PatternSyntaxException e) {
            throw new BadValueException(message("layout.notARegularExpression", e.getDescription()));
        }
    }
}
