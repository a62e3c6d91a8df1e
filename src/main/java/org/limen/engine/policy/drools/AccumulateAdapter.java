package org.limen.engine.policy.drools;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.expr.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.drools.drl.ast.descr.AccumulateDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.ExprConstraintDescr;
import org.drools.drl.ast.descr.GroupByDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.mvel.parser.ast.expr.DrlxExpression;
import org.drools.mvel.parser.printer.PrintUtil;
import org.jspecify.annotations.Nullable;
import org.limen.engine.policy.drl.DrlCode;
import org.limen.engine.policy.drl.DrlToken;
import org.limen.engine.policy.drl.TextEdits;

/** Makes each {@code accumulate} of a file mean what it reads as. */
final class AccumulateAdapter {
    /** The class that takes the place of each of Drools' inexact functions. */
    private static final Map<String, Class<?>> REPLACEMENTS = Map.of(
            "average",
            ExactStatistic.Mean.class,
            "variance",
            ExactStatistic.Variance.class,
            "standardDeviation",
            ExactStatistic.Deviation.class,
            "collectSet",
            ExactSet.class,
            "nameList",
            NameCollector.AsAList.class,
            "nameSet",
            NameCollector.AsASet.class);

    /** What a file needs before its rules, to find those classes. */
    static final String IMPORTS = REPLACEMENTS.entrySet().stream()
            .map(function ->
                    "import accumulate " + function.getValue().getName() + " " + exact(function.getKey()) + "; ")
            .sorted()
            .collect(joining());

    private final String text;
    private final TextEdits edits;

    AccumulateAdapter(String text, TextEdits edits) {
        this.text = text;
        this.edits = edits;
    }

    /** Tells whether Limen has a function of its own in the place of one of Drools'. */
    static boolean replaces(String function) {
        return REPLACEMENTS.containsKey(function);
    }

    /**
     * Drools drops some conditions at the end of {@code accumulate(…; $n : count(); $n > 2)}, and cannot compile
     * others. It reads them all rightly in {@code (accumulate(…; $n : count()) and eval($n > 2))}.
     */
    void moveEndingToAnEval(PatternDescr pattern) {
        int start = Math.max(0, pattern.getStartCharacter());
        if (!(pattern.getSource() instanceof AccumulateDescr)
                || pattern.getConstraint().getDescrs().isEmpty()) {
            return;
        }
        DrlCode code = DrlCode.of(text.substring(
                start, Math.max(start, Math.min(text.length(), pattern.getEndCharacter() + 1))));
        if (!code.at(0).is("accumulate", "acc")) {
            return;
        }
        List<DrlToken> separators = new ArrayList<>();
        int depth = 0;
        int last = 0;
        do {
            DrlToken token = code.at(++last);
            depth += (token.is("(", "[", "{") ? 1 : 0) - (token.is(")", "]", "}") ? 1 : 0);
            if (depth == 1 && token.is(";")) {
                separators.clear();
            }
            if (depth == 1 && token.is(";", ",")) {
                separators.add(token);
            }
        } while (depth > 0 && last < code.size());
        edits.replace(start, start, "(");
        for (DrlToken separator : separators) {
            edits.replace(
                    start + separator.start(), start + separator.end(), separator.is(";") ? ") and eval((" : ") && (");
        }
        edits.replace(start + code.at(last).start(), start + code.at(last).end(), ")))");
    }

    /** Notes what its functions bind, and adapts each. */
    void adaptFunctions(AccumulateDescr accumulate, NameScope scope) {
        int start = Math.max(0, accumulate.getInput().getEndCharacter() - 1);
        for (AccumulateDescr.AccumulateFunctionCallDescr call : accumulate.getFunctions()) {
            if (call.getBind() != null && !(accumulate instanceof GroupByDescr)) {
                scope.bindAccumulated(call.getBind(), call.getFunction());
            }
            Matcher name = Pattern.compile("(?<![.\\w$])" + Pattern.quote(call.getFunction()) + "(?=\\s*\\()")
                    .matcher(text);
            if (name.find(start)) {
                function(call, name.start(), accumulate.getInputPattern(), scope);
                start = name.end();
            }
        }
    }

    /** Makes one function of an accumulate exact, and has it collect a name with all that it is called. */
    private void function(
            AccumulateDescr.AccumulateFunctionCallDescr call,
            int start,
            @Nullable PatternDescr input,
            NameScope scope) {
        String function = call.getFunction();
        String written = call.getParams().length == 1 ? call.getParams()[0].strip() : "";
        int at = text.indexOf(written, start + function.length());
        Optional<Expression> value = written.isEmpty() || at < 0
                ? Optional.empty()
                : RelationRewriter.parse(written).map(DrlxExpression::getExpr);
        Optional<NameScope.RuleName> name = value.flatMap(one -> scope.nameOf(one, false))
                .filter(named -> call.getFunction().matches("collect(List|Set)") && named.folded());
        if (name.isPresent()) {
            function = function.replace("collect", "name");
            edits.replace(
                    at,
                    at + written.length(),
                    name.get().id() == null ? written : scope.use(name.get().value()));
        } else if (input != null
                && value.filter(ArithmeticWriter::computes).isPresent()
                && !function.startsWith("collect")) {
            edits.replace(
                    at, at + written.length(), bind(ArithmeticWriter.asADecimal(value.get()), input, "$term_" + at));
        }
        if (REPLACEMENTS.containsKey(function)) {
            edits.replace(start, start + call.getFunction().length(), exact(function));
        }
    }

    /** Drools can hand a function one variable only, so the pattern itself works out the term. Returns the variable. */
    private String bind(String term, PatternDescr pattern, String variable) {
        Map<String, String> bound = new HashMap<>();
        if (pattern.getIdentifier() != null) {
            bound.put(pattern.getIdentifier(), "this");
        }
        for (BaseDescr constraint : pattern.getConstraint().getDescrs()) {
            Optional.of(constraint)
                    .filter(ExprConstraintDescr.class::isInstance)
                    .flatMap(written -> RelationRewriter.parse(((ExprConstraintDescr) written).getExpression()))
                    .filter(parsed -> parsed.getBind() != null)
                    .ifPresent(parsed -> bound.put(
                            parsed.getBind().asString(),
                            PrintUtil.printNode(RelationRewriter.firstOperand(parsed.getExpr()))));
        }
        DrlCode code = DrlCode.of(term);
        TextEdits inFields = new TextEdits(term);
        for (int i = 0; i < code.size(); i++) {
            String field = code.at(i - 1).is(".") ? null : bound.get(code.at(i).text());
            if (field != null) {
                inFields.replace(code.at(i).start(), code.at(i).end(), field);
            }
        }
        int inside =
                text.indexOf('(', text.indexOf(pattern.getObjectType(), Math.max(0, pattern.getStartCharacter()))) + 1;
        edits.replace(
                inside,
                inside,
                variable + " : " + inFields.apply()
                        + (pattern.getConstraint().getDescrs().isEmpty() ? "" : ", "));
        return variable;
    }

    private static String exact(String function) {
        return "exact" + StringUtils.capitalize(function);
    }
}
