package org.limen.output.report.text;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.risk.PackRisk;
import org.limen.domain.risk.RiskStudy;
import org.limen.output.report.RiskTable;
import org.limen.output.wording.Phrasebook;

/** The terminal's form of a study of risks. */
public final class RiskText {

    private RiskText() {}

    /** Returns the packs side by side, then each one's actions, and the model. */
    public static TerminalText of(RiskStudy study, boolean colour) {
        TerminalText text = new TerminalText(colour);
        Phrasebook words = Phrasebook.of("desk", Phrasebook.ENGLISH, null);
        RiskTable tables = new RiskTable(study, words);
        if (study.packs().size() > 1) {
            text.heading("Chance of being cleared")
                    .table("  ", tables.cleared())
                    .line();
        }
        for (PackRisk pack : study.packs()) {
            List<List<String>> actions = tables.actions(pack);
            text.heading(pack.name() + ": chance of each action")
                    .paragraph("  ", tables.ranges(pack))
                    .table(
                            "  ",
                            IntStream.range(0, actions.size())
                                    .mapToObj(i -> Stream.concat(
                                                    actions.get(i).stream(),
                                                    Stream.of(
                                                            i == 0
                                                                    ? "cleared"
                                                                    : TerminalText.bar(pack.levels()
                                                                            .get(i - 1)
                                                                            .cleared())))
                                            .toList())
                                    .toList())
                    .line();
        }
        if (study.population() != null) {
            text.heading("Risks")
                    .table("  ", tables.risks())
                    .paragraph("  ", words.say("risk.both") + " " + study.population())
                    .line();
        }
        return text.heading("Model of error").paragraph("  ", study.model());
    }
}
