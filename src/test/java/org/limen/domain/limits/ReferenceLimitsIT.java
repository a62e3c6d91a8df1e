package org.limen.domain.limits;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.cli.Cli;
import org.limen.app.deciding.DecisionRequest;
import org.limen.app.studies.LimitsService;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.vocabulary.Food;
import org.limen.engine.job.Job;
import org.limen.facts.DoubtKind;
import org.limen.input.files.Source;
import org.limen.testing.DecisionsAssert;
import org.limen.testing.ReferenceFiles;
import org.limen.testing.Workbench;

/** The authorities' real files. What is expected of them is read here with a plain parser. */
class ReferenceLimitsIT {
    private static final LocalDate DAY = LocalDate.of(2026, 6, 1);
    private static final String BRAZIL = "limits/brazil-anvisa.csv";
    private static final String TAIWAN = "limits/taiwan-limits.json";
    private static final String CLASSES = "limits/taiwan-classes.json";
    private static final String CODEX = "codex/codex-mrls-2023.csv";

    @TempDir
    private Path folder;

    private static LimitTable load(String... files) {
        DecisionRequest request = new DecisionRequest();
        Arrays.stream(files)
                .forEach(file ->
                        request.file(Job.Role.LIMITS, Cli.reference(file).toString()));
        return new LimitsService(Source::of).load(request.job("", DAY)).table();
    }

    private static void assertOwnValue(LimitTable table, String analyte, Food food, LocalDate day, String value) {
        Food resolved = table.vocabulary().resolve(food).get(0);
        TableAnswer answer = table.find(table.vocabulary().substance(analyte), resolved, day, true);

        assertThat(
                        answer.limit() instanceof Limit.Bounds bounds
                                ? bounds.maximum().value()
                                : null)
                .as("%s in %s on %s: %s", analyte, food, day, answer)
                .isEqualByComparingTo(value);
        assertThat(answer.rivals().isEmpty() || !answer.entry().exceptions().isEmpty())
                .isTrue();
    }

    private DecisionsAssert decide(String rows, String pack, Object... options) {
        return new Workbench(folder).decide("sample,commodity,analyte,result (mg/kg),date\n" + rows, pack, options);
    }

    private static List<String> limits(DecisionsAssert decided) {
        return decided.decisions().samples().stream()
                .map(sample -> sample.results().get(0).limit())
                .map(limit -> limit == null ? "none" : Decimals.tidy(limit).toPlainString())
                .toList();
    }

    @Test
    void everyPlainEntryOfBrazilGivesItsOwnValue() throws IOException {
        LimitTable table = load(BRAZIL);
        List<Map<String, String>> rows = ReferenceFiles.csv(BRAZIL, "windows-1252", ';');
        Function<String, LocalDate> day =
                cell -> LocalDate.parse(cell.substring(0, 10), DateTimeFormatter.ofPattern("MM/dd/yyyy"));
        Function<Map<String, String>, String> pair = row -> row.get("NO_SUBSTANCIA") + row.get("NO_CULTURA");
        Set<String> reversed = rows.stream()
                .filter(row -> !row.get("DT_FIM_VIGENCIA").isEmpty()
                        && day.apply(row.get("DT_FIM_VIGENCIA")).isBefore(day.apply(row.get("DT_INICIO_VIGENCIA"))))
                .map(pair)
                .collect(Collectors.toSet());
        List<Map<String, String>> plain = rows.stream()
                .filter(row -> row.get("ST_AUTORIZADO").equals("SIM")
                        && row.get("TIPO_LIMITE").equals("Limite máximo")
                        && !row.get("NU_LMR").startsWith("999.")
                        && !reversed.contains(pair.apply(row)))
                .toList();

        assertThat(plain).hasSizeGreaterThan(8_400);
        for (Map<String, String> row : plain) {
            String end = row.get("DT_FIM_VIGENCIA");
            Food food = Food.of(row.get("NO_CULTURA"), null);
            for (LocalDate date :
                    List.of(day.apply(row.get("DT_INICIO_VIGENCIA")), end.isEmpty() ? DAY : day.apply(end))) {
                assertOwnValue(table, row.get("NO_SUBSTANCIA"), food, date, row.get("NU_LMR"));
            }
        }
    }

    @Test
    void everyEntryOfTaiwanGivesItsOwnValue() throws IOException {
        LimitTable table = load(TAIWAN, CLASSES);
        JsonNode rows =
                new JsonMapper().readTree(Cli.reference(TAIWAN).toFile()).get("rows");

        assertThat(rows).hasSize(8_258);
        for (JsonNode row : rows) {
            Food food = Food.of(row.get("作物類別").asText().strip(), null);
            String value = row.get("容許量ppm").asText().replace("*", "");
            assertOwnValue(table, row.get("國際普通名稱").asText().strip(), food, DAY, value);
        }
    }

