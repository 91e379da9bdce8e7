package org.keraun.surge.overhead;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keraun.line.CrossSection;
import org.keraun.line.Insulator;
import org.keraun.line.Wire;

/**
 * The air between a struck shield wire and a phase, at a stroke within the span.
 *
 * @param cfo of that much air at the line's altitude, over the wire's exposure
 * @param ownImpedance see {@link Spans#ownImpedance}
 */
record SpanGap(double cfo, double ownImpedance) {

    /** From each phase to the shield wire that is weakest against it; none for a stroke to a tower. */
    static List<SpanGap> of(LineCircuit circuit) {
        if (circuit.offset() == 0) {
            return List.of();
        }
        CrossSection section = circuit.line().section();
        List<Wire> shields = section.shieldWires();

        return IntStream.range(0, section.phases().size())
                .mapToObj(phase -> IntStream.range(0, shields.size())
                        .mapToObj(wire -> new SpanGap(
                                strength(
                                                circuit,
                                                shields.get(wire),
                                                section.phases().get(phase).wire())
                                        / exposure(shields.get(wire), shields),
                                circuit.spans().ownImpedance(wire, phase)))
                        .min(Comparator.comparingDouble(SpanGap::cfo))
                        .orElseThrow())
                .toList();
    }

    /**
     * 1 for a wire with none above it, falling to 0 straight under another, where no stroke comes: cos² of the angle at
     * which it lies below. Our own rule, which keeps the rate continuous as a wire is lowered.
     */
    private static double exposure(Wire wire, List<Wire> shields) {
        double least = 1;
        for (Wire other : shields) {
            double rise = other.atTower().y() - wire.atTower().y();
            least = rise > 0
                    ? Math.min(least, 1 - Math.pow(rise / other.atTower().distanceTo(wire.atTower()), 2))
                    : least;
        }
        return Math.max(0, least);
    }

    /** The wires hang in parabolas. */
    private static double strength(LineCircuit circuit, Wire shield, Wire phase) {
        double depth = 4 * circuit.offset() * (1 - circuit.offset());
        double air = shield.atTower()
                        .lowered(depth * shield.sag())
                        .distanceTo(phase.atTower().lowered(depth * phase.sag()))
                - phase.bundle().outerRadius();
        return Insulator.ofLength(Math.max(air, shield.bundle().outerRadius()))
                .cfoAt(circuit.line().ground().altitude());
    }

    /**
     * The voltage per ohm at a stroke on a wire that is earthed at both ends, by the lattice of its reflections:
     * v(t) = v(t − 2T) + (i(t) − i(t − 2a) − i(t − 2b) + i(t − 2T))/2, with a and b the times to the ends and T their sum.
     */
    static double[] betweenBonds(double[] stroke, int near, int far) {
        double[] voltages = new double[stroke.length];
        int round = 2 * (near + far);
        for (int i = 0; i < stroke.length; i++) {
            voltages[i] = at(voltages, i - round)
                    + (stroke[i] - at(stroke, i - 2 * near) - at(stroke, i - 2 * far) + at(stroke, i - round)) / 2;
        }
        return voltages;
    }

    private static double at(double[] samples, int index) {
        return index < 0 ? 0 : samples[index];
    }
}
