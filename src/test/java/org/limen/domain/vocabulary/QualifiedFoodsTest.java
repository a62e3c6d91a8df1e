package org.limen.domain.vocabulary;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QualifiedFoodsTest {
    private static String named(List<KnownFood> foods) {
        return foods.stream().map(KnownFood::name).collect(joining(" or "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hass avocado | Avocados
            Aguacate Hass | Avocados
            Organic mango (Kent), class I | Mangoes
            Apples cv. Anything | Apples
            Frozen strawberries | Strawberries
            Fraises surgelées | Strawberries
            Red Globe grapes | Table grapes
            Red seedless grapes | Table grapes
            Basmati brown rice | Husked rice
            Pepper, black | Peppercorns
            Beet, sugar, roots | Sugar beets
            Corn, field, grain | Maize
            Dried lentils | Lentils
            Fresh coriander | Coriander leaves
            Fresh ginger | Ginger roots
            新鲜芒果 | Mangoes
            냉동 블루베리 | Blueberries
            """)
    void aVarietyAGradeOrTheNaturalStateChangesNothing(String name, String food) {
        assertThat(named(ShippedNames.LISTS.foods().meanings(name))).isEqualTo(food);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Dried chilli | Dried chilli peppers
            Rice, polished | Polished rice
            Organic dried table grapes | Dried grapes
            Dehydrated mango | Mangoes, dried
            Mango deshidratado | Mangoes, dried
            芒果干 | Mangoes, dried
            망고(건조) | Mangoes, dried
            Jugo de piña | Pineapples, juice
            Mango var. Kent dried | ''
            Dried coriander | Coriander seeds or Coriander leaves, dried
            """)
    void aFormMakesAnotherFood(String name, String food) {
        assertThat(named(ShippedNames.LISTS.foods().meanings(name))).isEqualTo(food);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Grape seed",
                "Celery root",
                "Fresh soybeans",
                "Hass apples",
                "Rose apple",
                "Mango leaves",
                "Apple pie",
                "Dried"
            })
    void anyOtherWordLeavesTheNameUnknown(String name) {
        assertThat(ShippedNames.LISTS.foods().meanings(name)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Soybean, seed | Soya beans
            Apple, wet pomace | Apples, pomace
            Apples, Gala | ''
            Organic apples | ''
            """)
    void anEntryForOneVarietyIsNotThatOfTheWholeFood(String name, String food) {
        assertThat(named(ShippedNames.LISTS.foods().meaningsOfAnEntry(name, "")))
                .isEqualTo(food);
    }
}
