package org.keraun.surge.overhead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.keraun.line.Insulator;
import org.keraun.line.Line;
import org.keraun.line.Position;
import org.keraun.line.Tower;
import org.keraun.surge.Arrester;
import org.keraun.surge.ArresterClass;
import org.keraun.surge.ArresterCurve;
import org.keraun.surge.LineArresters;
import org.keraun.surge.ReferenceLines;
import org.keraun.surge.Shot;
import org.keraun.surge.Stroke;
import org.keraun.surge.SurgeInput;

class SimulatedFlashoverTest {
    private static final Line SINGLE = ReferenceLines.single132kV();
    private static final Line FLAT = ReferenceLines.flat220kV();

    private static double share(Line line, @Nullable LineArresters arresters) {
        return SimulatedFlashover.toShieldWires(line, SurgeInput.PLAIN.withArresters(arresters), ReferenceLines.STROKES)
                .flashovers();
    }

    private static LineArresters gapped(double gapFlashover, List<Integer> phases) {
        return new LineArresters(
                new Arrester(108e3, ArresterCurve.typical(275e3), ArresterClass.SL, gapFlashover), phases, 1);
    }

    private static void assertConverged(Line line, @Nullable LineArresters arresters) {
        SurgeInput halved = new SurgeInput(arresters, SurgeInput.PLAIN.timeStep() / 2, Shot.STANDARD);
        double coarse = share(line, arresters);
        assertThat(SimulatedFlashover.toShieldWires(line, halved, ReferenceLines.STROKES)
                        .flashovers())
                .isNotEqualTo(coarse)
                .isCloseTo(coarse, withinPercentage(1));
    }

    @Test
    void halvingTheTimeStepMovesTheRateByUnderOnePercent() {
        assertConverged(SINGLE, null);
        assertConverged(FLAT, null);
        assertConverged(ReferenceLines.doubleCircuit(), null);

        assertConverged(SINGLE, LineArresters.onLowest(SINGLE, 2, 1));
        assertConverged(SINGLE, gapped(390e3, List.of(1, 2)));
    }

    @Test
    void theQuadratureAgreesWithAFineGrid() {
        for (Line line : List.of(FLAT, SINGLE)) {
            assertThat(share(line, null)).isCloseTo(onFineGrid(line, SurgeInput.PLAIN, 36), withinPercentage(1));
        }
        // Under one stroke in a hundred flashes this line over, nearly all within the span, which rings with some
        // fronts.
        Line rare = ReferenceLines.doubleCircuit();
        assertThat(share(rare, null)).isCloseTo(onFineGrid(rare, SurgeInput.PLAIN, 12), withinPercentage(2.5));
        LineArresters arresters = LineArresters.onLowest(SINGLE, 2, 1);
        assertThat(share(SINGLE, arresters))
                .isCloseTo(onFineGrid(SINGLE, SurgeInput.PLAIN.withArresters(arresters), 12), withinPercentage(1));
    }

    /** Thirty-five fronts, each simulated at every angle and at each point of the span. */
    private static double onFineGrid(Line line, SurgeInput input, int angles) {
        double sum = 0;
        for (int quarters : new int[] {0, 1, 2}) {
            LineCircuit circuit = LineCircuit.withinSpan(line, input, 0, quarters);
            for (double deviate = -4; deviate <= 4.5; deviate += 0.25) {
                double timeToPeak = Stroke.PEAK_OVER_FRONT * ReferenceLines.STROKES.frontTime(deviate);
                CriticalCurrent search =
                        new CriticalCurrent(circuit, new Stroke(1, timeToPeak, Stroke.STANDARD.timeToHalf()));
                double weight = (quarters == 1 ? 0.5 : 0.25)
                        * 0.25
                        * Math.exp(-deviate * deviate / 2)
                        / Math.sqrt(2 * Math.PI)
                        / angles;
                for (int angle = 0; angle < angles; angle++) {
                    sum += weight
                            * ReferenceLines.STROKES.exceeding(
                                    search.find(2 * Math.PI * (angle + 0.3) / angles)
                                            .current(),
                                    deviate);
                }
            }
        }
        return sum;
    }

    @Test
    void moreFootingResistanceNeverLowersTheRate() {
        assertThat(DoubleStream.of(0.01, 5, 20, 20.2, 60, 300, 10_000)
                        .map(ohms -> share(SINGLE.withGround(SINGLE.ground().withFootingResistance(ohms)), null))
                        .toArray())
                .isSorted();
    }

    @Test
    void moreInsulationNeverRaisesTheRate() {
        assertThat(DoubleStream.of(8, 3, 2.01, 2, 1, 0.4)
                        .map(length -> share(
                                FLAT.withTower(FLAT.tower().withInsulators(old -> Insulator.ofLength(length))), null))
                        .toArray())
                .isSorted();
    }

    @Test
    void eachFurtherArresterLowersTheRate() {
        double[] shares = {
            share(SINGLE, LineArresters.onLowest(SINGLE, 3, 1)),
            share(SINGLE, LineArresters.onLowest(SINGLE, 2, 1)),
            share(SINGLE, LineArresters.onLowest(SINGLE, 1, 1)),
            share(SINGLE, LineArresters.onLowest(SINGLE, 1, 2)),
            share(SINGLE, null)
        };
        assertThat(shares).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aMirroredTowerWithItsPhasesInAnotherOrderAgrees() {
        Tower tower = SINGLE.tower();
        List<Tower.Attachment> phases = new ArrayList<>();
        tower.phases()
                .forEach(one -> phases.add(
                        0,
                        new Tower.Attachment(
                                one.circuit(),
                                one.phase(),
                                new Position(-one.at().x(), one.at().y()))));
        Line mirrored =
                SINGLE.withTower(new Tower("mirrored", phases, tower.shieldWires(), tower.insulator(), tower.body()));
        assertThat(share(mirrored, LineArresters.onLowest(mirrored, 1, 1)))
                .isCloseTo(share(SINGLE, LineArresters.onLowest(SINGLE, 1, 1)), withinPercentage(0.01));
    }

    @Test
    void aGapWiderThanTheInsulatorProtectsNothing() {
        assertThat(share(SINGLE, gapped(1500e3, List.of(0, 1, 2))))
                .isCloseTo(share(SINGLE, null), withinPercentage(0.2));
    }

    @Test
    void aBarePhaseFlashesOverJustBelowTwiceTheCfoOverItsImpedance() {
        // A long wave flashes over between the leader's onset, at 535/560 of the CFO, and the CFO.
        double byFormula = 2 * 700e3 / (60 * Math.log(2 * 21 / 0.0105));
        assertThat(SimulatedFlashover.phaseCriticalCurrent(SINGLE.withShieldWire(null), SurgeInput.PLAIN, 0))
                .isBetween(byFormula * 535 / 560, byFormula);
    }
}
