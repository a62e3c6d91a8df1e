package org.limen.engine.policy.drools;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import com.github.javaparser.ParseProblemException;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drools.mvel.parser.DrlxParser;
import org.drools.mvel.parser.ast.expr.DrlxExpression;
import org.drools.mvel.parser.ast.expr.HalfBinaryExpr;
import org.drools.mvel.parser.ast.expr.HalfPointFreeExpr;
import org.drools.mvel.parser.ast.expr.PointFreeExpr;
import org.drools.mvel.parser.printer.PrintUtil;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Unit;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;
import org.limen.engine.policy.drools.NameScope.RuleName;
import org.limen.facts.NameTests;
import org.limen.problem.BadValueException;

/** Rewrites one condition so that its comparisons mean what they read as: of names by any name, of numbers by size. */
final class RelationRewriter {

    /** The method of {@link NameTests} for each operator or method of a name. */
    private static final Map<String, String> TESTS =
            new WordLists(RelationRewriter.class, "name-tests.txt").namesByWord();

    private static final Set<String> OF_TIME =
            Set.copyOf(new WordLists(RelationRewriter.class, "operators.txt").get("of-time"));
    private static final Set<String> OPERATORS = Stream.concat(
                    OF_TIME.stream(),
                    Stream.of("matches", "contains", "excludes", "memberOf", "in", "soundslike", "str"))
            .collect(Collectors.toSet());

    private final NameScope scope;
    private final boolean inAFact;

    /** What an abbreviated comparison, such as the second of {@code x > 1 && < 2}, is about. */
    private @Nullable Expression subject;

    private boolean changed;

    RelationRewriter(NameScope scope, boolean inAFact) {
        this.scope = scope;
        this.inAFact = inAFact;
    }

    /** Parses a condition as Drools' compiler will; empty if that fails, which the compiler then reports. */
    static Optional<DrlxExpression> parse(String condition) {
        try {
            return Optional.of(
                    DrlxParser.parseExpression(DrlxParser.buildDrlxParserWithArguments(OPERATORS), condition));
        } catch (ParseProblemException e) {
            return Optional.empty();
        }
    }

    /** Returns the operand that a condition starts with, which is what a variable before it is bound to. */
    static Expression firstOperand(Expression condition) {
        if (condition instanceof PointFreeExpr comparison) {
            return comparison.getLeft();
        }
        return condition instanceof BinaryExpr binary && !isArithmetic(binary)
                ? firstOperand(binary.getLeft())
                : condition;
    }

    static boolean isArithmetic(Expression expression) {
        return expression instanceof BinaryExpr binary
                && "+-*/%".contains(binary.getOperator().asString());
    }

    /**
     * Returns a condition's new text, if it needs one.
     *
     * @throws BadValueException for a comparison that cannot be made to mean what it reads as
     */
    Optional<String> rewrite(Expression condition) {
        String text = print(condition);
        return changed ? Optional.of(text) : Optional.empty();
    }

    private String print(Expression expression) {
        if (expression instanceof EnclosedExpr enclosed) {
            return "(" + print(enclosed.getInner()) + ")";
        }
        if (expression instanceof UnaryExpr not && not.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
            return "!" + print(not.getExpression());
        }
        if (expression instanceof ConditionalExpr choice) {
            return print(choice.getCondition()) + " ? " + print(choice.getThenExpr()) + " : "
                    + print(choice.getElseExpr());
        }
        if (expression instanceof BinaryExpr binary) {
            String operator = binary.getOperator().asString();
            return operator.equals("&&") || operator.equals("||")
                    ? operand(binary.getLeft(), binary) + " " + operator + " " + operand(binary.getRight(), binary)
                    : compare(binary.getLeft(), operator, false, List.of(binary.getRight()));
        }
        if (expression instanceof HalfBinaryExpr half) {
            return compare(abbreviated(), half.getOperator().asString(), false, List.of(half.getRight()));
        }
        if (expression instanceof PointFreeExpr test) {
            return compare(test.getLeft(), test.getOperator().asString(), test.isNegated(), test.getRight());
        }
        if (expression instanceof HalfPointFreeExpr half) {
            return compare(abbreviated(), half.getOperator().asString(), half.isNegated(), half.getRight());
        }
        return expression instanceof MethodCallExpr call ? call(call) : PrintUtil.printNode(expression);
    }

    /** The brackets of {@code x (> 1 && < 2) || > 5} are in the tree alone. */
    private String operand(Expression operand, BinaryExpr of) {
        boolean bindsLooser = operand instanceof BinaryExpr inner
                && inner.getOperator() == BinaryExpr.Operator.OR
                && of.getOperator() == BinaryExpr.Operator.AND;
        return bindsLooser ? "(" + print(operand) + ")" : print(operand);
    }

    private Expression abbreviated() {
        if (subject == null) {
            throw new BadValueException(message("drl.nothingOnTheLeft"));
        }
        changed = true;
        return subject;
    }

