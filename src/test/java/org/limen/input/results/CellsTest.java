package org.limen.input.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.Limen;
import org.limen.decision.Decisions;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.input.cells.NumberParser;
import org.limen.input.cells.ResultCell;
import org.limen.problem.BadValueException;

class CellsTest {

    private static final Limen LIMEN =
            Limen.withPolicy("codex-import").unit("mg/kg").build();

    private static Decisions decide(Map<String, String> cells) {
        Map<String, String> row =
                new HashMap<>(Map.of("sample", "S", "analyte", "a", "result", "0.1", "limit", "9000"));
        row.putAll(cells);
        return LIMEN.decide(List.of(row));
    }

    private static ResultDecision read(String column, String cell) {
        Decisions decisions = decide(Map.of(column, cell));
        assertThat(decisions.problems()).isEmpty();
        return decisions.samples().get(0).results().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            0,05 | 0.05 0.025 mg/kg
            1.5E-3 | 0.0015 0.00075 mg/kg
            ,5 | 0.5 0.25 mg/kg
            1 234,5 | 1234.5 617.25 mg/kg
            1,234.5 | 1234.5 617.25 mg/kg
            1.234 | 1.234 0.617 mg/kg
            ０．５ | 0.5 0.25 mg/kg
            43,7+/-17,5 µg/kg - ppb | 43.7 17.5 µg/kg
            0,044 +/- 30% | 0.044 0.0132 mg/kg
            26 (+/-3) | 26 3 mg/kg
            (0.87 ± 0.44) ppm | 0.87 0.44 ppm
            0.5 mg/kg ± 100 ug/kg | 0.5 0.1 mg/kg
            2 ug/kg (± 10 %) | 2 0.2 µg/kg
            2 mg/kg ± 10 (%) | 2 0.2 mg/kg
            1.2×10-3 | 0.0012 0.0006 mg/kg
            0.4 ± 0.02 (k=2) | 0.4 0.02 mg/kg
            1.2 % | 1.2 0.6 %
            """)
    void aValueIsReadAsItIsTyped(String cell, String expected) {
        ResultDecision result = read("result", cell);
        assertThat(result.value().toPlainString() + " "
                        + result.expandedUncertainty().toPlainString() + " " + result.unit())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            < 0,010 | <0.010 mg/kg
            non détecté (<0.010) | <0.010 mg/kg
            ≤20µg/kg | <20 µg/kg
            <LOQ (0.01) | <0.01 mg/kg
            < LOQ=0,01 mg/kg | <0.01 mg/kg
            ND (0.005) | <0.005 mg/kg
            ＜0.01 | <0.01 mg/kg
            n.d. | <null mg/kg
            <LOQ | <null mg/kg
            未检出 | <null mg/kg
            >5 | >5 mg/kg
            """)
    void aBoundIsReadAsItIsTyped(String cell, String expected) {
        ResultDecision result = read("result", cell);
        assertThat(result.qualifier() + result.reportingLimit() + " " + result.unit())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            result | '' | is blank
            result | -0.1 | negative
            result | NaN | not a result
            result | Infinity | not a result
            result | 1e999999999 | exponent
            result | 1e-99999999999 | not a number
            result | 1,234 | --decimal-mark
            result | 0.1.2 | not a number
            result | 0.1-0.2 | not a result
            result | 1 2 | not a result
            result | 10² | not a result
            result | positive | gives no amount
            result | < | not a result
            result | 12 % ± 5 % | could be points
            unit | mg/kq | not a known unit
            uncertainty | -0.1 | negative
            uncertainty | 0.1 mg/L | density
            coverage_factor | 0 | above zero
            limit | 0.1 mg/L | density
            limit | -1 | negative
            limit | >5 | not a maximum
            limit | #N/A | not a maximum
            lower_limit | 9001 | swap them
            recovery | 0.85 | in per cent
            recovery_corrected | maybe | neither yes nor no
            date | 2026-02-30 | not a date
            """)
    void anUnreadableCellIsALocatedProblemAndItsSampleIsNotCleared(String column, String cell, String cure) {
        Decisions decisions = decide(Map.of(column, cell));

        assertThat(decisions.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.line()).isEqualTo(1);
            assertThat(problem.column()).isEqualTo(column);
            assertThat(problem.message()).contains(cure);
        });
        assertThat(decisions.samples().get(0).cleared()).isFalse();
    }

    @Provide
    Arbitrary<String> fragments() {
        return Arbitraries.oneOf(
                Arbitraries.of(
                        "0",
                        "1",
                        "234",
                        "0.5",
                        ",",
                        ".",
                        "e",
                        "E9",
                        "-",
                        "+",
                        "<",
                        ">",
                        "≤",
                        "=",
                        "±",
                        "+/-",
                        "(",
                        ")",
                        "%",
                        " ",
                        "mg/kg",
                        "µg/L",
                        "ppb",
                        "LOQ",
                        "n.d.",
                        "detected",
                        "*",
                        "fat",
                        "/",
                        "2026",
                        "March",
                        "99999999999"),
                Arbitraries.strings().ofMaxLength(2));
    }

    @Provide
    Arbitrary<String> columns() {
        return Arbitraries.of(ResultTable.fields());
    }

    @Property(seed = "5", tries = 1500)
    void anyCellEndsInADecisionOrALocatedProblem(
            @ForAll("columns") String column,
            @ForAll @Size(max = 6) List<@net.jqwik.api.From("fragments") String> pieces) {
        SampleDecision sample =
                decide(Map.of(column, String.join("", pieces))).samples().get(0);

        assertThat(sample.results().size() + sample.undecided().size()).isEqualTo(1);
        assertThat(sample.problems())
                .allMatch(problem -> problem.line() == 1 && problem.column() != null && !sample.cleared());
    }

    @Test
    void aFuzzRunOfTheCellParserGivesOnlyValuesAndBadValues() {
        List<String> seeds = List.of(
                "43,7+/-17,5 µg/kg - ppb",
                "non détecté (<0.010)",
                "26 (+/-3)",
                "≤20µg/kg",
                "1.5E-3",
                "1 234,5",
                "<LOQ (0.01)");
        String alphabet = String.join("", seeds);
        Random random = new Random(17);
        int values = 0;
        for (int i = 0; i < 100_000; i++) {
            StringBuilder cell = new StringBuilder(seeds.get(i % seeds.size()));
            for (int edits = random.nextInt(4); edits >= 0; edits--) {
                int at = random.nextInt(cell.length() + 1);
                cell.replace(
                        at,
                        Math.min(cell.length(), at + random.nextInt(3)),
                        String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())))
                                .repeat(random.nextInt(3)));
            }
            try {
                BigDecimal value = ResultCell.parse(
                                cell.toString(),
                                number -> NumberParser.parse(number, unsettled -> NumberParser.DecimalMark.POINT))
                        .value();
                assertThat(value == null || value.signum() >= 0).as("%s", cell).isTrue();
                values++;
            } catch (BadValueException refused) {
                assertThat(refused.getMessage()).as("%s", cell).contains(";");
            }
        }
        assertThat(values).isBetween(10_000, 90_000);
    }
}
