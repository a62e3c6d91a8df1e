package org.limen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.decision.Decisions;
import org.limen.decision.ResultDecision;
import org.limen.facts.Situation;
import org.limen.problem.ProblemException;

class LimenIT {

    private static final Limen IMPORT =
            Limen.withPolicy("codex-import").date(LocalDate.of(2026, 6, 1)).build();

    private static ResultDecision decide(String result, String uncertainty, String limit) {
        return IMPORT.decide(List.of(Map.of(
                        "sample",
                        "S",
                        "analyte",
                        "a",
                        "unit",
                        "mg/kg",
                        "result",
                        result,
                        "uncertainty",
                        uncertainty,
                        "limit",
                        limit)))
                .samples()
                .get(0)
                .results()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({"0.41,I", "0.4,II", "0.3,III", "0.2,IV"})
    void theBoundariesThatDoublesMisplace(String result, Situation expected) {
        assertThat(decide(result, "0.1", "0.3").situation()).isEqualTo(expected);
    }

    @Test
    void notLessThanKeepsTheDigitsThatStandAboveTheLimit() {
        assertThat(decide("0.02098", "", "0.01").statement()).contains("not less than 0.0104 mg/kg");
    }

    @Test
    void aStatementDoesNotRoundAResultOntoItsLimit() {
        assertThat(decide("0.1004", "0.05", "0.1").statement()).startsWith("0.1004 ± 0.0500 mg/kg is above");
    }

    /** The expected tails are SciPy's norm.sf(2) and norm.sf(10). */
    @ParameterizedTest
    @CsvSource({"1,0.5", "0.9,0.022750131948179", "1.1,0.977249868051821", "0.5,7.61985302416047e-24"})
    void theProbabilityOfExceedingIsTheNormalTail(String result, BigDecimal expected) {
        assertThat(decide(result, "0.1", "1").probabilityOfExceeding()).isCloseTo(expected, withinPercentage(1e-8));
    }

    @Test
    void manyThreadsGetTheAnswersOfOne() {
        Path file = Path.of("fixtures/consignments.csv");
        Decisions alone = IMPORT.decide(file);

        assertThat(Stream.generate(() -> CompletableFuture.supplyAsync(
                                () -> IMPORT.decide(file), work -> new Thread(work).start()))
                        .limit(64)
                        .toList())
                .allSatisfy(answer -> assertThat(answer.join()).isEqualTo(alone));
    }

    @Test
    void theBuilderTakesTheFilesAndOptionsOfTheCommandLine() {
        Limen limen = Limen.withPolicy("codex-domestic")
                .limits(Path.of("fixtures/markets/limits-a.csv"))
                .groups(Path.of("fixtures/markets/groups.csv"))
                .column("result", "Gefunden")
                .unit("ppm")
                .language("es")
                .explain()
                .build();

        ResultDecision result = limen.decide(
                        List.of(Map.of("sample", "S", "commodity", "Apples", "analyte", "Captan", "Gefunden", "30.5")))
                .samples()
                .get(0)
                .results()
                .get(0);

        assertThat(result.statement()).isEqualTo("Contiene no menos de 15 ppm, por encima del límite de 10 ppm.");
        assertThat(result.explanation()).isNotEmpty();
    }

    @Test
    void whatCannotBeUsedAtAllIsAProblemException() {
        assertThatThrownBy(() -> Limen.withPolicy("codex-exprot").build())
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("codex-export");
        assertThatThrownBy(() -> Limen.withPolicy("codex").build())
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("only a base");
        assertThatThrownBy(() -> IMPORT.decide(Path.of("absent.csv")))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("no such file");
    }
}