    private String compare(Expression left, String written, boolean not, List<Expression> right) {
        subject = left;
        require(!OF_TIME.contains(written), "drl.temporalOperator", written);
        boolean negated = not != Set.of("!=", "excludes").contains(written);
        String operator = Map.of("!=", "==", "excludes", "contains")
                .getOrDefault(written, written)
                .replaceFirst("^str\\[(\\w+)]$", "$1");
        if (isArithmetic(left, operator, right)) {
            changed = true;
            String relation = operator.equals("in") ? "==" : operator;
            return right.stream()
                    .map(operand -> ArithmeticWriter.comparison(left, relation, operand))
                    .collect(joining(" || ", negated ? "!(" : "(", ")"));
        }
        if (!inAFact
                && right.size() == 1
                && scope.isCollected(operator.equals("contains") ? left : right.get(0))
                && Set.of("contains", "memberOf").contains(operator)) {
            changed = true;
            List<Expression> both =
                    operator.equals("contains") ? List.of(right.get(0), left) : List.of(left, right.get(0));
            return (negated ? "!" : "") + "NameTests.among("
                    + both.stream().map(PrintUtil::printNode).collect(joining(", ")) + ")";
        }
        List<String> tests = right.stream()
                .flatMap(operand -> test(left, operator.equals("in") ? "==" : operator, operand, negated).stream())
                .toList();
        if (tests.size() == right.size() && !tests.isEmpty()) {
            changed = true;
            String joined = String.join(negated ? " && " : " || ", tests);
            return tests.size() == 1 ? joined : "(" + joined + ")";
        }
        String operands = right.stream().map(this::print).collect(joining(", "));
        String before = print(left);
        subject = left;
        if (operator.equals("in")
                && right.stream()
                        .anyMatch(operand -> PrintUtil.printNode(operand).matches("new BigDecimal.*|\\d+"))) {
            // Drools would tell 0.5 from 0.50 here.
            changed = true;
            return right.stream()
                    .map(operand -> before + (negated ? " != " : " == ") + print(operand))
                    .collect(joining(negated ? " && " : " || ", "(", ")"));
        }
        return before + (not ? " not " : " ") + written + " "
                + (operator.equals("in") ? "(" + operands + ")" : operands);
    }

    /** Drools also misjudges the types of what an accumulate gives, so any comparison of that counts. */
    private boolean isArithmetic(Expression left, String operator, List<Expression> right) {
        return Set.of("<", "<=", ">", ">=", "==", "in").contains(operator)
                && Stream.concat(Stream.of(left), right.stream())
                        .anyMatch(operand -> ArithmeticWriter.computes(operand) || scope.isAccumulated(operand));
    }

    private Optional<String> test(Expression left, String operator, Expression right, boolean negated) {
        Optional<RuleName> first = scope.nameOf(left, inAFact);
        Optional<RuleName> second = scope.nameOf(right, inAFact);
        String equality = negated ? " != " : " == ";
        if (operator.equals("==")
                && NameScope.fieldOf(left).equals("resultUnit")
                && right instanceof StringLiteralExpr unit) {
            return Optional.of(PrintUtil.printNode(left)
                    + equality
                    + literal(Unit.find(unit.asString()).map(Unit::symbol).orElse(unit.asString())));
        }
        if (first.isEmpty() && second.isEmpty()) {
            return Optional.empty();
        }
        String firstId = first.map(RuleName::id).orElse(null);
        String secondId = second.map(RuleName::id).orElse(null);
        if (operator.equals("==") && firstId != null && secondId != null) {
            // Drools can index a join in this form.
            return Optional.of(scope.use(firstId) + equality + scope.use(secondId));
        }
        String method = TESTS.get(operator);
        if (method == null) {
            requireFolded(first.orElseGet(second::get), first.isPresent() ? right : left);
            return Optional.empty();
        }
        String one = first.map(name -> scope.use(name.value())).orElseGet(() -> PrintUtil.printNode(left));
        String other = second.map(name -> scope.use(name.value())).orElseGet(() -> PrintUtil.printNode(right));
        String call = first.isEmpty() && operator.equals("contains")
                ? "among(" + other + ", " + one
                : method + "(" + one + ", " + other;
        return Optional.of((negated ? "!" : "") + "NameTests." + call + ")");
    }

    private String call(MethodCallExpr call) {
        if (call.getScope().isEmpty()) {
            scope.requireFitArguments(call, inAFact);
        }
        List<Expression> operands = new ArrayList<>(call.getArguments());
        call.getScope()
                .filter(owner -> !PrintUtil.printNode(owner).endsWith("Objects"))
                .ifPresent(owner -> operands.add(0, owner));
        boolean isATest = operands.size() == 2
                && (TESTS.containsKey(call.getNameAsString())
                        || call.getScope()
                                .flatMap(owner -> scope.nameOf(owner, inAFact))
                                .isPresent());
        Optional<String> test =
                isATest ? test(operands.get(0), call.getNameAsString(), operands.get(1), false) : Optional.empty();
        changed |= test.isPresent();
        return test.orElseGet(() -> PrintUtil.printNode(call));
    }

    /** Refuses a text that a name could never equal or hold, where the comparison is left as it was written. */
    static void requireFolded(RuleName name, Expression other) {
        if (name.folded() && other instanceof StringLiteralExpr text) {
            String bare = text.asString().strip();
            require(Names.fold(bare).equals(bare), "drl.foldedName", bare, literal(bare));
        }
    }

    private static String literal(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }
}
