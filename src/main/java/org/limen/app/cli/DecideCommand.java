package org.limen.app.cli;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.limen.app.deciding.DecisionService;
import org.limen.app.documents.DocumentPrinter;
import org.limen.app.documents.DocumentRequest;
import org.limen.app.documents.DocumentService;
import org.limen.app.documents.IssuingService;
import org.limen.app.editions.Editions;
import org.limen.app.records.RegisterService;
import org.limen.app.records.ReviewService;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.domain.export.ExportTerms;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.drools.Policy;
import org.limen.engine.run.Run;
import org.limen.input.files.BuildVersion;
import org.limen.output.OutputFormat;
import org.limen.output.certificate.ConformityDocument;
import org.limen.output.report.ReportHeading;
import org.limen.output.report.html.Pages;
import org.limen.output.report.table.Ssd2Report;
import org.limen.output.report.table.UnresolvedForm;
import org.limen.problem.BadValueException;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RunContent;
import org.limen.register.consignment.Filing;
import org.limen.register.consignment.SubjectKeys;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code limen decide}. */
@Command(name = "decide")
final class DecideCommand extends Subcommand {

    @Mixin
    private JobOptions options;

    @Mixin
    private OutputOptions output;

    @Option(names = "--policy", paramLabel = "NAME|DIR", order = 1)
    private @Nullable String policyName;

    @Option(names = "--market", paramLabel = "DIR|NAME", order = 1)
    private @Nullable String marketName;

    @Option(names = "--export", order = 1)
    private boolean export;

    @Option(names = "--unresolved", paramLabel = "FILE", order = 33)
    private @Nullable Path unresolvedFile;

    @Option(names = "--set", paramLabel = "PARAMETER=VALUE", order = 2)
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--explain", order = 30)
    private boolean explain;

    @Option(names = "--fail", order = 31)
    private boolean fail;

    @Option(names = "--certificate", paramLabel = "NAME", order = 32)
    private @Nullable String certificate;

    @Mixin
    private DocumentOptions document;

    @Mixin
    private RecordingOptions recording;

    @Override
    public Integer call() throws IOException {
        if (!((policyName == null) != (marketName == null))) {
            throw new BadValueException(
                    policyName == null ? message("command.noPolicy") : message("command.policyAndMarket"));
        }
        require(!export || marketName != null, "export.needsAMarket");
        OutputFormat format = format();
        Market inItsFolder =
                marketName == null ? null : Market.find(marketName, terminal().today());
        Job job = options.job(
                terminal().today(),
                explain || isPage(format) || recording.location().isPresent(),
                settings);
        if (inItsFolder != null) {
            job.requireNoTablesBesideAMarket();
        }
        if (recording.location().isEmpty()) {
            return decide(job, inItsFolder, null, format);
        }
        String location = recording.location().get();
        try (Register register = Register.create(location)) {
            Register.fileOf(location).ifPresent(output::protect);
            return decide(
                    job, inItsFolder == null ? null : new Editions(register).inForce(inItsFolder), register, format);
        }
    }

    private int decide(Job asGiven, @Nullable Market market, @Nullable Register register, OutputFormat format)
            throws IOException {
        Job job = market == null ? asGiven : asGiven.in(market);
        String pack = market == null ? requireNonNull(policyName) : market.pack();
        String leadingPack = market != null && export ? market.export().exportPack() : pack;
        OutputOptions form = OutputOptions.of(null, unresolvedFile);
        DecisionService service = new DecisionService(name -> Optional.ofNullable(market == null ? null : register)
                .flatMap(withEditions -> new Editions(withEditions).open(name))
                .orElseGet(() -> {
                    form.protect(Path.of(name));
                    return output.read(name);
                }));
        Supplier<Policy> policy = () -> {
            Policy leading = Policy.inForce(output.pack(leadingPack), settings);
            return export ? leading.exportingTo(Policy.inForce(output.pack(pack), Map.of())) : leading;
        };
        Run.Ending ending;
        if (isPage(format)) {
            job = DecisionService.forDocuments(
                    job,
                    new Pack(output.pack(leadingPack), settings),
                    document.request(options.language(), "", format, output).authority());
        }
        if (register != null) {
            ending = record(register, service, job, policy, format);
        } else {
            ending = isPage(format)
                    ? page(service.openToPrint(job, recording.filing(), policy), format)
                    : stream(service.open(job, policy), format);
        }
        if (market != null && format != OutputFormat.TEXT) {
            terminal().say("market " + market.stamp());
        }
        if (unresolvedFile != null) {
            form.print(terminal(), UnresolvedForm.of(ending.summary().unresolved()));
        }
        terminal().note(ending.summary().notices());
        if (format == OutputFormat.SSD2) {
            ending.firstDoubts().forEach(doubt -> terminal().say("doubt about " + doubt));
        }
        if (format != OutputFormat.TEXT || !output.isStandard() || !terminal().outIsScreen()) {
            terminal().tell(ending.firstProblems(), ending.summary().problems());
        }
        return ending.summary().problems() > 0
                ? ExitStatus.PROBLEM
                : ExitStatus.passed(!fail || ending.summary().allCleared());
    }

