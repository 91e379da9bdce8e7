package org.keraun.surge.overhead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.keraun.line.Ground;
import org.keraun.line.Line;
import org.keraun.surge.Arrester;
import org.keraun.surge.ArresterClass;
import org.keraun.surge.ArresterCurve;
import org.keraun.surge.LineArresters;
import org.keraun.surge.ReferenceLines;
import org.keraun.surge.Stroke;
import org.keraun.surge.SurgeInput;

class LineSurgeTest {
    private static final Line LINE = ReferenceLines.single132kV();

    private static SurgeInput onAllPhases(int every) {
        return SurgeInput.PLAIN.withArresters(LineArresters.onLowest(LINE, 3, every));
    }

    @Test
    void theStrokeFlashesOverJustAboveTheCriticalCurrentAndNotJustBelow() {
        Arrester gapped = new Arrester(108e3, ArresterCurve.typical(275e3), ArresterClass.SL, 390e3);
        for (SurgeInput input : List.of(
                SurgeInput.PLAIN,
                onAllPhases(2),
                SurgeInput.PLAIN.withArresters(new LineArresters(gapped, List.of(2), 1)))) {
            LineCircuit circuit = new LineCircuit(LINE, input, LineCircuit.TOWER_TOP, 0);
            CriticalCurrent.Found critical = new CriticalCurrent(circuit, Stroke.STANDARD).find(1.0);
            assertThat(ShotResponse.of(circuit, Stroke.STANDARD.withPeak(0.995 * critical.current()), 1.0)
                            .firstFlashover())
                    .isEmpty();
            assertThat(ShotResponse.of(circuit, Stroke.STANDARD.withPeak(1.005 * critical.current()), 1.0)
                            .firstFlashover()
                            .map(ShotResponse.Stress::place))
                    .contains(critical.place());
        }
    }

    @Test
    void arrestersOnOneTowerMoveTheFlashoverToTheNext() {
        LineSurge surge = LineSurge.of(LINE, onAllPhases(LineArresters.ALONE));
        assertThat(surge.critical().place().tower()).isPositive();
        Stroke strong = Stroke.STANDARD.withPeak(1.5 * surge.critical().current());
        ShotResponse response = ShotResponse.of(surge.struck(), strong, null);
        assertThat(response.ofTower(0)).allMatch(stress -> Double.isInfinite(stress.flashoverTime()));
        assertThat(response.ofTower(1)).anyMatch(stress -> Double.isFinite(stress.flashoverTime()));
        assertThat(surge.critical().current())
                .isStrictlyBetween(
                        Objects.requireNonNull(surge.unprotected()),
                        LineSurge.of(LINE, onAllPhases(2)).critical().current());
    }

    @Test
    void towersOnEitherSideOfTheArrestersAgree() {
        List<Double> currents = LineCircuit.everyPosition(LINE, onAllPhases(3), 0).stream()
                .map(circuit ->
                        new CriticalCurrent(circuit, Stroke.STANDARD).find(null).current())
                .toList();
        assertThat(currents.get(1)).isCloseTo(currents.get(2), withinPercentage(1e-6));
    }

    @Test
    void aWaveThatPassesAFarTowerAsTheWindowEndsIsNoFlashover() {
        Arrester gapped = new Arrester(108e3, ArresterCurve.typical(275e3), ArresterClass.SL, 390e3);
        SurgeInput input = SurgeInput.PLAIN.withArresters(new LineArresters(gapped, List.of(0, 1, 2), 1));
        for (double span = 1400; span < 2600; span += 100) {
            assertThat(SimulatedFlashover.phaseCriticalCurrent(LINE.withSpan(span), input, 0))
                    .isGreaterThan(50e3);
        }
    }

    @Test
    void anArrestersChargeCoversTheWholeTail() {
        double knee = 300e3;
        double slope = 4;
        ArresterCurve curve = ArresterCurve.through(
                List.of(new ArresterCurve.Point(0, knee), new ArresterCurve.Point(1, knee + slope)));
        Line bare = LINE.withShieldWire(null).withGround(new Ground(0, 0, Ground.Terrain.FLAT, 100.0, 10.0, false));
        SurgeInput input = SurgeInput.PLAIN.withArresters(
                new LineArresters(new Arrester(120e3, curve, ArresterClass.SL, null), List.of(0), LineArresters.ALONE));
        Stroke stroke = new Stroke(30e3, 1e-6, 300e-6);

        ArresterDuty duty = ArresterDuty.of(new LineCircuit(bare, input, 0, 0), stroke, null)
                .get(0);

        // The line is Z/2 beside the arrester, which conducts until the stroke has fallen to knee/(Z/2).
        double half = 30 * Math.log(2 * 21 / 0.0105);
        double least = knee / half;
        double tail = stroke.tailConstant() * (stroke.peak() - least - least * Math.log(stroke.peak() / least));
        double front = stroke.timeToPeak() * (stroke.peak() / 2 - least);
        assertThat(duty.charge()).isCloseTo((front + tail) * half / (half + slope + 10), withinPercentage(0.05));
    }
}
