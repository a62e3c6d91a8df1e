package org.limen.engine.policy.drools;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Writes conditions from the grammar that the manual guarantees, each with what it means. The meaning is worked out in
 * Commons Math's fractions, and shares no code with Limen.
 */
final class ConditionGenerator {
    /** Each substance under several names. */
    static final List<List<String>> SUBSTANCES = List.of(
            List.of("Captan", "CAPTAN", "Captane"), List.of("Copper", "Cobre", "cuivre"),
            List.of("Chlorpyrifos", "Clorpirifós", "Chlorpyrifos-ethyl"), List.of("Folpet", "folpet"));

    static final List<List<String>> COUNTRIES = List.of(List.of("India", "IN", "Inde"), List.of("Peru", "Perú", "PER"));
    static final List<String> NUMBERS =
            List.of("0.1", "0.2", "0.3", "0.30", "0.5", "0.6", "1", "1.0", "2", "3", "0.07");

    private static final Map<String, IntPredicate> RELATIONS = new TreeMap<>(Map.of(
            "<",
            order -> order < 0,
            "<=",
            order -> order <= 0,
            ">",
            order -> order > 0,
            ">=",
            order -> order >= 0,
            "==",
            order -> order == 0,
            "!=",
            order -> order != 0));

    private final Random random;
    private int variables;

    /** A measured result, as the evaluator sees it. */
    record Figures(int substance, int country, BigFraction value, BigFraction limit, BigFraction uncertainty) {}

    /** Some DRL, and what it gives for a result or for a sample's results. */
    record Written<I, O>(String drl, Function<I, O> meaning) {}

    ConditionGenerator(Random random) {
        this.random = random;
    }

    static BigFraction fraction(String decimal) {
        BigDecimal number = new BigDecimal(decimal);
        return new BigFraction(number.unscaledValue(), BigInteger.TEN.pow(number.scale()));
    }

    /** Returns what may follow {@code $s : Sample()}. */
    Written<List<Figures>, Boolean> condition(int depth) {
        return switch (random.nextInt(depth == 0 ? 8 : 11)) {
            case 0, 1 -> quantified();
            case 2 -> joined();
            case 3, 4 -> statistic();
            case 5 -> collected();
            case 6 -> ratioOfCounts();
            case 7 -> tested();
            case 8 -> both(condition(depth - 1), " and ", condition(depth - 1), Boolean::logicalAnd);
            case 9 -> both(quantified(), " or ", condition(depth - 1), Boolean::logicalOr);
            default -> not("not ", condition(depth - 1));
        };
    }

    private Written<List<Figures>, Boolean> quantified() {
        Written<Figures, Boolean> test = constraints();
        String pattern = pattern(test.drl);
        return switch (random.nextInt(4)) {
            case 0 -> new Written<>("not " + pattern, all -> all.stream().noneMatch(test.meaning::apply));
            case 1 -> new Written<>("exists " + pattern, all -> all.stream().anyMatch(test.meaning::apply));
            case 2 -> new Written<>(pattern, all -> all.stream().anyMatch(test.meaning::apply));
            default -> {
                String each = variable();
                yield new Written<>(
                        "forall(%s : %s Measurement(this == %s, %s))".formatted(each, pattern("found"), each, test.drl),
                        all -> all.stream().allMatch(test.meaning::apply));
            }
        };
    }

    private Written<List<Figures>, Boolean> joined() {
        String other = variable();
        Written<Figures, Boolean> test = test(0);
        Written<Figures, BigFraction> own = number(1);
        String relation = pick(List.copyOf(RELATIONS.keySet()));
        boolean isSame = random.nextBoolean();
        String second = "analyte %s %s.analyte, %s %s %s.value"
                .formatted(isSame ? "==" : "!=", other, own.drl, relation, other);
        return new Written<>(
                "(%s : %s and %s)".formatted(other, pattern(test.drl), pattern(second)),
                all -> all.stream()
                        .filter(test.meaning::apply)
                        .anyMatch(first -> all.stream()
                                .anyMatch(next -> (first.substance == next.substance) == isSame
                                        && holds(own.meaning.apply(next), relation, first.value))));
    }

