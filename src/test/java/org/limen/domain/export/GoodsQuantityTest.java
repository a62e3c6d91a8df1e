package org.limen.domain.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoodsQuantityTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        18 t         | 1 kg      | 18000
        18,2 tonnes  | 1 kg      | 18200
        18 200 kg    | 1 t       | 18.2
        0.125 t      | 1 kg      | 125
        1000 lb      | 1 kg      | 453.59237
        1200 cartons | 1 carton  | 1200
        """)
    void aQuantityIsConvertedExactly(String quantity, String other, String amount) {
        assertThat(GoodsQuantity.parse(quantity)
                        .inTheUnitOf(GoodsQuantity.parse(other))
                        .orElseThrow())
                .isEqualByComparingTo(amount);
    }

    @Test
    void aCountIsNoWeight() {
        assertThat(GoodsQuantity.parse("1200 cartons").inTheUnitOf(GoodsQuantity.parse("1 t")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        18,200 kg | write 18200 kg or 18.2000 kg
        18        | is not a quantity
        0 t       | is not a quantity
        -5 t      | is not a quantity
        """)
    void whatIsUnclearIsRefused(String quantity, String reason) {
        assertThatThrownBy(() -> GoodsQuantity.parse(quantity)).hasMessageContaining(reason);
    }
}
