package org.limen.input.results.shape;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.input.cells.CellKind;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderNames;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;

/**
 * A report on one sample, with its details above the table as in {@code Sample ID: H-77}; or several, one after
 * another.
 */
final class OneSampleReportShape implements TableShape {
    private static final Pattern LABELLED = Pattern.compile("(?s)(\\p{L}[^:：]{0,40})[:：]\\s*(.*)");

    @Override
    public String name() {
        return "report";
    }

    @Override
    public Optional<HeadedTable> reshape(HeadedTable table, TableContext context) {
        ColumnMap map = context.map(table);
        String given = context.options().sample();
        if (map.isSureOf(Field.SAMPLE)) {
            if (given != null) {
                throw context.refusal(table.line(), message("shapes.samplesNamed"));
            }
            return Optional.empty();
        }
        Map<String, String> details = new LinkedHashMap<>();
        table.above().forEach(row -> details.putAll(details(row, context)));
        // The first sample may be named below the header, as the others are.
        table.rows().head(2).stream()
                .filter(row -> row.filled() > 0 && row.filled() <= 2)
                .limit(1)
                .map(row -> details(row, context))
                .filter(found -> found.keySet().stream()
                        .anyMatch(label -> HeaderNames.isSure(ColumnHeader.of(label), Field.SAMPLE)))
                .forEach(found -> found.forEach(details::putIfAbsent));
        // The table's own columns outweigh a detail, as "Result: pass" would otherwise be taken for the result.
        details.keySet()
                .removeIf(label -> context.fieldOf(label)
                                .filter(field -> (map.has(field) && field != Field.SAMPLE)
                                        || field == Field.RESULT
                                        || field == Field.ANALYTE)
                                .isPresent()
                        || Names.key(label).equals("name"));
        List<SourceColumn> added = new ArrayList<>(details.keySet().stream()
                .map(label -> SourceColumn.of(label, 0).holding(List.of(requireNonNull(details.get(label)))))
                .toList());
        if (given == null && !context.map(added).has(Field.SAMPLE)) {
            return Optional.empty();
        }
        table.above().stream().filter(row -> saysOnly(row, details)).forEach(context.passedOver()::remove);
        if (given != null) {
            added.add(SourceColumn.made(Field.SAMPLE));
        }
        return Optional.of(
                RunningValues.addTo(table, added, () -> new ReportDetails(table, details, context), context));
    }

    /** Returns the labels of a row with their values: each after a colon, or in the next filled cell. */
    static Map<String, String> details(Row row, TableContext context) {
        Map<String, String> details = new LinkedHashMap<>();
        List<String> cells = row.filledCells();
        for (int i = 0; i < cells.size(); i++) {
            Matcher labelled = LABELLED.matcher(cells.get(i));
            boolean hasColon = labelled.matches();
            if (hasColon && !labelled.group(2).isEmpty()) {
                details.put(labelled.group(1).strip(), labelled.group(2));
            } else if (hasColon || context.fieldOf(cells.get(i)).isPresent()) {
                String label = hasColon ? labelled.group(1).strip() : cells.get(i);
                boolean hasValue = i + 1 < cells.size() && !cells.get(i + 1).matches(".*[:：]");
                details.put(label, hasValue ? cells.get(++i) : "");
            }
        }
        return details;
    }

    /** Tells whether a row holds nothing but some of the given labels with their values. */
    private static boolean saysOnly(Row row, Map<String, String> details) {
        String rest = Names.key(String.join("", row.filledCells()));
        for (Map.Entry<String, String> detail : details.entrySet()) {
            rest = rest.replace(Names.key(detail.getKey() + detail.getValue()), "");
        }
        return rest.isEmpty();
    }

    /** The details in force. Those that name another sample start another report, which inherits nothing. */
    private static final class ReportDetails implements RunningValues {
        private final HeadedTable table;
        private final TableContext context;
        private final Map<String, String> current;
        private final Map<String, String> pending = new HashMap<>();

        ReportDetails(HeadedTable table, Map<String, String> first, TableContext context) {
            this.table = table;
            this.context = context;
            this.current = new LinkedHashMap<>(first);
        }

        @Override
        public boolean absorbs(Row row, @Nullable Row next) {
            if (table.isHeader(row)) {
                return false;
            }
            Map<String, String> found = isDetail(row) ? details(row, context) : Map.of();
            pending.putAll(found);
            boolean isTitle = row.filled() == 1
                    && next != null
                    && isDetail(next)
                    && CellKind.of(row.cell(0)) == CellKind.TEXT
                    && !context.known().isAnAnalyte(row.cell(0));
            if (!found.isEmpty() || isTitle) {
                Map<String, String> kept = new HashMap<>(found);
                kept.keySet().retainAll(current.keySet());
                if (!saysOnly(row, kept)) {
                    context.passedOver().add(row);
                }
                return true;
            }
            if (pending.keySet().stream()
                    .anyMatch(label -> context.fieldOf(label).equals(Optional.of(Field.SAMPLE)))) {
                if (context.options().sample() != null) {
                    throw context.refusal(row.line(), message("shapes.secondReport"));
                }
                current.replaceAll((label, value) -> "");
            }
            current.replaceAll((label, value) -> pending.getOrDefault(label, value));
            pending.clear();
            return false;
        }

        @Override
        public List<String> values() {
            return Stream.concat(
                            current.values().stream(),
                            Stream.ofNullable(context.options().sample()))
                    .toList();
        }

        /** Among the rows, a detail starts with a label that stood above the table, or with one for the sample. */
        private boolean isDetail(Row row) {
            String label = row.filledCells().get(0).replaceFirst("(?s)\\s*[:：].*", "");
            return current.containsKey(label) || context.fieldOf(label).equals(Optional.of(Field.SAMPLE));
        }
    }
}
