package org.limen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.limen.app.DecisionService;
import org.limen.app.OutputFormat;
import org.limen.app.RegisterService;
import org.limen.batch.Job;
import org.limen.batch.Market;
import org.limen.batch.Run;
import org.limen.certificate.ConformityDocument;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.io.files.BuildVersion;
import org.limen.policy.drools.Policy;
import org.limen.problem.BadValueException;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RunContent;
import org.limen.report.ReportHeading;
import org.limen.report.html.Pages;
import org.limen.report.table.Ssd2Report;
import org.limen.report.table.UnresolvedForm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code limen decide}. */
@Command(
        name = "decide",
        description = {
            "Decides a table of results under a policy.",
            "Formats: text, json, jsonl, csv, xlsx, html, ssd2."
        },
        footer = "  limen decide results.xlsx --policy codex-export --limits mrls.csv -o decisions.html")
final class DecideCommand extends Subcommand {

    @Mixin
    private JobOptions options;

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--policy",
            paramLabel = "NAME|DIR",
            order = 1,
            description = "A pack from 'limen rules list', or a pack's folder.")
    private @Nullable String policyName;

    @Option(
            names = "--market",
            paramLabel = "DIR|NAME",
            order = 1,
            description = "In place of a policy and its limits: a market, which has both.")
    private @Nullable String marketName;

    @Option(
            names = "--unresolved",
            paramLabel = "FILE",
            order = 33,
            description = "Write the names that the limits do not know, as a list to complete and give to --names.")
    private @Nullable Path unresolvedFile;

    @Option(
            names = "--set",
            paramLabel = "PARAMETER=VALUE",
            order = 2,
            description = "Replace one of the pack's parameters for this run.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--explain",
            order = 30,
            description = "Show the arithmetic, the origin of U and of the limit, and each rule.")
    private boolean explain;

    @Option(names = "--fail", order = 31, description = "Exit with 1 if a sample or lot is not cleared.")
    private boolean fail;

    @Option(
            names = "--certificate",
            paramLabel = "NAME",
            order = 32,
            description = "Write one sample's or lot's certificate, or its notice if it is not cleared.")
    private @Nullable String certificate;

    @Option(names = "--register", paramLabel = "FILE", order = 40, description = "Record the run in this register.")
    private @Nullable Path registerFile;

    @Option(names = "--supersedes", paramLabel = "ID", order = 41, description = "The record that this run corrects.")
    private long supersedes;

    @Option(names = "--reason", paramLabel = "TEXT", order = 42, description = "Why it is corrected.")
    private String reason = "";

    @Override
    public Integer call() throws IOException {
        BadValueException.require(
                (policyName == null) != (marketName == null),
                policyName == null
                        ? "name a pack with --policy, or a market with --market"
                        : "a market has its own pack; give --policy or --market, not both");
        BadValueException.require(
                supersedes == 0 || registerFile != null, "--supersedes corrects a record; give --register too");
        OutputFormat asked = output.format(
                OutputFormat.JSONL, OutputFormat.CSV, OutputFormat.XLSX, OutputFormat.HTML, OutputFormat.SSD2);
        BadValueException.require(
                certificate == null || asked == OutputFormat.HTML || asked == OutputFormat.TEXT,
                "a certificate is a page; use --format html");
        OutputFormat format = certificate != null ? OutputFormat.HTML : asked;
        BadValueException.require(
                format != OutputFormat.XLSX
                        || !output.isStandard()
                        || !terminal().outIsScreen(),
                "a workbook cannot be shown here; name a file with -o");

        Job job = options.job(
                terminal().today(), explain || format == OutputFormat.HTML || registerFile != null, settings);
        Market market =
                marketName == null ? null : Market.find(marketName, terminal().today());
        if (market != null) {
            LimitsOptions.requireNoneBesideAMarket(job);
            job = job.in(market);
        }
        String pack = market == null ? requireNonNull(policyName) : market.pack();
        OutputOptions form = OutputOptions.of(null, unresolvedFile);
        DecisionService service = new DecisionService(name -> {
            form.protect(Path.of(name));
            return output.read(name);
        });
        Supplier<Policy> policy = () -> Policy.inForce(output.pack(pack), settings);
        Run.Ending ending;
        if (registerFile != null) {
            ending = record(registerFile, service.openToRecord(job, policy), format);
        } else {
            Run run = service.open(job, policy);
            ending = format == OutputFormat.HTML ? page(run) : stream(run, format);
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
            BadValueException.require(
                    run.table().isSsd2(),
                    "--format ssd2 writes SSD2 records back, and " + run.table().file()
                            + " has none; use --format csv");
            BadValueException.require(
                    heading.labels().contains(Ssd2Report.CODE),
                    heading.policy().name() + " sets no evalCode; use a pack that does, such as eu-pesticides");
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

    private Run.Ending page(Run run) throws IOException {
        Decisions decisions = run.collect();
        Map<String, String> provenance =
                Map.of("Engine", "Limen " + BuildVersion.version() + "; not entered in a register");
        output.print(
                terminal(),
                documentSubject(decisions)
                        .map(subject -> Pages.attestation(ConformityDocument.of(decisions, subject), provenance))
                        .orElseGet(() -> Pages.batch(decisions, run.table().file(), provenance)));
        return Run.Ending.of(decisions);
    }

    /** The record is made before the output gets its name, so no output exists that the register lacks. */
    private Run.Ending record(Path file, DecisionService.RecordableRun run, OutputFormat format) throws IOException {
        ReportHeading heading = heading(run.run(), format);
        RunContent content = run.decide();
        Decisions decisions = content.decisions();
        Optional<String> subject = format == OutputFormat.HTML ? documentSubject(decisions) : Optional.empty();
        String user = System.getProperty("user.name");
        try (Register register = Register.create(file)) {
            output.protect(file);
            RegisterService service = new RegisterService(register, terminal().clock());
            return output.write(terminal(), destination -> {
                OutputStream out = destination.fromStart();
                RegisterRecord record = service.record(
                        () -> content,
                        new RegisterRecord.Correction(supersedes, reason),
                        RegisterRecord.RequestKey.NONE,
                        user);
                terminal().say("recorded as " + record.id() + " in " + file + ", hash " + record.hash());
                if (subject.isPresent()) {
                    out.write(service.document(service.issue(record.id(), subject.get(), user))
                            .getBytes(UTF_8));
                } else if (format == OutputFormat.HTML) {
                    out.write(Pages.batch(decisions, heading.file(), RegisterService.provenance(record))
                            .getBytes(UTF_8));
                } else {
                    format.write(heading, decisions, out);
                }
                return Run.Ending.of(decisions);
            });
        }
    }

    /** Returns the sample or lot whose document stands in place of the report: the one asked for, or the only one. */
    private Optional<String> documentSubject(Decisions decisions) {
        if (certificate != null) {
            return Optional.of(ConformityDocument.of(decisions, certificate).key());
        }
        List<Consignment> all = decisions.consignments();
        return all.size() == 1 ? Optional.of(ConformityDocument.key(all.get(0))) : Optional.empty();
    }
}
