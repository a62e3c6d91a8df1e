package org.limen.engine.compare;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.BorderAnswer;
import org.limen.decision.DoubtReport;
import org.limen.decision.PolicyStamp;
import org.limen.facts.Outcome;
import org.limen.facts.Situation;
import org.limen.problem.Problem;

/**
 * The same results under several packs. Every list of answers follows the order of the policies, and the first policy
 * is the one against which the others' changes are told.
 *
 * @param changes the results that the packs do not decide alike
 */
public record MarketComparison(
        List<PolicyStamp> policies,
        List<ComparedMarket> markets,
        List<ComparedSubject> samples,
        List<ComparedSubject> lots,
        List<Change> changes,
        List<Problem> problems,
        List<Problem> notices) {

    /**
     * Whose limits one policy was run on.
     *
     * @param name the market's name, or the pack's where there is no market
     * @param ownLimits false where the limits were not given for this market in particular
     * @param tables each table, with its publisher and date where those are known
     */
    public record ComparedMarket(@JsonIgnore PolicyStamp policy, String name, boolean ownLimits, List<String> tables) {
        /** Returns the name with a warning where the limits may be another market's. */
        public String title() {
            return name + (ownLimits ? "" : " (rule only)");
        }
    }

    /** A sample, or a lot where the sample is missing, under each pack. */
    public record ComparedSubject(
            @Nullable String sample, @Nullable String lot, List<MarketDecision> decisions) {}

    /**
     * How a sample or lot stands under one pack.
     *
     * @param closedBy the residues, or the rules about the whole, that keep it from being cleared
     * @param doubts the doubts about a lot as a whole, or about a sample and its results
     * @param border the border's answer, where the action is the exporter's
     */
    public record MarketDecision(
            @JsonIgnore String market,
            String policy,
            String action,
            boolean cleared,
            List<String> closedBy,
            List<DoubtReport> doubts,
            @Nullable BorderAnswer border) {}

    /** One result under each pack. */
    public record Change(String sample, int line, String analyte, String reported, List<PackAnswer> decisions) {}

    /**
     * One pack's answer on a result.
     *
     * @param because what differs from the first pack: the limit, U, the value, or the rules that only this one fired
     */
    public record PackAnswer(
            @JsonIgnore String market,
            String policy,
            @Nullable Situation situation,
            @Nullable Outcome verdict,
            @Nullable String action,
            boolean changed,
            List<String> because) {}

    /** Tells whether any market gives the exporter's answer. */
    public boolean givesTheExportersAnswer() {
        return policies.stream().anyMatch(policy -> policy.border() != null);
    }

    /** Tells whether it sets markets side by side, and gives only their borders' answers. */
    public boolean givesOnlyBordersAnswers() {
        return !givesTheExportersAnswer() && policies.stream().anyMatch(policy -> policy.market() != null);
    }

    /** Returns each doubt as a sentence that names its sample or lot and the packs that raise it. */
    public List<String> doubtsInWords() {
        List<String> sentences = new ArrayList<>();
        for (ComparedSubject subject :
                Stream.concat(lots.stream(), samples.stream()).toList()) {
            Map<String, List<String>> packsByDoubt = new LinkedHashMap<>();
            for (MarketDecision decision : subject.decisions) {
                decision.doubts.stream()
                        .map(DoubtReport::toString)
                        .distinct()
                        .forEach(doubt -> packsByDoubt
                                .computeIfAbsent(doubt, absent -> new ArrayList<>())
                                .add(decision.market));
            }
            packsByDoubt.forEach(
                    (doubt, packs) -> sentences.add(requireNonNullElse(subject.sample, "lot " + subject.lot) + " under "
                            + String.join(" and ", packs) + ": " + doubt));
        }
        return sentences;
    }
}
