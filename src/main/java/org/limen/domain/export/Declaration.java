package org.limen.domain.export;

import static org.limen.problem.Message.message;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/**
 * Goods that someone has declared, going to a country.
 *
 * @param texts what is said, by the names of the {@link DeclaredField fields}; a country is its code
 */
public record Declaration(@JsonValue Map<String, String> texts) {

    /** Takes a declaration that was checked when it was made. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Declaration {
        texts = Collections.unmodifiableMap(new TreeMap<>(texts));
    }

    /** Makes a declaration of what someone has written, or refuses it with all that is wrong. */
    public static Declaration of(
            Function<DeclaredField, String> written, BiFunction<DeclaredField, Message, Problem> at) {
        Map<String, String> texts = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (DeclaredField field : DeclaredField.values()) {
            try {
                texts.put(field.toString(), field.checked(written.apply(field)));
            } catch (BadValueException e) {
                problems.add(at.apply(field, e.reason()));
            }
        }
        texts.values().removeIf(String::isEmpty);
        Declaration declaration = new Declaration(texts);
        if (problems.isEmpty()
                && declaration.lotQuantity().inTheUnitOf(declaration.quantity()).isEmpty()) {
            problems.add(at.apply(
                    DeclaredField.LOT_QUANTITY,
                    message("export.unitsDiffer", declaration.quantity().unit())));
        }
        if (!problems.isEmpty()) {
            throw new ProblemException(problems);
        }
        return declaration;
    }

    /** Returns what it says in a field, or empty. */
    public String get(DeclaredField field) {
        return texts.getOrDefault(field.toString(), "");
    }

    /** Returns the same for a reader of some language, with a country by its name and its code. */
    public String shown(DeclaredField field, String language) {
        return field.isACountry() ? new Country(get(field)).title(language) : get(field);
    }

    /** Returns the name by which its consignment goes. */
    public String reference() {
        return get(DeclaredField.REFERENCE);
    }

    /** Returns the exporter's name. */
    public String exporter() {
        return get(DeclaredField.EXPORTER);
    }

    /** Returns the food. */
    public String commodity() {
        return get(DeclaredField.COMMODITY);
    }

    /** Returns the lot's name. */
    public String lot() {
        return get(DeclaredField.LOT);
    }

    /** Returns where the goods come from. */
    public Country origin() {
        return new Country(get(DeclaredField.ORIGIN));
    }

    /** Returns where they go. */
    public Country destination() {
        return new Country(get(DeclaredField.DESTINATION));
    }

    /** Returns how much of the lot is in this consignment. */
    public GoodsQuantity quantity() {
        return GoodsQuantity.parse(get(DeclaredField.QUANTITY));
    }

    /** Returns how large the lot is. Unless that is declared, the consignment is all of it. */
    public GoodsQuantity lotQuantity() {
        return get(DeclaredField.LOT_QUANTITY).isEmpty()
                ? quantity()
                : GoodsQuantity.parse(get(DeclaredField.LOT_QUANTITY));
    }

    /** Returns the fields in which another says something else. */
    public List<DeclaredField> differences(Declaration other) {
        return Stream.of(DeclaredField.values())
                .filter(field -> !get(field).equals(other.get(field)))
                .toList();
    }
}
