package org.keraun.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** Finds what is impossible or implausible in the geometry of a line. */
public final class Clearances {
    /** No line is built with less air between phases than this, in metres for each volt. */
    private static final double LEAST_AIR = 1 / 200e3;

    /** Nor with an insulator this many times the usual length, which is about a metre for each 100 kV. */
    private static final double OVERSIZED = 6;

    private static final double USUAL_STRING = 1 / 100e3;

    /**
     * What is wrong, with its remedy.
     *
     * @param wire the index in the cross-section of the wire to blame
     * @param fatal whether nothing can be computed
     */
    public record Fault(int wire, boolean fatal, Text message) {}

    private Clearances() {}

    public static List<Fault> faults(Line line) {
        CrossSection section = line.section();
        List<Wire> wires = section.wires();
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < wires.size(); i++) {
            Wire wire = wires.get(i);
            double ground = Math.max(0, line.ground().heightAt(wire.atTower().x()));
            if (wire.midspan().y() - wire.bundle().outerRadius() <= ground) {
                faults.add(new Fault(
                        i,
                        true,
                        Text.of(
                                "{} lies in the ground: it hangs from {} with a sag of {}, over ground at {}. Raise it, or lessen the sag.",
                                name(section, i),
                                Unit.M.show(wire.atTower().y()),
                                Unit.M.show(wire.sag()),
                                Unit.M.show(ground))));
            }
            for (int j = 0; j < i; j++) {
                between(section, i, j).ifPresent(faults::add);
            }
        }
        if (line.tower().insulated()) {
            IntStream.range(0, section.phases().size())
                    .boxed()
                    .flatMap(phase -> insulation(line, section, phase).stream())
                    .max(Comparator.comparing(Fault::fatal))
                    .ifPresent(faults::add);
            sharedString(line, section).ifPresent(faults::add);
        }
        return faults;
    }

    private static Optional<Fault> between(CrossSection section, int later, int earlier) {
        double air = air(section.wires().get(later), section.wires().get(earlier));
        Text pair = Text.of("{} and {}", name(section, earlier), name(section, later));
        if (air <= 0) {
            return Optional.of(
                    new Fault(later, true, Text.of("{} touch. Move one of them, or check their sags.", pair)));
        }
        if (earlier < section.phases().size()) {
            double voltage = section.phases().get(earlier).circuit().voltage();
            if (air < LEAST_AIR * voltage) {
                return Optional.of(new Fault(
                        later,
                        false,
                        Text.of(
                                "{} come within {}, too close for {}. Check the positions, the sags and the voltage.",
                                pair,
                                Unit.M.show(air),
                                Unit.KV.show(voltage))));
            }
        }
        return Optional.empty();
    }

    /** The least distance between two wires' surfaces along the span. */
    private static double air(Wire one, Wire other) {
        double atTower = one.atTower().y() - other.atTower().y();
        double atMidspan = one.midspan().y() - other.midspan().y();
        double vertical = atTower * atMidspan <= 0 ? 0 : Math.min(Math.abs(atTower), Math.abs(atMidspan));
        return Math.hypot(one.atTower().x() - other.atTower().x(), vertical)
                - one.bundle().outerRadius()
                - other.bundle().outerRadius();
    }

    private static Optional<Fault> insulation(Line line, CrossSection section, int phase) {
        double voltage = section.phases().get(phase).circuit().voltage();
        double crest = voltage * Math.sqrt(2.0 / 3);
        double cfo = line.cfo(phase);
        Text stated = Text.of(
                "the insulator flashes over at {}, on a line of {}. Check the voltage and the insulator.",
                Unit.KV.show(cfo),
                Unit.KV.show(voltage));
        boolean oversized =
                line.tower().insulatorOf(phase).flashoverLength() > OVERSIZED * USUAL_STRING * line.voltage() + 0.5;
        return cfo < 2.5 * crest || oversized
                ? Optional.of(new Fault(phase, cfo <= 1.2 * crest, stated))
                : Optional.empty();
    }

    /** A circuit that has the strings of one at a higher voltage looks far safer than it usually is. */
    private static Optional<Fault> sharedString(Line line, CrossSection section) {
        for (int low = 0; low < section.phases().size(); low++) {
            for (int high = 0; high < section.phases().size(); high++) {
                double lower = section.phases().get(low).circuit().voltage();
                double higher = section.phases().get(high).circuit().voltage();
                if (lower < higher && line.cfo(low) == line.cfo(high)) {
                    return Optional.of(new Fault(
                            low,
                            false,
                            Text.of(
                                    "the circuits of {} and {} share one string length, {}. If theirs differ, the outage rate is wrong: give the phases their own `insulator`.",
                                    Unit.KV.show(higher),
                                    Unit.KV.show(lower),
                                    Unit.M.show(line.tower().insulatorOf(low).flashoverLength()))));
                }
            }
        }
        return Optional.empty();
    }

    private static String name(CrossSection section, int index) {
        int phases = section.phases().size();
        return index < phases
                ? "phase " + section.label(section.phases().get(index))
                : "shield wire " + (index - phases + 1);
    }
}
