package org.limen.output.report.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.limen.domain.sampling.Design;
import org.limen.output.report.Descriptions;

/** The terminal's form of a sampling plan. */
public final class PlanText {
    private PlanText() {}

    /** Returns a plan with its arithmetic and its operating characteristic. */
    public static TerminalText of(Design design, boolean colour) {
        TerminalText text = new TerminalText(colour).heading("Sampling plan: " + design.plan());
        text.table(
                "  ",
                design.figures().entrySet().stream()
                        .map(figure -> Descriptions.figure(figure.getKey(), figure.getValue()))
                        .toList());
        text.line().heading("Arithmetic");
        design.arithmetic().forEach(step -> text.line("  " + step));
        text.line().heading("Measurement uncertainty").paragraph("  ", design.effect());
        text.line().heading("Operating characteristic");
        text.table(
                "  ",
                Stream.concat(
                                Stream.of(List.of(design.quality(), "chance of acceptance")),
                                design.operatingCharacteristic().stream()
                                        .map(point -> List.of(
                                                Descriptions.percent(point.quality()),
                                                String.format(
                                                        Locale.ROOT,
                                                        "%5.1f %% %s",
                                                        point.acceptance().movePointRight(2),
                                                        TerminalText.bar(point.acceptance())))))
                        .toList());
        return text.line().paragraph("", design.derived());
    }
}
