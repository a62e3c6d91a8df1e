package org.limen.register.index;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.limen.decision.Consignment;
import org.limen.decision.PolicyStamp;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.decision.Undecided;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.DeclaredField;
import org.limen.domain.export.GoodsMarks;
import org.limen.domain.export.LaboratorySample;
import org.limen.domain.export.SecondPersonGround;
import org.limen.domain.results.Detail;
import org.limen.domain.text.Digest;
import org.limen.domain.text.Names;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.consignment.Clearance;
import org.limen.register.consignment.ConsignmentDetails;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.Filing;
import org.limen.register.consignment.StoryStep;
import org.limen.register.consignment.SubjectKeys;
import org.limen.register.consignment.Submission;

/** What the index keeps of one consignment's decisions. */
final class SubmissionRows {

    private SubmissionRows() {}

    /** Returns the submission as the first of its consignment. */
    static Submission of(long id, IndexWriter.IndexedRun run, Consignment consignment) {
        ConsignmentDetails details =
                ConsignmentDetails.of(consignment.samples(), run.filing().details());
        PolicyStamp policy = run.decisions().policy();
        Digest analytes = new Digest();
        Stream.concat(
                        results(consignment)
                                .filter(result -> result.parts().isEmpty())
                                .map(ResultDecision::analyte),
                        consignment.samples().stream()
                                .flatMap(sample -> sample.undecided().stream())
                                .map(Undecided::analyte))
                .filter(name -> !name.isEmpty())
                .map(Names::fold)
                .distinct()
                .sorted()
                .forEach(analytes::add);
        Digest results = new Digest();
        results(consignment)
                .map(result -> Names.fold(result.analyte()) + "=" + result.reported() + " " + result.unit())
                .sorted()
                .forEach(results::add);
        return new Submission(
                id,
                id,
                run.id(),
                SubjectKeys.of(consignment),
                results(consignment)
                        .map(ResultDecision::date)
                        .findFirst()
                        .orElse(run.decisions().summary().date()),
                new Submission.Receipt(run.recordedAt(), run.recordedBy(), run.recordedBy(), ""),
                new Submission.Goods(
                        consignment.name(),
                        details.get(Detail.COMMODITY),
                        details.get(Detail.EXPORTER),
                        details.get(Detail.ORIGIN),
                        details.get(Detail.QUANTITY)),
                new Submission.Ruling(
                        policy.name(),
                        policy.market() == null ? "" : policy.market().name(),
                        consignment.action(),
                        Clearance.of(consignment),
                        results.hex(),
                        analytes.hex(),
                        run.filing().groundsForASecondPerson()),
                0,
                consignment.cleared() ? ConsignmentState.TO_ISSUE : ConsignmentState.TO_REVIEW);
    }

    /** Returns its row of the table {@code submission}. */
    static Object[] columns(Submission submission) {
        Submission.Receipt receipt = submission.receipt();
        Submission.Goods goods = submission.goods();
        Submission.Ruling ruling = submission.ruling();
        return new Object[] {
            submission.id(),
            submission.consignment(),
            submission.run(),
            submission.subject(),
            submission.date(),
            receipt.recordedAt(),
            receipt.recordedBy(),
            receipt.owner(),
            receipt.purpose(),
            goods.name(),
            goods.commodity(),
            goods.exporter(),
            goods.origin(),
            goods.quantity(),
            ruling.pack(),
            ruling.market(),
            ruling.action(),
            ruling.clearance().toString(),
            ruling.results(),
            ruling.analytes(),
            ruling.secondPersonAfter().stream().map(SecondPersonGround::name).collect(joining(" ")),
            submission.supersededBy(),
            IndexWriter.STATES.indexOf(submission.state())
        };
    }

    /** Returns a declared consignment's submission, before anything is known of it but its name. */
    static Submission ofADeclaration(long id, StoryStep declaration) {
        return new Submission(
                id,
                id,
                declaration.record(),
                declaration.subject(),
                declaration.recordedAt().substring(0, "YYYY-MM-DD".length()),
                new Submission.Receipt(
                        declaration.recordedAt(), declaration.recordedBy(), declaration.recordedBy(), ""),
                new Submission.Goods(SubjectKeys.nameIn(declaration.subject()), "", "", "", ""),
                new Submission.Ruling("", "", "", Clearance.HELD, "", "", List.of()),
                0,
                ConsignmentState.DECLARED);
    }

