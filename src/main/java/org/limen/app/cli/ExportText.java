package org.limen.app.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.limen.app.export.ExportView;
import org.limen.app.export.ExportView.CertificateView;
import org.limen.decision.Consignment;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.DeclaredField;
import org.limen.domain.text.Names;
import org.limen.engine.checklist.Checklist.ChecklistLine;
import org.limen.facts.export.EarlierStop;
import org.limen.output.report.text.TerminalText;

/** The terminal's form of a declared consignment with its checklist. */
final class ExportText {
    private static final int MOST_CHANGES = 20;
    private static final String MARGIN = " ".repeat(18);

    private final ExportView view;
    private final TerminalText text;

    private ExportText(ExportView view, boolean colour) {
        this.view = view;
        this.text = new TerminalText(colour);
    }

    static TerminalText of(ExportView view, boolean colour) {
        ExportText writer = new ExportText(view, colour);
        writer.goods();
        writer.checklist();
        writer.stops();
        writer.conclusion();
        return writer.text;
    }

    private void goods() {
        Declaration goods = new Declaration(view.declaration());
        text.add(TerminalText.Style.STRONG, view.reference())
                .line("  " + goods.commodity() + ", " + goods.get(DeclaredField.QUANTITY) + " of lot " + goods.lot()
                        + ", from " + goods.origin().title("en") + " to "
                        + goods.destination().title("en"));
        List<List<String>> rows = new ArrayList<>();
        view.reports()
                .forEach(report -> rows.add(List.of(
                        "report",
                        report.details().name() + " (record " + report.record() + ", " + report.file() + ")")));
        Consignment results = view.results();
        if (results != null) {
            rows.add(List.of(
                    "answer",
                    results.action() + " for the exporter; "
                            + requireNonNull(results.border()).action() + " at the border"));
        }
        view.officers()
                .approvals()
                .forEach(approval ->
                        rows.add(List.of("approved", "by " + approval.officer() + ": " + approval.reason())));
        text.table("  ", rows).line();
    }

    private void checklist() {
        for (ChecklistLine line : view.checklist().checks()) {
            boolean isOpen = !line.met() && line.reasons().isEmpty();
            TerminalText.Style unmet = isOpen ? TerminalText.Style.FAINT : TerminalText.Style.BAD;
            String mark = isOpen ? "-    " : "UNMET";
            List<String> sentences = line.reasons().isEmpty() ? List.of(line.text()) : line.reasons();
            text.add(line.met() ? TerminalText.Style.GOOD : unmet, line.met() ? "met  " : mark)
                    .line(String.format("  %-10s ", line.name()) + sentences.get(0));
            sentences.stream().skip(1).forEach(sentence -> text.line(MARGIN + sentence));
        }
        text.line();
    }

    private void stops() {
        for (EarlierStop stop : view.officers().stops()) {
            text.heading(StringUtils.capitalize(stop.text().toString()));
            text.table(
                    "  ",
                    stop.changes().stream()
                            .limit(MOST_CHANGES)
                            .map(change -> List.of(
                                    change.analyte(),
                                    "was " + change.before() + (change.stopped() ? " (not cleared)" : ""),
                                    change.now().isEmpty() ? "is gone" : "is now " + change.now()))
                            .toList());
            if (stop.changes().isEmpty() || stop.changes().size() > MOST_CHANGES) {
                text.line(
                        stop.changes().isEmpty()
                                ? "  The results are the same now."
                                : "  And more; --format json has them all.");
            }
            text.line();
        }
    }

    private void conclusion() {
        CertificateView certificate = view.certificate();
        if (certificate != null) {
            text.line("Certificate " + certificate.number() + " is "
                    + certificate.status().toString().replace('-', ' ') + "; its last day is " + certificate.expires()
                    + ".");
            if (certificate.stands() && certificate.outdated()) {
                text.add(TerminalText.Style.DOUBTFUL, "Outdated: ")
                        .line("the declaration or the reports have changed since. Certifying again replaces it.");
            }
            if (certificate.stands() && !certificate.touched().isEmpty()) {
                text.add(TerminalText.Style.DOUBTFUL, "Touched by a new edition of the limits: ")
                        .line(String.join(", ", certificate.touched()) + ". Replace or withdraw it.");
            }
        }
        if (view.checklist().met()) {
            text.add(TerminalText.Style.GOOD, "MAY BE CERTIFIED")
                    .line("  until " + view.checklist().expires());
            return;
        }
        text.add(TerminalText.Style.BAD, "NO CERTIFICATE")
                .line("  " + view.checklist().unmet().size() + " of "
                        + Names.count(view.checklist().checks().size(), "line") + " not met");
        if (!view.officers().toConfirm().isEmpty()) {
            text.line("An officer confirms the reading with 'limen export confirm'.");
        }
        if (view.officers().mayBeApproved()) {
            text.line("Each officer approves with 'limen export approve', a --reason, and --evidence " + view.evidence()
                    + ".");
        }
    }
}
