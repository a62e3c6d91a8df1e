package org.limen.engine.prepare.sums;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.decision.ResultDecision;
import org.limen.engine.policy.Packs;
import org.limen.facts.DoubtKind;
import org.limen.testing.RowBuilder;
import org.limen.testing.Scenario;

/** Each part is tied to its sum, and no part can be passed over. */
class SumsTest {

    private static final String FENTHION = """
            definition,component,factor
            Fenthion (sum),Fenthion,1
            Fenthion (sum),Fenthion sulfoxide,0.946
            Fenthion (sum),Fenthion sulfone,0.897
            """;

    private static final String DIOXINS = """
            definition,component,factor
            Dioxins and PCBs,Dioxins,1
            Dioxins and PCBs,PCB 126,0.1
            Dioxins,TCDD,1
            Dioxins,PeCDD,1
            """;

    @TempDir
    Path folder;

    private static RowBuilder part(String analyte, Object result) {
        return row("S", analyte, result).with("part_of_sum", "yes");
    }

    @Test
    void anotherResidueDoesNotAccountForAPart() {
        under("codex-export")
                .given(
                        part("Omethoate", 5).limit(0.01),
                        row("S", "Boscalid", 0.02).limit(2))
                .sample("S")
                .isOpenFor(DoubtKind.PART_WITHOUT_SUM);
        under("codex-export")
                .given(part("Omethoate", 0.5), row("S", "Fenthion (sum)", 0.9).limit(2))
                .sample("S")
                .isOpenFor(DoubtKind.PART_WITHOUT_SUM);
        under("eu-pesticides")
                .given(
                        part("Fenthion sulfoxide", 5).with("analyte_code", "RF-0187-002-PPP"),
                        row("S", "Boscalid", 0.02).limit(2).with("analyte_code", "RF-0049-001-PPP"))
                .sample("S")
                .isOpenFor(DoubtKind.PART_WITHOUT_SUM);
    }

    @Test
    void withoutDefinitionsAPartIsTiedByItsNameItsCodeItsLimitOrItsSize() {
        Scenario export = under("codex-export");
        RowBuilder sum = row("S", "Dimethoate (sum)", 0.11).limit(1);

        export.given(part("Dimethoate", 0.02), sum).sample("S").isCleared();
        export.given(
                        part("Omethoate", 0.02).with("analyte_code", "RF-0139-003-PPP"),
                        sum.with("analyte_code", "RF-0139-001-PPP"))
                .sample("S")
                .isCleared();
        export.given(part("Omethoate", 0.02).limit(1), sum).sample("S").isCleared();
        export.given(part("Omethoate", 0.1), sum).sample("S").isCleared();
        export.given(part("Dimethoate", 5), sum).sample("S").isOpenFor(DoubtKind.SUM_AGAINST_PARTS);
    }

    @Test
    void aMarkedPartWithALimitOfItsOwnMayHaveToMeetIt() {
        under("eu-mycotoxins")
                .given(
                        part("Aflatoxin B1", 7).limit(2),
                        row("S", "Total aflatoxins", 7.5).limit(10))
                .sample("S")
                .isOpenFor(DoubtKind.PART_WITH_LIMIT);
    }

    @Test
    void aReportedSumIsCheckedAgainstItsParts() {
        Scenario export = under("codex-export").definitions(FENTHION);
        RowBuilder parent = row("S", "Fenthion", 0.9);

        export.given(
                        parent,
                        row("S", "Fenthion sulfoxide", 0.8),
                        row("S", "Fenthion (sum)", 0.002).limit(0.01))
                .sample("S")
                .isOpenFor(DoubtKind.SUM_AGAINST_PARTS)
                .says("1.6568 mg/kg");
        export.given(
                        parent,
                        row("S", "Fenthion (sum)", "<0.01").limit(0.01),
                        row("S", "Boscalid", 0.02).limit(2))
                .sample("S")
                .isOpenFor(DoubtKind.SUM_AGAINST_PARTS);
        export.given(
                        parent,
                        row("S", "Fenthion (sum)", 0).limit(0.01),
                        row("S", "Boscalid", 0.02).limit(2))
                .sample("S")
                .isOpenFor(DoubtKind.SUM_AGAINST_PARTS);
        export.given(
                        parent,
                        row("S", "Fenthion sulfoxide", "<0.01"),
                        row("S", "Fenthion sulfone", "<0.01"),
                        row("S", "Fenthion (sum)", 90).limit(2))
                .sample("S")
                .isOpenFor(DoubtKind.SUM_AGAINST_PARTS);
    }

