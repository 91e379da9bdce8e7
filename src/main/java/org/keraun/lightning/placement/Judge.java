package org.keraun.lightning.placement;

import java.util.List;
import java.util.stream.IntStream;
import org.keraun.lightning.attachment.Envelope;
import org.keraun.lightning.attachment.Exposure;
import org.keraun.lightning.attachment.Incidence;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.CrossSection;
import org.keraun.line.Line;
import org.keraun.line.Position;
import org.keraun.line.Wire;

/**
 * Rates places for shield wires on one line, with the models of its lightning study.
 *
 * @param criticalCurrents of strokes to each phase, held while the wires move: only with arresters do they depend on
 *     the wires, and then too little to run a simulation for each place
 */
record Judge(StruckLine struck, List<Double> criticalCurrents) {
    /** A position keeps this much in hand, so that rounding it to feet cannot lose the target. */
    private static final double MARGIN = 0.005;

    /** Exact with the wires where this line has them. */
    static Judge of(StruckLine struck) {
        Shielding shielding = struck.shielding(struck.line().section());

        return new Judge(
                struck,
                IntStream.range(0, shielding.exposures().size())
                        .mapToObj(phase -> struck.criticalCurrent(shielding, phase))
                        .toList());
    }

    /** At least as strict as this one and the other. */
    Judge stricter(Judge other) {
        return new Judge(
                struck,
                IntStream.range(0, criticalCurrents.size())
                        .mapToObj(phase -> Math.min(criticalCurrents.get(phase), other.criticalCurrents.get(phase)))
                        .toList());
    }

    StruckLine moved(List<Position> wires) {
        Line line = struck.line();
        return struck.withLine(line.withTower(line.tower().withShieldWires(wires)));
    }

    Layout rate(List<Position> wires) {
        StruckLine moved = moved(wires);
        Shielding shielding = moved.shielding(moved.line().section());
        double rate = 0;
        for (int phase = 0; phase < criticalCurrents.size(); phase++) {
            rate += shielding.flashovers(phase, struck.flashDensity(), criticalCurrents.get(phase));
        }
        boolean low = rate <= (1 - MARGIN) * struck.settings().shieldingTarget();
        return new Layout(wires, rate, low && coversCentre(shielding.section(), shielding.envelope()));
    }

    boolean coversCentre(List<Position> wires) {
        Line line = moved(wires).line();
        CrossSection section = line.section();
        return coversCentre(
                section,
                new Envelope(
                        Incidence.aloft(section, line.ground().terrain()),
                        line.ground().slope(),
                        struck.settings().model()));
    }

    /** Whether the weakest stroke, which gets deepest between two wires, misses every phase there. */
    static boolean coversCentre(CrossSection section, Envelope envelope) {
        double left = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        for (Wire wire : section.shieldWires()) {
            left = Math.min(left, wire.atTower().x());
            right = Math.max(right, wire.atTower().x());
        }
        for (int phase = 0; phase < section.phases().size(); phase++) {
            double x = section.phases().get(phase).atTower().x();
            if (left < x && x < right && envelope.exposedWidth(phase, Exposure.LEAST_CURRENT) > 0) {
                return false;
            }
        }
        return true;
    }
}
