package org.limen.engine.policy.drools;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.drools.drl.ast.descr.AccumulateDescr;
import org.drools.drl.ast.descr.AttributeDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.CollectDescr;
import org.drools.drl.ast.descr.ConditionalBranchDescr;
import org.drools.drl.ast.descr.ConditionalElementDescr;
import org.drools.drl.ast.descr.EntryPointDescr;
import org.drools.drl.ast.descr.EvalDescr;
import org.drools.drl.ast.descr.ExprConstraintDescr;
import org.drools.drl.ast.descr.ForallDescr;
import org.drools.drl.ast.descr.GlobalDescr;
import org.drools.drl.ast.descr.OrDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.drools.mvel.parser.ast.expr.DrlxExpression;
import org.drools.mvel.parser.printer.PrintUtil;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.engine.policy.drl.DrlCode;
import org.limen.engine.policy.drl.DrlToken;
import org.limen.engine.policy.drl.TextEdits;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/**
 * Reads a file with Drools' parser, and makes each construct mean what its author would expect, or refuses it. A file
 * with a fault of syntax is passed on as it is, for the compiler to report.
 */
final class DrlAdapter {
    private final String file;
    private final String text;
    private final TextEdits edits;
    private final AccumulateAdapter accumulates;
    private final Map<String, DrlCode> ownFunctions;
    private final Map<String, NameScope> scopes = new HashMap<>();

    /** The constraints are written last, when it is known which of their variables need companions. */
    private final List<Runnable> constraints = new ArrayList<>();

    private DrlAdapter(String file, String text, Map<String, DrlCode> functions) {
        this.ownFunctions = functions;
        this.file = file;
        this.text = text;
        this.edits = new TextEdits(text);
        this.accumulates = new AccumulateAdapter(text, edits);
    }

    /**
     * Returns the text to compile.
     *
     * @param focused the agenda groups that some rule of the pack gives the focus
     * @param functions the code of the pack's functions that answer yes or no
     */
    static String adapt(String file, String text, Set<String> focused, Map<String, DrlCode> functions) {
        DrlParser parser = new DrlParser();
        PackageDescr parsed;
        try {
            parsed = parser.parse(false, text);
        } catch (DroolsParserException e) {
            return text;
        }
        if (parsed == null || parser.hasErrors()) {
            return text;
        }
        DrlAdapter adapter = new DrlAdapter(file, text, functions);
        adapter.requireNothingUnset(parsed);
        for (RuleDescr rule : parsed.getRules()) {
            Map<String, AttributeDescr> attributes = new LinkedHashMap<>();
            parsed.getAttributes().forEach(attribute -> attributes.put(attribute.getName(), attribute));
            attributes.putAll(rule.getAttributes());
            RuleAttributes.require(file, attributes.values(), focused);
            adapter.rule(rule);
        }
        adapter.constraints.forEach(Runnable::run);
        int afterThePackage = text.indexOf(';') + 1;
        adapter.edits.replace(afterThePackage, afterThePackage, AccumulateAdapter.IMPORTS);
        return adapter.edits.apply();
    }

    private void requireNothingUnset(PackageDescr parsed) {
        for (GlobalDescr global : parsed.getGlobals()) {
            if (DrlCode.of(text).following(global.getIdentifier()).count() > 1) {
                throw new ProblemException(file, global.getLine(), message("drl.global", global.getIdentifier()));
            }
        }
    }

    private void rule(RuleDescr rule) {
        NameScope scope = scopes.computeIfAbsent(
                requireNonNullElse(rule.getParentName(), rule.getName()), absent -> new NameScope(ownFunctions));
        scopes.put(rule.getName(), scope);
        element(rule.getLhs(), scope);
        Stream.concat(Stream.ofNullable(rule.getConsequence()), rule.getNamedConsequences().values().stream())
                .map(Object::toString)
                .forEach(consequence -> {
                    int start = Math.max(
                            rule.getStartCharacter(), text.indexOf(consequence.strip(), rule.getStartCharacter()));
                    ConsequenceCheck.require(
                            consequence,
                            scope,
                            (word, message) -> refusal(Math.max(start, text.indexOf(word, start)), message));
                });
    }

    private void element(@Nullable BaseDescr element, NameScope scope) {
        if (element instanceof PatternDescr pattern) {
            pattern(pattern, scope);
        } else if (element instanceof AccumulateDescr accumulate) {
            element(accumulate.getInput(), scope);
            accumulates.adaptFunctions(accumulate, scope);
        } else if (element instanceof CollectDescr collect) {
            element(collect.getInputPattern(), scope);
        } else if (element instanceof EvalDescr eval) {
            condition(eval.getContent().toString(), eval.getStartCharacter(), false, scope);
        } else if (element instanceof ConditionalBranchDescr branch) {
            condition(branch.getCondition().getContent().toString(), branch.getStartCharacter(), true, scope);
            element(branch.getElseBranch(), scope);
        } else if (element instanceof ConditionalElementDescr group) {
            if (group instanceof OrDescr alternatives) {
                bindEachAlternative(alternatives);
            }
            if (group instanceof ForallDescr all) {
                hideSelfJoins(all);
            }
            for (Object inner : group.getDescrs()) {
                element((BaseDescr) inner, scope);
            }
        }
    }

