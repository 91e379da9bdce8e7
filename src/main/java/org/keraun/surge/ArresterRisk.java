package org.keraun.surge;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * How often flashes harm a line's arresters, as a share of the flashes or as a rate.
 *
 * @param overloads flashes that take an arrester past its charge or energy rating
 * @param failures those that destroy one
 * @param failuresByClass what the failures would be with each class; empty where there would be none
 */
public record ArresterRisk(double overloads, double failures, Map<ArresterClass, Double> failuresByClass) {
    public static final ArresterRisk NONE = new ArresterRisk(0, 0, Map.of());

    public double failures(ArresterClass duty) {
        return failuresByClass.getOrDefault(duty, 0.0);
    }

    /** This risk, and the other times a weight. */
    public ArresterRisk plus(ArresterRisk other, double weight) {
        if (other.overloads == 0 && other.failures(ArresterClass.SL) == 0) {
            return this;
        }
        Map<ArresterClass, Double> sums = new EnumMap<>(ArresterClass.class);
        for (ArresterClass duty : ArresterClass.values()) {
            sums.put(duty, failures(duty) + weight * other.failures(duty));
        }
        return new ArresterRisk(
                overloads + weight * other.overloads,
                failures + weight * other.failures,
                Collections.unmodifiableMap(sums));
    }
}
