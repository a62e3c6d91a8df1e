package org.limen.engine.policy.drools;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithTraversableScope;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.drools.mvel.parser.ast.expr.NullSafeFieldAccessExpr;
import org.drools.mvel.parser.printer.PrintUtil;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.engine.policy.drl.DrlCode;
import org.limen.engine.policy.drl.DrlToken;
import org.limen.facts.Context;
import org.limen.facts.Finding;
import org.limen.facts.Subject;
import org.limen.facts.SumPart;
import org.limen.problem.BadValueException;

/** Tells which expressions of a rule are names, from the types of its patterns and the variables that it binds. */
final class NameScope {
    private static final Set<String> FACTS = Stream.of(Subject.class, Finding.class, SumPart.class)
            .flatMap(NameScope::withSubclasses)
            .map(Class::getSimpleName)
            .collect(Collectors.toSet());
    private static final Set<String> LEADING_TO_A_FACT = Set.of("this", "subject", "result", "mean");

    private static final String AS_A_COUNTRY = "NameTests.country(";

    private final Set<String> factVariables = new HashSet<>();
    private final Map<String, RuleName> boundNames = new HashMap<>();
    private final Set<String> companions = new HashSet<>();
    private final Map<String, String> accumulated = new HashMap<>();
    private final Map<String, DrlCode> functions;

    /** @param functions the code of the pack's functions, from the bracket after each one's name */
    NameScope(Map<String, DrlCode> functions) {
        this.functions = functions;
    }

    /**
     * An expression that is a name.
     *
     * @param value the expression for all that it is called
     * @param id the expression for its identity, if it is a substance or a food
     * @param folded whether a rule sees it folded
     */
    record RuleName(String value, @Nullable String id, boolean folded) {}

    static boolean isAFact(String type) {
        return FACTS.contains(type.substring(type.lastIndexOf('.') + 1));
    }

    void bindPattern(String variable, String type) {
        if (isAFact(type)) {
            factVariables.add(variable);
        }
    }

    /**
     * Notes a variable in a pattern. One that holds a substance or food has two companions, for its names and identity.
     */
    void bind(String variable, Expression value, boolean inAFact) {
        if (isAFact(value, inAFact)) {
            factVariables.add(variable);
        }
        nameOf(value, inAFact).ifPresent(name -> boundNames.put(variable, heldBy(variable, name)));
    }

    private static RuleName heldBy(String variable, RuleName name) {
        if (name.id != null) {
            return new RuleName(variable + "_named", variable + "_id", true);
        }
        return new RuleName(name.value.startsWith(AS_A_COUNTRY) ? asACountry(variable) : variable, null, name.folded);
    }

    /** Notes a variable that holds what a function of an accumulate gives. */
    void bindAccumulated(String variable, String function) {
        accumulated.put(variable, function);
    }

    boolean isAccumulated(Expression expression) {
        return accumulated.containsKey(PrintUtil.printNode(expression));
    }

    boolean isCollected(Expression expression) {
        return accumulated.getOrDefault(PrintUtil.printNode(expression), "").startsWith("collect");
    }

    /** Refuses a call that hands a pack's own function a name or a number which it would take wrongly. */
    void requireFitArguments(MethodCallExpr call, boolean inAFact) {
        DrlCode function = functions.get(call.getNameAsString());
        if (function != null
                && call.getArguments().stream()
                        .flatMap(argument -> nameOf(argument, inAFact).stream())
                        .anyMatch(RuleName::folded)) {
            function.tokens()
                    .filter(DrlToken::isString)
                    .filter(text ->
                            !Names.fold(text.value()).equals(text.value().strip())
                                    && !function.mentions("equalsIgnoreCase", "toUpperCase", "matches"))
                    .findFirst()
                    .ifPresent(text -> {
                        throw new BadValueException(
                                message("drl.nameInAFunction", call.getNameAsString(), text.text()));
                    });
        }
        boolean getsAField = call.getArguments().stream()
                .anyMatch(argument -> !argument.isLiteralExpr()
                        && !fieldOf(argument).endsWith("Value")
                        && nameOf(argument, inAFact).isEmpty()
                        && !isAFact(argument, inAFact));
        require(
                function == null || !getsAField || !function.before(")").mentions("double", "float"),
                "drl.binaryParameter",
                call.getNameAsString());
    }

