package org.keraun.surge.overhead;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keraun.surge.Stroke;
import org.keraun.surge.parts.Leader;

/** Finds the least peak at which strokes of one shape flash an insulator over, or the air within the span. One thread may use it many times. */
public final class CriticalCurrent {
    /** The search ends here, far beyond any measured stroke. */
    public static final double GREATEST = 1e6;

    private static final double LEAST = 10;

    /** A leader forgets in 4.5 µs, so what comes this long after the peak hardly counts. */
    private static final double AFTER_PEAK = 12e-6;

    /** Of the last correction to the current's logarithm, which is still applied. */
    private static final double TOLERANCE = 6e-3;

    private static final double LONGEST_STRIDE = 1.5;
    private static final int SECANT_TRIES = 8;

    /** Insulators within this share of each other count as equal, and the one met first is named. */
    private static final double TIE = 2e-3;

    /**
     * A critical current.
     *
     * @param current infinite where no stroke flashes over
     * @param place of the most stressed insulator
     * @param withinSpan whether the air between the struck wire and a phase gives way before it
     * @param slope of the stress against the current, on logarithms, from which a like search can start
     */
    public record Found(double current, Place place, boolean withinSpan, double slope) {
        Found with(double other) {
            return new Found(other, place, withinSpan, slope);
        }
    }

    static final Found FIRST_GUESS = new Found(60e3, new Place(0, 0), false, 0.8);

    private final LineCircuit line;
    private final Recorder recorder;
    private final double[] voltages;
    private final double[] cfos;
    private final List<SpanGap> spanGaps;
    private double slope;

    /** The greatest ratio of the CFO that would be needed to that which there is. */
    private double stress;

    private int weakestTower;
    private int weakestPhase;
    private boolean withinSpan;

    public CriticalCurrent(LineCircuit line, Stroke shape) {
        this(line, shape, line.timeStep(shape));
    }

    CriticalCurrent(LineCircuit line, Stroke shape, double step) {
        this.line = line;
        recorder = new Recorder(line, shape, step, shape.timeToPeak() + AFTER_PEAK + 2 * line.spanTime());
        voltages = new double[recorder.steps()];
        cfos = IntStream.range(0, line.phaseCount())
                .mapToDouble(line.line()::cfo)
                .toArray();
        spanGaps = SpanGap.of(line);
    }

    /** At a phase angle, or with the phases at 0 V. */
    public Found find(@Nullable Double angle) {
        return find(angle, FIRST_GUESS);
    }

    /**
     * A secant search on logarithms, kept within a bracket. It is written out because it starts from the last search's
     * slope, and so needs one or two runs where a library's needs five.
     */
    Found find(@Nullable Double angle, Found guess) {
        slope = guess.slope();
        double[] standing = line.standingVoltages(angle);
        double top = Math.log(GREATEST);
        double bottom = Math.log(LEAST);
        double safe = Double.NEGATIVE_INFINITY;
        double flashing = Double.POSITIVE_INFINITY;
        double x = Math.max(bottom, Math.min(top, Math.log(guess.current())));
        double y = logStress(x, standing);
        for (int tries = 1; ; tries++) {
            if (y < 0 ? x >= top : x <= bottom) {
                return found(y < 0 ? Double.POSITIVE_INFINITY : LEAST);
            }
            safe = y < 0 ? x : safe;
            flashing = y < 0 ? flashing : x;
            double next = x - Math.max(-LONGEST_STRIDE, Math.min(LONGEST_STRIDE, y / slope));
            if (next < safe || next > flashing || (tries > SECANT_TRIES && Double.isFinite(flashing - safe))) {
                next = (safe + flashing) / 2;
            }
            if (Math.abs(next - x) < TOLERANCE) {
                return found(Math.exp(next));
            }
            next = Math.max(bottom, Math.min(top, next));
            double nextY = logStress(next, standing);
            slope = Math.max(0.02, Math.min(3, (nextY - y) / (next - x)));
            x = next;
            y = nextY;
        }
    }

    private Found found(double current) {
        return new Found(current, new Place(weakestTower, weakestPhase), withinSpan, slope);
    }

    private double logStress(double logCurrent, double[] standing) {
        recorder.run(Math.exp(logCurrent), standing);
        stress = Double.MIN_NORMAL;
        for (int tower = 0; tower <= recorder.last(); tower++) {
            for (int phase = 0; phase < line.phaseCount(); phase++) {
                weighInsulator(tower, phase);
                if (tower > 0 && recorder.first() < 0) {
                    weighInsulator(-tower, phase);
                }
            }
        }
        double atTowers = stress;
        for (int phase = 0; phase < spanGaps.size(); phase++) {
            recorder.withinSpan(phase, spanGaps.get(phase), voltages);
            weigh(spanGaps.get(phase).cfo());
        }
        withinSpan = stress > atTowers;
        return Math.log(stress);
    }

    private void weighInsulator(int tower, int phase) {
        double before = stress;
        recorder.insulator(tower, phase, voltages);
        weigh(cfos[phase]);
        if (stress > before * (1 + TIE)) {
            weakestTower = tower;
            weakestPhase = phase;
        }
    }

    private void weigh(double cfo) {
        double highest = 0;
        double lowest = 0;
        for (double voltage : voltages) {
            highest = voltage > highest ? voltage : highest;
            lowest = voltage < lowest ? voltage : lowest;
        }
        for (int polarity = 1; polarity >= -1; polarity -= 2) {
            if (Leader.strongestAtRisk(polarity > 0 ? highest : -lowest) > stress * cfo) {
                stress = Math.max(stress, Leader.strengthNeeded(voltages, polarity, recorder.step()) / cfo);
            }
        }
    }
}
