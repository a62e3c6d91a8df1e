package org.limen.input.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.limen.testing.Scenario.under;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.decision.SampleDecision;
import org.limen.testing.DecisionsAssert;

class RowStatusTest {
    private static final String HEADER = "sample,analyte,result,unit,limit,";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Status⏎S1,Lead,9,ppm,1,Cancelled⏎S1,Lead,0.1,ppm,1,Final | cleared
            Status⏎S1,Lead,0.1,ppm,1,Anulado⏎S1,Lead,9,ppm,1,Validado | condemned
            Status⏎S1,Lead,0.1,ppm,1,作废 | open
            Status⏎S1,Lead,0.1,ppm,1,not rejected | cleared
            Status⏎S1,Lead,9,ppm,1,Rejected⏎S1,Tin,0.1,ppm,1,Accepted | open
            Status⏎S1,Lead,0.1,ppm,1,Cancelled⏎S1,Tin,0.1,ppm,1,Final | cleared
            Status⏎S1,Lead,,ppm,1,Cancelled⏎S1,Tin,0.1,ppm,1,Final | cleared
            Estado⏎S1,Lead,0.1,ppm,1,Preliminar | open
            Status⏎S1,Lead,0.1,ppm,1,Pending⏎S1,Tin,0.1,ppm,1,Final | open
            Status⏎S1,Lead,9,ppm,1,Draft⏎S1,Lead,0.1,ppm,1,Final | cleared
            Status⏎S1,Lead,0.1,ppm,1,Not validated⏎S1,Tin,9,ppm,1,Final | condemned
            Remarks⏎S1,Lead,0.1,ppm,1,Vorläufiges Ergebnis | open
            Remarks⏎S1,Lead,0.1,ppm,1,Provisional MRL | cleared
            Remarks⏎S1,Lead,0.1,ppm,1,Payment pending | cleared
            Conclusion⏎S1,Lead,9,ppm,1,Rejected | condemned
            Reportable⏎S1,Lead,9,ppm,1,F⏎S1,Lead,0.1,ppm,1,T | cleared
            Cancelled⏎S1,Lead,0.1,ppm,1,yes | open
            Remarks⏎S1,Lead,0.1,ppm,1,Invalid - repeat the extraction | open
            Remarks⏎S1,Lead,9,ppm,1,The earlier result is cancelled⏎S1,Lead,0.1,ppm,1, | open
            Remarks⏎S1,Lead,9,ppm,1,Above the MRL so rejected | condemned
            Remarks⏎S1,Lead,9,ppm,1,Muestra fortificada | open
            Remarks⏎S1,Lead,0.1,ppm,1,QC passed | cleared
            Status⏎S1,Lead,9,ppm,1,R⏎S1,Lead,0.1,ppm,1,A | open
            Order type⏎S1,Lead,9,ppm,1,Standard⏎S2,Lead,0.1,ppm,1,Urgent | condemned
            Type⏎S1,Lead,9,ppm,1,Matrix spike⏎S1,Lead,0.1,ppm,1,Sample | cleared
            Type⏎S1,Lead,9,ppm,1,Standard⏎S1,Tin,0.1,ppm,1,Urgent | open
            Type⏎S1,Lead,9,ppm,1,Standard | condemned
            """)
    void onlyValidRowsCount(String rest, String standing) {
        under("codex-export").reading(HEADER + rest).sample("S1").is(standing);
    }

    @Test
    void controlsAreListedAndAreNoSamples() {
        DecisionsAssert run = under("codex-export")
                .reading(HEADER + "Type⏎B1,Lead,0,ppm,1,Blank⏎Spike 2,Lead,9,ppm,1,⏎S1,Lead,0.1,ppm,1,");
        assertThat(run.decisions().samples()).extracting(SampleDecision::sample).containsExactly("S1");
        assertThat(run.notices())
                .containsExactly(
                        "a row of B1 is set aside, since its 'Type' is 'Blank'",
                        "a row of Spike 2 is set aside, since 'Spike 2' is the name of a control");
    }

    @Test
    void controlsFillNoPlan() {
        under("codex-import")
                .plan("{plan: attributes, sampleSize: 2, acceptanceNumber: 0}")
                .reading(HEADER + "lot,Type⏎S1,Lead,0.1,ppm,1,L,Sample⏎B1,Lead,0,ppm,1,L,Blank")
                .lot("L")
                .isStopped();
    }

    @Test
    void controlsUnderAHeadingDoNotCountForTheSampleAbove() {
        assertThatThrownBy(() -> under("codex-export")
                        .reading("Sample: S1⏎analyte,result,unit,limit⏎Lead,0.1,ppm,1⏎Quality control⏎Lead,9,ppm,1"))
                .hasMessageContaining("may be controls");
    }
}
