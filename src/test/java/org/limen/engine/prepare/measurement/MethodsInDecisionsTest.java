package org.limen.engine.prepare.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.cli.Cli;
import org.limen.decision.ResultDecision;
import org.limen.facts.Situation;
import org.limen.facts.UncertaintySource;

class MethodsInDecisionsTest {

    @TempDir
    Path folder;

    private Cli decide(String rows, String methods) {
        return Cli.decide(
                Cli.write(folder, "r.csv", rows),
                "codex-import",
                "--methods",
                Cli.write(folder, "m.yaml", "methods:\n" + methods));
    }

    @Test
    void theLaboratorysOwnDataChangesASituation() {
        ResultDecision byDefault = Cli.decide("fixtures/laboratory/results.csv", "codex-import")
                .results()
                .get(0);
        ResultDecision byData = Cli.decide(
                        "fixtures/laboratory/results.csv",
                        "codex-import",
                        "--methods",
                        "fixtures/laboratory/methods.yaml")
                .results()
                .get(0);

        assertThat(List.of(byDefault, byData))
                .extracting(ResultDecision::uncertaintySource, ResultDecision::situation)
                .containsExactly(
                        tuple(UncertaintySource.DEFAULT, Situation.II), tuple(UncertaintySource.METHOD, Situation.I));
    }

    @Test
    void theRowWinsThenTheNamedMethodThenTheMostSpecificScope() {
        Cli run = decide("""
                sample,commodity,analyte,result,unit,limit,method,uncertainty
                S,Tea,a,1,mg/kg,9,named,5%
                S,Tea,a,1,mg/kg,9,named,
                S,Tea,a,1,mg/kg,9,,
                S,Rice,A,1,mg/kg,9,,
                S,Rice,a,99,µg/kg,900,,
                S,Rice,b,1,mg/kg,9,,
                """, """
                - { id: named, procedure: fixed, expanded: 10% }
                - { id: other, procedure: fixed, expanded: 11% }
                - { id: tea, procedure: fixed, expanded: 20%, analyte: a, commodity: tea }
                - { id: high, procedure: fixed, expanded: 30%, analyte: a, from: 0.1 mg/kg }
                - { id: low, procedure: fixed, expanded: 0.04 mg/kg, analyte: a, below: 0.1 mg/kg }
                """);

        assertThat(run.results())
                .extracting(result -> result.expandedUncertainty().toPlainString())
                .containsExactly("0.05", "0.1", "0.2", "0.3", "40", "0.5");
        assertThat(run.results().get(5).warnings()).singleElement().asString().contains("no method");
    }

    @Test
    void overlappingRangesAndUnknownMethodsAreErrors() {
        assertThat(decide(Cli.HEADER + "S,a,1,mg/kg,9", """
                - { id: high, procedure: fixed, expanded: 30%, from: 0.1 mg/kg }
                - { id: low, procedure: fixed, expanded: 40%, below: 101 µg/kg }
                """).err()).contains("m.yaml:3", "overlaps");
        assertThat(decide(
                                "sample,analyte,result,unit,limit,method\nS,a,1,mg/kg,9,quechrs",
                                "- { id: quechers, procedure: horwitz }")
                        .err())
                .contains("r.csv:2", "did you mean 'quechers'");
    }

    @Test
    void samplingStaysOutOfAComplianceDecision() {
        assertThat(decide(
                                Cli.HEADER + "S,a,1,mg/kg,9",
                                "- { id: m, procedure: components, components: [{name: s,"
                                        + " kind: sampling, relative: 30%}, {name: a, relative: 10%}] }")
                        .result()
                        .expandedUncertainty())
                .isEqualByComparingTo("0.2");
    }

    @Test
    void aMethodsWarningsReachTheDecisionAndItsCorrectionIsNotAppliedTwice() {
        Cli run = decide(
                "sample,analyte,result,unit,limit,recovery,recovery_corrected\n"
                        + "S,a,0.4,mg/kg,9,80,\nS,b,0.3,mg/kg,9,,no\n",
                "- { id: m, procedure: recovery, corrected: yes, reference: 1%, recoveries: [55%, 65%] }");

        assertThat(run.results())
                .extracting(result -> result.value().toPlainString())
                .containsExactly("0.4", "0.5");
        assertThat(String.join(" ", run.results().get(0).warnings())).contains("at least 9", "outside 60-140 %");
    }

    @Test
    void aLaboratoryThatStatesTheDefaultIsWarnedIfItsOwnIsLarger() {
        ResultDecision result = decide(
                        "sample,analyte,result,unit,limit,uncertainty\nS,a,0.01,mg/kg,9,50%",
                        "- { id: m, procedure: horwitz }")
                .result();

        assertThat(result.warnings())
                .containsExactly(
                        "The default U of 0.005 mg/kg is used, but the laboratory's own is larger: 0.0064 mg/kg.");
    }
}
