package org.keraun.surge.overhead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keraun.surge.ArresterCurve;
import org.keraun.surge.LineArresters;
import org.keraun.surge.Stroke;
import org.keraun.surge.Waveform;

/**
 * What one arrester takes from a stroke, over its whole tail.
 *
 * @param current from the tower into the phase, over the first microseconds
 */
public record ArresterDuty(Place place, double peakCurrent, double charge, double energy, Waveform current) {
    private static final double SHOWN = 60e-6;

    /** By then the stroke has fallen to a few millionths of its peak. */
    private static final int MOST_TAIL_CONSTANTS = 12;

    /** The arresters of each tower, the nearest first; on a symmetric line, of one side only. */
    public static List<ArresterDuty> of(LineCircuit line, Stroke stroke, @Nullable Double angle) {
        return of(line, stroke, angle, line.timeStep(stroke));
    }

    /** With a time step that divides a span's travel time. */
    static List<ArresterDuty> of(LineCircuit line, Stroke stroke, @Nullable Double angle, double step) {
        LineArresters arresters = line.arresters();
        if (arresters == null) {
            return List.of();
        }
        Transient circuit = new Transient(line, step);
        circuit.restart(line.standingVoltages(angle));
        Meter[] meters = meters(line, circuit, (int) ((stroke.timeToPeak() + SHOWN) / step));
        // Once all have been idle for two round trips of the whole circuit, the falling stroke cannot wake them.
        double quiet = SHOWN + 8 * LineCircuit.SPANS_EACH_SIDE * line.spanTime();
        double latest = stroke.timeToPeak() + quiet + MOST_TAIL_CONSTANTS * stroke.tailConstant();
        double lastActive = stroke.timeToPeak();
        for (int i = 0; i * step < Math.min(latest, lastActive + quiet); i++) {
            circuit.advance(stroke.at(i * step));
            for (Meter meter : meters) {
                if (meter.read(i, arresters.type().curve())) {
                    lastActive = Math.max(lastActive, i * step);
                }
            }
        }
        return Arrays.stream(meters)
                .map(meter -> meter.duty(step))
                .sorted(Comparator.comparingInt(duty -> Math.abs(duty.place().tower())))
                .toList();
    }

    private static Meter[] meters(LineCircuit line, Transient circuit, int shownSteps) {
        int[] live = line.live();
        List<Meter> meters = new ArrayList<>();
        for (int tower = circuit.first(); tower <= LineCircuit.SPANS_EACH_SIDE; tower++) {
            for (int i = 0; i < live.length; i++) {
                if (line.fitted(tower) && line.hasArrester(live[i])) {
                    meters.add(new Meter(new Place(tower, live[i]), circuit.node(tower), i, shownSteps));
                }
            }
        }
        return meters.toArray(Meter[]::new);
    }

    private static final class Meter {
        private final Place place;
        private final TowerNode node;
        private final int liveIndex;
        private final double[] shown;
        private double peak;
        private double currents;
        private double powers;

        Meter(Place place, TowerNode node, int liveIndex, int shownSteps) {
            this.place = place;
            this.node = node;
            this.liveIndex = liveIndex;
            shown = new double[shownSteps];
        }

        /** Tells whether a current flows in this step. */
        boolean read(int index, ArresterCurve curve) {
            double current = node.arresterCurrent(liveIndex);
            if (index < shown.length) {
                shown[index] = current;
            }
            if (current == 0) {
                return false;
            }
            double size = Math.abs(current);
            peak = Math.max(peak, size);
            currents += size;
            powers += size * curve.voltage(size);
            return true;
        }

        ArresterDuty duty(double step) {
            return new ArresterDuty(place, peak, currents * step, powers * step, new Waveform(step, shown));
        }
    }
}
