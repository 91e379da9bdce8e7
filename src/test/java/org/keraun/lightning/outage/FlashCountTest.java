package org.keraun.lightning.outage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keraun.lightning.RandomLines;
import org.keraun.lightning.attachment.Leaders;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.attachment.StrikingModel;
import org.keraun.lightning.stroke.FirstStrokes;
import org.keraun.line.Ground;
import org.keraun.line.Line;
import org.keraun.line.Position;
import org.keraun.surge.Arrester;
import org.keraun.surge.LineArresters;
import org.keraun.surge.SurgeInput;

/** Properties of the rate over random towers, with wires above and under the phases, by every model and method. */
class FlashCountTest {
    private final Random random = new Random(11);

    private static StruckLine struck(Line line, int trial) {
        LightningSettings settings = new LightningSettings(
                StrikingModel.values()[trial % 8],
                Leaders.values()[trial / 8 % 2],
                FirstStrokes.values()[trial / 16 % 2],
                BackflashMethod.values()[trial % 3],
                0,
                0,
                null);
        return StruckLine.of(line, SurgeInput.PLAIN, settings, 4e-6);
    }

    private static Rates rates(StruckLine struck) {
        return LineOutages.of(struck).rates();
    }

    private static Line onTerrain(Line line, Ground.Terrain terrain) {
        Ground old = line.ground();
        return line.withGround(new Ground(0, old.slope(), terrain, old.soil(), old.footings(), old.ionises()));
    }

    @Test
    void everyFlashEndsSomewhereAndCausesAtMostOneOutage() {
        for (int trial = 0; trial < 96; trial++) {
            Line line = onTerrain(RandomLines.withWiresAnywhere(random), Ground.Terrain.values()[random.nextInt(3)]);
            line = line.withGround(line.ground().withFootingResistance(Math.pow(10, random.nextDouble(4))));
            StruckLine struck = struck(trial % 7 == 0 ? line.withShieldWire(null) : line, trial);
            if (trial % 11 == 0) {
                struck = struck.withArresters(LineArresters.onLowest(line, random.nextInt(1, 4), 1));
            }
            Rates rates = rates(struck);
            Shielding shielding = struck.shielding(struck.line().section());
            double byPhase = IntStream.range(0, shielding.exposures().size())
                    .mapToDouble(phase -> shielding.failures(phase, 4e-6))
                    .sum();

            assertThat(byPhase + rates.toShieldWires()).isCloseTo(rates.flashes(), withinPercentage(1e-9));
            assertThat(rates.flashovers()).isBetween(0.0, rates.failures());
            assertThat(rates.backflashovers()).isBetween(0.0, rates.toShieldWires());
            assertThat(rates.outages()).isLessThanOrEqualTo(rates.flashes());
            assertThat(rates.arresters().failures())
                    .isBetween(0.0, rates.arresters().overloads());
            if (struck.line().shieldWire() == null) {
                assertThat(rates.toShieldWires()).isZero();
            }
        }
    }

    /** A step would survive the halving of the interval that holds the greatest change. */
    @Test
    void theRateIsContinuousAsAWireIsLoweredThroughThePhases() {
        for (int trial = 0; trial < 24; trial++) {
            Line line = RandomLines.next(random, 1);
            double x = random.nextDouble(-9, 9);
            int models = trial;
            DoubleFunction<Rates> at = height -> rates(struck(
                    line.withTower(line.tower().withShieldWires(List.of(new Position(x, height)))), models));
            double low = 12;
            double width = 27;
            for (int round = 0; round < 8; round++) {
                int parts = round == 0 ? 9 : 5;
                double from = low;
                double step = width / parts;
                double[] outages = IntStream.rangeClosed(0, parts)
                        .mapToDouble(i -> at.apply(from + i * step).outages())
                        .toArray();
                int steepest = IntStream.range(0, parts)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> Math.abs(outages[i + 1] - outages[i])))
                        .orElseThrow();
                low += steepest * step;
                width = step;
            }

