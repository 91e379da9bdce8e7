package org.keraun.surge.overhead;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keraun.surge.Stroke;
import org.keraun.surge.Waveform;
import org.keraun.surge.parts.Leader;

/**
 * What one stroke does to a line whose insulators are kept from flashing over.
 *
 * @param top the struck tower's voltage
 * @param insulators of the struck tower, then of the others at risk, nearest first
 */
public record ShotResponse(Waveform top, List<Stress> insulators) {
    private static final double LEAST_WINDOW = 30e-6;
    private static final double AFTER_PEAK = 20e-6;

    /**
     * The voltage of a tower against one of its phases.
     *
     * @param strengthNeeded the least critical flashover voltage that would stand it
     * @param flashoverTime infinite where the insulator holds
     */
    public record Stress(Place place, Waveform voltage, double strengthNeeded, double flashoverTime) {}

    /** At a phase angle, or with the phases at 0 V. */
    public static ShotResponse of(LineCircuit line, Stroke stroke, @Nullable Double angle) {
        double window = Math.max(
                LEAST_WINDOW, stroke.timeToPeak() + AFTER_PEAK + LineCircuit.SPANS_EACH_SIDE * line.spanTime());
        Recorder recorder = new Recorder(line, stroke, line.timeStep(stroke), window);
        recorder.run(stroke.peak(), line.standingVoltages(angle));
        List<Stress> insulators = new ArrayList<>();
        for (int tower = recorder.first(); tower <= recorder.last(); tower++) {
            for (int phase = 0; phase < line.phaseCount(); phase++) {
                insulators.add(
                        stress(recorder, new Place(tower, phase), line.line().cfo(phase)));
            }
        }
        insulators.sort(
                Comparator.comparingInt(stress -> Math.abs(stress.place().tower())));
        return new ShotResponse(recorder.top(0), List.copyOf(insulators));
    }

    private static Stress stress(Recorder recorder, Place place, double cfo) {
        double step = recorder.step();
        double[] voltages = new double[recorder.steps()];
        recorder.insulator(place.tower(), place.phase(), voltages);
        Leader leader = new Leader(cfo, step);
        int held = 0;
        while (held < voltages.length && !leader.advance(voltages[held])) {
            held++;
        }
        return new Stress(
                place,
                new Waveform(step, voltages),
                Math.max(Leader.strengthNeeded(voltages, 1, step), Leader.strengthNeeded(voltages, -1, step)),
                held < voltages.length ? (held + 1) * step : Double.POSITIVE_INFINITY);
    }

    /** In the order of the tower's phases. */
    public List<Stress> ofTower(int tower) {
        return insulators.stream()
                .filter(stress -> stress.place().tower() == tower)
                .toList();
    }

    /** The insulator that would flash over first; of those that do so in one step, the most stressed. */
    public Optional<Stress> firstFlashover() {
        return insulators.stream()
                .filter(stress -> Double.isFinite(stress.flashoverTime()))
                .min(Comparator.comparingDouble(Stress::flashoverTime)
                        .thenComparingDouble(stress -> -stress.strengthNeeded()));
    }
}
