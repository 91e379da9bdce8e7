package org.keraun.surge.overhead;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.keraun.surge.parts.TowerLeg;

/**
 * One tower between two spans, each of which is its surge admittance beside a source of twice the arriving wave.
 * Wire 0 is the shield wires, at the voltage of the tower top; the others are the live phases' own waves.
 */
final class TowerNode {
    /** Waves on their way here, in rings with a row of wires for each step. */
    final double[] fromLeft;

    final double[] fromRight;

    /** The voltage of each wire in this step. */
    final double[] voltages;

    private final TowerLeg leg;
    private final @Nullable ArresterBank bank;
    private final double shieldConductance;
    private final double[] uncoupled;
    private final double[][] halfImpedance;
    private final double[] open;
    private final double strokeToTop;
    private final double[] strokeToWave;

    /** Of the tower and the shield wires together, in this step. */
    private double resistance;

    /**
     * Makes the tower so many spans from the struck one.
     *
     * @param rows of the rings
     */
    TowerNode(LineCircuit line, int tower, double step, int rows) {
        Spans spans = line.spans();
        int[] live = line.live();
        int target = line.target();
        voltages = new double[live.length + 1];
        fromRight = new double[rows * voltages.length];
        fromLeft = tower == 0 && line.offset() == 0 && line.symmetric() ? fromRight : new double[fromRight.length];
        leg = TowerLeg.of(line.line().tower(), line.line().ground(), step);
        shieldConductance = 2 * spans.shieldConductance();
        uncoupled = new double[live.length];
        halfImpedance = new double[live.length][live.length];
        strokeToWave = new double[live.length];
        for (int i = 0; i < live.length; i++) {
            uncoupled[i] = 1 - spans.coupling(live[i]);
            strokeToWave[i] = target == LineCircuit.TOWER_TOP ? 0 : spans.impedance(live[i], target) / 2;
            for (int j = 0; j < live.length; j++) {
                halfImpedance[i][j] = spans.impedance(live[i], live[j]) / 2;
            }
        }
        strokeToTop = target == LineCircuit.TOWER_TOP ? 1 : spans.coupling(target);
        open = new double[live.length];
        bank = line.fitted(tower) ? new ArresterBank(line, uncoupled, halfImpedance, step) : null;
    }

    void reset() {
        Arrays.fill(fromLeft, 0);
        Arrays.fill(fromRight, 0);
        Arrays.fill(voltages, 0);
        leg.reset();
        if (bank != null) {
            bank.reset();
        }
    }

    /** From the tower into a live phase. */
    double arresterCurrent(int phase) {
        return bank == null ? 0 : bank.current(phase);
    }

    /** Begins a step. It needs nothing from other towers, and all their slow roots overlap when it is done for all at once. */
    void begin() {
        leg.begin();
        resistance = 1 / (shieldConductance + leg.conductance());
    }

    /**
     * Solves the step.
     *
     * @param row where this step's waves stand in the rings
     * @param standing the live phases' power-frequency voltages
     */
    void solve(int row, double stroke, double[] standing) {

        voltages[0] = resistance
                * (shieldConductance * (fromLeft[row] + fromRight[row])
                        + leg.conductance() * leg.source()
                        + strokeToTop * stroke);
        for (int i = 0; i < open.length; i++) {
            voltages[i + 1] = fromLeft[row + i + 1] + fromRight[row + i + 1] + strokeToWave[i] * stroke;
            open[i] = uncoupled[i] * voltages[0] - voltages[i + 1] - standing[i];
        }
        if (bank != null && bank.solve(open, resistance)) {
            for (int i = 0; i < open.length; i++) {
                double current = bank.current(i);
                voltages[0] -= resistance * uncoupled[i] * current;
                for (int j = 0; j < open.length; j++) {
                    voltages[j + 1] += halfImpedance[i][j] * current;
                }
            }
        }
        leg.end(voltages[0]);
    }

    /** Sends on, into a row of a neighbour's ring, the voltage less what arrived from that side. */
    void send(double[] arrived, int row, double[] neighbour, int laterRow) {
        for (int i = 0; i < voltages.length; i++) {
            neighbour[laterRow + i] = voltages[i] - arrived[row + i];
        }
    }
}
