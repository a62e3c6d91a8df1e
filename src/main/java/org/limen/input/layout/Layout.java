package org.limen.input.layout;

import static org.limen.problem.BadValueException.require;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.input.cells.DateParser.DateOrder;
import org.limen.input.cells.NumberParser.DecimalMark;
import org.limen.input.cells.UnitWithBasis;
import org.limen.input.columns.TableKind;
import org.limen.input.files.YamlNode;

/**
 * How one sender's tables are read.
 *
 * @param file where it comes from, or empty
 * @param table the kind of table that it is for
 * @param shape the shape that the table must have, or empty for any
 * @param sheet the workbook's sheet, or empty
 * @param readOptions what the user would otherwise say with options
 * @param others the headers of the remaining columns, if a table with any further one is to be refused
 * @param codes for each field, what the sender's own codes and marks mean
 */
public record Layout(
        String file,
        String table,
        String shape,
        String sheet,
        ReadOptions readOptions,
        @Nullable List<String> others,
        Map<String, Map<String, String>> codes,
        LayoutRules rules) {

    /** No layout. */
    public static final Layout NONE = new Layout("", "", "", "", ReadOptions.NONE, null, Map.of(), LayoutRules.NONE);

    private static final List<String> KEYS = List.of(
            "table",
            "shape",
            "sheet",
            "columns",
            "ignore",
            "others",
            "unit",
            "decimalMark",
            "dateOrder",
            "encoding",
            "wide",
            "codes");

    /** Reads a layout, and refuses any key that it does not know. */
    public static Layout read(String file, YamlNode node) {
        node.only(Stream.of(KEYS, LayoutRules.KEYS, LimitConventions.KEYS)
                .flatMap(List::stream)
                .toList());
        String table = node.as("table", name -> {
                    require(
                            TableKind.names().contains(name),
                            "layout.unknownKind",
                            name,
                            Names.choices(name, TableKind.names()));
                    return name;
                })
                .orElse(TableKind.RESULTS.name());
        ReadOptions readOptions = new ReadOptions(
                node.find("columns").map(Layout::texts).orElse(Map.of()),
                node.texts("ignore"),
                checked(node, "unit", UnitWithBasis::parse),
                null,
                checked(node, "decimalMark", DecimalMark::named),
                checked(node, "dateOrder", DateOrder::named),
                checked(node, "encoding", TableOptions::charset),
                node.yes("wide"),
                List.of());
        Map<String, Map<String, String>> codes = new TreeMap<>();
        node.find("codes")
                .ifPresent(fields -> fields.fields().forEach((field, meanings) -> codes.put(field, texts(meanings))));
        return new Layout(
                file,
                table,
                node.text("shape", ""),
                node.text("sheet", ""),
                readOptions,
                node.find("others").isPresent() ? node.texts("others") : null,
                codes,
                LayoutRules.read(node));
    }

    /** Returns the keys and values of its file, without those that say nothing. */
    public Map<String, Object> entries() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        all.put("table", table);
        all.put("shape", shape);
        all.put("sheet", sheet);
        all.put("columns", readOptions.columns());
        all.put("ignore", readOptions.ignored());
        all.put("unit", readOptions.unit());
        all.put("decimalMark", readOptions.decimalMark());
        all.put("dateOrder", readOptions.dateOrder());
        all.put("encoding", readOptions.encoding());
        all.put("wide", readOptions.wide());
        all.put("codes", codes);
        Map<String, Object> entries = new LinkedHashMap<>();
        all.forEach((key, value) -> {
            if (value != null && !List.of("", false, Map.of(), List.of()).contains(value)) {
                entries.put(key, value);
            }
        });
        if (others != null) {
            entries.put("others", others);
        }
        return entries;
    }

    private static @Nullable String checked(YamlNode node, String key, Consumer<String> parser) {
        return node.as(key, text -> {
                    parser.accept(text);
                    return text;
                })
                .orElse(null);
    }

    static Map<String, String> texts(YamlNode map) {
        Map<String, String> texts = new TreeMap<>();
        map.fields().forEach((key, value) -> texts.put(key, value.text()));
        return texts;
    }
}
