package org.limen.engine.policy;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.limen.domain.limits.Basis;
import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Rounding;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;
import org.limen.facts.Context;
import org.limen.facts.DoubtKind;
import org.limen.problem.BadValueException;

/**
 * The parameters that shape the facts before any rule fires, as one pack sets them. {@code docs/policies.md} says what
 * each does, and {@code rules/defaults.txt} what holds where a pack says nothing.
 */
public final class EngineParameters {
    private static final String NONE = "none";
    private static final WordLists DEFAULTS = new WordLists(EngineParameters.class, "/org/limen/rules/defaults.txt");
    private static final List<EngineParameter<?>> ALL = new ArrayList<>();
    private static final Set<String> LATER = new HashSet<>();

    public static final EngineParameter<Optional<Amount>> DEFAULT_UNCERTAINTY =
            define("defaultUncertainty", orNone(Amount::parseNotNegative));
    public static final EngineParameter<UncertaintyChoice> UNCERTAINTY_CHOICE =
            define("uncertaintyChoice", oneOf(UncertaintyChoice.class));
    public static final EngineParameter<Optional<Quantity>> DEFAULT_LIMIT =
            define("defaultLimit", orNone(Quantity::parse));
    public static final EngineParameter<Boolean> RECOVERY_CORRECTION = define("recoveryCorrection", Names::yes);
    public static final EngineParameter<Optional<PercentRange>> RECOVERY_WAIVER =
            define("recoveryWaiver", orNone(PercentRange::parse));
    public static final EngineParameter<Optional<Rounding>> ROUNDING = define("rounding", orNone(Rounding::parse));
    public static final EngineParameter<Percent> UNQUANTIFIED = define("unquantified", EngineParameters::share);
    public static final EngineParameter<Percent> SHARED_UNCERTAINTY =
            define("sharedUncertainty", EngineParameters::share);
    public static final EngineParameter<LimitChoice> LIMIT_CHOICE = define("limitChoice", oneOf(LimitChoice.class));
    public static final EngineParameter<SumChoice> SUM_CHOICE = define("sumChoice", oneOf(SumChoice.class));
    public static final EngineParameter<UnstatedRecovery> UNSTATED_RECOVERY =
            define("unstatedRecovery", oneOf(UnstatedRecovery.class));
    public static final EngineParameter<MethodRecovery> METHOD_RECOVERY =
            define("methodRecovery", oneOf(MethodRecovery.class));
    public static final EngineParameter<Set<DoubtKind>> WAIVED_DOUBTS = define("waivedDoubts", EngineParameters::kinds);
    public static final EngineParameter<ReplicateChoice> REPLICATES =
            define("replicates", oneOf(ReplicateChoice.class));
    public static final EngineParameter<Optional<Basis>> LIMIT_BASIS =
            define("limitBasis", orNone(EngineParameters::basis));
    public static final EngineParameter<Optional<Quantity>> DETECTION_LIMIT =
            define("detectionLimit", orNone(Quantity::parse));
    public static final EngineParameter<BlankLimit> BLANK_LIMIT = define("blankLimit", oneOf(BlankLimit.class));
    public static final EngineParameter<IntervalShape> INTERVAL = define("interval", oneOf(IntervalShape.class));
    public static final EngineParameter<UncertaintyLevel> UNCERTAINTY_AT =
            define("uncertaintyAt", oneOf(UncertaintyLevel.class));
    public static final EngineParameter<PercentRange> PLAUSIBLE_RECOVERY =
            added("plausibleRecovery", PercentRange::parse);
    public static final EngineParameter<Percent> FALLBACK_UNCERTAINTY =
            added("fallbackUncertainty", EngineParameters::share);
    public static final EngineParameter<BigDecimal> SMALLEST_COVERAGE_FACTOR =
            added("smallestCoverageFactor", EngineParameters::notNegative);
    public static final EngineParameter<Optional<BigDecimal>> REQUIRED_COVERAGE_FACTOR =
            added("requiredCoverageFactor", orNone(text -> {
                BigDecimal factor = Decimals.parse(text);
                require(factor.compareTo(BigDecimal.ONE) >= 0, "pack.coverageBelowOne", text);
                return factor;
            }));
    public static final EngineParameter<BigDecimal> SUM_TOLERANCE =
            added("sumTolerance", EngineParameters::notNegative);
    public static final EngineParameter<Percent> PARTS_TOLERANCE = added("partsTolerance", EngineParameters::share);
    public static final EngineParameter<Percent> PARTS_TOLERANCE_WITH_ANOTHER =
            added("partsToleranceWithAnother", EngineParameters::share);
    public static final EngineParameter<Percent> QUANTIFIED_FROM = added("quantifiedFrom", EngineParameters::share);
    public static final EngineParameter<BigDecimal> FAR_ABOVE_MINIMUM =
            added("farAboveMinimum", EngineParameters::notNegative);
    public static final EngineParameter<Percent> LEAST_CONTENT = added("leastContent", EngineParameters::positiveShare);

