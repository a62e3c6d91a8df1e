package org.limen.input.results.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.Scenario.under;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.testing.DecisionsAssert;

/** Each file has S1 well within its limits, and S2 far above one. */
class FurtherShapesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,,S1,,S2,,⏎Analyte,Unit,Result,U,Result,U,MRL⏎Lead,ppm,0.1,0.02,9,1,1⏎Tin,ppm,<1,,<1,,5 | two-header-rows
            Analyte,MRL (ppm),S1,,S2,⏎,,Result (ppm),RL,Result (ppm),RL⏎Lead,1,ND,0.1,9,0.1 | two-header-rows
            Analyte,Unit,MRL,S1 result,S1 U,S2 result,S2 U⏎Lead,ppm,1,0.1,0.02,9,1 | two-header-rows
            Analyte,Unit,MRL,S1,U,S2,U⏎Lead,ppm,1,0.1,0.02,9,1 | two-header-rows
            Sample,Lead (ppm),Lead MRL,Tin (ppm),Tin MRL⏎S1,0.1,1,1,5⏎S2,0.1,1,90,5 | two-header-rows
            Sample,Residues ppm⏎S1,"2,4-D 0.1 (MRL 1); tin 1 (MRL=5)"⏎S2,tin 1⏎,lead 9 (MRL 1) | findings-in-a-cell
            sample,analyte,result,unit,limit⏎Metals⏎S1,Lead,0.1,ppm,1⏎,Other metals⏎S2,Tin,90,ppm,5 | long
            """)
    void itIsRead(String file, String shape) {
        DecisionsAssert run = under("codex-export").reading(file);
        assertThat(run.decisions().reading().shape()).isEqualTo(shape);
        run.sample("S1").isCleared();
        run.sample("S2").isCondemned();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Sample,Residues (mg/kg)⏎S1,tin 1 (MRL 5); lead present
            Sample,Residues (mg/kg)⏎S1,tin 1 (MRL 5); lead 0.1 (estimate)
            Sample: S1⏎analyte,result,unit,limit⏎Tin,1,ppm,5⏎Lead
            Sample: S1⏎analyte,result,unit,limit⏎Lead detected⏎Tin,1,ppm,5
            """)
    void whatIsNoFindingAndNoHeadingIsNotLost(String file) {
        under("codex-export").reading(file).sample("S1").isOpen();
    }
}
