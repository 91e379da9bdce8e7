package org.keraun.surge.overhead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keraun.line.Ground;
import org.keraun.line.Line;
import org.keraun.line.Maxwell;
import org.keraun.line.Tower;
import org.keraun.line.TowerBody;
import org.keraun.line.Wire;
import org.keraun.surge.ReferenceLines;
import org.keraun.surge.Stroke;
import org.keraun.surge.SurgeInput;

/** Strokes within the span, against the full matrix of all wires on a grid of points. */
class SpanStrokeTest {
    private static final int TOWERS = 11;
    private static final double OHMS = 25;

    /** Two shield wires, and towers that are a plain resistance. */
    private static Line line() {
        Line flat = ReferenceLines.flat220kV();
        Tower tower = flat.tower();
        return flat.withTower(new Tower(
                        "", tower.phases(), tower.shieldWires(), tower.insulator(), new TowerBody.Given(OHMS, 0.1e-6)))
                .withGround(new Ground(0, 0, Ground.Terrain.FLAT, null, OHMS, false));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theVoltagesAreThoseOfAllWiresSolvedTogether(int quarters) {
        Line line = line();
        LineCircuit circuit = LineCircuit.withinSpan(line, SurgeInput.PLAIN, 0, quarters);
        Stroke stroke = new Stroke(1e3, 2e-6, 50e-6);
        double step = circuit.timeStep(stroke);
        Recorder recorder = new Recorder(circuit, stroke, step, 9e-6);
        recorder.run(stroke.peak(), new double[3]);
        double[] inSpan = new double[recorder.steps()];
        double[] atTower = new double[recorder.steps()];
        recorder.withinSpan(0, SpanGap.of(circuit).get(0), inSpan);
        recorder.insulator(0, 0, atTower);

        int points = (int) Math.round(circuit.spanTime() / step);
        int tower = points * (TOWERS / 2);
        int struck = tower - points * quarters / 4;
        RealMatrix impedance = Maxwell.logarithms(line.section(), Wire::mean).scalarMultiply(60);
        RealMatrix admittance = MatrixUtils.inverse(impedance).scalarMultiply(2);
        RealMatrix atTowers = MatrixUtils.inverse(admittance.add(earthing())).multiply(admittance);
        double[][] rightward = new double[points * (TOWERS - 1) + 1][5];
        double[][] leftward = new double[rightward.length][5];
        for (int i = 0; i < inSpan.length; i++) {
            double[][] nextRight = new double[rightward.length][5];
            double[][] nextLeft = new double[rightward.length][5];
            for (int point = 0; point < rightward.length; point++) {
                double[] voltage = MathArrays.ebeAdd(rightward[point], leftward[point]);
                if (point % points == 0) {
                    voltage = atTowers.operate(voltage);
                } else if (point == struck) {
                    voltage = MathArrays.ebeAdd(
                            voltage, MathArrays.scale(stroke.at(i * step) / 2, impedance.getColumn(3)));
                }
                if (point == struck || point == tower) {
                    assertThat((point == struck ? inSpan : atTower)[i]).isCloseTo(voltage[3] - voltage[0], within(5.0));
                }
                if (point > 0) {
                    nextLeft[point - 1] = MathArrays.ebeSubtract(voltage, rightward[point]);
                }
                if (point + 1 < rightward.length) {
                    nextRight[point + 1] = MathArrays.ebeSubtract(voltage, leftward[point]);
                }
            }
            rightward = nextRight;
            leftward = nextLeft;
        }
        assertThat(DoubleStream.of(inSpan).max().orElseThrow()).isGreaterThan(50e3);
    }

    /** The shield wires, 3 and 4, bonded by a tenth of a milliohm and earthed together. */
    private static RealMatrix earthing() {
        RealMatrix matrix = MatrixUtils.createRealMatrix(5, 5);
        matrix.setSubMatrix(new double[][] {{1e4 + 1 / OHMS, -1e4}, {-1e4, 1e4}}, 3, 3);
        return matrix;
    }

    @Test
    void theGapFollowsTheSags() {
        Line line = line().withCircuits(circuit -> circuit.withSag(8));
        double air = Math.hypot(7 - 4.5, 25 - 18 + 8 * 0.75)
                - line.circuits().get(0).bundle().outerRadius();

        assertThat(SpanGap.of(LineCircuit.withinSpan(line, SurgeInput.PLAIN, 0, 1))
                        .get(2)
                        .cfo())
                .isCloseTo(560e3 * air, withinPercentage(1e-6));
    }
}
