package org.limen.domain.uncertainty;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.Substance;
import org.limen.problem.BadValueException;

/** A laboratory's methods, and the choice among them for a result. */
public final class Methods {

    /** No methods at all. */
    public static final Methods NONE = new Methods(List.of(), Set.of());

    private final Set<String> families = new LinkedHashSet<>();
    private final Map<String, List<Method>> byAnalyte = new HashMap<>();
    private final List<Method> forAnyAnalyte = new ArrayList<>();
    private final Set<String> components;

    /**
     * Indexes the methods.
     *
     * @param components the ids of those that are components of others, and so apply only to a row that names them
     */
    public Methods(List<Method> methods, Set<String> components) {
        this.components = components;
        for (Method method : methods) {
            families.add(Names.fold(method.family()));
            if (method.scope().analytes().isEmpty()) {
                forAnyAnalyte.add(method);
            }
            for (String analyte : method.scope().analytes()) {
                byAnalyte.computeIfAbsent(analyte, key -> new ArrayList<>()).add(method);
            }
        }
    }

    /** Tells whether a method has an id. */
    public boolean has(String id) {
        return families.contains(Names.fold(id));
    }

    /** Tells whether there are no methods. */
    public boolean isEmpty() {
        return families.isEmpty();
    }

    /**
     * Returns the most specific method that covers a result, among those with the id that the row names, if it names
     * one. Several methods without any scope apply only by id.
     */
    public @Nullable Method select(String id, Substance analyte, @Nullable Food commodity, Quantity level) {
        String family = Names.fold(id);
        if (!family.isEmpty() && !families.contains(family)) {
            throw new BadValueException(message("uncertainty.unknownMethod", id, Names.choices(id, families)));
        }
        List<Method> best = best(family, analyte, commodity, level);
        if (best.size() > 1 && best.get(0).scope().specificity() > 0) {
            throw new BadValueException(message(
                    "uncertainty.methodsApplyEqually",
                    best.stream().map(Method::id).collect(joining(" and "))));
        }
        require(best.stream().noneMatch(Methods::isOfSampling), "uncertainty.samplingMethod", id);
        return best.size() == 1 ? best.get(0) : null;
    }

    /** Returns the methods whose own scope claims a result, whatever the row names. */
    public List<Method> claiming(Substance analyte, @Nullable Food commodity, Quantity level) {
        return best("", analyte, commodity, level).stream()
                .filter(method -> method.scope().specificity() > 0)
                .toList();
    }

    private List<Method> best(String family, Substance analyte, @Nullable Food commodity, Quantity level) {
        List<String> matrix = commodity == null ? List.of() : commodity.names();
        List<Method> covering = Stream.concat(
                        analyte.names().stream()
                                .flatMap(name -> byAnalyte.getOrDefault(name, List.of()).stream())
                                .distinct(),
                        forAnyAnalyte.stream())
                .filter(method -> family.isEmpty()
                        ? !components.contains(method.id()) && !isOfSampling(method)
                        : family.equals(Names.fold(method.family())))
                .filter(method -> method.scope().covers(matrix, level))
                .toList();
        int highest = covering.stream()
                .mapToInt(method -> method.scope().specificity())
                .max()
                .orElse(0);
        return covering.stream()
                .filter(method -> method.scope().specificity() == highest)
                .toList();
    }

    private static boolean isOfSampling(Method method) {
        return method.estimate().purpose() instanceof Estimate.Purpose.SamplingAndAnalysis;
    }
}
