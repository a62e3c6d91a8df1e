package org.limen.load.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.io.cells.UnitWithBasis;
import org.limen.io.files.Source;
import org.limen.io.table.Row;
import org.limen.io.table.Table;
import org.limen.io.table.TableFormats;
import org.limen.load.results.shape.Ssd2Shape;
import org.limen.load.results.shape.TableShape;
import org.limen.load.table.Field;
import org.limen.load.table.HeaderSearch;
import org.limen.load.table.MappedTable;
import org.limen.load.table.ReadOptions;
import org.limen.load.table.RowCells;
import org.limen.load.table.TableKind;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.results.LotId;
import org.limen.results.RowIdentity;
import org.limen.results.SampleId;
import org.limen.results.SubmittedRow;

/** A file of results: its rows as they stream by, and the meaning of each. Safe for use by several threads. */
public final class ResultTable {

    private final MappedTable table;
    private final @Nullable UnitWithBasis fallback;
    private final Map<String, Integer> carried = new LinkedHashMap<>();
    private final boolean ssd2;

    ResultTable(MappedTable table, ReadOptions options, boolean ssd2) {
        this.table = table;
        this.fallback = options.unit() == null ? null : UnitWithBasis.parse(options.unit());
        this.ssd2 = ssd2;
        List<Row> opening = table.data().head(MappedTable.OPENING_ROWS);
        if (opening.isEmpty()) {
            throw new ProblemException(
                    table.file(), 0, "there are no results below the header; check that it is the right file");
        }
        for (int position : table.columns().others()) {
            String header = table.columns().headers().get(position).text();
            if (!header.isEmpty()
                    || opening.stream().anyMatch(row -> !row.cell(position).isEmpty())) {
                carried.put(
                        header.isEmpty() || carried.containsKey(header)
                                ? (header + " (column " + (position + 1) + ")").strip()
                                : header,
                        position);
            }
        }
    }

    /** Takes rows that are given as texts by header, numbered from 1. */
    public static ResultTable of(String name, List<Map<String, String>> records, ReadOptions options) {
        List<String> headers = records.stream()
                .flatMap(record -> record.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<Row> rows = new ArrayList<>(List.of(new Row(0, headers)));
        for (Map<String, String> record : records) {
            rows.add(new Row(
                    rows.size(),
                    headers.stream()
                            .map(header -> record.getOrDefault(header, ""))
                            .toList()));
        }
        return open(
                Source.of(name, new byte[0]),
                "",
                List.of(new TableFormats.Candidate(TableFormats.FileForm.JSON, "", "", Table.of(rows))),
                options);
    }

    public static ResultTable open(
            Source source, String sheetName, List<TableFormats.Candidate> candidates, ReadOptions options) {
        HeaderSearch search = new HeaderSearch(source, TableKind.RESULTS, options);
        HeaderSearch.HeaderGuess guess = search.best(sheetName, candidates);
        for (TableShape shape : TableShape.all()) {
            Optional<MappedTable> read = shape.read(search, guess, options);
            if (read.isPresent()) {
                guess.tellEncoding(read.get());
                return new ResultTable(read.get(), options, shape instanceof Ssd2Shape);
            }
        }
        throw new IllegalStateException("the last shape takes any table");
    }

    /** Returns the names of the columns that Limen reads. */
    public static List<String> fields() {
        return TableKind.RESULTS.fields().stream().map(Field::toString).toList();
    }

    /** Returns the file's name. */
    public String file() {
        return table.file();
    }

    /** Returns the rows, not yet interpreted. */
    public Table rows() {
        return table.data();
    }

    /** Returns a row's sample, or empty. */
    public String sample(Row row) {
        return name(row, Field.SAMPLE);
    }

    /** Returns a row's lot, or empty. */
    public String lot(Row row) {
        String lot = name(row, Field.LOT);
        return lot.isEmpty() || RowCells.isNothing(lot) ? "" : lot;
    }

    /** Tells whether a row leaves its lot blank, as against naming one or saying with a dash that there is none. */
    public boolean leavesLotBlank(Row row) {
        return name(row, Field.LOT).isEmpty();
    }

    /** A no-break space looks like a space, and must not split a sample in two. */
    private String name(Row row, Field field) {
        return row.cell(table.columns().position(field)).replace('\u00A0', ' ');
    }

    /** Tells whether there is a lot column. */
    public boolean hasLots() {
        return table.columns().has(Field.LOT);
    }

    /** Tells whether there is a limit column. */
    public boolean hasLimits() {
        return table.columns().has(Field.LIMIT);
    }

    /** Tells whether the rows are EFSA's SSD2 records, all of whose elements are then carried through. */
    public boolean isSsd2() {
        return ssd2;
    }

    /** Tells whether the file is XML. */
    public boolean isXml() {
        return table.format() == TableFormats.FileForm.XML;
    }

    /** Returns the headers of the columns that are carried through. */
    public List<String> carried() {
        return List.copyOf(carried.keySet());
    }

    /** Returns what was passed over so far, for the user to hear. */
    public List<Problem> notices() {
        return table.notices();
    }

    /**
     * Interprets a row.
     *
     * @param lot the lot that the row counts for, which it may leave to another row of its sample
     * @param sample the sample that the row counts for, which for a row without one is that of the row above
     * @param lotInDoubt whether the sample's name occurs in several lots, and also on a row without one
     */
    public SubmittedRow read(Row row, @Nullable LotId lot, String sample, boolean lotInDoubt) {
        RowCells cells = new RowCells(table, row);
        Map<String, String> columns = carried.isEmpty() ? Map.of() : new LinkedHashMap<>();
        carried.forEach((header, position) -> columns.put(header, row.cell(position)));
        if (sample(row).isEmpty()) {
            cells.problem(
                    Field.SAMPLE,
                    "the sample is blank; name it on every row"
                            + (sample.isEmpty()
                                    ? ""
                                    : " (until then the row counts against " + sample + ", above it)"));
        }
        if (lotInDoubt) {
            cells.problem(
                    Field.LOT,
                    "several lots have a sample " + Problem.quote(sample)
                            + ", and one of its rows names none; name the lot on every row");
        }
        return new ResultRowReader(cells, fallback)
                .read(new RowIdentity(
                        row.line(),
                        lot,
                        new SampleId(sample),
                        cells.text(Field.ANALYTE, Field.ANALYTE_CODE),
                        cells.text(Field.COMMODITY, Field.COMMODITY_CODE),
                        cells.text(Field.QUALIFIER).replace("=", "") + cells.text(Field.RESULT),
                        columns));
    }
}
