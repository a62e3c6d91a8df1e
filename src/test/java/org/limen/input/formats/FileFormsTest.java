package org.limen.input.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.input.files.Source;
import org.limen.testing.Workbooks;

/** File forms as rows of text: what each shows, and what is refused. */
class FileFormsTest {

    private static List<List<String>> cells(byte[] file) {
        return TableFormats.open(Source.of("f", file), null, "").get(0).table().head(99).stream()
                .map(Row::cells)
                .toList();
    }

    private static List<List<String>> cells(String text) {
        return cells(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "±"0"%"                | 30    | ±30%
            0.0%                   | 0.25  | 25.0%
            0.000;-0.000;"<0.5"    | 0     | <0.5
            0.000;-0.000;"<0.5"    | 0.7   | 0.700
            "<LOQ"                 | 0     | <LOQ
            "<LOQ"                 | 0.7   | 0.7, shown as <LOQ
            [<0.01]"<0.01";0.00    | 0.004 | <0.01
            [<0.01]"<0.01";0.00    | 4     | 4.00
            0.0" µg/kg"            | 1.26  | 1.26 µg/kg
            [Red]#,##0.00_);(0);-  | 0     | 0
            0.0,                   | 1500  | 1500, shown as thousands
            General" *"            | 0.01  | 0.01 *
            """)
    void aNumberIsReadWithAllThatItsFormatShows(String format, BigDecimal stored, String read) {
        assertThat(CellFormat.of(format).show(stored)).isEqualTo(read);
    }

    @Test
    void anOpenDocumentCellKeepsItsStoredDigitsAndWhatItShows() throws IOException {
        String row = Stream.of("0.126|0,13", "1|1,0", "30|±30%", "0|&lt;LOQ", "0.004|&lt;0,01", "1500|1.500", "5|0.5")
                .map(cell -> cell.split("\\|"))
                .map(cell -> "<t:table-cell o:value-type='float' o:value='" + cell[0]
                        + "'><o:annotation><t:p>9</t:p></o:annotation><t:p>" + cell[1] + "</t:p></t:table-cell>")
                .collect(joining());

        assertThat(cells(Workbooks.openDocument("<t:table-row>" + row
                                + "<t:table-cell t:number-columns-repeated='16000'/></t:table-row>"))
                        .get(0))
                .containsExactly("0.126", "1.0", "±30%", "<LOQ", "<0.01", "1500", "5, shown as 0.5");
    }

    @Test
    void aWebPageFillsItsSpansAndRunsNothing() {
        assertThat(cells("<html><script src='x.js'>document.write('<tr><td>9')</script><h2>Report</h2><table><tr>"
                        + "<td rowspan=2>S<td colspan=2>a<td><0.01<tr><td>b<td>0.5<sup>1</sup><td><LOQ</td></table>"))
                .containsExactly(
                        List.of("Report"), List.of("S", "a", "", "<0.01"), List.of("S", "b", "0.5^1", "#NO VALUE"));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Проба отобрана на складе поставщика яблок",
        "windows-31j,りんごの残留農薬を検査した結果です",
        "x-windows-949,사과의 잔류 농약을 검사한 결과입니다 시료 채취",
        "GB18030,苹果",
        "windows-1252,Fosétyl µg/kg Höchstgehalt Äpfel"
    })
    void aCodePageIsDetected(String charset, String text) {
        assertThat(cells(("a\n" + text).getBytes(Charset.forName(charset))).get(1))
                .containsExactly(text);
    }

    @Test
    void aFormThatIsNotReadIsCalledByItsName() {
        assertThatThrownBy(() -> cells("%PDF-1.7")).hasMessageContaining("a PDF document");
        assertThatThrownBy(() -> cells(Workbooks.zip(Map.of("word/document.xml", ""))))
                .hasMessageContaining("a Word document");
        assertThatThrownBy(() -> cells(Workbooks.zip(Map.of("xl/workbook.bin", ""))))
                .hasMessageContaining(".xlsb");
        assertThatThrownBy(() -> cells(Workbooks.zip(Map.of("results.csv", ""))))
                .hasMessageContaining("a zip archive");
        assertThatThrownBy(() -> cells("<Message><Finding/></Message>")).hasMessageContaining("SSD2");
    }

    @Test
    void theBoundsHoldForEveryForm() {
        String cell = "<t:table-cell t:number-columns-repeated='%d'><t:p>x</t:p></t:table-cell>";
        assertThatThrownBy(() -> cells(
                        Workbooks.openDocument("<t:table-row>" + cell.formatted(2_000_000_000) + "</t:table-row>")))
                .hasMessageContaining("16384 columns");
        assertThatThrownBy(() -> cells(Workbooks.openDocument(
                        "<t:table-row t:number-rows-repeated='1000000'>" + cell.formatted(99) + "</t:table-row>")))
                .hasMessageContaining("repeats one without end");
        assertThatThrownBy(() -> cells(Workbooks.strict(List.of(List.of("x".repeat(5 << 20))))))
                .hasMessageContaining("longer than");
        assertThatThrownBy(() -> cells("<table><tr>" + "<td colspan=9999>x".repeat(3)))
                .hasMessageContaining("16384 columns");
        assertThatThrownBy(() -> cells("<table><tr><td>" + "x".repeat(3 << 20))).hasMessageContaining("longer than");
        assertThatThrownBy(() -> cells("<table>" + "<tr><td><table>".repeat(99)))
                .hasMessageContaining("nested more than 50");
    }

    @Test
    void noEntityIsLoadedFromAWorkbook() {
        assertThatThrownBy(() -> cells(Workbooks.zip(Map.of(
                        "content.xml",
                        "<!DOCTYPE d [<!ENTITY e SYSTEM 'pom.xml'>]><d><table>"
                                + "<table-row><c><p>&e;</p></c></table-row></table></d>"))))
                .hasMessageContaining("damaged");
    }
}
