package org.limen.engine.policy.drools;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.util.Optional;
import java.util.Set;
import org.drools.mvel.parser.printer.PrintUtil;

/** Writes arithmetic as calls of {@link RuleArithmetic}. Drools' own drops remainders, rounds, or does not compile. */
final class ArithmeticWriter {
    private static final Set<String> OF_MATH = Set.of("abs", "min", "max");
    private static final Set<String> TO_BINARY = Set.of("doubleValue", "floatValue");

    private ArithmeticWriter() {}

    /**
     * Tells whether an expression computes a number. Drools cannot pass a {@code ? :} to a call, so that is left to it.
     */
    static boolean computes(Expression expression) {
        return expression.findFirst(ConditionalExpr.class).isEmpty()
                && asCalls(expression).isPresent();
    }

    /** Returns an expression's text, with exact arithmetic. */
    static String exact(Expression expression) {
        return asCalls(expression).orElseGet(() -> PrintUtil.printNode(expression));
    }

    /** Returns the text of an expression that gives a {@code BigDecimal}. */
    static String asADecimal(Expression expression) {
        return "RuleArithmetic.decimal(" + exact(expression) + ")";
    }

    static String comparison(Expression left, String operator, Expression right) {
        return "RuleArithmetic.holds(" + exact(left) + ", \"" + operator + "\", " + exact(right) + ")";
    }

    private static Optional<String> asCalls(Expression expression) {
        if (expression instanceof EnclosedExpr enclosed) {
            return asCalls(enclosed.getInner());
        }
        if (expression instanceof BinaryExpr binary && RelationRewriter.isArithmetic(binary)) {
            return Optional.of(
                    apply(exact(binary.getLeft()), binary.getOperator().asString(), exact(binary.getRight())));
        }
        if (expression instanceof UnaryExpr minus
                && minus.getOperator() == UnaryExpr.Operator.MINUS
                && !minus.getExpression().isLiteralExpr()) {
            return Optional.of(apply("0", "-", exact(minus.getExpression())));
        }
        String name = NameScope.fieldOf(expression);
        Optional<String> owner = NameScope.ownerOf(expression).map(ArithmeticWriter::exact);
        if (expression instanceof MethodCallExpr call
                && OF_MATH.contains(name)
                && owner.filter("Math"::equals).isPresent()) {
            String first = exact(call.getArgument(0));
            return Optional.of(
                    name.equals("abs")
                            ? "RuleArithmetic.abs(" + first + ")"
                            : apply(
                                    first,
                                    name,
                                    exact(call.getArguments().getLast().orElseThrow())));
        }
        return TO_BINARY.contains(name) ? Optional.of(owner.orElse("this")) : Optional.empty();
    }

    private static String apply(String left, String operator, String right) {
        return "RuleArithmetic.apply(" + left + ", \"" + operator + "\", " + right + ")";
    }
}
