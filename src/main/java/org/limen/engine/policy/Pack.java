package org.limen.engine.policy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.MarketStamp;
import org.limen.decision.PolicyStamp;
import org.limen.domain.export.SecondPersonGround;
import org.limen.domain.text.Digest;
import org.limen.domain.text.Names;
import org.limen.engine.policy.drl.RuleInputs;
import org.limen.facts.Context;
import org.limen.facts.EarlierConsignment;
import org.limen.input.files.YamlNode;

/** A pack merged with those that it extends: everything but the compiled rules. */
public final class Pack {

    private final List<PackSource> layers;
    private final List<YamlNode> manifests;
    private final String digest;
    private final boolean isAbstract;
    private final Actions actions;
    private final List<String> labels;
    private final List<String> checks;
    private final RuleSet rules;
    private final Parameters parameters;
    private final LookUpTables lookUpTables;
    private final Map<String, String> settings;
    private final @Nullable Pack border;

    /**
     * Merges a pack's layers.
     *
     * @param allLayers the pack itself first, down to the one that extends no other. For the exporter's answer, those
     *     of the market's own pack follow.
     * @param settings parameters that replace the pack's for one run
     */
    public Pack(List<PackSource> allLayers, Map<String, String> settings) {
        int own = 1
                + (int) allLayers.stream()
                        .limit(allLayers.size() - 1L)
                        .takeWhile(layer -> layer.manifest().find("extends").isPresent())
                        .count();
        this.layers = List.copyOf(allLayers.subList(0, own));
        this.border = own < allLayers.size() ? new Pack(allLayers.subList(own, allLayers.size()), Map.of()) : null;
        this.settings = Map.copyOf(settings);
        this.manifests = layers.stream()
                .map(layer -> layer.manifest()
                        .only(
                                "name",
                                "version",
                                "title",
                                "extends",
                                "abstract",
                                "sources",
                                "caveats",
                                "actions",
                                "onProblem",
                                "labels",
                                "checks",
                                "secondPersonAfter",
                                "disable",
                                "parameters"))
                .toList();
        manifests.forEach(manifest -> List.of("name", "version").forEach(manifest::get));
        this.checks = nearest("checks").stream().map(YamlNode::text).toList();
        this.isAbstract = manifests.get(0).yes("abstract") || !checks.isEmpty();
        this.actions = new Actions(manifests, isAbstract);
        this.labels = inherited("labels");
        this.rules = new RuleSet(layers, manifests);
        this.lookUpTables = new LookUpTables(layers, rules);
        this.parameters =
                new Parameters(manifests, settings, rules, border == null ? Map.of() : border.parameters.ofItsLimits());
        Digest parts = new Digest();
        for (PackSource layer : layers) {
            parts.add("layer");
            layer.law().forEach((name, text) -> parts.add(name).add(text));
        }
        new TreeMap<>(settings)
                .forEach((name, value) -> parts.add("set").add(name).add(value));
        this.digest = "sha256:" + parts.hex();
    }

    /** Returns the pack's name. */
    public String name() {
        return manifests.get(0).get("name").text();
    }

    /** Returns the pack's version. */
    public String version() {
        return manifests.get(0).get("version").text();
    }

    /** Returns the one line that says what the pack decides by. */
    public String title() {
        return manifests.get(0).text("title", "");
    }

    /** Returns a hash of every file that bears on decisions, wherever the folders lie and whatever their line ends. */
    public String digest() {
        return digest;
    }

    /** Returns what identifies it in a report. */
    public PolicyStamp stamp(@Nullable MarketStamp market) {
        return new PolicyStamp(name(), version(), digest, title(), market, border == null ? null : border.stamp(null));
    }

    /** Returns the market's own pack, if this one gives the exporter's answer beside it. */
    public Optional<Pack> border() {
        return Optional.ofNullable(border);
    }

    /** Returns it with its border's pack, if it has one. */
    public List<Pack> withItsBorder() {
        return border == null ? List.of(this) : List.of(this, border);
    }

    /** Returns all the text from which it can be made again. */
    public List<PackSource> allLayers() {
        return withItsBorder().stream().flatMap(pack -> pack.layers.stream()).toList();
    }

    /** Returns the lines of a checklist, in their order; none for a pack that decides results. */
    public List<String> checks() {
        return checks;
    }

