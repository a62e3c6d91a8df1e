package org.limen.app.web.routes;

import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.limen.app.export.ExportView;
import org.limen.app.export.ExportView.AttachedReport;
import org.limen.app.studies.InspectionService;
import org.limen.app.web.access.Right;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.http.Answer;
import org.limen.app.web.http.Call;
import org.limen.app.web.http.Route;
import org.limen.app.web.http.RouteTable;
import org.limen.domain.export.NameMatch;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.NameEntry;
import org.limen.engine.export.ReportReading;
import org.limen.engine.export.SentReport;
import org.limen.input.files.Source;
import org.limen.input.layout.ReadOptions;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.register.export.DeclaredStory;

/** The laboratory's reports of a declared consignment: sending one, saying how it is read, and taking it off. */
public final class ReportRoutes {
    private static final List<String> READING = List.of(
            "name",
            "layout",
            "column",
            "ignore",
            "alias",
            "sample",
            "unit",
            "sheet",
            "date",
            "decimalMark",
            "dateOrder",
            "encoding",
            "wide");

    private final Desk desk;

    /**
     * The page on which someone says how a report is read.
     *
     * @param upload the name under which a file is held that could not be read; empty for one that is attached
     * @param names those that can be matched by hand, each as {@code substance:NAME} or {@code food:NAME}
     */
    public record ReportPage(
            long consignment,
            String file,
            String upload,
            ColumnChoices columns,
            List<String> names,
            List<Problem> problems) {}

    ReportRoutes(Desk desk) {
        this.desk = desk;
    }

    void addTo(RouteTable table) {
        Route send = Route.post("/consignments/{id}/reports", Right.SUBMIT)
                .withAFile(Route.USUAL_MEBIBYTES)
                .taking(READING)
                .taking("replaces", "reason");
        table.page(send.taking("upload", "column-*", "alias:*"), this::sendInAForm);
        table.api(send, "attachReport", ExportView.class, call -> {
            DeclaredStory story = Visible.declared(desk, call);
            return Answer.json(ExportRoutes.view(desk, call, attach(call, story, requestFor(call, story))));
        });
        table.page(Route.get("/consignments/{id}/reading", Right.SUBMIT).taking("report"), this::readingOfAnAttached);
        ExportRoutes.addStep(
                desk,
                table,
                Route.post("/consignments/{id}/removals", Right.SUBMIT).taking("report", "reason"),
                "removeReport",
                call -> desk.exports(call.caller().name())
                        .remove(Visible.declared(desk, call), reportNamed(call), call.text("reason")));
    }

    /** A file that cannot be read is held, and its sender is asked what its columns are. */
    private Answer sendInAForm(Call call) {
        DeclaredStory story = Visible.declared(desk, call);
        IntakeRequest request = requestFor(call, story);
        try {
            return ExportRoutes.show(attach(call, story, request));
        } catch (ProblemException e) {
            call.http().status(HttpStatus.UNPROCESSABLE_CONTENT);
            return Answer.page(
                    "reading",
                    new ReportPage(
                            call.id(),
                            request.results().name(),
                            call.find("upload")
                                    .orElseGet(() -> desk.uploads()
                                            .hold(
                                                    request.results(),
                                                    call.caller().name())),
                            new ColumnChoices(headersOf(request), List.of()),
                            List.copyOf(call.startingWith("alias:").keySet()),
                            e.problems()));
        }
    }

    private DeclaredStory attach(Call call, DeclaredStory story, IntakeRequest request) {
        ReportReading reading = ReportReading.of(request.plainJob(), call.text("date"), request.files());
        return desk.exports(call.caller().name())
                .attach(
                        story,
                        SentReport.of(request.results(), reading, request.files()),
                        call.number("replaces").orElse(0),
                        call.text("reason"));
    }

    /** Without a file, a request is about that of the report which it replaces. */
    private IntakeRequest requestFor(Call call, DeclaredStory story) {
        Source file = call.find("upload")
                .map(held -> desk.uploads().get(held, call.caller().name()))
                .or(() -> call.file().filter(sent -> sent.head(1).length > 0))
                .or(() -> call.number("replaces")
                        .map(record -> story.attached(record).file()))
                .orElseGet(call::requiredFile);
        return new IntakeRequest(desk, call, file);
    }

    private Answer readingOfAnAttached(Call call) {
        DeclaredStory story = Visible.declared(desk, call);
        long record = reportNamed(call);
        SentReport sent = story.attached(record);
        AttachedReport report = ExportRoutes.view(desk, call, story).reports().stream()
                .filter(one -> one.record() == record)
                .findFirst()
                .orElseThrow();
        Map<Integer, String> headers = new TreeMap<>();
        report.columns().stream()
                .filter(column -> column.place() > 0)
                .forEach(column -> headers.putIfAbsent(column.place(), column.header()));
        Map<String, String> said = asAForm(sent.reading(), headers);
        said.put("replaces", String.valueOf(record));
        List<String> names = Stream.concat(
                        sent.reading().names().stream().map(ReportRoutes::fieldOf), report.unresolved().stream())
                .distinct()
                .toList();
        ReportPage view = new ReportPage(
                call.id(), report.file(), "", new ColumnChoices(headers, report.columns()), names, List.of());
        return (request, page) -> page.filledWith(said).send("reading", view);
    }

    /** Returns a reading as the fields of the form that would say it. */
    private static Map<String, String> asAForm(ReportReading reading, Map<Integer, String> headers) {
        ReadOptions options = reading.options();
        Map<String, String> fields = new HashMap<>();
        headers.forEach((place, header) -> {
            Predicate<String> namesIt = name -> Names.key(name).equals(Names.key(header))
                    || List.of(name.split("\\+")).contains("#" + place);
            options.columns().forEach((field, column) -> {
                if (namesIt.test(column)) {
                    fields.put("column-" + place, field);
                }
            });
            if (options.ignored().stream().anyMatch(namesIt)) {
                fields.put("column-" + place, "ignore");
            }
        });
        reading.names().forEach(match -> fields.put("alias:" + fieldOf(match), match.meant()));
        fields.put("sheet", reading.sheet());
        fields.put("date", reading.date());
        fields.put("unit", Objects.toString(options.unit(), ""));
        fields.put("sample", Objects.toString(options.sample(), ""));
        fields.put("decimalMark", Objects.toString(options.decimalMark(), ""));
        fields.put("dateOrder", Objects.toString(options.dateOrder(), ""));
        fields.put("encoding", Objects.toString(options.encoding(), ""));
        fields.put("wide", options.wide() ? "yes" : "");
        return fields;
    }

    private static String fieldOf(NameMatch match) {
        return (match.kind() == NameEntry.NameKind.FOOD ? "food:" : "substance:") + match.written();
    }

    private static long reportNamed(Call call) {
        return Decimals.whole(call.required("report"), 1);
    }

    private static Map<Integer, String> headersOf(IntakeRequest request) {
        try {
            return new InspectionService(request.files()).headers(request.plainJob());
        } catch (ProblemException noTableAtAll) {
            return Map.of();
        }
    }
}
