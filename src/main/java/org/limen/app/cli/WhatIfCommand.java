package org.limen.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.limen.app.replay.WhatIf;
import org.limen.domain.text.Names;
import org.limen.engine.policy.drools.Policy;
import org.limen.output.report.text.TerminalText;
import org.limen.register.Register;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code limen register what-if}. */
@Command(name = "what-if")
final class WhatIfCommand extends OnRegister {
    @Option(names = "--policy", required = true, paramLabel = "NAME|DIR")
    private String draft = "";

    @Option(names = "--under", paramLabel = "NAME")
    private String under = "";

    @Mixin
    private CriteriaOptions criteria;

    @Override
    int with(Register register) throws IOException {
        output.format();
        WhatIf study = WhatIf.of(
                register, Policy.inForce(output.pack(draft), Map.of()), criteria.criteria(), under, Integer.MAX_VALUE);
        output.print(terminal(), study, colour -> {
            TerminalText text = new TerminalText(colour)
                    .add(
                            TerminalText.Style.STRONG,
                            Names.grouped(study.changes().size()) + " of "
                                    + Names.count(study.consignments(), "consignment") + " would change")
                    .line(" under " + study.policy() + ": " + Names.grouped(study.newlyStopped()) + " newly stopped, "
                            + Names.grouped(study.newlyCleared()) + " newly cleared");
            return study.changes().isEmpty()
                    ? text
                    : text.line()
                            .table(
                                    "",
                                    Stream.concat(
                                                    Stream.of(List.of(
                                                            "change", "name", "record", "state", "stored", "draft",
                                                            "because")),
                                                    study.changes().stream()
                                                            .map(change -> List.of(
                                                                    change.change()
                                                                            .toString(),
                                                                    change.name(),
                                                                    String.valueOf(change.record()),
                                                                    change.state()
                                                                            .toString(),
                                                                    change.before(),
                                                                    change.after(),
                                                                    change.because())))
                                            .toList());
        });
        terminal().tell(study.problems(), 0);
        return study.problems().isEmpty() ? ExitStatus.DONE : ExitStatus.PROBLEM;
    }
}
