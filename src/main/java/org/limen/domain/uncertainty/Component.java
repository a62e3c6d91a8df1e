package org.limen.domain.uncertainty;

import org.limen.domain.quantity.Quantity;

/**
 * One source of uncertainty.
 *
 * @param size its standard uncertainty uᵢ
 * @param sensitivity its sensitivity coefficient cᵢ
 * @param degreesOfFreedom at least 1; infinite for a figure that is taken as known
 * @param shared whether the error is the same for all samples of a lot, so that averaging does not shrink it
 */
public record Component(
        String name, ComponentKind kind, Size size, double sensitivity, double degreesOfFreedom, boolean shared) {

    /** The three phases of CXG 59-2006, section 2. A compliance decision leaves sampling out (5.2). */
    public enum ComponentKind {
        SAMPLING,
        PROCESSING,
        ANALYSIS
    }

    /** An error of the analysis that is drawn anew for each sample. */
    static Component random(String name, double relative) {
        return new Component(
                name, ComponentKind.ANALYSIS, new Size.Relative(relative), 1, Double.POSITIVE_INFINITY, false);
    }

    /** An error of the analysis that samples share, or one whose split is unknown. */
    static Component systematic(String name, double relative) {
        return systematic(name, new Size.Relative(relative));
    }

    static Component systematic(String name, Size size) {
        return new Component(name, ComponentKind.ANALYSIS, size, 1, Double.POSITIVE_INFINITY, true);
    }

    Component withDegrees(double degrees) {
        return new Component(name, kind, size, sensitivity, degrees, shared);
    }

    Component inSampling() {
        return new Component(name, ComponentKind.SAMPLING, size, sensitivity, degreesOfFreedom, shared);
    }

    Component inProcessing() {
        return new Component(name, ComponentKind.PROCESSING, size, sensitivity, degreesOfFreedom, shared);
    }

    /** Returns cᵢuᵢ at a level, in that level's unit. */
    public double at(Quantity level) {
        return sensitivity * size.at(level);
    }
}
