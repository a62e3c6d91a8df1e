package org.limen.app.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.deciding.DecisionRequest;
import org.limen.app.deciding.DecisionService;
import org.limen.app.records.ReviewService;
import org.limen.app.web.access.Right;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.folder.SenderLayouts.SavedLayout;
import org.limen.app.web.http.Call;
import org.limen.domain.text.Digest;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.Statements;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.ExampleFiles;
import org.limen.input.files.Source;
import org.limen.output.report.json.Json;
import org.limen.output.report.table.CsvTable;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.Filing;
import org.limen.register.consignment.StoryStep;
import org.limen.register.consignment.Submission;

/** The results that a request sends, with how to read and decide them. */
final class IntakeRequest {
    /** The parameters that say how results are read and by which tables. */
    static final List<String> READING = List.of(
            "policy",
            "market",
            "export",
            "name",
            "limits",
            "groups",
            "names",
            "definitions",
            "methods",
            "plan",
            "layout",
            "column",
            "ignore",
            "alias",
            "sample",
            "unit",
            "sheet",
            "date",
            "lang",
            "decimalMark",
            "dateOrder",
            "encoding",
            "wide",
            "explain");

    /** Those that say how they are recorded. */
    static final List<String> FILING =
            List.of("detail", "supersedes", "reason", "follows", "subject", "purpose", "saveLayout");

    /** The further fields of the pages' forms. */
    static final List<String> OF_A_FORM = List.of(
            "upload",
            "example",
            "key",
            "target",
            "compare",
            "withdraws",
            "typed-*",
            "column-*",
            "alias:*",
            "detail-*",
            "limits-*");

    private static final String GIVEN_NAMES = "names given at intake.csv";
    private static final Pattern ALIAS = Pattern.compile("(substance|food):(.+)=([^=]+)");
    private final Desk desk;
    private final Call call;
    private final Source results;
    private final @Nullable Submission followed;
    private final @Nullable SavedLayout layout;

    IntakeRequest(Desk desk, Call call) {
        this(desk, call, resultsOf(desk, call));
    }

    IntakeRequest(Desk desk, Call call, Source results) {
        this.desk = desk;
        this.call = call;
        this.results = results;
        this.layout = call.find("layout")
                .map(sender -> desk.layouts().of(sender, call.caller()))
                .orElse(null);
        this.followed = call.number("follows")
                .map(run -> Visible.submission(desk, call, run, call.required("subject")))
                .orElse(null);
        require(followed != null || call.find("subject").isEmpty(), "desk.subjectWithoutFollowUp");
        call.parameters().keySet().stream()
                .filter(name -> name.matches("(?s)supersedes|saveLayout|alias(:.*)?")
                        && call.find(name).isPresent())
                .forEach(name -> call.caller().require(Right.DECIDE, message("desk.theParameter", name)));
    }

    Source results() {
        return results;
    }

    boolean isTheExample() {
        return call.find("example").isPresent();
    }

    RegisterRecord.Correction correction() {
        return new RegisterRecord.Correction(call.number("supersedes").orElse(0), call.text("reason"));
    }

    /** Returns the documents that recording this would withdraw. */
    List<StoryStep> withdraws() {
        return desk.register().documents().inForceOn(correction().supersedes());
    }

    /** Returns the job, in its market if it names one. */
    Job job() {
        Job job = plainJob();
        return market().map(market -> {
                    job.requireNoTablesBesideAMarket();
                    return job.in(market);
                })
                .orElse(job);
    }

    Policy policy() {
        require(!isForExport() || market().isPresent(), "export.needsAMarket");
        return market().map(market -> market.policy(desk.folder()::packOfAMarket, isForExport()))
                .orElseGet(() -> desk.folder()
                        .pack(target("policy")
                                .or(() -> Optional.ofNullable(followed)
                                        .map(earlier -> earlier.ruling().pack()))
                                .orElseThrow(() -> new BadValueException(message("desk.onePolicy"))))
                        .policy());
    }

    /** Tells whether the exporter's answer is wanted. A follow-up that names no destination gets the same as before. */
    boolean isForExport() {
        return call.flag("export")
                || inTheList("export").isPresent()
                || (followed != null
                        && isAsBefore()
                        && new Pack(desk.register().pack(desk.register().get(followed.run())), Map.of())
                                .border()
                                .isPresent());
    }

    /** Decides it, without recording. A page's language serves for the statements if the pack has it. */
    DecisionService.RecordableRun open() {
        Policy policy = policy();
        if (policy.pack().readsHistory()) {
            call.caller().require(Right.OVERSEE, message("desk.packReadsHistory"));
        }
        boolean takesThePages = call.find("key").isPresent()
                && call.find("lang").isEmpty()
                && Statements.has(policy.pack(), call.language());
        return new DecisionService(files())
                .openToRecord(
                        takesThePages ? job().inLanguage(call.language()) : job(),
                        filing().under(desk.folder().checklistForRuns()),
                        () -> policy,
                        desk.register(),
                        correction().supersedes());
    }

    Function<String, Source> files() {
        List<List<String>> names = new ArrayList<>(List.of(List.of("kind", "name", "same_as")));
        for (String alias : aliases()) {
            Matcher parts = ALIAS.matcher(alias);
            require(parts.matches(), "desk.badAlias", alias);
            names.add(List.of(parts.group(1), parts.group(2), parts.group(3)));
        }
        return desk.files(Stream.concat(
                        Stream.of(results, Source.of(GIVEN_NAMES, CsvTable.of(names))),
                        Stream.ofNullable(layout).map(SavedLayout::file))
                .toList());
    }