    @Test
    void everyPlainEntryOfCodexGivesItsOwnValue() throws IOException {
        LimitTable table = load(CODEX);
        List<Map<String, String>> plain = ReferenceFiles.csv(CODEX, "UTF-8", ',').stream()
                .collect(Collectors.groupingBy(row -> row.get("pesticide") + row.get("commodity_code")))
                .values()
                .stream()
                .filter(same -> same.size() == 1 && !same.get(0).get("mrl").isEmpty())
                .map(same -> same.get(0))
                .toList();

        assertThat(plain).hasSize(5_969 - 11 - 8);
        for (Map<String, String> row : plain) {
            for (String code : Arrays.asList(row.get("commodity_code"), null)) {
                assertOwnValue(
                        table,
                        row.get("pesticide"),
                        Food.of(row.get("commodity_name").strip(), code),
                        DAY,
                        row.get("mrl"));
            }
        }
    }

    @Test
    void brazilIsMetByAnEnglishReportThroughCasNumbers() {
        DecisionsAssert decided = decide(
                """
                A,Uva,Acetamiprido,0.25,2024-03-20
                B,Uva,Acetamiprido,0.25,2024-03-21
                C,Espinafre,Azadiractina,40,2025-06-01
                D,Apples,Acetamiprid,0.2,2025-06-01
                E,mango,135410-20-7,0.2,2025-06-01
                F,Apples,RF-0014-001-PPP,0.2,2025-06-01
                """, "codex-export", "--limits", Cli.reference(BRAZIL), "--names", Cli.reference("efsa/PARAM.ecf"));

        assertThat(limits(decided)).containsExactly("0.3", "0.5", "none", "0.8", "0.7", "0.8");
        decided.sample("B").isCleared().sample("C").isOpen();
    }

    @Test
    void theEuListOfSubstancesJoinsNamesButNotByItsSlips() {
        assertThat(limits(decide(
                        "A,Apples,Acetamiprid,0.2,\nB,Apples,Maneb,0.2,",
                        "codex-export",
                        "--limits",
                        Cli.reference(BRAZIL),
                        "--names",
                        Cli.reference("limits/eu-active-substances.xlsx"))))
                .containsExactly("0.8", "none");
    }

    @Test
    void taiwanIsReadWithItsClassesAndCondemnsNothingOnAGuessWithoutThem() {
        String rows = """
                A,蘋果,Acetamiprid,0.5,
                B,Apples,Acetamiprid,0.5,
                C,蘋果,"2,4-D",0.05,
                D,櫻桃,"2,4-D",0.05,
                E,草莓,"2,4-D",0.05,
                F,Mangoes,Acetamiprid,0.5,
                """;

        assertThat(limits(decide(
                        rows, "codex-export", "--limits", Cli.reference(TAIWAN), "--groups", Cli.reference(CLASSES))))
                .containsExactly("1", "1", "0.01", "0.2", "0.1", "2");
        decide(rows, "eu-pesticides", "--limits", Cli.reference(TAIWAN))
                .sample("A")
                .isOpenFor(DoubtKind.NEAR_ENTRY);
    }

    @Test
    void codexIsMetByEverydayNames() {
        assertThat(limits(decide("""
                A,Table grapes,Acetamiprid,0.05,
                B,Sweet peppers,Acetamiprid,0.05,
                C,Manzanas,Acetamiprid,0.05,
                D,oranges,Acetamiprid,0.05,
                E,苹果,Boscalid,0.05,
                """, "codex-export", "--limits", Cli.reference(CODEX))))
                .containsExactly("0.5", "0.2", "0.8", "1", "2");
    }

    @Test
    void theEuWorkbookIsForItsOneProduct() {
        DecisionsAssert decided =
                decide("""
                A,Mangoes,Chlorpyrifos,0.05,
                B,Mango,thiabendazole,0.5,
                C,Mangoes,Captan (sum),0.5,
                D,Mangoes,Cypermethrin,0.05,
                E,Apples,Thiabendazole,0.5,
                """, "eu-pesticides", "--limits", Cli.reference("limits/eu-mangoes-rebuilt.xlsx"));

        assertThat(limits(decided)).containsExactly("0.01", "5", "0.03", "0.7", "none");
        decided.sample("E").isOpen();
    }

    @Test
    void foodEx2JoinsItsCodesToCodexForRawCommoditiesOnly() {
        assertThat(limits(decide(
                        "A,A01DJ,Boscalid,0.1,\nB,Medlars,Acetamiprid,0.1,\nC,Apple chutney,Boscalid,0.1,",
                        "codex-export",
                        "--limits",
                        Cli.reference(CODEX),
                        "--names",
                        Cli.reference("efsa/MTX.ecf"))))
                .containsExactly("2", "0.8", "none");
    }
}
