package org.limen.engine.policy;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.engine.policy.drl.DrlCode;
import org.limen.engine.policy.drl.DrlFile;
import org.limen.engine.policy.drl.DrlToken;
import org.limen.engine.policy.drl.Rule;
import org.limen.engine.policy.drl.RuleInputs;
import org.limen.engine.policy.tables.DecisionTable;
import org.limen.input.files.YamlNode;
import org.limen.problem.ProblemException;

/** The rules in force. A rule replaces the one of the same name in a pack that its own extends. */
public final class RuleSet {

    private final List<DrlFile> files = new ArrayList<>();
    private final Map<String, Rule> inForce = new LinkedHashMap<>();
    private final List<DrlCode> shared = new ArrayList<>();
    private final List<Rule> own = new ArrayList<>();

    RuleSet(List<PackSource> layers, List<YamlNode> manifests) {
        for (int i = layers.size() - 1; i >= 0; i--) {
            for (YamlNode disabled : manifests.get(i).list("disable")) {
                if (inForce.remove(disabled.text()) == null) {
                    throw disabled.problem(message(
                            "pack.noInheritedRule", disabled.text(), Names.choices(disabled.text(), inForce.keySet())));
                }
            }
            own.clear();
            PackSource layer = layers.get(i);
            layer.law().forEach((name, text) -> {
                if (name.toLowerCase(Locale.ROOT).endsWith(".drl")) {
                    add(new DrlFile(layer.path(name), text));
                } else if (PackSource.isADecisionTable(name)
                        && PackSource.lookUpName(name, text).isEmpty()) {
                    add(new DrlFile(layer.path(name), DecisionTable.toDrl(layer.path(name), text)));
                }
            });
        }
    }

    private void add(DrlFile file) {
        files.add(file);
        shared.add(file.sharedCode());
        for (Rule rule : file.rules()) {
            inForce.keySet().stream()
                    .filter(name ->
                            !name.equals(rule.name()) && Names.fold(name).equals(Names.fold(rule.name())))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new ProblemException(rule.problem(0, message("pack.almostReplaces", name)));
                    });
            Rule replaced = inForce.put(rule.name(), rule);
            if (own.contains(replaced)) {
                throw new ProblemException(rule.problem(0, message("pack.ruleRepeated")));
            }
            own.add(rule);
        }
    }

    /** Returns the rules in force, inherited ones first. */
    public Collection<Rule> all() {
        return Collections.unmodifiableCollection(inForce.values());
    }

    /** Returns the rules that the pack itself adds or replaces. */
    public List<Rule> own() {
        return Collections.unmodifiableList(own);
    }

    /** Returns the rule in force under a name. */
    public Rule named(String name) {
        Rule rule = inForce.get(name);
        return rule != null ? rule : new Rule(name, "", "", 0, "");
    }

    /** Returns the files of rules. */
    public List<DrlFile> files() {
        return files;
    }

    /** Returns all that compiling depends on: each file's code, and which rules are in force. */
    public List<String> essence() {
        return Stream.concat(
                        files.stream().map(DrlFile::code),
                        inForce.values().stream().map(Rule::text))
                .toList();
    }

    /** Returns each file's text for Drools, with those of the rules in force that are chosen. */
    public List<String> forDrools(Predicate<Rule> chosen) {
        return files.stream()
                .map(file -> file.forDrools(rule -> rule.equals(inForce.get(rule.name())) && chosen.test(rule)))
                .toList();
    }

    /** Returns the code of each function that answers yes or no, from the bracket after its name. */
    public Map<String, DrlCode> booleanFunctions() {
        return shared.stream()
                .flatMap(code -> code.following("function"))
                .filter(rest -> rest.at(0).is("boolean", "Boolean"))
                .collect(Collectors.toMap(
                        rest -> rest.at(1).text(),
                        rest -> rest.after("(").before("function"),
                        (first, later) -> later));
    }

    /** Returns the names of the parameters that any rule reads, in force or not. */
    Set<String> parametersRead() {
        return files.stream()
                .flatMap(file -> RuleInputs.parameters(DrlCode.of(file.code())))
                .map(DrlToken::value)
                .collect(Collectors.toSet());
    }

    /** Returns all the code that can run: the rules in force, and the functions and queries that they may call. */
    public Stream<DrlCode> code() {
        return Stream.concat(inForce.values().stream().map(Rule::code), shared.stream());
    }
}
