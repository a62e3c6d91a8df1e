package org.limen.load.table;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A kind of table.
 *
 * @param fields the fields that it may have; where a header could mean two, the earlier gets it
 * @param required for each thing that it must have, the fields of which one will do
 * @param mappable whether {@code --column} applies to it
 */
public record TableKind(List<Field> fields, List<List<Field>> required, boolean mappable) {

    public static final TableKind RESULTS = new TableKind(
            List.copyOf(EnumSet.range(Field.SAMPLE, Field.PART_OF_SUM)),
            List.of(List.of(Field.SAMPLE), List.of(Field.ANALYTE, Field.ANALYTE_CODE), List.of(Field.RESULT)),
            true);

    public static final TableKind LIMITS = new TableKind(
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
                    Field.BASIS_MARK,
                    Field.BASIS_NOTE,
                    Field.PARENT),
            List.of(List.of(Field.ANALYTE, Field.ANALYTE_CODE), List.of(Field.LIMIT, Field.LOWER_LIMIT)),
            false);

    public static final TableKind GROUPS = new TableKind(
            List.of(Field.PARENT, Field.COMMODITY, Field.COMMODITY_CODE, Field.ALIASES),
            List.of(List.of(Field.COMMODITY, Field.COMMODITY_CODE), List.of(Field.PARENT)),
            false);

    public static final TableKind DEFINITIONS = new TableKind(
            List.of(Field.DEFINITION, Field.COMPONENT, Field.FACTOR, Field.CORRELATION),
            List.of(List.of(Field.DEFINITION), List.of(Field.COMPONENT), List.of(Field.FACTOR)),
            false);

    /** Returns the kind of table that holds a method's data, which needs the given fields. */
    public static TableKind data(List<Field> needed) {
        return new TableKind(
                Stream.concat(
                                needed.stream(),
                                Stream.of(Field.ANALYTE, Field.COMMODITY, Field.DATE, Field.LEVEL, Field.UNIT))
                        .toList(),
                needed.stream().map(List::of).toList(),
                false);
    }
}
