package org.limen.input.results.shape;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.text.WordLists;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.Field;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;
import org.limen.input.rows.MappedTable;
import org.limen.problem.BadValueException;

/**
 * EFSA's Standard Sample Description 2, as its Chemical Monitoring Reporting Guidance uses it. Each record keeps all
 * its elements, to be written back, and gains Limen's own fields. The codes are in {@code ssd2.txt}.
 */
public final class Ssd2Records {

    private static final WordLists CODES = new WordLists(Ssd2Records.class, "ssd2.txt");
    private static final String PREFIX = "SSD2 ";

    private static final Pattern READ = Pattern.compile("(?i)samp(Id|Id_A|AnId|MatText|MatCode.*|[YMD])"
            + "|anMat(Text|Code.*)|param(Text|Code.*|Type)|anMethRefId|CC(alpha|beta)"
            + "|res(Val|ValUncert(SD)?|ValRec(Corr)?|LO[DQ]|[LU]LWR|Unit|Type|QualValue)"
            + "|exprRes(Type|Perc.*)|(fat|moist)Perc|eval((Low|High)Limit|LimitType)");

    private final Row header;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<Field, Function<Row, String>> fields = new EnumMap<>(Field.class);
    private final Map<Field, String> names = new EnumMap<>(Field.class);

    Ssd2Records(Row header) {
        this.header = header;
        for (int i = 0; i < header.size(); i++) {
            positions.putIfAbsent(header.cell(i).toLowerCase(Locale.ROOT), i);
        }
        copy(Field.SAMPLE, "sampId", "sampId_A", "sampAnId");
        copy(Field.ANALYTE, "paramText");
        derive(Field.COMMODITY, "anMatText or sampMatText", this::matrixText);
        copy(Field.METHOD, "anMethRefId");
        copy(Field.UNCERTAINTY, "resValUncert", "resValUncertSD");
        derive(
                Field.UNCERTAINTY_UNIT,
                "resValUncertSD",
                row -> value(row, "resValUncert").isEmpty()
                                && !value(row, "resValUncertSD").isEmpty()
                        ? "SD"
                        : "");
        copy(Field.LOQ, "resLOQ");
        copy(Field.LOD, "resLOD");
        copy(Field.RECOVERY, "resValRec");
        copy(Field.RECOVERY_CORRECTED, "resValRecCorr");
        derive(
                Field.ANALYTE_CODE,
                "paramCode",
                row -> base(value(row, "paramCode", "paramCode.base.param", "paramCode.param")));
        derive(Field.COMMODITY_CODE, "anMatCode or sampMatCode", row -> matrixCode(row, "anMatCode", "sampMatCode"));
        derive(Field.DATE, "sampY, sampM, sampD", this::date);
        derive(Field.RESULT, "resVal", this::result);
        derive(Field.UNIT, "resUnit", row -> decode(value(row, "resUnit")));
        derive(Field.BASIS, "exprResType", row -> decode(value(row, "exprResType")));
        derive(Field.FAT, "fatPerc", row -> percentage(row, "fatPerc"));
        derive(Field.MOISTURE, "moistPerc", row -> percentage(row, "moistPerc"));
        derive(Field.PART_OF_SUM, "paramType", row -> value(row, "paramType").equals("P002A") ? "yes" : "");
        derive(Field.LIMIT, "evalLowLimit or evalHighLimit", this::limit);
        derive(
                Field.LOWER_LIMIT,
                "evalLowLimit, with evalHighLimit",
                row -> value(row, "evalHighLimit").isEmpty() || !limit(row).equals(value(row, "evalHighLimit"))
                        ? ""
                        : value(row, "evalLowLimit"));
    }

    HeadedTable extend(HeadedTable table, TableContext context) {
        List<SourceColumn> elements = table.columns().stream()
                .map(column -> new SourceColumn(column.header(), column.place(), null, true))
                .toList();
        elements.stream()
                .filter(column -> READ.matcher(column.text()).matches())
                .forEach(column -> context.consume(column, "an element of SSD2"));
        MappedTable original = new MappedTable(table.with(elements, table.rows()), context);
        List<SourceColumn> columns = new ArrayList<>(elements);
        names.forEach((field, name) -> columns.add(new SourceColumn(ColumnHeader.of(name), -1, field, false)));
        return table.reshaped(
                columns, reader -> original.data().read(row -> reader.test(original.derived(row, extend(row)))));
    }

    private Row extend(Row row) {
        List<String> cells = new ArrayList<>(header.size() + fields.size());
        for (int i = 0; i < header.size(); i++) {
            cells.add(row.cell(i));
        }
        fields.values().forEach(field -> cells.add(field.apply(row)));

        return new Row(row.line(), cells);
    }

