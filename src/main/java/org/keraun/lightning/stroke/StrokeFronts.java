package org.keraun.lightning.stroke;

import org.apache.commons.math3.special.Erf;
import org.keraun.surge.StrokeStatistics;

/**
 * Front times t30/90 are lognormal, with a median of 3.83 µs and β 0.553, and have a correlation of 0.47 with the
 * current (CIGRE Brochure 63, 1991). The correlation acts on normal deviates, so the currents keep their distribution.
 */
public record StrokeFronts(FirstStrokes currents) implements StrokeStatistics {
    public static final double MEDIAN = 3.83e-6;
    private static final double BETA = 0.553;
    private static final double CORRELATION = 0.47;

    @Override
    public double frontTime(double deviate) {
        return MEDIAN * Math.exp(BETA * deviate);
    }

    @Override
    public double exceeding(double current, double frontDeviate) {
        double deviate = Math.sqrt(2) * Erf.erfcInv(2 * currents.exceeding(current));
        return Erf.erfc((deviate - CORRELATION * frontDeviate) / Math.sqrt(2 * (1 - CORRELATION * CORRELATION))) / 2;
    }

    @Override
    public double exceeding(double current) {
        return currents.exceeding(current);
    }
}
