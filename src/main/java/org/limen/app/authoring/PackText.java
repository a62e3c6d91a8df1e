package org.limen.app.authoring;

import java.util.List;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.engine.policy.drl.Rule;
import org.limen.output.report.text.TerminalText;

/** The terminal's form of a pack, its check and its tests. */
public final class PackText {

    private PackText() {}

    /** Returns a pack's sources, parameters and rules. */
    public static TerminalText outline(PackOutline outline, boolean colour) {
        TerminalText text = new TerminalText(colour)
                .heading(outline.policy().toString())
                .line(outline.policy().title())
                .line()
                .heading("Sources");
        outline.sources().forEach(source -> text.line("  " + source));
        outline.caveats().forEach(caveat -> text.line("  Note: " + caveat));
        text.line()
                .heading("Actions")
                .line("  " + String.join(" < ", outline.actions()))
                .line()
                .heading("Parameters (the first value that applies holds)")
                .table(
                        "  ",
                        outline.parameters().stream()
                                .map(value -> List.of(
                                        value.name(), (value.value() + " " + value.when()).strip(), value.source()))
                                .toList());
        for (Rule rule : outline.rules()) {
            text.line()
                    .add(TerminalText.Style.FAINT, "// " + rule.file() + ":" + rule.line())
                    .line();
            rule.text().lines().forEach(text::line);
        }
        return text;
    }

    /** Returns the decision maps, then the faults, then the outcome. */
    public static TerminalText check(PackCheck check, boolean colour) {
        TerminalText text = new TerminalText(colour);
        for (DecisionMap map : check.maps()) {
            text.heading("Decision map for a limit of 1.0" + (map.given().contains("unit ") ? "" : " " + check.unit())
                            + (map.given().isEmpty() ? "" : ", with " + map.given()))
                    .table(
                            "  ",
                            Stream.concat(
                                            Stream.of(List.of("x / limit", "situation", "verdict", "action")),
                                            map.ranges().stream().map(DecisionMap.DecisionRange::cells))
                                    .toList())
                    .line("  So " + map.clears() + ".")
                    .line();
        }
        check.lint()
                .forEach(problem -> text.add(TerminalText.Style.BAD, "Lint: ")
                        .line(problem.toString())
                        .line());
        check.faults()
                .forEach(fault -> text.add(TerminalText.Style.BAD, "Fault: ")
                        .line(fault.message())
                        .line("  Shown by: " + fault.example())
                        .line());
        check.withoutEffect()
                .forEach(problem -> text.add(TerminalText.Style.BAD, "No effect: ")
                        .line(problem.toString())
                        .line());
        check.remarks()
                .forEach(problem -> text.add(TerminalText.Style.DOUBTFUL, "Note: ")
                        .line(problem.toString())
                        .line());
        return verdict(text, check.passed())
                .line(check.pack() + ": " + Names.count(check.lint().size(), "lint finding") + ", "
                        + Names.count(
                                check.faults().size() + check.withoutEffect().size(), "fault") + " in "
                        + Names.count(check.probes(), "probe"))
                .line(check.caution());
    }

    /** Returns the cases, with expected against actual for each that failed. */
    public static TerminalText tests(PackTestRun run, boolean colour) {
        TerminalText text = new TerminalText(colour);
        for (PackTestRun.CaseOutcome outcome : run.cases()) {
            boolean passed = outcome.failures().isEmpty();
            text.add(passed ? TerminalText.Style.GOOD : TerminalText.Style.BAD, passed ? "ok    " : "FAIL  ")
                    .line(outcome.name() + (passed ? "" : " (" + outcome.file() + ":" + outcome.line() + ")"));
            outcome.failures().forEach(failure -> text.line("        " + failure));
        }
        text.line();
        run.neverFired()
                .forEach(rule ->
                        text.add(TerminalText.Style.DOUBTFUL, "Never fired: ").line("rule \"" + rule + "\""));
        return verdict(text, run.passed())
                .line(run.pack() + ": " + (run.cases().size() - run.failed().size()) + " of "
                        + Names.count(run.cases().size(), "case") + " passed");
    }

    private static TerminalText verdict(TerminalText text, boolean passed) {
        return text.add(passed ? TerminalText.Style.GOOD : TerminalText.Style.BAD, passed ? "PASSED" : "FAILED")
                .add("  ");
    }
}
