package org.limen.app.authoring;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Resemblance;
import org.limen.engine.policy.ConditionalParameter;
import org.limen.engine.policy.ConditionalParameter.ParameterValue;
import org.limen.engine.policy.EngineParameters;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.PackSource;
import org.limen.engine.policy.drl.DrlCode;
import org.limen.engine.policy.drl.DrlToken;
import org.limen.engine.policy.drl.RuleInputs;
import org.limen.input.results.ResultTable;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/** Finds what a pack's own manifest and folder hold that can have no effect. */
final class DeadParameters {
    /** For a parameter that only refines another: that one, and its value that leaves nothing to refine. */
    private static final Map<String, List<String>> REFINES = Map.of(
            "recoveryWaiver", List.of("recoveryCorrection", "no"),
            "uncertaintyChoice", List.of("defaultUncertainty", "none"),
            "blankLimit", List.of("defaultLimit", "none"));

    private final Pack pack;
    private final List<Problem> faults = new ArrayList<>();
    private final List<Problem> remarks = new ArrayList<>();

    DeadParameters(Pack pack) {
        this.pack = pack;
        PackSource own = pack.layers().get(0);
        pack.parameters().own().forEach((name, entries) -> {
            for (int i = 0; i < entries.size(); i++) {
                ParameterValue<String> entry = entries.get(i);
                whyDead(name, entry, entries.subList(0, i))
                        .ifPresent(why -> faults.addAll(requireNonNull(entry.place())
                                .problem(message("authoring.deadValue", why))
                                .problems()));
            }
        });
        own.others()
                .forEach(file ->
                        remarks.add(Problem.at(own.location() + "/" + file, 0, message("authoring.strayFile"))));
        Set<String> set = pack.rules().all().stream()
                .flatMap(rule -> rule.consequence().tokens())
                .map(DrlToken::value)
                .collect(Collectors.toSet());
        pack.labels().stream()
                .filter(label -> !set.contains(label))
                .forEach(
                        label -> remarks.add(Problem.at(own.location(), 0, message("authoring.labelNeverSet", label))));
    }

    List<Problem> faults() {
        return faults;
    }

    List<Problem> remarks() {
        return remarks;
    }

    private Optional<Message> whyDead(String name, ParameterValue<String> entry, List<ParameterValue<String>> earlier) {
        List<DrlCode> readers = pack.rules()
                .code()
                .filter(code -> RuleInputs.parameters(code)
                        .anyMatch(read -> read.value().equals(name)))
                .toList();
        if (readers.isEmpty() && !EngineParameters.names().contains(name) && !pack.isAbstract()) {
            return Optional.of(message("authoring.readersReplaced", name));
        }
        List<String> refined = REFINES.get(name);
        if (refined != null
                && !pack.isAbstract()
                && !EngineParameters.isNeutral(name, entry.value())
                && requireNonNull(pack.parameters().all().get(refined.get(0))).entries().stream()
                        .allMatch(other -> Names.same(other.value(), refined.get(1)))) {
            return Optional.of(message("authoring.refinesNothing", refined.get(0), refined.get(1)));
        }
        List<String> sought = readers.stream()
                .flatMap(code -> RuleInputs.valuesOf(name, code))
                .map(Names::fold)
                .toList();
        Optional<String> slip = sought.contains(Names.fold(entry.value()))
                ? Optional.empty()
                : sought.stream()
                        .filter(value -> Resemblance.isOneKeystrokeFrom(value, entry.value()))
                        .findFirst();
        return slip.map(value -> message("authoring.valueMisspelt", value))
                .or(() -> misspeltColumn(entry.condition()))
                .or(() -> earlier.stream()
                        .filter(other -> other.condition().covers(entry.condition()))
                        .findFirst()
                        .map(other -> message(
                                "authoring.valueShadowed",
                                requireNonNull(other.place()).line())));
    }

    private static Optional<Message> misspeltColumn(ConditionalParameter.Condition condition) {
        return condition.where().keySet().stream()
                .filter(column -> !ResultTable.fields().contains(Names.fold(column)))
                .flatMap(column -> Stream.of("analyte", "commodity", "method")
                        .filter(field -> Resemblance.isOneKeystrokeFrom(field, column))
                        .map(field -> message("authoring.columnMisspelt", column, field)))
                .findFirst();
    }
}
