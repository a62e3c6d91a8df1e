package org.limen.register;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.cli.Cli;
import org.limen.app.deciding.DecisionService;
import org.limen.app.records.RegisterService;
import org.limen.decision.SampleDecision;
import org.limen.engine.job.Job;
import org.limen.engine.policy.PackLocator;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.Source;
import org.limen.register.consignment.Filing;

/** What packs read of earlier outcomes, and what a draft would change in stored runs. */
class HistoryIT {
    private static final String HEADER = "sample,commodity,analyte,result,unit,limit,cc_alpha,exporter,quantity\n";
    private static final String CHECKED = "accept-and-keep-checking";

    @TempDir
    Path folder;

    private static String row(String sample, String commodity, int result, String exporter) {
        return "%s,%s,Oxytetracycline,%d,µg/kg,100,112,%s,2 t\n".formatted(sample, commodity, result, exporter);
    }

    private Cli record(String rows) {
        return Cli.decide(
                Cli.write(folder, "results.csv", HEADER + rows),
                "eu-intensified-controls",
                "--register",
                folder.resolve("desk.db"));
    }

    private List<String> actions(String rows) {
        return record(rows).decisions().samples().stream()
                .map(SampleDecision::action)
                .toList();
    }

    private Cli register(Object... arguments) {
        return Cli.run("register", List.of(arguments), "--register", folder.resolve("desk.db"));
    }

    @Test
    void controlsFollowOneExportersCommodityUntilTenInARowAndEachRunReplays() {
        assertThat(actions(row("V", "Honey", 200, "Apis"))).containsExactly("reject");
        assertThat(actions(
                        row("A", "Miel", 10, "APIS") + row("B", "Eggs", 10, "Apis") + row("C", "Honey", 10, "Other")))
                .containsExactly(CHECKED, "accept", "accept");
        assertThat(actions(IntStream.range(0, 8)
                        .mapToObj(i -> row("D" + i, "Honey", 10, "Apis"))
                        .collect(joining())))
                .containsOnly(CHECKED);
        assertThat(record(row("E", "Honey", 10, "Apis")).out()).contains(CHECKED, "9 in a row, of 18 t");
        assertThat(actions(row("F", "Honey", 10, "Apis"))).containsExactly("accept");
        assertThat(register("replay").out()).contains("5 of 5 runs");
    }

    @Test
    void aViolationThatIsTypedInAgainStillCounts() {
        record(row("V", "Honey", 200, "Apis"));
        Cli.decide(
                Cli.write(folder, "again.csv", HEADER + row("V", "Honey", 10, "")),
                "eu-veterinary-drugs",
                "--register",
                folder.resolve("desk.db"));
        record(row("V", "Honey", 10, "Apis"));
        assertThat(actions(row("A", "Honey", 10, "Apis"))).containsExactly(CHECKED);
    }

    @Test
    void withoutARegisterOrAnExporterSuchAPackSaysSo() {
        assertThat(record(row("A", "Honey", 10, "")).err()).contains("name one in a column exporter");
        Cli alone = Cli.decide(folder.resolve("results.csv"), "eu-intensified-controls");
        assertThat(alone.status()).isEqualTo(2);
        assertThat(alone.err()).contains("only a register has");
    }

    @Test
    void whatIfLeadsWithWhatWouldBeStoppedAndRecordsNothing() {
        Cli.decide(
                Cli.write(
                        folder, "results.csv", Cli.HEADER + "LOW,a,0.1,mg/kg,1\nNEAR,a,0.9,mg/kg,1\nHIGH,a,9,mg/kg,1"),
                "codex-import",
                "--register",
                folder.resolve("desk.db"));
        assertThat(register("what-if", "--policy", "codex-export").out())
                .startsWith("3 of 3 consignments would change")
                .containsSubsequence("1 newly stopped, 0 newly cleared", "newly-stopped", "NEAR", "other-action");
        assertThat(register("what-if", "--policy", "codex-import", "--format", "json")
                        .json()
                        .get("changes"))
                .isEmpty();
        assertThat(register("verify").out()).contains("1 record intact");
    }

    @Test
    void aRunIsNotRecordedOnAHistoryThatHasGrownSinceItWasDecided() {
        Path results = Cli.write(folder, "clean.csv", HEADER + row("A", "Honey", 10, "Apis"));
        try (Register register = Register.create(folder.resolve("desk.db").toString())) {
            DecisionService.RecordableRun run = new DecisionService(Source::of)
                    .openToRecord(
                            Job.of(results.toString(), Map.of(), LocalDate.of(2026, 6, 1)),
                            Filing.NONE,
                            () -> Policy.inForce(PackLocator.standard().layers("eu-intensified-controls"), Map.of()),
                            register,
                            0);
            assertThat(run.decide().decisions().samples().get(0).action()).isEqualTo("accept");
            record(row("V", "Honey", 200, "Apis"));
            assertThatThrownBy(() -> new RegisterService(register, Clock.systemUTC())
                            .record(
                                    () -> run,
                                    RegisterRecord.Correction.NONE,
                                    RegisterRecord.RequestKey.NONE,
                                    "Officer",
                                    () -> {}))
                    .hasMessageContainingAll("another outcome of", "Apis");
            assertThat(register.numbersOf("run")).hasSize(1);
        }
    }
}
