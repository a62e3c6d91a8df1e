package org.limen.engine.prepare;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Percent;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.OtherReading;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.Named;
import org.limen.domain.vocabulary.Substance;
import org.limen.domain.vocabulary.Vocabulary;
import org.limen.engine.doubts.DoubtVariant;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.doubts.Topic;
import org.limen.facts.DoubtKind;
import org.limen.problem.Message;

/** Says, once for all that follows, which substance, food and date each of a sample's rows is about. */
final class SampleIdentifier {

    /** A sample with more commodities or dates than this is not tried under each, and cannot be cleared. */
    private static final int MOST_READINGS = 12;

    private final Vocabulary vocabulary;
    private final LocalDate runDate;

    /** Where a plan asks for many measurements of each sample, equal ones are to be expected. */
    private final boolean expectsRepeats;

    SampleIdentifier(Vocabulary vocabulary, LocalDate runDate, boolean expectsRepeats) {
        this.expectsRepeats = expectsRepeats;
        this.vocabulary = vocabulary;
        this.runDate = runDate;
    }

    /** Returns the rows with their identities resolved, and with the commodity and date that hold for their sample. */
    List<LabResult> identify(PreparedSample sample, Interpretation interpretation) {
        List<LabResult> rows = new ArrayList<>(sample.rows().size());
        for (LabResult read : sample.rows()) {
            LabResult row = read.otherReadings().isEmpty() ? read : oneReading(read, interpretation);
            Substance analyte = one(vocabulary.resolve(row.analyte()), row, DoubtVariant.USUAL, interpretation);
            Food food = row.commodity() == null
                    ? null
                    : one(vocabulary.resolve(row.commodity()), row, DoubtVariant.OF_A_FOOD, interpretation);
            rows.add(row.identifiedAs(analyte, food, row.date()));
        }
        UnaryOperator<@Nullable Food> foods = shared(
                distinct(rows, LabResult::commodity, Food::id),
                DoubtKind.SEVERAL_COMMODITIES,
                message("prepare.commodities"),
                sample,
                interpretation);
        UnaryOperator<@Nullable LocalDate> dates = shared(
                distinct(rows, LabResult::date, Function.identity()),
                DoubtKind.SEVERAL_DATES,
                message("prepare.dates"),
                sample,
                interpretation);
        rows.replaceAll(row -> row.identifiedAs(
                row.analyte(), foods.apply(row.commodity()), requireNonNullElse(dates.apply(row.date()), runDate)));
        if (rows.size() < 2) {
            return rows;
        }
        if (rows.stream()
                .anyMatch(row -> row.details().fat() != null || row.details().moisture() != null)) {
            shareContents(rows, sample, interpretation);
        }
        return withOrWithoutRepeats(rows, sample, interpretation);
    }

    /** A blank content stays blank, since it may have been left out for a reason. */
    private static void shareContents(List<LabResult> rows, PreparedSample sample, Interpretation interpretation) {
        Function<Percent, BigDecimal> size = content -> content.fraction().stripTrailingZeros();
        UnaryOperator<@Nullable Percent> fats = shared(
                distinct(rows, row -> row.details().fat(), size),
                DoubtKind.SEVERAL_CONTENTS,
                message("prepare.fatContents"),
                sample,
                interpretation);
        UnaryOperator<@Nullable Percent> moistures = shared(
                distinct(rows, row -> row.details().moisture(), size),
                DoubtKind.SEVERAL_CONTENTS,
                message("prepare.moistureContents"),
                sample,
                interpretation);
        rows.replaceAll(row -> {
            LabResult.Details own = row.details();
            return row.withDetails(own.withContents(
                    own.fat() == null ? null : fats.apply(own.fat()),
                    own.moisture() == null ? null : moistures.apply(own.moisture())));
        });
    }

    private static LabResult oneReading(LabResult row, Interpretation interpretation) {
        LabResult chosen = row;
        for (OtherReading other : row.otherReadings()) {
            chosen = interpretation.takesOther(RaisedDoubt.of(other, Topic.ofResult(row.identity())))
                    ? other.row()
                    : chosen;
        }
        return chosen;
    }

