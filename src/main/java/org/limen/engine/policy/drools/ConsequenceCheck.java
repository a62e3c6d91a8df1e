package org.limen.engine.policy.drools;

import static org.limen.problem.Message.message;

import com.github.javaparser.ParseProblemException;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.SwitchStmt;
import java.util.Arrays;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.drools.mvel.parser.MvelParser;
import org.drools.mvel.parser.ast.expr.DrlNameExpr;
import org.limen.facts.Finding;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/** Refuses what stands after {@code then} and would have no effect, or would stop the other rules. */
final class ConsequenceCheck {
    private static final Set<String> FINDINGS = Arrays.stream(Finding.class.getPermittedSubclasses())
            .map(Class::getSimpleName)
            .collect(Collectors.toSet());

    private ConsequenceCheck() {}

    /**
     * Checks one consequence. One that does not parse is left to the compiler.
     *
     * @param refusal makes the problem from the word at fault and the message
     */
    static void require(String consequence, NameScope scope, BiFunction<String, Message, ProblemException> refusal) {
        BlockStmt block;
        try {
            block = MvelParser.parseBlock("{" + consequence + "\n}");
        } catch (ParseProblemException e) {
            return;
        }
        for (ObjectCreationExpr creation : block.findAll(ObjectCreationExpr.class)) {
            String type = creation.getType().getNameAsString();
            if (FINDINGS.contains(type) && isDropped(creation, block)) {
                throw refusal.apply(type, message("drl.notInserted", type));
            }
        }
        for (MethodCallExpr call : block.findAll(MethodCallExpr.class)) {
            if (call.getNameAsString().equals("halt")) {
                throw refusal.apply("halt", message("drl.halt"));
            }
        }
        try {
            block.findAll(MethodCallExpr.class)
                    .forEach(call -> call.getScope()
                            .ifPresent(owner ->
                                    call.getArguments().forEach(argument -> requireFolded(owner, argument, scope))));
            block.findAll(BinaryExpr.class, comparison -> !RelationRewriter.isArithmetic(comparison))
                    .forEach(comparison -> requireFolded(comparison.getLeft(), comparison.getRight(), scope));
            block.findAll(SwitchStmt.class)
                    .forEach(choice -> choice.getEntries().stream()
                            .flatMap(entry -> entry.getLabels().stream())
                            .forEach(label -> requireFolded(choice.getSelector(), label, scope)));
        } catch (BadValueException e) {
            throw refusal.apply("", Message.of(e));
        }
    }

    private static void requireFolded(Expression first, Expression second, NameScope scope) {
        scope.nameOf(first, false).ifPresent(name -> RelationRewriter.requireFolded(name, second));
        scope.nameOf(second, false).ifPresent(name -> RelationRewriter.requireFolded(name, first));
    }

    /** Follows a value through {@code with} and brackets, and through a variable, to where it ends. */
    private static boolean isDropped(Expression value, BlockStmt block) {
        Node parent = value.getParentNode().orElse(block);
        boolean isPassedOn = parent instanceof EnclosedExpr
                || parent instanceof CastExpr
                || parent instanceof ConditionalExpr
                || (parent instanceof MethodCallExpr call
                        && call.getScope().filter(value::equals).isPresent());
        if (isPassedOn) {
            return isDropped((Expression) parent, block);
        }
        if (parent instanceof VariableDeclarator variable) {
            return block.findAll(Expression.class).stream()
                    .filter(use -> use instanceof NameExpr || use instanceof DrlNameExpr)
                    .filter(use -> NameScope.fieldOf(use).equals(variable.getNameAsString()))
                    .allMatch(use -> isDropped(use, block));
        }
        return parent instanceof ExpressionStmt;
    }
}
