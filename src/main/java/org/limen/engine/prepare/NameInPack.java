package org.limen.engine.prepare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.drl.DrlToken;
import org.limen.engine.policy.drl.Rule;
import org.limen.engine.policy.drl.RuleInputs;
import org.limen.engine.policy.tables.LookUpTable;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/**
 * A food or a substance that a pack names.
 *
 * @param owner the rule, the parameter or the look-up table that has the name
 * @param place puts a message where the name stands
 */
record NameInPack(String name, NameUse use, Object owner, Function<Message, Problem> place) {

    /** What a name is compared with, and how. */
    enum NameUse {
        ANALYTE,
        COMMODITY,
        /** The key of a look-up table, which serves its kinds and members too. */
        KEY_OF_A_FOOD,
        /** What a rule asks of with {@code isA}, which only a known food can deny. */
        KIND_OF_FOOD
    }

    boolean isAFood() {
        return use != NameUse.ANALYTE;
    }

    static List<NameInPack> all(Pack pack) {
        List<NameInPack> names = new ArrayList<>();
        for (Rule rule : pack.rules().all()) {
            BiConsumer<NameUse, List<DrlToken>> add = (use, tokens) -> tokens.forEach(name ->
                    names.add(new NameInPack(name.value(), use, rule, message -> rule.problem(name.start(), message))));
            add.accept(NameUse.ANALYTE, RuleInputs.names("analyte", rule));
            add.accept(NameUse.ANALYTE, RuleInputs.namesGivenTo("tested", rule.code()));
            add.accept(NameUse.COMMODITY, RuleInputs.names("commodity", rule));
            add.accept(NameUse.KIND_OF_FOOD, RuleInputs.namesGivenTo("isA", rule.code()));
        }
        pack.parameters()
                .all()
                .forEach((parameter, values) -> values.entries().forEach(entry -> {
                    Function<Message, Problem> place = message -> requireNonNull(entry.place())
                            .problem(message)
                            .problems()
                            .get(0);
                    entry.condition()
                            .analytes()
                            .forEach(name -> names.add(new NameInPack(name, NameUse.ANALYTE, parameter, place)));
                    entry.condition()
                            .where()
                            .getOrDefault("commodity", List.of())
                            .forEach(name -> names.add(new NameInPack(name, NameUse.COMMODITY, parameter, place)));
                }));
        for (LookUpTable table : pack.lookUpTables().all()) {
            Function<Message, Problem> place = message -> Problem.at(table.file(), 0, message);
            table.namesOf("analyte").forEach(name -> names.add(new NameInPack(name, NameUse.ANALYTE, table, place)));
            table.namesOf("commodity")
                    .forEach(name -> names.add(new NameInPack(name, NameUse.KEY_OF_A_FOOD, table, place)));
        }
        return names;
    }
}
