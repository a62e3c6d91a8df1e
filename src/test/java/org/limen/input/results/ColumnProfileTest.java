package org.limen.input.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.Scenario.under;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.deciding.DecisionRequest;
import org.limen.facts.DoubtKind;
import org.limen.testing.DecisionsAssert;

class ColumnProfileTest {
    private static final String HEADER = "sample,analyte,result,unit,limit,";

    /** Returns a file with a further column over three results of 0.2, 0.4 and 0.6, against a limit of 1. */
    private static String with(String header, String cells) {
        List<String> each = List.of(cells.split(" "));
        return HEADER + header + "⏎S1,Lead,0.2,ppm,1," + each.get(0) + "⏎S2,Lead,0.4,ppm,1," + each.get(1)
                + "⏎S3,Lead,0.6,ppm,1," + each.get(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Xyz | 0.16 0.32 0.48 | open
            Xyz | 20 40 60 | cleared
            Xyz | 1 2 3 | cleared
            Xyz | 0.715 0.715 0.715 | cleared
            Xyz | 70 70 70 | open
            Dilution | 0.16 0.32 0.48 | cleared
            Uncertainty of the weighed sample | 0.16 0.32 0.48 | open
            Result no | 7 8 9 | cleared
            Result as reported to the client | 4 8 12 | open
            Raw result | 0.2049 0.3951 0.6049 | cleared
            Retailer limit | 0.3 0.3 0.3 | open
            Japan | 0.3 0.3 0.3 | open
            Retest | 0.2 0.4 1 | open
            Second run | 0.2 0.4 1 | open
            Run B | 0.21 0.38 6.4 | open
            Xyz | 0.21 0.38 6.4 | open
            Injection 2 | - - 6.4 | open
            Sample weight | 0.21 0.38 6.4 | cleared
            Vial 2 | <0.01 <0.01 6.4 | open
            B (mg/kg) | 7 7 7 | open
            Run B | 0.21 0.38 0.62 | cleared
            Run | 3 7 64 | cleared
            """)
    void aColumnCountsOnlyAsWhatItsHeaderAndAllItsCellsAllow(String header, String cells, String standing) {
        under("codex-export").reading(with(header, cells)).sample("S3").is(standing);
    }

    @Test
    void anInstrumentsFigureThatADilutionTurnsIntoTheResultIsNoRival() {
        DecisionsAssert run = under("codex-export").reading(HEADER + "Amount,Dilution⏎S1,Lead,9,ppm,1,0.45,20");
        run.sample("S1").isCondemned();
        assertThat(run.decisions().reading().columns().get(5).evidence())
                .hasToString("multiplied by 'Dilution' it gives the result");
    }

    @Test
    void replicatesUnderDifferentNumbersMayBeDifferentSamples() {
        under("eu-feed")
                .reading(HEADER + "U,moisture,Lab no⏎S1,Cadmium,1.8,ppm,1,20%,12,401⏎S1,Cadmium,0.1,ppm,1,20%,12,402")
                .sample("S1")
                .isOpenFor(DoubtKind.UNREAD_COLUMN);
    }

    @ParameterizedTest
    @CsvSource({"2026-01-01, condemned", "2026-03-20, open"})
    void aDateThatMayBeTwoDaysMattersOnlyIfTheLawChangedBetweenThem(String change, String standing) {
        under("codex-export")
                .limits("analyte,limit,unit,valid_from,valid_to\nLead,9,ppm,,"
                        + LocalDate.parse(change).minusDays(1) + "\nLead,0.1,ppm," + change + ",\n")
                .reading("sample,analyte,result,unit,date⏎S1,Lead,1,ppm,03/04/2026")
                .sample("S1")
                .is(standing);
    }

    @ParameterizedTest
    @CsvSource({"Date, open", "Sampling date, condemned"})
    void anyDateButThatOfSamplingHasRivals(String header, String standing) {
        under("codex-export")
                .limits("analyte,limit,unit,valid_from,valid_to\nLead,9,ppm,,2026-04-30\nLead,0.1,ppm,2026-05-01,\n")
                .reading("sample,analyte,result,unit," + header + ",Date received⏎S1,Lead,1,ppm,2026-05-04,2026-04-20")
                .sample("S1")
                .is(standing);
    }

    @Test
    void aUnitCountsUnderAHeaderAboutItsCode() {
        under("codex-export")
                .reading(
                        "sample,analyte,result,MRL (mg/kg),Unit code\nS1,Lead,9,1,mg/kg\n".getBytes(UTF_8),
                        new DecisionRequest().unit("ug/kg"))
                .sample("S1")
                .isStopped();
    }
}
