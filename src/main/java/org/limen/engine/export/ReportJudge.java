package org.limen.engine.export;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.TestRequirement;
import org.limen.domain.results.History;
import org.limen.domain.results.LotId;
import org.limen.domain.results.SubmittedGroup;
import org.limen.domain.results.SubmittedRow;
import org.limen.domain.text.IsoDate;
import org.limen.domain.vocabulary.ListedSubstances;
import org.limen.domain.vocabulary.ResidueName;
import org.limen.domain.vocabulary.Spelling;
import org.limen.domain.vocabulary.Vocabulary;
import org.limen.engine.evaluation.Decider;
import org.limen.engine.job.Job;
import org.limen.engine.policy.Statements;
import org.limen.engine.policy.drools.Policy;
import org.limen.engine.prepare.ReferenceData;
import org.limen.engine.run.JobLoader;
import org.limen.engine.run.NamesOfARun;
import org.limen.facts.export.ExportFact;
import org.limen.facts.export.LaboratoryReport;
import org.limen.facts.export.RequiredTest;
import org.limen.input.files.Source;
import org.limen.input.header.KnownNames;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/**
 * Reads reports and judges them for one market, as its law stands on one day. The goods are yet to arrive, so the day
 * on which they were sampled chooses no limit.
 */
public final class ReportJudge {
    private final Job job;
    private final ReferenceData references;
    private final @Nullable Policy policy;

    /**
     * Reads a market's tables.
     *
     * @param job the market's tables, with the day and the language
     * @param policy the exporter's answer for it; without one, reports can only be read
     * @param history the exporter's earlier outcomes, for a pack that reads them
     */
    public ReportJudge(Job job, @Nullable Policy policy, Function<String, Source> files, History history) {
        this.job = job;
        this.policy = policy;
        this.references = new JobLoader(files, job.readOptions())
                .references(job)
                .with(columns -> history.ofTheExporter(Map.of()));
    }

    /** Returns the names that the market knows. */
    public Vocabulary vocabulary() {
        return references.limits().vocabulary();
    }

    /**
     * Reads a report.
     *
     * @throws ProblemException if it is no table of results
     */
    public ReadReport read(SentReport sent, Declaration declaration) {
        KnownNames known = NamesOfARun.onOneDay(
                references, () -> policy == null ? List.of() : policy.pack().withItsBorder());
        return new ReportReader(sent, declaration, known, vocabulary()).read();
    }

    /** Reads a report that was attached, of which the checklist must hear even if it can no longer be read. */
    public ReadReport readAttached(SentReport sent, Declaration declaration) {
        try {
            return read(sent, declaration);
        } catch (ProblemException | BadValueException e) {
            return new ReadReport(
                    sent,
                    SubmittedGroup.NONE,
                    new LaboratoryReport(
                            Source.shortName(sent.file().name()),
                            "",
                            "",
                            "",
                            false,
                            "",
                            "",
                            "",
                            Message.of(e).toString()),
                    List.of(),
                    List.of(),
                    List.of(),
                    null);
        }
    }

    /** Judges the rows of some reports as one lot, if there is a market and any row. */
    public Optional<JudgedReports> judge(List<ReadReport> reports, Declaration declaration) {
        LotId lot = new LotId(declaration.lot());
        LocalDate day = IsoDate.parse(job.date());
        SubmittedGroup all = SubmittedGroup.joined(
                        reports.stream().map(ReadReport::rows).toList())
                .map(read -> read.withIdentity(read.identity().inLot(lot))
                        .identifiedAs(read.analyte(), read.commodity(), day));
        List<SubmittedRow> rows = all.rows().stream()
                .map(row -> row instanceof SubmittedRow.Unreadable unread
                        ? new SubmittedRow.Unreadable(row.identity().inLot(lot), unread.problems())
                        : row)
                .toList();
        if (policy == null || rows.isEmpty()) {
            return Optional.empty();
        }
        String files = reports.stream()
                .map(report -> report.sent().file().name())
                .distinct()
                .collect(joining(", "));
        String language = Statements.has(policy.pack(), job.language()) ? job.language() : Statements.DEFAULT_LANGUAGE;
        Decider decider =
                new Decider(policy, references, new Decider.RunOptions(files, day, language, true, job.market()));
        Consignment decision = decider.decide(new SubmittedGroup(rows, List.of(), all.likeStatistics(), all.setAside()))
                .get(0);
        return Optional.of(new JudgedReports(decider.stamp(), decision, meanings(reports)));
    }

    /** Returns the facts about the answer, each result and each test that the market requires. */
    public List<ExportFact> facts(JudgedReports judged, List<ReadReport> reports, Declaration declaration) {
        ResultFactsForExport results = new ResultFactsForExport(judged.decision(), reports, vocabulary());
        Stream<RequiredTest> tests = references.requiredTests().stream()
                .filter(test -> test.holdsFor(declaration, vocabulary().commodities()))
                .map(TestRequirement::analyte)
                .distinct()
                .map(results::requiredTest);
        return Stream.<Stream<? extends ExportFact>>of(Stream.of(results.answer()), results.results(), tests)
                .<ExportFact>flatMap(Function.identity())
                .toList();
    }

    private Map<String, String> meanings(List<ReadReport> reports) {
        Map<String, String> listed = new HashMap<>();
        references
                .limits()
                .entries()
                .analytes()
                .forEach(term -> listed.putIfAbsent(
                        ListedSubstances.keyOf(term),
                        ResidueName.of(term.names().get(0)).plain()));
        Map<String, String> meanings = new TreeMap<>();
        reports.stream().flatMap(report -> report.results().stream()).forEach(row -> {
            Set<String> keys = vocabulary()
                    .analytes()
                    .match(vocabulary().resolve(row.analyte()).get(0).key())
                    .keys();
            String unlisted = vocabulary().analytes().mainName(row.analyte().name());
            String meaning =
                    keys.size() == 1 ? listed.getOrDefault(keys.iterator().next(), unlisted) : unlisted;
            String written = row.identity().analyte();
            if (!Spelling.ofSubstance(meaning)
                    .equals(Spelling.ofSubstance(ResidueName.of(written).plain()))) {
                meanings.merge(
                        written, meaning, (first, second) -> first.contains(second) ? first : first + " / " + second);
            }
        });
        return meanings;
    }
}
