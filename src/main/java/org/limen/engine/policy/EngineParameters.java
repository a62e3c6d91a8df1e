package org.limen.engine.policy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.limen.domain.limits.Basis;
import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Rounding;
import org.limen.domain.text.Names;
import org.limen.facts.DoubtKind;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;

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
        ConditionalParameter<Percent> sharedUncertainty,
        ConditionalParameter<LimitChoice> limitChoice,
        ConditionalParameter<SumChoice> sumChoice,
        ConditionalParameter<UnstatedRecovery> unstatedRecovery,
        ConditionalParameter<MethodRecovery> methodRecovery,
        ConditionalParameter<Set<DoubtKind>> waivedDoubts,
        LawParameters law) {

    private static final String NONE = "none";

    /** What holds where a pack says nothing: the laboratory's figures as they are. */
    static final Map<String, String> NEUTRAL = Map.ofEntries(
            Map.entry("defaultUncertainty", NONE),
            Map.entry("uncertaintyChoice", "laboratory"),
            Map.entry("defaultLimit", NONE),
            Map.entry("recoveryCorrection", "no"),
            Map.entry("recoveryWaiver", NONE),
            Map.entry("rounding", NONE),
            Map.entry("unquantified", "0%"),
            Map.entry("sharedUncertainty", "100%"),
            Map.entry("limitChoice", "agree"),
            Map.entry("sumChoice", "agree"),
            Map.entry("unstatedRecovery", "uncorrected"),
            Map.entry("methodRecovery", "always"),
            Map.entry("waivedDoubts", NONE),
            Map.entry("replicates", "each"),
            Map.entry("limitBasis", NONE),
            Map.entry("detectionLimit", NONE),
            Map.entry("blankLimit", "unknown"),
            Map.entry("interval", "symmetric"),
            Map.entry("uncertaintyAt", "result"));

    /**
     * The parameters that say how a law frames its limits, and sets a result against them.
     *
     * @param limitBasis the basis of each limit that is not on fat, dry matter or a moisture of its own
     * @param detectionLimit what a non-detect must reach where nothing may be detected, unless the limit says so itself
     */
    public record LawParameters(
            ConditionalParameter<ReplicateChoice> replicates,
            ConditionalParameter<Optional<Basis>> limitBasis,
            ConditionalParameter<Optional<Quantity>> detectionLimit,
            ConditionalParameter<BlankLimit> blankLimit,
            ConditionalParameter<IntervalShape> interval,
            ConditionalParameter<UncertaintyLevel> uncertaintyAt) {}

    /** Whether U lies evenly about x, or about its logarithm. */
    public enum IntervalShape {
        SYMMETRIC,
        LOGNORMAL
    }

    /** The level of which a relative U is taken. */
    public enum UncertaintyLevel {
        RESULT,
        LIMIT
    }

    /** Whether a sample's rows for one analyte are each judged, or their mean is. */
    public enum ReplicateChoice {
        EACH,
        MEAN
    }

    /** What a blank limit is where there is no table; with {@code NONE} the default limit applies. */
    public enum BlankLimit {
        UNKNOWN,
        NONE
    }

    /** Which U holds when there is both the laboratory's and a default. */
    public enum UncertaintyChoice {
        LABORATORY,
        DEFAULT,
        SMALLER
    }

    /** Which limit holds when the row and the table give different ones; with {@code AGREE} that is a doubt. */
    public enum LimitChoice {
        AGREE,
        ROW,
        TABLE
    }

    /** Which sum holds when the reported one does not fit its parts; with {@code AGREE} that is a doubt. */
    public enum SumChoice {
        AGREE,
        REPORTED,
        COMPUTED
    }

    /** What a result is taken to be when its row has a recovery and does not say whether that was applied. */
    public enum UnstatedRecovery {
        UNCORRECTED,
        CORRECTED,
        DOUBT
    }

    /** Whether a method's own correction always applies, or only where the pack would apply a row's. */
    public enum MethodRecovery {
        ALWAYS,
        LIKE_A_ROW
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

    /** Tells whether Limen itself reads a parameter. */
    public static boolean shapesTheFacts(String name) {
        return NEUTRAL.containsKey(name);
    }

    /** Tells whether a value is the one that holds where no pack says anything. */
    public static boolean isNeutral(String name, String value) {
        return value.equals(NEUTRAL.get(name));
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
                text.apply("sharedUncertainty").map(EngineParameters::share),
                text.apply("limitChoice").map(name -> Names.constant(LimitChoice.class, name)),
                text.apply("sumChoice").map(name -> Names.constant(SumChoice.class, name)),
                text.apply("unstatedRecovery").map(name -> Names.constant(UnstatedRecovery.class, name)),
                text.apply("methodRecovery").map(name -> Names.constant(MethodRecovery.class, name)),
                text.apply("waivedDoubts").map(EngineParameters::kinds),
                new LawParameters(
                        text.apply("replicates").map(name -> Names.constant(ReplicateChoice.class, name)),
                        text.apply("limitBasis").map(orNone(EngineParameters::basis)),
                        text.apply("detectionLimit").map(orNone(Quantity::parse)),
                        text.apply("blankLimit").map(name -> Names.constant(BlankLimit.class, name)),
                        text.apply("interval").map(name -> Names.constant(IntervalShape.class, name)),
                        text.apply("uncertaintyAt").map(name -> Names.constant(UncertaintyLevel.class, name))));
    }

    private static <T> Function<String, Optional<T>> orNone(Function<String, T> parser) {
        return text -> text.equals(NONE) ? Optional.empty() : Optional.of(parser.apply(text));
    }

    private static Basis basis(String text) {
        return Map.of("fat", Basis.FAT, "dry", Basis.DRY).entrySet().stream()
                .filter(named -> named.getKey().equals(text))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Basis.atAStatedMoisture(text))
                .orElseThrow(() -> new BadValueException(
                        Problem.quote(text) + " is not a basis; write none, fat, dry, or one such as 12% moisture"));
    }

    private static Percent share(String text) {
        Percent share = Percent.parse(text);
        BadValueException.require(
                share.fraction().signum() >= 0 && share.fraction().compareTo(BigDecimal.ONE) <= 0,
                Problem.quote(text) + " is not a share; write one from 0% to 100%");
        return share;
    }

    private static Set<DoubtKind> kinds(String text) {
        return text.equals(NONE)
                ? Set.of()
                : Arrays.stream(text.split(","))
                        .map(name -> Names.constant(DoubtKind.class, name.strip()))
                        .collect(Collectors.toSet());
    }
}
