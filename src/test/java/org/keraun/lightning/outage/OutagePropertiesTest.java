package org.keraun.lightning.outage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keraun.lightning.RandomLines;
import org.keraun.lightning.attachment.Leaders;
import org.keraun.lightning.attachment.StrikingModel;
import org.keraun.lightning.stroke.FirstStrokes;
import org.keraun.line.Insulator;
import org.keraun.line.Line;
import org.keraun.line.ShieldWire;
import org.keraun.surge.SurgeInput;

class OutagePropertiesTest {
    private static final LightningSettings SETTINGS = new LightningSettings(
            StrikingModel.IEEE_1243, Leaders.VERTICAL, FirstStrokes.IEEE, BackflashMethod.IEEE, 0, 0, null);
    private final Random random = new Random(2);

    private static Rates rates(Line line) {
        return LineOutages.of(StruckLine.of(line, SurgeInput.PLAIN, SETTINGS, 3e-6))
                .rates();
    }

    private static void assertNoLower(Rates worse, Rates better) {
        // The CIGRE iteration stops within 1e-11 of its limit.
        assertThat(worse.cigre()).isGreaterThanOrEqualTo(better.cigre() * (1 - 1e-9));
        assertThat(worse.ieee()).isGreaterThanOrEqualTo(better.ieee());
        assertThat(worse.outages()).isGreaterThanOrEqualTo(better.outages());
    }

    @Test
    void moreFootingResistanceNeverLowersTheRate() {
        for (int trial = 0; trial < 40; trial++) {
            Line line = RandomLines.next(random, 1 + trial % 3);
            Rates before = Rates.ZERO;
            for (double footing = 0.5; footing <= 10_000; footing *= 1.03) {
                Rates after = rates(line.withGround(line.ground().withFootingResistance(footing)));
                assertNoLower(after, before);
                before = after;
            }
        }
    }

    @Test
    void moreInsulationNeverRaisesTheRate() {
        for (int trial = 0; trial < 40; trial++) {
            Line line = RandomLines.next(random, trial % 3);
            Rates longer = Rates.ZERO;
            for (double length = 8; length > 0.4; length /= 1.06) {
                Insulator string = Insulator.ofLength(length);
                Rates shorter = rates(line.withTower(line.tower().withInsulators(old -> string)));
                assertNoLower(shorter, longer);
                longer = shorter;
            }
        }
    }

    @Test
    void mirroredTowersAgree() {
        for (int trial = 0; trial < 60; trial++) {
            Line line = RandomLines.next(random, trial % 3);
            Rates one = rates(line);
            Rates other = rates(RandomLines.mirrored(line));
            assertThat(other.failures()).isCloseTo(one.failures(), withinPercentage(1e-6));
            assertThat(other.outages()).isCloseTo(one.outages(), withinPercentage(1e-6));
            assertThat(other.cigre()).isCloseTo(one.cigre(), withinPercentage(1e-6));
        }
    }

    @Test
    void hornsActAsAStringOfTheirGap() {
        Line line = RandomLines.next(random, 2);
        Rates horns = rates(line.withTower(line.tower().withInsulators(old -> new Insulator(2.0, null, 1.6))));
        assertThat(horns).isEqualTo(rates(line.withTower(line.tower().withInsulators(old -> Insulator.ofLength(1.6)))));
    }

    @Test
    void aPartlyShieldedLineIsTheMeanOfItsStretches() {
        Line line = RandomLines.next(random, 2);
        Line partly = line.withShieldWire(new ShieldWire(line.shieldWire().conductor(), 4, 10e3));
        double expected = 0.2 * rates(line).outages()
                + 0.8 * rates(line.withShieldWire(null)).outages();

        assertThat(rates(partly).outages()).isCloseTo(expected, withinPercentage(1e-9));
        assertThat(FullShielding.of(partly)).isEqualTo(line);
    }
}
