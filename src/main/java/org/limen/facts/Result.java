package org.limen.facts;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.limen.domain.quantity.Interval;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.domain.text.Names;

/** One row, or one sum of rows. Each must get exactly one {@link Verdict}. */
public abstract sealed class Result extends Subject permits Limited, ResidueWithoutLimit, Unjudgeable, Unevaluated {

    private final Evidence evidence;

    Result(Context context, Evidence evidence) {
        super(context);
        this.evidence = evidence;
    }

    /** Internal. */
    public Evidence evidence() {
        return evidence;
    }

    /** Returns the unit of all the result's figures, such as {@code mg/kg}. */
    public String getResultUnit() {
        return evidence.unit();
    }

    /** Tells whether the analyte was found: measured above zero, or reported as detected. */
    public boolean isFound() {
        return evidence.found();
    }

    /** Returns {@code <} or {@code >} for a result outside the reporting range, and else nothing. */
    public String getQualifier() {
        return evidence.qualifier();
    }

    /** Returns the parts of a sum that were not measured, separated by commas, or empty. */
    public String getMissingParts() {
        List<String> missing = evidence.sums().missing();
        return missing.isEmpty() ? "" : String.join(", ", missing);
    }

    /**
     * Returns the parts of a sum, whether Limen computed it or the laboratory reported it; none for any other result.
     */
    public List<SumPart> getParts() {
        return evidence.sums().parts();
    }

    /** Returns the {@code analyte} of the sum that this is a part of, or empty. */
    public String getPartOf() {
        return evidence.sums().partOf();
    }

    @Override
    BigDecimal inOwnUnit(String text) {
        return text.matches(".*\\d ?\\p{L}.*\\p{L}") ? amount(inAUnitThatFits(text)) : super.inOwnUnit(text);
    }

    /** Returns a quantity such as {@code "0.5 mg/kg"} in this result's unit, for a rule with a threshold of its own. */
    public BigDecimal amount(String quantity) {
        return Quantity.parse(quantity).in(Unit.parse(getResultUnit()));
    }

    /** Tells whether the result can be stated in a unit, or in that of a quantity such as {@code 0.5 µg/L}. */
    public boolean convertsTo(String unitOrQuantity) {
        return !getResultUnit().isEmpty()
                && Unit.parse(getResultUnit())
                        .convertsTo(
                                Character.isDigit(unitOrQuantity.charAt(0))
                                        ? Quantity.parse(unitOrQuantity).unit()
                                        : Unit.parse(unitOrQuantity));
    }

    /** Tells whether a parameter is a quantity that the result can be compared with, rather than {@code none}. */
    public boolean hasParameter(String name) {
        return !parameter(name).equals("none") && convertsTo(inAUnitThatFits(parameter(name)));
    }

    /** Returns x in a unit; 0 below a reporting limit, and the top of the range above that. */
    public BigDecimal valueIn(String unit) {
        return in(unit, quantified());
    }

    /**
     * Returns what the result adds to a total over its sample, in a unit. A part of a sum adds nothing, since its sum
     * does, and several determinations add their mean once.
     */
    public BigDecimal contributionIn(String unit) {
        boolean isAPart = !getPartOf().isEmpty()
                || (this instanceof Unevaluated aside && aside.getReason() == Reason.PART_OF_SUM);
        return evidence.makeup().counted() && !isAPart ? in(unit, getMeanValue()) : BigDecimal.ZERO;
    }

    /**
     * Returns how many rows the sample has for the analyte; for a computed sum, the fewest of any part that was found.
     */
    public BigDecimal getDeterminations() {
        return BigDecimal.valueOf(evidence.makeup().determinations());
    }

    /** Tells whether this is the mean of those rows, which is judged in their place. */
    public boolean isMeanOfReplicates() {
        return evidence.makeup().isMean();
    }

    /** Returns the mean of those rows. */
    public BigDecimal getMeanValue() {
        return requireNonNullElse(evidence.makeup().mean(), quantified());
    }

    /** Returns the result with all that is not quantified in it at zero. */
    public BigDecimal getLowerBound() {
        return requireNonNullElse(evidence.makeup().lowerBound(), quantified());
    }

    /** Returns the result with all that is not quantified in it at its reporting limit, as far as that is given. */
    public BigDecimal getUpperBound() {
        Interval interval = evidence.interval();
        return requireNonNullElse(
                evidence.makeup().upperBound(), interval == null ? BigDecimal.ZERO : interval.value());
    }

    /** Tells whether {@link #leadingNumber} has a number to give. */
    public boolean hasLeadingNumber(String column) {
        return !Names.isBlank(leadingCell(column));
    }

    /**
     * Returns a level from a column, in the result's unit. A sum without one of its own has that of its largest part.
     */
    public BigDecimal leadingNumber(String column) {
        return numberIn(leadingCell(column), column);
    }

    /** A quantity may be given in several ways, as in {@code 0.5 µg/kg or 0.5 µg/L}. */
    private String inAUnitThatFits(String quantities) {
        List<String> ways = List.of(quantities.split(" or ", -1));
        return ways.size() == 1
                ? quantities
                : ways.stream().filter(this::convertsTo).findFirst().orElse(ways.get(0));
    }

    private String leadingCell(String column) {
        if (getParts().isEmpty() || (!evidence.makeup().computed() && hasNumber(column))) {
            return context().column(column);
        }
        return Collections.max(
                        getParts(),
                        Comparator.comparing(SumPart::getContribution).thenComparing(SumPart::isMeasured))
                .cellWithUnit(column);
    }

    private BigDecimal quantified() {
        Interval interval = evidence.interval();
        return interval == null || evidence.qualifier().equals("<") ? BigDecimal.ZERO : interval.value();
    }

    private BigDecimal in(String unit, BigDecimal figure) {
        return figure.signum() == 0
                ? BigDecimal.ZERO
                : Unit.parse(getResultUnit()).convert(figure, Unit.parse(unit));
    }
}
