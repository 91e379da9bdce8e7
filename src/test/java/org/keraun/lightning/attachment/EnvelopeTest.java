package org.keraun.lightning.attachment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keraun.lightning.RandomLines;
import org.keraun.lightning.stroke.FirstStrokes;
import org.keraun.line.Insulator;
import org.keraun.line.Line;
import org.keraun.line.Phase;
import org.keraun.line.Position;
import org.keraun.line.Tower;
import org.keraun.line.Wire;

class EnvelopeTest {
    private final Random random = new Random(1);

    @Test
    void theExposedWidthsAreThoseFoundByCastingLeaders() {
        double step = 0.005;
        for (int trial = 0; trial < 240; trial++) {
            Line line = trial % 5 == 0 ? RandomLines.withWiresAnywhere(random) : RandomLines.next(random, trial % 3);
            double slope = line.ground().slope();
            StrikingModel model = StrikingModel.values()[trial % 8];
            Envelope vertical = new Envelope(line.section(), slope, model);
            double angle = trial / 8 % 2 == 0 ? 0 : random.nextDouble(-1, 1);
            double current = 1e3 * Math.pow(60, random.nextDouble());
            Rays rays = new Rays(line, vertical, model, current);
            double[] widths = new double[line.section().wires().size() + 1];
            for (double across = -250; across < 250; across += step) {
                widths[rays.struck(across, angle)] += step;
            }
            for (int i = 0; i + 1 < widths.length; i++) {
                assertThat(new Envelope(vertical, angle).exposedWidth(i, current))
                        .isCloseTo(widths[i], within(2.01 * step));
            }
        }
    }

    /** Straight paths among circles, in the line's own coordinates. */
    private static final class Rays {
        private final Position[] wires;
        private final double[] radii;
        private final double slope;
        private final double ground;
        private final boolean upperHalves;

        Rays(Line line, Envelope distances, StrikingModel model, double current) {
            wires = line.section().wires().stream().map(Wire::mean).toArray(Position[]::new);
            radii = IntStream.range(0, wires.length)
                    .mapToDouble(i -> distances.toWire(i, current))
                    .toArray();
            slope = Math.tan(line.ground().slope());
            ground = distances.toGround(current) / Math.cos(line.ground().slope());
            upperHalves = model == StrikingModel.ERIKSSON;
        }

        /** The wire that a path meets first; one past the last for the ground. */
        int struck(double across, double angle) {
            double upX = Math.sin(angle);
            double upY = Math.cos(angle);
            double x = across * upY;
            double y = -across * upX;
            int struck = wires.length;
            double first = (ground + slope * x - y) / (upY - slope * upX);
            for (int i = 0; i < wires.length; i++) {
                double dx = wires[i].x() - x;
                double dy = wires[i].y() - y;
                double along = dx * upX + dy * upY;
                double meets = along + Math.sqrt(along * along - dx * dx - dy * dy + radii[i] * radii[i]);
                if (meets > first) {
                    first = meets;
                    struck = !upperHalves || meets * upY >= dy ? i : wires.length;
                }
            }
            return struck;
        }
    }

    @Test
    void theRatesAreThoseOfAFineSumOverCurrents() {
        for (int trial = 0; trial < 56; trial++) {
            Line line = RandomLines.next(random, trial % 3);
            FirstStrokes currents = FirstStrokes.values()[trial % 2];
            Shielding shielding = new Shielding(
                    line.section(), line.ground(), StrikingModel.values()[trial / 2 % 8], currents, Leaders.VERTICAL);
            double from = trial % 4 < 2 ? 3e3 : 7e3;
            double expected = 0;
            double actual = 0;
            for (int phase = 0; phase < shielding.exposures().size(); phase++) {
                actual += shielding.exposures().get(phase).above(from);
                for (double current = from; current < 1e6; current *= 1.002) {
                    expected += shielding.envelope().exposedWidth(phase, current * 1.001)
                            * (currents.exceeding(current) - currents.exceeding(current * 1.002));
                }
            }
            assertThat(actual).isCloseTo(expected, withinPercentage(0.2));
        }
    }

    @Test
    void aShieldWireMovedByItsShortfallStopsStrokesFromTheCriticalCurrentOn() {
        List<Tower.Attachment> phases = Stream.of(Phase.values())
                .map(phase -> new Tower.Attachment(1, phase, new Position(Math.signum(phase.angle()) * 6, 24)))
                .toList();
        for (double slope : new double[] {0, -0.2, 0.1}) {
            Line any = RandomLines.next(random, 1);
            Line line = any.withTower(new Tower(
                            "flat",
                            phases,
                            List.of(new Position(0, 29)),
                            new Insulator(null, 2e6, null),
                            any.tower().body()))
                    .withGround(any.ground().withSlope(slope));
            Shielding before = new Shielding(
                    line.section(), line.ground(), StrikingModel.IEEE_1243, FirstStrokes.IEEE, Leaders.VERTICAL);
            ShieldingAngle angle = ShieldingAngle.ofSides(before, line).get(1);
            Line moved = line.withTower(line.tower().withShieldWires(List.of(new Position(angle.shortfall(), 29))));
            Shielding after = new Shielding(
                    moved.section(), line.ground(), StrikingModel.IEEE_1243, FirstStrokes.IEEE, Leaders.VERTICAL);

            assertThat(angle.isPerfect()).isFalse();
            assertThat(after.exposures().get(angle.phase()).largestCurrent())
                    .isCloseTo(after.criticalCurrent(angle.phase(), 2e6), withinPercentage(1e-4));
        }
    }

    @Test
    void eachModelHasItsPublishedDistances() {
        Map<StrikingModel, List<Double>> at10kA = Map.of(
                StrikingModel.IEEE_1243,
                List.of(44.668, 39.890),
                StrikingModel.LOVE,
                List.of(44.668, 44.668),
                StrikingModel.BROWN_WHITEHEAD,
                List.of(39.926, 35.990),
                StrikingModel.ARMSTRONG_WHITEHEAD,
                List.of(42.274, 37.857),
                StrikingModel.WHITEHEAD,
                List.of(42.274, 42.274),
                StrikingModel.WHITEHEAD_1974,
                List.of(43.631, 43.631),
                StrikingModel.YOUNG,
                List.of(57.978, 56.411),
                StrikingModel.ERIKSSON,
                List.of(22.217, 0.0));
        at10kA.forEach((model, distances) -> {
            assertThat(model.toWire(20, 30) * model.growth(10e3)).isCloseTo(distances.get(0), withinPercentage(0.005));
            assertThat(model.toGround(20) * model.growth(10e3)).isCloseTo(distances.get(1), withinPercentage(0.005));
        });
    }
}
