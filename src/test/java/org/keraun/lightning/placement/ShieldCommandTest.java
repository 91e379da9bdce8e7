package org.keraun.lightning.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.keraun.lightning.placement.Sketch.FLAT;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keraun.cli.Cli;
import org.keraun.line.Position;

class ShieldCommandTest {
    private static final String LOW_PAIR = "{x: -1 m, height: 23 m}, {x: 1 m, height: 23 m}";
    private static final String GOOD_PAIR = "{x: -7 m, height: 27 m}, {x: 7 m, height: 27 m}";
    private static final String PORTAL = """
            climate: {thunder_days: 30}
            towers:
              portal:
                phases: [{phase: A, x: -12 m, height: 28 m}, {phase: B, x: 0 m, height: 28 m}, {phase: C, x: 12 m, height: 28 m}]
                shield_wires: [%s]
                insulator: {length: 4 m}
            lines:
              - {name: L, voltage: 500 kV, length: 50 km, tower: %s, ground_slope: %s deg, span: 400 m,
                 conductor: {type: Zebra, bundle: 4, spacing: 400 mm, sag: 13 m},
                 shield_wire: {type: Phlox 116, sag: 11 m}, footing_resistance: 10 ohm}
            """;

    @TempDir
    Path folder;

    private String printed(String study) {
        return Cli.on(folder, study, "shield").out().replaceAll("\\s+", " ");
    }

    private JsonNode json(String study) {
        return Cli.on(folder, study, "shield", "--json").json().at("/lines/0/shield");
    }

    private int strictStatus(String study) {
        return Cli.on(folder, study, "shield", "--strict").status();
    }

    private static List<Position> wires(JsonNode shield) {
        List<Position> wires = new ArrayList<>();
        shield.get("wires")
                .forEach(at -> wires.add(new Position(
                        at.get("x_m").asDouble(), at.get("height_m").asDouble())));
        return wires;
    }

    @Test
    void adviceForASlopeHoldsOnLevelGroundAndKeepsBothAngles() {
        String study = PORTAL.formatted("{x: -9 m, height: 38 m}, {x: 9 m, height: 38 m}", "portal", 20);
        JsonNode shield = json(study);
        List<Position> wires = wires(shield);
        double left =
                Math.toDegrees(Math.atan2(wires.get(0).x() + 12, wires.get(0).y() - 28));
        double right =
                Math.toDegrees(Math.atan2(12 - wires.get(1).x(), wires.get(1).y() - 28));
        assertThat(shield.get("advice").asText()).isEqualTo("move");
        assertThat(shield.at("/recommended/left_angle_deg").asDouble()).isCloseTo(left, within(1e-6));
        assertThat(shield.at("/recommended/right_angle_deg").asDouble()).isCloseTo(right, within(1e-6));
        assertThat(shield.at("/recommended/shielding_angle_deg").asDouble())
                .isCloseTo(Math.max(left, right), within(1e-6))
                .isLessThanOrEqualTo(30);
        for (int slope : new int[] {0, 15, 20}) {
            assertThat(Cli.on(folder, PORTAL.formatted(Sketch.yaml(wires), "portal", slope), "lightning", "--json")
                            .json()
                            .at("/lines/0/lightning/shielding_flashovers_per_100km_year")
                            .doubleValue())
                    .isBetween(1e-3, 0.05);
        }
        assertThat(printed(study)).contains("miss it on slopes from 15° to 20°", "At the present height");
    }

    @Test
    void wiresThatSuitOnlyTheStatedSlopeAreNotLeft() {
        String study = PORTAL.formatted("{x: -11.1 m, height: 32.5 m}, {x: 4 m, height: 32.5 m}", "portal", 20);
        assertThat(json(study)
                        .at("/present/shielding_flashovers_per_100km_year")
                        .asDouble())
                .isBetween(1e-3, 0.05);
        assertThat(printed(study))
                .contains("miss it from level ground to", "3.9 /100 km/year on level ground", "60.6°");
    }

    @Test
    void wiresKeepTheirHeightWhereLowerOnesWouldFlashOverWithinTheSpan() {
        String study = """
         climate: {ground_flash_density: 4 /km2/year}
         lightning: {backflash: simulation}
         towers:
           flat:
             phases: [{phase: A, x: -8.5 m, height: 18 m}, {phase: B, x: 0 m, height: 18 m}, {phase: C, x: 8.5 m, height: 18 m}]
             shield_wires: [{x: -1 m, height: 27 m}, {x: 1 m, height: 27 m}]
             insulator: {length: 2.2 m}
         lines:
           - {name: L, voltage: 220 kV, length: 50 km, tower: flat, span: 300 m, conductor: {type: Lynx, sag: 5 m},
              shield_wire: {type: Phlox 94, sag: 4 m}, footing_resistance: 10 ohm}
         """;

        assertThat(json(study).get("advice").asText()).isEqualTo("move");
        assertThat(wires(json(study))).extracting(Position::y).containsExactly(27.0, 27.0);
        assertThat(wires(json(study.replace("simulation", "ieee"))).get(0).y()).isLessThan(27);
    }

    @Test
    void theCentrePhaseOfADeltaIsNoSidesAngle() {
        String study = PORTAL.formatted("", "us-500-delta", 0);
        double outer = Math.toDegrees(Math.atan2(6.1 - 3.96, 37.26 - 21.12));
        assertThat(json(study).at("/present/shielding_angle_deg").asDouble()).isCloseTo(outer, within(1e-6));
        assertThat(Cli.on(folder, study, "lightning", "--json")
                        .json()
                        .at("/lines/0/lightning/stretches/0/shielding_angle_deg")
                        .asDouble())
                .isCloseTo(Math.toDegrees(Math.atan2(6.1 - 3.96, 37.26 - 21.12 + 2.0 / 3 * (13 - 11))), within(1e-6));
    }

