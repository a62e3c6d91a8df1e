package org.limen.input.results.shape;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.input.columns.Field;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Table;
import org.limen.input.formats.TableFormats.FileForm;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;
import org.limen.input.rows.MappedTable;

/** A workbook with a sheet for each analyte, named after it or with its name as a title. */
final class SheetPerAnalyteShape implements TableShape {

    @Override
    public String name() {
        return "sheets";
    }

    @Override
    public Optional<HeadedTable> reshape(HeadedTable table, TableContext context) {
        List<HeadedTable> sheets =
                Stream.concat(Stream.of(table), table.otherSheets().stream()).toList();
        if (table.sheet().isEmpty()
                || !sheets.stream()
                        .allMatch(sheet -> context.map(sheet).missing().equals(List.of(Field.ANALYTE)))) {
            return Optional.empty();
        }
        // Sheets may as well be months or sites; those would not have the same samples.
        boolean named = sheets.stream()
                .anyMatch(sheet -> context.known().isAnAnalyte(sheet.sheet())
                        || (sheets.size() > 1 && titleOf(sheet, context).isPresent()));
        if (!isAskedFor(context)
                && !named
                && (sheets.size() < 2
                        || Collections.disjoint(samples(table, context), samples(sheets.get(1), context)))) {
            return Optional.empty();
        }

        Map<String, SourceColumn> union = new LinkedHashMap<>();
        sheets.forEach(sheet -> sheet.columns().forEach(column -> union.putIfAbsent(column.name(), column)));
        List<SourceColumn> columns = new ArrayList<>(union.values());
        List<Table> parts =
                sheets.stream().map(sheet -> rows(sheet, columns, context)).toList();
        List<SourceColumn> all = Stream.concat(columns.stream(), Stream.of(SourceColumn.made(Field.ANALYTE)))
                .toList();
        return Optional.of(
                new HeadedTable(FileForm.RESHAPED, "", List.of(), table.line(), all, Table.concat(parts), List.of()));
    }

    private static Table rows(HeadedTable sheet, List<SourceColumn> columns, TableContext context) {
        List<String> own = sheet.columns().stream().map(SourceColumn::name).toList();
        if (Set.copyOf(own).size() < own.size()) {
            throw context.refusal(sheet.line(), message("shapes.headerRepeatedInSheet", sheet.sheet()));
        }
        List<Integer> positions =
                columns.stream().map(column -> own.indexOf(column.name())).toList();
        String analyte = titleOf(sheet, context).orElse(sheet.sheet());
        context.passedOver().removeSheet(sheet.sheet());
        sheet.above().forEach(context.passedOver()::add);
        sheet.above().stream()
                .filter(row -> BlockPerAnalyteShape.namesAnAnalyte(row, context))
                .limit(1)
                .forEach(context.passedOver()::remove);
        Table data = new MappedTable(sheet, context).data();
        return reader -> data.read(row -> reader.test(row.select(positions).and(analyte)));
    }

    /** A sheet's name has at most 31 characters, so a title that names the analyte comes first. */
    private static Optional<String> titleOf(HeadedTable sheet, TableContext context) {
        return sheet.above().stream()
                .filter(row -> BlockPerAnalyteShape.namesAnAnalyte(row, context))
                .map(BlockPerAnalyteShape::analyteOf)
                .findFirst();
    }

    private static Set<String> samples(HeadedTable sheet, TableContext context) {
        MappedTable mapped = new MappedTable(sheet, context);
        return mapped.data().head(HeadedTable.OPENING_ROWS).stream()
                .map(row -> mapped.columns().text(row, Field.SAMPLE))
                .collect(Collectors.toSet());
    }
}
