package org.limen.facts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Unit;

/** One part of a sum's definition. Match it with {@code SumPart(...) from $result.parts}. */
public final class SumPart {
    private final Context context;
    private final BigDecimal factor;
    private final @Nullable BigDecimal contribution;
    private final boolean found;
    private final @Nullable Unit unit;

    /**
     * Creates a part. Internal.
     *
     * @param contribution null if it was not measured
     * @param unit the unit of its own row
     */
    public SumPart(
            Context context, BigDecimal factor, @Nullable BigDecimal contribution, boolean found, @Nullable Unit unit) {
        this.context = context;
        this.factor = factor;
        this.contribution = contribution;
        this.found = found;
        this.unit = unit;
    }

    /** Returns its main name, folded. */
    public String getAnalyte() {
        return requireNonNull(context.analyte()).mainName();
    }

    /** Returns the analyte with all its names, for {@link NameTests}. Internal. */
    public Object getNamedAnalyte() {
        return context.named("analyte");
    }

    /** Returns the text that is the same for all of the analyte's names. Internal. */
    public String getAnalyteId() {
        return requireNonNull(context.analyte()).id();
    }

    /** Returns the factor that expresses it as the residue. */
    public BigDecimal getFactor() {
        return factor;
    }

    /** Returns what it adds to the sum, in the sum's unit; 0 if it was not measured. */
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

    /** Returns the part with its contribution in another unit. Internal. */
    public SumPart scaled(BigDecimal by) {
        return new SumPart(context, factor, contribution == null ? null : contribution.multiply(by), found, unit);
    }

    /** Returns the cell that its row has in a column, with the row's unit if the cell is a bare number. */
    String cellWithUnit(String column) {
        String cell = context.column(column);
        return unit != null && cell.matches("[\\d.,]+") ? cell + " " + unit : cell;
    }

    @Override
    public String toString() {
        return context.analyteName();
    }
}
