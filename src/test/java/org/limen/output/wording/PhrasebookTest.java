package org.limen.output.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhrasebookTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Certifies only when x + U is within the limit | Certifie seulement lorsque x + U ne dépasse pas la limite
        block-export                                  | bloquer l'exportation
        12% moisture                                  | 12 % d'humidité
        """)
    void aPacksTextIsTranslated(String english, String french) {
        assertThat(french().translate(english)).isEqualTo(french);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Certifies only when x − U is within the limit",
                "Certifies only when x - U is within the limit",
                "Certifies only when x-U is within the limit",
                "Certifies only when x ± U is within the limit",
                "Non-compliant above the MRL, or above 0-1 ppm where there is none",
                "A lot of nine units fails if their mean exceeds M,"
                        + " more than two lie between m and M, or one exceeds m",
                ">12% moisture"
            })
    void anEditedTextStaysInEnglish(String edited) {
        assertThat(french().translate(edited)).isEqualTo(edited);
        assertThat(Phrasebook.of("certificate", "zh", null).translate(edited)).isEqualTo(edited);
    }

    @Test
    void anAuthoritysTranslationServesOnlyItsOriginal() throws IOException {
        write("original.lenient = Accepts when x − U ≤ the limit", "pack.lenient = Accepte si x − U ≤ la limite");

        assertThat(french().translate("Accepts when x − U ≤ the limit")).isEqualTo("Accepte si x − U ≤ la limite");
        assertThat(french().translate("Accepts when x − U < the limit")).isEqualTo("Accepts when x − U < the limit");
    }

    @Test
    void aTextOfWordsAloneNeedsNoOriginal() throws IOException {
        write("pack.return-to-sender = renvoyer", "pack.accepts-when-x-u-is-low = Accepte si x + U est bas");

        assertThat(french().translate("Return to sender")).isEqualTo("renvoyer");
        assertThat(french().translate("Accepts when x − U is low")).isEqualTo("Accepts when x − U is low");
    }

    @Test
    void anAuthorityRewordsAShippedTranslation() throws IOException {
        write("pack.certifies-only-when-x-u-is-within-the-limit = Certifie si x + U respecte la limite");

        assertThat(french().translate("Certifies only when x + U is within the limit"))
                .isEqualTo("Certifie si x + U respecte la limite");
    }

    @Test
    void oneFileOfAnAuthorityRewordsAnyPageOfTheDesk() throws IOException {
        Files.writeString(folder.resolve("desk_fr.properties"), "signIn = Entrer\nstory = Chronique");
        Phrasebook desk = Phrasebook.of("desk", "fr", folder);

        assertThat(List.of(desk.say("signIn"), desk.say("story"), desk.translate("sample")))
                .containsExactly("Entrer", "Chronique", "échantillon");
    }

    @Test
    void onlyFiguresTakeTheDecimalMark() {
        assertThat(french().figures("0.50 mg/kg. Art. 5")).isEqualTo("0,50 mg/kg. Art. 5");
    }

    @Test
    void aLanguageThatLacksPhrasesIsRefused() throws IOException {
        Files.writeString(folder.resolve("certificate_de.properties"), "colon = :");

        assertThatThrownBy(() -> Phrasebook.of("certificate", "de", folder))
                .hasMessageStartingWith("certificate_de.properties lacks ");
    }

    @Test
    void anAuthoritysOwnLanguageOutlivesNewPhrases() throws IOException {
        Files.copy(Path.of("rules/wording/certificate_fr.properties"), folder.resolve("certificate_de.properties"));

        assertThat(Phrasebook.of("certificate", "de", folder).say("accreditation"))
                .isEqualTo("Accreditation");
    }

    @ParameterizedTest
    @ValueSource(strings = {"es", "fr", "zh"})
    void aShippedLanguageHasEveryPhrase(String language) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("rules/wording"))) {
            for (Path english : files.filter(file -> file.toString().matches(".*(?<!messages)_en.properties"))
                    .toList()) {
                assertThat(keys(Path.of(english.toString().replace("_en.", "_" + language + "."))))
                        .as("%s", english)
                        .containsAll(keys(english));
            }
        }
    }

    private static List<String> keys(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.matches("(?!#|original).* =.*"))
                .map(line -> line.replaceFirst(" =.*", ""))
                .toList();
    }

    private void write(String... lines) throws IOException {
        Files.writeString(folder.resolve("certificate_fr.properties"), String.join("\n", lines));
    }

    private Phrasebook french() {
        return Phrasebook.of("certificate", "fr", folder);
    }
}
