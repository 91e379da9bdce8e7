package org.keraun.lightning.placement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rate from level ground up to the line's slope.
 *
 * @param slopes in radians: every whole degree, and the line's own slope last
 * @param rates on each, per metre and year
 */
public record SlopeRates(List<Double> slopes, List<Double> rates) {
    private static final double STEP = Math.toRadians(1);

    static List<Double> upTo(double slope) {
        int steps = (int) Math.ceil(Math.abs(slope) / STEP - 1e-9);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> i == steps ? slope : Math.signum(slope) * i * STEP + 0.0)
                .toList();
    }

    public double level() {
        return rates.get(0);
    }

    /** On the line's own slope. */
    public double stated() {
        return rates.get(rates.size() - 1);
    }

    public double worst() {
        return Collections.max(rates);
    }

    /** Of equally bad ones, the steepest. */
    public double worstSlope() {
        return slopes.get(rates.lastIndexOf(worst()));
    }

    public boolean meets(double target) {
        return worst() <= target;
    }

    /** The runs of slopes on which the rate is above a target, each from its gentlest slope to its steepest. */
    public List<Range> above(double target) {
        List<Range> ranges = new ArrayList<>();
        for (int i = 0; i < rates.size(); i++) {
            if (rates.get(i) > target) {
                boolean continues = i > 0 && rates.get(i - 1) > target;
                double from = continues ? ranges.remove(ranges.size() - 1).from() : slopes.get(i);
                ranges.add(new Range(from, slopes.get(i)));
            }
        }
        return ranges;
    }

    /** In radians. */
    public record Range(double from, double to) {}
}
