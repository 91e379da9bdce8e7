package org.keraun.lightning.placement;

import java.util.List;
import java.util.stream.IntStream;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.outage.PhaseProtection;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.Line;

/**
 * What a line's arresters do, simulated once and then held while the wires move: it depends on them too little to run
 * a simulation for each place.
 */
record Relief(StruckLine struck, List<Footing> footings) {

    /**
     * The towers of one footing resistance.
     *
     * @param wireFailures the share of the strokes to the shield wires that destroy an arrester
     */
    private record Footing(double share, List<PhaseProtection> phases, double wireFailures) {}

    /** Exact with the wires where this line has them. */
    static Relief of(StruckLine struck) {
        Line line = struck.line();
        boolean shielded = line.section().shielded();
        boolean simulated = shielded && struck.simulatesArresters();
        return new Relief(
                struck,
                struck.byFooting().stream()
                        .map(towers -> new Footing(
                                towers.share(),
                                IntStream.range(0, line.tower().phases().size())
                                        .mapToObj(phase -> towers.struck().protection(shielded, phase))
                                        .toList(),
                                simulated
                                        ? towers.struck()
                                                .simulated()
                                                .arresters()
                                                .failures()
                                        : 0))
                        .toList());
    }

    /** Shielding flashovers per metre and year. */
    double flashovers(Shielding shielding) {
        double sum = 0;
        for (Footing footing : footings) {
            for (int phase = 0; phase < footing.phases().size(); phase++) {
                sum += footing.share()
                        * shielding.flashovers(phase, struck.flashDensity(), critical(footing, shielding, phase));
            }
        }
        return Math.min(sum, shielding.failures(struck.flashDensity()));
    }

    /** Per metre and year, from strokes to the phases and to the shield wires. */
    double arresterFailures(Shielding shielding) {
        if (struck.surge().arresters() == null) {
            return 0;
        }
        double density = struck.flashDensity();
        double sum = 0;
        for (Footing footing : footings) {
            double failures = footing.wireFailures() * (shielding.flashes(density) - shielding.failures(density));
            for (int phase = 0; phase < footing.phases().size(); phase++) {
                failures += footing.phases()
                        .get(phase)
                        .risk(shielding, phase, density, critical(footing, shielding, phase))
                        .failures();
            }
            sum += footing.share() * failures;
        }
        return sum;
    }

    private double critical(Footing footing, Shielding shielding, int phase) {
        return footing.phases()
                .get(phase)
                .criticalCurrent(shielding, phase, struck.line().cfo(phase));
    }
}
