package org.keraun.lightning.outage;

import org.jspecify.annotations.Nullable;
import org.keraun.surge.ArresterRisk;

/**
 * What lightning does to a metre of line in a year. A rate is null where the study lacks its input.
 *
 * @param failures the flashes that end on a phase; all others end on a shield wire
 * @param flashovers those of the failures that flash over, by the first stroke or a later one
 * @param backflashovers by the method that goes into the outage rate
 * @param ieee by that closed form, which knows no arresters
 * @param arresters from the flashes that flash nothing over
 */
public record Rates(
        double flashes,
        double failures,
        @Nullable Double flashovers,
        @Nullable Double backflashovers,
        @Nullable Double ieee,
        @Nullable Double cigre,
        ArresterRisk arresters) {

    /** Where a weighted sum starts. */
    public static final Rates ZERO = new Rates(0, 0, 0.0, 0.0, 0.0, 0.0, ArresterRisk.NONE);

    public double toShieldWires() {
        return Math.max(0, flashes - failures);
    }

    /** No flash is in two of the terms. */
    public @Nullable Double outages() {
        return flashovers == null || backflashovers == null ? null : flashovers + backflashovers + arresters.failures();
    }

    /** With backflashovers that stand to the two-point rate as those of a simulated sample do. */
    public Rates simulatedLike(Rates sample) {
        Double scaled = sample.backflashovers;
        if (scaled != null && ieee != null && sample.ieee != null && sample.ieee > 0) {
            scaled = Math.min(toShieldWires(), scaled * ieee / sample.ieee);
        }
        return new Rates(flashes, failures, flashovers, scaled, ieee, cigre, arresters);
    }

    /** These rates, and the others times a weight. */
    public Rates plus(Rates other, double weight) {
        return new Rates(
                flashes + weight * other.flashes,
                failures + weight * other.failures,
                sum(flashovers, other.flashovers, weight),
                sum(backflashovers, other.backflashovers, weight),
                sum(ieee, other.ieee, weight),
                sum(cigre, other.cigre, weight),
                arresters.plus(other.arresters, weight));
    }

    private static @Nullable Double sum(@Nullable Double one, @Nullable Double other, double weight) {
        return one == null || other == null ? null : one + weight * other;
    }
}
