package org.limen.engine.policy;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.lang3.StringUtils.countMatches;
import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.text.IsoDate;
import org.limen.domain.text.Names;
import org.limen.engine.policy.ConditionalParameter.ParameterValue;
import org.limen.facts.Context;
import org.limen.input.files.YamlNode;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;

/**
 * A pack's dated parameters as text. A pack's own entries come before those of the pack that it extends; among them the
 * more specific comes first, and then the later.
 */
public final class Parameters {

    private static final Comparator<ParameterValue<String>> PRECEDENCE =
            Comparator.<ParameterValue<String>>comparingInt(
                            entry -> entry.condition().specificity())
                    .thenComparing(entry -> entry.condition().from())
                    .thenComparing(entry -> entry.condition().until(), Comparator.reverseOrder())
                    .reversed();

    private final Map<String, ConditionalParameter<String>> values = new LinkedHashMap<>();
    private final Map<String, List<ParameterValue<String>>> own = new LinkedHashMap<>();
    private final EngineParameters engine;

    Parameters(
            List<YamlNode> manifests,
            Map<String, String> overrides,
            RuleSet rules,
            Map<String, ConditionalParameter<String>> ofTheMarket) {
        Set<String> known = new TreeSet<>(EngineParameters.names());
        known.addAll(rules.parametersRead());
        Map<String, List<ParameterValue<String>>> entries = new TreeMap<>();
        overrides.forEach((name, value) -> {
            if (!known.contains(name)) {
                throw new BadValueException(message("pack.unknownParameter", name, Names.choices(name, known)));
            }
            entries.put(name, new ArrayList<>(List.of(always(value, "set for this run"))));
        });
        ofTheMarket.forEach((name, parameter) ->
                entries.computeIfAbsent(name, key -> new ArrayList<>()).addAll(parameter.entries()));
        for (YamlNode manifest : manifests) {
            manifest.find("parameters")
                    .ifPresent(parameters -> parameters.fields().forEach((name, node) -> {
                        if (!known.contains(name)) {
                            throw node.problem(message("pack.parameterNotRead", Names.choices(name, known)));
                        }
                        entries.computeIfAbsent(name, key -> new ArrayList<>()).addAll(read(node));
                    }));
        }
        manifests
                .get(0)
                .find("parameters")
                .ifPresent(parameters -> parameters.fields().forEach((name, node) -> own.put(name, read(node))));
        for (String name : EngineParameters.names()) {
            entries.computeIfAbsent(name, key -> new ArrayList<>())
                    .addAll(unset(name).entries());
        }
        entries.forEach((name, list) -> values.put(name, reachable(list)));
        this.engine = new EngineParameters(name -> requireNonNull(values.get(name)), rules.parametersRead());
    }

    static ConditionalParameter<String> unset(String name) {
        return reachable(List.of(always(EngineParameters.byDefault(name), "the pack sets none")));
    }

    private static ParameterValue<String> always(String value, String source) {
        return new ParameterValue<>(value, source, ConditionalParameter.Condition.ALWAYS, null);
    }

