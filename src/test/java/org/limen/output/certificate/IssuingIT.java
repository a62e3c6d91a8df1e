package org.limen.output.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.cli.Cli;
import org.limen.app.documents.Authenticity;
import org.limen.testing.Authorities;
import org.limen.testing.Tools;

/** Numbers, seals, withdrawals and replacements. */
class IssuingIT {
    private static final String CLEAN = Cli.HEADER + "A,a,0.1,mg/kg,1\nB,a,0.1,mg/kg,1\n";

    @TempDir
    static Path keys;

    private static Path authority;

    @TempDir
    Path folder;

    @BeforeAll
    static void makeAKey() {
        authority = Authorities.sealing(keys);
    }

    private Cli record(String rows, String policy, Object... options) {
        return Cli.decide(
                Cli.write(folder, "results.csv", rows),
                policy,
                "--register",
                folder.resolve("desk.db"),
                List.of(options));
    }

    private Cli register(Object... arguments) {
        return Cli.run("register", List.of(arguments), "--register", folder.resolve("desk.db"));
    }

    private Path issue(int run, String name, Object... options) {
        Path pdf = folder.resolve(UUID.randomUUID() + ".pdf");
        Cli issued = register("issue", run, name, "--authority", authority, "-o", pdf, List.of(options));
        assertThat(issued.status()).as(issued.err()).isZero();
        return pdf;
    }

    private Cli verify(Path file) {
        return Cli.run("certificate", "verify", file, "--register", folder.resolve("desk.db"));
    }