    /** Returns an expression, and notes it if it is a companion, which must then be bound. */
    String use(String expression) {
        companions.add(expression);
        return expression;
    }

    /** Returns the bindings of those of a variable's companions that are used. */
    Stream<String> companionsOf(String variable, RuleName name) {
        return name.id == null
                ? Stream.empty()
                : Stream.of(Map.entry(variable + "_named", name.value), Map.entry(variable + "_id", name.id))
                        .filter(companion -> companions.contains(companion.getKey()))
                        .map(companion -> companion.getKey() + " : " + companion.getValue());
    }

    /** Returns the name that an expression is, in a pattern of one of Limen's facts or elsewhere. */
    Optional<RuleName> nameOf(Expression expression, boolean inAFact) {
        if (expression instanceof EnclosedExpr enclosed) {
            return nameOf(enclosed.getInner(), inAFact);
        }
        String text = PrintUtil.printNode(expression);
        String field = fieldOf(expression);
        Optional<Expression> owner = ownerOf(expression);
        boolean ofAFact = owner.map(scope -> isAFact(scope, inAFact)).orElse(inAFact);
        String path = owner.map(scope -> PrintUtil.printNode(scope) + ".").orElse("");
        if (field.equals("analyte") || field.equals("commodity")) {
            String named = path
                    + (owner.isPresent()
                            ? "getNamed" + StringUtils.capitalize(field) + "()"
                            : "named" + StringUtils.capitalize(field));
            String id = path
                    + (expression instanceof MethodCallExpr
                            ? "get" + StringUtils.capitalize(field) + "Id()"
                            : field + "Id");
            return Optional.of(ofAFact ? new RuleName(named, id, true) : new RuleName(text, null, false));
        }
        if (field.equals("column")
                && expression instanceof MethodCallExpr call
                && call.getArguments().size() == 1) {
            String column = call.getArgument(0) instanceof StringLiteralExpr name ? Names.key(name.asString()) : "";
            if (Context.holdsACountry(column)) {
                return Optional.of(new RuleName(asACountry(text), null, true));
            }
            return Optional.of(new RuleName(
                    column.equals("analyte") || column.equals("commodity")
                            ? path + "getNamed" + StringUtils.capitalize(column) + "()"
                            : text,
                    null,
                    true));
        }
        if (ofAFact && Set.of("origin", "destination", "country").contains(field)) {
            return Optional.of(new RuleName(asACountry(text), null, false));
        }
        return ofAFact
                        && Set.of("partOf", "missingParts", "parameter", "lookUp")
                                .contains(field)
                ? Optional.of(new RuleName(text, null, field.equals("partOf")))
                : Optional.ofNullable(boundNames.get(text));
    }

    /** Returns the field, variable or method that an expression ends with; for a getter, its field. */
    static String fieldOf(Expression expression) {
        if (expression instanceof MethodCallExpr call) {
            String name = call.getNameAsString();
            return name.startsWith("get") && call.getArguments().isEmpty()
                    ? StringUtils.uncapitalize(name.substring("get".length()))
                    : name;
        }
        return expression instanceof NodeWithSimpleName<?> named
                ? named.getNameAsString()
                : PrintUtil.printNode(expression);
    }

    private static String asACountry(String expression) {
        return AS_A_COUNTRY + expression + ")";
    }

    private boolean isAFact(Expression expression, boolean inAFact) {
        if (factVariables.contains(PrintUtil.printNode(expression))) {
            return true;
        }
        return LEADING_TO_A_FACT.contains(fieldOf(expression))
                && ownerOf(expression).map(owner -> isAFact(owner, inAFact)).orElse(inAFact);
    }

    static Optional<Expression> ownerOf(Expression expression) {
        if (expression instanceof NullSafeFieldAccessExpr access) {
            return Optional.of(access.getScope());
        }
        return expression instanceof NodeWithTraversableScope scoped ? scoped.traverseScope() : Optional.empty();
    }

    private static Stream<Class<?>> withSubclasses(Class<?> type) {
        Stream<Class<?>> subclasses = type.isSealed() ? Stream.of(type.getPermittedSubclasses()) : Stream.empty();
        return Stream.concat(Stream.of(type), subclasses.flatMap(NameScope::withSubclasses));
    }
}
