package org.limen.domain.results;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.Basis;
import org.limen.domain.limits.StatedLimit;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;
import org.limen.domain.uncertainty.Uncertainty;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.Substance;
import org.limen.problem.Message;

/**
 * A row that was read.
 *
 * @param limit the row's own limits
 * @param uncertainty the row's own U
 * @param notes what the reader wants said about how it read the row
 * @param otherReadings the other ways in which the row can be read
 *
 */
public record LabResult(
        RowIdentity identity,
        Substance analyte,
        @Nullable Food commodity,
        @Nullable LocalDate date,
        ReportedLevel level,
        StatedLimit limit,
        @Nullable Uncertainty uncertainty,
        Details details,
        List<Message> notes,
        List<OtherReading> otherReadings)
        implements SubmittedRow {
    private static final List<String> REPLICATE_HEADERS = new WordLists(LabResult.class, "words.txt").get("replicate");

    /**
     * The columns that most rows leave empty.
     *
     * @param corrected whether the result is already corrected for recovery, if the row says
     * @param basis the basis on which the result is stated
     * @param partOfSum whether the laboratory marks the row as a part of a sum
     * @param sensitivity the least that the row's own LOQ or LOD lets it show, in the result's unit
     * @param otherSample what a second column that may name the sample says, or empty
     */
    public record Details(
            String method,

            @Nullable Percent recovery,
            @Nullable Boolean corrected,
            Basis basis,
            @Nullable Percent fat,
            @Nullable Percent moisture,
            @Nullable BigDecimal processingFactor,
            boolean partOfSum,
            @Nullable BigDecimal sensitivity,
            String otherSample) {
        /** Returns the details with another basis. */
        public Details withBasis(Basis other) {
            return new Details(
                    method,
                    recovery,
                    corrected,
                    other,
                    fat,
                    moisture,
                    processingFactor,
                    partOfSum,
                    sensitivity,
                    otherSample);
        }

        /** Returns the details, saying whether the result is corrected for recovery. */
        public Details withCorrected(boolean other) {
            return new Details(
                    method,
                    recovery,
                    other,
                    basis,
                    fat,
                    moisture,
                    processingFactor,
                    partOfSum,
                    sensitivity,
                    otherSample);
        }

        /** Returns the details with another processing factor. */
        public Details withProcessingFactor(BigDecimal factor) {
            return new Details(
                    method, recovery, corrected, basis, fat, moisture, factor, partOfSum, sensitivity, otherSample);
        }

        /** Returns the details with other contents of fat and of moisture. */
        public Details withContents(@Nullable Percent ofFat, @Nullable Percent ofMoisture) {
            return new Details(
                    method,
                    recovery,
                    corrected,
                    basis,
                    ofFat,
                    ofMoisture,
                    processingFactor,
                    partOfSum,
                    sensitivity,
                    otherSample);
        }

        /** Returns how the result is brought to a basis, if the contents that this needs are given. */
        public Basis.@Nullable BasisChange changeTo(Basis other) {
            return basis.to(other, fat, moisture);
        }
    }

    /** Returns the row with its analyte, commodity and date as they were resolved. */
    public LabResult identifiedAs(Substance substance, @Nullable Food food, @Nullable LocalDate day) {
        return new LabResult(identity, substance, food, day, level, limit, uncertainty, details, notes, otherReadings);
    }

    /** Returns the row with another reading of its result. */
    public LabResult withLevel(ReportedLevel other) {
        return new LabResult(
                identity, analyte, commodity, date, other, limit, uncertainty, details, notes, otherReadings);
    }

    /** Returns the row under another identity. */
    public LabResult withIdentity(RowIdentity other) {
        return new LabResult(other, analyte, commodity, date, level, limit, uncertainty, details, notes, otherReadings);
    }

    /** Returns the row with other details. */
    public LabResult withDetails(Details other) {
        return new LabResult(
                identity, analyte, commodity, date, level, limit, uncertainty, other, notes, otherReadings);
    }

    /** Returns the row with the other ways in which it can be read. */
    public LabResult withOtherReadings(List<OtherReading> others) {
        return new LabResult(identity, analyte, commodity, date, level, limit, uncertainty, details, notes, others);
    }

    /** Returns the row as if it gave no limit. */
    public LabResult withoutItsLimit() {
        return withLimit(StatedLimit.NOTHING);
    }

    /** Returns the row as if it gave another limit. */
    public LabResult withLimit(StatedLimit other) {
        return new LabResult(
                identity, analyte, commodity, date, level, other, uncertainty, details, notes, otherReadings);
    }

    /** Returns the row with a change made to it and to each of its other readings. */
    public LabResult inEveryReading(UnaryOperator<LabResult> change) {
        return change.apply(this)
                .withOtherReadings(otherReadings.stream()
                        .map(other ->
                                new OtherReading(other.way(), other.text(), other.summary(), change.apply(other.row())))
                        .toList());
    }

    /** Tells whether this says just what another row of its sample says, in whatever unit and spelling. */
    public boolean repeats(LabResult other) {
        return analyte.id().equals(other.analyte.id())
                && level.isSameAs(other.level)
                && limit.combined().agreesWith(other.limit.combined())
                && Quantity.equal(expanded(), other.expanded())
                && details.basis == other.details.basis
                && details.partOfSum == other.details.partOfSum
                && Objects.equals(details.recovery, other.details.recovery)
                && Objects.equals(commodityId(), other.commodityId())
                && replicateNumbers().equals(other.replicateNumbers());
    }

    private List<String> replicateNumbers() {
        return identity.columns().entrySet().stream()
                .filter(column -> REPLICATE_HEADERS.stream().anyMatch(Names.key(column.getKey())::startsWith))
                .map(Map.Entry::getValue)
                .toList();
    }

    private @Nullable Quantity expanded() {
        if (uncertainty == null) {
            return null;
        }
        return uncertainty.expanded() instanceof Quantity stated
                ? stated
                : new Quantity(uncertainty.expanded().at(level.quantity()), requireNonNull(level.unit()));
    }

    private @Nullable String commodityId() {
        return commodity == null ? null : commodity.id();
    }
}
