package org.keraun.surge.overhead;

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
     * @param flashovers at a tower or within the span
     */
    public record WireStrokes(double flashovers, ArresterRisk arresters) {}

    private SimulatedFlashover() {}

    /** The mean over the points of the span, the towers of the arresters' pattern, the front time and the phase angle. */
    public static WireStrokes toShieldWires(Line line, SurgeInput input, StrokeStatistics strokes) {
        LineArresters arresters = input.arresters();
        int towers = arresters == null ? 1 : Math.max(1, arresters.every());
        double flashovers = 0;
        ArresterRisk risk = ArresterRisk.NONE;
        for (int quarters = 0; quarters < SHARE_BY_QUARTER.length; quarters++) {
            for (int position = 0; position < towers; position++) {
                // Seen from the other end, a stroke to a tower or to midspan is that of another position.
                int mirror = quarters == 1 ? position : Math.floorMod(quarters / 2 - position, towers);
                if (mirror >= position) {
                    double weight = SHARE_BY_QUARTER[quarters] * (mirror > position ? 2 : 1) / towers;
                    LineCircuit circuit = LineCircuit.withinSpan(line, input, position, quarters);
                    // The quarter points take the angles halfway between those of the other points.
                    double share = share(circuit, strokes, quarters == 1 ? 0.75 : 0.25);
                    flashovers += weight * share;
                    if (arresters != null) {
                        risk = risk.plus(new ArresterOverloads(circuit).risk(strokes::exceeding, share), weight);
                    }
                }
            }
        }
        return new WireStrokes(flashovers, risk);
    }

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
    private static double share(LineCircuit line, StrokeStatistics strokes, double firstAngle) {
        double[] guesses = new double[ANGLES];
        Arrays.fill(guesses, Stroke.STANDARD.peak());
        double[] median = overCycle(line, strokes.frontTime(0), firstAngle, guesses);
        double[] fast = overCycle(line, strokes.frontTime(-SIMULATED_DEVIATE), firstAngle, median);
        double[] slow = overCycle(line, strokes.frontTime(SIMULATED_DEVIATE), firstAngle, median);
        double share = 0;
        for (int i = 0; i < ANGLES; i++) {
            double rise = Math.log(slow[i] / fast[i]) / 2;
            double bend = Math.log(slow[i] * fast[i] / (median[i] * median[i])) / 2;
            for (int front = 0; front < DEVIATES.length; front++) {
                double along = DEVIATES[front] / SIMULATED_DEVIATE;
                double current = median[i] * Math.exp(along * (rise + along * bend));
                if (current < CriticalCurrent.GREATEST) {
                    share += WEIGHTS[front] / ANGLES * strokes.exceeding(current, DEVIATES[front]);
                }
            }
        }
        return share;
    }

    /** The critical currents at even phase angles, cut at the end of the search; each starts from the guesses' pattern. */
    private static double[] overCycle(LineCircuit line, double frontTime, double firstAngle, double[] guesses) {
        CriticalCurrent search = new CriticalCurrent(
                line, new Stroke(1, Stroke.PEAK_OVER_FRONT * frontTime, Stroke.STANDARD.timeToHalf()));
        double[] currents = new double[ANGLES];
        double ratio = 1;
        for (int i = 0; i < ANGLES; i++) {
            double found = search.find(2 * Math.PI * (i + firstAngle) / ANGLES, ratio * guesses[i])
                    .current();
            currents[i] = Math.min(found, CriticalCurrent.GREATEST);
            ratio = currents[i] / guesses[i];
        }
        return currents;
    }
}
