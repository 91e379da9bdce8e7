package org.keraun.surge;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * How often flashes harm a line's arresters, as a share of the flashes or as a rate.
 *
 * @param overloads flashes that take an arrester past its charge or energy rating
 * @param failures those that destroy one
 * @param failuresByClass what the failures would be with each class, from the lightest
 */
public record ArresterRisk(double overloads, double failures, List<Double> failuresByClass) {
    public static final ArresterRisk NONE =
            new ArresterRisk(0, 0, Collections.nCopies(ArresterClass.values().length, 0.0));

    public double failures(ArresterClass duty) {
        return failuresByClass.get(duty.ordinal());
    }

    /** This risk, and the other times a weight. */
    public ArresterRisk plus(ArresterRisk other, double weight) {
        if (other.overloads == 0 && other.failures(ArresterClass.SL) == 0) {
            return this;
        }
        Double[] sums = new Double[failuresByClass.size()];
        Arrays.setAll(sums, i -> failuresByClass.get(i) + weight * other.failuresByClass.get(i));
        return new ArresterRisk(
                overloads + weight * other.overloads, failures + weight * other.failures, List.of(sums));
    }
}
