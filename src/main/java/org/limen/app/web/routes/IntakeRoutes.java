package org.limen.app.web.routes;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.BadValueException.require;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limen.app.deciding.DecisionService.RecordableRun;
import org.limen.app.deciding.MarketComparisonService;
import org.limen.app.studies.InspectionService;
import org.limen.app.studies.LimitsService;
import org.limen.app.web.access.Right;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.http.Answer;
import org.limen.app.web.http.Call;
import org.limen.app.web.http.Route;
import org.limen.app.web.http.RouteTable;
import org.limen.decision.Decisions;
import org.limen.decision.Summary;
import org.limen.decision.UnresolvedName;
import org.limen.domain.limits.LimitTable;
import org.limen.domain.vocabulary.Term;
import org.limen.engine.compare.MarketComparison;
import org.limen.engine.job.Job;
import org.limen.register.InputSnapshot;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.StoryStep;
import org.limen.register.consignment.Submission;

/**
 * From a file to its record. On the pages, nothing is recorded until the sender has seen how it is read and confirms.
 */
public final class IntakeRoutes {
    private static final int LONGEST_KEY = 200;
    private static final int MOST_MARKETS = 32;
    private static final int MOST_NAMES_OFFERED = 2_000;
    private static final int MOST_ON_THE_FIRST_PAGE = 8;

    private final Desk desk;

    /** The first page, which leads with the consignments that someone has to act on. */
    public record HomePage(List<Submission> open, IntakeForm form) {}

    /**
     * The page on which a reading is corrected.
     *
     * @param upload the name under which the file is held; empty for the example, which cannot be recorded
     * @param known the names in the limits, by their kind, for the lists that correct a name
     */
    public record IntakeReview(
            IntakeForm form,
            String file,
            String upload,
            IntakePreview preview,
            Map<String, List<String>> known,
            Map<String, String> aliases) {

        /** Returns the fields that any of the first rows has. */
        public List<String> fieldsShown() {
            return Stream.ofNullable(preview.inspection())
                    .flatMap(seen -> seen.rows().stream())
                    .flatMap(row -> row.keySet().stream())
                    .distinct()
                    .toList();
        }

        /** Returns the unknown names for which the officer has chosen none yet. */
        public List<UnresolvedName> stillUnresolved() {
            return Stream.ofNullable(preview.summary())
                    .flatMap(summary -> summary.unresolved().stream())
                    .filter(one -> !aliases.containsKey(one.kind() + ":" + one.name()))
                    .toList();
        }
    }

    /** The senders whose layouts are saved. */
    public record LayoutList(List<String> layouts) {}

    /** The page of a comparison. */
    public record ComparedFile(String file, MarketComparison comparison) {}

    IntakeRoutes(Desk desk) {
        this.desk = desk;
    }

    void addTo(RouteTable table) {
        table.page(
                Route.get("/", Right.READ).taking("follows", "subject"),
                call -> Answer.page(
                        "home",
                        new HomePage(
                                desk.register().consignments().list(SearchRoutes.open(call), 0, MOST_ON_THE_FIRST_PAGE),
                                IntakeForm.of(desk, call))));
        Route record = Route.post("/decisions", Right.SUBMIT)
                .withAFile(Route.USUAL_MEBIBYTES)
                .taking(IntakeRequest.READING)
                .taking(IntakeRequest.FILING);
        table.api(record, "decide", Decisions.class, this::recordForAProgram);
        table.api(
                record.at("/previews"),
                "preview",
                IntakePreview.class,
                call -> Answer.json(desk.onACore(() -> IntakePreview.of(new IntakeRequest(desk, call)))));
        table.page(
                record.at("/intake").taking(IntakeRequest.OF_A_FORM),
                call -> review(call, new IntakeRequest(desk, call)));
        table.page(record.at("/decide").taking(IntakeRequest.OF_A_FORM), this::confirm);
        Route compare = Route.post("/comparisons", Right.READ)
                .withAFile(Route.USUAL_MEBIBYTES)
                .taking(IntakeRequest.READING);
        table.api(
                compare,
                "compare",
                MarketComparison.class,
                call -> Answer.json(compare(
                        new IntakeRequest(desk, call), call.all("market"), call.all("policy"), call.flag("export"))));
        table.page(
                compare.at("/compare").taking(IntakeRequest.FILING).taking(IntakeRequest.OF_A_FORM),
                this::compareForABrowser);
        table.api(
                Route.get("/layouts", Right.SUBMIT),
                "listLayouts",
                LayoutList.class,
                call -> Answer.json(new LayoutList(desk.layouts().senders(call.caller()))));
    }

