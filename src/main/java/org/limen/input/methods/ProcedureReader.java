package org.limen.input.methods;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.text.Names;
import org.limen.domain.uncertainty.Annex;
import org.limen.domain.uncertainty.ControlChart;
import org.limen.domain.uncertainty.Estimate;
import org.limen.domain.uncertainty.EstimateBuilder;
import org.limen.domain.uncertainty.Levels;
import org.limen.domain.uncertainty.Precision;
import org.limen.domain.uncertainty.SamplingDuplicates;
import org.limen.domain.uncertainty.Series;
import org.limen.domain.uncertainty.Size;
import org.limen.domain.uncertainty.Uncertainty;
import org.limen.domain.uncertainty.Validation;
import org.limen.input.columns.Field;
import org.limen.input.files.YamlNode;

/** The keys of each procedure in a methods file. */
final class ProcedureReader {

    private static final List<String> COMMON_KEYS = List.of(
            "id", "procedure", "analyte", "analytes", "commodity", "commodities", "from", "below", "at", "figures");
    private static final List<String> DATA_KEYS = List.of("data", "unit", "period", "columns");

    private enum Procedure {
        FIXED,
        HORWITZ,
        THOMPSON,
        PROFICIENCY,
        RECOVERY,
        COMPONENTS,
        INTERMEDIATE_PRECISION,
        DUPLICATES,
        COLLABORATIVE,
        BIAS,
        AD_HOC,
        LEVELS,
        SMALL_SERIES,
        CONTROL_CHART,
        SAMPLING_DUPLICATES
    }

    private enum Variant {
        STANDARD,
        DRAFT
    }

    private final YamlNode method;
    private final boolean hasData;
    private final Function<YamlNode, Estimate> others;

    private ProcedureReader(YamlNode method, Function<YamlNode, Estimate> others) {
        this.others = others;
        this.method = method;
        this.hasData = method.find("data").isPresent();
    }

    /** Reads one entry, which may name other estimates as its components. */
    static EstimationRecipe recipe(YamlNode method, Function<YamlNode, Estimate> others) {
        EstimationRecipe recipe = new ProcedureReader(method, others).recipe();
        if (recipe.needed().isEmpty()) {
            method.refuse(message("methods.noData"), "period", "columns");
        }
        return recipe;
    }

    private EstimationRecipe recipe() {
        return switch (method.get("procedure").as(text -> Names.constant(Procedure.class, text))) {
            case FIXED -> fixed();
            case HORWITZ -> horwitz(Size.Horwitz.PLAIN);
            case THOMPSON -> horwitz(Size.Horwitz.THOMPSON);
            case PROFICIENCY -> proficiency();
            case RECOVERY -> recovery();
            case COMPONENTS -> components();
            case INTERMEDIATE_PRECISION -> intermediatePrecision();
            case DUPLICATES -> duplicates();
            case COLLABORATIVE -> collaborative();
            case BIAS -> bias();
            case AD_HOC -> adHoc();
            case LEVELS -> levels();
            case SMALL_SERIES -> smallSeries();
            case CONTROL_CHART -> controlChart();
            case SAMPLING_DUPLICATES -> samplingDuplicates();
        };
    }

    private EstimationRecipe fixed() {
        keys("expanded", "coverageFactor");
        Amount expanded = method.get("expanded").as(Amount::parseNotNegative);
        return EstimationRecipe.of(() -> Annex.fixed(
                expanded, method.as("coverageFactor", FigureParser::positive).orElse(Uncertainty.USUAL_COVERAGE)));
    }

    private EstimationRecipe horwitz(Size.Horwitz equation) {
        keys();
        return EstimationRecipe.of(() -> Annex.horwitz(equation));
    }

    private EstimationRecipe proficiency() {
        method.only(allowed(
                List.of("precision", "biases", "references", "reproducibility", "participants", "totals"), true));
        method.refuse(message("methods.biasIsAShare"), "unit");
        if (hasData) {
            return proficiencyRounds();
        }
        double precision = relative("precision");
        if (method.find("totals").isPresent()) {
            keys("precision", "totals");
            YamlNode totals = method.get("totals").only("results", "squaredBiases", "qnOverRootParticipants");
            return EstimationRecipe.of(() -> Annex.sante(
                    precision,
                    totals.get("results").as(text -> Decimals.whole(text, 1)),
                    totals.get("squaredBiases").as(FigureParser::positive).doubleValue(),
                    totals.get("qnOverRootParticipants")
                            .as(FigureParser::positive)
                            .doubleValue()));
        }
        Series biases = list("biases", text -> Percent.parse(text).fraction());
        if (method.find("references").isPresent()) {
            keys("precision", "biases", "references");
            return EstimationRecipe.of(
                    () -> Annex.certified(precision, biases, list("references", FigureParser::certificate)));
        }
        keys("precision", "biases", "reproducibility", "participants");
        return EstimationRecipe.of(() -> Annex.consensus(
                precision,
                biases,
                relative("reproducibility"),
                method.get("participants").as(FigureParser::atLeastOne)));
    }

