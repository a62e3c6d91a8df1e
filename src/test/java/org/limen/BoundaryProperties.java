package org.limen;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.limen.decision.Decisions;
import org.limen.decision.ResultDecision;
import org.limen.facts.Situation;

/** The situation against whole-number arithmetic, which shares nothing with the decimals under test. */
class BoundaryProperties {

    private static final Limen LIMEN = Limen.withPolicy("codex-import").build();
    private static final Map<String, Integer> UNITS =
            Map.of("mg/kg", 0, "ppm", 0, "µg/kg", 3, "ng/g", 3, "mg/100 g", -1, "%", -4, "g/kg", -3);
    private static final Pattern NOT_LESS_THAN = Pattern.compile("not less than ([\\d.]+)");

    @Provide
    Arbitrary<String> units() {
        return Arbitraries.of(new TreeSet<>(UNITS.keySet()));
    }

    @Provide
    Arbitrary<Locale> locales() {
        return Arbitraries.of("en-US", "de-DE", "tr-TR", "ar-EG", "th-TH-u-nu-thai")
                .map(Locale::forLanguageTag);
    }

    @Property(seed = "59", tries = 200)
    void theSituationIsExactOnAndBesideEveryBoundary(
            @ForAll @IntRange(min = 1, max = 999_999) int limit,
            @ForAll @IntRange(min = 1, max = 999_999) int u,
            @ForAll @IntRange(max = 9) int scale,
            @ForAll @IntRange(max = 3) int zeros,
            @ForAll("units") String unit,
            @ForAll("units") String limitUnit,
            @ForAll("locales") Locale locale,
            @ForAll long order) {
        List<Map<String, String>> rows = new ArrayList<>();
        IntStream.of(limit - u, limit, limit + u)
                .flatMap(edge -> IntStream.rangeClosed(edge - 1, edge + 1))
                .filter(x -> x >= 0)
                .forEach(x -> rows.add(Map.of(
                        "sample",
                        "S" + x % 3,
                        "analyte",
                        String.valueOf(x),
                        "result",
                        written(x, scale, unit, zeros),
                        "unit",
                        unit,
                        "uncertainty",
                        written(u, scale, unit, 0),
                        "limit",
                        written(limit, scale, limitUnit, 3 - zeros),
                        "limit_unit",
                        limitUnit)));
        Collections.shuffle(rows, new Random(order));

        Locale usual = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            assertThat(results(rows)).hasSameSizeAs(rows).allSatisfy(result -> {
                int x = Integer.parseInt(result.analyte());
                assertThat(result.situation()).hasToString(situation(x, u, limit));
            });
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Property(seed = "54", tries = 300)
    void notLessThanIsNeverAboveTheLowerEndAndAlwaysAboveTheLimit(
            @ForAll @IntRange(min = 1, max = 99_999) int limit,
            @ForAll @IntRange(min = 1, max = 9_999_999) int u,
            @ForAll @IntRange(min = 1, max = 2_000) int excess,
            @ForAll @IntRange(max = 9) int scale) {
        ResultDecision result = results(List.of(Map.of(
                        "sample",
                        "S",
                        "analyte",
                        "a",
                        "unit",
                        "mg/kg",
                        "result",
                        written(limit + u + excess, scale, "mg/kg", 0),
                        "uncertainty",
                        written(u, scale, "mg/kg", 0),
                        "limit",
                        written(limit, scale, "mg/kg", 0))))
                .get(0);

        assertThat(new BigDecimal(NOT_LESS_THAN
                        .matcher(result.statement())
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1)))
                .isLessThanOrEqualTo(BigDecimal.valueOf(limit + excess, scale))
                .isGreaterThan(BigDecimal.valueOf(limit, scale));
    }

    @Property(seed = "7", tries = 100)
    void aCorrectionThatDoesNotTerminateStillMeetsTheBoundary(
            @ForAll @IntRange(min = 31, max = 139) int recovery, @ForAll @IntRange(min = 1, max = 999) int step) {
        // x = step × recovery / 100 and U = 50 %, so the corrected x + U is exactly 1.5 × step, however x itself
        // divides.
        String x = BigDecimal.valueOf((long) step * recovery, 2).toPlainString();
        String limit = BigDecimal.valueOf(step * 15L, 1).toPlainString();
        List<ResultDecision> results = results(List.of(
                Map.of(
                        "sample",
                        "S",
                        "analyte",
                        "a",
                        "unit",
                        "mg/kg",
                        "result",
                        x,
                        "recovery",
                        String.valueOf(recovery),
                        "limit",
                        limit),
                Map.of(
                        "sample",
                        "S",
                        "analyte",
                        "b",
                        "unit",
                        "mg/kg",
                        "result",
                        String.valueOf(step),
                        "recovery",
                        "30",
                        "limit",
                        String.valueOf(5 * step))));

        assertThat(results).extracting(ResultDecision::situation).containsExactly(Situation.IV, Situation.IV);
    }

    private static String written(int millionths, int scale, String unit, int zeros) {
        BigDecimal value = BigDecimal.valueOf(millionths, scale).movePointRight(UNITS.get(unit));
        return value.setScale(value.scale() + zeros).toPlainString();
    }

    private static List<ResultDecision> results(List<Map<String, String>> rows) {
        Decisions decisions = LIMEN.decide(rows);
        assertThat(decisions.problems()).isEmpty();
        return decisions.samples().stream()
                .flatMap(sample -> sample.results().stream())
                .toList();
    }

    private static String situation(long x, long u, long limit) {
        if (x > limit) {
            return x - u > limit ? "i" : "ii";
        }
        return x + u > limit ? "iii" : "iv";
    }
}