            assertThat(at.apply(low + width).outages())
                    .isCloseTo(
                            at.apply(low).outages(),
                            within(0.0005 * at.apply(low).flashes()));
        }
    }

    @Test
    void theSimulatedRateIsContinuousWhereTwoWiresChangePlaces() {
        for (int trial = 0; trial < 10; trial++) {
            Line line = RandomLines.next(random, 2);
            Line earthed = line.withGround(line.ground().withFootingResistance(3));
            List<Position> wires = line.tower().shieldWires();
            double[] outages = DoubleStream.of(33.999, 34, 34.001)
                    .map(height -> rates(struck(
                                    earthed.withTower(line.tower()
                                            .withShieldWires(List.of(
                                                    new Position(wires.get(0).x(), 34),
                                                    new Position(wires.get(1).x(), height)))),
                                    2))
                            .outages())
                    .toArray();

            assertThat(outages[0])
                    .isCloseTo(outages[1], withinPercentage(0.5))
                    .isCloseTo(outages[2], withinPercentage(0.5));
        }
    }

    @Test
    void aHigherFootingNeverLowersTheRate() {
        for (int trial = 0; trial < 36; trial++) {
            Line line = trial % 2 == 0 ? RandomLines.withWiresAnywhere(random) : RandomLines.next(random, 2);
            Ground given = line.ground();
            Ground ground = new Ground(
                    0,
                    given.slope(),
                    given.terrain(),
                    trial % 4 < 2 ? null : given.soil(),
                    given.footings(),
                    given.ionises());
            int models = trial;
            assertThat(DoubleStream.of(2, 8, 20, 50, 200, 2000)
                            .map(ohms -> rates(struck(line.withGround(ground.withFootingResistance(ohms)), models))
                                    .outages())
                            .toArray())
                    .as("trial %d", trial)
                    .isSorted();
        }
    }

    /** Arresters on one tower in five can stop no more than the flashovers of the strokes to the spans on its two sides. */
    @Test
    void anArresterChangesTheRateByNoMoreThanItCanPrevent() {
        for (int trial = 0; trial < 8; trial++) {
            Line line = trial % 2 == 0 ? RandomLines.withWiresAnywhere(random) : RandomLines.next(random, 1);
            StruckLine struck = struck(line, trial);
            double without = rates(struck.withArresters(null)).outages();
            double with = rates(struck.withArresters(LineArresters.onLowest(line, 1, 5)))
                    .outages();

            assertThat(with).isCloseTo(without, within(0.4 * without));
        }
    }

    @Test
    void anArresterThatNeverConductsChangesNothing() {
        for (int trial = 0; trial < 6; trial++) {
            Line line = RandomLines.withWiresAnywhere(random);
            StruckLine struck = struck(line, trial);
            LineArresters idle = new LineArresters(Arrester.typical(1e9), List.of(0, 2), 1);

            assertThat(rates(struck.withArresters(idle)).outages())
                    .isCloseTo(rates(struck.withArresters(null)).outages(), withinPercentage(0.2));
        }
    }

    @Test
    void aSpreadOfFootingsIsTheMeanOfItsTowers() {
        for (int trial = 0; trial < 6; trial++) {
            Line line = RandomLines.next(random, 2);
            DoubleFunction<Line> on = ohms -> line.withGround(new Ground(0, 0, Ground.Terrain.FLAT, null, ohms, true));
            List<Ground.FootingShare> spread =
                    List.of(new Ground.FootingShare(10, 0.7), new Ground.FootingShare(90, 0.3));
            double mean = 0.7 * rates(struck(on.apply(10), trial)).outages()
                    + 0.3 * rates(struck(on.apply(90), trial)).outages();

            assertThat(rates(struck(line.withGround(new Ground(0, 0, Ground.Terrain.FLAT, null, spread, true)), trial))
                            .outages())
                    .isCloseTo(mean, withinPercentage(1e-9));
        }
    }

    @Test
    void mirroredTowersAgreeUnderSlantedLeaders() {
        for (int trial = 8; trial < 16; trial++) {
            Line line = RandomLines.withWiresAnywhere(random);

            assertThat(rates(struck(RandomLines.mirrored(line), trial)).failures())
                    .isCloseTo(rates(struck(line, trial)).failures(), withinPercentage(1e-6));
        }
    }
}
