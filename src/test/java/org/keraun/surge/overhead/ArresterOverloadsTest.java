package org.keraun.surge.overhead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keraun.line.Line;
import org.keraun.surge.Arrester;
import org.keraun.surge.ArresterClass;
import org.keraun.surge.ArresterRisk;
import org.keraun.surge.LineArresters;
import org.keraun.surge.ReferenceLines;
import org.keraun.surge.Stroke;
import org.keraun.surge.SurgeInput;

class ArresterOverloadsTest {
    private static final Line LINE = ReferenceLines.single132kV();
    private static final SurgeInput FITTED = SurgeInput.PLAIN.withArresters(LineArresters.onLowest(LINE, 3, 1));

    @Test
    void halfOfTheArrestersFailAtTwoAndAHalfTimesTheirRating() {
        assertThat(ArresterOverloads.failureChance(1)).isZero();
        assertThat(ArresterOverloads.failureChance(1.75)).isCloseTo(1 - Math.pow(0.5, 1.0 / 32), within(1e-12));
        assertThat(ArresterOverloads.failureChance(2.5)).isCloseTo(0.5, within(1e-12));
    }

    /** Strokes of one current, each of many tails simulated with the full time step and the tower's own waves. */
    @ParameterizedTest
    @CsvSource({"0, 45e3", "0, 120e3", "-1, 150e3", "-1, 220e3"})
    void theRiskIsThatOfSimulatingEachTail(int target, double near) {
        // The middle of a panel of currents.
        double current = 3e3 * Math.exp(0.1 * (Math.floor(Math.log(near / 3e3) / 0.1) + 0.5));
        LineCircuit circuit = new LineCircuit(target < 0 ? LINE : LINE.withShieldWire(null), FITTED, target, 0);
        Arrester type = FITTED.arresters().type();
        double[] deviates =
                IntStream.rangeClosed(-7, 8).mapToDouble(i -> i / 2.0).toArray();
        double[] duties = DoubleStream.of(deviates)
                .map(deviate ->
                        ArresterDuty.of(
                                        circuit,
                                        new Stroke(current, 5.392e-6, 77.5e-6 * Math.exp(0.577 * deviate)),
                                        null)
                                .stream()
                                .mapToDouble(duty -> Math.max(duty.charge(), duty.energy() / (4 * type.rating())))
                                .max()
                                .orElseThrow())
                .toArray();
        double overloads = 0;
        double failures = 0;
        for (int i = 0; i < 1500; i++) {
            double place = (i + 0.5) / 100;
            double duty = duties[i / 100] * Math.pow(duties[i / 100 + 1] / duties[i / 100], place - i / 100);
            double share = 0.005 * Math.exp(-Math.pow(place / 2 - 3.5, 2) / 2) / Math.sqrt(2 * Math.PI);
            overloads += duty > 1 ? share : 0;
            failures += duty > 1 ? share * (1 - Math.pow(0.5, Math.pow((duty - 1) / 1.5, 5))) : 0;
        }

        ArresterRisk risk = new ArresterOverloads(circuit).risk(above -> above < current ? 1 : 0, 0);
        assertThat(risk.overloads()).isCloseTo(overloads, withinPercentage(10));
        // Just above the rating the chance grows with the fifth power of the excess, so a tiny one has no digit.
        assertThat(risk.failures()).isCloseTo(failures, within(Math.max(1e-4, 0.1 * failures)));
        assertThat(Stream.of(ArresterClass.values()).map(risk::failures))
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void strokesThatFlashOverAreLeftOut() {
        ArresterOverloads overloads = new ArresterOverloads(new LineCircuit(LINE.withShieldWire(null), FITTED, 0, 0));

        assertThat(overloads.risk(ReferenceLines.STROKES::exceeding, 1)).isEqualTo(ArresterRisk.NONE);
        assertThat(overloads.risk(ReferenceLines.STROKES::exceeding, 0.1).failures())
                .isPositive()
                .isLessThan(overloads.risk(ReferenceLines.STROKES::exceeding, 0).failures());
    }
}
