package org.limen.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.output.certificate.pdf.SealCheck;
import org.limen.testing.Authorities;
import org.limen.testing.Tools;

class ExportCommandIT {
    private static final String REFERENCE = "PE-26-0412";

    @TempDir
    Path folder;

    private Cli export(Object... arguments) {
        return Cli.run(
                "export",
                List.of(arguments),
                "--register",
                folder.resolve("register.db"),
                "--markets",
                example("markets"));
    }

    private static Path example(String name) {
        return Path.of("fixtures/export", name);
    }

    @BeforeEach
    void declare() {
        assertThat(export("declare", example("consignment.yaml")).status()).isZero();
    }

    @Test
    void threeCommandsLeadToASealedCertificate() throws IOException {
        assertThat(export("results", REFERENCE, example("report.csv")).out())
                .contains("MAY BE CERTIFIED  until 2026-10-01");
        Path pdf = folder.resolve("certificate.pdf");
        assertThat(export("certify", REFERENCE, "--authority", Authorities.sealing(folder), "-o", pdf)
                        .status())
                .isZero();
        assertThat(SealCheck.of(Files.readAllBytes(pdf)).seal()).isEqualTo(SealCheck.SealState.VALID);
        assertThat(Tools.pagesOf(pdf).get(0))
                .contains(
                        "Export certificate",
                        "Sunward Fruit",
                        "Northland Fresh",
                        "0806.10",
                        "EXMU2048173",
                        "R-2026-5521",
                        "Valid until 2026-10-01")
                .doesNotContain(".csv", "line ");
        assertThat(export("check", REFERENCE).out()).contains("Certificate WL-000001 is in force");
    }

    @Test
    void theChecklistIsJsonAndTheExitStatusSaysWhetherItIsMet() {
        Cli check = export("check", REFERENCE, "--format", "json");
        assertThat(check.status()).isEqualTo(1);
        JsonNode line = check.json().at("/checks/1");
        assertThat(List.of(
                        line.get("name").asText(),
                        line.get("met").asText(),
                        line.get("text").asText()))
                .containsExactly("reports", "false", "There is no laboratory report. Send one.");
    }

    @Test
    void anUnmetChecklistWritesNoFile() {
        export("results", REFERENCE, example("report.csv"), "--ignore", "uncertainty");
        Path pdf = folder.resolve("certificate.pdf");
        Cli refused = export("certify", REFERENCE, "--authority", "fixtures/authority/authority.yaml", "-o", pdf);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("the column 'uncertainty' is passed over");
        assertThat(pdf).doesNotExist();
        assertThat(export("confirm", REFERENCE).out()).contains("MAY BE CERTIFIED");
    }

    @Test
    void aDeclarationIsRefusedWithAllThatIsWrong() throws IOException {
        Path file = Cli.write(
                folder,
                "bad.yaml",
                Files.readString(example("consignment.yaml"))
                        .replace("NL", "Netherland")
                        .replace("18 t", "18"));
        assertThat(export("declare", file).err())
                .contains("bad.yaml:6", "did you mean Netherlands?", "bad.yaml:11", "is not a quantity");
    }
}
