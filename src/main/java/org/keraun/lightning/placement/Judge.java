package org.keraun.lightning.placement;

import java.util.List;
import java.util.stream.Stream;
import org.keraun.lightning.attachment.Envelope;
import org.keraun.lightning.attachment.Exposure;
import org.keraun.lightning.attachment.Incidence;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.CrossSection;
import org.keraun.line.Line;
import org.keraun.line.Position;

/**
 * Rates places for shield wires on one line, with the models of its lightning study. The worst of some slopes and of
 * some reliefs counts.
 *
 * @param struck a line with shield wires along its whole length
 */
record Judge(StruckLine struck, List<Double> slopes, List<Relief> reliefs) {
    /** A position keeps this share of a target in hand, so that rounding it to feet cannot lose the target. */
    private static final double MARGIN = 0.005;

    /**
     * Rates are per metre and year.
     *
     * @param excess by how much the flashovers and the arresters' failures together exceed their targets; zero if
     *     neither does
     * @param slope where the excess is greatest
     */
    record Rating(double flashovers, double excess, double slope) {}

    /** On level ground and on the line's slope, which are nearly always the worst. */
    static Judge of(StruckLine struck) {
        double slope = struck.line().ground().slope();
        return new Judge(struck, slope == 0 ? List.of(slope) : List.of(0.0, slope), List.of(Relief.of(struck)));
    }

    /** On every slope, and with the arresters simulated under those wires. */
    Judge exactFor(EarthWires wires) {
        return new Judge(struck, SlopeRates.upTo(struck.line().ground().slope()), List.of(Relief.of(strung(wires))));
    }

    /** One that also rejects what the other has rejected on a slope. */
    Judge stricter(Judge other, double slope) {
        return new Judge(
                struck,
                Stream.concat(slopes.stream(), Stream.of(slope)).distinct().toList(),
                Stream.concat(reliefs.stream(), other.reliefs.stream()).toList());
    }

    StruckLine strung(EarthWires wires) {
        Line line = struck.line();
        return struck.withLine(line.withTower(line.tower().withShieldWires(wires.all())));
    }

    Rating rate(EarthWires wires) {
        CrossSection section = strung(wires).line().section();
        double flashovers = 0;
        double worst = 0;
        double worstSlope = 0;
        for (double slope : slopes) {
            Shielding shielding = shielding(struck, section, slope);
            for (Relief relief : reliefs) {
                double rate = relief.flashovers(shielding);
                double excess = over(rate, struck.settings().shieldingTarget())
                        + over(
                                relief.arresterFailures(shielding),
                                struck.settings().arresterTarget());
                flashovers = Math.max(flashovers, rate);
                worstSlope = excess > worst ? slope : worstSlope;
                worst = Math.max(worst, excess);
            }
        }
        return new Rating(flashovers, worst, worstSlope);
    }

    /** By how much a rate exceeds its target less the margin. */
    static double over(double rate, double target) {
        return Math.max(0, rate - (1 - MARGIN) * target);
    }

    static Shielding shielding(StruckLine struck, CrossSection section, double slope) {
        Line line = struck.line();
        return struck.withLine(line.withGround(line.ground().withSlope(slope))).shielding(section);
    }

    /** Whether the weakest vertical stroke, which gets deepest between two wires, misses every phase there. */
    boolean coversCentre(EarthWires wires) {
        List<Position> overhead = wires.overhead();
        if (overhead.size() < 2) {
            return true;
        }
        Line line = strung(wires).line();
        CrossSection aloft = Incidence.aloft(line.section(), line.ground().terrain());
        for (double slope : slopes) {
            Envelope envelope = new Envelope(aloft, slope, struck.settings().model());
            for (int phase = 0; phase < aloft.phases().size(); phase++) {
                double x = aloft.phases().get(phase).atTower().x();
                if (overhead.get(0).x() < x
                        && x < overhead.get(overhead.size() - 1).x()
                        && envelope.exposedWidth(phase, Exposure.LEAST_CURRENT) > 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
