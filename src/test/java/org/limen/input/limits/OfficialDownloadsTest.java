package org.limen.input.limits;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.cli.Cli;
import org.limen.output.report.json.Json;
import org.limen.testing.Workbench;

/** The authorities' layouts, with invented values. */
class OfficialDownloadsTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String BRAZIL = """
            NO_SUBSTANCIA;NU_LMR;NU_CAS;ST_AUTORIZADO;NO_CULTURA;TIPO_LIMITE;NO_UNIDADE_MEDIDA;DT_INICIO_VIGENCIA;\
            DT_FIM_VIGENCIA
            CAPTANA;1.5000000000;133062;SIM;Maçã;Limite máximo;MILIGRAMA/KILOGRAMA;01/02/2020 00:00:00;03/04/2024
            CAPTANA;2.0000000000;133062;SIM;Maçã;Limite máximo;MILIGRAMA/KILOGRAMA;03/05/2024 00:00:00;
            CAPTANA;999.0000000000;133062;SIM;Pera;Não estabelecido;MILIGRAMA/KILOGRAMA;;
            CAPTANA;999.0000000000;133062;SIM;Uva;Limite máximo;MILIGRAMA/KILOGRAMA;;
            CAPTANA;0.0000000000;133062;SIM;Manga;Limite de tolerância;MILIGRAMA/KILOGRAMA;;
            CAPTANA;5.0000000000;133062;NÃO;Batata;Limite máximo;MILIGRAMA/KILOGRAMA;;
            """;
    private static final String XML = """
            <Pesticides><Header><Creation_Date>01/09/2026</Creation_Date></Header>
            <Substances><Name>Folpet (R),(F)</Name><directive>Invented 1</directive>
            <Product><Product_name>Pome fruits</Product_name><Product_code>0130000</Product_code><MRL/></Product>
            <Product><Product_name>Apples</Product_name><Product_code>0130010</Product_code><MRL>3</MRL>
            <ApplicationDate>01/02/2022</ApplicationDate><MRL_ft>Under review</MRL_ft></Product></Substances>
            <Substances><Name>Thiram</Name>
            <Product><Product_name>Pears</Product_name><Product_code>0130020</Product_code><MRL>0.02*</MRL></Product>
            </Substances></Pesticides>
            """;
    private static final String TAIWAN = """
            國際普通名稱,普通名稱,作物類別,容許量ppm,備註
            Captan,蓋普丹,其他梨果類(桃除外),2,殺菌劑
            Captan,蓋普丹,其他(蔬果類)*,0.03*,殺菌劑
            Captan,蓋普丹,十字花科包葉菜類,4,殺菌劑
            Captan,蓋普丹,?莓,0.001,殺菌劑
            """;
    private static final String CLASSES = """
            類別,農作物類農產品
            梨果類,蘋果、桃(含油桃)、柿子等。
            小漿果類,葡萄、草莓等。
            包葉菜類,十字花科包葉菜【甘藍(含抱子甘藍)、花椰菜】、結球萵苣等。
            """;

    @TempDir
    private Path folder;

    private static String version(String name, String value, String status, String day) {
        return Json.line(Map.of(
                                "pesticide_residue_name", name,
                                "product_code", "0130010",
                                "product_name", "Apples",
                                "mrl_value", value,
                                "applicability_text", status,
                                "application_date", day))
                        .strip()
                + "\n";
    }

    private Path western(String text) throws IOException {
        return Files.write(folder.resolve("western.csv"), text.getBytes(WESTERN));
    }

    private static JsonNode find(Path table, String analyte, String food, Object... options) {
        Cli run = Cli.run("limits", "find", analyte, food, "--limits", table, "--format", "json", List.of(options));
        assertThat(run.status()).as(run.err()).isZero();
        return run.json();
    }

    private static String text(Path table, String analyte, String food, Object... options) {
        return find(table, analyte, food, options).get("text").asText();
    }

    private static void assertRefused(Path table, String reason) {
        Cli run = Cli.run("limits", "check", table);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(table.getFileName().toString(), reason);
    }

    @Test
    void brazilHasDatedVersionsAndFiguresThatAreNoLimits() throws IOException {
        for (Path table : List.of(western(BRAZIL), Cli.write(folder, "unicode.csv", BRAZIL))) {
            assertThat(text(table, "133-06-2", "Apples", "--date=2024-03-04")).isEqualTo("1.5 mg/kg");
            assertThat(text(table, "Captana", "Apples", "--date=2024-03-05")).isEqualTo("2 mg/kg");
            assertThat(text(table, "Captana", "Pears")).isEqualTo("no limit");
            for (String unsettled : List.of("Uva", "Manga", "Potatoes")) {
                assertThat(find(table, "Captana", unsettled).get("source").asText())
                        .contains("settles nothing");
            }
        }
    }

    @Test
    void taiwansClassesHaveExceptionsAndACatchAll() {
        Cli.write(folder, "limits.csv", TAIWAN);
        Cli.write(folder, "classes.csv", CLASSES);
        Cli.write(folder, "exempt.csv", "農藥名稱,英文名稱\n硫黃,Sulfur\n");

        assertThat(text(folder, "蓋普丹", "Persimmons")).isEqualTo("2 mg/kg");
        assertThat(text(folder, "Captan", "Nectarines")).startsWith("0.03 mg/kg");
        assertThat(text(folder, "Captan", "Brussels sprouts")).isEqualTo("4 mg/kg");
        assertThat(text(folder, "Captan", "結球萵苣")).startsWith("0.03 mg/kg");
        assertThat(text(folder, "Sulfur", "Apples")).isEqualTo("an exemption");
        assertThat(find(folder, "Captan", "Grapes").get("rivals")).isEmpty();
        assertThat(find(folder, "Captan", "Strawberries").get("rivals").toString())
                .contains("0.001");
    }

    @Test
    void theEuXmlLendsASubstancesDetailsToItsOwnProductsAlone() {
        Path table = Cli.write(folder, "one.xml", XML);

        assertThat(find(table, "Folpet", "Apples").get("source").asText()).contains("Invented 1", "Under review");
        assertThat(find(table, "Thiram", "Pears").get("source").asText()).doesNotContain("Invented");
        assertThat(text(table, "Folpet", "Apples", "--date=2022-02-01")).isEqualTo("3 mg/kg");
        assertThat(text(table, "Folpet", "Apples", "--date=2022-01-31")).isEqualTo("no known limit");
        assertThat(text(table, "Folpet", "Pears")).isEqualTo("no known limit");
        assertThat(text(table, "Thiram", "Apples")).isEqualTo("no known limit");
    }

    @Test
    void severalFilesAreOneTableAndMayConflict() {
        Path one = Cli.write(folder, "one.xml", XML);
        Path two = Cli.write(folder, "two.xml", XML.replace("Folpet", "Ziram").replace("0.02*", "0.04"));

        assertThat(text(one, "Ziram", "Apples", "--limits", two)).isEqualTo("3 mg/kg");
        assertThat(find(folder, "Thiram", "Pears").get("source").asText()).contains("one.xml:7 and two.xml:7 conflict");
    }

    @Test
    void anEuVersionHoldsUntilTheNextWhateverItsDefinition() {
        Path table = Cli.write(
                folder,
                "all.jsonl",
                version("Folpet  (R)", "0.9", "No longer applicable", "01/03/2016")
                        + version("Folpet (sum of folpet and phtalimide) (R)", "0.3", "Applicable", "02/08/2019")
                        + version("Folpet (R)", "0.1", "Not yet applicable", "05/06/2030")
                        + version("Folpet (R)", "7", "Not yet applicable", "")
                        + version("Sulphur", "No MRL required", "Applicable", "01/01/2010")
                        + version("Thiram", "5", "No longer applicable", "01/01/2010"));

        assertThat(Stream.of("2015-01-01", "2019-08-01", "2019-08-02", "2030-06-05")
                        .map(day -> text(table, "Folpet", "Apples", "--date", day)))
                .containsExactly("no known limit", "0.9 mg/kg", "0.3 mg/kg", "0.1 mg/kg");
        assertThat(text(table, "Sulphur", "Apples")).isEqualTo("an exemption");
        assertThat(find(table, "Thiram", "Apples").get("source").asText()).contains("successor is missing");
    }

    @Test
    void theEuTableForOneProductSaysNothingOfOthers() {
        String rows = "Pesticide Id,Pesticide residue,Maximum residue level (mg/kg)\n1,Topramezone (BAS 670H),0.04\n";
        Path table = Cli.write(folder, "one.csv", "Selected Product: 0163020 - Bananas\n\n" + rows);

        assertThat(text(table, "Topramezone", "Plantains")).isEqualTo("0.04 mg/kg");
        assertThat(text(table, "Topramezone", "Apples")).isEqualTo("no known limit");
        assertRefused(Cli.write(folder, "headless.csv", rows), "must give the commodity");
    }

    @Test
    void canadaIsReadInBothLanguages() throws IOException {
        assertThat(text(western("""
                Produit chimique,Denrée alimentaire,Valeur de LMR (ppm),Commentaires,Réglementé selon
                Captane,Blé,"0,125",,Inventé
                """), "Captane", "Wheat")).isEqualTo("0.125 ppm");
        assertThat(find(western("""
                Chemical Common Name,Food Commodity,MRL Value (ppm),Comments,Established Via
                Captan,Raisins,3,Under review,Invented
                """), "Captan", "Uvas pasas").get("source").asText())
                .contains("Invented", "Under review");
    }

    @Test
    void anEnglishNameIsNotTakenForItsFrenchFalseFriend() throws IOException {
        Path table = western(
                "Produit chimique,Denrée alimentaire,Valeur de LMR (ppm)\nCaptane,Raisins,3\nCaptane,Raisins secs,8\n");

        assertThat(find(table, "Captane", "Raisins").get("otherMeanings").toString())
                .contains("8 ppm");
    }

    @Test
    void aDownloadThatWasCutOffIsRefused() throws IOException {
        String line = version("Folpet", "1", "Applicable", "01/01/2020");

        assertRefused(western(BRAZIL.substring(0, BRAZIL.length() - 1)), "cut off");
        assertRefused(Cli.write(folder, "cut.csv", TAIWAN.substring(0, TAIWAN.length() - 7)), "cut off");
        assertRefused(
                Cli.write(folder, "cut.xml", XML.substring(0, XML.indexOf("<Substances><Name>Thiram"))), "cut off");
        assertRefused(Cli.write(folder, "cut.jsonl", line + line.substring(0, 40)), "cut off");
        assertRefused(Cli.write(folder, "cut.json", """
                {"count":2,"rows":[{"國際普通名稱":"Captan","作物類別":"梨","容許量ppm":"1"}]}"""), "cut off");
    }

    @Test
    void aUserAddsACountryWithALayout() {
        Path layout = Cli.write(folder, "country.yaml", """
                table: limits
                recognise: [Stof, Afgrode, Graense, Art]
                unit: mg/kg
                columns: { analyte: Stof, commodity: Afgrode, limit: Graense }
                marks: { "#": under review }
                when:
                  - { column: Art, is: forslag, set: { unsettled: it is only proposed } }
                """);
        Path table = Cli.write(
                folder, "country.csv", "Stof;Afgrode;Graense;Art\nCaptan;Apples;2#;lov\nCaptan;Pears;9;forslag\n");
        Cli.write(folder, "plain.csv", Workbench.LIMITS.replace("Captan", "Ziram"));

        assertThat(find(table, "Captan", "Apples", "--layout", layout)
                        .get("source")
                        .asText())
                .contains("# under review");
        assertThat(find(table, "Captan", "Pears", "--layout", layout)
                        .get("source")
                        .asText())
                .contains("only proposed");
        assertThat(text(folder, "Ziram", "Pears", "--layout", layout)).isEqualTo("0.2 mg/kg");
    }
}
