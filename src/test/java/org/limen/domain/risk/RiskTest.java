package org.limen.domain.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.cli.Cli;

/** Expected values are from the normal distribution by hand, and from JCGM 106:2012. */
class RiskTest {

    private static JsonNode risk(String arguments, Object... more) {
        return Cli.run("rules", "risk", List.of(arguments.split(" ")), List.of(more), "--format", "json")
                .json();
    }

    private static double chance(JsonNode pack, int level, String action) {
        return StreamSupport.stream(pack.get("levels").spliterator(), false)
                .filter(one -> one.get("level").asDouble() == level)
                .findFirst()
                .orElseThrow()
                .at("/actions/" + action)
                .asDouble();
    }

    /** Φ(−4/3) and Φ(0); with U at the limit, Φ(−2) and Φ(1). */
    @ParameterizedTest
    @CsvSource({"result, 0.091211, 0.5", "limit, 0.022750, 0.841345"})
    void theCodexPacksSideBySide(String at, double certifiedAtTheLimit, double rejectedAtTwice) {
        JsonNode study = risk("codex-export codex-import --set uncertaintyAt=" + at);
        assertThat(chance(study.at("/packs/0"), 1, "certify")).isCloseTo(certifiedAtTheLimit, within(1e-6));
        assertThat(chance(study.at("/packs/1"), 2, "reject")).isCloseTo(rejectedAtTwice, within(1e-6));
        assertThat(study.get("model").asText()).contains("normally", "50 %");
    }

    @Test
    void theResistorsOfJcgm106() {
        JsonNode pack = risk(
                        "ilac-g8 --set guardBand=0.25 --lower-limit 1499.8 --uncertainty 0.08 --mean 1500 --sd"
                                + " 0.12 --limit",
                        "1500.2 ohm")
                .at("/packs/0");
        assertThat(pack.get("consumersRisk").asDouble()).isCloseTo(0.00988, within(0.000005));
        assertThat(pack.get("producersRisk").asDouble()).isCloseTo(0.0690, within(0.00005));
    }

    @Test
    void pastResultsAreAPopulation(@TempDir Path folder) {
        Path past = Cli.write(
                folder,
                "past.csv",
                Cli.HEADER + "A,x,4,mg/kg,2\nB,x,10,µg/kg,10\nC,x,<0.01,mg/kg,1\nD,x,<0.01,mg/kg,1\nE,x,1,mg/kg,\n");
        JsonNode study = risk("codex-import --results", past);
        // Of four lots, one at twice its limit is accepted with Φ(−2), and one at its limit is stopped half the time.
        assertThat(study.at("/packs/0/consumersRisk").asDouble()).isCloseTo(0.022750 / 4, within(1e-6));
        assertThat(study.at("/packs/0/producersRisk").asDouble()).isCloseTo(0.5 / 4, within(1e-6));
        assertThat(study.get("population").asText()).contains("4 results", "1 more");
    }

    @Test
    void lognormalErrorsMeetALognormalIntervalAtTheirOwnRisk() {
        assertThat(chance(
                        risk("codex-export --errors lognormal --set interval=lognormal")
                                .at("/packs/0"),
                        1,
                        "certify"))
                .isCloseTo(0.022750, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--mean 1",
                "--uncertainty 0%",
                "--limit 0",
                "--lower-limit 2",
                "--limits x.csv",
                "--errors lognormal --uncertainty 0.1"
            })
    void aModelThatMeansNothingIsRefused(String options) {
        assertThat(Cli.run("rules", "risk", "codex-export", List.of(options.split(" ")))
                        .status())
                .isEqualTo(2);
    }
}
