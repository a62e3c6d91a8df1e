package org.limen.output.certificate;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.cli.Cli;
import org.limen.testing.Tools;

/** What a document says, in the PDF that a border post gets. */
class CertificateIT {
    private static final String GRAPES = "fixtures/authority/grapes.csv";

    @TempDir
    Path folder;

    private Cli decide(Object file, Object... options) {
        return Cli.run("decide", file, "-o", folder.resolve("out.pdf"), List.of(options));
    }

    private String text(Object file, Object... options) {
        Cli run = decide(file, options);
        assertThat(run.status()).as(run.err()).isZero();
        return Tools.textOf(folder.resolve("out.pdf"));
    }

    private String textOfRows(String rows, Object... options) {
        return text(Cli.write(folder, "results.csv", rows), "--policy", "codex-export", List.of(options));
    }

    @Test
    void itCarriesWhatIso17025AndCodexAskFor() {
        assertThat(text(
                        GRAPES,
                        "--market",
                        "fixtures/markets/northland",
                        "--authority",
                        "fixtures/authority/authority.yaml",
                        "--register",
                        folder.resolve("desk.db"),
                        "--by",
                        "Duty officer"))
                .contains(
                        "Food Export Authority of Westland",
                        "Statement of conformity",
                        "WL-2027-000001",
                        "End of the document")
                .contains(
                        "Sunward Fruit Cooperative",
                        "Northland Fresh Imports",
                        "18.2 t",
                        "seal 55120",
                        "Westland Residue Laboratory",
                        "QuEChERS LC-MS/MS")
                .contains(
                        "limits.csv: Northland Food Agency, edition of 2026-09-01",
                        "k = 2, for a level of confidence of about 95 %",
                        "x − U exceeds the MRL",
                        "Duty officer")
                .contains("https://certificates.example/verify/", "EXAMPLE DATA", "unsealed")
                .doesNotContain("NOT RECORDED", "Columns not read", System.getProperty("user.name") + " ");
    }

    @Test
    void aScreenOfFourHundredHasItsFindingsOnPageOneAndAtMostFourPages() {
        Set<Integer> found = Set.of(120, 260, 399);
        List<String> pages = List.of(textOfRows(Cli.HEADER
                        + IntStream.range(0, 400)
                                .mapToObj(i -> "S,Fenoxystrobinazole " + i + "," + (found.contains(i) ? "0.2" : "<0.01")
                                        + ",mg/kg,0.5\n")
                                .collect(joining()))
                .split("\f"));
        assertThat(pages).hasSizeLessThanOrEqualTo(4);
        assertThat(pages.get(0))
                .contains(found.stream()
                        .map(i -> "Fenoxystrobinazole " + i + " 0.20 ± 0.10 mg/kg")
                        .toList());
        IntStream.range(0, pages.size())
                .forEach(
                        i -> assertThat(Tools.pagesOf(folder.resolve("out.pdf")).get(i))
                                .contains("Page " + (i + 1) + " of " + pages.size(), "NOT RECORDED"));
        assertThat(Pattern.compile("\\d+ \\(0.5\\)")
                        .matcher(String.join(" ", pages))
                        .results())
                .hasSize(397);
    }

    @Test
    void markupPrintsAsTextAndAnOverrideIsStated() {
        String exporter = "<b>A & B</b><img src=x>";
        String rows = "sample,analyte,result,unit,limit,exporter\nS,a,0.1,mg/kg,1," + exporter;
        assertThat(textOfRows(rows, "--set", "rounding=2 figures", "--detail", "destination=Northland"))
                .contains(exporter, "Changed for this decision rounding = 2 figures", "Destination Northland")
                .doesNotContain("EXAMPLE");
        assertThat(Cli.run("decide", folder.resolve("results.csv"), "--policy", "codex-export", "--format", "html")
                        .out())
                .contains("&lt;b&gt;A &amp; B")
                .doesNotContain("<img src=x");
    }

    @Test
    void aNonDetectInALotIsNoMeanOfZero() {
        assertThat(textOfRows("lot," + Cli.HEADER + "L,S,Lead,<0.01,mg/kg,1"))
                .contains("None of the substances sought was quantified", "<0.01 mg/kg: Lead (1)")
                .doesNotContain("mean of");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            es    | Fin del documento
            fr    | Fin du document
            zh    | 不能放行
            """)
    void aNoticeInAnotherLanguageHasNoneOfTheEnglishWording(String language, String phrase) {
        if (language.equals("zh")) {
            Tools.requireAChineseFont();
        }
        assertThat(textOfRows(Cli.HEADER + "S,Pb,3,mg/kg,1\nS,Cd,<0.01,mg/kg,1", "--lang", language))
                .contains(phrase)
                .doesNotContainPattern("(?i)\\b(the|of|not|limit|sample|and)\\b");
    }

    @Test
    void twoLanguagesStandTogetherAndAnAuthorityCanRewordAndAddOne() throws IOException {
        Cli.write(folder, "words/certificate_en.properties", "certificate = Health attestation");
        Cli.write(
                folder,
                "words/certificate_nl.properties",
                Files.readString(Path.of("rules/wording/certificate_en.properties"))
                        + "certificate = Conformiteitsverklaring");
        Path authority = Cli.write(folder, "authority.yaml", "{name: A, wording: words}");
        assertThat(textOfRows(Cli.HEADER + "S,a,0.1,mg/kg,1", "--authority", authority, "--lang", "nl,en"))
                .contains("Conformiteitsverklaring Health attestation");
        Cli.write(folder, "words/certificate_nl.properties", "certificate = Verklaring");
        assertThat(decide(
                                folder.resolve("results.csv"),
                                "--policy",
                                "codex-export",
                                "--authority",
                                authority,
                                "--lang",
                                "nl")
                        .err())
                .contains("certificate_nl.properties lacks");
    }

    @Test
    void aGlyphThatNoFontHasIsAnErrorAndNoFile() {
        Cli run = decide(
                Cli.write(folder, "results.csv", Cli.HEADER + "S\uDBFF\uDFF0,a,0.1,mg/kg,1"),
                "--policy",
                "codex-export");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("no font has", "U+10FFF0", "fonts in authority.yaml");
        assertThat(folder.resolve("out.pdf")).doesNotExist();
    }

    @Test
    void aPdfIsForOneSampleOrLot() {
        assertThat(decide("fixtures/consignments.csv", "--policy", "codex-export")
                        .err())
                .contains("name one with --certificate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {address: x}                          | name
            {name: A, logo: missing.png}          | no such file
            {name: A, logo: authority.yaml}       | not a picture
            {name: A, keystore: authority.yaml}   | LIMEN_KEYSTORE_PASSWORD
            {name: A, fonts: [authority.yaml]}    | not a font
            {name: A, verifyAt: 'javascript:x'}   | not a web address
            {name: A, prefix: B}                  | numberPrefix
            """)
    void aFaultyAuthorityIsRefusedWithItsCure(String yaml, String message) {
        assertThat(decide(GRAPES, "--policy", "codex-export", "--authority", Cli.write(folder, "authority.yaml", yaml))
                        .err())
                .contains(message);
    }
}