    /** Without a stated precision, it is that of the recoveries in the table. */
    private EstimationRecipe proficiencyRounds() {
        dataKeys("precision");
        OptionalDouble stated = optional("precision");
        List<Field> needed = new ArrayList<>(List.of(Field.RESULT, Field.ASSIGNED, Field.QN, Field.PARTICIPANTS));
        if (stated.isEmpty()) {
            needed.add(Field.RECOVERY);
        }
        return new EstimationRecipe(
                needed,
                rows -> Annex.sante(
                        stated.orElseGet(() -> series(rows, Field.RECOVERY).relativeDeviation()),
                        rows.stream().map(Observation::round).toList()));
    }

    private EstimationRecipe recovery() {
        dataKeys("reference", "corrected", "relativeToMean", hasData ? "data" : "recoveries");
        method.refuse(message("methods.recoveriesHaveNoUnit"), "unit");
        double reference = method.get("reference").as(FigureParser::certificate).doubleValue();
        Function<Series, EstimateBuilder> estimate = recoveries ->
                Annex.recovery(recoveries, reference, method.yes("corrected"), method.yes("relativeToMean"));
        if (!hasData) {
            return EstimationRecipe.of(() -> estimate.apply(list("recoveries", FigureParser::relative)));
        }
        return new EstimationRecipe(List.of(Field.RECOVERY), rows -> {
            EstimateBuilder builder = estimate.apply(series(rows, Field.RECOVERY));
            List<Series> levels = split(rows, Observation::level, Field.RECOVERY);
            List<Series> varying = levels.stream().filter(Series::varies).toList();
            if (varying.size() > 1) {
                Levels.test(varying, builder);
            }
            return levels.size() > 1 ? Levels.compareMeans(levels, builder) : builder;
        });
    }

    private EstimationRecipe components() {
        keys("components", "correlations");
        return EstimationRecipe.of(() -> BudgetReader.read(method, others));
    }

    private EstimationRecipe intermediatePrecision() {
        dataKeys("variant");
        return new EstimationRecipe(List.of(Field.DAY, Field.RESULT), rows -> {
            return Precision.intermediate(split(atOneLevel(rows), Observation::day, Field.RESULT), isDraft());
        });
    }

    private EstimationRecipe duplicates() {
        dataKeys();
        return new EstimationRecipe(List.of(Field.FIRST, Field.SECOND), rows -> Precision.duplicates(pairs(rows)));
    }

    private EstimationRecipe collaborative() {
        dataKeys("reproducibility", "proficiency", "repeatability", "ownRepeatability", "variant");
        if (method.find("repeatability").isEmpty()) {
            method.refuse(message("methods.noTrialRepeatability"), "ownRepeatability");
        }
        if (!hasData) {
            method.refuse(message("methods.noPairs"), "proficiency", "variant", "unit");
        }
        if (!hasData && method.find("ownRepeatability").isEmpty()) {
            method.refuse(message("methods.noOwnRepeatability"), "repeatability");
        }
        double reproducibility = relative("reproducibility");
        Validation.CollaborativeTrial trial = new Validation.CollaborativeTrial(
                reproducibility,
                optional("proficiency").orElse(reproducibility),
                optional("repeatability"),
                optional("ownRepeatability"));
        return new EstimationRecipe(
                hasData ? List.of(Field.FIRST, Field.SECOND) : List.of(),
                rows -> Validation.collaborative(trial, pairs(rows), isDraft()));
    }

    private EstimationRecipe bias() {
        dataKeys("precision", "referenceValue", "reference", hasData ? "data" : "results");
        BigDecimal value = method.get("referenceValue").as(FigureParser::positive);
        double uncertainty = method.get("reference")
                .as(FigureParser::certificate)
                .multiply(value)
                .doubleValue();
        return fromResults(results -> Validation.bias(relative("precision"), results, value, uncertainty));
    }

