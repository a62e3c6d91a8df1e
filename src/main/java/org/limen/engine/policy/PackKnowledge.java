package org.limen.engine.policy;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.limen.domain.vocabulary.Food;
import org.limen.facts.Context;
import org.limen.facts.RunKnowledge;

/**
 * What a pack lets its facts know in one run.
 *
 * @param ownParameters the parameters that something else than the pack sets
 * @param foods tells whether a food lies in what a name means
 */
public record PackKnowledge(
        Pack pack, LocalDate decisionDate, Map<String, String> ownParameters, BiPredicate<Food, String> foods)
        implements RunKnowledge {

    @Override
    public String parameter(String name, Context context) {
        String own = ownParameters.get(name);
        return own != null ? own : pack.parameters().value(name, context);
    }

    @Override
    public Optional<Map<String, String>> lookUp(String table, Context context) {
        return pack.lookUpTables().named(table).rowFor(context);
    }

    @Override
    public boolean liesIn(Food food, String broader) {
        return foods.test(food, broader);
    }
}
