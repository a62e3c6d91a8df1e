package org.limen.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.cli.Cli;
import org.limen.decision.Citation;
import org.limen.testing.DecisionsAssert;
import org.limen.testing.Workbench;

/** Nothing in a pack's folder or manifest is silently without effect. */
class PackFaultsIT {

    private static final String TEA = """
            sample,analyte,commodity,result,unit,limit,method,date
            S1,Chlorpyrifos,Tea,0.015,mg/kg,0.01,screening,2026-11-01
            """;
    private static final String REJECT = "insert(new Action($m, \"reject\"));";

    @TempDir
    Path folder;

    private String pack(String manifest) {
        return Cli.write(folder, "p/pack.yaml", "name: p\nversion: '1'\nextends: eu-pesticides\n" + manifest)
                .getParent()
                .toString();
    }

    private String withValue(String entry) {
        return pack("parameters:\n  defaultUncertainty:\n    - value: 20%\n      source: x\n      " + entry + "\n");
    }

    private String withRule(String file, String when) {
        Cli.write(folder, "p/" + file, Packs.rule("Mine", "$m : " + when, REJECT));
        return pack("");
    }

    private DecisionsAssert tea(String pack) {
        return new Workbench(folder).decide(TEA, pack).sample("S1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "where: { commodity: Tea }",
                "where: { commodity: Té }",
                "where: { method: [LC, Screening] }",
                "analytes: [Captan, CHLORPYRIFOS]"
            })
    void aParameterCanDependOnAnyColumn(String entry) {
        tea(withValue(entry)).isCondemned();
    }

    @Test
    void aRuleCanReadAColumnThatLimenReadsToo() {
        tea(withRule("policy.drl", "Measurement(column(\"method\") == \"screening\")"))
                .isCondemned();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"analytes: [“Chlorpyrifos”]|quot", "analytes: Captan, Chlorpyrifos|analytes"})
    void aSlipInAListOfNamesIsRefused(String entry, String cure) {
        assertThat(new Workbench(folder).run(TEA, withValue(entry)).err()).contains("pack.yaml:8", cure);
    }

    @Test
    void rulesUnderAnotherEndingAreRefused() {
        assertThat(new Workbench(folder)
                        .run(TEA, withRule("policy.drl.txt", "Measurement()"))
                        .err())
                .contains("policy.drl.txt");
    }

    @Test
    void aNameThatNearlyMatchesTheDataIsNoted() {
        assertThat(new Workbench(folder)
                        .run(TEA, withRule("policy.drl", "Measurement(analyte == \"Chlorpyriphos\")"))
                        .err())
                .contains("Chlorpyriphos", "Chlorpyrifos");
    }

    @Test
    void aRuleThatCanNeverFireFailsTheCheck() {
        Cli check = Cli.run(
                "rules",
                "check",
                Packs.extending(folder, Packs.rule("Mine", "$m : Measurement(value > limit, upper < limit)", REJECT)));
        assertThat(check.status()).isOne();
        assertThat(check.out()).contains("no result can meet its conditions");
    }

    @Test
    void anActionThatTheParentAlwaysOverridesFailsTheCheck() {
        Cli check = Cli.run(
                "rules",
                "check",
                Packs.extending(
                        folder,
                        Packs.rule(
                                "Mine",
                                "$v : Verdict(situation == Situation.II)",
                                "insert(new Action($v.getSubject(), \"accept\"));")));
        assertThat(check.status()).isOne();
        assertThat(check.out()).contains("never holds", "Action in situation ii");
    }

    @Test
    void aParameterThatCanNeverApplyFailsTheCheck() {
        Cli.write(folder, "p/pack.yaml", """
            { name: p, version: '1', extends: codex-import, parameters: {
              recoveryCorrection: [{ value: no, source: x }], recoveryWaiver: [{ value: 80% to 120%, source: x }] } }
            """);
        assertThat(Cli.run("rules", "check", folder.resolve("p")).out()).contains("can never apply", "FAILED");
    }

    @Test
    void aDecisionTableInAWorkbookIsCompiledAndCited() throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(Path.of(pack(""), "table.xlsx"))) {
            XSSFSheet sheet = book.createSheet("Rules");
            List<String> lines = List.of(
                    "RuleSet",
                    "",
                    "RuleTable Tea",
                    "NAME|CONDITION|ACTION|METADATA",
                    "|$m : Measurement",
                    "|analyte == \"$param\"|insert(new Action($m, \"$param\"));|source(\"$param\")",
                    "Rule|Substance|Action|Source",
                    "No chlorpyrifos|Chlorpyrifos|reject|Decree 7");
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).split("\\|");
                XSSFRow written = sheet.createRow(row);
                IntStream.range(0, cells.length)
                        .forEach(column -> written.createCell(column).setCellValue(cells[column]));
            }
            book.write(out);
        }
        assertThat(tea(pack("")).isCondemned().result("Chlorpyrifos").rules())
                .contains(new Citation("No chlorpyrifos", "Decree 7"));
    }

    @Test
    void aFaultInADecisionTableNamesItsRow() throws IOException {
        Cli.write(
                folder,
                "p/table.csv",
                Files.readString(Path.of("rules/table-example/stricter.csv")).replace("0.8", "most"));
        assertThat(new Workbench(folder).run(TEA, pack("")).err()).contains("table.csv:9");
    }

    @Test
    void aFlagIsMetHoweverItIsWrittenAndMustNotBeDisputed() {
        String pack = Packs.extending(
                        folder,
                        Packs.rule("Baby", "$m : Measurement(column(\"baby\") == \"yes\")", REJECT)
                                + Packs.rule("Organic", "$m : Sample(yes(\"organic\"))", REJECT))
                .toString();
        DecisionsAssert decided = under(pack)
                .given(
                        row("Y", "a", 1).limit(9).with("baby", "Y"),
                        row("N", "a", 1).limit(9).with("baby", "n"),
                        row("MIXED", "a", 1).limit(9).with("organic", "yes"),
                        row("MIXED", "b", 1).limit(9).with("organic", "no"));
        decided.sample("Y").isCondemned();
        decided.sample("N").isCleared();
        decided.sample("MIXED").isOpen().says("disagree");
    }

    @Test
    void aGroupAndAMisspeltCellAreNoted() {
        String pack =
                withRule("policy.drl", "Measurement(commodity == \"Citrus fruits\", column(\"role\") == \"defence\")");
        assertThat(new Workbench(folder)
                        .run("sample,commodity,analyte,result,unit,limit,role\nS,Oranges,a,1,mg/kg,9,defense\n", pack)
                        .err())
                .contains("its member 'Oranges'", "'defense' in role");
    }
}
