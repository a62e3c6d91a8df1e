package org.limen.app.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.limen.app.cli.Cli;
import org.limen.app.documents.DocumentRequest;
import org.limen.app.documents.DocumentService;
import org.limen.app.documents.DocumentStatus;
import org.limen.domain.export.Declaration;
import org.limen.domain.text.Memo;
import org.limen.engine.checklist.Checklist.ChecklistLine;
import org.limen.engine.export.ReportReading;
import org.limen.engine.export.SentReport;
import org.limen.engine.job.Market;
import org.limen.engine.policy.PackLocator;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.Source;
import org.limen.output.certificate.Authority;
import org.limen.problem.Problem;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.ConflictException;
import org.limen.register.export.DeclaredStory;

/** An office with a register and one invented market, on a day that a test can move. It certifies Peruvian grapes. */
public final class ExportOffice implements AutoCloseable {
    static final String HEADER = "sample,lot,commodity,analyte,result,unit,report_date,laboratory\n";
    static final String LIMITS = """
            analyte,commodity,limit,unit
            Acetamiprid,Table grapes,0.08,mg/kg
            Boscalid,Table grapes,5,mg/kg
            Chlorpyrifos,Table grapes,0.01*,mg/kg
            Clopyralid,Table grapes,0.5,mg/kg
            """;
    static final String OFFICER = "Day officer";
    static final String SECOND_OFFICER = "Night officer";

    /** Packs are compiled once for all tests. */
    private static final Memo<String, Policy> PACKS =
            new Memo<>(name -> Policy.ofAnyKind(PackLocator.standard().layers(name)));

    private final Path folder;
    private final Register register;
    private Clock clock = Cli.CLOCK;

    /** Opens it on a register, with its market in a folder. */
    public ExportOffice(Path folder, String register) {
        this.folder = folder;
        this.register = Register.create(register);
        write("markets/lowlands/limits.csv", LIMITS);
        write(
                "markets/lowlands/tests.csv",
                "origin,commodity,analyte\nPE,Table grapes,Chlorpyrifos\nIN,,Ethylene oxide\n");
        market("");
        write("authority.yaml", "{name: Westland Food Authority, numberPrefix: WL}");
    }

    /** Writes the market, with further keys. */
    void market(String more) {
        write("markets/lowlands/market.yaml", """
                name: Lowlands
                pack: eu-pesticides
                countries: [NL, BE]
                limits: [{file: limits.csv, publisher: Lowlands Food Agency, date: 2026-05-01}]
                requiredTests: [{file: tests.csv, publisher: Lowlands Food Agency, date: 2026-05-01}]
                """ + more);
    }

    Path write(String name, String text) {
        return Cli.write(folder, name, text);
    }

    Register register() {
        return register;
    }

    void moveTo(String day) {
        clock = Clock.fixed(Instant.parse(day + "T10:00:00Z"), ZoneOffset.UTC);
    }

    ExportService as(String user) {
        return new ExportService(register, sources(), user, clock);
    }

    /** Returns a declaration of 18 t in a container of its own, with changes such as {@code lot=L-78}. */
    static Declaration declaration(String reference, String... changes) {
        Map<String, String> texts = new HashMap<>(Map.of(
                "reference",
                reference,
                "exporter",
                "Sunward Fruit Pvt Ltd",
                "consignee",
                "Northland Fresh",
                "origin",
                "PE",
                "destination",
                "NL",
                "commodity",
                "Table grapes",
                "lot",
                "L-77",
                "quantity",
                "18 t",
                "container",
                "EXMU%06d0".formatted(Math.floorMod(reference.hashCode(), 1_000_000))));
        Stream.of(changes).map(change -> change.split("=", 2)).forEach(sides -> texts.put(sides[0], sides[1]));
        return Declaration.of(
                field -> texts.getOrDefault(field.toString(), ""), (field, reason) -> Problem.at("", 0, reason));
    }

    /** Declares a consignment. */
    public Goods declare(String reference, String... changes) {
        return new Goods(as(OFFICER).declare(declaration(reference, changes), "", owner -> true));
    }

