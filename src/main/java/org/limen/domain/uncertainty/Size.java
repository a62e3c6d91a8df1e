package org.limen.domain.uncertainty;

import static org.limen.problem.BadValueException.require;

import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;

/** How a standard uncertainty depends on the level of the result. */
public sealed interface Size {

    /** Returns the standard uncertainty at a level, in that level's unit. */
    double at(Quantity level);

    /** Returns the size of a written amount divided by a number, such as its coverage factor. */
    static Size of(Amount amount, double divisor) {
        return amount instanceof Percent percent
                ? new Relative(percent.fraction().doubleValue() / divisor)
                : new Absolute((Quantity) amount, divisor);
    }

    /** A fixed share of the result. */
    record Relative(double fraction) implements Size {
        @Override
        public double at(Quantity level) {
            return fraction * level.value().doubleValue();
        }
    }

    /** The same at every level. */
    record Absolute(Quantity amount, double divisor) implements Size {
        @Override
        public double at(Quantity level) {
            return amount.in(level.unit()).doubleValue() / divisor;
        }
    }

    /** That of another estimate, whose own size depends on the level. */
    record OfBudget(Budget budget) implements Size {
        @Override
        public double at(Quantity level) {
            return budget.laboratory(level).standard();
        }
    }

    /** The Horwitz equation, u′ = 2^(1 − 0.5 log₁₀ c) % with c in g/g, up to a ceiling. */
    record Horwitz(double ceiling) implements Size {

        /** The equation as Horwitz gave it. */
        public static final Horwitz PLAIN = new Horwitz(Double.POSITIVE_INFINITY);

        /** The equation with Thompson's ceiling of 22 %, and his u′ = c^−0.5 % for major constituents. */
        public static final Horwitz THOMPSON = new Horwitz(0.22);

        private static final double MAJOR_CONSTITUENT = 0.138;

        /** Returns the relative standard uncertainty at a level above zero. */
        double relativeAt(Quantity level) {
            require(level.unit().convertsTo(Unit.GRAM_PER_GRAM), "uncertainty.horwitzNeedsMassFraction");
            return relativeAt(level.in(Unit.GRAM_PER_GRAM).doubleValue());
        }

        double relativeAt(double massFraction) {
            if (Double.isFinite(ceiling) && massFraction > MAJOR_CONSTITUENT) {
                return 1 / Math.sqrt(massFraction) / 100;
            }
            return Math.min(ceiling, Math.pow(2, 1 - 0.5 * Math.log10(massFraction)) / 100);
        }

        @Override
        public double at(Quantity level) {
            return level.value().signum() == 0
                    ? 0
                    : relativeAt(level) * level.value().doubleValue();
        }
    }
}
