package org.limen.engine.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.cli.Cli;
import org.limen.facts.DoubtKind;
import org.limen.testing.RowBuilder;

/** What a pack can say to a doubt, and where a doubt appears. */
class DoubtAnswersIT {

    private static final RowBuilder WITHOUT_U = row("S", "Lead", 1.2).limit(1).uncertainty(0);

    @TempDir
    Path folder;

    @Test
    void aPackMayWaiveAKindOfDoubt() {
        under("codex-import")
                .set("waivedDoubts", "zero-uncertainty, blank-lot")
                .given(WITHOUT_U)
                .sample("S")
                .isCondemned()
                .mentions(DoubtKind.ZERO_UNCERTAINTY)
                .says("waives");
    }

    @Test
    void aDecisiveDoubtThatNoRuleAnswersIsAProblem() {
        Path pack = Cli.write(
                        folder,
                        "deaf/pack.yaml",
                        "{ name: deaf, version: '1', extends: codex-import,"
                                + " disable: [A doubt could change the decision on a result,"
                                + " A doubt that changes nothing] }")
                .getParent();

        assertThat(under(pack).given(WITHOUT_U).sample("S").isOpen().decisions().problems())
                .singleElement()
                .asString()
                .contains("U is zero", "No rule of this pack answers the doubt zero-uncertainty");
        under(pack).given(WITHOUT_U.with("result", 0.1)).sample("S").isCleared().mentions(DoubtKind.ZERO_UNCERTAINTY);
    }

    @Test
    void doubtsThatAreHarmlessAloneCountTogether() {
        // Within 1 with U = 0.1 and with 2 × 0.1, and within 0.85 with 0.1; not within 0.85 with 2 × 0.1.
        under("codex-export")
                .limits("analyte,limit,unit\nLead,0.85,mg/kg")
                .given(row("S", "Lead", 0.7).limit(1).uncertainty(0.1).with("coverage_factor", 1))
                .sample("S")
                .isOpenFor(DoubtKind.LIMITS_DIFFER)
                .isOpenFor(DoubtKind.STANDARD_UNCERTAINTY);
    }

    @Test
    void aDoubtOnOneResultDoesNotSpareAnother() {
        under("codex-import")
                .given(WITHOUT_U, row("S", "Tin", 9).limit(1))
                .sample("S")
                .hasAction("reject");
    }

    @Test
    void itAppearsWithItsCureInEveryOutput() throws IOException {
        Path file = Cli.write(
                folder,
                "r.csv",
                "sample,analyte,result,unit,limit,uncertainty\nA,Lead,0.1,mg/kg,1,0\nB,Lead,1,mg/kg,1,0");
        String cure = "or leave the cell blank";

        for (String format : List.of("text", "json", "jsonl", "csv", "html")) {
            assertThat(Cli.run("decide", file, "--policy", "codex-export", "--format", format)
                            .out())
                    .as(format)
                    .contains(cure);
        }
        assertThat(Cli.run("decide", file, "--policy", "codex-export", "--certificate", "A")
                        .out())
                .contains("Statement of conformity", cure, "the same either way");
        assertThat(Cli.run("decide", file, "--policy", "codex-export", "--certificate", "B")
                        .out())
                .contains("Notice: not cleared", cure);
        assertThat(Cli.run("compare", file, "--policy", "codex-export", "--policy", "codex-import")
                        .out())
                .contains(cure);
        try (XSSFWorkbook workbook = new XSSFWorkbook(
                new ByteArrayInputStream(Cli.run("decide", file, "--policy", "codex-export", "--format", "xlsx")
                        .bytes()))) {
            assertThat(workbook.getSheet("Results").getRow(2).cellIterator())
                    .toIterable()
                    .anyMatch(cell -> cell.toString().contains(cure));
        }
        Path ssd2 = Cli.write(
                folder, "s.csv", "sampId,paramCode,resUnit,resVal,resValUncert,evalLowLimit\nS,a,G061A,1.2,0,1");
        Cli written = Cli.run("decide", ssd2, "--policy", "eu-mycotoxins", "--format", "ssd2");
        assertThat(written.out()).contains("J029A");
        assertThat(written.err()).contains(cure);
    }
}
