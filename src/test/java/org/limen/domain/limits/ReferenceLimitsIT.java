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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    private static final String KOREA = "limits/korea-mfds.csv";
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
        // The list gives maneb the number of mancozeb. It takes the limit of all dithiocarbamates.
        assertThat(limits(decide(
                        "A,Apples,Acetamiprid,0.2,\nB,Apples,Maneb,0.2,",
                        "codex-export",
                        "--limits",
                        Cli.reference(BRAZIL),
                        "--names",
                        Cli.reference("limits/eu-active-substances.xlsx"))))
                .containsExactly("0.8", "3");
    }

    @Test
    void everyEntryOfKoreaGivesItsOwnValue() throws IOException {
        LimitTable table = load(KOREA);
        List<Map<String, String>> rows = ReferenceFiles.csv(KOREA, "UTF-8", ',');
        assertThat(rows).hasSize(12_709);
        rows.forEach(row -> assertOwnValue(
                table, row.get("농약명(영어)"), Food.of(row.get("식품명"), null), DAY, row.get("max_residue_limit")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        인과류 | 사과 배 감 모과 비파 석류 Apples
        핵과류 | 복숭아 자두 살구 체리 매실 대추 앵두 오미자 산수유 Nectarines
        감귤류 | 감귤 오렌지 레몬 자몽 유자 Limes
        곡류 | 쌀 밀 보리 옥수수 수수 귀리 메밀 조 기장 율무 호밀 퀴노아 Rice
        엽채류 | 상추 양상추 시금치 들깻잎 쑥갓 케일 근대 청경채 엇갈이배추 무(잎) 취나물 호박잎 파슬리
        엽경채류 | 파 부추 미나리 셀러리 아스파라거스 풋마늘 콜라비 고구마줄기 달래 Leeks
        근채류 | 무(뿌리) 양파 마늘 당근 생강 우엉 더덕 도라지 순무 비트(뿌리) 수삼
        결구엽채류 | 배추 양배추 브로콜리 Cauliflowers
        박과과채류 | 오이 호박 참외 수박 멜론 여주
        두류 | 대두 녹두 팥 완두 강낭콩 동부
        서류 | 감자 고구마 토란 마
        견과류 | 밤 호두 아몬드 잣 피칸 피스타치오
        열대과일류 | 바나나 망고 파인애플 키위 파파야 아보카도 용과
        """)
    void onKoreasWholeTableNoMemberOfAGroupGetsTheDefault(String group, String members) throws IOException {
        LimitTable table = load(KOREA);
        List<String> analytes = ReferenceFiles.csv(KOREA, "UTF-8", ',').stream()
                .filter(row -> row.get("식품명").equals(group))
                .map(row -> row.get("농약명(영어)"))
                .toList();
        assertThat(analytes).isNotEmpty();
        for (String member : members.split(" ")) {
            assertThat(analytes.stream().flatMap(analyte -> LimitFinding.of(table, analyte, member, DAY).stream()))
                    .allSatisfy(
                            found -> assertThat(found.status()).as("%s", found).isEqualTo("limit"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        us-40cfr180-excerpt.csv | Fluopyram | Apricots | 0.5
        us-40cfr180-excerpt.csv | Fluopyram | Sweet potatoes | 0.1
        us-40cfr180-excerpt.csv | Fluopyram | Apples | none
        us-40cfr180-excerpt.csv | Trinexapac-ethyl | Poppy seeds | 8
        us-40cfr180-excerpt.csv | Trinexapac-ethyl | Rice bran | 1.5
        us-40cfr180-excerpt.csv | Ametoctradin | Sultanas | 8
        us-40cfr180-excerpt.csv | Ametoctradin | Celery | 40
        us-40cfr180-excerpt.csv | Ametoctradin | Spinach | 50
        us-40cfr180-excerpt.csv | Penflufen | Leeks | 0.01
        us-40cfr180-excerpt.csv | Fluxapyroxad | Plantains | 3
        us-40cfr180-excerpt.csv | Fluxapyroxad | Table grapes | 2
        us-40cfr180-excerpt.csv | Fluxapyroxad | Kiwifruit | none
        us-40cfr180-excerpt.csv | Fluxapyroxad | Coffee | 0.2
        china-gb2763-excerpt.csv | 2,4-D | Lemons | 1
        china-gb2763-excerpt.csv | 2,4-D | Oranges | 0.1
        china-gb2763-excerpt.csv | 2,4-D | Kiwifruit | 0.1
        china-gb2763-excerpt.csv | 2,4-D | Mangoes | none
        china-gb2763-excerpt.csv | Abamectin | Mangoes | 0.05
        china-gb2763-excerpt.csv | Abamectin | Dry peas | 0.05
        china-gb2763-excerpt.csv | Abamectin | Green broad beans | 0.02
        china-gb2763-excerpt.csv | Abamectin | Dried goji berries | 0.1
        """)
    void theUnitedStatesAndChinaGiveWhatTheirRowsSay(String file, String analyte, String food, String limit) {
        assertThat(LimitFinding.of(load("limits/" + file), analyte, food, DAY))
                .singleElement()
                .satisfies(found -> {
                    assertThat(
                                    found.limit() == null
                                            ? found.status()
                                            : Decimals.tidy(found.limit()).toPlainString())
                            .isEqualTo(limit);
                    assertThat(found.rivals()).isEmpty();
                });
    }

    @Test
    void twoTolerancesForOneFoodAreBothTried() {
        decide(
                        "A,Soybeans,Fluopyram,0.05,\nB,Soybeans,Fluopyram,0.2,\nC,Soybeans,Fluopyram,0.4,",
                        "us-pesticides",
                        "--limits",
                        Cli.reference("limits/us-40cfr180-excerpt.csv"))
                .sample("A")
                .isCleared()
                .sample("B")
                .isOpen()
                .sample("C")
                .isCondemned();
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