    @Test
    void popplerCallsTheSealValidAndAChangedByteFailsBothChecks() throws IOException {
        record(CLEAN, "codex-export");
        Path pdf = issue(1, "A");
        assertThat(Tools.run(Tools.program("pdfsig"), pdf))
                .contains("Signature is Valid", "ETSI.CAdES.detached", "Total document signed");
        assertThat(Tools.textOf(pdf)).contains("electronic seal").doesNotContain("unsealed");
        assertThat(List.of(
                        Cli.run("certificate", "verify", pdf).status(),
                        verify(pdf).status()))
                .containsOnly(0);
        byte[] bytes = Files.readAllBytes(pdf);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("(Limen)") + 2] ^= 1;
        Files.write(pdf, bytes);
        assertThat(Tools.run(Tools.program("pdfsig"), pdf)).contains("Digest Mismatch");
        assertThat(List.of(
                        Cli.run("certificate", "verify", pdf).status(),
                        verify(pdf).status()))
                .containsOnly(1);
    }

    @Test
    void noByteCanChangeOrBeAddedUnnoticed() throws IOException {
        record(CLEAN, "codex-export");
        byte[] genuine = Files.readAllBytes(issue(1, "A"));
        int seal = new String(genuine, StandardCharsets.ISO_8859_1).indexOf("/Contents <");
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            byte[] changed = genuine.clone();
            // The seal itself is a few thousand hexadecimal digits, of which version numbers and the like are not
            // signed.
            int place = random.nextInt(changed.length - 4_000);
            changed[place < seal ? place : place + 4_000] ^= 1;
            assertThat(Authenticity.of(changed).valid()).isFalse();
        }
        assertThat(Authenticity.of(Arrays.copyOf(genuine, genuine.length + 1)).valid())
                .isFalse();
    }

    @Test
    void theQrCodeLeadsToTheDocumentsOwnAddress() throws Exception {
        record(CLEAN, "codex-export");
        String address = register("issue", 1, "A", "--format", "json")
                .json()
                .get("address")
                .asText();
        String picture = Jsoup.parse(register("show", 2, "--format", "html").out())
                .select(".code img")
                .attr("src");
        BufferedImage code =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(picture.split(",")[1])));
        int side = code.getWidth();
        assertThat(new QRCodeReader()
                        .decode(
                                new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(
                                        side, side, code.getRGB(0, 0, side, side, null, 0, side)))),
                                Map.of(DecodeHintType.PURE_BARCODE, true))
                        .getText())
                .isEqualTo(address)
                .matches("/verify/[0-9a-f]{32}");
    }

    @Test
    void anUnsealedFileIsGenuineOnlyByItsRegister() {
        record(CLEAN, "codex-export");
        Path pdf = folder.resolve("plain.pdf");
        assertThat(register("issue", 1, "A", "-o", pdf).err()).contains("unsealed");
        assertThat(Cli.run("certificate", "verify", pdf).out()).startsWith("UNSEALED");
        assertThat(verify(pdf).out()).startsWith("IN FORCE");
    }

    @Test
    void aSecondLanguageIsTheSameCertificateAndFallsWithIt() {
        record(CLEAN, "codex-export");
        Path english = issue(1, "A");
        Path spanish = issue(1, "A", "--lang", "es");
        Path neighbour = issue(1, "B");
        assertThat(issue(1, "A")).hasSameBinaryContentAs(english);
        assertThat(Stream.of(english, spanish, neighbour)
                        .map(pdf -> verify(pdf).out().replaceAll("(?s).*(WL-\\d+).*", "$1")))
                .containsExactly("WL-000001", "WL-000001", "WL-000002");
        assertThat(register("withdraw", "WL-000001", "--reason", "Wrong <i>container</i>")
                        .status())
                .isZero();
        assertThat(Stream.of(english, spanish, neighbour).map(pdf -> verify(pdf).status()))
                .containsExactly(1, 1, 0);
        assertThat(register("show", 2, "--format", "html").out()).contains("Withdrawn. Reason: Wrong &lt;i&gt;");
        assertThat(register("withdraw", 2, "--reason", "Again").err()).contains("withdrawn already");
        assertThat(register("issue", 1, "A").err()).contains("was withdrawn; to replace it, give a reason");
        assertThat(register("verify").status()).isZero();
    }

    @Test
    void aReplacementCitesTheOriginalAndTheReason() {
        record(CLEAN, "codex-export");
        Path original = issue(1, "A");
        Path second = issue(1, "A", "--reason", "New signatory");
        assertThat(Tools.textOf(second)).contains("replaces no. WL-000001. Reason: New signatory");
        assertThat(verify(original).out()).contains("REPLACED", "replaced by WL-000002");
        record(CLEAN, "codex-export", "--supersedes", 1, "--reason", "Wrong date");
        assertThat(verify(second).status()).isOne();
        assertThat(Tools.textOf(issue(5, "A"))).contains("replaces no. WL-000002. Reason: Wrong date");
    }

    @Test
    void noneIsIssuedForWhatALaterRunUnderTheSamePolicyDoesNotClear() {
        record(CLEAN, "codex-export");
        issue(1, "A");
        assertThat(record(Cli.HEADER + "a,a,5,mg/kg,1", "codex-export").err())
                .contains("certificate WL-000001 is in force");
        record(Cli.HEADER + "B,a,5,mg/kg,1", "codex-import");
        assertThat(register("issue", 1, "A", "--lang", "es").err())
                .contains("record 3, a later run under the same policy, does not clear A");
        assertThat(verify(issue(1, "B")).status()).isZero();
    }

    @Test
    void aDocumentOfTheFirstReleaseStaysAsItIs() throws Exception {
        Files.copy(Path.of("src/test/resources/released/register-format-1.db"), folder.resolve("desk.db"));
        byte[] stored;
        try (Connection old = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("desk.db"));
                ResultSet row = old.createStatement()
                        .executeQuery("SELECT file.content FROM file JOIN record ON record.content = file.hash"
                                + " WHERE id = 5")) {
            stored = row.getBytes(1);
        }
        JsonNode document = register("show", 5, "--format", "json").json();
        assertThat(register(
                                "issue",
                                document.get("run"),
                                document.get("subject").asText())
                        .bytes())
                .isEqualTo(stored);
        assertThat(register(
                                "issue",
                                document.get("run"),
                                document.get("subject").asText(),
                                "--format",
                                "pdf")
                        .err())
                .contains("stays as it is");
        assertThat(verify(Files.write(folder.resolve("old.html"), stored)).status())
                .isZero();
    }
}
