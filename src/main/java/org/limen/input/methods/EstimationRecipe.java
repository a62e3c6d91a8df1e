package org.limen.input.methods;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.limen.domain.uncertainty.EstimateBuilder;
import org.limen.input.columns.Field;

/**
 * How one entry of a methods file becomes an estimate.
 *
 * @param needed the columns that its table of data must have; none if it needs no table
 * @param estimate runs the procedure on the table's rows, or on a part of them
 */
record EstimationRecipe(List<Field> needed, Function<List<Observation>, EstimateBuilder> estimate) {

    /** Proficiency rounds are pooled over analytes and matrices, as SANTE does. */
    boolean poolsAnalytes() {
        return needed.contains(Field.ASSIGNED);
    }

    /** Returns a recipe that has all it needs in the methods file. */
    static EstimationRecipe of(Supplier<EstimateBuilder> estimate) {
        return new EstimationRecipe(List.of(), none -> estimate.get());
    }
}