    @Test
    void roundingIsNoDisagreement() {
        // 0.11 + 0.946 × 0.12 = 0.22352, which is reported as 0.22.
        under("us-pesticides")
                .definitions(FENTHION)
                .given(
                        row("S", "Fenthion", 0.11),
                        row("S", "Fenthion sulfoxide", 0.12),
                        row("S", "Fenthion sulfone", "<0.01"),
                        row("S", "Fenthion (sum)", 0.22).limit(0.22))
                .sample("S")
                .isCleared()
                .hasNoDoubt();
    }

    @Test
    void thePackSaysWhichSumHolds() {
        List<RowBuilder> rows = List.of(
                row("S", "Fenthion", 0.9), row("S", "Fenthion (sum)", 0.002).limit(0.01));

        under("codex-export")
                .definitions(FENTHION)
                .set("sumChoice", "computed")
                .given(rows)
                .sample("S")
                .isCondemned()
                .says("sumChoice is computed");
        under("codex-export")
                .definitions(FENTHION)
                .set("sumChoice", "reported")
                .given(rows)
                .sample("S")
                .isCleared()
                .says("sumChoice is reported");
    }

    @Test
    void aPartThatIsTooCoarseCannotBePassedOver() {
        Scenario export = under("codex-export").definitions(FENTHION);
        RowBuilder parent = row("S", "Fenthion", 0.002).limit(0.01);

        export.given(parent, row("S", "Fenthion sulfoxide", "<0.5").limit(0.01))
                .sample("S")
                .isOpenFor(DoubtKind.COARSE_PART);
        export.given(parent, row("S", "Fenthion sulfoxide", "n.d.").limit(0.01))
                .sample("S")
                .isOpenFor(DoubtKind.COARSE_PART);
        export.given(parent, row("S", "Fenthion sulfoxide", "<0.01").limit(0.01))
                .sample("S")
                .isCleared();
        export.given(
                        parent.with("result", 5),
                        row("S", "Fenthion sulfoxide", "<0.5").limit(0.01))
                .sample("S")
                .isCondemned();
    }

    @Test
    void aPartUnderAnAliasIsStillAPart() {
        ResultDecision total = under("codex-export")
                .limits("analyte,aliases,limit,unit\nAflatoxin B1,AFB1,2,µg/kg\nTotal aflatoxins,,4,µg/kg")
                .definitions(
                        "definition,component,factor\nTotal aflatoxins,Aflatoxin B1,1\nTotal aflatoxins,Aflatoxin B2,1")
                .given(
                        row("S", "AFB1", 1.7).unit("µg/kg").uncertainty("10%"),
                        row("S", "Aflatoxin B2", 3.3).unit("µg/kg").uncertainty("10%"))
                .sample("S")
                .isCondemned()
                .result("Total aflatoxins");

        assertThat(total.value()).isEqualByComparingTo("5");
    }

    @Test
    void aSumMayHoldASum() {
        // 1.0 + 1.2 + 0.1 × 40 = 6.2, with 10 % of each part.
        ResultDecision total = under("codex-export")
                .definitions(DIOXINS)
                .limits("analyte,limit,unit\nDioxins,2.5,pg/g\nDioxins and PCBs,5,pg/g")
                .given(Stream.of(row("S", "TCDD", "1.0"), row("S", "PeCDD", 1.2), row("S", "PCB 126", 40))
                        .map(one -> one.unit("pg/g").uncertainty("10%"))
                        .toList())
                .sample("S")
                .isCondemned()
                .result("Dioxins and PCBs");

        assertThat(total.value()).isEqualByComparingTo("6.2");
        assertThat(total.expandedUncertainty()).isEqualByComparingTo("0.62");
    }

