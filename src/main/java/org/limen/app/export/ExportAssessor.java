package org.limen.app.export;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.limen.app.deciding.ExporterHistory;
import org.limen.app.documents.DocumentService;
import org.limen.app.editions.EditionImpact.TouchedCertificate;
import org.limen.domain.export.Declaration;
import org.limen.engine.checklist.ChecklistRules;
import org.limen.engine.export.ReadReport;
import org.limen.engine.export.ReportJudge;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.engine.policy.Statements;
import org.limen.output.wording.Phrasebook;
import org.limen.register.Register;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.consignment.StoryStep;
import org.limen.register.export.DeclaredStory;

/** Says how declared consignments stand today. It records nothing. */
public final class ExportAssessor {
    private final Register register;
    private final ExportSources sources;
    private final Clock clock;

    /** Works on one register. */
    public ExportAssessor(Register register, ExportSources sources, Clock clock) {
        this.register = register;
        this.sources = sources;
        this.clock = clock;
    }

    /** Returns a consignment with its checklist, in English. */
    public ExportView view(DeclaredStory story) {
        return ExportView.of(assess(story), new DocumentService(register, clock));
    }

    /** Returns the same in the language of a page. */
    public ExportView view(DeclaredStory story, Phrasebook words) {
        DestinationLaw law = lawFor(story, story.declaration(), words.language());
        ChecklistRules rules = new ChecklistRules(law.checklist(), words.language(), words::say);
        return ExportView.of(
                new ExportAssessment(register, story, law, rules, today()), new DocumentService(register, clock));
    }

    /** Returns the export certificates in force for a market of which it would judge anything otherwise today. */
    public List<TouchedCertificate> touchedIn(Market market) {
        List<TouchedCertificate> touched = new ArrayList<>();
        for (StoryStep certificate : register.documents().exportCertificates()) {
            DeclaredStory story = DeclaredStory.of(
                    register,
                    register.stories().submissionOf(certificate.record()).orElseThrow());
            ChecklistEntry entry = story.entry(certificate.record());
            if (!entry.hasExpiredBy(today())
                    && market.export().countries().contains(entry.declaration().destination())) {
                touched(story, certificate, entry).ifPresent(touched::add);
            }
        }
        return touched;
    }

    ExportAssessment assess(DeclaredStory story) {
        DestinationLaw law = lawFor(story, story.declaration(), Statements.DEFAULT_LANGUAGE);
        return new ExportAssessment(register, story, law, new ChecklistRules(law.checklist()), today());
    }

    /** Compiles the packs and reads the tables for a destination, so that no transaction has to wait for that. */
    void prepare(Declaration declaration) {
        lawFor(declaration, Statements.DEFAULT_LANGUAGE, run -> false);
    }

    ReportJudge judgeFor(DeclaredStory story) {
        return lawFor(story, story.declaration(), Statements.DEFAULT_LANGUAGE).judge();
    }

    private Optional<TouchedCertificate> touched(DeclaredStory story, StoryStep certificate, ChecklistEntry entry) {
        Declaration declaration = entry.declaration();
        ReportJudge judge =
                lawFor(story, declaration, Statements.DEFAULT_LANGUAGE).judge();
        List<ReadReport> reports = entry.basis().stream()
                .skip(1)
                .map(report -> judge.readAttached(story.report(report), declaration))
                .toList();
        return judge.judge(reports, declaration)
                .map(now -> new TouchedCertificate(
                        certificate.record(),
                        certificate.title(),
                        story.submission().consignment(),
                        declaration.reference(),
                        ChangedLaw.analytes(
                                story.checked(certificate.record()), now, judge.facts(now, reports, declaration)),
                        now.decision().action(),
                        now.decision().cleared()))
                .filter(one -> !one.analytes().isEmpty());
    }

    private DestinationLaw lawFor(DeclaredStory story, Declaration declaration, String language) {
        return lawFor(declaration, language, run -> run != story.submission().run());
    }

    private DestinationLaw lawFor(Declaration declaration, String language, LongPredicate earlierRuns) {
        return new DestinationLaw(
                sources,
                declaration.destination(),
                Job.of("", Map.of(), today()).inLanguage(language),
                ExporterHistory.of(register, earlierRuns, ExporterHistory.filingOf(declaration)));
    }

    private LocalDate today() {
        return LocalDate.now(clock);
    }
}