    /** Returns what the sender's names stand for: as their layout says, and as is said now. */
    List<String> aliases() {
        return Stream.of(
                        layout == null ? List.<String>of() : layout.aliases(),
                        call.all("alias"),
                        call.startingWith("alias:").entrySet().stream()
                                .map(alias -> alias.getKey() + "=" + alias.getValue())
                                .toList())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Returns what tells this request from a different one under the same idempotency key. */
    String digest() {
        return new Digest()
                .add(results.name())
                .add(results.digest())
                .add(Json.line(new TreeMap<>(call.parameters())))
                .hex();
    }

    /** Returns the job without any market. */
    Job plainJob() {
        DecisionRequest request = new DecisionRequest();
        for (Job.Role role : Job.Role.values()) {
            tables(role).forEach(file -> request.file(role, desk.folder().path(role, file)));
        }
        if (!aliases().isEmpty()) {
            request.file(Job.Role.NAMES, GIVEN_NAMES);
        }
        if (layout != null) {
            request.layout(layout.file().name());
        }
        Map<String, String> columns = pairs("column", message("desk.columnExample"));
        call.startingWith("column-").forEach((place, field) -> {
            if (field.equals("ignore")) {
                request.ignore("#" + place);
            } else {
                columns.merge(field, "#" + place, (first, second) -> first + "+" + second);
            }
        });
        columns.forEach(request::column);
        call.all("ignore").stream().flatMap(String::lines).map(String::strip).forEach(request::ignore);
        require(call.all("lang").size() < 2, "desk.oneLanguage");
        return request.sample(orNull("sample"))
                .sheet(orNull("sheet"))
                .unit(orNull("unit"))
                .decimalMark(orNull("decimalMark"))
                .dateOrder(orNull("dateOrder"))
                .encoding(orNull("encoding"))
                .wide(call.flag("wide"))
                .date(orNull("date"))
                .language(orNull("lang"))
                .explain(true)
                .job(results.name(), desk.today());
    }

    private Filing filing() {
        Map<String, String> details = pairs("detail", message("desk.detailExample"));
        details.putAll(call.startingWith("detail-"));
        return followed == null
                ? new Filing(details, null)
                : new ReviewService(desk.register(), call.caller().name(), desk.clock())
                        .followUp(followed, call.find("purpose").orElse("re-test"), details);
    }

    private Optional<Market> market() {
        require(
                call.all("policy").size()
                                + call.all("market").size()
                                + call.all("target").size()
                        < 2,
                "desk.onePolicy");
        Optional<String> earlier = Optional.ofNullable(followed)
                .filter(any -> isAsBefore())
                .map(submission -> submission.ruling().market())
                .filter(name -> !name.isEmpty());
        return target("market")
                .or(() -> inTheList("export"))
                .map(desk.markets()::inForce)
                .or(() -> earlier.map(name -> desk.markets()
                        .named(name)
                        .orElseThrow(() -> new BadValueException(message("desk.earlierPolicyMissing", name)))));
    }

    /**
     * A follow-up that names no destination is decided as the earlier results were, by the desk's tables of the same
     * names.
     */
    private List<String> tables(Job.Role role) {
        if (followed == null || !isAsBefore() || !call.all(role.toString()).isEmpty()) {
            return call.all(role.toString());
        }
        return desk.register().get(followed.run()).job().files(role).stream()
                .filter(name -> !name.equals(GIVEN_NAMES)
                        && (followed.ruling().market().isEmpty() || name.startsWith(role + "/")))
                .map(Source::shortName)
                .toList();
    }

    private boolean isAsBefore() {
        return Stream.of("policy", "market", "target")
                .allMatch(name -> call.find(name).isEmpty());
    }

    private Optional<String> target(String kind) {
        return call.find(kind).or(() -> inTheList(kind));
    }

    /**
     * A page has one list for all, whose values read {@code market:NAME}, {@code export:NAME} or {@code policy:NAME}.
     */
    private Optional<String> inTheList(String kind) {
        return call.find("target")
                .filter(value -> value.startsWith(kind + ":"))
                .map(value -> value.substring(kind.length() + 1));
    }

    private Map<String, String> pairs(String parameter, Message form) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : call.all(parameter).stream().flatMap(String::lines).toList()) {
            String[] sides = pair.split("=", 2);
            require(sides.length == 2, "desk.badPair", pair, form);
            pairs.put(sides[0].strip(), sides[1].strip());
        }
        return pairs;
    }

    private @Nullable String orNull(String parameter) {
        return call.find(parameter).orElse(null);
    }

    /** Takes the example if it was asked for, else an earlier upload, the file or the typed result. */
    private static Source resultsOf(Desk desk, Call call) {
        if (call.find("example").isPresent()) {
            return Source.of("invented example.csv", ExampleFiles.consignments());
        }
        if (call.find("upload").isPresent()) {
            return desk.uploads().get(call.text("upload"), call.caller().name());
        }
        boolean typed = call.find("typed-result").isPresent();
        if (!(typed != call.file().isPresent())) {
            throw new BadValueException(typed ? message("desk.fileAndTypedResult") : message("desk.nothingToDecide"));
        }
        Map<String, String> row = new LinkedHashMap<>();
        IntakeForm.TYPED.forEach(field -> row.put(field, call.text("typed-" + field)));
        return call.file()
                .orElseGet(() -> Source.of("typed result", Json.line(row).getBytes(UTF_8)));
    }
}