    private void copy(Field field, String... elements) {
        derive(field, elements[0], row -> value(row, elements));
    }

    private void derive(Field field, String element, Function<Row, String> value) {
        fields.put(field, value);
        names.put(field, PREFIX + element);
    }

    /** Returns the first of some elements that is filled. EFSA's own downloads write N_A for an empty one. */
    private String value(Row row, String... elements) {
        for (String element : elements) {
            String text = row.cell(positions.getOrDefault(element.toLowerCase(Locale.ROOT), -1));
            if (!text.isEmpty() && !text.equals("N_A")) {
                return text;
            }
        }
        return "";
    }

    /** What was analysed decides, and the description of what was taken does not name another matrix. */
    private String matrixText(Row row) {
        boolean isAsTaken = matrixCode(row, "anMatCode", "sampMatCode").equals(matrixCode(row, "sampMatCode"));
        return isAsTaken ? value(row, "anMatText", "sampMatText") : value(row, "anMatText");
    }

    private String matrixCode(Row row, String... elements) {
        return base(value(
                row,
                Arrays.stream(elements)
                        .flatMap(name -> Stream.of(name, name + ".base.building", name + ".building"))
                        .toArray(String[]::new)));
    }

    /** A type of limit that is no maximum is put into words, which the reader of limits then refuses. */
    private String limit(Row row) {
        String level = value(row, "evalHighLimit", "evalLowLimit");
        return switch (value(row, "evalLimitType").toUpperCase(Locale.ROOT)) {
            // Presence, and the two levels that a method must reach for a substance which is not allowed.
            case "W012A", "W005A", "W015A" -> level.isEmpty() ? "ND" : "ND (" + level + ")";
            case "W010A" -> "a three-class limit (W010A)";
            case "W013A" -> value(row, "CCalpha").isEmpty() ? "a decision limit without CCalpha (W013A)" : level;
            default -> level;
        };
    }

    private String result(Row row) {
        String type = value(row, "resType").toUpperCase(Locale.ROOT);
        String measured = value(row, "resVal");
        String result = switch (type) {
            case "VAL", "" -> value(row, "resVal");
            case "LOQ" -> below(value(row, "resLOQ"));
            case "LOD" -> below(value(row, "resLOD", "resLOQ"));
            case "CCA" -> below(value(row, "CCalpha"));
            case "CCB" -> below(value(row, "CCbeta"));
            case "BWR" -> below(value(row, "resLLWR"));
            case "AWR" -> ">" + value(row, "resVal", "resULWR");
            case "BIN" ->
                value(row, "resQualValue").equalsIgnoreCase("NEG")
                        ? below(value(row, "resLOQ", "CCbeta", "resLOD"))
                        : "detected";
            default -> "resType " + type;
        };
        return result.startsWith("<") && exceeds(measured, result.substring(1))
                ? "resType " + type + " with resVal " + measured
                : result;
    }

    private static boolean exceeds(String value, String bound) {
        try {
            return !value.isEmpty()
                    && Decimals.parse(value.replace(',', '.')).compareTo(Decimals.parse(bound.replace(',', '.'))) > 0;
        } catch (BadValueException notNumbers) {
            return true;
        }
    }

    private static String below(String bound) {
        return bound.isEmpty() ? "<LOQ" : "<" + bound;
    }

    /** A record without its day or month counts from the first. */
    private String date(Row row) {
        String year = value(row, "sampY");
        if (year.isEmpty()) {
            return "";
        }
        return Stream.of(year, value(row, "sampM"), value(row, "sampD"))
                .map(part -> part.isEmpty() ? "1" : part)
                .collect(joining("-"));
    }

    private String percentage(Row row, String name) {
        return Arrays.stream(value(row, "exprResPerc").split("\\$"))
                .filter(part -> part.startsWith(name + "="))
                .map(part -> part.substring(name.length() + 1))
                .findFirst()
                .orElseGet(() -> value(row, "exprResPerc." + name, name));
    }

    /** Drops the facets from a code such as {@code A01DJ#F28.A07KG}. */
    private static String base(String code) {
        int facets = code.indexOf('#');
        return facets < 0 ? code : code.substring(0, facets);
    }

    /** Returns the code of a basis, if it has one. */
    public static Optional<String> codeOf(String basis) {
        return CODES.all().entrySet().stream()
                .filter(code -> code.getValue().contains(basis))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static String decode(String code) {
        return CODES.all().getOrDefault(code, List.of(code)).get(0);
    }
}
