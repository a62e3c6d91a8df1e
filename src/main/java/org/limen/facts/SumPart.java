package org.limen.facts;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.limen.vocabulary.Substance;

/** One part of a sum, as the sum's {@link Result#getParts()} gives it. Figures are in the sum's unit. */
public final class SumPart {
    private final Substance analyte;
    private final BigDecimal factor;
    private final @Nullable BigDecimal contribution;
    private final boolean found;

    /** Internal. */
    public SumPart(Substance analyte, BigDecimal factor, @Nullable BigDecimal contribution, boolean found) {
        this.analyte = analyte;
        this.factor = factor;
        this.contribution = contribution;
        this.found = found;
    }

    /** Returns the analyte's main name in lower case and without accents. A rule may use any of its names. */
    public String getAnalyte() {
        return analyte.mainName();
    }

    /** Returns the name of the analyte that passes a rule's test. Internal. */
    public String analyteThat(String test, String operand) {
        return analyte.nameThat(test, operand);
    }

    /** Returns the factor that expresses it as the residue. */
    public BigDecimal getFactor() {
        return factor;
    }

    /** Returns what it adds to the sum, after its correction and its factor; 0 if it was not measured. */
    public BigDecimal getContribution() {
        return requireNonNullElse(contribution, BigDecimal.ZERO);
    }

    /** Tells whether the sample has a row for it. */
    public boolean isMeasured() {
        return contribution != null;
    }

    /** Tells whether it was found. */
    public boolean isFound() {
        return found;
    }

    /** Returns the part with its figures multiplied. Internal. */
    public SumPart scaled(BigDecimal by) {
        return new SumPart(analyte, factor, contribution == null ? null : contribution.multiply(by), found);
    }

    @Override
    public String toString() {
        return analyte.name();
    }
}