    /** Ends the list at the first value that always applies, which there must be. */
    private static ConditionalParameter<String> reachable(List<ParameterValue<String>> entries) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).condition().equals(ConditionalParameter.Condition.ALWAYS)) {
                return new ConditionalParameter<>(List.copyOf(entries.subList(0, i + 1)));
            }
        }
        throw requireNonNull(entries.get(0).place()).problem(message("pack.noUnconditionalValue"));
    }

    private static List<ParameterValue<String>> read(YamlNode parameter) {
        List<ParameterValue<String>> entries = new ArrayList<>();
        for (YamlNode node : parameter.list()) {
            ParameterValue<String> entry = node.isMap()
                    ? new ParameterValue<>(node.get("value").text(), node.text("source", ""), condition(node), node)
                    : new ParameterValue<>(node.text(), "", ConditionalParameter.Condition.ALWAYS, node);
            if (entries.stream().anyMatch(earlier -> competes(earlier, entry))) {
                throw node.problem(message("pack.valueRepeated"));
            }
            entries.add(entry);
        }
        if (entries.isEmpty()) {
            throw parameter.problem(message("pack.noValue"));
        }
        entries.sort(PRECEDENCE);
        return entries;
    }

    private static boolean competes(ParameterValue<String> first, ParameterValue<String> second) {
        ConditionalParameter.Condition a = first.condition();
        ConditionalParameter.Condition b = second.condition();
        return PRECEDENCE.compare(first, second) == 0
                && a.where().equals(b.where())
                && (a.analytes().isEmpty() || !Collections.disjoint(a.analytes(), b.analytes()));
    }

    private static ConditionalParameter.Condition condition(YamlNode entry) {
        entry.only("value", "source", "from", "until", "analytes", "where");
        Map<String, List<String>> where = new TreeMap<>();
        entry.find("where")
                .ifPresent(cells -> cells.fields().forEach((column, text) -> where.put(column, texts(text))));
        LocalDate from = entry.as("from", IsoDate::parse).orElse(LocalDate.MIN);
        LocalDate until = entry.as("until", IsoDate::parse).orElse(LocalDate.MAX);
        if (until.isBefore(from)) {
            throw entry.problem(message("pack.periodSwapped"));
        }
        return new ConditionalParameter.Condition(
                from, until, entry.find("analytes").map(Parameters::analytes).orElse(List.of()), where);
    }

    /** Returns the parameters that are part of a market's limits, and so hold for whoever exports to it. */
    Map<String, ConditionalParameter<String>> ofItsLimits() {
        return Stream.of(
                        EngineParameters.DEFAULT_LIMIT,
                        EngineParameters.BLANK_LIMIT,
                        EngineParameters.DETECTION_LIMIT,
                        EngineParameters.LIMIT_BASIS,
                        EngineParameters.UNQUANTIFIED)
                .map(EngineParameters.EngineParameter::name)
                .collect(Collectors.toMap(name -> name, name -> requireNonNull(values.get(name))));
    }

    /** Returns every parameter by name. */
    public Map<String, ConditionalParameter<String>> all() {
        return Collections.unmodifiableMap(values);
    }

    /** Returns the values that the pack itself gives, in the order in which they are tried. */
    public Map<String, List<ParameterValue<String>>> own() {
        return Collections.unmodifiableMap(own);
    }

    /** Returns the parameters that shape the facts, typed. */
    public EngineParameters engine() {
        return engine;
    }

    /** Returns a parameter's text for a subject. */
    public String value(String name, Context context) {
        ConditionalParameter<String> parameter = values.get(name);
        if (parameter == null) {
            throw new BadValueException(message("pack.parameterWithoutValue", name));
        }
        return parameter.at(context).value();
    }

    /** Returns one text or several, and refuses the slips of YAML that would keep a condition from holding. */
    private static List<String> texts(YamlNode node) {
        for (YamlNode item : node.list()) {
            if (item.text().matches("(?s)[“”„‘«].*|.*[“”»]")) {
                throw item.problem(message("pack.curlyQuotes"));
            }
        }
        return node.list().isEmpty() && !node.isList()
                ? List.of("")
                : node.list().stream().map(YamlNode::text).toList();
    }

    /** Returns the folded names of analytes. */
    private static List<String> analytes(YamlNode node) {
        List<String> names = node.list().isEmpty() ? List.of() : texts(node);
        if (names.isEmpty()) {
            throw node.problem(message("pack.noAnalytes"));
        }
        for (String name : names) {
            boolean holdsSeveral =
                    !node.isList() && name.replaceAll("\\(.*\\)", "").matches(".*(\\p{L}{2}, ?\\p{L}{2}|, |;).*");
            boolean wasSplit = name.matches("\\d{1,2}|") || countMatches(name, '(') != countMatches(name, ')');
            if (holdsSeveral || wasSplit) {
                Message cure = message("pack.writeAsList");
                throw node.problem(
                        holdsSeveral
                                ? message("pack.readAsOneName", name, cure)
                                : message("pack.pieceOfAName", name, cure));
            }
        }
        return names.stream().map(Names::fold).toList();
    }
}
