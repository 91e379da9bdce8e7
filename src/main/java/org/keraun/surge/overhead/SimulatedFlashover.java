package org.keraun.surge.overhead;
import java.util.ArrayList;
import java.util.List;

import java.util.Arrays;
import org.keraun.line.Line;
import org.keraun.surge.ArresterRisk;
import org.keraun.surge.LineArresters;
import org.keraun.surge.Stroke;
import org.keraun.surge.StrokeStatistics;
import org.keraun.surge.SurgeInput;

/** How often strokes flash a line over. The line needs insulators and a footing resistance. Any thread may call these. */
public final class SimulatedFlashover {
    /** The five-point Gauss-Hermite rule for a standard normal deviate. */
    private static final double[] DEVIATES = {-2.8569700139, -1.3556261800, 0, 1.3556261800, 2.8569700139};

    private static final double[] WEIGHTS = {0.0112574113, 0.2220759220, 8.0 / 15, 0.2220759220, 0.0112574113};

    /** The three middle fronts are simulated; ln Ic is smooth enough in the deviate for a parabola to give the others. */
    private static final double SIMULATED_DEVIATE = DEVIATES[3];

    /** Four angles 90° apart also cover the 120° from phase to phase evenly. */
    private static final int ANGLES = 4;

    /** The tower, both quarter points and midspan each take the strokes within an eighth of a span. */
    private static final double[] SHARE_BY_QUARTER = {0.25, 0.5, 0.25};

    /**
     * What strokes to the shield wires do, as shares of them.
     *
     * @param flashovers anywhere
 * @param withinSpan those of them that are between the struck wire and a phase
 */
public record WireStrokes(double flashovers, double withinSpan, ArresterRisk arresters) {
  WireStrokes plus(WireStrokes other, double weight) {
    return new WireStrokes(flashovers + weight * other.flashovers, withinSpan + weight * other.withinSpan, arresters.plus(other.arresters, weight));
  }
}

    private SimulatedFlashover() {}

    /** The mean over the points of the span, the towers of the arresters' pattern, the front time and the phase angle. */
    public static WireStrokes toShieldWires(Line line, SurgeInput input, StrokeStatistics strokes) {
        LineArresters arresters = input.arresters();
        int towers = arresters == null ? 1 : Math.max(1, arresters.every());
        WireStrokes sum = new WireStrokes(0, 0, ArresterRisk.NONE);
        for (int quarters = 0; quarters < SHARE_BY_QUARTER.length; quarters++) {
            for (int position = 0; position < towers; position++) {
                // Seen from the other end, a stroke to a tower or to midspan is that of another position.
                int mirror = quarters == 1 ? position : Math.floorMod(quarters / 2 - position, towers);
                if (mirror >= position) {
                    double weight = SHARE_BY_QUARTER[quarters] * (mirror > position ? 2 : 1) / towers;
                    LineCircuit circuit = LineCircuit.withinSpan(line, input, position, quarters);
                    // The quarter points take the angles halfway between those of the other points.
                    sum = sum.plus(toPoint(circuit, strokes, quarters == 1 ? 0.75 : 0.25), weight);
}}} return sum; }

/**
     * The least current of a stroke to a phase that flashes an insulator over, with the median front and the phases at
     * 0 V, at the worst tower of the arresters' pattern; infinite if none does.
     */
    public static double phaseCriticalCurrent(Line line, SurgeInput input, int phase) {
        return LineCircuit.everyPosition(line, input, phase).stream()
                .mapToDouble(struck ->
                        new CriticalCurrent(struck, Stroke.STANDARD).find(null).current())
                .min()
                .orElseThrow();
    }


/** Of the strokes to one point; the first angle is that share of the step between them. */
private static WireStrokes toPoint(LineCircuit line, StrokeStatistics strokes, double firstAngle) {
    List<CriticalCurrent.Found> median = overCycle(line, strokes.frontTime(0), firstAngle, List.of());
    List<CriticalCurrent.Found> fast = overCycle(line, strokes.frontTime(-SIMULATED_DEVIATE), firstAngle, median);
    List<CriticalCurrent.Found> slow = overCycle(line, strokes.frontTime(SIMULATED_DEVIATE), firstAngle, median);
    double share = 0;
    double withinSpan = 0;
    for (int i = 0; i < ANGLES; i++) {
        List<CriticalCurrent.Found> byFront = List.of(fast.get(i), fast.get(i), median.get(i), slow.get(i), slow.get(i));
        double middle = capped(median.get(i));
        double rise = Math.log(capped(slow.get(i)) / capped(fast.get(i))) / 2;
        double bend = Math.log(capped(slow.get(i)) * capped(fast.get(i)) / (middle * middle)) / 2;
        for (int front = 0; front < DEVIATES.length; front++) {
            double along = DEVIATES[front] / SIMULATED_DEVIATE;
            double current = middle * Math.exp(along * (rise + along * bend));
            if (Double.isFinite(byFront.get(front).current())) {
                double part = WEIGHTS[front] / ANGLES * strokes.exceeding(current, DEVIATES[front]);
                share += part;
                withinSpan += byFront.get(front).withinSpan() ? part : 0;
            }
        }
    }
    share = Math.min(1, share);
    return new WireStrokes(share, withinSpan, line.arresters() == null ? ArresterRisk.NONE : new ArresterOverloads(line).risk(strokes::exceeding, share));
}

/** The critical currents at even phase angles; each search starts from the pattern of another front, if there is one. */
private static List<CriticalCurrent.Found> overCycle(LineCircuit line, double frontTime, double firstAngle, List<CriticalCurrent.Found> pattern) {
    CriticalCurrent search = new CriticalCurrent(line, new Stroke(1, Stroke.PEAK_OVER_FRONT * frontTime, Stroke.STANDARD.timeToHalf()));
    List<CriticalCurrent.Found> found = new ArrayList<>();
    double ratio = 1;
    for (int i = 0; i < ANGLES; i++) {
        double guess = pattern.isEmpty() ? Stroke.STANDARD.peak() : capped(pattern.get(i));
        found.add(search.find(2 * Math.PI * (i + firstAngle) / ANGLES, ratio * guess));
        ratio = capped(found.get(i)) / guess;
    }
    return found;
}

private static double capped(CriticalCurrent.Found found) {
    return Math.min(found.current(), CriticalCurrent.GREATEST);
}
}
