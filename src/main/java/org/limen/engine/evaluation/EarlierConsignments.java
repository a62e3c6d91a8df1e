package org.limen.engine.evaluation;

import static org.limen.problem.Message.message;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limen.domain.results.History;
import org.limen.domain.results.PastConsignment;
import org.limen.domain.text.Memo;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.Spelling;
import org.limen.domain.vocabulary.Vocabulary;
import org.limen.facts.EarlierConsignment;
import org.limen.facts.Sample;
import org.limen.problem.BadValueException;

/** Finds what came before a sample: the earlier outcomes of its exporter, for the same food by whatever name. */
final class EarlierConsignments {
    private final History history;
    private final Memo<String, Set<String>> foods;

    EarlierConsignments(History history, Vocabulary vocabulary) {
        this.history = history;
        this.foods = new Memo<>(name ->
                vocabulary.resolve(Food.of(name, null)).stream().map(Food::id).collect(Collectors.toSet()));
    }

    /** Returns the facts for a sample, the oldest first. */
    List<EarlierConsignment> before(Sample sample) {
        List<PastConsignment> all = history.ofTheExporter(sample.context().columns());
        Food food = sample.context().commodity();
        if (all.isEmpty()) {
            return List.of();
        }
        if (food == null) {
            throw new BadValueException(message("evaluation.noCommodity"));
        }
        List<PastConsignment> like = all.stream()
                .filter(earlier -> Spelling.ofFood(earlier.commodity()).equals(Spelling.ofFood(food.name()))
                        || (!earlier.commodity().isEmpty()
                                && foods.get(earlier.commodity()).contains(food.id())))
                .toList();
        return IntStream.range(0, like.size())
                .mapToObj(i -> new EarlierConsignment(sample, i + 1, like.get(i)))
                .toList();
    }
}
