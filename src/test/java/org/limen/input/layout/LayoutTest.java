package org.limen.input.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.cli.Cli;
import org.limen.testing.Workbench;

/** {@code limen inspect}, and the layouts that it writes. The data is invented. */
class LayoutTest {
    private static final String HEADER = "Muster;Stoff;Zahl;Grenze;Zzz;Preis\n";
    private static final String TABLE = HEADER + "A;Captan;0,18;0,3;0,14;9\nB;Captan;0,9;0,3;0,12;9\n";
    private static final List<String> OPTIONS = List.of(
            "--column=sample=Muster",
            "--column=analyte=Stoff",
            "--column=result=Zahl",
            "--column=limit=Grenze",
            "--unit=mg/kg");

    @TempDir
    Path folder;

    private Workbench bench;

    @BeforeEach
    void setUp() {
        bench = new Workbench(folder);
    }

    private Path layout() {
        Path layout = folder.resolve("sender.yaml");
        Cli run = Cli.run("inspect", bench.write("first.csv", TABLE), OPTIONS, "--ignore=Zzz", "-o", layout);
        assertThat(run.status()).as(run.err()).isZero();
        return layout;
    }

    @Test
    void inspectShowsEachColumnsRoleAndTheRowsAsUnderstood() {
        assertThat(Cli.run("inspect", bench.write("r.csv", TABLE), OPTIONS).out())
                .containsPattern("Zahl +read: result")
                .containsPattern("Zzz +IN DOUBT: could be the .*uncertainty")
                .containsPattern("Preis +harmless")
                .containsPattern("A +Captan +0.18 mg/kg");
    }

    @Test
    void aLayoutStandsForTheFlags() {
        bench.decide(TABLE, "codex-export", "--layout", layout())
                .sample("A")
                .isCleared()
                .sample("B")
                .isCondemned();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Muster;Stoff;Zahl;Grenze;Zzz;Preis;Neu\nA;Captan;0,1;0,3;1;9;x",
                "Muster;Stoff;Zahl;Zzz;Preis\nA;Captan;0,1;1;9"
            })
    void aFileThatNoLongerFitsIsRefused(String table) {
        Cli run = bench.run(table, "codex-export", "--layout", layout());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("sender.yaml", "inspect");
    }

    @Test
    void aLayoutTranslatesTheSendersCodes() {
        Path layout = bench.write("codes.yaml", "codes:\n  result: { 'k.B.': '<0.01' }\n");

        bench.decide(Cli.HEADER + "A,Captan,k.B.,mg/kg,1", "codex-export", "--layout", layout)
                .sample("A")
                .isCleared();
    }

    @Test
    void aTableOfLimitsHasALayoutOfItsOwn() {
        Path limits = bench.write("l.csv", "Stoff,Grenze,unit\nCaptan,0.1,mg/kg");
        Path layout = folder.resolve("limits.yaml");
        Cli.run("inspect", limits, "--table=limits", "--column=analyte=Stoff", "--column=limit=Grenze", "-o", layout);

        bench.decide(
                        "sample,analyte,result,unit\nA,Captan,0.9,mg/kg",
                        "codex-export",
                        "--limits",
                        limits,
                        "--layout",
                        layout)
                .sample("A")
                .isCondemned();
    }

    @Test
    void aRecordKeepsItsLayout() throws IOException {
        Path register = folder.resolve("register.db");
        Path layout = layout();
        assertThat(bench.run(TABLE, "codex-export", "--layout", layout, "--register", register)
                        .status())
                .isZero();
        Files.delete(layout);

        Cli replay = Cli.run("register", "replay", "--register", register);

        assertThat(replay.status()).as(replay.err()).isZero();
    }
}
