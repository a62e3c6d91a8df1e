package org.limen.input.header;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.limen.testing.Scenario.under;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.deciding.DecisionRequest;

/** Headers are checked against their cells. */
class FieldChoiceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sample,analyte,result,unit,limit,Operator⏎S1,Lead,0.1,mg/kg,1,JD | cleared
            sample,analyte,result,unit,limit,Operator⏎S1,Lead,0.1,mg/kg,1,> | open
            sample,analyte,Result,Value,unit,limit⏎S1,Lead,Fail,9,mg/kg,1 | condemned
            sample,Analysis,Name,result,unit,limit⏎S1,Metals,Lead,9,ppm,1⏎S1,Metals,Tin,0.1,ppm,1 | condemned
            Sample,Sample ID,analyte,result,unit,limit⏎Figs,S1,Lead,9,ppm,1⏎Figs,S2,Lead,0.1,ppm,1 | condemned
            sample,analyte,result,unit,limit,Detect⏎S1,Lead,0.9,mg/kg,1,N | cleared
            sample,analyte,result,unit,limit,Qualifier⏎S1,Lead,9,mg/kg,1,J | condemned
            sample,analyte,result,unit,limit,Qualifier⏎S1,Lead,0.1,mg/kg,1,E | open
            sample,analyte,result,unit,limit,Qualifier⏎S1,Lead,0.1,mg/kg,1,Z | open
            Our own sample no,Parameters sought,result,unit,Retailer MRL⏎S1,Lead,9,ppm,1⏎S1,Tin,1,ppm,5 | condemned
            Lot,Lead (ppm),Tin (ppm)⏎EU limit,1,5⏎S1,0.1,<1 | cleared
            analyte,result,unit,limit⏎Sample: S1⏎Lead,0.1,ppm,1⏎Sample: S2⏎Lead,9,ppm,1 | cleared
            sample,analyte,result,unit,limit,Limit type⏎S1,Iodine,3,ppm,20,Not less than | open
            sample,analyte,Level,Xyz,unit,limit⏎S1,Lead,0.1,9,ppm,1⏎S1,Tin,0.1,<0.1,ppm,1 | open
            """)
    void aColumnIsReadAsItsCellsBearOut(String file, String standing) {
        under("codex-export").reading(file).sample("S1").is(standing);
    }

    @Test
    void theNameOfAWholeAnalysisIsNoAnalyte() {
        assertThatThrownBy(() -> under("eu-feed")
                        .reading("sample,Test,Xyz,result,unit,limit⏎S1,Metals,Lead,9,ppm,1⏎S1,Metals,Tin,0.1,ppm,1"))
                .hasMessageContainingAll("no analyte column", "{ columns: { analyte: 'Xyz' } }");
    }

    @Test
    void aRefusalSuggestsTheWholeLayout() {
        assertThatThrownBy(
                        () -> under("codex-export").reading("Aa,Bb,Cc,Dd⏎P-1,Lead,0.2,1⏎P-1,Tin,<0.1,5⏎P-2,Lead,0.4,1"))
                .hasMessageContaining("{ columns: { sample: 'Aa', analyte: 'Bb', result: 'Cc' }, unit: '?' }")
                .hasMessageNotContaining("--sample");
    }

    @Test
    void aSuggestionDoesNotChooseBetweenEquals() {
        assertThatThrownBy(() -> under("codex-export").reading("sample,analyte,unit,Cc,Dd⏎P-1,Lead,ppm,0.2,1"))
                .hasMessageContaining("result: '?'");
    }

    @Test
    void eachRowMayBeASample() {
        under("codex-export")
                .reading(
                        "analyte,result,unit,limit\nLead,9,ppm,1\nLead,0.1,ppm,1\n".getBytes(UTF_8),
                        new DecisionRequest().column("sample", "row"))
                .sample("row 3")
                .isCleared();
    }
}