    /** The answer is made from the record, so a retry gets the same bytes as the first try. */
    private Answer recordForAProgram(Call call) {
        String key = requireNonNullElse(call.http().header("Idempotency-Key"), "");
        require(key.length() <= LONGEST_KEY, "desk.keyTooLong", LONGEST_KEY);
        boolean explain = call.flag("explain");
        RegisterRecord run = record(call, new IntakeRequest(desk, call), key);
        call.http().header("Location", "/api/records/" + run.id());
        return Answer.json(desk.decisions(run), explain);
    }

    private Answer confirm(Call call) {
        IntakeRequest request = new IntakeRequest(desk, call);
        List<StoryStep> withdraws = request.withdraws();
        if (request.isTheExample()
                || (!withdraws.isEmpty() && !call.text("withdraws").equals(IntakePreview.asText(withdraws)))) {
            return review(call, request);
        }
        // The form's key makes a double click one record; with its content in the key, an edited form is a new one.
        RegisterRecord run = record(
                call,
                request,
                call.find("key").map(key -> key + request.digest()).orElse(""));
        List<Submission> recorded = desk.register().stories().ofRun(run.id(), "", "", 0, 2);
        return Answer.redirect(
                recorded.size() == 1 && call.find("upload").isPresent()
                        ? "/consignments/" + recorded.get(0).consignment()
                        : "/records/" + run.id());
    }

    private RegisterRecord record(Call call, IntakeRequest request, String key) {
        String user = call.caller().name();
        Optional<String> layout = call.find("saveLayout")
                .map(sender -> desk.onACore(() -> InspectionService.layoutFile(new InspectionService(request.files())
                        .results(request.job(), request.policy().pack().withItsBorder()))));
        return desk.records()
                .record(
                        () -> desk.onACore(() -> {
                            RecordableRun run = request.open();
                            run.decide();
                            return run;
                        }),
                        request.correction(),
                        new RegisterRecord.RequestKey(key, key.isEmpty() ? "" : request.digest()),
                        user,
                        () -> layout.ifPresent(
                                text -> desk.layouts().save(call.text("saveLayout"), text, request.aliases(), user)));
    }

    private Answer review(Call call, IntakeRequest request) {
        String upload = request.isTheExample()
                ? ""
                : call.find("upload")
                        .orElseGet(() -> desk.uploads()
                                .hold(request.results(), call.caller().name()));
        IntakePreview preview = desk.onACore(() -> IntakePreview.of(request));
        Summary summary = preview.summary();
        Map<String, List<String>> known = summary == null
                        || summary.unresolved().isEmpty()
                ? Map.of()
                : desk.onACore(() -> namesIn(
                        new LimitsService(request.files()).load(request.job()).table()));
        return Answer.page(
                "intake",
                new IntakeReview(
                        IntakeForm.of(desk, call),
                        request.results().name(),
                        upload,
                        preview,
                        known,
                        call.startingWith("alias:")));
    }

    private static Map<String, List<String>> namesIn(LimitTable table) {
        Function<List<Term>, List<String>> names = terms -> terms.stream()
                .map(Term::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .limit(MOST_NAMES_OFFERED)
                .sorted()
                .toList();
        return Map.of(
                "substance",
                names.apply(table.entries().analytes()),
                "food",
                names.apply(table.entries().commodities()));
    }

    /** In this form, {@code market} names a pack, as it did in the first release. A page gives both answers. */
    private Answer compareForABrowser(Call call) {
        IntakeRequest request = new IntakeRequest(desk, call);
        Function<String, Stream<String>> ticked = kind -> call.all("compare").stream()
                .filter(value -> value.startsWith(kind))
                .map(value -> value.substring(kind.length()));
        List<String> packs = Stream.concat(call.all("market").stream(), ticked.apply("policy:"))
                .map(name -> name
                        + call.find("limits-" + name)
                                .map(limits -> "=" + limits)
                                .orElse(""))
                .toList();
        return Answer.page(
                "comparison",
                new ComparedFile(
                        request.results().name(),
                        compare(request, ticked.apply("market:").toList(), packs, true)));
    }

    private MarketComparison compare(
            IntakeRequest request, List<String> markets, List<String> packs, boolean forExport) {
        int count = markets.size() + packs.size();
        require(count > 1 && count <= MOST_MARKETS, "desk.nothingToCompare");
        Job job = request.plainJob();
        if (packs.isEmpty()) {
            job.requireNoTablesBesideAMarket();
        }
        List<MarketComparisonService.Side> sides = Stream.concat(
                        markets.stream()
                                .map(desk.markets()::inForce)
                                .map(market -> MarketComparisonService.Side.of(
                                        market, market.policy(desk.folder()::packOfAMarket, forExport))),
                        packs.stream()
                                .map(text -> MarketComparisonService.Side.parse(
                                        text,
                                        name -> desk.folder().pack(name).policy(),
                                        name -> List.of(desk.folder().path(Job.Role.LIMITS, name)))))
                .toList();
        return desk.onACore(() -> new MarketComparisonService(new InputSnapshot(request.files())).compare(job, sides));
    }
}
