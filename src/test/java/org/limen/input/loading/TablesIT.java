package org.limen.input.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.limen.app.cli.Cli;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.problem.Problem;

class TablesIT {

    @TempDir
    Path folder;

    private Cli decide(String content, Object... options) {
        return Cli.decide(Cli.write(folder, "r.csv", content), "codex-import", options);
    }

    @Test
    void oneBadRowCostsOnlyItsOwnSample() {
        Cli run = decide(
                "Title\r\n\r\n" + Cli.HEADER + "A,\"two\nlines\",0.1,mg/kg,1\nA,b,abc,mg/kg,1\nB,a,0.1,mg/kg,1\n");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.decisions().problems())
                .extracting(Problem::line, Problem::column, Problem::value)
                .containsExactly(tuple(6, "result", "abc"));
        assertThat(run.decisions().samples())
                .extracting(
                        SampleDecision::action,
                        sample -> sample.results().get(0).line())
                .containsExactly(tuple("review", 4), tuple("accept", 7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,b,0,05,mg/kg,1|in quotes",
                "A,b,2,mg/kg,9,5|in quotes",
                ",b,0.1,mg/kg,1|sample is blank",
                "A,,0.1,mg/kg,1|analyte is blank",
                "A,b,0.1,,1|no unit",
                "A|is blank"
            })
    void aDamagedRowKeepsItsSampleFromClearing(String row, String message) {
        Cli run = decide(Cli.HEADER + "A,a,0.1,mg/kg,1\n" + row + "\n");

        assertThat(run.err()).contains("r.csv:3", message);
        assertThat(run.decisions().summary().samplesCleared()).isZero();
    }

    @Test
    void aMissingColumnListsTheHeadersAndTheCure() {
        String table = "Kennung;Stoffname;Menge [ppb]\nA;a;3\n";

        assertThat(decide(table).err())
                .contains("no sample column", "'Kennung', 'Stoffname', 'Menge [ppb]'", "--column sample=HEADER");
        assertThat(decide(
                                table,
                                "--column",
                                "sample=kennung",
                                "--column",
                                "analyte=Stoffname",
                                "--column",
                                "result=Menge")
                        .result()
                        .unit())
                .isEqualTo("ppb");
    }

    @Test
    void unitsInHeadersHoldForTheirOwnColumns() {
        ResultDecision result = decide("sample,analyte,Result (µg/kg),MRL mg/kg,U (%),origin\nA,a,400,0.5,20,Peru\n")
                .result();

        assertThat(List.of(result.limit(), result.expandedUncertainty()))
                .usingElementComparator(BigDecimal::compareTo)
                .containsExactly(new BigDecimal("500"), new BigDecimal("80"));
        assertThat(result.columns()).isEqualTo(Map.of("origin", "Peru"));
    }

    @Test
    void unitsMayStandInARowOfTheirOwn() {
        ResultDecision result = decide("sample;analyte;result;limit\n-;;[µg/kg];mg/kg\nA;a;400;0,5\n")
                .result();

        assertThat(result.limit()).isEqualByComparingTo("500");
    }

    @Test
    void theFileSettlesItsNotationOrElseTheUserMust() {
        String header = "sample;analyte;result;unit;limit;date\n";
        String unsettled = header + "A;a;1,234;mg/kg;9000;03/04/2026\n";
        Function<Cli, String> read =
                run -> run.results().get(0).value() + " " + run.results().get(0).date();

        assertThat(decide(unsettled).err()).contains("--decimal-mark");
        assertThat(read.apply(decide(unsettled, "--decimal-mark", "comma", "--date-order", "mdy")))
                .isEqualTo("1.234 2026-03-04");
        assertThat(read.apply(decide(unsettled + "B;a;0,5;mg/kg;1;13/04/2026\n")))
                .isEqualTo("1.234 2026-04-03");
        assertThat(read.apply(decide(unsettled + "B;a;0.5;mg/kg;1;04/13/2026\n")))
                .isEqualTo("1234 2026-03-04");
        assertThat(decide(unsettled + "B;a;0.5;mg/kg;0,5;\n").err()).contains("--decimal-mark");
    }

    @Test
    void whatIsPassedOverIsSaid() {
        Cli run = decide("sample,analyte,result,unit,limit,uncertanty\nA,a,0.1,mg/kg,1,9%\nSigned by the laboratory\n");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("'uncertanty' is not read", "r.csv:3", "taken as a note");
    }

    static Stream<Arguments> unusable() {
        return Stream.of(
                Arguments.of("", "no rows"),
                Arguments.of(Cli.HEADER, "no results"),
                Arguments.of("sample,analyte,result,result\nA,a,1,2", "could each be"),
                Arguments.of(Cli.HEADER + "A,\"open,0.1,mg/kg,1\nB,a,9,mg/kg,1\n", "r.csv:2: a quote"),
                Arguments.of(Named.of("a long row", Cli.HEADER + "A," + "x".repeat(3 << 20)), "longer than"),
                Arguments.of(Named.of("a wide row", Cli.HEADER + ",".repeat(20_000)), "16384 columns"),
                Arguments.of(Named.of("deep JSON", "[" + "{\"a\":".repeat(5_000)), "nested more than"),
                Arguments.of(Named.of("deep XML", "<a>".repeat(5_000)), "nested more than"),
                Arguments.of("[{\"sample\":\"A\"},\n{\"sample\":", "r.csv:2"),
                Arguments.of("[{\"result\":1,\"result\":2}]", "stands twice"),
                Arguments.of("PK\u0003\u0004 not a workbook", "damaged"));
    }

    @ParameterizedTest
    @MethodSource("unusable")
    void aFileThatCannotBeTrustedIsRefusedWhole(String content, String message) {
        Cli run = decide(content);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aStrayByteDoesNotGarbleTheRestOfAUtf8File() throws IOException {
        Path file = Cli.write(folder, "r.csv", Cli.HEADER + "Dürüm,a,1,µg/kg,1\n");
        Files.write(file, "é,a,1,ppm,1\n".getBytes(StandardCharsets.ISO_8859_1), StandardOpenOption.APPEND);

        assertThat(Cli.decide(file, "codex-import").err()).contains("r.csv:3", "not UTF-8");
    }

    @Test
    void xmlNeverLoadsAnEntity() {
        Path secret = Cli.write(folder, "secret.txt", "classified");
        Cli run = decide("<!DOCTYPE d [<!ENTITY e SYSTEM \"" + secret.toUri()
                + "\">]><d><result><sampId>&e;</sampId><paramCode>a</paramCode><resVal>1</resVal></result></d>");

        assertThat(run.err()).contains("DOCTYPE").doesNotContain("classified");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
        Path file = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] mebibyte = new byte[1 << 20];
            for (int i = 0; i <= 1024; i++) {
                zip.write(mebibyte);
            }
        }

        assertThat(Cli.decide(file, "codex-import").err()).contains("more than 1 GiB");
    }
}
