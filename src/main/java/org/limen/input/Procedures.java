package org.limen.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.io.files.YamlNode;
import org.limen.problem.BadValueException;
import org.limen.quantity.Amount;
import org.limen.quantity.Decimals;
import org.limen.quantity.Percent;
import org.limen.text.Names;
import org.limen.uncertainty.Annex;
import org.limen.uncertainty.Estimate;
import org.limen.uncertainty.Levels;
import org.limen.uncertainty.Precision;
import org.limen.uncertainty.Series;
import org.limen.uncertainty.Size;
import org.limen.uncertainty.Uncertainty;
import org.limen.uncertainty.Validation;

/** The keys of each procedure in a methods file. */
final class Procedures {

    private static final List<String> COMMON_KEYS = List.of(
            "id", "procedure", "analyte", "analytes", "commodity", "commodities", "from", "below", "at", "figures");
    private static final List<String> DATA_KEYS = List.of("data", "unit", "period");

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
        SMALL_SERIES
    }

    private enum Variant {
        STANDARD,
        DRAFT
    }

    private final YamlNode method;
    private final boolean hasData;

    private Procedures(YamlNode method) {
        this.method = method;
        this.hasData = method.find("data").isPresent();
    }

    static Recipe recipe(YamlNode method) {
        return new Procedures(method).recipe();
    }

    private Recipe recipe() {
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
        };
    }

    private Recipe fixed() {
        keys("expanded", "coverageFactor");
        Amount expanded = method.get("expanded").as(Amount::parseNotNegative);
        return Recipe.of(() -> Annex.fixed(
                expanded, method.as("coverageFactor", Figures::positive).orElse(Uncertainty.USUAL_COVERAGE)));
    }

    private Recipe horwitz(Size.Horwitz equation) {
        keys();
        return Recipe.of(() -> Annex.horwitz(equation));
    }

    private Recipe proficiency() {
        method.only(allowed(
                List.of("precision", "biases", "references", "reproducibility", "participants", "totals"), true));
        double precision = relative("precision");
        if (hasData) {
            dataKeys("precision");
            return new Recipe(
                    List.of(Field.RESULT, Field.ASSIGNED, Field.QN, Field.PARTICIPANTS),
                    rows -> Annex.sante(
                            precision,
                            rows.stream()
                                    .map(row -> new Annex.Round(
                                            row.get(Field.RESULT),
                                            row.get(Field.ASSIGNED),
                                            row.get(Field.QN).doubleValue(),
                                            row.get(Field.PARTICIPANTS).intValue()))
                                    .toList()));
        }
        if (method.find("totals").isPresent()) {
            keys("precision", "totals");
            YamlNode totals = method.get("totals").only("results", "squaredBiases", "qnOverRootParticipants");
            return Recipe.of(() -> Annex.sante(
                    precision,
                    totals.get("results").as(text -> Decimals.whole(text, 1)),
                    totals.get("squaredBiases").as(Figures::positive).doubleValue(),
                    totals.get("qnOverRootParticipants").as(Figures::positive).doubleValue()));
        }
        Series biases = list("biases", text -> Percent.parse(text).fraction());
        if (method.find("references").isPresent()) {
            keys("precision", "biases", "references");
            return Recipe.of(() -> Annex.certified(precision, biases, list("references", Figures::certificate)));
        }
        keys("precision", "biases", "reproducibility", "participants");
        return Recipe.of(() -> Annex.consensus(
                precision,
                biases,
                relative("reproducibility"),
                method.get("participants").as(Figures::atLeastOne)));
    }

    private Recipe recovery() {
        dataKeys("reference", "corrected", "relativeToMean", hasData ? "data" : "recoveries");
        double reference = method.get("reference").as(Figures::certificate).doubleValue();
        Function<Series, Estimate.Builder> estimate = recoveries ->
                Annex.recovery(recoveries, reference, method.yes("corrected"), method.yes("relativeToMean"));
        if (!hasData) {
            return Recipe.of(() -> estimate.apply(list("recoveries", Figures::relative)));
        }
        return new Recipe(List.of(Field.RECOVERY), rows -> {
            Estimate.Builder builder = estimate.apply(series(rows, Field.RECOVERY));
            List<Series> levels = split(rows, Observation::level, Field.RECOVERY).stream()
                    .filter(Series::varies)
                    .toList();
            return levels.size() > 1 ? Levels.test(levels, builder) : builder;
        });
    }

    private Recipe components() {
        keys("components", "correlations");
        return Recipe.of(() -> ComponentList.read(method));
    }

    private Recipe intermediatePrecision() {
        dataKeys("variant");
        return new Recipe(List.of(Field.DAY, Field.RESULT), rows -> {
            BadValueException.require(
                    split(rows, Observation::level, Field.RESULT).size() == 1,
                    "the data has several levels; give each its own method, or use the procedure 'levels'");
            return Precision.intermediate(split(rows, Observation::day, Field.RESULT), isDraft());
        });
    }

    private Recipe duplicates() {
        dataKeys();
        return new Recipe(List.of(Field.FIRST, Field.SECOND), rows -> Precision.duplicates(pairs(rows)));
    }

    private Recipe collaborative() {
        dataKeys("reproducibility", "proficiency", "repeatability", "ownRepeatability", "variant");
        double reproducibility = relative("reproducibility");
        Validation.Trial trial = new Validation.Trial(
                reproducibility,
                optional("proficiency").orElse(reproducibility),
                optional("repeatability"),
                optional("ownRepeatability"));
        return new Recipe(
                hasData ? List.of(Field.FIRST, Field.SECOND) : List.of(),
                rows -> Validation.collaborative(trial, pairs(rows), isDraft()));
    }

    private Recipe bias() {
        dataKeys("precision", "referenceValue", "reference", hasData ? "data" : "results");
        BigDecimal value = method.get("referenceValue").as(Figures::positive);
        double uncertainty =
                method.get("reference").as(Figures::certificate).multiply(value).doubleValue();
        return fromResults(results -> Validation.bias(relative("precision"), results, value, uncertainty));
    }

    private Recipe adHoc() {
        dataKeys("base", "baseDegreesOfFreedom", hasData ? "data" : "results");
        double degrees = method.as("baseDegreesOfFreedom", Figures::degrees).orElse(Double.POSITIVE_INFINITY);
        return fromResults(results -> Validation.adHoc(results, relative("base"), degrees));
    }

    private Recipe levels() {
        dataKeys();
        return new Recipe(
                List.of(Field.LEVEL, Field.RESULT),
                rows -> Levels.pooled(split(rows, Observation::level, Field.RESULT)));
    }

    private Recipe smallSeries() {
        if (method.find("mean").isEmpty()) {
            dataKeys(hasData ? "data" : "results");
            return fromResults(Precision::smallSeries);
        }
        keys("mean", "standardDeviation", "count", "unit");
        return Recipe.of(() -> Precision.smallSeries(
                method.get("mean").as(Figures::positive).doubleValue(),
                method.get("standardDeviation").as(Figures::positive).doubleValue(),
                method.get("count").as(text -> Decimals.whole(text, 2))));
    }

    private Recipe fromResults(Function<Series, Estimate.Builder> estimate) {
        return hasData
                ? new Recipe(List.of(Field.RESULT), rows -> estimate.apply(series(rows, Field.RESULT)))
                : Recipe.of(() -> estimate.apply(list("results", Figures::positive)));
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
        return method.get(key).as(Figures::relative).doubleValue();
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
        return rows.stream()
                .map(row -> new Precision.Pair(row.get(Field.FIRST), row.get(Field.SECOND)))
                .toList();
    }
}
