package org.limen.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.limen.decision.SampleDecision;

class PackedListTest {
    @Test
    void decisionsComeBackWithTheirDigitsInAnyOrder() {
        List<SampleDecision> samples = under("codex-export")
                .decide(IntStream.range(0, 1_300)
                        .mapToObj(i -> row("S" + i, "Lead", i % 97 == 0 ? "oops" : i % 31 + "00.0")
                                .limit("2000"))
                        .toList())
                .samples();
        PackedList<SampleDecision> packed = new PackedList<>(SampleDecision.class, sample -> 1, 100);
        packed.addAll(samples);
        assertThat(packed).isEqualTo(samples);
        new Random(1)
                .ints(50, 0, samples.size())
                .forEach(place -> assertThat(packed.get(place)).isEqualTo(samples.get(place)));
    }
}
