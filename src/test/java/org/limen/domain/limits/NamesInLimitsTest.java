package org.limen.domain.limits;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.decision.LotDecision;
import org.limen.decision.ResultDecision;
import org.limen.engine.policy.Packs;
import org.limen.facts.DoubtKind;
import org.limen.testing.DecisionsAssert;
import org.limen.testing.RowBuilder;
import org.limen.testing.Scenario;

/** How a row's names meet a table's. All limits are invented. */
class NamesInLimitsTest {
    private static Scenario table(String entries) {
        return under("codex-export")
                .limits(entries.lines()
                        .map(line -> line + ",mg/kg")
                        .collect(joining("\n", "analyte,commodity,limit,unit\n", "")));
    }

    private static DecisionsAssert captan(Scenario table, String food, double result) {
        return table.given(row("S", "Captan", result).in(food)).sample("S");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Table-grapes | Table grapes
            Apple | MANZANAS
            Maçã | apple
            苹果 | Pommes
            蘋果 | 苹果
            Uvas | Raisins de table
            Tomatoes | Cherry tomatoes
            Pome fruits | Quinces
            Cítricos | Limes
            """)
    void aFoodMeetsItsEntry(String listed, String written) {
        Scenario table = table("Captan," + listed + ",1\nCaptan,Wheat,9");

        captan(table, written, 0.5).isCleared().hasNoDoubt();
        captan(table, written, 3).isCondemned();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "Apple, wet pomace" | Apples
            Grapes | Grapefruit
            Potatoes | Sweet potatoes
            Pommes | Pommes de terre
            Peppers | Pepper
            Table grapes | Grapes
            Apples | Apple juice
            Peaches | Nectarines
            Pome fruits | Persimmons
            Oilseeds | Soya beans
            Dry beans | Beans
            """)
    void aFoodThatIsOnlyAlikeIsNeverClearedByAnEntry(String listed, String written) {
        captan(table("Captan," + listed + ",9"), written, 0.5).isOpen();
    }

    @Test
    void aMerelySimilarSubstanceIsASuggestion() {
        table("Chlorpyrifos-methyl,Grapes,1")
                .given(row("S", "Chlorpyrifos", 0.3).in("Grapes"))
                .sample("S")
                .isOpen()
                .says("nearest: Chlorpyrifos-methyl");
    }

    @Test
    void theEntryForAllTakesOnlyAFoodThatIsKnownToHaveNoOther() {
        Scenario table = table("Captan,Apples,0.01\nCaptan,*,1");

        captan(table, "Manzanas", 0.5).isCondemned();
        captan(table, "Reinette", 0.5).isOpenFor(DoubtKind.NEAR_ENTRY);
        captan(table, "Reinette", 0.005).isCleared();
        captan(table, "Wheat", 0.5).isCleared();
        captan(table("Captan,Äpfel,0.01\nCaptan,*,1"), "Apples", 0.5).isOpenFor(DoubtKind.NEAR_ENTRY);
    }

    @Test
    void aNameWithTwoMeaningsIsDecidedUnderBothUntilTheUserSettlesIt() {
        Scenario table = table("Captan,Grapes,1\nCaptan,Dried grapes,5");

        captan(table, "Raisins", 0.1).isCleared();
        captan(table, "Raisins", 3).isOpenFor(DoubtKind.AMBIGUOUS_NAME);
        captan(table.names("name,same_as\nRaisins,Dried grapes"), "Raisins", 3).isCleared();
    }

    @Test
    void aFoodOfSeveralKindsIsDecidedAsEach() {
        Scenario table = table("Captan,Table grapes,1\nCaptan,Wine grapes,5");

        captan(table, "Grapes", 0.1).isCleared();
        captan(table, "Grapes", 3).isOpenFor(DoubtKind.NEAR_ENTRY);
        captan(table, "Grapes", 30).isCondemned();
    }

    @Test
    void aRowThatNamesOnlyAGroupMayBeAnyOfItsMembers() {
        Scenario table = table("Captan,Berries and small fruits,9\nCaptan,Strawberries,1");

        captan(table, "Berries", 3).isOpenFor(DoubtKind.NEAR_ENTRY);
        captan(table, "Berries and small fruits", 3).isCleared();
    }

    @Test
    void aTablesOwnGroupsWin() {
        Scenario table = table("Captan,Pome fruits,1\nCaptan,Stone fruits,9")
                .groups("commodity,parent\nPeaches,Pome fruits\nMangoes,Stone fruits");

        captan(table, "Melocotones", 3).isCondemned();
        captan(table, "Mango", 3).isCleared();
        captan(table, "Plums", 3).isOpenFor(DoubtKind.NEAR_ENTRY);
    }

