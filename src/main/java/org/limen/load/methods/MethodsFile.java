package org.limen.load.methods;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.io.files.YamlNode;
import org.limen.load.table.Field;
import org.limen.load.table.MappedTable;
import org.limen.load.table.TableKind;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.quantity.Decimals;
import org.limen.quantity.Interval;
import org.limen.quantity.Quantity;
import org.limen.quantity.Unit;
import org.limen.text.Names;
import org.limen.uncertainty.Estimate;
import org.limen.uncertainty.Method;
import org.limen.uncertainty.Methods;
import org.limen.uncertainty.Scope;

/** A methods file, estimated. One method's fault does not cost the others their estimates. */
public final class MethodsFile {

    private final List<Method> methods = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final BiFunction<String, TableKind, MappedTable> tables;

    private enum TrendInterval {
        MONTH,
        QUARTER,
        YEAR;

        String of(LocalDate date) {
            return switch (this) {
                case MONTH -> YearMonth.from(date).toString();
                case QUARTER -> date.getYear() + "-Q" + date.get(IsoFields.QUARTER_OF_YEAR);
                case YEAR -> String.valueOf(date.getYear());
            };
        }
    }

    /** Reads a file whose tables of data are opened by name. */
    public MethodsFile(YamlNode file, BiFunction<String, TableKind, MappedTable> tables) {
        this.tables = tables;
        List<YamlNode> entries = file.only("methods").get("methods").list();
        if (entries.isEmpty()) {
            throw file.problem("there are no methods; list at least one");
        }
        Set<String> ids = new HashSet<>();
        for (YamlNode entry : entries) {
            attempt(() -> {
                if (!ids.add(Names.fold(entry.get("id").text()) + scope(entry))) {
                    throw entry.get("id").problem("another method has this id and the same scope; rename one");
                }
                read(entry);
            });
        }
    }

    /** Returns the methods that could be estimated, one for each analyte and matrix where a table has several. */
    public List<Method> methods() {
        return Collections.unmodifiableList(methods);
    }

    /** Returns why the others could not. */
    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    /** Returns the methods for deciding, which needs all of them to be sound. */
    public Methods all() {
        if (!problems.isEmpty()) {
            throw new ProblemException(problems);
        }
        return new Methods(methods);
    }

    private void read(YamlNode entry) {
        EstimationRecipe recipe = ProcedureReader.recipe(entry);
        Scope scope = scope(entry);
        if (recipe.needed().isEmpty()) {
            add(entry, entry.locate(() -> method(entry, "", scope, recipe, List.of())));
            return;
        }
        MappedTable sheet = tables.apply(entry.get("data").text(), TableKind.data(recipe.needed()));
        Map<List<String>, List<Observation>> groups =
                sheet.readAll(cells -> Observation.read(cells, recipe.needed())).stream()
                        .filter(row ->
                                admits(scope.analytes(), row.analyte()) && admits(scope.commodities(), row.commodity()))
                        .collect(Collectors.groupingBy(
                                row -> List.of(Names.fold(row.analyte()), Names.fold(row.commodity())),
                                LinkedHashMap::new,
                                Collectors.toList()));
        if (groups.isEmpty()) {
            throw entry.get("data")
                    .problem("no row is for this method's analytes and commodities; check their spelling");
        }
        groups.forEach((key, rows) -> attempt(() -> {
            Observation first = rows.get(0);
            String suffix = Stream.of(first.analyte(), first.commodity())
                    .filter(name -> !name.isEmpty())
                    .map(name -> "/" + name)
                    .collect(joining());
            Scope narrowed = new Scope(
                    key.get(0).isEmpty() ? scope.analytes() : Set.of(key.get(0)),
                    key.get(1).isEmpty() ? scope.commodities() : Set.of(key.get(1)),
                    scope.from(),
                    scope.below());
            try {
                add(entry, method(entry, suffix, narrowed, recipe, rows));
            } catch (BadValueException e) {
                throw new ProblemException(
                        sheet.file(),
                        first.line(),
                        "method " + entry.get("id").text() + suffix + ": " + e.getMessage());
            }
        }));
    }

    private void add(YamlNode entry, Method method) {
        for (Method other : methods) {
            if (entry.locate(() -> other.scope().overlaps(method.scope()))) {
                throw entry.problem("the range of method " + method.id() + " overlaps that of " + other.id()
                        + "; let one end where the other starts");
            }
        }
        methods.add(method);
    }

    private static Method method(
            YamlNode entry, String suffix, Scope scope, EstimationRecipe recipe, List<Observation> rows) {
        Set<Unit> units =
                rows.stream().map(Observation::unit).filter(Objects::nonNull).collect(Collectors.toSet());
        BadValueException.require(
                units.size() < 2 || recipe.needed().contains(Field.ASSIGNED),
                "the rows are in several units; state them in one");
        Estimate estimate = recipe.estimate().apply(rows).build();
        Optional<Unit> unit =
                entry.as("unit", Unit::parse).or(() -> units.stream().findFirst());
        Quantity level = entry.as("at", Quantity::parse)
                .or(() -> estimate.statistics().get("mean") instanceof BigDecimal mean
                        ? unit.map(known -> new Quantity(mean, known))
                        : Optional.empty())
                .orElse(null);
        String id = entry.get("id").text();
        return new Method(
                id,
                id + suffix,
                entry.get("procedure").text(),
                scope,
                estimate,
                level,
                entry.as("figures", text -> Math.min(9, Decimals.whole(text, 1)))
                        .orElse(Interval.FIGURES),
                trend(entry, recipe, rows));
    }

    private static List<Method.Period> trend(YamlNode entry, EstimationRecipe recipe, List<Observation> rows) {
        TrendInterval period = entry.as("period", text -> Names.constant(TrendInterval.class, text))
                .orElse(TrendInterval.QUARTER);
        return rows.stream()
                .filter(row -> row.date() != null)
                .collect(Collectors.groupingBy(
                        row -> period.of(requireNonNull(row.date())), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(part ->
                        new Method.Period(part.getKey(), part.getValue().size(), ifEnough(recipe, part.getValue())))
                .toList();
    }

    private static @Nullable Estimate ifEnough(EstimationRecipe recipe, List<Observation> rows) {
        try {
            return recipe.estimate().apply(rows).build();
        } catch (BadValueException tooLittle) {
            return null;
        }
    }

    private static Scope scope(YamlNode entry) {
        return entry.locate(() -> new Scope(
                names(entry, "analyte", "analytes"),
                names(entry, "commodity", "commodities"),
                entry.as("from", Quantity::parse).orElse(null),
                entry.as("below", Quantity::parse).orElse(null)));
    }

    private static Set<String> names(YamlNode entry, String singular, String plural) {
        return Stream.of(singular, plural)
                .flatMap(key -> entry.texts(key).stream())
                .map(Names::fold)
                .collect(Collectors.toSet());
    }

    private static boolean admits(Set<String> names, String name) {
        return names.isEmpty() || name.isEmpty() || names.contains(Names.fold(name));
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (ProblemException e) {
            problems.addAll(e.problems());
        }
    }
}
