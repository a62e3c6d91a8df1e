package org.limen.engine.policy.tables;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.cli.Cli;
import org.limen.engine.policy.Packs;

/** The tables are invented. */
class LookUpTableTest {
    private static final String LEVELS = "Invented levels\ncommodity;origin;Most level\nPome fruits;Peru;0,4 mg/kg\n"
            + "Apples;PE;200 µg/kg\nTable grapes;Peru;0.1 mg/kg\n";

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path pack(Path parent, String table, String column) {
        Cli.write(parent, "draft/lookup/levels.csv", table);
        return Packs.extending(
                parent,
                Packs.rule(
                        "Level",
                        "$m : Measurement(listedIn(\"levels\"), value > lookUpNumber(\"levels\", \"" + column + "\"))",
                        "insert(new Action($m, \"reject\"));"));
    }

    @ParameterizedTest
    @CsvSource({
        "Manzanas, Perú, condemned",
        "Pears, Peru, cleared",
        "Apples, Chile, cleared",
        "Grapes, Peru, open",
        "Apples, Andes, open"
    })
    void aRowIsFoundByAnyNameAndTheVeryFoodComesBeforeItsGroup(String food, String origin, String standing) {
        under(pack(shared, LEVELS, "most_level"))
                .given(row("S", "Captan", 0.3).limit(1).in(food).with("origin", origin))
                .sample("S")
                .is(standing);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            commodity,most⏎Apples,1⏎APPLES,2 | levels.csv:3 | stands twice
            commodity,most | levels.csv | a row below
            most,commodity⏎1,Apples⏎2,Apples | levels.csv:3 | stands twice
            commodity,most⏎Apples,1,5 | levels.csv:2 | more cells
            commodity,most,Most⏎Apples,1,2 | levels.csv:1 | same header
            commodity,least⏎Apples,1 | policy.drl:3 | no column 'most'
            """)
    void aFaultyTableIsRefusedWithItsLine(String table, String place, String words) {
        assertThatThrownBy(() -> under(pack(folder, table.replace('⏎', '\n'), "most")))
                .hasMessageContainingAll(place, words);
    }
}