    @Test
    void aCodeSaysWhoseGroupsAreMeant() {
        Scenario table = under("codex-export").limits("""
                analyte,commodity_code,commodity,limit,unit
                Captan,FP 0009,Pome fruits (group),1,mg/kg
                Folpet,0130000,Pome fruits,1,mg/kg
                Folpet,0160000,Miscellaneous fruits,9,mg/kg
                Folpet,0140030,Peaches,2,mg/kg
                Folpet,0152000,(b) strawberries,0.1,mg/kg
                Folpet,0632010,Strawberry,50,mg/kg
                Captan,VR 0075,Root and tuber vegetables,1,mg/kg
                Captan,VR 2070,Root vegetables (subgroup),0.1,mg/kg
                Folpet,VR 0999,Skirret,1,mg/kg
                """);

        captan(table, "Persimmons", 3).isCondemned();
        table.given(row("S", "Folpet", 3).in("Persimmons")).sample("S").isCleared();
        table.given(row("S", "Folpet", 1).in("Nectarines")).sample("S").isCleared();
        table.given(row("S", "Folpet", 3).in("Strawberry")).sample("S").isCondemned();
        captan(table, "Potatoes", 0.5).isCleared();
        captan(table, "Skirret", 0.5).isOpenFor(DoubtKind.NEAR_ENTRY);
        captan(table, "Skirret", 3).isCondemned();
    }

    @Test
    void anExceptionInANameOrAFootnoteTakesAFoodOutOfItsGroup() {
        Scenario table = under("codex-export").limits("""
                analyte,commodity,limit,unit,footnote
                Captan,Cereal grains (except maize and rice),9,mg/kg,
                Captan,Citrus fruits,9,mg/kg,Except limes.
                Captan,Stone fruits,9,mg/kg,(except cheries)
                Captan,*,0.1,mg/kg,
                """);

        captan(table, "Wheat", 3).isCleared();
        captan(table, "Arroz", 3).isCondemned();
        captan(table, "Oranges", 3).isCleared();
        captan(table, "Limes", 3).isCondemned();
        captan(table, "Cherries", 3).isOpenFor(DoubtKind.NEAR_ENTRY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Except limes. Except lemons.",
                "柠檬除外",
                "with the exception of lemons",
                "Lemons excluded",
                "other than lemons",
                "Does not apply to lemons",
                "Ne s'applique pas aux citrons",
                "Oranges only"
            })
    void aFootnoteThatLeavesAFoodOutIsNeverPassedOver(String footnote) {
        Scenario table = under("codex-export")
                .limits("analyte,commodity,limit,unit,footnote\nCaptan,Citrus fruits,5,mg/kg," + footnote);

        captan(table, "Lemons", 2).isOpen();
        captan(table, "Oranges", 2).isCleared();
    }

    @Test
    void anEntryThatLeavesOutAFormOfItsOwnFoodIsInDoubt() {
        Scenario table = table(
                "Captan,Strawberry (except glasshouse-grown strawberry),5\nCaptan,Cucurbits (except watermelon),5");

        captan(table, "Strawberries", 2).isOpenFor(DoubtKind.NEAR_ENTRY);
        captan(table, "Melons", 2).isCleared();
    }

    @Test
    void aListThatContradictsItselfSettlesNothing() {
        Scenario table = table("Captan,Apples,0.01\nCaptan,Grapes,5");

        assertThatThrownBy(() -> captan(table.names("name,same_as\nPink,Apples\nPink,Grapes"), "Pink", 1))
                .hasMessageContaining("names.csv:3");
        captan(table.names("name,aliases\nApples,Pink\nGrapes,Pink"), "Pink", 1).isOpen();
        captan(table.names("name,same_as\nGala,Aples"), "Gala", 1)
                .isOpen()
                .says("stands for 'Aples'", "nearest: Apples");
    }

