package org.limen.app.replay;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.app.deciding.ExporterHistory;
import org.limen.decision.Consignment;
import org.limen.domain.export.Declaration;
import org.limen.domain.results.History;
import org.limen.domain.text.Memo;
import org.limen.engine.checklist.Checklist;
import org.limen.engine.checklist.Checklist.ChecklistLine;
import org.limen.engine.checklist.ChecklistRules;
import org.limen.engine.export.JudgedReports;
import org.limen.engine.export.ReadReport;
import org.limen.engine.export.ReportJudge;
import org.limen.engine.policy.PackSource;
import org.limen.engine.policy.drools.Policy;
import org.limen.problem.BadValueException;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.export.CheckedExport;
import org.limen.register.export.ChecklistSources;
import org.limen.register.export.DeclaredStory;
import org.limen.register.index.Stories;

/**
 * Judges a recorded checklist's reports again from their stored files, and puts its stored facts to its stored rules.
 */
final class ChecklistReplay {
    private final Memo<List<PackSource>, Policy> policies = new Memo<>(Policy::ofAnyKind);
    private final Register register;

    ChecklistReplay(Register register) {
        this.register = register;
    }

    /** Returns each decision and each line that comes out otherwise now. */
    List<String> differences(RegisterRecord record) {
        DeclaredStory story = DeclaredStory.of(
                register, register.stories().submissionOf(record.id()).orElseThrow(() -> Stories.missing(record.id())));
        CheckedExport stored = story.checked(record.id());
        ChecklistSources sources = ChecklistSources.of(register, record);
        List<String> differences = new ArrayList<>();
        JudgedReports judged = stored.judged();
        if (judged != null) {
            differences.addAll(DecisionDifferences.between(
                    List.of(judged.decision()), judgeAgain(story, story.entry(record.id()), sources)));
        }

        String before = outline(stored.checklist());
        String now = outline(new ChecklistRules(policies.get(sources.checklist())).check(stored.facts()));
        if (!before.equals(now)) {
            differences.add("the checklist: stored " + before + "; now " + now);
        }
        return differences;
    }

    private List<Consignment> judgeAgain(DeclaredStory story, ChecklistEntry entry, ChecklistSources sources) {
        Declaration declaration = entry.declaration();
        ReportJudge judge = new ReportJudge(
                sources.market(),
                policies.get(sources.packs()),
                name -> Optional.ofNullable(sources.files().get(name))
                        .orElseThrow(() -> new BadValueException(message("replay.fileMissing", name))),
                ExporterHistory.storedWith(sources.files(), ExporterHistory.filingOf(declaration))
                        .orElse(History.EMPTY));
        List<ReadReport> reports = entry.basis().stream()
                .skip(1)
                .map(report -> judge.readAttached(story.report(report), declaration))
                .toList();
        return judge.judge(reports, declaration).map(JudgedReports::decision).stream()
                .toList();
    }

    private static String outline(Checklist checklist) {
        return checklist.met()
                ? "met until " + checklist.expires()
                : "unmet in "
                        + checklist.unmet().stream().map(ChecklistLine::name).collect(joining(", "));
    }
}
