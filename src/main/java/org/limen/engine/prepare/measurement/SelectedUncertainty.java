package org.limen.engine.prepare.measurement;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Unit;
import org.limen.domain.uncertainty.Uncertainty;
import org.limen.facts.UncertaintySource;
import org.limen.problem.Message;

/**
 * The U chosen for a result, at the level as reported.
 *
 * @param origin the method's id, or the text that sets the default
 * @param expanded U in the result's unit
 * @param own the largest U that the laboratory gave, or 0
 * @param byDefault the pack's default U, or 0
 */
public record SelectedUncertainty(
        UncertaintySource source,
        @Nullable String origin,
        Uncertainty uncertainty,
        BigDecimal expanded,
        BigDecimal own,
        BigDecimal byDefault) {

    static final Uncertainty NO_UNCERTAINTY =
            Uncertainty.stated(new Percent(BigDecimal.ZERO), Uncertainty.USUAL_COVERAGE);
    public static final SelectedUncertainty NONE = new SelectedUncertainty(
            UncertaintySource.NONE, null, NO_UNCERTAINTY, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

    /** Returns U as a fraction of the result, where it was given so. */
    public @Nullable BigDecimal relative() {
        return uncertainty.expanded() instanceof Percent percent ? percent.fraction() : null;
    }

    public Message describe(Unit unit) {
        Message absolute = message(
                "measurement.uncertaintySize",
                Decimals.display(Decimals.tidy(expanded)),
                unit,
                Decimals.display(uncertainty.coverageFactor()));
        Message size =
                relative() == null ? absolute : message("measurement.shareOfResult", uncertainty.expanded(), absolute);
        return switch (source) {
            case ROW -> message("measurement.uncertaintyOfRow", size);
            case METHOD -> message("measurement.uncertaintyOfMethod", size, origin);
            case DEFAULT -> message("measurement.uncertaintyOfPack", size, origin);
            case NONE -> message("measurement.noUncertainty");
        };
    }
}
