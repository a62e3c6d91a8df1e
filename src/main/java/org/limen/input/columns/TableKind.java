package org.limen.input.columns;

import static org.limen.problem.Message.message;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.problem.BadValueException;

/**
 * A kind of table.
 *
 * @param name what a layout calls it
 * @param fields the fields that it may have; where a header could mean two, the earlier gets it
 * @param required for each thing that it must have, the fields of which one will do
 */
public record TableKind(String name, List<Field> fields, List<List<Field>> required) {

    public static final TableKind RESULTS = new TableKind(
            "results",
            Stream.concat(EnumSet.range(Field.SAMPLE, Field.PART_OF_SUM).stream(), Stream.of(Field.STATUS))
                    .toList(),
            List.of(List.of(Field.SAMPLE), List.of(Field.ANALYTE, Field.ANALYTE_CODE), List.of(Field.RESULT)));

    public static final TableKind LIMITS = new TableKind(
            "limits",
            List.of(
                    Field.ANALYTE,
                    Field.ANALYTE_CODE,
                    Field.COMMODITY,
                    Field.COMMODITY_CODE,
                    Field.LIMIT,
                    Field.LOWER_LIMIT,
                    Field.UNIT,
                    Field.LIMIT_UNIT,
                    Field.VALID_FROM,
                    Field.VALID_TO,
                    Field.SOURCE,
                    Field.FOOTNOTE,
                    Field.ALIASES,
                    Field.COMMODITY_ALIASES,
                    Field.MARK,
                    Field.BASIS,
                    Field.LIMIT_BASIS,
                    Field.BASIS_MARK,
                    Field.BASIS_NOTE,
                    Field.PARENT,
                    Field.CAS,
                    Field.UNSETTLED,
                    Field.HEADING,
                    Field.NO_ENTRY,
                    Field.STATUS,
                    Field.PUBLISHED,
                    Field.ROW_COUNT),
            List.of(List.of(Field.ANALYTE, Field.ANALYTE_CODE), List.of(Field.LIMIT, Field.LOWER_LIMIT)));

    public static final TableKind GROUPS = new TableKind(
            "groups",
            List.of(Field.PARENT, Field.COMMODITY, Field.COMMODITY_CODE, Field.ALIASES, Field.MEMBERS, Field.ROW_COUNT),
            List.of(List.of(Field.COMMODITY, Field.COMMODITY_CODE, Field.MEMBERS), List.of(Field.PARENT)));

    public static final TableKind NAMES = new TableKind(
            "names",
            List.of(
                    Field.KIND,
                    Field.NAME,
                    Field.ANALYTE,
                    Field.COMMODITY,
                    Field.SAME_AS,
                    Field.ALIASES,
                    Field.CAS,
                    Field.CODE,
                    Field.ANALYTE_CODE,
                    Field.COMMODITY_CODE,
                    Field.EU_CODE,
                    Field.CODEX_CODE,
                    Field.CODEX_GROUP,
                    Field.KIND_OF,
                    Field.MADE_FROM,
                    Field.VARIETIES),
            List.of(List.of(Field.NAME, Field.ANALYTE, Field.COMMODITY)));

    public static final TableKind DEFINITIONS = new TableKind(
            "definitions",
            List.of(Field.DEFINITION, Field.COMPONENT, Field.FACTOR, Field.CORRELATION),
            List.of(List.of(Field.DEFINITION), List.of(Field.COMPONENT), List.of(Field.FACTOR)));

    /** Only the vocabulary has a table of this kind or of the next. */
    public static final TableKind NATIONAL_GROUPS = new TableKind(
            "national-groups",
            List.of(Field.LAW, Field.NAME, Field.ALIASES, Field.MEMBERS),
            List.of(List.of(Field.LAW), List.of(Field.NAME)));

    public static final TableKind COMMON_SUMS = new TableKind(
            "sums",
            List.of(Field.LAW, Field.DEFINITION, Field.COMPONENT, Field.FACTOR, Field.COMPLETE),
            DEFINITIONS.required);

    public static final TableKind REQUIRED_TESTS = new TableKind(
            "required-tests", List.of(Field.ORIGIN, Field.COMMODITY, Field.ANALYTE), List.of(List.of(Field.ANALYTE)));

    /** Returns the kind of table that holds a method's data, which needs the given fields. */
    public static TableKind data(List<Field> needed) {
        return new TableKind(
                "quality-control",
                Stream.concat(
                                needed.stream(),
                                Stream.of(
                                        Field.ANALYTE,
                                        Field.COMMODITY,
                                        Field.DATE,
                                        Field.LEVEL,
                                        Field.UNIT,
                                        Field.DAY,
                                        Field.TARGET))
                        .distinct()
                        .toList(),
                needed.stream().map(List::of).toList());
    }

    /** Returns the names of all kinds. */
    public static List<String> names() {
        return Stream.of(RESULTS, LIMITS, GROUPS, NAMES, DEFINITIONS, REQUIRED_TESTS, data(List.of()))
                .map(TableKind::name)
                .toList();
    }

    /** Tells whether this is the table of results, the only one that {@code --column} and {@code --unit} are about. */
    public boolean isResults() {
        return name.equals(RESULTS.name);
    }

    /** Returns the field of a name, or says which there are. */
    public Field field(String text) {
        return fields.stream()
                .filter(field -> Names.key(field.name()).equals(Names.key(text)))
                .findFirst()
                .orElseThrow(() -> new BadValueException(message(
                        "header.unknownField",
                        text,
                        Names.choices(text, fields.stream().map(Field::toString).toList()))));
    }
}
