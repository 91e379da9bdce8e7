package org.keraun.surge.overhead;

import org.keraun.surge.Stroke;
import org.keraun.surge.Waveform;

/** Runs strokes of one shape over a window of time, and keeps the voltages of the last run. */
final class Recorder {
    private final LineCircuit line;
    private final Transient circuit;
    private final double[] unitStroke;
    private final int first;
    private final int last;

    /** By tower, wire and step. */
    private final double[][][] traces;

    /** At a stroke within the span: by wire and step; and per ohm and ampere, the struck wire's own part. */
    private final double[][] atStroke;

    private final double[] ownWave;
    private double[] standing;

    /** The peak that was asked for, and the one that the traces are of. */
    private double peak;

    private double solved;

    Recorder(LineCircuit line, Stroke shape, double step, double window) {
        this.line = line;
        circuit = new Transient(line, step);
        unitStroke = new double[(int) Math.ceil(window / circuit.step()) + 1];
        Stroke unit = shape.withPeak(1);
        for (int i = 0; i < unitStroke.length; i++) {
            unitStroke[i] = unit.at(i * circuit.step());
        }
        first = line.neighboursAtRisk() ? circuit.first() : 0;
        last = line.neighboursAtRisk() ? LineCircuit.SPANS_EACH_SIDE : 0;
        int wires = line.live().length + 1;
        traces = new double[last - first + 1][wires][unitStroke.length];
        atStroke = new double[line.offset() == 0 ? 0 : wires][unitStroke.length];
        int spanSteps = (int) Math.round(line.spanTime() / circuit.step());
        int near = (int) (line.offset() * spanSteps);
        ownWave = near == 0 ? new double[0] : SpanGap.betweenBonds(unitStroke, near, spanSteps - near);
        standing = new double[line.phaseCount()];
    }

    double step() {
        return circuit.step();
    }

    int steps() {
        return unitStroke.length;
    }

    int first() {
        return first;
    }

    int last() {
        return last;
    }

    /**
     * Without arresters and on a fixed footing the circuit is linear: the first run, scaled and superposed on the phases' own
     * voltages, serves for all.
     */
    void run(double strokePeak, double[] phaseVoltages) {
        standing = phaseVoltages;
        peak = strokePeak;
        if (solved > 0 && line.arresters() == null && !line.line().ground().ionises()) {
            return;
        }
        solved = peak;
        circuit.restart(phaseVoltages);
        for (int i = 0; i < unitStroke.length; i++) {
            for (int wire = 0; wire < atStroke.length; wire++) {
                atStroke[wire][i] = circuit.atStroke(wire, peak * unitStroke[i]);
            }
            circuit.advance(peak * unitStroke[i], last > 0 ? Integer.MAX_VALUE : unitStroke.length - i);
            keep(i);
        }
    }

    private void keep(int index) {
        for (int tower = first; tower <= last; tower++) {
            double[] voltages = circuit.node(tower).voltages;
            double[][] wires = traces[tower - first];
            for (int wire = 0; wire < voltages.length; wire++) {
                wires[wire][index] = voltages[wire];
            }
        }
    }

    /** Of a recorder's first run. */
    Waveform top(int tower) {
        return new Waveform(step(), traces[tower - first][0]);
    }

    /** Fills an array with the voltage of the tower against a phase. */
    void insulator(int tower, int phase, double[] into) {
        against(traces[tower - first], phase, into);
    }

    /** The same for the struck shield wire, at a stroke within the span. */
    void withinSpan(int phase, SpanGap gap, double[] into) {
        against(atStroke, phase, into);
        double own = peak * gap.ownImpedance();
        for (int i = 0; i < into.length; i++) {
            into[i] += own * ownWave[i];
        }
    }

    private void against(double[][] wires, int phase, double[] into) {
        double scale = peak / solved;
        double[] top = wires[0];
        double uncoupled = scale * (1 - line.spans().coupling(phase));
        double offset = standing[phase];
        for (int i = 0; i < into.length; i++) {
            into[i] = uncoupled * top[i] - offset;
        }
        for (int wire = 1; wire < wires.length; wire++) {
            double share = scale * line.share(phase, wire - 1);
            double[] wave = wires[wire];
            for (int i = 0; i < into.length; i++) {
                into[i] -= share * wave[i];
            }
        }
    }
}
