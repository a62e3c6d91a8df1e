package org.limen.input.header;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.input.columns.Field;
import org.limen.input.columns.SourceColumn;
import org.limen.input.files.Source;
import org.limen.input.layout.Layout;
import org.limen.input.layout.LayoutRules;
import org.limen.input.layout.TableOptions;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** Refuses a table whose header cannot serve, with everything that is wrong with it at once. */
public final class HeaderCheck {
    private static final int MOST_HEADERS_LISTED = 60;

    private final HeadedTable table;
    private final TableContext context;
    private final TableOptions options;
    private final ColumnMap columns;
    private final List<Message> troubles = new ArrayList<>();

    private HeaderCheck(HeadedTable table, TableContext context) {
        this.table = table;
        this.context = context;
        this.options = context.options();
        this.columns = context.map(table);
    }

    /** Refuses a table of the given shape if its header cannot serve or does not fit its layout. */
    public static void require(HeadedTable table, String shape, TableContext context) {
        HeaderCheck check = new HeaderCheck(table, context);
        check.requireOneSheet();
        check.requireOneTableAcross();
        check.requireFields();
        check.requireItsLayout(shape);
        if (!check.troubles.isEmpty()) {
            context.passedOver()
                    .hiddenSheets()
                    .forEach(name -> check.troubles.add(message("header.hiddenSheet", name)));
            throw new ProblemException(check.troubles.stream()
                    .map(trouble -> Problem.at(context.file(), table.line(), trouble))
                    .toList());
        }
    }

    private void requireOneSheet() {
        if (!table.otherSheets().isEmpty()) {
            String sheets = Stream.concat(Stream.of(table), table.otherSheets().stream())
                    .map(HeadedTable::sheet)
                    .collect(joining(", "));
            troubles.add(message(
                    "header.severalSheets",
                    sheets,
                    options.kind().isResults()
                            ? "--sheet"
                            : "'" + Source.shortName(context.file()) + "#" + table.sheet() + "'"));
        }
    }

    /** Naming the columns of one half would lose the other, so that advice is not given. */
    private void requireOneTableAcross() {
        Predicate<Field> standsTwice =
                field -> IntStream.range(0, table.columns().size())
                        .filter(i -> !columns.isIgnored(i))
                        .mapToObj(table.columns()::get)
                        .filter(column -> column.field() == null
                                && context.fieldOf(column.text()).equals(Optional.of(field)))
                        .collect(Collectors.groupingBy(SourceColumn::text, Collectors.counting()))
                        .values()
                        .stream()
                        .anyMatch(count -> count > 1);
        if (standsTwice.test(Field.ANALYTE) && (standsTwice.test(Field.RESULT) || standsTwice.test(Field.LIMIT))) {
            throw context.refusal(table.line(), message("header.tablesSideBySide"));
        }
    }

    private void requireFields() {
        int before = troubles.size();
        boolean standard = table.columns().stream().anyMatch(SourceColumn::passive);
        options.named().forEach((field, name) -> {
            if (!columns.has(field) && !standard && !options.layout().rules().mayLack(name)) {
                boolean byLayout = !options.layout().file().isEmpty()
                        && options.layout().readOptions().columns().containsValue(name);
                troubles.add(message(
                        "header.namedColumnMissing",
                        byLayout ? misfit() : "",
                        name,
                        field,
                        byLayout ? anotherLayout() : options.howToName(field, "HEADER")));
            }
        });
        Optional<LayoutSuggestion> suggestion = Optional.of(columns)
                .filter(any -> options.kind().isResults() && !columns.missing().isEmpty())
                .map(map -> new LayoutSuggestion(map, context));
        for (Field field : columns.missing()) {
            if (!options.named().containsKey(field)) {
                troubles.add(message(
                        "header.fieldMissing",
                        field,
                        options.howToName(field, "HEADER"),
                        field == Field.SAMPLE
                                        && suggestion
                                                .filter(LayoutSuggestion::mayBeOfOneSample)
                                                .isPresent()
                                ? message("header.orNameTheSample")
                                : ""));
            }
        }
        if (!columns.missing().isEmpty() || troubles.size() > before) {
            troubles.add(message(
                    "header.headersFound",
                    table.columns().stream()
                            .filter(column ->
                                    column.place() > 0 && !column.text().isEmpty())
                            .limit(MOST_HEADERS_LISTED)
                            .map(column -> Problem.quote(column.text()))
                            .collect(joining(", "))));
        }
        suggestion.ifPresent(likeliest -> troubles.add(message("header.suggestedLayout", likeliest.layout())));
        options.layout().rules().settings().stream()
                .map(LayoutRules.Setting::column)
                .filter(name -> !name.isEmpty() && table.columns().stream().allMatch(column -> column.rank(name) < 0))
                .distinct()
                .forEach(name -> troubles.add(message("header.columnMissing", misfit(), name, anotherLayout())));
        columns.clashes()
                .forEach((field, rivals) -> troubles.add(message(
                        "header.rivalColumns",
                        rivals.stream()
                                .map(column -> Problem.quote(column.text()) + " (#" + column.place() + ")")
                                .collect(joining(" and ")),
                        field,
                        options.howToName(field, "#" + rivals.get(0).place()))));
    }

    private void requireItsLayout(String shape) {
        Layout layout = options.layout();
        if (!layout.shape().isEmpty() && !layout.shape().equals(shape)) {
            troubles.add(message("header.otherShape", misfit(), shape, layout.shape(), anotherLayout()));
        }
        List<String> others = layout.others();
        if (others == null) {
            return;
        }
        List<String> expected = Stream.of(
                        others, options.ignored(), options.named().values())
                .flatMap(Collection::stream)
                .flatMap(name -> Stream.concat(
                        Stream.of(name), Arrays.stream(name.split("\\+")).map(String::strip)))
                .toList();
        String added = table.columns().stream()
                .filter(column -> column.place() > 0
                        && column.field() == null
                        && !column.text().isEmpty()
                        && expected.stream().allMatch(name -> column.rank(name) < 0))
                .map(column -> Problem.quote(column.text()))
                .collect(joining(", "));
        if (!added.isEmpty()) {
            troubles.add(message("header.extraColumns", misfit(), added, anotherLayout()));
        }
    }

    private Message misfit() {
        return message("header.layoutMisfit", options.layout().file());
    }

    private static Message anotherLayout() {
        return message("header.correctTheLayout");
    }
}