    @Test
    void aDefinedResidueIsMetByItsSumOrItsShortName() {
        Scenario table = table("""
                "Captan (Sum of captan and THPI, expressed as captan) (R)",Apples,1
                "Aldrin and Dieldrin (sum of aldrin and dieldrin, expressed as dieldrin)",Apples,1
                Arsenic (inorganic),Apples,1
                Folpet,Apples,1""");

        table.given(row("S", "Captan (sum)", 0.5).in("Apples")).sample("S").isCleared();
        captan(table, "Apples", 0.5).isCleared().says("the row is taken as all of that");
        table.given(
                        row("S", "Aldrin", 0.4).in("Apples"),
                        row("S", "Dieldrin", 0.4).in("Apples"))
                .sample("S")
                .isStopped();
        for (String other : List.of("Arsenic", "Folpet (sum)", "Captan (partial sum)")) {
            table.given(row("S", other, 0.5).in("Apples")).sample("S").isOpen();
        }
    }

    @Test
    void substancesMeetThroughACasNumberThatIsTheirsAlone() {
        Scenario table = under("codex-export").limits("""
                        analyte,cas,limit,unit
                        Captana,133062,1,mg/kg
                        Mancozebe,8018-01-7,1,mg/kg
                        """).names("""
                        substance,cas
                        Captan,133-06-2
                        Mancozeb,8018-01-7
                        Maneb,8018-01-7
                        """);

        captan(table, "", 0.5).isCleared();
        table.given(row("S", "133-06-2", 3)).sample("S").isCondemned();
        table.given(row("S", "Maneb", 0.5)).sample("S").isOpen();
    }

    @Test
    void aUsersListPlacesAFoodAndNamesATablesOwn() {
        Scenario table = table("Captan,Kernobst,1\nCaptan,*,9").names("""
                name,same_as,kind_of
                Kernobst,Pome fruits,
                Reinette,,Apples
                """);

        captan(table, "Reinette", 3).isCondemned();
    }

    @Test
    void aRuleKnowsAFoodByAnyWholeNameAndByNoPartOfAForeignOne(@TempDir Path folder) {
        Path pack = Packs.extending(
                folder,
                Packs.rule(
                        "no apples",
                        "$r : Result(commodity == \"apples\" || commodity contains \"pomme\")",
                        "insert(new Action($r, \"reject\"));"));

        under(pack)
                .given(row("S", "Captan", 0.1).limit(1).in("Manzanas"))
                .sample("S")
                .isCondemned();
        under(pack)
                .given(row("S", "Captan", 0.1).limit(1).in("Potatoes"))
                .sample("S")
                .isCleared();
    }

    @Test
    void aLotCountsASubstanceOnceUnderAllItsNames() {
        LotDecision lot = under("codex-import")
                .given(
                        row("A", "Lead", 0.1).limit(1).lot("L"),
                        row("B", "Plomo", 0.3).limit(1).lot("L"))
                .decisions()
                .lots()
                .get(0);

        assertThat(lot.analytes())
                .singleElement()
                .satisfies(lead -> assertThat(lead.mean()).isEqualByComparingTo("0.2"));
    }

    /** From 2027 the EU's default U for copper is 20 %, so 14 − 2.8 is above 10, where 14 − 7 is not. */
    @Test
    void aParameterKnowsASubstanceInAnyLanguage() {
        under("eu-pesticides")
                .given(row("S", "Cobre", 14).limit(10).on("2027-02-01"))
                .sample("S")
                .isCondemned();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5† | import tolerance
            0.5T | provisional
            0.5 E | extraneous
            0.5(F) | fat-soluble
            0.5∗ | temporary
            0.5*† | import tolerance
            0.5 mg/kg T | provisional
            """)
    void aMarkIsCited(String cell, String meaning) {
        ResultDecision result = under("codex-import")
                .given(row("S", "Captan", 0.1).limit(cell))
                .sample("S")
                .result("Captan");

        assertThat(result.limit()).isEqualByComparingTo("0.5");
        assertThat(result.limitSource()).contains(meaning);
    }

    @Test
    void aMarkMaySetTheBasisAndARangeHasTwoSides() {
        Scenario scenario = under("codex-import");
        RowBuilder oleic =
                row("S", "Oleic acid", 60).unit("%").limit("51.0-70.0").uncertainty("2%");

        // 0.05 in a product with 5 % fat is 1 in its fat.
        scenario.given(row("S", "Dieldrin", 0.05).limit("0.2(f)").with("fat", 5))
                .sample("S")
                .isCondemned();
        scenario.given(oleic).sample("S").isCleared();
        scenario.given(oleic.with("result", 14)).sample("S").isCondemned();
        scenario.given(oleic.with("result", 90)).sample("S").isCondemned();
        scenario.given(row("S", "Captan", 0.1).limit("0.5 (a)")).sample("S").isOpen();
    }
}
