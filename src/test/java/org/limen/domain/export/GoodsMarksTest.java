package org.limen.domain.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.domain.text.Names;

class GoodsMarksTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EXMU2048173",
                "exmu 204817-3",
                "EXMU 204 817",
                "EXMU 204817-3, seal 55120",
                "40' reefer EXMU-2048173"
            })
    void aContainerIsKnownHoweverItIsWritten(String text) {
        assertThat(GoodsMarks.containers(text)).containsExactly("exmu204817");
    }

    @ParameterizedTest
    @CsvSource({
        "Lot L291,L291,true",
        "Lot 291,L-291,true",
        "291,L291,true",
        "L291,Lote L291,true",
        "Lot no. 291-B,L291,true",
        "Lot 291,L292,false",
        "M291,L291,false"
    })
    void aWordForLotDoesNotHideAName(String name, String earlier, boolean meets) {
        assertThat(GoodsMarks.variantsOf(name).contains(Names.idKey(earlier))).isEqualTo(meets);
    }

    @Test
    void aWordNamesNoContainer() {
        assertThat(GoodsMarks.containers("bulk")).isEmpty();
        assertThat(GoodsMarks.containers("AWB 074-1234 5675")).containsExactly("awb07412345675");
    }

    @ParameterizedTest
    @CsvSource({
        "L-77-B,L-77,true",
        "L-77,l77b,true",
        "L-77A,L-77/B,true",
        "GRAPES-bis,GRAPES,true",
        "L-77,L-78,false",
        "L-77,L-771,false",
        "1-B,1,false"
    })
    void aSuffixDoesNotHideAName(String name, String earlier, boolean meets) {
        assertThat(GoodsMarks.withAnySuffix(name).contains(Names.idKey(earlier)))
                .isEqualTo(meets);
    }
}
