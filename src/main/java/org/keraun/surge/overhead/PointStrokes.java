package org.keraun.surge.overhead;

import org.keraun.surge.ArresterRisk;
import org.keraun.surge.Stroke;
import org.keraun.surge.StrokeStatistics;

/**
 * Sums what strokes to one point of the shield wires do, over front time and phase angle. It is a lattice rule: each
 * front is taken at one angle, a quarter of a cycle on from that of the front before. The fronts go outward from the
 * median, so that each search starts from the last.
 */
final class PointStrokes {
    /** The fronts lie at even steps of their standard normal deviate. */
    private static final double DEVIATE_STEP = 0.5;

    private static final int FRONTS_EACH_SIDE = 8;

    /** A front that would add less than this share of the sum, or of a rare rate, keeps its guess. */
    private static final double NEGLIGIBLE = 2e-3;

    private static final double RARE = 1e-3;

    /** Of the critical current from one front to the next, at the towers and within the span; only a first guess. */
    private static final double TOWER_RISE = 1.08;

    private static final double SPAN_RISE = 1.28;

    private final LineCircuit line;
    private final StrokeStatistics strokes;

    private double flashovers;
    private double withinSpan;

    private PointStrokes(LineCircuit line, StrokeStatistics strokes) {
        this.line = line;
        this.strokes = strokes;
    }

    static SimulatedFlashover.WireStrokes of(LineCircuit line, StrokeStatistics strokes) {
        PointStrokes sum = new PointStrokes(line, strokes);
        CriticalCurrent.Found median = sum.add(0, CriticalCurrent.FIRST_GUESS);
        for (int direction : new int[] {1, -1}) {
            CriticalCurrent.Found last = median;
            for (int front = direction; Math.abs(front) <= FRONTS_EACH_SIDE; front += direction) {
                last = sum.add(
                        front,
                        last.with(last.current() * Math.pow(last.withinSpan() ? SPAN_RISE : TOWER_RISE, direction)));
            }
        }
        ArresterRisk risk = line.arresters() == null
                ? ArresterRisk.NONE
                : new ArresterOverloads(line).risk(strokes::exceeding, sum.flashovers);
        return new SimulatedFlashover.WireStrokes(sum.flashovers, sum.withinSpan, risk);
    }

    private CriticalCurrent.Found add(int front, CriticalCurrent.Found guess) {
        // The points of the span take other angles, and the quarter points the fronts and the angles in between.
        double place = front + (line.quarters() == 1 ? 0.5 : 0);
        double angle = (place + line.quarters() + 0.25) * Math.PI / 2;
        double deviate = place * DEVIATE_STEP;
        double weight = DEVIATE_STEP * Math.exp(-deviate * deviate / 2) / Math.sqrt(2 * Math.PI);
        double guessed = weight * strokes.exceeding(Math.min(guess.current(), CriticalCurrent.GREATEST), deviate);
        CriticalCurrent.Found found = front != 0 && guessed < NEGLIGIBLE * Math.max(RARE, flashovers)
                ? guess
                : search(strokes.frontTime(deviate)).find(angle, guess);
        double part = Double.isFinite(found.current()) ? weight * strokes.exceeding(found.current(), deviate) : 0;
        flashovers += part;
        withinSpan += found.withinSpan() ? part : 0;
        return found;
    }

    /** A front slower than the standard one needs no more steps than that, as far as the tower allows. */
    private CriticalCurrent search(double frontTime) {
        Stroke shape = new Stroke(1, Stroke.PEAK_OVER_FRONT * frontTime, Stroke.STANDARD.timeToHalf());
        double longer = Math.max(1, shape.timeToPeak() / Stroke.STANDARD.timeToPeak());
        return new CriticalCurrent(line, shape, line.timeStep(shape, longer));
    }
}
