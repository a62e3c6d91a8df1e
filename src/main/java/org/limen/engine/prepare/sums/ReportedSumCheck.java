package org.limen.engine.prepare.sums;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Unit;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.ReportedLevel;
import org.limen.engine.doubts.DoubtVariant;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.policy.ConditionalParameter.ParameterValue;
import org.limen.engine.policy.EngineParameters.SumChoice;
import org.limen.engine.prepare.measurement.CorrectedResult;
import org.limen.engine.prepare.sums.ComputedSum.WeightedResult;
import org.limen.facts.DoubtKind;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;

/** Sets a sum that the laboratory reported against its own parts, allowing for the rounding of every figure. */
final class ReportedSumCheck {

    private final BigDecimal tolerance;

    /** Allows each figure to be off by so many units of its last digit. */
    ReportedSumCheck(BigDecimal tolerance) {
        this.tolerance = tolerance;
    }

    /**
     * Tells whether a reported sum cannot be the sum of its parts.
     *
     * @param leaves the rows that it holds, directly or through other sums
     * @param complete whether those are all its parts, with their true factors; only then can the sum be too large
     */
    boolean contradicts(CorrectedResult reported, List<WeightedResult> leaves, boolean complete) {
        WeightedResult sum = new WeightedResult(reported, BigDecimal.ONE);
        BigDecimal leastOfParts = leaves.stream().map(this::least).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (reported.level().value() == null) {
            return leastOfParts.signum() > 0;
        }
        if (most(sum).filter(figure -> figure.compareTo(leastOfParts) < 0).isPresent()) {
            return true;
        }
        List<BigDecimal> mostOfParts =
                leaves.stream().map(this::most).flatMap(Optional::stream).toList();
        return complete
                && mostOfParts.size() == leaves.size()
                && least(sum).compareTo(mostOfParts.stream().reduce(BigDecimal.ZERO, BigDecimal::add)) > 0;
    }

    /** Throws {@link BadValueException} unless the two are on one basis and in one kind of unit. */
    static void requireComparable(CorrectedResult reported, CorrectedResult computed) {
        Unit own = reported.level().unit();
        Unit ofParts = computed.level().unit();
        require(
                reported.row().details().basis() == computed.row().details().basis()
                        && (own == null || ofParts == null || own.convertsTo(ofParts)),
                "sums.partsIncomparable");
    }

    /**
     * Tells whether the parts hold against a sum that contradicts them: by the pack's choice, or else as a doubt.
     *
     * @param defined whether a definition gave the factors
     */
    static boolean partsHold(
            CorrectedResult reported,
            CorrectedResult computed,
            boolean defined,
            ParameterValue<SumChoice> choice,
            Interpretation interpretation) {
        Message disagreement = message(
                "sums.disagreement",
                reported.row().identity().reported(),
                figure(computed),
                defined ? "" : message("sums.withoutFactors"));
        if (choice.value() != SumChoice.AGREE) {
            reported.trace().warn(message("sums.disagreementSettled", disagreement, choice.cite("sumChoice")));
            return choice.value() == SumChoice.COMPUTED;
        }
        Message cure = defined ? message("sums.correctOne") : message("sums.giveFactors");
        return interpretation.takesOther(RaisedDoubt.of(
                        DoubtKind.SUM_AGAINST_PARTS, reported.topic(), message("sums.againstParts", disagreement, cure))
                .otherwise(message("sums.againstParts.otherwise")));
    }

    private static String figure(CorrectedResult sum) {
        ReportedLevel reported = sum.level();
        return reported.value() == null
                ? "nothing"
                : reported.kind().qualifier()
                        + Decimals.display(Decimals.tidy(Decimals.divide(reported.value(), sum.divisor()))) + " "
                        + reported.unit();
    }

    private BigDecimal least(WeightedResult member) {
        ReportedLevel reported = member.result().level();
        if (reported.value() == null || reported.kind().isBelow()) {
            return BigDecimal.ZERO;
        }
        return member.weigh(reported.value().subtract(rounding(reported.value())));
    }

    private Optional<BigDecimal> most(WeightedResult member) {
        ReportedLevel reported = member.result().level();
        if (reported.value() == null || reported.kind() == ReportedLevel.LevelKind.ABOVE) {
            return Optional.empty();
        }
        return Optional.of(member.weigh(
                reported.kind().isBelow() ? reported.value() : reported.value().add(rounding(reported.value()))));
    }

    /**
     * Returns how far a figure may be off. The zeros of 1200 may only hold places, and a 0 was not rounded from a
     * finding.
     */
    private BigDecimal rounding(BigDecimal figure) {
        if (figure.signum() == 0) {
            return BigDecimal.ZERO;
        }
        int scale = figure.scale() != 0
                ? figure.scale()
                : Math.min(0, Math.max(figure.stripTrailingZeros().scale(), Decimals.scaleFor(figure, 2)));
        return tolerance.scaleByPowerOfTen(-scale);
    }

    /** Returns the sum's row, or that row with a processing factor that only its parts give. */
    static LabResult withProcessingFactor(
            CorrectedResult reported, CorrectedResult computed, Interpretation interpretation) {
        LabResult row = reported.row();
        BigDecimal ofParts = computed.row().details().processingFactor();
        if (ofParts == null
                || ofParts.compareTo(requireNonNullElse(row.details().processingFactor(), BigDecimal.ONE)) == 0) {
            return row;
        }
        RaisedDoubt doubt = RaisedDoubt.of(
                        DoubtKind.SUM_AGAINST_PARTS,
                        reported.topic(),
                        message("sums.processingFactor", ofParts.toPlainString()))
                .otherwise(message("sums.processingFactor.otherwise"))
                .variant(DoubtVariant.PROCESSING_FACTOR);
        return interpretation.takesOther(doubt) ? row.withDetails(row.details().withProcessingFactor(ofParts)) : row;
    }
}