    private void pattern(PatternDescr pattern, NameScope scope) {
        if (!pattern.getBehaviors().isEmpty() || pattern.getSource() instanceof EntryPointDescr) {
            throw refusal(pattern.getStartCharacter(), message("drl.eventStream"));
        }
        element(pattern.getSource(), scope);
        if (pattern.getSource() instanceof AccumulateDescr accumulate
                && pattern.getObjectType().matches(".*(Double|Float)")
                && accumulate.getFunctions().stream()
                        .anyMatch(call -> AccumulateAdapter.replaces(call.getFunction()))) {
            throw refusal(pattern.getStartCharacter(), message("drl.statisticIsDecimal"));
        }
        accumulates.moveEndingToAnEval(pattern);
        if (pattern.getIdentifier() != null) {
            scope.bindPattern(pattern.getIdentifier(), pattern.getObjectType());
        }
        for (BaseDescr constraint : pattern.getConstraint().getDescrs()) {
            if (constraint instanceof ExprConstraintDescr written) {
                condition(
                        written.getExpression(),
                        written.getStartCharacter(),
                        NameScope.isAFact(pattern.getObjectType()),
                        scope);
            }
        }
    }

    private void condition(String written, int near, boolean inAFact, NameScope scope) {
        String condition = written.strip();
        int start = text.indexOf(condition, Math.max(0, near));
        DrlCode code = DrlCode.of(condition);
        Optional<DrlxExpression> parsed = RelationRewriter.parse(condition);
        boolean isPlain = start >= 0
                && parsed.isPresent()
                && !code.at(code.at(1).is(":") ? 2 : 0).is("/")
                && code.following(".").noneMatch(rest -> rest.at(0).is("("))
                && !code.mentions("->");
        if (!isPlain) {
            requireNoUnfoldedName(code, Math.max(near, start));
            return;
        }
        try {
            constraint(parsed.get(), start, start + condition.length(), inAFact, scope);
        } catch (BadValueException e) {
            throw refusal(start, Message.of(e));
        }
    }

    private void constraint(DrlxExpression parsed, int start, int end, boolean inAFact, NameScope scope) {
        Optional<String> rewritten = new RelationRewriter(scope, inAFact).rewrite(parsed.getExpr());
        if (parsed.getBind() == null) {
            rewritten.ifPresent(condition -> edits.replace(start, end, condition));
            return;
        }
        String variable = parsed.getBind().asString();
        Expression value = RelationRewriter.firstOperand(parsed.getExpr());
        require(
                !RelationRewriter.isArithmetic(value) && !(value instanceof EnclosedExpr),
                "drl.boundArithmetic",
                text.substring(start, end));
        Optional<NameScope.RuleName> name = scope.nameOf(value, inAFact);
        scope.bind(variable, value, inAFact);
        constraints.add(() -> edits.replace(
                start,
                end,
                Stream.concat(
                                Stream.of(rewritten
                                        .map(condition -> variable + " : "
                                                + (value.equals(parsed.getExpr())
                                                        ? ""
                                                        : PrintUtil.printNode(value) + ", ")
                                                + condition)
                                        .orElse(text.substring(start, end).replace('\n', ' '))),
                                name.stream().flatMap(bound -> scope.companionsOf(variable, bound)))
                        .collect(joining(", "))));
    }

    /** Within a path, a group of accessors or a lambda, names are compared as the plain texts that they are. */
    private void requireNoUnfoldedName(DrlCode code, int position) {
        code.following("analyte", "commodity", "getAnalyte", "getCommodity")
                .flatMap(rest ->
                        rest.tokens().takeWhile(token -> !token.is("&&", "]")).filter(DrlToken::isString))
                .filter(name -> !Names.fold(name.value()).equals(name.value()))
                .findFirst()
                .ifPresent(name -> {
                    throw refusal(position, message("drl.foldedNameInList", name.text()));
                });
    }

    /**
     * Drools drops the constraints of {@code $m : (A(…) or B(…))}, and not those of {@code ($m : A(…) or $m : B(…))}.
     */
    private void bindEachAlternative(OrDescr alternatives) {
        int start = Math.max(0, alternatives.getStartCharacter());
        DrlCode code = DrlCode.of(text.substring(start, Math.max(start, alternatives.getEndCharacter())));
        if (code.at(1).is(":") && code.at(2).is("(")) {
            if (alternatives.getDescrs().stream()
                            .map(one -> one instanceof PatternDescr pattern ? pattern.getObjectType() : "")
                            .distinct()
                            .count()
                    > 1) {
                throw refusal(start, message("drl.orOfTwoKinds"));
            }
            String binding = " " + code.at(0).text() + " : ";
            edits.replace(start, start + code.at(2).end(), "(" + binding);
            alternatives.getDescrs().stream()
                    .skip(1)
                    .forEach(other -> edits.replace(other.getStartCharacter(), other.getStartCharacter(), binding));
        }
    }

    /**
     * Drools takes {@code forall($m : A() A(this == $m, …))} as false where there is no A, and not with
     * {@code $m == this}.
     */
    private void hideSelfJoins(ForallDescr all) {
        int start = Math.max(0, all.getStartCharacter());
        DrlCode code = DrlCode.of(text.substring(start, Math.max(start, all.getEndCharacter())));
        for (int i = 0; i < code.size(); i++) {
            if (code.at(i).is("this")
                    && code.at(i + 1).is("==")
                    && code.at(i + 3).is(",", ")")) {
                edits.replace(
                        start + code.at(i).start(),
                        start + code.at(i + 2).end(),
                        code.at(i + 2).text() + " == this");
            }
        }
    }

    private ProblemException refusal(int position, Message message) {
        return new ProblemException(file, TextEdits.lineOf(text, Math.max(0, position)), message);
    }
}