    /** Returns a report of 20 May with results such as {@code Boscalid,1.2}. */
    static String report(String sample, String lot, String... results) {
        return HEADER
                + Stream.of(results)
                        .map(result -> sample + "," + lot + ",Table grapes," + result
                                + ",mg/kg,2026-05-20,Westland Laboratory\n")
                        .collect(joining());
    }

    /** Returns a report that has the required test, and one finding of acetamiprid. */
    public static String screen(String sample, String lot, String acetamiprid) {
        return report(sample, lot, "Acetamiprid," + acetamiprid, "Chlorpyrifos,<0.01");
    }

    /** Returns a report on lot L-77 with which nothing is amiss. */
    public static String cleanReport() {
        return screen("26-11873", "L-77", "0.03");
    }

    DocumentStatus status(RegisterRecord certificate) {
        return new DocumentService(register, clock).status(certificate);
    }

    /** Returns what a certificate says, without its markup. */
    String textOf(RegisterRecord certificate) {
        return new DocumentService(register, clock)
                .page(certificate, "")
                .replaceAll("(?s)<style.*?</style>|<[^>]+>", " ")
                .replaceAll("\\s+", " ");
    }

    @Override
    public void close() {
        register.close();
    }

    private ExportSources sources() {
        ExportSources folders = new FolderSources(List.of(folder.resolve("markets")), register, clock);
        return new ExportSources() {
            @Override
            public Set<String> marketIds() {
                return folders.marketIds();
            }

            @Override
            public Market market(String id) {
                return folders.market(id);
            }

            @Override
            public Policy pack(String name) {
                return PACKS.get(name);
            }

            @Override
            public Source open(String name) {
                return folders.open(name);
            }
        };
    }

    /** One declared consignment. */
    public final class Goods {
        private final DeclaredStory story;

        private Goods(DeclaredStory story) {
            this.story = story;
        }

        DeclaredStory story() {
            return story.again();
        }

        /** Attaches a report. */
        public Goods send(String report) {
            return send(report, ReportReading.NONE);
        }

        Goods send(String report, ReportReading reading) {
            as(OFFICER).attach(story, sent(report, reading), 0, "");
            return this;
        }

        /** Attaches a report in place of its first. */
        Goods replaceBy(String report) {
            as(OFFICER).attach(story, sent(report, ReportReading.NONE), firstReport(), "Corrected");
            return this;
        }

        long firstReport() {
            return story().reports().get(0).record();
        }

        Goods amend(String... changes) {
            as(OFFICER)
                    .declare(
                            declaration(story.submission().goods().name(), changes),
                            "Amended by the exporter",
                            owner -> true);
            return this;
        }

        Goods confirm() {
            as(OFFICER).confirm(story, point -> true);
            return this;
        }

        Goods approveAs(String officer) {
            as(officer).approve(story, view().evidence(), "The first extract was contaminated");
            return this;
        }

        ExportView view() {
            return new ExportAssessor(register, sources(), clock).view(story());
        }

        /** Returns the names of the lines that have a reason against them. */
        List<String> unmet() {
            return view().checklist().unmet().stream()
                    .filter(line -> !line.reasons().isEmpty())
                    .map(ChecklistLine::name)
                    .toList();
        }

        /** Issues its certificate. */
        public RegisterRecord certify() {
            return certify("");
        }

        RegisterRecord certify(String reason) {
            return as(OFFICER)
                    .certify(
                            story,
                            new DocumentRequest(
                                    Authority.read(folder.resolve("authority.yaml")), "en", "", reason, false),
                            "");
        }

        /** Asserts that it gets no certificate, that nothing is recorded, and what the refusal says. */
        void isRefusedWith(String... causes) {
            long before = register.size();
            assertThatThrownBy(this::certify)
                    .isInstanceOf(ConflictException.class)
                    .hasMessageContainingAll(causes);
            assertThat(register.size()).isEqualTo(before);
        }

        private static SentReport sent(String report, ReportReading reading) {
            return new SentReport(Source.of("report.csv", report.getBytes(UTF_8)), reading, Map.of());
        }
    }
}
