package org.limen.engine.export;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.export.Country;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.GoodsMarks;
import org.limen.domain.results.Detail;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.SubmittedGroup;
import org.limen.domain.results.SubmittedRow;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.Vocabulary;
import org.limen.engine.grouping.RowGroups;
import org.limen.facts.export.LaboratoryReport;
import org.limen.facts.export.ReportedSample;
import org.limen.input.cells.CellKind;
import org.limen.input.columns.TextSigns;
import org.limen.input.files.Source;
import org.limen.input.header.KnownNames;
import org.limen.input.loading.InputFiles;
import org.limen.input.results.ResultTable;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;

/** Reads one report of a declared consignment, and sets what it says of itself beside the declaration. */
final class ReportReader {
    /** One session of the rules sees all of a consignment's rows. */
    private static final int MOST_ROWS = 20_000;

    private final SentReport sent;
    private final Declaration declaration;
    private final NameMatcher names;
    private final ResultTable table;
    private final List<SubmittedRow> rows = new ArrayList<>();
    private final List<SubmittedGroup> groupsRead = new ArrayList<>();

    ReportReader(SentReport sent, Declaration declaration, KnownNames known, Vocabulary vocabulary) {
        this.sent = sent;
        this.declaration = declaration;
        this.names = new NameMatcher(vocabulary, sent.reading().names(), declaration.commodity());
        Map<String, Source> files = sent.files();
        this.table = new InputFiles(
                        name -> files.getOrDefault(name, sent.file()),
                        sent.reading().options())
                .results(sent.file().name(), sent.reading().sheet(), known);
    }

    ReadReport read() {
        try {
            RowGroups.attempt(table, groups -> {
                rows.clear();
                groupsRead.clear();
                groups.forEach(group -> add(group.read()));
                return rows;
            });
        } catch (IOException e) {
            throw ProblemException.of(table.file(), e);
        }
        SubmittedGroup matched = SubmittedGroup.joined(groupsRead).map(names::matched);
        LaboratoryReport report = report();
        List<OpenPoint> points = Stream.concat(
                        new OpenPoints(sent, table, rows, declaration).all().stream(), names.points().stream())
                .toList();
        return new ReadReport(
                sent, matched, report, samples(matched.rows(), report.name()), points, names.used(), table.reading());
    }

    private void add(SubmittedGroup group) {
        rows.addAll(group.rows());
        groupsRead.add(group);
        require(rows.size() <= MOST_ROWS, "export.tooManyRows", MOST_ROWS);
    }

    private LaboratoryReport report() {
        List<Optional<LocalDate>> ages = new ArrayList<>();
        List<LocalDate> named = new ArrayList<>();
        rows.stream()
                .collect(Collectors.groupingBy(row -> row.identity().sample()))
                .values()
                .forEach(ofASample -> {
                    List<Optional<LocalDate>> reported =
                            cells(Detail.REPORT_DATE, ofASample).map(this::day).toList();
                    List<LocalDate> own = ofASample.stream()
                            .flatMap(row -> Stream.ofNullable(row instanceof LabResult read ? read.date() : null))
                            .toList();
                    named.addAll(own);
                    named.addAll(daysOfHandling(ofASample));
                    ages.addAll(reported);
                    if (reported.isEmpty()) {
                        ages.add(own.stream().min(Comparator.naturalOrder()).or(this::dayOfTheWhole));
                    }
                });
        List<LocalDate> days = ages.stream().flatMap(Optional::stream).sorted().toList();
        List<LocalDate> everyDay =
                Stream.concat(days.stream(), named.stream()).sorted().toList();
        String number = all(Detail.REPORT, rows);
        return new LaboratoryReport(
                number.isEmpty() ? Source.shortName(sent.file().name()) : number,
                number,
                all(Detail.LABORATORY, rows),
                all(Detail.ACCREDITATION, rows),
                days.size() == ages.size(),
                days.isEmpty() ? "" : days.get(0).toString(),
                everyDay.isEmpty() ? "" : everyDay.get(0).toString(),
                everyDay.isEmpty() ? "" : everyDay.get(everyDay.size() - 1).toString(),
                "");
    }

    /**
     * Returns the day of a sample that names none: the report's, which may stand on its first row only, or the one
     * given.
     */
    private Optional<LocalDate> dayOfTheWhole() {
        return cells(Detail.REPORT_DATE, rows)
                .map(this::day)
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder())
                .or(() -> Optional.of(sent.reading().date())
                        .filter(day -> !day.isEmpty())
                        .map(LocalDate::parse));
    }

    /** Returns the days on which a sample was taken or received, in whichever columns they stand. */
    private List<LocalDate> daysOfHandling(List<SubmittedRow> ofASample) {
        return ofASample.stream()
                .flatMap(row -> row.identity().columns().entrySet().stream())
                .distinct()
                .filter(cell -> CellKind.of(cell.getValue()) == CellKind.DATE
                        && Stream.of("sampling", "receipt").anyMatch(new TextSigns(cell.getKey())::has))
                .flatMap(cell -> day(cell.getValue()).stream())
                .toList();
    }

    private Optional<LocalDate> day(String cell) {
        try {
            return Optional.of(table.mapped().date(cell));
        } catch (BadValueException noDateOrTwo) {
            return Optional.empty();
        }
    }

    private List<ReportedSample> samples(List<SubmittedRow> matched, String report) {
        Map<List<String>, List<SubmittedRow>> bySample = matched.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(
                                row.identity().sample().name(),
                                Objects.toString(row.identity().lot(), "")),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<ReportedSample> samples = new ArrayList<>();
        bySample.forEach((key, its) -> {
            List<Food> others = its.stream()
                    .flatMap(row -> Stream.ofNullable(row instanceof LabResult read ? read.commodity() : null))
                    .filter(food -> !names.isTheDeclaredFood(food))
                    .toList();
            String food = others.isEmpty()
                    ? its.stream()
                            .map(row -> row.identity().commodity())
                            .filter(name -> !name.isEmpty())
                            .findFirst()
                            .orElse("")
                    : others.get(0).name();
            String lot = key.get(1);
            samples.add(new ReportedSample(
                    report,
                    key.get(0),
                    food,
                    !others.isEmpty() || food.isEmpty(),
                    lot,
                    !lot.isEmpty() && !GoodsMarks.areOneLot(lot, declaration.lot()),
                    all(Detail.ORIGIN, its),
                    cells(Detail.ORIGIN, its)
                            .map(Country::find)
                            .flatMap(Optional::stream)
                            .anyMatch(origin -> !origin.equals(declaration.origin()))));
        });
        return samples;
    }

    private static String all(Detail detail, List<SubmittedRow> rows) {
        return cells(detail, rows).collect(joining("; "));
    }

    private static Stream<String> cells(Detail detail, List<SubmittedRow> rows) {
        return rows.stream()
                .flatMap(row -> detail.in(row.identity().columns()).stream())
                .distinct();
    }
}