    private EstimationRecipe adHoc() {
        dataKeys("base", "baseDegreesOfFreedom", hasData ? "data" : "results");
        double degrees =
                method.as("baseDegreesOfFreedom", FigureParser::degrees).orElse(Double.POSITIVE_INFINITY);
        return fromResults(results -> Validation.adHoc(results, relative("base"), degrees));
    }

    private EstimationRecipe levels() {
        dataKeys();
        method.refuse(message("methods.sameAtEveryLevel"), "unit");
        return new EstimationRecipe(
                List.of(Field.LEVEL, Field.RESULT),
                rows -> Levels.pooled(split(rows, Observation::level, Field.RESULT)));
    }

    private EstimationRecipe smallSeries() {
        if (method.find("mean").isEmpty()) {
            dataKeys(hasData ? "data" : "results");
            return fromResults(Precision::smallSeries);
        }
        keys("mean", "standardDeviation", "count", "unit");
        return EstimationRecipe.of(() -> Precision.smallSeries(
                method.get("mean").as(FigureParser::positive).doubleValue(),
                method.get("standardDeviation").as(FigureParser::positive).doubleValue(),
                method.get("count").as(text -> Decimals.whole(text, 2))));
    }

    private EstimationRecipe controlChart() {
        dataKeys(hasData ? "data" : "results");
        if (!hasData) {
            List<YamlNode> values = method.get("results").list();
            return EstimationRecipe.of(() -> ControlChart.estimate(IntStream.range(0, values.size())
                    .mapToObj(i -> new ControlChart.ControlValue(
                            String.valueOf(i + 1), values.get(i).as(FigureParser::positive)))
                    .toList()));
        }
        return new EstimationRecipe(
                List.of(Field.RESULT),
                rows -> ControlChart.estimate(atOneLevel(rows).stream()
                        .sorted(Comparator.comparing(
                                Observation::date, Comparator.nullsLast(Comparator.naturalOrder())))
                        .map(row -> new ControlChart.ControlValue(row.label(), row.get(Field.RESULT)))
                        .toList()));
    }

    private EstimationRecipe samplingDuplicates() {
        dataKeys("robust", "logarithms");
        return new EstimationRecipe(
                List.of(Field.S1A1, Field.S1A2, Field.S2A1, Field.S2A2),
                rows -> SamplingDuplicates.estimate(
                        rows.stream()
                                .map(row -> new SamplingDuplicates.SampledTarget(
                                        row.pair(Field.S1A1, Field.S1A2), row.pair(Field.S2A1, Field.S2A2)))
                                .toList(),
                        method.yes("robust"),
                        method.yes("logarithms")));
    }

    private static List<Observation> atOneLevel(List<Observation> rows) {
        require(rows.stream().map(Observation::level).distinct().count() == 1, "methods.severalLevels");
        return rows;
    }

    private EstimationRecipe fromResults(Function<Series, EstimateBuilder> estimate) {
        return hasData
                ? new EstimationRecipe(
                        List.of(Field.RESULT), rows -> estimate.apply(series(atOneLevel(rows), Field.RESULT)))
                : EstimationRecipe.of(() -> estimate.apply(list("results", FigureParser::positive)));
    }

    private boolean isDraft() {
        return method.as("variant", text -> Names.constant(Variant.class, text)).orElse(Variant.STANDARD)
                == Variant.DRAFT;
    }

    private void keys(String... own) {
        method.only(allowed(List.of(own), false));
    }

    private void dataKeys(String... own) {
        method.only(allowed(List.of(own), true));
    }

    private static List<String> allowed(List<String> own, boolean data) {
        return Stream.of(own, data ? DATA_KEYS : List.<String>of(), COMMON_KEYS)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private double relative(String key) {
        return method.get(key).as(FigureParser::relative).doubleValue();
    }

    private OptionalDouble optional(String key) {
        return method.find(key).isPresent() ? OptionalDouble.of(relative(key)) : OptionalDouble.empty();
    }

    private Series list(String key, Function<String, BigDecimal> parser) {
        YamlNode list = method.get(key);
        return list.locate(() ->
                new Series(list.list().stream().map(item -> item.as(parser)).toList()));
    }

    private static Series series(List<Observation> rows, Field field) {
        return new Series(rows.stream().map(row -> row.get(field)).toList());
    }

    private static List<Series> split(List<Observation> rows, Function<Observation, String> key, Field field) {
        return rows.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList())).values().stream()
                .map(group -> series(group, field))
                .toList();
    }

    private static List<Precision.Pair> pairs(List<Observation> rows) {
        return rows.stream().map(row -> row.pair(Field.FIRST, Field.SECOND)).toList();
    }
}
