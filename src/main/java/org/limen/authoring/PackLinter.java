package org.limen.authoring;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.limen.policy.Messages;
import org.limen.policy.Pack;
import org.limen.policy.Rule;
import org.limen.policy.RuleSet;
import org.limen.problem.Problem;
import org.limen.text.Names;

/** Faults that a pack's text shows without running it. */
final class PackLinter {

    private static final String SUBJECT = "\\(\\s*(?:[^,\"()]|\\([^()]*\\))++,\\s*";
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
    private static final Pattern ACTION = Pattern.compile("new\\s+Action" + SUBJECT + "\"([^\"]*)\"");
    private static final Pattern LABEL = Pattern.compile("new\\s+Label" + SUBJECT + "\"([^\"]*)\"");
    private static final Pattern MESSAGE = Pattern.compile(
            "new\\s+(?:(?:Verdict|Action)" + SUBJECT + "[^,;()]*,\\s*|Warning" + SUBJECT + ")\"([^\"]*)\"");
    private static final Pattern DOUBLES =
            Pattern.compile("\\b(doubleValue|floatValue|Double|double|Math)\\b(?=[^\"]*(?:\"[^\"]*\"[^\"]*)*+$)");

    private static final Pattern THRESHOLD = Pattern.compile("\\b(value|lower|upper|limit|uncertainty|reportingLimit)"
            + "\\s*[<>]=?\\s*0*\\.?0*[1-9][\\d.]*B?(?=\\s*[,)&|])");
    private static final Pattern FINDING =
            Pattern.compile("(?:\\bthen|[;{}])\\s*(new\\s+(?:Action|Verdict|Classification|Warning|Label|Conformity))");

    private final Pack pack;
    private final Map<String, Messages> languages = new TreeMap<>();
    private final List<Problem> problems = new ArrayList<>();

    private PackLinter(Pack pack) {
        this.pack = pack;
        Messages.languages(pack).forEach(language -> languages.put(language, new Messages(pack, language)));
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
                                .problem("this value has no source; write it as { value: ..., source: ... }")
                                .problems())));
        lint.unusedMessages();
        return lint.problems.stream().distinct().toList();
    }

    private void rule(Rule rule) {
        if (rule.source().isBlank()) {
            problems.add(rule.problem(0, "it cites no source; add @source(\"...\") under its name"));
        }
        declared(rule, ACTION, "action", pack.actions().names());
        declared(rule, LABEL, "label", pack.labels());
        declared(rule, RuleSet.PARAMETER, "parameter", pack.parameters().all().keySet());
        MESSAGE.matcher(rule.text()).results().forEach(use -> message(rule, use));
        flag(
                rule,
                DOUBLES,
                "brings in binary fractions, which misplace a value on a boundary; compare the decimals themselves");
        flag(rule, FINDING, "has no effect until it is inserted; write insert(new …);");
        if (!rule.text().contains("resultUnit")) {
            flag(
                    rule,
                    THRESHOLD,
                    "is compared with a bare number, which would hold in any unit;"
                            + " write it as in amount(\"0.5 mg/kg\")");
        }
    }

    private void flag(Rule rule, Pattern fault, String message) {
        fault.matcher(rule.text())
                .results()
                .forEach(use -> problems.add(rule.problem(use.start(1), Problem.quote(use.group(1)) + " " + message)));
    }

    /** A key that no rule names is a slip for one that some rule does. */
    private void unusedMessages() {
        Set<String> used = pack.rules().all().stream()
                .flatMap(rule -> QUOTED.matcher(rule.text()).results())
                .map(text -> text.group(1))
                .collect(Collectors.toSet());
        Messages.ownKeys(pack)
                .forEach((file, keys) -> keys.stream()
                        .filter(key -> !used.contains(key.replace(Messages.FOR_MINIMUM, "")))
                        .forEach(key -> problems.add(Problem.at(
                                file,
                                0,
                                "no rule uses the message " + Problem.quote(key)
                                        + "; correct its key, or remove it"))));
    }

    private void declared(Rule rule, Pattern use, String kind, Collection<String> known) {
        use.matcher(rule.text())
                .results()
                .filter(found -> !known.contains(found.group(1)))
                .forEach(found -> problems.add(rule.problem(
                        found.start(1),
                        "the " + kind + " " + Problem.quote(found.group(1)) + " is not declared; add it to pack.yaml"
                                + (known.isEmpty() ? "" : ", or " + Names.choices(found.group(1), known)))));
    }

    private void message(Rule rule, MatchResult use) {
        String key = use.group(1);
        languages.forEach((language, messages) -> {
            Optional<List<String>> placeholders = messages.placeholders(key);
            if (placeholders.isEmpty()) {
                problems.add(rule.problem(
                        use.start(1),
                        "the message " + Problem.quote(key) + " is missing; add it to messages.properties"));
            }
            placeholders.orElse(List.of()).stream()
                    .filter(name ->
                            !Messages.BUILT_IN.contains(name) && !rule.text().contains("with(\"" + name + "\""))
                    .forEach(name -> problems.add(rule.problem(
                            use.start(1),
                            "the message " + Problem.quote(key) + " has {" + name
                                    + "}, which nothing fills; correct it, or supply it with .with(\"" + name
                                    + "\", ...)")));
        });
    }
}