    @Test
    void onlyAStandardTowerThatMustChangePointsToTheCatalog() {
        assertThat(printed(PORTAL.formatted("", "us-500-barrel", 0)))
                .contains("`keraun catalog towers us-500-barrel --yaml`");
        assertThat(printed(Sketch.of(FLAT, LOW_PAIR).text())).doesNotContain("catalog");
    }

    @Test
    void wiresThatMeetTheTargetAreLeftAndTheLowerPlaceIsAnOption() {
        String study = Sketch.of(FLAT, GOOD_PAIR).text();
        JsonNode shield = json(study);
        assertThat(shield.get("advice").asText()).isEqualTo("leave");
        assertThat(wires(shield)).containsExactly(new Position(-7, 27), new Position(7, 27));
        assertThat(shield.get("recommended")).isEqualTo(shield.get("present"));
        assertThat(wires(shield.get("option"))).hasSize(2).allMatch(at -> at.y() < 27);
        assertThat(printed(study))
                .contains("Leave the shield wires", "Option")
                .doesNotContainIgnoringCase("recommended")
                .doesNotContainIgnoringCase("perfect");
    }

    @Test
    void wiresThatMeetTheTargetAreLeftEvenWhereTheRulesAllowNoPlace() {
        String study = Sketch.of(FLAT, GOOD_PAIR)
                .withShield("greatest_angle: 5 deg, wires: 1")
                .text();
        assertThat(printed(study))
                .contains("Leave the shield wires", "9.46° on both sides; a new position would keep to 5°");
        assertThat(json(study).get("target_met").booleanValue()).isTrue();
        assertThat(strictStatus(study)).isZero();
    }

    @Test
    void saysWhereTheLeadersDisagree() {
        Sketch tall = Sketch.of(FLAT.replace("18 m", "70 m"), "{x: -9 m, height: 80 m}, {x: 9 m, height: 80 m}");
        assertThat(printed(tall.text()))
                .contains("Leave the shield wires", "With slanted leaders the line would miss the target");
        assertThat(printed(tall.withLightning("leaders: slanted").text()))
                .contains("With vertical leaders the line would meet the target")
                .doesNotContain("Leave");
    }

    @Test
    void namesTheRuleThatNoPositionCanKeep() {
        Sketch low = Sketch.of(FLAT, LOW_PAIR);
        assertImpasse(
                low.withTarget(0.001).withShield("wires: 1, height_range: 5 m, greatest_angle: 60 deg"),
                "rate",
                "Allow two wires");
        assertImpasse(low.withShield("wires: 1, keep_height: true"), "angle", "None keeps to an angle of 30°");
        assertImpasse(
                low.withShield("keep_height: true, tower_clearance: 6 m"), "clearance", "6 m above the highest phase");
        assertImpasse(
                Sketch.of(FLAT.replace("8.5 m", "19 m"), LOW_PAIR).withShield("wires: 2, keep_height: true"),
                "centre",
                "come down between them");
    }

    private void assertImpasse(Sketch sketch, String obstacle, String words) {
        JsonNode shield = json(sketch.text());
        assertThat(shield.get("advice").asText()).isEqualTo("none");
        assertThat(shield.get("obstacle").asText()).isEqualTo(obstacle);
        assertThat(shield.get("target_met").booleanValue()).isFalse();
        assertThat(printed(sketch.text())).contains("No position", words).doesNotContain("Recommended");
        assertThat(strictStatus(sketch.text())).isEqualTo(3);
    }

    @Test
    void wiresUnderThePhasesStayAndOnlyThoseOfShieldWiresAreListed() {
        Sketch sketch = Sketch.of(FLAT + ", {phase: N, x: 2 m, height: 11 m}", "{x: -2 m, height: 12 m}")
                .withShield("keep_height: true");
        List<Position> wires = wires(json(sketch.text()));
        assertThat(wires).hasSize(3).endsWith(new Position(-2, 12));
        assertThat(printed(sketch.text())).contains("stay where they are", "no overhead wire whose height");
        assertThat(json(sketch.withWires(Sketch.yaml(wires)).text())
                        .get("advice")
                        .asText())
                .isEqualTo("leave");
    }

    @Test
    void wiresAtTheEndsAloneAreNotSaidToShieldTheLine() {
        assertThat(printed(Sketch.of(FLAT, GOOD_PAIR).text().replace("sag: 4.8 m", "sag: 4.8 m, end_length: 1 km")))
                .contains("but only at the ends");
    }

    @Test
    void refusesWhatItCannotPlace() {
        Sketch sketch = Sketch.of(FLAT, GOOD_PAIR);
        assertThat(Cli.on(folder, sketch.withShield("wires: 3").text(), "shield")
                        .refusal())
                .contains("study.yaml:4", "'3'");
        assertThat(Cli.on(folder, sketch.withShield("greatest_angle: 95 deg").text(), "shield")
                        .refusal())
                .contains("study.yaml:4", "'95 deg'");
        assertThat(Cli.on(folder, sketch.text().replace(", insulator: {length: 2.2 m}", ""), "shield")
                        .refusal())
                .contains("towers.t.insulator");
    }
}
