package org.keraun.lightning.outage;

import java.util.List;
import java.util.Objects;

/** The least and the most outages that the methods give. */
public record OutageRange(double least, double most) {

    /**
     * Over the backflash methods and both kinds of leaders. The closed forms know no arresters, so with them they scale
     * the simulated backflashovers as they do those of the line without. The rates must have outages.
     *
     * @param simulated the line without arresters, by simulation
     */
    public static OutageRange of(Rates own, Rates otherLeaders, Rates simulated, BackflashMethod method) {
        double backflashovers = Objects.requireNonNull(own.backflashovers());
        double plain = Objects.requireNonNull(simulated.backflashovers());
        double left = method == BackflashMethod.SIMULATION && plain > 0 ? backflashovers / plain : 1;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (Rates rates : List.of(own, otherLeaders)) {
            double chosen = Objects.requireNonNull(rates.backflashovers());
            double others = Objects.requireNonNull(rates.outages()) - chosen;
            double[] byMethod = {
                chosen,
                left * plain * (own.toShieldWires() > 0 ? rates.toShieldWires() / own.toShieldWires() : 0),
                left * Objects.requireNonNull(rates.ieee()),
                left * Objects.requireNonNull(rates.cigre())
            };
            for (double rate : byMethod) {
                least = Math.min(least, others + rate);
                most = Math.max(most, Math.min(rates.flashes(), others + rate));
            }
        }
        return new OutageRange(least, most);
    }
}
