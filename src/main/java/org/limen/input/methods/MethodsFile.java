package org.limen.input.methods;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Interval;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.domain.text.Names;
import org.limen.domain.uncertainty.Annex;
import org.limen.domain.uncertainty.Estimate;
import org.limen.domain.uncertainty.Method;
import org.limen.domain.uncertainty.Methods;
import org.limen.domain.uncertainty.Scope;
import org.limen.input.columns.TableKind;
import org.limen.input.files.YamlNode;
import org.limen.input.rows.MappedTable;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** A methods file, estimated. One method's fault does not cost the others their estimates. */
public final class MethodsFile {

    private final List<Method> methods = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final DataTables tables;
    private final List<YamlNode> entries;
    private final Set<YamlNode> started = new HashSet<>();
    private final Set<String> components = new HashSet<>();

    /** Opens the tables of data. */
    @FunctionalInterface
    public interface DataTables {
        /** Opens one, with the headers that its method gives for some fields. */
        MappedTable open(String name, TableKind kind, Map<String, String> columns);
    }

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
    public MethodsFile(YamlNode file, DataTables tables) {
        this.tables = tables;
        this.entries = file.only("methods").get("methods").list();
        if (entries.isEmpty()) {
            throw file.problem(message("methods.none"));
        }
        Set<String> ids = new HashSet<>();
        for (YamlNode entry : entries) {
            attempt(() -> {
                if (!ids.add(Names.fold(entry.get("id").text()) + scope(entry))) {
                    throw entry.get("id").problem(message("methods.idRepeated"));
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
        return new Methods(methods, components);
    }

    private void read(YamlNode entry) {
        if (!started.add(entry)) {
            return;
        }
        EstimationRecipe recipe = ProcedureReader.recipe(entry, this::component);
        Scope scope = scope(entry);
        if (recipe.needed().isEmpty()) {
            add(entry, entry.locate(() -> method(entry, "", scope, recipe, List.of())));
            return;
        }
        Map<String, String> columns = new HashMap<>();
        entry.find("columns")
                .ifPresent(named -> named.fields().forEach((field, header) -> columns.put(field, header.text())));
        MappedTable sheet =
                entry.locate(() -> tables.open(entry.get("data").text(), TableKind.data(recipe.needed()), columns));
        List<Observation> all = sheet.readAll(cells -> Observation.read(cells, recipe.needed())).stream()
                .filter(row -> admits(scope.analytes(), row.analyte()) && admits(scope.commodities(), row.commodity()))
                .toList();
        if (all.isEmpty()) {
            throw entry.get("data").problem(message("methods.noRowsInScope"));
        }
        if (all.stream().allMatch(row -> row.date() == null)) {
            entry.refuse(message("methods.noDates"), "period");
        }
        Collection<List<Observation>> groups = all.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(Names.fold(row.analyte()), Names.fold(row.commodity())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        if (recipe.poolsAnalytes()) {
            add(entry, entry.locate(() -> method(entry, "", scope, recipe, all)));
        }
        groups.stream()
                .filter(rows -> !recipe.poolsAnalytes()
                        || (rows.size() >= Annex.ENOUGH_PROFICIENCY_RESULTS && groups.size() > 1))
                .forEach(rows -> attempt(() -> readGroup(entry, recipe, sheet.file(), rows)));
    }

    /** Estimates from the rows of one analyte and matrix. */
    private void readGroup(YamlNode entry, EstimationRecipe recipe, String file, List<Observation> rows) {
        Observation first = rows.get(0);
        Scope scope = scope(entry);
        String suffix = Stream.of(first.analyte(), first.commodity())
                .filter(name -> !name.isEmpty())
                .map(name -> "/" + name)
                .collect(joining());
        Scope narrowed = new Scope(
                first.analyte().isEmpty() ? scope.analytes() : Set.of(Names.fold(first.analyte())),
                first.commodity().isEmpty() ? scope.commodities() : Set.of(Names.fold(first.commodity())),
                scope.from(),
                scope.below());
        try {
            add(entry, method(entry, suffix, narrowed, recipe, rows));
        } catch (BadValueException e) {
            throw new ProblemException(
                    file,
                    first.line(),
                    message("methods.inMethod", entry.get("id").text(), suffix, Message.of(e)));
        }
    }

    /** Returns the estimate that a component names, which may stand later in the file. */
    private Estimate component(YamlNode reference) {
        String id = reference.text();
        entries.stream()
                .filter(entry -> Names.same(entry.text("id", ""), id.replaceFirst("/.*", ""))
                        || Names.same(entry.text("id", ""), id))
                .forEach(entry -> attempt(() -> read(entry)));
        List<Method> named =
                methods.stream().filter(method -> Names.same(method.id(), id)).toList();
        if (named.size() != 1) {
            throw reference.problem(message(
                    "methods.badReference",
                    Names.choices(id, methods.stream().map(Method::id).toList())));
        }
        components.add(named.get(0).id());
        return named.get(0).estimate();
    }

    private void add(YamlNode entry, Method method) {
        for (Method other : methods) {
            if (entry.locate(() -> other.scope().overlaps(method.scope()))) {
                throw entry.problem(message("methods.rangesOverlap", method.id(), other.id()));
            }
        }
        methods.add(method);
    }

    private static Method method(
            YamlNode entry, String suffix, Scope scope, EstimationRecipe recipe, List<Observation> rows) {
        Set<Unit> units =
                rows.stream().map(Observation::unit).filter(Objects::nonNull).collect(Collectors.toSet());
        require(units.size() < 2 || recipe.poolsAnalytes(), "methods.severalUnits");
        Estimate estimate = recipe.estimate().apply(rows).build();
        Optional<Unit> unit =
                entry.as("unit", Unit::parse).or(() -> units.stream().findFirst());
        Optional<Quantity> at = entry.as("at", Quantity::parse);
        require(at.stream().allMatch(scope::holdsAt), "methods.levelOutsideRange", scope.range());
        Quantity level = at.or(() -> estimate.statistics().get("mean") instanceof BigDecimal mean
                        ? unit.map(known -> new Quantity(mean, known)).filter(scope::holdsAt)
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