    private Written<List<Figures>, Boolean> statistic() {
        String function = pick(List.of("count", "sum", "sum", "average", "min", "max"));
        Written<Figures, Boolean> test = constraints();
        String value = variable();
        String limit = variable();
        String result = variable();
        Written<Figures, BigFraction> term = pick(List.of(
                new Written<>(value, Figures::value),
                new Written<>(value + " * " + limit, one -> one.value.multiply(one.limit)),
                new Written<>(value + " / " + limit, one -> one.value.divide(one.limit)),
                new Written<>(limit + " - " + value + " * 2", one -> one.limit.subtract(one.value.multiply(2)))));
        Written<BigFraction, Boolean> ending = comparedWithANumber(result);
        String drl = "accumulate(%s; %s : %s(%s)"
                .formatted(
                        pattern("%s : value, %s : limit, %s".formatted(value, limit, test.drl)),
                        result,
                        function,
                        function.equals("count") ? "" : term.drl);
        return new Written<>(ended(drl, ending.drl), all -> {
            List<BigFraction> terms =
                    all.stream().filter(test.meaning::apply).map(term.meaning).toList();
            BigFraction sum = terms.stream().reduce(BigFraction.ZERO, BigFraction::add);
            Optional<BigFraction> outcome = switch (function) {
                case "count" -> Optional.of(new BigFraction(terms.size()));
                case "sum" -> Optional.of(sum);
                case "average" -> Optional.of(sum.divide(Math.max(1, terms.size())));
                case "min" -> terms.stream().min(Comparator.naturalOrder());
                default -> terms.stream().max(Comparator.naturalOrder());
            };
            return outcome.map(ending.meaning).orElse(false);
        });
    }

    private Written<List<Figures>, Boolean> collected() {
        Written<Figures, Boolean> test = constraints();
        String name = variable();
        String names = variable();
        int substance = random.nextInt(SUBSTANCES.size());
        boolean isWanted = random.nextBoolean();
        String not = isWanted ? "" : "not ";
        String ending = random.nextBoolean()
                ? names + " " + not + "contains " + quoted(SUBSTANCES, substance)
                : quoted(SUBSTANCES, substance) + " " + not + "memberOf " + names;
        return new Written<>(
                ended(
                        "accumulate(%s; %s : %s(%s)"
                                .formatted(
                                        pattern(name + " : analyte, " + test.drl),
                                        names,
                                        pick(List.of("collectList", "collectSet")),
                                        name),
                        ending),
                all -> all.stream().filter(test.meaning::apply).anyMatch(one -> one.substance == substance)
                        == isWanted);
    }

    private Written<List<Figures>, Boolean> ratioOfCounts() {
        Written<Figures, Boolean> test = constraints();
        String some = variable();
        String every = variable();
        Written<BigFraction, Boolean> ending = comparedWithANumber(some + " / " + every);
        return new Written<>(
                "(accumulate(%s; %s : count()) and accumulate(%s; %s : count()) and eval(%s))"
                        .formatted(pattern(test.drl), some, pattern("found"), every, ending.drl),
                all -> ending.meaning.apply(
                        new BigFraction(all.stream().filter(test.meaning::apply).count(), (long) all.size())));
    }

    private Written<List<Figures>, Boolean> tested() {
        int substance = random.nextInt(SUBSTANCES.size());
        boolean isWanted = random.nextBoolean();
        return new Written<>(
                "Sample(this == $s, %stested(%s))".formatted(isWanted ? "" : "!", quoted(SUBSTANCES, substance)),
                all -> all.stream().anyMatch(one -> one.substance == substance) == isWanted);
    }

    private String ended(String accumulate, String ending) {
        return random.nextInt(3) > 0
                ? accumulate + "; " + ending + ")"
                : "(" + accumulate + ") and eval(" + ending + "))";
    }

    private Written<BigFraction, Boolean> comparedWithANumber(String operand) {
        String relation = pick(List.copyOf(RELATIONS.keySet()));
        String number = pick(NUMBERS);
        return random.nextBoolean()
                ? new Written<>(operand + " " + relation + " " + number, own -> holds(own, relation, fraction(number)))
                : new Written<>(number + " " + relation + " " + operand, own -> holds(fraction(number), relation, own));
    }

    private Written<Figures, Boolean> constraints() {
        Written<Figures, Boolean> first = test(2);
        Written<Figures, Boolean> second = test(0);
        return random.nextInt(3) > 0
                ? first
                : new Written<>(
                        first.drl + ", " + second.drl, one -> first.meaning.apply(one) && second.meaning.apply(one));
    }

    private Written<Figures, Boolean> test(int depth) {
        return switch (random.nextInt(depth == 0 ? 7 : 10)) {
            case 0, 1, 2 -> {
                Written<Figures, BigFraction> left = number(2);
                Written<Figures, BigFraction> right = random.nextBoolean() ? literal() : number(1);
                String relation = pick(List.copyOf(RELATIONS.keySet()));
                boolean isTurned = random.nextInt(4) == 0;
                Written<Figures, BigFraction> first = isTurned ? right : left;
                Written<Figures, BigFraction> second = isTurned ? left : right;
                yield new Written<>(
                        first.drl + " " + relation + " " + second.drl,
                        one -> holds(first.meaning.apply(one), relation, second.meaning.apply(one)));
            }
            case 3, 4 -> named("analyte", SUBSTANCES, Figures::substance);
            case 5 -> named(pick(List.of("origin", "column(\"origin\")")), COUNTRIES, Figures::country);
            case 6 -> amongNumbers();
            case 7 -> both(test(depth - 1), " && ", test(depth - 1), Boolean::logicalAnd);
            case 8 -> both(test(depth - 1), " || ", test(depth - 1), Boolean::logicalOr);
            default -> not("!", test(depth - 1));
        };
    }