    private final IdentityHashMap<EngineParameter<?>, ConditionalParameter<?>> values = new IdentityHashMap<>();

    /** A parameter's name, and how its text is read. */
    public record EngineParameter<T>(String name, Function<String, T> parser) {}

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
            require(ends.length == 2, "pack.notARange", text);
            PercentRange range = new PercentRange(Percent.parse(ends[0]), Percent.parse(ends[1]));
            require(range.contains(range.from), "pack.emptyRange", text);
            return range;
        }

        @Override
        public String toString() {
            return from.toString().replace(" %", "") + "-" + to;
        }

        /** Tells whether a figure lies in the range. */
        public boolean contains(Percent figure) {
            return figure.fraction().compareTo(from.fraction()) >= 0
                    && figure.fraction().compareTo(to.fraction()) <= 0;
        }
    }

    EngineParameters(Function<String, ConditionalParameter<String>> textOf, Set<String> readByRules) {
        for (EngineParameter<?> parameter : ALL) {
            String name = parameter.name();
            boolean isThePacksOwn = LATER.contains(name) && readByRules.contains(name);
            values.put(parameter, (isThePacksOwn ? Parameters.unset(name) : textOf.apply(name)).map(parameter.parser));
        }
    }

    /** Tells whether a value is the one that holds where no pack says anything. */
    public static boolean isNeutral(String name, String value) {
        return DEFAULTS.get(name).contains(value);
    }

    /** Returns the names of the parameters that Limen itself reads. */
    public static Set<String> names() {
        return DEFAULTS.all().keySet();
    }

    static String byDefault(String name) {
        return DEFAULTS.get(name).get(0);
    }

    /** Returns a parameter's value for a subject. */
    public <T> T value(EngineParameter<T> parameter, Context context) {
        return entry(parameter, context).value();
    }

    /** Returns that value with its source. */
    @SuppressWarnings("unchecked") // Each parameter's values were made by its own parser.
    public <T> ConditionalParameter.ParameterValue<T> entry(EngineParameter<T> parameter, Context context) {
        return ((ConditionalParameter<T>) requireNonNull(values.get(parameter))).at(context);
    }

    private static <T> EngineParameter<T> define(String name, Function<String, T> parser) {
        EngineParameter<T> parameter = new EngineParameter<>(name, parser);
        ALL.add(parameter);
        return parameter;
    }

    /** Defines one under a name that an earlier release left free for packs' own use. */
    private static <T> EngineParameter<T> added(String name, Function<String, T> parser) {
        LATER.add(name);
        return define(name, parser);
    }

    private static <E extends Enum<E>> Function<String, E> oneOf(Class<E> choices) {
        return text -> Names.constant(choices, text);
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
                .orElseThrow(() -> new BadValueException(message("pack.notABasis", text)));
    }

    private static Percent share(String text) {
        Percent share = Percent.parse(text);
        require(
                share.fraction().signum() >= 0 && share.fraction().compareTo(BigDecimal.ONE) <= 0,
                "pack.notAShare",
                text);
        return share;
    }

    private static Percent positiveShare(String text) {
        require(share(text).fraction().signum() > 0, "pack.shareIsZero", text);
        return share(text);
    }

    private static BigDecimal notNegative(String text) {
        require(text.matches("\\d{1,6}(\\.\\d{1,9})?"), "pack.notAPlainNumber", text);
        return new BigDecimal(text);
    }

    private static Set<DoubtKind> kinds(String text) {
        return text.equals(NONE)
                ? Set.of()
                : Arrays.stream(text.split(","))
                        .map(name -> Names.constant(DoubtKind.class, name.strip()))
                        .collect(Collectors.toSet());
    }
}
