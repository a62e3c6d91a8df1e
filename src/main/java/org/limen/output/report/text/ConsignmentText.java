package org.limen.output.report.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.decision.BorderAnswer;
import org.limen.decision.Citation;
import org.limen.decision.Consignment;
import org.limen.decision.DoubtReport;
import org.limen.decision.LotDecision;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.decision.Undecided;
import org.limen.domain.text.Names;
import org.limen.output.report.Descriptions;

/** One lot or sample in words. */
final class ConsignmentText {

    /** A sample with more results than this shows only those that need a look. */
    private static final int FEW_RESULTS = 4;

    private final TerminalText text;
    private final boolean explain;

    ConsignmentText(TerminalText text, boolean explain) {
        this.text = text;
        this.explain = explain;
    }

    void add(Consignment consignment) {
        LotDecision lot = consignment.lot();
        if (lot != null) {
            action("", lot.action(), lot.cleared()).line(Descriptions.title(consignment) + beside(lot.border()));
            lot.analytes().stream()
                    .filter(analyte -> explain || analyte.situation() != null)
                    .forEach(analyte -> text.line("    " + Descriptions.mean(analyte)));
            remarks("    ", lot.statements(), lot.rules());
            doubts("    ", lot.doubts());
        }
        consignment.samples().forEach(sample -> sample(lot == null ? "" : "    ", sample));
        text.line();
    }

    private void sample(String margin, SampleDecision sample) {

        action(margin, sample.action(), sample.cleared()).line(Descriptions.title(sample) + beside(sample.border()));
        String inner = margin + "    ";
        remarks(inner, sample.statements(), sample.rules());
        doubts(inner, sample.doubts());
        for (Undecided row : sample.undecided()) {
            text.add(inner + row.analyte() + " (line " + row.line() + "): ")
                    .add(TerminalText.Style.BAD, Descriptions.NOT_DECIDED)
                    .line();
            row.problems().forEach(problem -> text.line(inner + "  " + Descriptions.cause(problem)));
        }
        List<ResultDecision> shown = Descriptions.worstFirst(sample).stream()
                .filter(result -> explain
                        || sample.results().size() <= FEW_RESULTS
                        || !result.cleared()
                        || !result.warnings().isEmpty()
                        || !result.doubts().isEmpty()
                        || !result.parts().isEmpty())
                .toList();
        shown.forEach(result -> result(inner, result));
        if (shown.size() < sample.results().size()) {
            text.add(
                            TerminalText.Style.FAINT,
                            inner
                                    + Names.count(
                                            sample.results().size() - shown.size(),
                                            shown.isEmpty() ? "result" : "more result")
                                    + " with no action of their own")
                    .line();
        }
    }

    private void result(String margin, ResultDecision result) {
        text.add(margin + result.analyte() + " (line " + result.line() + "): ")
                .add(TerminalText.Style.of(result.verdict()), result.verdict().toString())
                .line(result.situation() == null ? "" : ", situation " + result.situation());
        String inner = margin + "  ";
        text.line(inner + result.statement());
        if (result.convertedTo() != null) {
            text.line(inner + Descriptions.basis(result));
        }
        if (!result.parts().isEmpty()) {
            text.line(inner + Descriptions.parts(result));
        }
        result.warnings()
                .forEach(warning -> text.add(TerminalText.Style.DOUBTFUL, inner + "Warning: ")
                        .line(warning));
        doubts(inner, result.doubts());
        if (explain) {
            Descriptions.explanation(result)
                    .forEach(step -> text.add(TerminalText.Style.FAINT, inner + "· " + step)
                            .line());
        }
    }

    private void doubts(String margin, List<DoubtReport> doubts) {
        doubts.forEach(doubt ->
                text.add(TerminalText.Style.DOUBTFUL, margin + "Doubt: ").line(doubt.toString()));
    }

    private void remarks(String margin, List<String> statements, List<Citation> rules) {
        statements.forEach(statement -> text.line(margin + statement));
        if (explain) {
            rules.forEach(rule -> text.add(TerminalText.Style.FAINT, margin + "· " + Descriptions.rule(rule))
                    .line());
        }
    }

    private TerminalText action(String margin, String action, boolean cleared) {
        return text.add(margin)
                .add(cleared ? TerminalText.Style.GOOD : TerminalText.Style.BAD, action)
                .add("  ");
    }

    private static String beside(@Nullable BorderAnswer border) {
        return border == null ? "" : " (at the border: " + border.action() + ")";
    }
}
