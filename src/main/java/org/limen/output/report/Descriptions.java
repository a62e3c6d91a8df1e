package org.limen.output.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Citation;
import org.limen.decision.Consignment;
import org.limen.decision.LotDecision;
import org.limen.decision.PolicyStamp;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.decision.Summary;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Interval;
import org.limen.domain.quantity.Percent;
import org.limen.domain.text.Names;
import org.limen.domain.uncertainty.Assessment;
import org.limen.engine.compare.MarketComparison;
import org.limen.facts.Outcome;
import org.limen.facts.Situation;
import org.limen.problem.Problem;

/** Phrases that the terminal and the pages share. */
public final class Descriptions {

    /** What stands in place of a verdict for a row that was not decided. */
    public static final String NOT_DECIDED = "not decided";

    private static final List<Outcome> WORST_FIRST =
            List.of(Outcome.NON_COMPLIANT, Outcome.INCONCLUSIVE, Outcome.COMPLIANT, Outcome.NOT_EVALUATED);
    private static final BigDecimal LEAST_SHOWN = new BigDecimal("0.000001");
    private static final BigDecimal MOST_SHOWN = new BigDecimal("0.999");

    private static final int MOST_COLUMNS_NAMED = 20;

    private Descriptions() {}

    /** Returns {@code Sample S-1, Apples}. */
    public static String title(SampleDecision sample) {
        return Stream.concat(
                        Stream.of(sample.sample().isEmpty() ? "Rows without a sample" : "Sample " + sample.sample()),
                        sample.results().stream()
                                .map(ResultDecision::commodity)
                                .filter(Objects::nonNull)
                                .distinct())
                .collect(joining(", "));
    }

    /** Returns {@code Lot L-1, 5 samples}, or the title of a sample that has no lot. */
    public static String title(Consignment consignment) {
        return consignment.lot() == null
                ? title(consignment.samples().get(0))
                : "Lot " + consignment.name() + ", "
                        + Names.count(consignment.samples().size(), "sample");
    }

    /** Names the pack that decided, or the two that give the exporter's answer. */
    public static String packs(PolicyStamp policy) {
        PolicyStamp border = policy.border();
        return "the pack " + policy.name()
                + (border == null ? "" : " for the exporter, and " + border.name() + " at the border");
    }

    /** Returns the counts of samples and results in a sentence. */
    public static String counts(Summary summary) {
        return Names.count(summary.samples(), "sample") + " with " + Names.count(summary.results(), "result") + ": "
                + counts(summary.verdicts()) + ". Situations " + situations(summary) + ".";
    }

    /** Returns the counts that are not zero, each before its name. */
    public static String counts(Map<String, Long> counts) {
        return counts.values().stream().allMatch(count -> count == 0)
                ? "none decided"
                : counts.entrySet().stream()
                        .filter(count -> count.getValue() > 0)
                        .map(count -> Names.grouped(count.getValue()) + " " + count.getKey())
                        .collect(joining(", "));
    }

    /** Returns the count of results in each situation. */
    public static String situations(Summary summary) {
        return summary.situations().entrySet().stream()
                        .filter(count -> !count.getKey().equals(Situation.NONE.toString()))
                        .map(count -> count.getKey() + ": " + Names.grouped(count.getValue()))
                        .collect(joining(", "))
                + "; " + Names.grouped(summary.withoutLimit()) + " without a limit";
    }

    /** Returns the columns that were not read, the first few by name. */
    public static String notRead(List<String> columns) {
        if (columns.isEmpty()) {
            return "none";
        }
        return columns.stream().limit(MOST_COLUMNS_NAMED).collect(joining(", "))
                + (columns.size() > MOST_COLUMNS_NAMED
                        ? " and " + (columns.size() - MOST_COLUMNS_NAMED) + " more"
                        : "");
    }

    /** Returns a moment in ISO 8601 as {@code 2026-03-02 09:30:00 UTC}. */
    public static String moment(String instant) {
        return instant.replace('T', ' ').replace("Z", " UTC");
    }

    /** Returns where a result's limit came from, if it has one. */
    public static String limitOrigin(ResultDecision result) {
        return result.limit() == null && result.lowerLimit() == null
                ? ""
                : result.limitSource().replaceFirst("^row\\b(?!\\.)", "given with the result");
    }

