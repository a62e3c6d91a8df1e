package org.limen.app.studies;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.limen.decision.FileReading;
import org.limen.domain.limits.Basis;
import org.limen.domain.limits.Limit;
import org.limen.domain.limits.LimitEntry;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.LotId;
import org.limen.domain.results.ReportedLevel;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.results.SubmittedRow;
import org.limen.engine.job.Job;
import org.limen.engine.policy.Pack;
import org.limen.engine.run.JobLoader;
import org.limen.engine.run.NamesOfARun;
import org.limen.input.columns.TableKind;
import org.limen.input.files.Source;
import org.limen.input.layout.LayoutRules;
import org.limen.input.limits.LimitFileLoader;
import org.limen.input.limits.NamesLoader;
import org.limen.input.loading.InputFiles;
import org.limen.input.results.ResultTable;
import org.limen.input.rows.LayoutInUse;
import org.limen.input.rows.MappedTable;
import org.limen.input.rows.SupportingColumns;
import org.limen.output.report.json.Json;
import org.limen.output.report.text.TerminalText;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** Shows how a table would be read, without deciding anything, and writes its layout. */
public final class InspectionService {
    private static final int ROWS_SHOWN = 10;
    private static final int PROBLEMS_KEPT = 50;

    private final Function<String, Source> files;

    /** Takes its files from the given place. */
    public InspectionService(Function<String, Source> files) {
        this.files = files;
    }

    /**
     * Reads all of a job's results. Its other tables, and the packs, help to tell the columns apart.
     *
     * @throws ProblemException with all that is wrong, if the header cannot serve
     */
    public Inspection results(Job job, List<Pack> packs) {
        JobLoader loader = new JobLoader(files, job.readOptions());
        ResultTable table = loader.results(job, new NamesOfARun(List.of(loader.references(job)), () -> packs, job));
        RowsSeen seen = new RowsSeen();
        table.rows().read(row -> {
            SubmittedRow read = table.read(row, LotId.of(table.lot(row)), table.sample(row), false)
                    .row();
            return read instanceof LabResult result
                    ? seen.add(() -> understood(result), List.of())
                    : seen.add(() -> unread(read.identity()), ((SubmittedRow.Unreadable) read).problems());
        });
        return seen.inspection(table.mapped(), table.reading(), table.notices(), job.sheet());
    }

    /** Returns the headers of a job's results by their place, so that columns can be named when the file is refused. */
    public SortedMap<Integer, String> headers(Job job) {
        SortedMap<Integer, String> headers = new TreeMap<>();
        new InputFiles(files, job.readOptions())
                .headers(job.results(), job.sheet()).stream()
                        .filter(column -> column.place() > 0)
                        .forEach(column -> headers.putIfAbsent(column.place(), column.text()));
        return headers;
    }

    /** Reads all of a table of limits, groups or definitions. The job's {@code --column} options name its columns. */
    public Inspection other(Job job, TableKind kind) {
        InputFiles inputs = new InputFiles(files, job.readOptions()).withColumnsFor(kind, job.results());
        String name = job.sheet().isEmpty() ? job.results() : job.results() + "#" + job.sheet();
        InputFiles.OpenedTable opened = inputs.table(name, kind);
        MappedTable table = opened.table();
        RowsSeen seen = new RowsSeen();
        table.data()
                .read(row -> seen.add(
                        () -> {
                            Map<String, String> cells = new LinkedHashMap<>(Map.of("line", String.valueOf(row.line())));
                            kind.fields().stream()
                                    .filter(table.columns()::has)
                                    .forEach(field -> cells.put(
                                            field.toString(), table.columns().text(row, field)));
                            return cells;
                        },
                        List.of()));
        try {
            if (kind.equals(TableKind.LIMITS)) {
                new LimitFileLoader(table, opened.account())
                        .entries().stream()
                                .map(LimitEntry::fault)
                                .filter(Objects::nonNull)
                                .forEach(fault -> seen.addProblem(Problem.at("", 0, Message.verbatim(fault))));
            } else if (kind.equals(TableKind.NAMES)) {
                NamesLoader.load(table);
            } else {
                SupportingColumns.requireNoneInDoubt(table, opened.account());
            }
        } catch (ProblemException e) {
            e.problems().forEach(seen::addProblem);
        }
        return seen.inspection(table, opened.account().reading(), inputs.notices(), job.sheet());
    }

