package org.limen.domain.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameFormsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Table grapes | TABLE-GRAPE | true
            Cherries | cherry | true
            Mangoes | Mango | true
            Pêches | peche | true
            Choux-fleurs | Chou-fleur | true
            Pears | Peas | false
            Grapes | Grapefruit | false
            Apples | Apple, wet pomace | false
            """)
    void foodsAreSpeltAlike(String first, String second, boolean same) {
        assertThat(Spelling.ofFood(first).equals(Spelling.ofFood(second))).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Fosetyl-Al | fosetyl al | true
            Dithiocarbamates | Dithiocarbamate | true
            2,4-D | 2.4 D | true
            Chlorpyrifos | Chlorpyrifos-methyl | false
            Atrazine | Atrazin | false
            1,2-dichloroethane | 12-dichloroethane | false
            (+)-Catechin | (-)-Catechin | false
            Dimethenamid | Dimethenamid-S | false
            """)
    void substancesAreSpeltAlike(String first, String second, boolean same) {
        assertThat(Spelling.ofSubstance(first).equals(Spelling.ofSubstance(second)))
                .isEqualTo(same);
    }

    /** Water's number is the worked example of CAS's own description of the check digit. */
    @Test
    void aCasNumberMustPassItsCheck() {
        assertThat(CasNumber.find("7732-18-5")).contains("7732-18-5");
        assertThat(CasNumber.find("7732-18-4")).isEmpty();
        assertThat(CasNumber.find("7732185")).isEmpty();
        assertThat(CasNumber.inItsOwnColumn("7732185")).contains("7732-18-5");
        assertThat(CasNumber.inItsOwnColumn("No CAS allocated")).isEmpty();
    }

    @Test
    void euCodesNestByTheirZeros() {
        assertThat(FoodCode.find("P0163020-005").orElseThrow().withItsGroups())
                .map(FoodCode::text)
                .containsExactly("0163020-005", "0163020", "0163000", "0160000", "0100000");
        assertThat(FoodCode.find("P0130010A")).isEqualTo(FoodCode.find("0130010-000"));
        assertThat(FoodCode.find("fp0226")).isEqualTo(FoodCode.find("FP 0226")).isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Boscalid  (R),(F) | Boscalid
            Captan (Sum of captan and THPI, expressed as captan) (R) | Captan
            Deltamethrin (cis-deltamethrin) (F) | Deltamethrin
            Bromoxynil and its salts, expressed as bromoxynil | Bromoxynil
            Arsenic (inorganic) | Arsenic (inorganic)
            Fenthion (sum) | Fenthion (sum)
            Hexachlorocyclohexane (HCH), alpha-isomer (F) | Hexachlorocyclohexane (HCH), alpha-isomer
            """)
    void aResidueLosesItsMarksAndItsDefinition(String name, String base) {
        assertThat(ResidueName.of(name).base()).isEqualTo(base);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            Melons, except watermelon | Melons | watermelon
            Brassicas (except leafy ones) (group) | Brassicas | leafy ones
            其他根莖菜類(人參(鮮)、山藥除外) | 根莖菜類 | 人參(鮮)、山藥
            其他梨果類﹙李除外﹚ | 梨果類 | 李
            其他(蔬果類)* | 蔬果類 | ''
            Beans (dry) | Beans (dry) | ''
            """)
    void aCommodityIsSplitFromItsExceptions(String name, String base, String exceptions) {
        assertThat(CommodityName.of(name))
                .isEqualTo(new CommodityName(base, exceptions.isEmpty() ? List.of() : List.of(exceptions)));
    }
}