    /** Tells whether it is a checklist for export certificates. */
    public boolean isAChecklist() {
        return !checks.isEmpty();
    }

    /** Returns the grounds on which a checklist wants a second person for an undeclared consignment. */
    public List<SecondPersonGround> secondPersonAfter() {
        return nearest("secondPersonAfter").stream()
                .map(ground -> ground.as(name -> Names.constant(SecondPersonGround.class, name)))
                .toList();
    }

    /** Tells whether the pack orders no actions: it only serves others to extend, or is a checklist. */
    public boolean isAbstract() {
        return isAbstract;
    }

    /** Returns the texts that the pack and its parents cite. */
    public List<String> sources() {
        return inherited("sources");
    }

    /** Returns what the pack says is not well established. */
    public List<String> caveats() {
        return inherited("caveats");
    }

    /** Returns the names of the labels that its rules set. */
    public List<String> labels() {
        return labels;
    }

    /** Returns the names of the user's own columns that its rules and parameters read. */
    public SortedSet<String> columns() {
        SortedSet<String> columns = new TreeSet<>();
        columnsRead().forEach(use -> columns.add(use.column()));
        conditions().forEach(condition -> columns.addAll(condition.where().keySet()));
        columns.addAll(lookUpTables.all().stream()
                .flatMap(table -> table.keys().stream())
                .filter(key -> !Context.isResolved(key))
                .toList());
        return columns;
    }

    /** Returns the folders' text, the pack itself first. */
    public List<PackSource> layers() {
        return layers;
    }

    /** Returns the parameters that were replaced for this run. */
    public Map<String, String> settings() {
        return settings;
    }

    /** Returns the actions. */
    public Actions actions() {
        return actions;
    }

    /** Returns the rules in force. */
    public RuleSet rules() {
        return rules;
    }

    /** Returns the look-up tables. */
    public LookUpTables lookUpTables() {
        return lookUpTables;
    }

    /** Returns the parameters. */
    public Parameters parameters() {
        return parameters;
    }

    private List<YamlNode> nearest(String key) {
        return manifests.stream()
                .flatMap(manifest -> manifest.find(key).stream())
                .findFirst()
                .map(YamlNode::list)
                .orElse(List.of());
    }

    private List<String> inherited(String key) {
        return manifests.stream()
                .flatMap(manifest -> manifest.texts(key).stream())
                .distinct()
                .toList();
    }

    /**
     * Tells whether a cell is a number where the rules read one from a column, or else a word that they look for there.
     */
    public boolean expects(String column, String cell) {
        boolean byRule = columnsRead()
                .filter(use -> use.column().equals(column))
                .anyMatch(use -> switch (use.as()) {
                    case NUMBER -> cell.matches("\\d[\\d.,]*( ?\\D+)?");
                    case FLAG -> Names.same(cell, "yes");
                    case TEXT -> use.texts().stream().anyMatch(text -> Names.same(cell, text));
                });
        return byRule
                || conditions()
                        .anyMatch(condition -> condition.where().containsKey(column)
                                && condition.where().get(column).stream().anyMatch(text -> Names.same(cell, text)));
    }

    /** Tells whether any rule reads earlier outcomes. */
    public boolean readsHistory() {
        return rules.code().anyMatch(code -> code.mentions(EarlierConsignment.class.getSimpleName()))
                || (border != null && border.readsHistory());
    }

    /** Tells whether any rule asks how old a report is. */
    public boolean readsAges() {
        return rules.code()
                .anyMatch(code -> code.mentions("dated", "isDated", "ageInDays", "getAgeInDays", "youngerThan"));
    }

    /** Tells whether it may decide otherwise on one day than on another. */
    public boolean mayDifferBetween(LocalDate first, LocalDate second) {
        return conditions().anyMatch(condition -> condition.holdsOn(first) != condition.holdsOn(second))
                || rules.code().anyMatch(code -> code.mentions("LocalDate", "date"))
                || readsAges();
    }

    private Stream<RuleInputs.ColumnRead> columnsRead() {
        return rules.code().flatMap(RuleInputs::columns);
    }

    /** Returns the conditions of all its parameters' values. */
    public Stream<ConditionalParameter.Condition> conditions() {
        return parameters.all().values().stream()
                .flatMap(parameter -> parameter.entries().stream())
                .map(ConditionalParameter.ParameterValue::condition);
    }
}
