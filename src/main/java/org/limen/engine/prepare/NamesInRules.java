package org.limen.engine.prepare;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.limen.domain.results.LabResult;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.Named;
import org.limen.domain.vocabulary.Resemblance;
import org.limen.domain.vocabulary.Substance;
import org.limen.domain.vocabulary.Vocabulary;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.drl.Rule;
import org.limen.engine.policy.drl.RuleInputs;
import org.limen.facts.NameTests;
import org.limen.problem.Problem;

/** Notes the names in a pack that no row has, and that some row nearly has. Thread-safe. */
final class NamesInRules {
    private static final int MOST_NAMES = 10_000;
    private static final int MOST_SLIPS = 20;

    private final List<NameInPack> sought;
    private final Map<String, Substance> substances = new ConcurrentHashMap<>();
    private final Map<String, Food> foods = new ConcurrentHashMap<>();

    private final Vocabulary vocabulary;
    private final List<CellInRule> soughtCells = new ArrayList<>();
    private final Set<Problem> slipsInCells = new ConcurrentSkipListSet<>(Comparator.comparing(Problem::toString));

    /** A text that a rule compares a column with. */
    private record CellInRule(String column, String text, Rule rule) {}

    NamesInRules(Pack pack, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.sought = NameInPack.all(pack);
        for (Rule rule : pack.rules().own()) {
            RuleInputs.columns(rule.code())
                    .forEach(read -> read.texts()
                            .forEach(text -> soughtCells.add(new CellInRule(Names.key(read.column()), text, rule))));
        }
    }

    void note(LabResult row) {
        if (!soughtCells.isEmpty() && slipsInCells.size() < MOST_SLIPS) {
            row.identity().cells().forEach(this::noteCell);
        }
        if (!sought.isEmpty() && substances.size() + foods.size() < MOST_NAMES) {
            substances.putIfAbsent(row.analyte().name(), row.analyte());
            if (row.commodity() != null) {
                foods.putIfAbsent(row.commodity().name(), row.commodity());
            }
        }
    }

    /** Returns a note for each name of the data that is like one of the pack's, and is none of them. */
    List<Problem> nearMisses() {
        List<Problem> notes = new ArrayList<>(slipsInCells);
        sought.stream()
                .filter(name -> name.use() == NameInPack.NameUse.COMMODITY)
                .forEach(name -> memberOf(name).ifPresent(notes::add));
        for (NameInPack name : sought) {
            oddSpelling(name).ifPresent(notes::add);
            new TreeMap<String, Named>(name.isAFood() ? foods : substances)
                    .values().stream()
                            .filter(named -> sought.stream().noneMatch(any -> named.isCalled(Names.fold(any.name()))))
                            .filter(named ->
                                    Resemblance.isRespelling(name.name(), named.name()) || isASlip(name.name(), named))
                            .findFirst()
                            .ifPresent(named -> notes.add(name.place()
                                    .apply(message("prepare.nameMissesResults", name.name(), named.name()))));
        }
        return notes;
    }

    /**
     * A spelling that the vocabulary happens to know may still be a slip, and the rule now holds for that substance.
     */
    private Optional<Problem> oddSpelling(NameInPack name) {
        String usual = vocabulary.analytes().mainName(name.name());
        return Optional.of(usual)
                .filter(main -> !name.isAFood()
                        && !Names.key(main).equals(Names.key(name.name()))
                        && Resemblance.isRespelling(main, name.name())
                        && substances.containsKey(main))
                .map(main -> name.place().apply(message("prepare.nameTakenFor", name.name(), main)));
    }

    private void noteCell(String header, String cell) {
        List<CellInRule> ofColumn = soughtCells.stream()
                .filter(one -> one.column.equals(Names.key(header)))
                .toList();
        if (ofColumn.stream().noneMatch(one -> NameTests.is(cell, one.text))) {
            ofColumn.stream()
                    .filter(one -> one.text.chars().noneMatch(Character::isDigit)
                            && Resemblance.isOneKeystrokeFrom(one.text, cell))
                    .forEach(one -> slipsInCells.add(
                            one.rule.problem(0, message("prepare.nameMissesColumn", one.text, cell, header))));
        }
    }

    /** Groups differ between jurisdictions, so a rule's name for one does not reach its members. */
    private Optional<Problem> memberOf(NameInPack group) {
        return new TreeMap<>(foods)
                .values().stream()
                        .filter(food -> sought.stream().noneMatch(any -> food.isCalled(Names.fold(any.name())))
                                && vocabulary.commodities().covers(group.name(), food.name()))
                        .findFirst()
                        .map(food ->
                                group.place().apply(message("prepare.groupMissesMember", group.name(), food.name())));
    }

    /** Pears are no slip for peas, since the vocabulary knows them; nor is one aflatoxin for another. */
    private static boolean isASlip(String name, Named named) {
        return named.identity().synonyms().isEmpty()
                && name.chars().noneMatch(Character::isDigit)
                && Resemblance.isOneKeystrokeFrom(name, named.name());
    }
}
