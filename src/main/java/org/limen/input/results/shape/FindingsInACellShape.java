package org.limen.input.results.shape;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.quantity.Unit;
import org.limen.input.cells.CellWords;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.columns.SourceColumn;
import org.limen.input.columns.TextSigns;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;
import org.limen.input.rows.MappedTable;

/** A row for each sample, with its findings as text: {@code boscalid 0.2 (MRL = 1.5); captan 0.1 (MRL = 10)}. */
final class FindingsInACellShape implements TableShape {
    private static final Pattern BETWEEN = Pattern.compile("\\s*(?:[;；\\n]|,\\s+(?=\\p{L}{2})(?![^(]*\\)))\\s*");
    private static final Pattern FINDING = Pattern.compile("(?<name>[^\\n]{0,100}?\\p{L}[^\\n]{0,100}?)[\\s:=：]+"
            + "(?<result>[<>≤]?\\s*\\d[\\d.,]*(?:\\s*(?:±|\\+/-)\\s*[\\d.,]+\\s*%?)?"
            + "(?:\\s*(?:\\p{L}{1,3}/\\p{L}{1,2}|pp[mb]))?)\\s*(?:[(\\[](?<aside>[^()\\[\\]]*)[)\\]])?");
    private static final Pattern LABELLED = Pattern.compile("(?<label>[^\\d=:]*?)[\\s=:]*(?<figure>\\d.*)");
    private static final Pattern UNIT = Pattern.compile("\\p{L}{1,3}/\\p{L}{1,2}|pp[mb]");

    @Override
    public String name() {
        return "findings-in-a-cell";
    }

    @Override
    public Optional<HeadedTable> reshape(HeadedTable table, TableContext context) {
        ColumnMap map = context.map(table);
        List<Integer> held = Stream.of(Field.ANALYTE, Field.RESULT)
                .filter(map::has)
                .map(map::position)
                .toList();
        if (!map.has(Field.SAMPLE) || held.size() > 1) {
            return Optional.empty();
        }
        List<Integer> listing = (held.isEmpty() ? map.unread() : held)
                .stream()
                        .filter(i -> i >= 0 && listsFindings(table.columns().get(i), context))
                        .toList();
        // Columns of figures beside it may be analytes, whose results would be lost.
        boolean mayBeWide = map.unread().stream()
                .map(table.columns()::get)
                .anyMatch(column -> column.fits(Field.RESULT)
                        && !column.isACounter()
                        && !new HeaderSigns(column.header()).isHarmless());
        return listing.size() == 1 && !mayBeWide
                ? Optional.of(lengthen(new MappedTable(table, context), listing.get(0)))
                : Optional.empty();
    }

    /** "Box 12" is no finding, so the header, a limit, a unit or a known name must show that they are. */
    private boolean listsFindings(SourceColumn column, TableContext context) {
        List<String> cells =
                column.filledCells().stream().filter(cell -> !saysNone(cell)).toList();
        List<Matcher> findings = cells.stream()
                .map(cell -> FINDING.matcher(BETWEEN.split(cell, 2)[0]))
                .filter(Matcher::matches)
                .toList();
        HeaderSigns header = new HeaderSigns(column.header());
        return !findings.isEmpty()
                && 2 * findings.size() >= cells.size()
                && (isAskedFor(context)
                        || header.has("analyte")
                        || header.has("result")
                        || findings.stream().anyMatch(found -> context.known().isAnAnalyte(found.group("name"))));
    }

    private static boolean saysNone(String cell) {
        return !cell.matches("(?s).*\\d.*") && (CellWords.NOT_DETECTED.match(cell) || CellWords.NONE_FOUND.match(cell));
    }

    private static HeadedTable lengthen(MappedTable original, int position) {
        HeadedTable table = original.source();
        SourceColumn source = table.columns().get(position);
        List<Integer> kept = IntStream.range(0, table.columns().size())
                .filter(i -> i != position)
                .boxed()
                .toList();
        String unit = UNIT.matcher(source.text())
                .results()
                .map(MatchResult::group)
                .filter(text -> Unit.find(text).isPresent())
                .findFirst()
                .orElse("");
        List<SourceColumn> columns =
                new ArrayList<>(kept.stream().map(table.columns()::get).toList());
        columns.add(SourceColumn.made(Field.ANALYTE));
        columns.add(new SourceColumn(ColumnHeader.of((Field.RESULT + " " + unit).strip()), -1, Field.RESULT, false));
        columns.add(SourceColumn.made(Field.LIMIT));
        columns.add(SourceColumn.made(Field.FROM_COLUMN));
        original.context().consume(source, "findings");
        return table.reshaped(columns, reader -> {
            List<Row> above = new ArrayList<>(1);
            original.data().read(row -> {
                // A sample's further findings may stand alone on the rows below it.
                boolean continues = !above.isEmpty() && row.select(kept).filled() == 0;
                Row common = continues ? new Row(row.line(), above.get(0).cells()) : row.select(kept);
                above.clear();
                above.add(common);
                return Stream.of(BETWEEN.split(row.cell(position)))
                        .allMatch(text -> reader.test(original.derived(
                                row,
                                common.and(new Row(row.line(), cellsOf(text, source)))
                                        .and(source.text()))));
            });
        });
    }

    /**
     * Returns the analyte, the result and the limit. A text that is no finding becomes a result that cannot be read.
     */
    private static List<String> cellsOf(String text, SourceColumn source) {
        Matcher found = FINDING.matcher(text);
        if (!found.matches()) {
            return List.of(source.name(), saysNone(text) ? "ND" : text, "");
        }
        String aside = requireNonNullElse(found.group("aside"), "").strip();
        Matcher labelled = LABELLED.matcher(aside);
        boolean isALimit = labelled.matches()
                && new TextSigns(labelled.group("label").isEmpty() ? source.text() : labelled.group("label"))
                        .has("limit");
        if (!isALimit && !aside.isEmpty() && !CellWords.NO_LIMIT.match(aside)) {
            return List.of(found.group("name"), text, "");
        }
        return List.of(found.group("name"), found.group("result"), isALimit ? labelled.group("figure") : aside);
    }
}