    /** Returns a declared consignment's submission as a checklist leaves it. */
    static Submission restated(Submission before, ChecklistEntry entry) {
        Declaration declared = entry.declaration();
        ChecklistEntry.JointAnswer answer = entry.answer();
        return new Submission(
                before.id(),
                before.consignment(),
                before.run(),
                before.subject(),
                before.date(),
                before.receipt(),
                new Submission.Goods(
                        before.goods().name(),
                        declared.commodity(),
                        declared.exporter(),
                        declared.origin().name("en"),
                        declared.get(DeclaredField.QUANTITY)),
                new Submission.Ruling(
                        answer.pack(), answer.market(), answer.action(), answer.clearance(), "", "", List.of()),
                0,
                before.state());
    }

    /** Returns the rows of the table {@code term} for one consignment's results in a run. */
    static List<Object[]> terms(Submission submission, Consignment consignment, Filing filing) {
        Map<Facet, List<String>> values =
                samples(consignment.samples().stream().map(SampleDecision::sample), consignment.lot() != null);
        values.put(
                Facet.LOT,
                consignment.lot() == null
                        ? List.of()
                        : List.of(submission.goods().name()));
        values.put(
                Facet.CONTAINER,
                GoodsMarks.containers(ConsignmentDetails.of(consignment.samples(), filing.details())
                        .get(Detail.CONTAINER)));
        values.put(Facet.ANALYTE, ChecklistEntry.JointAnswer.foundIn(consignment));
        return terms(submission, values, ChecklistEntry.JointAnswer.stoppingIn(consignment));
    }

    /** Returns those rows for a declared consignment. */
    static List<Object[]> terms(Submission submission, ChecklistEntry entry) {
        List<LaboratorySample> samples = entry.named().samples();
        Map<Facet, List<String>> values = samples(samples.stream().map(LaboratorySample::name), true);
        values.put(Facet.REFERENCE, List.of(submission.goods().name()));
        values.put(
                Facet.LOT,
                Stream.concat(Stream.of(entry.declaration().lot()), entry.named().lots().stream())
                        .toList());
        values.put(Facet.CONTAINER, entry.named().containers());
        values.put(
                Facet.REPORT,
                samples.stream()
                        .flatMap(sample -> Stream.of(sample.report(), sample.file()))
                        .toList());
        values.put(Facet.ANALYTE, entry.answer().found());
        return terms(submission, values, entry.answer().stopping());
    }

    private static List<Object[]> terms(
            Submission submission, Map<Facet, List<String>> values, List<String> stoppingAnalytes) {
        Submission.Goods goods = submission.goods();
        values.put(Facet.MONTH, List.of(submission.date().substring(0, "YYYY-MM".length())));
        values.put(Facet.ACTION, List.of(submission.ruling().action()));
        values.put(Facet.OWNER, List.of(submission.receipt().owner()));
        Map.of(Facet.COMMODITY, goods.commodity(), Facet.ORIGIN, goods.origin(), Facet.EXPORTER, goods.exporter())
                .forEach((facet, text) -> values.put(
                        facet, List.of(StringUtils.splitByWholeSeparator(text, ConsignmentDetails.SEPARATOR))));

        Set<String> stopping =
                stoppingAnalytes.stream().map(Facet.ANALYTE::fold).collect(Collectors.toSet());
        boolean isNotCleared = !submission.cleared() && submission.hasResults();
        List<Object[]> rows = new ArrayList<>();
        values.forEach((facet, texts) -> {
            Set<String> seen = new HashSet<>();
            for (String value : texts) {
                String folded = facet.fold(value);
                boolean isStopped = facet == Facet.ANALYTE ? stopping.contains(folded) : isNotCleared;
                if (!value.isEmpty() && seen.add(folded)) {
                    rows.add(new Object[] {
                        submission.id(),
                        facet.toString(),
                        folded,
                        value,
                        isStopped ? 1 : 0,
                        IndexWriter.STATES.indexOf(submission.state())
                    });
                }
            }
        });
        return rows;
    }

    private static Map<Facet, List<String>> samples(Stream<String> names, boolean areOfALot) {
        return names.collect(Collectors.groupingBy(
                name -> !areOfALot || GoodsMarks.isALaboratoryNumber(name) ? Facet.SAMPLE : Facet.PART,
                () -> new EnumMap<>(Facet.class),
                Collectors.toList()));
    }

    private static Stream<ResultDecision> results(Consignment consignment) {
        return consignment.samples().stream().flatMap(sample -> sample.results().stream());
    }
}
