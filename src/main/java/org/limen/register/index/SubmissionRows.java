package org.limen.register.index;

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
import org.limen.domain.export.GoodsMarks;
import org.limen.domain.results.Detail;
import org.limen.domain.text.Digest;
import org.limen.domain.text.Names;
import org.limen.register.consignment.Clearance;
import org.limen.register.consignment.ConsignmentDetails;
import org.limen.register.consignment.ConsignmentState;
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
                        analytes.hex()),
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
            submission.supersededBy(),
            IndexWriter.STATES.indexOf(submission.state())
        };
    }

    /** Returns its rows of the table {@code term}. */
    static List<Object[]> terms(Submission submission, Consignment consignment) {
        Set<String> stopping = results(consignment)
                .filter(result -> !result.cleared())
                .map(result -> Facet.ANALYTE.fold(result.analyte()))
                .collect(Collectors.toSet());
        List<Object[]> rows = new ArrayList<>();
        values(submission, consignment).forEach((facet, values) -> {
            Set<String> seen = new HashSet<>();
            for (String value : values) {
                String folded = facet.fold(value);
                boolean isStopped = facet == Facet.ANALYTE ? stopping.contains(folded) : !submission.cleared();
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

    private static Map<Facet, List<String>> values(Submission submission, Consignment consignment) {
        Map<Facet, List<String>> values = new EnumMap<>(Facet.class);
        Submission.Goods goods = submission.goods();
        values.put(Facet.MONTH, List.of(submission.date().substring(0, "YYYY-MM".length())));
        values.put(Facet.ACTION, List.of(consignment.action()));
        Map.of(Facet.COMMODITY, goods.commodity(), Facet.ORIGIN, goods.origin(), Facet.EXPORTER, goods.exporter())
                .forEach((facet, text) -> values.put(
                        facet, List.of(StringUtils.splitByWholeSeparator(text, ConsignmentDetails.SEPARATOR))));
        values.put(
                Facet.ANALYTE,
                results(consignment)
                        .filter(result -> !result.cleared()
                                || (result.value() != null && result.value().signum() > 0))
                        .map(ResultDecision::analyte)
                        .toList());
        values.putAll(consignment.samples().stream()
                .map(SampleDecision::sample)
                .collect(Collectors.groupingBy(name -> consignment.lot() == null || GoodsMarks.isALaboratoryNumber(name)
                        ? Facet.SAMPLE
                        : Facet.PART)));
        values.put(Facet.LOT, consignment.lot() == null ? List.of() : List.of(goods.name()));
        values.put(Facet.OWNER, List.of(submission.receipt().owner()));
        return values;
    }

    private static Stream<ResultDecision> results(Consignment consignment) {
        return consignment.samples().stream().flatMap(sample -> sample.results().stream());
    }
}
