package org.limen.engine.prepare;

import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.engine.policy.Packs;
import org.limen.facts.DoubtKind;
import org.limen.testing.Scenario;

/** The rules are invented. The scenario decides on 2026-06-01. */
class NameDoubtsTest {
    private static final String REJECT = "insert(new Action($s, \"reject\"));";

    @TempDir
    static Path folder;

    private static Scenario pack;

    @BeforeAll
    static void writeThePack() {
        pack = under(Packs.extending(
                folder,
                Packs.rule(
                                "Sesame",
                                "$s : Sample(isA(\"Sesame seeds\"), origin == \"India\","
                                        + " !tested(\"Ethylene oxide\") || !youngerThan(\"6 months\"))",
                                REJECT)
                        + Packs.rule(
                                "Grapes", "$s : Measurement(commodity == \"Table grapes\", shareOfLimit > 0.4)", REJECT)
                        + Packs.rule("Captan", "$s : Measurement(analyte == \"Captan\")", REJECT)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sesame | India | Folpet | 2026-05-01 | condemned
            Ajonjolí | IN | Folpet | 2026-05-01 | condemned
            Organic white sesame seeds | Republic of India | Folpet | 2026-05-01 | condemned
            芝麻 | Indien | Folpet | 2026-05-01 | condemned
            Sesame | India | Óxido de etileno | 2026-05-01 | cleared
            Sesame | India | Ethylene oxide | 2025-12-02 | cleared
            Sesame | India | Ethylene oxide | 2025-12-01 | condemned
            Sesame | India | Ethylene oxide | 2026-06-02 | condemned
            Sesame | India | Ethylene oxide | '' | condemned
            Sesame | Peru | Folpet | 2026-05-01 | cleared
            Sesame | India | Ethylene oxide (sum) | 2026-05-01 | cleared
            Sesame | India | Ethylene oxide (sum of it and 2-chloro-ethanol) | 2026-05-01 | cleared
            Sesame | NA | Folpet | 2026-05-01 | open
            Linseed | India | Folpet | 2026-05-01 | cleared
            Ellu | Peru | Folpet | 2026-05-01 | cleared
            Ellu | India | Folpet | 2026-05-01 | open
            Oilseeds | India | Folpet | 2026-05-01 | open
            Roasted sesame | India | Folpet | 2026-05-01 | open
            '' | India | Folpet | 2026-05-01 | open
            Sesame | Gujarat | Folpet | 2026-05-01 | open
            Sesame | '' | Folpet | 2026-05-01 | open
            Table grapes | Peru | Folpet | '' | condemned
            Grapes | Peru | Folpet | '' | open
            Wine grapes | Peru | Folpet | '' | cleared
            Pears | Peru | Captann | '' | open
            Pears | Peru | Captafol | '' | cleared
            """)
    void aRuleIsNotEscapedByAnotherName(String food, String origin, String analyte, String date, String standing) {
        pack.reading("sample,commodity,Country of origin,analyte,result,unit,limit,date⏎"
                        + String.join(",", "S", food, origin, analyte, "0.5,mg/kg,1", date))
                .sample("S")
                .is(standing);
    }

    @Test
    void rowsThatNameTwoCountriesMayBeFromEither() {
        pack.given(
                        row("S", "Folpet", 0.1).limit(1).in("Sesame").with("origin", "Peru"),
                        row("S", "Dodine", 0.1).limit(1).in("Sesame").with("origin", "India"))
                .sample("S")
                .isOpenFor(DoubtKind.NAME_IN_RULE);
    }

    @Test
    void aNameThatChangesNoDecisionIsNotMentioned() {
        pack.given(row("S", "Folpet", 0.1).limit(1).in("Grapes")).sample("S").isCleared();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            origin,date,report_date | India,2026-05-01,2025-01-01 | <0.01 | condemned
            origin,date,Report date | India,2025-10-01,2026-01-05 | <0.01 | cleared
            origin,date,status | India,2026-05-01,not analysed | <0.01 | open
            origin,date,status | India,2026-05-01,final | n.d. | condemned
            Country,Country of origin,date | Germany,India,2025-01-01 | <0.01 | open
            Herkunft,date | Indien,2025-01-01 | <0.01 | condemned
            """)
    void theReportMustBeRecentAndShowALevel(String headers, String cells, String result, String standing) {
        pack.reading("sample,commodity,analyte,result,unit,limit," + headers + "⏎S,Sesame,Ethylene oxide," + result
                        + ",mg/kg,," + cells + "⏎S,Sesame,Folpet,0.1,mg/kg,1," + cells.replace("not analysed", "final"))
                .sample("S")
                .is(standing);
    }
}
