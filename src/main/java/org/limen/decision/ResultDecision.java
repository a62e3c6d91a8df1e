package org.limen.decision;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.facts.Outcome;
import org.limen.facts.Situation;
import org.limen.facts.UncertaintySource;
import org.limen.problem.Message;

/**
 * The decision on one result. Figures are in the result's unit and are not rounded for display; what does not apply is
 * null. The accessors have the names of the JSON, which is flat; the groups that hold them are internal.
 *
 * @param columns the columns that Limen does not read itself
 */
public record ResultDecision(
        @JsonUnwrapped Identification identification,
        @JsonUnwrapped Concentration level,
        @JsonUnwrapped Spread spread,
        @JsonUnwrapped AppliedLimits limits,
        @JsonUnwrapped Conclusion conclusion,
        @JsonUnwrapped Grounds grounds,
        Map<String, String> columns) {

    /**
     * One part of a sum.
     *
     * @param line its row, unless it was not measured
     * @param contribution what it adds to the sum, unless it was not measured
     */
    public record Part(
            String analyte,
            BigDecimal factor,
            @Nullable Integer line,
            @Nullable BigDecimal contribution) {}

    /** Which result it is. Internal. */
    public record Identification(
            int line,
            String analyte,
            @Nullable String commodity,
            String date,
            String reported,
            @Nullable String method) {}

    /** What was found, and what was done to the figure that was reported. Internal. */
    public record Concentration(
            @Nullable String unit,
            @Nullable BigDecimal value,
            @Nullable String qualifier,
            @Nullable BigDecimal reportingLimit,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean correctedForRecovery,

            @Nullable String convertedTo) {

        /** No figure. */
        public static final Concentration NONE = new Concentration(null, null, null, null, false, null);
    }

    /** Its uncertainty. Internal. */
    public record Spread(
            @Nullable BigDecimal expandedUncertainty,
            @Nullable BigDecimal coverageFactor,
            @Nullable UncertaintySource uncertaintySource,
            @Nullable String uncertaintyOrigin,
            @Nullable BigDecimal lower,
            @Nullable BigDecimal upper,
            @Nullable BigDecimal uncertaintyFactor) {
        /** No uncertainty. */
        public static final Spread NONE = new Spread(null, null, null, null, null, null, null);
    }

    /** What it is judged against. Internal. */
    public record AppliedLimits(
            @Nullable BigDecimal limit, @Nullable BigDecimal lowerLimit, String limitSource) {

        /** Tells whether the result has a limit, and that came from its own row. */
        @JsonIgnore
        public boolean isTheRows() {
            return (limit != null || lowerLimit != null) && limitSource.matches("(?s)row\\b(?!\\.).*");
        }
    }

    /** What the rules made of it. Internal. */
    public record Conclusion(
            @Nullable Situation situation,
            Outcome verdict,
            @Nullable String action,
            boolean cleared,
            @Nullable BigDecimal probabilityOfExceeding,
            String statement) {}

    /** Why. Internal. */
    public record Grounds(
            List<Citation> rules,
            List<Message> warnings,
            Map<String, String> labels,
            List<Part> parts,
            List<Message> explanation,
            List<DoubtReport> doubts) {

        /** Takes a decision that was stored without doubts as having none. */
        public Grounds {
            doubts = requireNonNullElse(doubts, List.of());
        }
    }

    /** Returns the row's line; for a sum, that of its first part. */
    public int line() {
        return identification.line;
    }

    /** Returns the analyte as it was written. */
    public String analyte() {
        return identification.analyte;
    }

    /** Returns the commodity. */
    public @Nullable String commodity() {
        return identification.commodity;
    }

    /** Returns the date by which parameters and limits were chosen, as YYYY-MM-DD. */
    public String date() {
        return identification.date;
    }

    /** Returns the result as it was written; empty for a sum that Limen computed. */
    public String reported() {
        return identification.reported;
    }

    /** Returns the method that the row names. */
    public @Nullable String method() {
        return identification.method;
    }

    /** Returns the unit of all the figures. */
    public @Nullable String unit() {
        return level.unit;
    }

    /** Returns x, after any correction and rounding. */
    public @Nullable BigDecimal value() {
        return level.value;
    }

    /** Returns {@code <} or {@code >} for a result outside the reporting range. */
    public @Nullable String qualifier() {
        return level.qualifier;
    }

    /** Returns the bound of a result outside the reporting range. */
    public @Nullable BigDecimal reportingLimit() {
        return level.reportingLimit;
    }

    /** Tells whether Limen corrected the reported figure for recovery. */
    public boolean correctedForRecovery() {
        return level.correctedForRecovery;
    }

    /** Returns the limit's basis, such as {@code fat} or {@code 12 % moisture}, if the figures were brought to it. */
    public @Nullable String convertedTo() {
        return level.convertedTo;
    }

    /** Returns U. */
    public @Nullable BigDecimal expandedUncertainty() {
        return spread.expandedUncertainty;
    }

    /** Returns k. */
    public @Nullable BigDecimal coverageFactor() {
        return spread.coverageFactor;
    }

    /** Returns where U came from. */
    public @Nullable UncertaintySource uncertaintySource() {
        return spread.uncertaintySource;
    }

    /** Returns the method's id, or the text that sets the default U. */
    public @Nullable String uncertaintyOrigin() {
        return spread.uncertaintyOrigin;
    }

    /** Returns F where the interval is lognormal; its ends are then x / F and x F. */
    public @Nullable BigDecimal uncertaintyFactor() {
        return spread.uncertaintyFactor;
    }

    /** Returns x − U. */
    public @Nullable BigDecimal lower() {
        return spread.lower;
    }

    /** Returns x + U. */
    public @Nullable BigDecimal upper() {
        return spread.upper;
    }

    /** Returns the maximum. */
    public @Nullable BigDecimal limit() {
        return limits.limit;
    }

    /** Returns the minimum. */
    public @Nullable BigDecimal lowerLimit() {
        return limits.lowerLimit;
    }

    /** Returns where the limits came from, or why there are none. */
    public String limitSource() {
        return limits.limitSource;
    }

    /** Returns the situation of a quantified result with a limit. */
    public @Nullable Situation situation() {
        return conclusion.situation;
    }

    /** Returns the verdict. */
    public Outcome verdict() {
        return conclusion.verdict;
    }

    /** Returns the most severe action on this result. */
    public @Nullable String action() {
        return conclusion.action;
    }

    /** Tells whether this result leaves its sample's way clear. */
    public boolean cleared() {
        return conclusion.cleared;
    }

    /** Returns the probability that the true value lies beyond a limit. */
    public @Nullable BigDecimal probabilityOfExceeding() {
        return conclusion.probabilityOfExceeding;
    }

    /** Returns the decision in words. */
    public String statement() {
        return conclusion.statement;
    }

    /** Returns the rules that fired. */
    public List<Citation> rules() {
        return grounds.rules;
    }

    /** Returns the remarks that go with the decision. */
    public List<String> warnings() {
        return inEnglish(grounds.warnings);
    }

    /** Returns the codes that rules set. */
    public Map<String, String> labels() {
        return grounds.labels;
    }

    /** Returns the parts of a sum that Limen computed. */
    public List<Part> parts() {
        return grounds.parts;
    }

    /** Returns the arithmetic, step by step; empty unless it was asked for. */
    public List<String> explanation() {
        return inEnglish(grounds.explanation);
    }

    /** Returns what the rows leave open about this result. */
    public List<DoubtReport> doubts() {
        return grounds.doubts;
    }

    private static List<String> inEnglish(List<Message> messages) {
        return messages.isEmpty()
                ? List.of()
                : messages.stream().map(Message::toString).toList();
    }
}
