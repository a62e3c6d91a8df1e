package org.limen.app.authoring;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.DeclaredField;
import org.limen.domain.export.ExportTerms;
import org.limen.domain.text.Names;
import org.limen.engine.checklist.Checklist;
import org.limen.engine.checklist.Checklist.ChecklistLine;
import org.limen.engine.checklist.ChecklistFacts;
import org.limen.engine.checklist.ChecklistRules;
import org.limen.engine.policy.drl.Rule;
import org.limen.engine.policy.drools.Policy;
import org.limen.facts.export.ExportFact;
import org.limen.input.files.Resources;
import org.limen.input.files.YamlNode;
import org.limen.output.report.json.Json;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** One case of a checklist: how a consignment differs from a clean one, and which lines it should leave unmet. */
final class ChecklistCase {
    private static final String CLEAN = "clean-consignment.yaml";

    private final YamlNode clean = YamlNode.parse(CLEAN, Resources.text(ChecklistCase.class, CLEAN));
    private final YamlNode node;
    private final Policy policy;

    ChecklistCase(YamlNode node, Policy policy) {
        this.node = node;
        this.policy = policy;
    }

    /** Returns the failures, and adds the rules that fired. */
    List<String> run(Set<Rule> fired) {
        try {
            node.only("name", "given", "expect", "parameters");
            Policy variant = policy.variant(texts(node.find("parameters")), fired::add);
            return failures(node.locate(() -> new ChecklistRules(variant).check(facts())));
        } catch (ProblemException e) {
            return e.problems().stream().map(Problem::toString).toList();
        }
    }

    private List<String> failures(Checklist checklist) {
        YamlNode expect = node.get("expect").only("unmet", "text", "expires");
        List<String> unmet = checklist.unmet().stream().map(ChecklistLine::name).toList();
        String text = checklist.checks().stream().map(ChecklistLine::text).collect(joining(" "));
        List<String> failures = new ArrayList<>();
        if (expect.fields().isEmpty()) {
            failures.add("the case expects nothing; add, say, unmet: []");
        }
        if (expect.find("unmet").isPresent()
                && !Set.copyOf(expect.texts("unmet")).equals(Set.copyOf(unmet))) {
            failures.add("unmet: expected " + expect.texts("unmet") + ", but it is " + unmet);
        }
        if (!text.contains(expect.text("text", ""))) {
            failures.add("text: expected " + expect.text("text", "") + ", but it is " + text);
        }
        String expires = requireNonNullElse(checklist.expires(), "none");
        if (!expect.text("expires", expires).equals(expires)) {
            failures.add("expires: expected " + expect.text("expires", "") + ", but it is " + expires);
        }
        return failures;
    }

    private ChecklistFacts facts() {
        Map<String, YamlNode> usual = clean.get("facts").fields();
        YamlNode given = node.find("given")
                .orElseGet(() -> YamlNode.parse("", "{}"))
                .only(Stream.concat(Stream.of("date", "declaration", "periods"), usual.keySet().stream())
                        .toList());

        Map<String, String> declared = texts(clean.find("declaration"));
        declared.putAll(texts(given.find("declaration").map(fields -> fields.only(DeclaredField.names()))));
        List<ExportFact> facts = new ArrayList<>();
        usual.forEach((kind, fields) -> given.find(kind)
                .map(YamlNode::list)
                .orElse(clean.texts("has").contains(kind) ? List.of(fields) : List.of())
                .forEach(changes -> facts.add(fact(kind, fields, changes))));
        return new ChecklistFacts(
                given.text("date", clean.get("date").text()),
                Declaration.of(
                        field -> declared.getOrDefault(field.toString(), ""),
                        (field, reason) -> given.problem(reason).problems().get(0)),
                texts(given.find("periods").map(periods -> periods.only(ExportTerms.PERIODS))),
                facts);
    }

    private static ExportFact fact(String kind, YamlNode usual, YamlNode changes) {
        changes.only(usual.fields().keySet());
        Map<String, Object> fields = new HashMap<>();
        usual.fields().forEach((name, value) -> {
            YamlNode chosen = changes.find(name).orElse(value);
            if (value.isList()) {
                fields.put(name, List.of());
            } else {
                fields.put(name, value.text().matches("true|false") ? chosen.as(Names::yes) : chosen.text());
            }
        });
        Class<?> type = Stream.of(ExportFact.class.getPermittedSubclasses())
                .filter(known -> known.getSimpleName().equals(kind))
                .findFirst()
                .orElseThrow();
        try {
            return (ExportFact) Json.read(Json.line(fields), type);
        } catch (BadValueException e) {
            throw changes.problem(message("checklist.badFact", kind));
        }
    }

    private static Map<String, String> texts(Optional<YamlNode> map) {
        return map.map(PackTestCase::texts).map(HashMap::new).orElseGet(HashMap::new);
    }
}
