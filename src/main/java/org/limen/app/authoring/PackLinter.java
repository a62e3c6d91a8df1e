package org.limen.app.authoring;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.export.Country;
import org.limen.domain.text.Names;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.Statements;
import org.limen.engine.policy.drl.DrlCode;
import org.limen.engine.policy.drl.DrlToken;
import org.limen.engine.policy.drl.Rule;
import org.limen.engine.policy.drl.RuleInputs;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/** Faults that a pack's text shows without running it. */
final class PackLinter {
    private final Pack pack;
    private final Map<String, Statements> languages = new TreeMap<>();
    private final List<Problem> problems = new ArrayList<>();

    private PackLinter(Pack pack) {
        this.pack = pack;
        Statements.languages(pack).forEach(language -> languages.put(language, new Statements(pack, language)));
    }

    static List<Problem> of(Pack pack) {
        PackLinter lint = new PackLinter(pack);
        pack.rules().all().forEach(lint::rule);
        pack.parameters()
                .all()
                .values()
                .forEach(parameter -> parameter.entries().stream()
                        .filter(entry -> entry.source().isEmpty())
                        .forEach(entry -> lint.problems.addAll(requireNonNull(entry.place())
                                .problem(message("authoring.valueWithoutSource"))
                                .problems())));
        lint.unusedMessages();
        lint.checksNeverMet();
        return lint.problems.stream().distinct().toList();
    }

    /** Returns one argument of each new finding of some kind, where it is written as a string. */
    static Stream<DrlToken> argumentOfNew(Rule rule, String finding, int position) {
        return rule.consequence()
                .calls(finding)
                .filter(DrlCode.DrlCall::isNew)
                .flatMap(call -> call.string(position).stream());
    }

    private void rule(Rule rule) {
        if (rule.source().isBlank()) {
            problems.add(rule.problem(0, message("authoring.ruleWithoutSource")));
        }
        declared(
                rule, argumentOfNew(rule, "Action", 1), "action", pack.actions().names());
        declared(
                rule,
                Stream.concat(argumentOfNew(rule, "Met", 1), argumentOfNew(rule, "Unmet", 1)),
                "check",
                pack.checks());
        declared(rule, argumentOfNew(rule, "Label", 1), "label", pack.labels());
        declared(
                rule,
                RuleInputs.parameters(rule.code()),
                "parameter",
                pack.parameters().all().keySet());
        Stream.of(
                        argumentOfNew(rule, "Verdict", 2),
                        argumentOfNew(rule, "Action", 2),
                        argumentOfNew(rule, "Met", 2),
                        argumentOfNew(rule, "Unmet", 2),
                        argumentOfNew(rule, "Warning", 1))
                .flatMap(Function.identity())
                .forEach(key -> checkMessage(rule, key));
        DrlCode conditions = rule.conditions();
        Set<Integer> exact = IntStream.range(0, conditions.size())
                .filter(i -> conditions.at(i).is("Math") && conditions.at(i + 2).is("abs", "min", "max"))
                .mapToObj(i -> conditions.at(i).start())
                .collect(Collectors.toSet());
        rule.code()
                .tokens()
                .filter(token -> token.is("doubleValue", "floatValue", "Double", "double", "Math"))
                .filter(token -> !exact.contains(token.start()))
                .forEach(token -> flag(rule, token, message("authoring.binaryFractions")));
        RuleInputs.countries(rule.code())
                .flatMap(read -> read.texts().stream())
                .filter(name -> !name.isEmpty() && Country.find(name).isEmpty())
                .forEach(name -> problems.add(rule.problem(0, message("export.unknownCountry", name, ""))));
        if (!rule.code().mentions("resultUnit")) {
            bareThresholds(rule);
        }
    }

    private void bareThresholds(Rule rule) {
        DrlCode code = rule.conditions();
        for (int i = 0; i < code.size(); i++) {
            DrlToken number = code.at(i + 2);
            if (code.at(i).is("value", "lower", "upper", "limit", "uncertainty", "reportingLimit")
                    && !code.at(i - 1).is("/")
                    && code.at(i + 1).is("<", ">", "<=", ">=")
                    && number.kind() == DrlToken.TokenKind.NUMBER
                    && number.text().matches("0*\\.?0*[1-9].*")
                    && code.at(i + 3).is(",", ")", "&&", "||")) {
                flag(rule, code.at(i), message("authoring.bareNumber"));
            }
        }
    }

    private void flag(Rule rule, DrlToken fault, Message reason) {
        problems.add(rule.problem(fault.start(), message("drl.construct", fault.text(), reason)));
    }

    private void checksNeverMet() {
        Set<String> met = pack.rules().all().stream()
                .flatMap(rule -> argumentOfNew(rule, "Met", 1))
                .map(DrlToken::value)
                .collect(Collectors.toSet());
        pack.checks().stream()
                .filter(check -> !met.contains(check))
                .forEach(check -> problems.add(
                        Problem.at(pack.layers().get(0).location(), 0, message("checklist.neverMet", check))));
    }

    /** A key that no rule names is a slip for one that some rule does. */
    private void unusedMessages() {
        Set<String> used = pack.rules().all().stream()
                .flatMap(rule -> rule.code().tokens().filter(DrlToken::isString))
                .map(DrlToken::value)
                .collect(Collectors.toSet());
        Statements.ownKeys(pack)
                .forEach((file, keys) -> keys.stream()
                        .filter(key -> !used.contains(
                                key.replace(Statements.FOR_MINIMUM, "").replace(Statements.FOR_UNDETECTABLE, "")))
                        .forEach(key -> problems.add(Problem.at(file, 0, message("authoring.messageUnused", key)))));
    }

    private void declared(Rule rule, Stream<DrlToken> uses, String kind, Collection<String> known) {
        uses.filter(use -> !known.contains(use.value()))
                .forEach(use -> problems.add(rule.problem(
                        use.start(),
                        message(
                                "authoring.undeclared",
                                kind,
                                use.value(),
                                known.isEmpty()
                                        ? ""
                                        : message("authoring.orElse", Names.choices(use.value(), known))))));
    }

    private void checkMessage(Rule rule, DrlToken use) {
        String key = use.value();
        Set<String> supplied = rule.consequence()
                .calls("with")
                .flatMap(call -> call.string(0).stream())
                .map(DrlToken::value)
                .collect(Collectors.toSet());
        languages.forEach((language, statements) -> {
            Optional<List<String>> placeholders = statements.placeholders(key);
            if (placeholders.isEmpty()) {
                problems.add(rule.problem(use.start(), message("pack.messageMissing", key)));
            }
            placeholders.orElse(List.of()).stream()
                    .filter(name -> !Statements.BUILT_IN.contains(name) && !supplied.contains(name))
                    .forEach(name -> problems.add(
                            rule.problem(use.start(), message("authoring.placeholderUnfilled", key, name))));
        });
    }
}
