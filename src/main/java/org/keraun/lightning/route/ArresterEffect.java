package org.keraun.lightning.route;

import java.util.List;
import java.util.stream.IntStream;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.outage.PhaseProtection;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.Line;
import org.keraun.surge.LineArresters;

/**
 * What arresters do to a tower, by simulation with and without them. It is kept as a factor, so that it carries over
 * to whichever method gives the tower's own rate, and a change of method is never counted as a saving.
 *
 * @param oddsFactor on the odds of a backflash; it depends little on the rate, as the critical current grows in proportion
 * @param failures of arresters, as a share of the strokes to the shield wires
 * @param phases against strokes to each
 */
record ArresterEffect(double oddsFactor, double failures, List<PhaseProtection> phases) {

    /** On a cross-section with or without its shield wires. A tower that is fitted alone loses its neighbours' own arresters in the simulation, so the effect is then a lower bound. */
    static ArresterEffect simulate(StruckLine tower, boolean shielded, Remedy.Arresters choice, int every) {
        Line line = shielded ? tower.line() : tower.line().withShieldWire(null);
        LineArresters own = tower.surge().arresters();
        LineArresters arresters = choice.on(line, own, every);
        StruckLine plain = tower.withLine(line);
        StruckLine fitted = plain.withArresters(arresters);
        List<PhaseProtection> phases = IntStream.range(0, line.tower().phases().size())
                .mapToObj(phase -> fitted.protection(shielded, phase))
                .toList();
        if (!shielded) {
            return new ArresterEffect(1, 0, phases);
        }
        double factor =
                oddsFactor(plain.simulated().flashovers(), fitted.simulated().flashovers());
        return new ArresterEffect(
                own == null ? factor : Math.min(1, factor),
                fitted.simulated().arresters().failures(),
                phases);
    }

    /** Of one probability against another; 1 where the first is too near 0 or 1 to tell. */
    static double oddsFactor(double before, double after) {
        double factor = after * (1 - before) / (before * (1 - after));
        return factor >= 0 && Double.isFinite(factor) && before < 1 ? factor : 1;
    }

    static double scaled(double probability, double oddsFactor) {
        return probability >= 1 ? 1 : oddsFactor * probability / (1 - probability + oddsFactor * probability);
    }

    /** Outages per metre and year, from the tower's chance of a backflash without the added arresters. */
    double outages(StruckLine tower, Shielding shielding, double backflashChance) {
        double density = tower.flashDensity();
        double flashing = tower.method().spanFactor() * scaled(backflashChance, oddsFactor);
        double sum = (shielding.flashes(density) - shielding.failures(density)) * Math.min(1, flashing + failures);
        for (int phase = 0; phase < phases.size(); phase++) {
            if (shielding.failures(phase, density) > 0) {
                PhaseProtection own = tower.protection(shielding.section().shielded(), phase);
                PhaseProtection best = own.gain() > phases.get(phase).gain() ? own : phases.get(phase);
                double critical =
                        best.criticalCurrent(shielding, phase, tower.line().cfo(phase));
                sum += shielding.flashovers(phase, density, critical)
                        + best.risk(shielding, phase, density, critical).failures();
            }
        }
        return sum;
    }
}
