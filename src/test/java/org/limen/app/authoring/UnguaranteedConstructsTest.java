package org.limen.app.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.PackLocator;
import org.limen.engine.policy.Packs;
import org.limen.problem.Problem;

class UnguaranteedConstructsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Measurement(analyte soundslike "Captan"); 'soundslike'
            Measurement(sample.length() > 2); 'length'
            accumulate(Sample() and Lot(), count()); 'and'
            Sample(date.plusMonths(4) < decisionDate); 'plusMonths'
            Sample(isA("Tea"), !tested("new"), origin in ("India")) not Measurement(Math.abs(margin) > limit / 2);
            """)
    void theFirstWordOutsideTheListIsNamed(String condition, String word) {
        Path pack = Packs.extending(folder, Packs.rule("R", condition, ""));

        List<Problem> remarks =
                UnguaranteedConstructs.in(new Pack(PackLocator.standard().layers(pack.toString()), Map.of()));

        assertThat(remarks)
                .hasSize(word == null ? 0 : 1)
                .allSatisfy(remark -> assertThat(remark.toString()).contains("policy.drl:3", word, "not guaranteed"));
    }
}
