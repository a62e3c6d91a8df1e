package org.limen.engine.policy.drl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;

/** What some rules read by name: parameters, columns, analytes, commodities and quantities. */
public final class RuleInputs {

    private RuleInputs() {}

    /** How a rule reads a column. */
    public enum ColumnReading {
        TEXT,
        FLAG,
        NUMBER
    }

    /**
     * One reading of a column.
     *
     * @param texts what it is compared with
     */
    public record ColumnRead(String column, ColumnReading as, List<String> texts) {}

    /** Returns the string that names each parameter which some code reads. */
    public static Stream<DrlToken> parameters(DrlCode code) {
        return code.calls("parameter", "numberParameter", "hasParameter").flatMap(call -> call.string(0).stream());
    }

    /** Returns the texts that some code compares a parameter with. */
    public static Stream<String> valuesOf(String parameter, DrlCode code) {
        return code.calls("parameter")
                .filter(call -> call.string(0)
                        .filter(name -> name.value().equals(parameter))
                        .isPresent())
                .flatMap(call -> call.after().comparedStrings().stream())
                .map(DrlToken::value);
    }

    /** Returns each reading of a column in some code. */
    public static Stream<ColumnRead> columns(DrlCode code) {
        Stream<ColumnRead> named = code.calls(
                        "column", "has", "yes", "numberColumn", "hasNumber", "leadingNumber", "hasLeadingNumber")
                .flatMap(call -> call.string(0).stream()
                        .map(column -> new ColumnRead(
                                column.value(),
                                switch (call.name().text()) {
                                    case "column", "has" -> ColumnReading.TEXT;
                                    case "yes" -> ColumnReading.FLAG;
                                    default -> ColumnReading.NUMBER;
                                },
                                call.after().comparedStrings().stream()
                                        .map(DrlToken::value)
                                        .toList())));
        return Stream.concat(named, countries(code));
    }

    /** Returns each reading of a column as a country. */
    public static Stream<ColumnRead> countries(DrlCode code) {
        Stream<ColumnRead> ofAnyColumn = code.calls("country")
                .flatMap(call -> call.string(0).stream().map(column -> asText(column.value(), call.after())));
        return Stream.concat(ofAnyColumn, code.following("origin", "getOrigin").map(rest -> asText("origin", rest)));
    }

    /** Returns the strings that some code gives to {@code tested} or {@code isA}. */
    public static List<DrlToken> namesGivenTo(String method, DrlCode code) {
        return code.calls(method).flatMap(call -> call.string(0).stream()).toList();
    }

    private static ColumnRead asText(String column, DrlCode after) {
        return new ColumnRead(
                column,
                ColumnReading.TEXT,
                after.comparedStrings().stream().map(DrlToken::value).toList());
    }

    /** Returns the strings that a rule's conditions set against a field as whole names: after ==, != or in. */
    public static List<DrlToken> names(String field, Rule rule) {
        DrlCode code = rule.conditions();
        Set<String> words = new HashSet<>(Set.of(field));
        List<DrlToken> names = new ArrayList<>();
        for (int i = 0; i < code.size(); i++) {
            if (code.at(i).is(field) && code.at(i - 1).is(":")) {
                words.add(code.at(i - 2).text());
            } else if (code.at(i).is(field)
                    && code.at(i - 1).is("==", "!=")
                    && code.at(i - 2).isString()) {
                names.add(code.at(i - 2));
            }
        }
        code.following(words.toArray(String[]::new)).forEach(rest -> {
            names.addAll(rest.comparedStrings());
            for (int i = 2;
                    rest.at(i - 1).isString()
                            && rest.at(i).is("||", "&&")
                            && rest.at(i + 1).is("==", "!=");
                    i += 3) {
                names.add(rest.at(i + 2));
            }
        });
        return names.stream()
                .filter(name -> name.isString() && !name.value().isEmpty())
                .toList();
    }

    /**
     * Returns the quantities that some code states, as in {@code amount("0.5 mg/kg")}. One that cannot be read is left
     * out.
     */
    public static Stream<Quantity> quantities(DrlCode code) {
        return code.calls("amount")
                .flatMap(call -> call.string(0).stream())
                .flatMap(text -> Quantity.find(text.value()).stream());
    }

    /** Returns the units that some code works in. */
    public static Stream<Unit> units(DrlCode code) {
        return Stream.concat(
                quantities(code).map(Quantity::unit),
                Stream.concat(
                                code.calls("valueIn", "contributionIn").flatMap(call -> call.string(0).stream()),
                                code.following("resultUnit").flatMap(rest -> rest.comparedStrings().stream()))
                        .flatMap(text -> Quantity.find("1 " + text.value()).stream())
                        .map(Quantity::unit));
    }
}