    private static <T extends Named> T one(
            List<T> readings, LabResult row, DoubtVariant variant, Interpretation interpretation) {
        T first = readings.get(0);
        if (readings.size() == 1) {
            return first;
        }
        if (first.code() == null) {
            return interpretation.choose(ambiguousName(readings, row, variant), readings);
        }
        String code = String.valueOf(first.code());
        return interpretation.choose(
                RaisedDoubt.of(
                                DoubtKind.NAME_AND_CODE,
                                Topic.ofResult(row.identity()),
                                message("prepare.codeAgainstName", code, first.name()))
                        .otherwise(message("prepare.itIs", readings.get(1).id()))
                        .variant(variant),
                readings);
    }

    private static RaisedDoubt ambiguousName(List<? extends Named> readings, LabResult row, DoubtVariant variant) {
        return RaisedDoubt.of(
                        DoubtKind.AMBIGUOUS_NAME,
                        Topic.ofResult(row.identity()),
                        message(
                                "prepare.nameMayBe",
                                readings.get(0).name(),
                                readings.stream().map(Named::id).collect(joining(" or "))))
                .otherwise(message("prepare.itIs", readings.get(1).id()))
                .variant(variant);
    }

    private static <T> List<T> distinct(
            List<LabResult> rows, Function<LabResult, @Nullable T> cell, Function<? super T, ?> identity) {
        Map<Object, T> values = new LinkedHashMap<>(2);
        for (LabResult row : rows) {
            T value = cell.apply(row);
            if (value != null) {
                values.putIfAbsent(identity.apply(value), value);
            }
        }
        return List.copyOf(values.values());
    }

    /** What is typed on one row holds for the sample's blank ones. Where rows disagree, each value may hold for all. */
    private static <T> UnaryOperator<@Nullable T> shared(
            List<T> values, DoubtKind kind, Message what, PreparedSample sample, Interpretation interpretation) {
        UnaryOperator<@Nullable T> asWritten = own -> own != null || values.isEmpty() ? own : values.get(0);
        if (values.size() < 2) {
            return asWritten;
        }

        RaisedDoubt doubt = RaisedDoubt.of(
                        kind,
                        sample.topic(),
                        message(
                                "prepare.rowsDisagree",
                                what,
                                values.stream()
                                        .limit(MOST_READINGS)
                                        .map(Object::toString)
                                        .collect(joining(", "))))
                .otherwise(message("prepare.rowsDisagree.otherwise"));
        if (values.size() > MOST_READINGS) {
            interpretation.barClearance(doubt.variant(DoubtVariant.TOO_MANY_READINGS));
            return asWritten;
        }
        List<UnaryOperator<@Nullable T>> readings = new ArrayList<>(List.of(asWritten));
        values.forEach(value -> readings.add(own -> value));
        return interpretation.choose(doubt, readings);
    }

    private List<LabResult> withOrWithoutRepeats(
            List<LabResult> rows, PreparedSample sample, Interpretation interpretation) {
        Map<String, List<LabResult>> findings = new HashMap<>();
        List<LabResult> once = new ArrayList<>(rows.size());
        List<LabResult> repeats = new ArrayList<>(0);
        for (LabResult row : rows) {
            List<LabResult> earlier = row.level().isFound()
                    ? findings.computeIfAbsent(row.analyte().id(), absent -> new ArrayList<>(1))
                    : new ArrayList<>(1);
            if (earlier.stream().anyMatch(row::repeats)) {
                repeats.add(row);
            } else {
                earlier.add(row);
                once.add(row);
            }
        }
        if (repeats.isEmpty() || expectsRepeats) {
            return rows;
        }
        List<Message> lines = repeats.stream()
                .limit(MOST_READINGS)
                .map(row ->
                        message("prepare.onLine", row.analyte(), row.identity().line()))
                .toList();
        return interpretation.choose(
                RaisedDoubt.of(
                                DoubtKind.REPEATED_ROWS,
                                sample.topic(),
                                message("prepare.findingRepeated", Message.joined("text.comma", lines)))
                        .otherwise(message("prepare.findingRepeated.otherwise")),
                List.of(rows, once));
    }
}
