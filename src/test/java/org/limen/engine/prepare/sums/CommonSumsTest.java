package org.limen.engine.prepare.sums;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.facts.DoubtKind;
import org.limen.testing.DecisionsAssert;
import org.limen.testing.RowBuilder;
import org.limen.testing.Scenario;

/** The sums that need no definitions from the user. All limits are invented. */
class CommonSumsTest {
    private static final String CAPTAN = "Captan (Sum of captan and THPI, expressed as captan)";

    private static Scenario limitOfOneFor(String residue) {
        return under("us-pesticides").limits("analyte,limit,unit\n\"" + residue + "\",1,mg/kg\n");
    }

    @Test
    void partsWithoutTheirSumAreAddedUp() {
        DecisionsAssert sample = limitOfOneFor("Endosulfan")
                .given(
                        row("S", "Endosulfán alfa", 0.4),
                        row("S", "β-Endosulfan", 0.4),
                        row("S", "Endosulfan sulphate", 0.4))
                .sample("S")
                .isCondemned();
        // 0.4 + 0.4 + 0.4 × 406.9 ÷ 422.9
        assertThat(sample.result("Endosulfan").value()).isEqualByComparingTo("1.1848");
    }

    @ParameterizedTest
    @CsvSource({"0.9, cleared", "0.3, open"})
    void partsBesideTheirSumNeedNoMarkAndAreChecked(double sum, String standing) {
        limitOfOneFor(CAPTAN)
                .given(row("S", "Captan (sum)", sum), row("S", "Captan", sum < 0.5 ? 0.9 : 0.5), row("S", "THPI", 0.2))
                .sample("S")
                .is(standing);
    }

    @Test
    void aSumOnWhichLawsDifferIsFormedOnlyWhereTheTableHasIt() {
        RowBuilder[] rows = {row("S", "Captan", 0.5), row("S", "THPI", 0.3)};
        limitOfOneFor(CAPTAN).given(rows).sample("S").isCondemned();
        limitOfOneFor("Captan").given(rows).sample("S").isOpen();
    }

    @Test
    void aTableThatNamesOnlyTheParentMeansTheSumOnWhichLawsAgree() {
        limitOfOneFor("Aldicarb")
                .given(row("S", "Aldicarb", 0.6), row("S", "Aldicarb sulfone", 0.6))
                .sample("S")
                .isCondemned();
        limitOfOneFor("Aldicarb")
                .given(row("S", "Aldicarb (sum)", 0.6))
                .sample("S")
                .isCleared();
    }

    @Test
    void aLimitThatEachPartRepeatsMayBeTheSumsOrEachOnes() {
        under("us-pesticides")
                .given(
                        row("S", "Aldrin", 0.6).limit(1),
                        row("S", "Dieldrin", 0.6).limit(1))
                .sample("S")
                .isOpenFor(DoubtKind.PART_WITHOUT_SUM);
        under("us-pesticides")
                .given(
                        row("S", "Aldrin", 0.2).limit(1),
                        row("S", "Dieldrin", 0.2).limit(1))
                .sample("S")
                .isCleared()
                .hasNoDoubt();
    }

    @Test
    void anIsomerTakesTheLimitOfItsResidueAndTwoAreAdded() {
        limitOfOneFor("Cypermethrin")
                .given(row("S", "alpha-Cypermethrin", 0.6))
                .sample("S")
                .isCleared();
        limitOfOneFor("Cypermethrin")
                .given(row("S", "alpha-Cypermethrin", 0.6), row("S", "zeta-Cypermethrin", 0.6))
                .sample("S")
                .isCondemned();
    }

    @Test
    void oneAflatoxinSaysTooLittleOfTheTotal() {
        limitOfOneFor("Total aflatoxins")
                .given(row("S", "Aflatoxin B1", 0.1))
                .sample("S")
                .isOpen();
    }

    @Test
    void aCoarseNonDetectOfAPartCouldHideAnExcessOfTheSum() {
        limitOfOneFor(CAPTAN)
                .given(row("S", "Captan", "<0.01"), row("S", "THPI", "<2"))
                .sample("S")
                .isOpen();
    }

    @Test
    void theUsersDefinitionComesFirst() {
        limitOfOneFor("Endosulfan")
                .definitions("definition,component,factor\nEndosulfan,alpha-Endosulfan,0.5\n"
                        + "Endosulfan,beta-Endosulfan,0.5\n")
                .given(row("S", "alpha-Endosulfan", 0.8), row("S", "beta-Endosulfan", 0.8))
                .sample("S")
                .isCleared();
    }
}
