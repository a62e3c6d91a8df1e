package org.limen.input.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.domain.export.Declaration;
import org.limen.input.files.Source;

class DeclarationFileTest {
    private static final String DECLARATION = """
        reference: PE-26-0412
        exporter: { name: Sunward Fruit, address: [1 Vine Road, Ica] }
        consignee: Northland Fresh
        origin: Perú
        destination: NO
        commodity: Table grapes
        lot: 0077
        quantity: 18 t
        container: EXMU2048173
        hsCode: 0806.10
        """;

    @Test
    void everyTextStaysAsItWasWrittenAndCountriesBecomeCodes() {
        Declaration declaration = read(DECLARATION);

        assertThat(declaration.texts())
                .containsEntry("exporterAddress", "1 Vine Road, Ica")
                .containsEntry("origin", "PE")
                .containsEntry("destination", "NO")
                .containsEntry("lot", "0077")
                .containsEntry("hsCode", "0806.10");
        assertThat(declaration.lotQuantity()).isEqualTo(declaration.quantity());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        destination: NO | destination: Benelux      | d.yaml:5, destination: 'Benelux' is not a country
        lot: 0077       | lot: n/a                  | d.yaml:7, lot: the declaration has no lot
        hsCode: 0806.10 | lotQuantity: 90 pallets   | d.yaml:10, lotQuantity: the lot and the consignment are in units
        hsCode: 0806.10 | hscode: 1                 | did you mean 'hsCode'
        """)
    void whatIsWrongIsNamedWithItsLine(String line, String wrong, String problem) {
        assertThatThrownBy(() -> read(DECLARATION.replace(line, wrong))).hasMessageContaining(problem);
    }

    private static Declaration read(String text) {
        return DeclarationFile.read(Source.of("d.yaml", text.getBytes(UTF_8)));
    }
}