    /** Returns a sample's results with the worst verdicts first. */
    public static List<ResultDecision> worstFirst(SampleDecision sample) {
        return sample.results().stream()
                .sorted(Comparator.comparingInt(result -> WORST_FIRST.indexOf(result.verdict())))
                .toList();
    }

    /** Returns a problem without its file and line. */
    public static String cause(Problem problem) {
        return (problem.column() == null ? "" : problem.column() + ": ") + problem.message();
    }

    /** Returns a rule with its source. */
    public static String rule(Citation rule) {
        return "rule \"" + rule.name() + "\" [" + (rule.source().isEmpty() ? "no source" : rule.source()) + "]";
    }

    /** Returns what each part adds to a sum. */
    public static String parts(ResultDecision sum) {
        return "Sum of "
                + sum.parts().stream()
                        .map(part -> part.analyte()
                                + (part.contribution() == null
                                        ? " (not measured)"
                                        : " " + Decimals.display(part.contribution())))
                        .collect(joining(" + "));
    }

    /** Says on which basis the figures of a converted result are. */
    public static String basis(ResultDecision result) {
        return "The figures are converted to the limit's basis: " + result.convertedTo() + ".";
    }

    /** Returns a lot's figures for one analyte. */
    public static String mean(LotDecision.Analyte analyte) {
        return analyte.analyte() + ": mean of " + analyte.count() + " = "
                + stated(analyte.mean(), analyte.expandedUncertainty(), analyte.uncertaintyFactor(), analyte.limit())
                + " " + analyte.unit() + ", s = "
                + analyte.standardDeviation().round(new MathContext(3)).toPlainString() + ", "
                + analyte.beyondLimit()
                + " beyond the limit of " + Decimals.display(analyte.limit());
    }

    /** Returns {@code x ± U unit}, rounded as a statement is, or the bound of a result outside the range. */
    public static String figure(ResultDecision result) {
        if (result.value() != null) {
            return stated(
                            result.value(),
                            Objects.requireNonNullElse(result.expandedUncertainty(), BigDecimal.ZERO),
                            result.uncertaintyFactor(),
                            nearerLimit(result, result.value()))
                    + " " + result.unit();
        }
        return result.reportingLimit() == null
                ? result.reported()
                : result.qualifier() + Decimals.display(result.reportingLimit()) + " " + result.unit();
    }

    /** Returns a result's limits, or {@code none}. */
    public static String limit(ResultDecision result) {
        String limits = Stream.of(result.lowerLimit(), result.limit())
                .filter(Objects::nonNull)
                .map(Decimals::display)
                .collect(joining(" to "));
        if (limits.isEmpty()) {
            return "none";
        }
        return (result.limit() == null ? "at least " : "") + limits + " " + result.unit();
    }

    /** Returns k, and where U came from. */
    public static String uncertainty(ResultDecision result) {
        if (result.coverageFactor() == null || result.uncertaintySource() == null) {
            return "";
        }
        return "k = " + result.coverageFactor().round(new MathContext(3)).toPlainString()
                + (result.uncertaintyFactor() == null ? "; " : "; lognormal; ")
                + switch (result.uncertaintySource()) {
                    case ROW -> "the laboratory's U";
                    case METHOD -> "U of method " + result.uncertaintyOrigin();
                    case DEFAULT, NONE -> "default U (" + result.uncertaintyOrigin() + ")";
                };
    }

    /** Returns the arithmetic, the probability, the date and the rules. */
    public static List<String> explanation(ResultDecision result) {
        List<String> steps = new ArrayList<>(result.explanation());
        BigDecimal probability = result.probabilityOfExceeding();
        if (probability != null) {
            steps.add("probability that the true value is beyond the limit: " + probability(probability));
        }
        steps.add("parameters and limits as of " + result.date());
        result.labels().forEach((name, value) -> steps.add(name + " " + value));
        result.rules().forEach(rule -> steps.add(rule(rule)));
        return steps;
    }

    /** Returns a relative figure in per cent, to three significant figures. */
    public static String percent(@Nullable BigDecimal fraction) {
        return fraction == null ? "–" : Percent.display(fraction, 3);
    }