    /** Returns an inspection's layout as the text of its file. */
    public static String layoutFile(Inspection inspection) {
        Optional<String> shipped =
                Optional.ofNullable(inspection.reading().layout()).flatMap(InputFiles::shippedLayout);
        if (shipped.isPresent()) {
            return shipped.get();
        }
        require(inspection.layout().rules().equals(LayoutRules.NONE), "studies.handWrittenLayout");
        String doubts = inspection.reading().columns().stream()
                .filter(column -> column.role() == FileReading.ColumnRole.IN_DOUBT)
                .map(column -> "# " + TerminalText.safe(Problem.quote(column.name())) + " could be the " + column.as()
                        + ". Move it from others to columns or to ignore.\n")
                .collect(joining());
        return "# How this sender's tables are read. One with a column that is not listed here is refused.\n" + doubts
                + Json.yaml(inspection.layout().entries()).replaceFirst("^---\n", "");
    }

    private static Map<String, String> unread(RowIdentity row) {
        Map<String, String> cells = new LinkedHashMap<>(Map.of("line", String.valueOf(row.line())));
        cells.put("sample", row.sample().name());
        cells.put("analyte", row.analyte());
        cells.put("result", "cannot be read");
        return cells;
    }

    private static Map<String, String> understood(LabResult row) {
        ReportedLevel reported = row.level();
        Map<String, String> cells = new LinkedHashMap<>();
        BiConsumer<String, @Nullable Object> put =
                (field, value) -> Optional.ofNullable(value).ifPresent(given -> cells.put(field, given.toString()));
        put.accept("line", row.identity().line());
        put.accept("lot", row.identity().lot());
        put.accept("sample", row.identity().sample());
        put.accept("commodity", row.commodity());
        put.accept("analyte", row.analyte());
        put.accept(
                "result",
                reported.kind().qualifier() + (reported.value() == null ? "an unknown limit" : reported.quantity()));
        put.accept(
                "basis",
                row.details().basis() == Basis.PRODUCT ? null : row.details().basis());
        put.accept(
                "uncertainty",
                row.uncertainty() == null
                        ? null
                        : row.uncertainty().expanded() + " (k = "
                                + row.uncertainty().coverageFactor() + ")");
        put.accept("recovery", row.details().recovery());
        put.accept(
                "limit",
                row.limit().combined() instanceof Limit.Unknown
                        ? null
                        : row.limit().combined().describe());
        put.accept("date", row.date());
        return cells;
    }

    /** The first rows and problems of a table, and the counts of all. */
    private static final class RowsSeen {
        private final List<Map<String, String>> rows = new ArrayList<>();
        private final List<Problem> problems = new ArrayList<>();
        private long count;
        private long problemCount;

        /** Notes a row, and always asks for the next. */
        boolean add(Supplier<Map<String, String>> row, List<Problem> itsProblems) {
            if (count++ < ROWS_SHOWN) {
                rows.add(row.get());
            }
            itsProblems.forEach(this::addProblem);
            return true;
        }

        void addProblem(Problem problem) {
            if (problemCount++ < PROBLEMS_KEPT) {
                problems.add(problem);
            }
        }

        Inspection inspection(MappedTable table, FileReading reading, List<Problem> notices, String sheet) {
            return new Inspection(
                    table.context().options().kind().name(),
                    reading,
                    count,
                    rows,
                    problems,
                    problemCount,
                    notices,
                    LayoutInUse.of(table, reading.shape(), sheet));
        }
    }
}