    /** Returns the report's heading, and refuses a format that does not suit the run. */
    private ReportHeading heading(Run run, OutputFormat format) {
        ReportHeading heading = ReportHeading.of(
                run,
                explain,
                output.colour(terminal()),
                output.isNamed(".xml") || (run.table().isXml() && !output.isNamed(".csv")));
        if (format == OutputFormat.SSD2) {
            require(run.table().isSsd2(), "command.noSsd2Records", run.table().file());
            require(
                    heading.labels().contains(Ssd2Report.CODE),
                    "command.noEvalCode",
                    heading.policy().name());
        }

        return heading;
    }

    private Run.Ending stream(Run run, OutputFormat format) throws IOException {
        ReportHeading heading = heading(run, format);
        return output.write(terminal(), destination -> {
            try (Progress progress = new Progress(terminal())) {
                return run.stream(() -> format.start(heading, destination.fromStart()), progress);
            }
        });
    }

    private OutputFormat format() {
        OutputFormat asked = output.format(
                OutputFormat.JSONL,
                OutputFormat.CSV,
                OutputFormat.XLSX,
                OutputFormat.HTML,
                OutputFormat.PDF,
                OutputFormat.SSD2);
        boolean wantsADocument = certificate != null || document.areGiven();
        require(!wantsADocument || isPage(asked) || asked == OutputFormat.TEXT, "command.certificateFormat");
        output.requireShowable(asked, terminal());
        return wantsADocument && asked == OutputFormat.TEXT ? OutputFormat.HTML : asked;
    }

    private static boolean isPage(OutputFormat format) {
        return format == OutputFormat.HTML || format == OutputFormat.PDF;
    }

    private Run.Ending page(DecisionService.RecordableRun run, OutputFormat format) throws IOException {
        RunContent content = run.decide();
        Optional<String> subject = documentSubject(content.decisions(), format);
        if (subject.isPresent()) {
            DocumentRequest request = document.request(options.language(), "", format, output);
            output.print(
                    terminal(),
                    new DocumentPrinter(request, terminal().clock()).unrecorded(content, subject.get(), format));
            DocumentOptions.noteWhatIsMissing(request, false, terminal());
        } else {
            output.print(
                    terminal(),
                    out -> Pages.batch(
                            content.decisions(),
                            run.run().table().file(),
                            Map.of("Engine", "Limen " + BuildVersion.version() + "; not entered in a register"),
                            out));
        }
        return Run.Ending.of(content.decisions());
    }

    /** The record is made before the output gets its name, so no output exists that the register lacks. */
    private Run.Ending record(
            Register register, DecisionService deciding, Job job, Supplier<Policy> policy, OutputFormat format)
            throws IOException {
        Clock clock = terminal().clock();
        Filing filing = recording
                .filing(new ReviewService(register, Terminal.user(), clock))
                .under(new Pack(output.pack(ExportTerms.USUAL_CHECKLIST), Map.of()));
        DecisionService.RecordableRun run = deciding.openToRecord(
                job, filing, policy, register, recording.correction().supersedes());
        ReportHeading heading = heading(run.run(), format);
        Decisions decisions = run.decide().decisions();
        Optional<String> subject = documentSubject(decisions, format);
        Optional<DocumentRequest> request =
                subject.map(name -> document.request(options.language(), "", format, output));
        RegisterService service = new RegisterService(register, clock);
        return output.write(terminal(), destination -> {
            OutputStream out = destination.fromStart();
            RegisterRecord record = service.record(
                    () -> run, recording.correction(), RegisterRecord.RequestKey.NONE, Terminal.user(), () -> {});
            terminal().say("recorded as " + record.id() + " in " + register.name() + ", hash " + record.hash());
            List<String> remarks = service.remarks(record);
            remarks.forEach(remark -> terminal().say("note: " + remark));
            boolean wasAskedFor = certificate != null || format == OutputFormat.PDF;
            if (request.isPresent() && (wasAskedFor || remarks.isEmpty())) {
                RegisterRecord issued = new IssuingService(register, Terminal.user(), clock)
                        .issue(record.id(), subject.orElseThrow(), request.get());
                out.write(new DocumentService(register, clock)
                        .file(issued, request.get().wording().languages(), format));
                DocumentOptions.noteWhatIsMissing(request.get(), true, terminal());
            } else if (format == OutputFormat.HTML) {
                Pages.batch(decisions, heading.file(), RegisterService.provenance(record), out);
            } else {
                format.write(heading, decisions, out);
            }
            return Run.Ending.of(decisions);
        });
    }

    /** Returns the sample or lot whose document stands in place of the report: the one asked for, or the only one. */
    private Optional<String> documentSubject(Decisions decisions, OutputFormat format) {
        if (certificate != null) {
            return Optional.of(ConformityDocument.of(decisions, certificate).key());
        }
        List<Consignment> all = decisions.consignments();
        require(
                all.size() == 1 || (format != OutputFormat.PDF && !document.areGiven()),
                "command.severalSubjects",
                all.size());
        return all.size() == 1 && isPage(format) ? Optional.of(SubjectKeys.of(all.get(0))) : Optional.empty();
    }
}
