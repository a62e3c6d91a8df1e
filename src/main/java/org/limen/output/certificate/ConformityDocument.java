package org.limen.output.certificate;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.decision.LotDecision;
import org.limen.decision.PolicyStamp;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.text.Names;
import org.limen.problem.BadValueException;
import org.limen.register.consignment.Issuance;
import org.limen.register.consignment.SubjectKeys;

/** The document for one sample or lot: a certificate if it is cleared, else a notice. */
public final class ConformityDocument {

    private static final int MOST_OFFERED = 5;
    private final Decisions decisions;
    private final Consignment consignment;
    private final @Nullable SampleDecision sample;

    private ConformityDocument(Decisions decisions, Consignment consignment, @Nullable SampleDecision sample) {
        this.decisions = decisions;
        this.consignment = consignment;
        this.sample = sample;
    }

    /**
     * Finds a lot or a sample by its name. Where that is not enough, {@code lot:NAME}, {@code sample:NAME} and
     * {@code LOT/SAMPLE} say more.
     */
    public static ConformityDocument of(Decisions decisions, String name) {
        List<ConformityDocument> matching = all(decisions)
                .filter(one -> one.key().equals(name))
                .limit(MOST_OFFERED)
                .toList();
        if (matching.isEmpty()) {
            matching = all(decisions)
                    .filter(one -> one.name().equals(name) || one.key().endsWith(":" + name))
                    .limit(MOST_OFFERED)
                    .toList();
        }
        if (matching.size() != 1) {
            List<String> near = matching.isEmpty()
                    ? Names.nearest(
                            name, all(decisions).map(ConformityDocument::name).toList())
                    : matching.stream().map(ConformityDocument::key).toList();
            throw new BadValueException(message(
                    "certificate.subjectNotUnique",
                    name,
                    matching.isEmpty() ? "no" : "more than one",
                    near.isEmpty() ? "check its spelling" : "try " + String.join(" or ", near)));
        }
        return matching.get(0);
    }

    private static Stream<ConformityDocument> all(Decisions decisions) {
        return decisions.consignments().stream()
                .flatMap(consignment -> Stream.concat(
                        Stream.ofNullable(consignment.lot())
                                .map(lot -> new ConformityDocument(decisions, consignment, null)),
                        consignment.samples().stream()
                                .map(sample -> new ConformityDocument(decisions, consignment, sample))));
    }

    /** Returns the name that tells this sample or lot from all others. */
    public String key() {
        return sample == null || consignment.lot() == null
                ? SubjectKeys.of(consignment)
                : SubjectKeys.ofAPart(consignment.name(), sample.sample());
    }

    /** Tells whether the rules alone give a certificate. A sample of a lot that is not cleared gets none. */
    public boolean isCertificate() {
        return consignment.cleared() && (sample == null || sample.cleared());
    }

    /**
     * Tells whether this is a certificate once officers have decided. Their clearance of a lot clears no failing sample
     * of it.
     */
    public boolean isCertificate(Issuance.@Nullable OfficersDecision officers) {
        return officers == null
                ? isCertificate()
                : officers.cleared() && (sample == null || consignment.lot() == null || sample.cleared());
    }

    /** Returns the action that holds. */
    public String action() {
        return sample == null || (sample.cleared() && !consignment.cleared()) ? consignment.action() : sample.action();
    }

    /** Returns the name of the sample or lot. */
    public String name() {
        return sample == null ? consignment.name() : sample.sample();
    }

    /** Tells whether it is about a lot as a whole. */
    public boolean isOfALot() {
        return sample == null;
    }

    /** Returns the lot or the lone sample that it belongs to. */
    public Consignment consignment() {
        return consignment;
    }

    /** Returns the lot, if there is one. */
    public @Nullable LotDecision lot() {
        return consignment.lot();
    }

    /** Returns the samples that the document covers. */
    public List<SampleDecision> samples() {
        return sample == null ? consignment.samples() : List.of(sample);
    }

    /** Returns the columns of the files that were not read. */
    public List<String> notRead() {
        return decisions.notRead();
    }

    /** Returns the decisions of its whole run. */
    public Decisions decisions() {
        return decisions;
    }

    /** Returns the pack. */
    public PolicyStamp policy() {
        return decisions.policy();
    }

    /** Returns the dates by which the results were judged. */
    public String dates() {
        String dates = samples().stream()
                .flatMap(one -> one.results().stream())
                .map(ResultDecision::date)
                .distinct()
                .sorted()
                .collect(joining(", "));
        return dates.isEmpty() ? decisions.summary().date() : dates;
    }
}