    @Test
    void aDefinitionThatCountsAPartTwiceIsRefused() {
        for (String more : List.of("Dioxins and PCBs,TCDD,1", "Dioxins,Dioxins and PCBs,1")) {
            assertThatThrownBy(() ->
                            under("codex-export").definitions(DIOXINS + more).given(row("S", "TCDD", 1)))
                    .hasMessageContainingAll("definitions.csv", "twice");
        }
    }

    @Test
    void aPartWithoutAUIsNotLeftOutOfTheSumsU() {
        under("ilac-g8")
                .definitions(FENTHION)
                .given(
                        row("S", "Fenthion", 0.001).limit(1).uncertainty(0.0002),
                        row("S", "Fenthion sulfoxide", 1.05).limit(1))
                .sample("S")
                .isOpenFor(DoubtKind.PART_WITHOUT_UNCERTAINTY);
    }

    @Test
    void aRuleCanReadTheParts() {
        Scenario rules = under(Packs.extending(
                        folder,
                        Packs.rule(
                                "Mostly the sulfoxide",
                                "$r : Measurement() SumPart(analyte == \"Fenthion sulfoxide\","
                                        + " contribution * 2 > $r.value) from $r.parts",
                                "insert(new Action($r, \"review\"));")))
                .definitions(FENTHION);

        rules.given(
                        row("S", "Fenthion", 0.1).limit(9),
                        row("S", "Fenthion sulfoxide", 0.2).limit(9))
                .sample("S")
                .hasAction("review");
        rules.given(
                        row("S", "Fenthion", 0.2).limit(9),
                        row("S", "Fenthion sulfoxide", 0.2).limit(9))
                .sample("S")
                .hasAction("accept");
    }

    @Test
    void aMarkedPartIsNotAccountedForByAnotherPart() {
        under("codex-export")
                .definitions(FENTHION)
                .given(
                        row("S", "Fenthion", 0.001).limit(1),
                        row("S", "Fenthion sulfone", 0.001).limit(1),
                        part("Fenthion oxon", 5))
                .sample("S")
                .isOpenFor(DoubtKind.PART_WITHOUT_SUM);
    }

    @Test
    void aMisspeltPartDoesNotDropOutOfItsSum() {
        Scenario scenario = under("codex-export").definitions(FENTHION);
        RowBuilder parent = row("S", "Fenthion", 0.5).limit(1);

        scenario.given(parent, row("S", "Fenthion sulfoxid", 0.5).limit(1))
                .sample("S")
                .isOpenFor(DoubtKind.PART_WITHOUT_SUM);
        scenario.given(parent, row("S", "Fenthion sulfoxide", 0.1).limit(1))
                .sample("S")
                .isCleared();
    }

    @Test
    void anUnmarkedPartWithItsOwnLimitCountsAgainstTheTotal() {
        Scenario scenario = under("codex-export");
        RowBuilder total = row("S", "Aflatoxins, total", "2.5").limit(4);
        RowBuilder b1 = row("S", "Aflatoxin B1", "1.2").limit(2);

        scenario.given(total, b1, part("Aflatoxin G1", "2.5")).sample("S").isOpenFor(DoubtKind.SUM_AGAINST_PARTS);
        scenario.given(total.with("result", "<1"), b1.with("result", 5).limit(8))
                .sample("S")
                .isOpenFor(DoubtKind.SUM_AGAINST_PARTS);
        scenario.given(total, b1, part("Aflatoxin G1", "1.3"))
                .sample("S")
                .isCleared()
                .hasNoDoubt();
    }

    @Test
    void markedPartsMayAddUpToTheirSumWithOneThatIsNotMarked() {
        under("codex-export")
                .given(
                        row("S", "Sum of PAH4", "2.0").limit(10),
                        row("S", "Benzo[a]pyrene", "0.9").limit(2),
                        part("Chrysene", "0.7"),
                        part("Benz[a]anthracene", "0.4"))
                .sample("S")
                .isCleared();
    }

    @Test
    void aPartsProcessingFactorIsNotLostToAReportedSum() {
        under("codex-export")
                .definitions(FENTHION)
                .given(
                        row("S", "Fenthion (sum)", 0.5).limit(1),
                        row("S", "Fenthion", 0.5).with("processing_factor", 0.1))
                .sample("S")
                .isOpenFor(DoubtKind.SUM_AGAINST_PARTS);
    }
}
