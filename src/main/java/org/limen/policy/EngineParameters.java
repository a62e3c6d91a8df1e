package org.limen.policy;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.quantity.Amount;
import org.limen.quantity.Percent;
import org.limen.quantity.Quantity;
import org.limen.quantity.Rounding;
import org.limen.text.Names;

/**
 * The parameters that shape the facts before any rule fires.
 *
 * @param unquantified the share of its reporting limit at which a result below it counts in a sum or a mean
 * @param sharedUncertainty the share of the variance that a lot's samples have in common, where no method tells
 */
public record EngineParameters(
        ConditionalParameter<Optional<Amount>> defaultUncertainty,
        ConditionalParameter<UncertaintyChoice> uncertaintyChoice,
        ConditionalParameter<Optional<Quantity>> defaultLimit,
        ConditionalParameter<Boolean> recoveryCorrection,
        ConditionalParameter<Optional<PercentRange>> recoveryWaiver,
        ConditionalParameter<Optional<Rounding>> rounding,
        ConditionalParameter<Percent> unquantified,
        ConditionalParameter<Percent> sharedUncertainty) {

    private static final String NONE = "none";

    /** What holds where a pack says nothing: the laboratory's figures as they are. */
    static final Map<String, String> NEUTRAL = Map.of(
            "defaultUncertainty",
            NONE,
            "uncertaintyChoice",
            "laboratory",
            "defaultLimit",
            NONE,
            "recoveryCorrection",
            "no",
            "recoveryWaiver",
            NONE,
            "rounding",
            NONE,
            "unquantified",
            "0%",
            "sharedUncertainty",
            "100%");

    /** Which U holds when there is both the laboratory's and a default. */
    public enum UncertaintyChoice {
        LABORATORY,
        DEFAULT,
        SMALLER
    }

    /** Percentages from one to another, both included. */
    public record PercentRange(Percent from, Percent to) {

        static PercentRange parse(String text) {
            String[] ends = text.split("\\s+to\\s+", -1);
            BadValueException.require(
                    ends.length == 2,
                    Problem.quote(text) + " is not a range; write none, or one such as '80% to 120%'");
            PercentRange range = new PercentRange(Percent.parse(ends[0]), Percent.parse(ends[1]));
            BadValueException.require(range.contains(range.from), Problem.quote(text) + " is empty; swap its ends");
            return range;
        }

        /** Tells whether a figure lies in the range. */
        public boolean contains(Percent figure) {
            return figure.fraction().compareTo(from.fraction()) >= 0
                    && figure.fraction().compareTo(to.fraction()) <= 0;
        }
    }

    static EngineParameters of(Function<String, ConditionalParameter<String>> text) {
        return new EngineParameters(
                text.apply("defaultUncertainty").map(orNone(Amount::parseNotNegative)),
                text.apply("uncertaintyChoice").map(name -> Names.constant(UncertaintyChoice.class, name)),
                text.apply("defaultLimit").map(orNone(Quantity::parse)),
                text.apply("recoveryCorrection").map(Names::yes),
                text.apply("recoveryWaiver").map(orNone(PercentRange::parse)),
                text.apply("rounding").map(orNone(Rounding::parse)),
                text.apply("unquantified").map(EngineParameters::share),
                text.apply("sharedUncertainty").map(EngineParameters::share));
    }

    private static <T> Function<String, Optional<T>> orNone(Function<String, T> parser) {
        return text -> text.equals(NONE) ? Optional.empty() : Optional.of(parser.apply(text));
    }

    private static Percent share(String text) {
        Percent share = Percent.parse(text);
        BadValueException.require(
                share.fraction().signum() >= 0 && share.fraction().compareTo(BigDecimal.ONE) <= 0,
                Problem.quote(text) + " is not a share; write one from 0% to 100%");
        return share;
    }
}
