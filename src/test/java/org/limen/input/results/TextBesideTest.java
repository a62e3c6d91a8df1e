package org.limen.input.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.limen.testing.Scenario.under;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.deciding.DecisionRequest;
import org.limen.facts.DoubtKind;

class TextBesideTest {
    private static final String TABLE = "sample,analyte,result,unit,limit⏎S1,Lead,0.1,mg/kg,1⏎";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Results in µg/kg⏎sample,analyte,result,MRL (mg/kg)⏎S1,Lead,90,1 | cleared
            sample,analyte,result,MRL (µg/kg)⏎S1,Lead,90,900⏎⏎单位：mg/kg | condemned
            sample,analyte,result (µg/kg),MRL⏎S1,Lead,90,1⏎⏎All MRLs are in mg/kg. | open
            sample,analyte,result,unit,limit⏎S1,Lead,90,ppb,900⏎⏎Note: ppm is the same as mg/kg | cleared
            sample,analyte,result,unit,MRL (ppb),Remarks⏎S1,Lead,90,ppb,900,result in mg/kg | open
            sample,analyte,result,unit,limit,Remarks⏎S1,Lead,0.1,ppm,1,also Diazinon 0.4 mg/kg | open
            sample,analyte,result,unit,limit,Remarks⏎S1,Lead,0.1,ppm,1,Lead 0.1 mg/kg confirmed | cleared
            sample,analyte,result,unit,limit,Remarks⏎S1,Lead,0.1,ppm,1,LOQ raised to 0.05 mg/kg | cleared
            sample,analyte,result,unit,limit,method⏎S1,Lead,0.1,ppm,1,ICP; found Arsenic 9 mg/kg | open
            sample,analyte,result,unit,limit,Remarks⏎S1,Lead,0.1,ppm,1,still to be multiplied by 50 | open
            sample,analyte,result,unit,limit⏎S1,Lead,9.5,ppm,1⏎⏎Conclusion: Lead 9.5 mg/kg exceeds the MRL | condemned
            sample,analyte,result,unit,limit,loq⏎S1,Lead,n.r.,ppm,1,0.1⏎⏎Legenda: n.r. = non rilevato | cleared
            sample,analyte,result,unit,limit,loq⏎S1,Lead,n.r.,ppm,1,0.1⏎⏎Legend: n.r. = not requested | open
            sample,analyte,result,unit,limit⏎S1,Lead,0.1,ppm,1⏎Analyst: JD,,Approved: MS,2026-05-04 | cleared
            sample,analyte,result,unit,limit⏎S1,Lead,3,ppm,1⏎⏎Results on dry matter. Limits on the fresh product | open
            """)
    void whatATextStatesIsReadOrRaisesADoubt(String file, String standing) {
        under("codex-export").reading(file).sample("S1").is(standing);
    }

    @ParameterizedTest
    @CsvSource({
        "Note: results are corrected for recovery, open",
        "Note: results are not corrected for recovery, condemned"
    })
    void aFootnoteMaySayThatResultsAreCorrected(String note, String standing) {
        under("eu-mycotoxins")
                .reading("sample,analyte,result,unit,limit,recovery,U⏎S1,Aflatoxin B1,2.1,ppb,2,75,20%⏎⏎" + note)
                .sample("S1")
                .is(standing);
    }

    @Test
    void aTitleMayStateTheBasis() {
        under("codex-export")
                .reading("Results on dry matter⏎sample,analyte,result,unit,limit,limit_basis,moisture"
                        + "⏎S1,Lead,3,ppm,1,product,90")
                .sample("S1")
                .isOpenFor(DoubtKind.UNREAD_TEXT);
    }

    @Test
    void aFindingInAFootnoteRefusesTheFileUntilNotesAreIgnored() {
        String file = TABLE + "⏎Note: Diazinon 0.45 mg/kg was also found";
        assertThatThrownBy(() -> under("codex-export").reading(file))
                .hasMessageContainingAll("tells of a finding", "--ignore '#notes'");
        under("codex-export")
                .reading(file.replace('⏎', '\n').getBytes(UTF_8), new DecisionRequest().ignore("#notes"))
                .sample("S1")
                .isCleared();
    }

    @Test
    void aFootnoteThatComesAfterDecisionsWereMadeRefusesTheFile() {
        String rows = IntStream.range(2, 5_200)
                .mapToObj(i -> "S" + i + ",Lead,0.1,mg/kg,1⏎")
                .collect(joining());
        assertThatThrownBy(() -> under("codex-export").reading(TABLE + rows + "⏎Note: results are on dry matter"))
                .hasMessageContaining("move it above the table");
    }
}
