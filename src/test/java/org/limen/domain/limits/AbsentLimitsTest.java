package org.limen.domain.limits;

import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.facts.DoubtKind;
import org.limen.testing.Scenario;

/** When a default limit may stand in for an entry. All limits are invented. */
class AbsentLimitsTest {
    /** The table knows apples and rice from another substance. */
    private static Scenario table(String commodity) {
        return under("korea-pesticides")
                .limits("analyte,commodity,limit,unit\nFolpet,Apples,1,ppm\nFolpet,Rice,1,ppm\nCaptan,\"" + commodity
                        + "\",1,ppm\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Pears | condemned
            Stone fruits | condemned
            Apple juice | condemned
            Tomate (Rasteiro) | condemned
            Apples (Orchard) | open
            Clover hay | condemned
            핵과류 | condemned
            Fruit, stone, group 12-12 | condemned
            인과류 | cleared
            仁果类水果 | cleared
            Fruit, pome, group 11-10 | cleared
            Fruit, pome, except pear, group 11 | cleared
            Fruit, pome, group 11-10, except apple | condemned
            Kernefrugt | open
            Orchard crops, group 11 | open
            Apples, Gala | open
            Apples and apple juice | open
            """)
    void theDefaultHoldsOnlyWhereTheEntryIsKnownToBeForOtherFoods(String commodity, String standing) {
        table(commodity).given(row("S", "Captan", 0.2).in("Apples")).sample("S").is(standing);
    }

    @Test
    void theDoubtNamesTheEntry() {
        table("Kernefrugt")
                .given(row("S", "Captan", 0.2).in("Apples"))
                .sample("S")
                .isOpenFor(DoubtKind.NEAR_ENTRY)
                .says("limits.csv:4, Kernefrugt");
    }

    @Test
    void aUserCanSayThatANameIsAFoodOfItsOwn() {
        table("Lúcuma")
                .names("kind,name,same_as\nfood,Lúcuma,Lúcuma")
                .given(row("S", "Captan", 0.2).in("Apples"))
                .sample("S")
                .isCondemned();
    }

    @ParameterizedTest
    @CsvSource({
        "Unheardofos, Apples, <0.05, open",
        "Unheardofos, Apples, <0.01, cleared",
        "Boscalid, Apples, <0.05, open",
        "Captan, Lúcuma, <0.05, open",
        "Captan, Lúcuma, <0.01, cleared"
    })
    void aNonDetectUnderANameThatTheTableLacksMustMeetTheDefault(
            String analyte, String food, String result, String standing) {
        table("Apples")
                .given(
                        row("S", "Folpet", 0.1).limit(1).in(food),
                        row("S", analyte, result).in(food))
                .sample("S")
                .is(standing);
    }

    @ParameterizedTest
    @CsvSource({
        "form, polished, open",
        "Process, Polished, open",
        "Description, Polished rice 5 kg bag from the mill, open",
        "Remarks, white, open",
        "Remarks, milled white, open",
        "Description, roasted pieces; 5 kg carton, open",
        "Remarks, received on dry ice, cleared",
        "Packaging, white bag, cleared",
        "form, organic, cleared",
        "Client, Olive Oil Company, cleared"
    })
    void aFormCountsInWhicheverColumnItStands(String header, String cell, String standing) {
        table("Apples")
                .reading("sample,commodity,analyte,result,unit," + header + "⏎S,Rice,Folpet,0.2,ppm," + cell)
                .sample("S")
                .is(standing);
    }

    @Test
    void aRawFoodsCodeDoesNotUndoAForm() {
        under("codex-export")
                .limits("analyte,commodity,commodity_code,limit,unit\nCaptan,Mangoes,0163030,1,ppm\n")
                .reading("sample,commodity,commodity_code,analyte,result,unit⏎S,Dried mango,0163030,Captan,0.2,ppm")
                .sample("S")
                .isOpen();
    }

    @Test
    void aDriedFoodIsNotCondemnedByTheRawFoodsLimit() {
        table("Apples")
                .given(row("S", "Captan", 4).in("Dried apples"))
                .sample("S")
                .is("open");
    }

    @Test
    void aSynonymThatLooksLikeAnotherSubstanceRaisesNoDoubt() {
        under("korea-pesticides")
                .limits("analyte,commodity,limit,unit\nChlorpyrifos,Pears,1,ppm\nChlorpyrifos-methyl,Apples,1,ppm\n")
                .given(row("S", "Chlorpyrifos-ethyl", 0.2).in("Apples"))
                .sample("S")
                .is("condemned");
    }
}
