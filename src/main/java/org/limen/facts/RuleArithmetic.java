package org.limen.facts;

import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic that takes the place of that in a rule's conditions. It works in fractions, so nothing is rounded
 * before it is compared. Internal: Limen writes the calls into the rules.
 */
public final class RuleArithmetic {

    private RuleArithmetic() {}

    /** A quotient of decimals, whose denominator is above zero. */
    private record Ratio(BigDecimal top, BigDecimal bottom) {
        static Ratio of(@Nullable Object number) {
            if (number instanceof Ratio ratio) {
                return ratio;
            }
            require(number instanceof Number, "facts.notANumber", String.valueOf(number));
            return new Ratio(
                    number instanceof BigDecimal exact ? exact : new BigDecimal(String.valueOf(number)),
                    BigDecimal.ONE);
        }

        int compareWith(Ratio other) {
            return top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
        }
    }

    /** Applies one of {@code + - * / %}, {@code min} and {@code max}. Two texts are joined, as in Java. */
    public static Object apply(Object left, String operator, Object right) {
        if (operator.equals("+") && (left instanceof String || right instanceof String)) {
            return left.toString() + right;
        }
        Ratio a = Ratio.of(left);
        Ratio b = Ratio.of(right);
        BigDecimal first = a.top.multiply(b.bottom);
        BigDecimal second = b.top.multiply(a.bottom);
        BigDecimal common = a.bottom.multiply(b.bottom);
        require(second.signum() != 0 || !(operator.equals("/") || operator.equals("%")), "facts.divisionByZero");
        return switch (operator) {
            case "+" -> new Ratio(first.add(second), common);
            case "-" -> new Ratio(first.subtract(second), common);
            case "*" -> new Ratio(a.top.multiply(b.top), common);
            case "/" -> new Ratio(second.signum() < 0 ? first.negate() : first, second.abs());
            case "%" -> new Ratio(first.remainder(second), common);
            case "min" -> first.compareTo(second) <= 0 ? a : b;
            case "max" -> first.compareTo(second) >= 0 ? a : b;
            default -> throw new IllegalArgumentException(operator);
        };
    }

    /** Returns a number without its sign. */
    public static Object abs(Object number) {
        Ratio ratio = Ratio.of(number);
        return new Ratio(ratio.top.abs(), ratio.bottom);
    }

    /** Returns a number as a decimal; to 34 digits, if it has no end. */
    public static BigDecimal decimal(Object number) {
        Ratio ratio = Ratio.of(number);
        return ratio.top.divide(ratio.bottom, MathContext.DECIMAL128);
    }

    /** Compares two numbers by size, or two other things of one type. Nothing is neither more nor less than a thing. */
    public static boolean holds(@Nullable Object left, String operator, @Nullable Object right) {
        boolean areNumbers = isANumber(left) && isANumber(right);
        if (operator.equals("==") || operator.equals("!=")) {
            boolean areEqual =
                    areNumbers ? Ratio.of(left).compareWith(Ratio.of(right)) == 0 : Objects.equals(left, right);
            return areEqual == operator.equals("==");
        }
        if (left == null || right == null) {
            return false;
        }
        int order = !areNumbers && left instanceof Comparable<?> && left.getClass() == right.getClass()
                ? inNaturalOrder(left, right)
                : Ratio.of(left).compareWith(Ratio.of(right));
        String sign = order < 0 ? "<" : ">";
        return order == 0 ? operator.endsWith("=") : operator.startsWith(sign);
    }

    @SuppressWarnings("unchecked") // Both are of one class, which is comparable.
    private static int inNaturalOrder(Object left, Object right) {
        return ((Comparable<Object>) left).compareTo(right);
    }

    private static boolean isANumber(@Nullable Object value) {
        return value instanceof Number || value instanceof Ratio;
    }
}