    /** Returns the name and value of each of an estimate's intermediate figures. */
    public static List<List<String>> statistics(Assessment assessment) {
        return assessment.statistics().entrySet().stream()
                .map(figure -> figure(figure.getKey(), figure.getValue()))
                .toList();
    }

    /** Returns {@code lot L-1} or a sample's name, with its lot if it has one. */
    public static String name(MarketComparison.ComparedSubject entry) {
        if (entry.sample() == null) {
            return "lot " + entry.lot();
        }
        return entry.sample() + (entry.lot() == null ? "" : " (lot " + entry.lot() + ")");
    }

    /** Returns one pack's verdict and action on a result. */
    public static String answer(MarketComparison.PackAnswer answer) {
        if (answer.verdict() == null) {
            return NOT_DECIDED;
        }
        return answer.verdict() + (answer.action() == null ? "" : ", " + answer.action());
    }

    /** Returns the first few of some names. */
    public static String fewOf(List<String> names) {
        return names.stream()
                        .limit(2)
                        .map(name -> name.length() > 32 ? name.substring(0, 31) + "…" : name)
                        .collect(joining(", "))
                + (names.size() > 2 ? " +" + (names.size() - 2) : "");
    }

    /** Returns a figure's JSON name and its value in words. */
    public static List<String> figure(String name, Object value) {
        String shown = value.toString();
        if (value instanceof BigDecimal number) {
            shown = Decimals.display(number);
        } else if (value instanceof Percent percent) {
            shown = Percent.display(percent.fraction(), 5);
        } else if (value instanceof Boolean yes) {
            shown = yes ? "yes" : "no";
        }
        return List.of(name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT), shown);
    }

    /** Returns U′, u′, k and the degrees of freedom. */
    public static String totals(Assessment method) {
        if (method.relativeExpanded() == null || method.relativeStandard() == null) {
            return "k = " + Decimals.display(method.coverageFactor());
        }
        return "U′ = " + Percent.display(method.relativeExpanded(), 5) + ", u′ = "
                + Percent.display(method.relativeStandard(), 5)
                + ", k = " + method.coverageFactor().round(new MathContext(4)).toPlainString()
                + (method.degreesOfFreedom() == null
                        ? ""
                        : ", "
                                + method.degreesOfFreedom()
                                        .round(new MathContext(4))
                                        .toPlainString() + " degrees of freedom");
    }

    private static String stated(
            BigDecimal value, BigDecimal uncertainty, @Nullable BigDecimal factor, @Nullable BigDecimal limit) {
        return (factor == null
                        ? Interval.of(value, uncertainty)
                        : Interval.lognormal(value, Decimals.divide(uncertainty, value)))
                .stated(limit);
    }

    private static String probability(BigDecimal probability) {
        if (probability.compareTo(LEAST_SHOWN) < 0) {
            return "under 0.0001 %";
        }
        return probability.compareTo(MOST_SHOWN) > 0 ? "over 99.9 %" : Percent.display(probability, 3);
    }

    private static @Nullable BigDecimal nearerLimit(ResultDecision result, BigDecimal value) {
        return Stream.of(result.limit(), result.lowerLimit())
                .filter(Objects::nonNull)
                .min(Comparator.comparing(limit -> limit.subtract(value).abs()))
                .orElse(null);
    }

    /** Returns the one sentence that best explains a consignment's action. */
    public static String mainReason(Consignment consignment) {
        List<SampleDecision> samples = consignment.samples();
        List<ResultDecision> results =
                samples.stream().flatMap(sample -> worstFirst(sample).stream()).toList();
        Function<ResultDecision, String> stated = result -> result.analyte() + ": " + result.statement();
        return Stream.of(
                        results.stream().filter(result -> !result.cleared()).map(stated),
                        samples.stream()
                                .flatMap(sample -> sample.problems().stream())
                                .map(Descriptions::cause),
                        Stream.ofNullable(consignment.lot()).flatMap(lot -> lot.statements().stream()),
                        samples.stream().flatMap(sample -> sample.statements().stream()),
                        results.stream()
                                .filter(result -> result.value() != null)
                                .map(stated))
                .flatMap(Function.identity())
                .findFirst()
                .orElse("");
    }
}
