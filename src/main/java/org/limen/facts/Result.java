package org.limen.facts;

import java.math.BigDecimal;
import java.util.List;
import org.limen.quantity.Quantity;
import org.limen.quantity.Unit;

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
        return text.matches(".*\\d ?\\p{L}.*\\p{L}") ? amount(text) : super.inOwnUnit(text);
    }

    /** Returns a quantity such as {@code "0.5 mg/kg"} in this result's unit, for a rule with a threshold of its own. */
    public BigDecimal amount(String quantity) {
        return Quantity.parse(quantity).in(Unit.parse(getResultUnit()));
    }
}
