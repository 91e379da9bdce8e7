package org.keraun.surge.overhead;

import org.keraun.line.Line;
import org.keraun.surge.ArresterRisk;
import org.keraun.surge.LineArresters;
import org.keraun.surge.Stroke;
import org.keraun.surge.StrokeStatistics;
import org.keraun.surge.SurgeInput;

/** How often strokes flash a line over. The line needs insulators and a footing resistance. Any thread may call these. */
public final class SimulatedFlashover {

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
            return new WireStrokes(
                    flashovers + weight * other.flashovers,
                    withinSpan + weight * other.withinSpan,
                    arresters.plus(other.arresters, weight));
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

                    sum = sum.plus(PointStrokes.of(circuit, strokes), weight);
                }
            }
        }
        return sum;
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
}