    private Written<Figures, Boolean> named(String field, List<List<String>> names, ToIntFunction<Figures> own) {
        int first = random.nextInt(names.size());
        int second = random.nextInt(names.size());
        boolean isWanted = random.nextBoolean();
        String equality = isWanted ? " == " : " != ";
        String not = isWanted ? "" : "not ";
        return random.nextBoolean()
                ? new Written<>(
                        field + equality + quoted(names, first), one -> (own.applyAsInt(one) == first) == isWanted)
                : new Written<>(
                        "%s %sin (%s, %s)".formatted(field, not, quoted(names, first), quoted(names, second)),
                        one -> List.of(first, second).contains(own.applyAsInt(one)) == isWanted);
    }

    private Written<Figures, Boolean> amongNumbers() {
        Written<Figures, BigFraction> field = number(0);
        String first = pick(NUMBERS);
        String second = pick(NUMBERS);
        boolean isWanted = random.nextBoolean();
        return new Written<>(
                "%s %sin (%s, %s)".formatted(field.drl, isWanted ? "" : "not ", first, second),
                one -> List.of(fraction(first), fraction(second)).contains(field.meaning.apply(one)) == isWanted);
    }

    private Written<Figures, BigFraction> number(int depth) {
        if (depth == 0 || random.nextInt(5) < 2) {
            return pick(List.of(
                    new Written<>("value", Figures::value),
                    new Written<>("limit", Figures::limit),
                    new Written<>("lower", one -> one.value.subtract(one.uncertainty)),
                    new Written<>("upper", one -> one.value.add(one.uncertainty)),
                    new Written<>("margin", one -> one.limit.subtract(one.value)),
                    new Written<>("valueIn(\"g/kg\")", one -> one.value.divide(1000))));
        }
        Written<Figures, BigFraction> left = number(depth - 1);
        Written<Figures, BigFraction> right = random.nextBoolean() ? literal() : number(depth - 1);
        return switch (random.nextInt(7)) {
            case 0 -> both(left, " + ", right, BigFraction::add);
            case 1 -> both(left, " - ", right, BigFraction::subtract);
            case 2 -> both(left, " * ", right, BigFraction::multiply);
            case 3 ->
                both(
                        left,
                        " / ",
                        random.nextBoolean() ? literal() : new Written<>("limit", Figures::limit),
                        BigFraction::divide);
            case 4 -> new Written<>("Math.abs(" + left.drl + ")", left.meaning.andThen(BigFraction::abs));
            case 5 ->
                new Written<>(
                        "%s + %s * 3".formatted(left.drl, right.drl).transform(sum -> "(" + sum + ")"),
                        one -> left.meaning
                                .apply(one)
                                .add(right.meaning.apply(one).multiply(3)));
            default ->
                new Written<>(
                        "Math.max(%s, %s)".formatted(left.drl, right.drl),
                        one -> Collections.max(List.of(left.meaning.apply(one), right.meaning.apply(one))));
        };
    }

    private Written<Figures, BigFraction> literal() {
        String number = pick(NUMBERS);
        return switch (random.nextInt(6)) {
            case 0 -> new Written<>("amount(\"" + number + " mg/kg\")", any -> fraction(number));
            case 1 -> new Written<>("(30%)", any -> new BigFraction(3, 10));
            default -> new Written<>(number, any -> fraction(number));
        };
    }

    private static <I, O> Written<I, O> both(
            Written<I, O> left, String sign, Written<I, O> right, BinaryOperator<O> join) {
        return new Written<>(
                "(" + left.drl + sign + right.drl + ")",
                input -> join.apply(left.meaning.apply(input), right.meaning.apply(input)));
    }

    private static <I> Written<I, Boolean> not(String sign, Written<I, Boolean> inner) {
        return new Written<>(sign + "(" + inner.drl + ")", input -> !inner.meaning.apply(input));
    }

    private static boolean holds(BigFraction left, String relation, BigFraction right) {
        return RELATIONS.get(relation).test(left.compareTo(right));
    }

    private static String pattern(String constraints) {
        return "Measurement(sample == $s.sample, " + constraints + ")";
    }

    private String quoted(List<List<String>> names, int which) {
        return '"' + pick(names.get(which)) + '"';
    }

    private String variable() {
        return "$v" + variables++;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
