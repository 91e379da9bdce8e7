package org.keraun.lightning.placement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.keraun.lightning.attachment.StrikingModel;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.placement.findings.ShieldFindings;
import org.keraun.line.Position;
import org.keraun.line.Tower;
import org.keraun.result.UnitSystem;

/** Every position that an answer offers, typed back as it is printed, keeps every rule. */
class RandomTowersTest {
    private static final int TRIALS = 32;
    private static final String LENGTH = "(-?[\\d.]+ (?:m|ft))";
    private static final Pattern PLACE =
            Pattern.compile("at x = %s(?: and %<s)?, %<s(?: and %<s)? high".formatted(LENGTH));

    /** Half a unit in the last printed digit, of feet. */
    private static final double PRINTED = 0.002;

    private record Trial(Sketch sketch, List<Position> overhead, List<Position> under, double target, int angle) {}

    private final Random random = new Random(11);

    @Test
    void adviceMeetsItsTargetOnEverySlopeAndKeepsItsRestrictions() {
        int typed = 0;
        List<Advice> advices = new ArrayList<>();
        for (int number = 0; number < TRIALS; number++) {
            Trial trial = trial(number);
            Placement placement = trial.sketch().place();
            advices.add(placement.advice());
            if (placement.advice() == Advice.LEAVE) {
                assertMeetsTarget(trial.sketch(), trial.target());
            }
            for (UnitSystem units : placement.advice() == Advice.NONE ? new UnitSystem[0] : UnitSystem.values()) {
                Matcher place = PLACE.matcher(ShieldFindings.of(placement, false).answers().stream()
                        .map(answer -> answer.render(units))
                        .collect(Collectors.joining(" ")));
                for (; place.find(); typed++) {
                    assertKeepsTheRules(trial, place, placement.rules().axis());
                }
            }
        }
        assertThat(advices).contains(Advice.values());
        assertThat(typed).isGreaterThan(TRIALS);
    }

    private Trial trial(int number) {
        double low = List.of(14, 20, 30, 45, 90).get(random.nextInt(5));
        List<Position> phases = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            double x = (i - 1) * random.nextInt(250, 900) / 100.0 + (i == 1 ? random.nextInt(-40, 41) / 100.0 : 0);
            phases.add(new Position(x, low + (random.nextBoolean() ? 0 : random.nextInt(900) / 100.0)));
        }
        double top = phases.stream().mapToDouble(Position::y).max().orElseThrow();
        List<Position> overhead = new ArrayList<>();
        int count = random.nextInt(5) == 0 ? 0 : random.nextInt(1, 3);
        double height = top + random.nextDouble(4, 11);
        for (int i = 0; i < count; i++) {
            double x = count == 1 ? random.nextInt(-1, 2) : (2 * i - 1) * random.nextDouble(1, 7);
            overhead.add(new Position(x, random.nextInt(4) == 0 ? height + 1 : height));
        }
        List<Position> under =
                random.nextInt(3) == 0 ? List.of(new Position(random.nextInt(-2, 3), low - 5)) : List.of();
        StringBuilder yaml = new StringBuilder();
        for (int i = 0; i < 3; i++) {
            yaml.append(i == 0 ? "" : ", ")
                    .append(Sketch.yaml(List.of(phases.get(i))).replace("{", "{phase: " + "ABC".charAt(i) + ", "));
        }
        double target = List.of(0.01, 0.05, 0.4).get(random.nextInt(3));
        int angle = List.of(30, 30, 15, 45, 0).get(random.nextInt(5));
        StrikingModel model = StrikingModel.values()[number % StrikingModel.values().length];
        List<Position> all = new ArrayList<>(overhead);
        all.addAll(under);
        Sketch sketch = Sketch.of(yaml.toString(), Sketch.yaml(all))
                .withSlope(random.nextInt(4) == 0 ? 0 : random.nextInt(-300, 301) / 10.0)
                .withLightning("model: %s, leaders: %s, shielding_target: %s /100km/year"
                        .formatted(model.key(), number % 3 == 0 ? "slanted" : "vertical", target))
                .withShield(String.format(
                        Locale.ROOT,
                        "greatest_angle: %d deg, symmetric: %s, keep_height: %s",
                        angle,
                        random.nextInt(3) == 0,
                        random.nextInt(3) == 0))
                .withLine("terrain: "
                        + List.of("flat", "flat", "rolling", "mountainous").get(random.nextInt(4)));
        return new Trial(sketch, overhead, under, target, angle);
    }

    private static void assertKeepsTheRules(Trial trial, Matcher place, double axis) {
        String typed = "{x: " + place.group(1) + ", height: " + place.group(3) + "}";
        if (place.group(2) != null) {
            typed += ", {x: " + place.group(2) + ", height: " + place.group(place.group(4) == null ? 3 : 4) + "}";
        }
        Sketch again =
                trial.sketch().withWires(typed + (trial.under().isEmpty() ? "" : ", " + Sketch.yaml(trial.under())));
        assertMeetsTarget(again, trial.target());
        Tower tower = again.read().line().tower();
        List<Position> wires = tower.shieldWires().subList(0, place.group(2) == null ? 1 : 2);
        Position left = wires.get(0);
        Position right = wires.get(wires.size() - 1);
        // The outer phases lie on either side of the middle one, so they give each side's angle.
        assertThat(List.of(
                        angle(left, tower.phases().get(0).at(), -1),
                        angle(right, tower.phases().get(2).at(), 1)))
                .as(again.text())
                .allMatch(degrees -> degrees <= trial.angle());
        ShieldInput input = again.read().shield();
        if (input.symmetric()) {
            assertThat(Math.abs((left.x() + right.x()) / 2 - axis))
                    .as(again.text())
                    .isLessThan(PRINTED);
            assertThat(left.y()).isEqualTo(right.y());
        }
        if (input.keepHeight() && !trial.overhead().isEmpty()) {
            assertThat(wires)
                    .as(again.text())
                    .allMatch(wire ->
                            trial.overhead().stream().anyMatch(old -> Math.abs(old.y() - wire.y()) < PRINTED));
        }
        assertThat(Clearance.of(again.read().line(), wires)
                        .keeps(Clearance.required(again.read().line(), input)))
                .as(again.text())
                .isTrue();
    }

    private static double angle(Position wire, Position phase, int side) {
        return Math.toDegrees(Math.atan2(side * (phase.x() - wire.x()), wire.y() - phase.y()));
    }

    private static void assertMeetsTarget(Sketch sketch, double target) {
        for (double share : new double[] {0, 0.23, 0.51, 0.87, 1}) {
            StruckLine struck = sketch.withSlope(share * sketch.slope()).struck();
            assertThat(1e5
                            * struck.shieldingFlashovers(
                                    struck.shielding(struck.line().section())))
                    .as("%s of the slope of%n%s", share, sketch.text())
                    .isLessThanOrEqualTo(target);
        }
    }
}
