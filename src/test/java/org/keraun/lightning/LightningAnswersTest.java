package org.keraun.lightning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keraun.cli.Cli;
import org.keraun.result.Quantity;

/** What a user reads, far from the reference lines. */
class LightningAnswersTest {
    private static final String FOOTING = "footing_resistance: 30 ohm";
    private static final String TWO_VOLTAGES = """
            climate: {ground_flash_density: 4 /km2/year}
            lightning: {backflash: METHOD}
            towers:
              T:
                phases:
                  - {circuit: 1, phase: A, x: -8 m, height: 42 m}
                  - {circuit: 1, phase: B, x: -10 m, height: 33 m}
                  - {circuit: 1, phase: C, x: -8 m, height: 24 m}
                  - {circuit: 2, phase: C, x: 5 m, height: 34 m OWN}
                  - {circuit: 2, phase: B, x: 6 m, height: 29 m OWN}
                  - {circuit: 2, phase: A, x: 5 m, height: 24 m OWN}
                shield_wires: [{x: -6 m, height: 50 m}, {x: 4 m, height: 50 m}]
                insulator: {length: 3.4 m}
            lines:
              - name: Mixed
                length: 50 km
                tower: T
                conductor: {type: Lynx, sag: 9 m}
                circuits: [{voltage: 400 kV}, {voltage: 132 kV}]
                shield_wire: {type: Horse, sag: 8 m}
                footing_resistance: 20 ohm
            """;

    @TempDir
    Path folder;

    private JsonNode lightning(String study) {
        return Cli.on(folder, study, "lightning", "--json").json().at("/lines/0/lightning");
    }

    private double outages(String study) {
        return lightning(study).get("outages_per_100km_year").asDouble();
    }

    private String words(String study) {
        Cli run = Cli.on(folder, study, "lightning");
        return (run.out() + run.err()).replaceAll("\\s+", " ");
    }

    private static String underbuilt(String study) {
        return study.replace("{x: 0 m, height: 23.5 m}", "{x: 0 m, height: 9 m}");
    }

    @Test
    void aWireUnderThePhasesTakesNoFlashAway() {
        JsonNode result = lightning(underbuilt(Studies.with("", FOOTING)));
        double flashes = 0.04 * Math.pow(30, 1.25) * (28 * Math.pow(21, 0.6) + 7) / 10;

        assertThat(result.at("/strokes_per_100km_year/phases").asDouble()).isCloseTo(flashes, withinPercentage(1e-9));
        assertThat(result.at("/strokes_per_100km_year/shield_wires").asDouble()).isCloseTo(0, within(1e-9));
        assertThat(result.get("outages_per_100km_year").asDouble()).isBetween(0.99 * flashes, flashes * (1 + 1e-12));
        assertThat(result.get("full_shielding_saves_per_year").asDouble()).isPositive();
    }

    @Test
    void aNeutralIsAnEarthedWireLikeThePhases() {
        String asWire = underbuilt(Studies.with("", FOOTING)).replace("type: earth, sag: 4 m", "type: phase, sag: 6 m");
        String asPhase = asWire.replace(
                        "    shield_wires: [{x: 0 m, height: 9 m}]", "      - {phase: N, x: 0 m, height: 9 m}")
                .replace("shield_wire: {", "# {");

        assertThat(lightning(asPhase)).isEqualTo(lightning(asWire));
        assertThat(words(asPhase)).contains("neutral = earthed at each tower");
    }

    @Test
    void aLineWithArrestersGivesItsRateWithoutThemByTheSameMethod() {
        JsonNode fitted = lightning(Studies.with("", FOOTING, "arresters: {phases: [A], every: 10}"));
        double without = outages(Studies.with("backflash: simulation", FOOTING));

        assertThat(fitted.get("outages_without_arresters_per_100km_year").asDouble())
                .isEqualTo(without);
        assertThat(fitted.get("outages_per_100km_year").asDouble()).isBetween(0.9 * without, without);
    }

    @Test
    void theOverviewSimulatesEveryLineWhereOneHasArresters() {
        String study = Studies.with("", FOOTING).replace("- name: Line", "- &plain\n    name: Line")
                + "  - {name: Fitted, arresters: {phases: [A]}, <<: *plain}\n";
        String simulated = Quantity.format(outages(Studies.with("backflash: simulation", FOOTING)), 2);

        assertThat(words(study)).containsPattern("Line \\S+ \\S+ \\S+ " + simulated + " \\S+ " + simulated + " Fitted");
    }

    @Test
    void aRouteHasTheRangeOfItsPlainLine() throws IOException {
        Files.writeString(folder.resolve("towers.csv"), "tower\n" + "T\n".repeat(60));
        String footing = "footing_resistance: 150 ohm";

        assertThat(lightning(Studies.with("", footing, "route: towers.csv"))
                        .at("/outage_range_per_100km_year/most")
                        .asDouble())
                .isCloseTo(
                        outages(Studies.with("backflash: simulation, leaders: slanted", footing)),
                        withinPercentage(1e-6));
    }

    @Test
    void aPlanOfArrestersByAClosedFormSaysThatTheBuiltLineIsSimulated() throws IOException {
        Files.writeString(folder.resolve("towers.csv"), "tower\nT1\nT2\n");
        String study = Studies.with(
                "outage_target: 2 /100km/year, remedies: {arrester: {cost: 100}}", FOOTING, "route: towers.csv");

        assertThat(Cli.on(folder, study, "route", "--json").out()).contains("before you buy them");
        assertThat(Cli.on(
                                folder,
                                study.replace("lightning: {", "lightning: {backflash: simulation, "),
                                "route",
                                "--json")
                        .out())
                .doesNotContain("before you buy them");
    }

    @Test
    void theAdvisedClassTypedBackMeetsItsTarget() {
        String study = Studies.with("arrester_failure_target: 1 /100km/year", FOOTING, "arresters: {class: SL}")
                .replace("shield_wire: {", "# {");
        JsonNode light = lightning(study);
        String advised = light.get("least_arrester_class").asText();
        double failures = light.get("arrester_failures_per_100km_year").asDouble();

        assertThat(failures)
                .isGreaterThan(1)
                .isLessThan(light.get("arrester_overloads_per_100km_year").asDouble());
        assertThat(light.get("outages_per_100km_year").asDouble())
                .isCloseTo(
                        failures
                                + light.get("shielding_flashovers_per_100km_year")
                                        .asDouble(),
                        withinPercentage(1e-9));
        assertThat(words(study)).contains("Class " + advised + " is the lightest");
        assertThat(lightning(study.replace("SL", advised))
                        .get("arrester_failures_per_100km_year")
                        .asDouble())
                .isLessThanOrEqualTo(1);
        assertThat(words(study.replace("1 /100km", "0.01 /100km"))).contains("No class brings");
    }

    @Test
    void withoutASoilIonisationTakesItFromTheFooting() {
        for (String method : List.of("backflash: cigre", "backflash: simulation")) {
            assertThat(outages(Studies.with(method, FOOTING)))
                    .isEqualTo(outages(Studies.with(method, FOOTING, "soil_resistivity: 600 ohm.m")));
        }
    }

    @Test
    void aSpreadOfFootingsWeighsItsValuesOnALineAndOnARoute() throws IOException {
        String spread = "footing_resistance: [{resistance: 80 ohm, share: 40 %}, {resistance: 10 ohm, share: 60 %}]";
        double mean = 0.4 * outages(Studies.with("", "footing_resistance: 80 ohm"))
                + 0.6 * outages(Studies.with("", "footing_resistance: 10 ohm"));
        Files.writeString(folder.resolve("towers.csv"), "tower\nT1\nT2\n");

        assertThat(outages(Studies.with("", spread))).isCloseTo(mean, withinPercentage(1e-9));
        assertThat(outages(Studies.with("", spread, "route: towers.csv"))).isCloseTo(mean, withinPercentage(1e-9));
        assertThat(Cli.on(folder, Studies.with("", spread.replace("60", "50")), "lightning")
                        .refusal())
                .contains("add up to 90 %");
    }

    /** Two thirds of the sag of 6 m, and in mountains the phases' 17.5 m more. */
    @ParameterizedTest
    @CsvSource({"rolling, 4", "mountainous, 21.5"})
    void terrainExposesALineAsIfAllItsWiresWereHigher(String terrain, double rise) {
        String raised = Pattern.compile("height: ([\\d.]+)")
                .matcher(Studies.with(""))
                .replaceAll(height -> "height: " + (Double.parseDouble(height.group(1)) + rise));

        for (String key : List.of("flashes_per_100km_year", "shielding_failures_per_100km_year")) {
            assertThat(lightning(Studies.with("", "terrain: " + terrain))
                            .get(key)
                            .asDouble())
                    .isCloseTo(lightning(raised).get(key).asDouble(), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ieee", "cigre", "simulation"})
    void eachPhaseMayHaveItsOwnInsulator(String method) {
        String shared = TWO_VOLTAGES.replace("METHOD", method).replace(" OWN", "");
        String own = TWO_VOLTAGES.replace("METHOD", method).replace(" OWN", ", insulator: {length: 1.3 m}");
        JsonNode phases = lightning(own).at("/stretches/0/phases");

        assertThat(outages(own))
                .isGreaterThan(5 * outages(shared))
                .isLessThan(outages(shared.replace("3.4 m", "1.3 m")));
        assertThat(phases.at("/5/critical_current_ka").asDouble()
                        / phases.at("/2/critical_current_ka").asDouble())
                .isCloseTo(1.3 / 3.4, within(1e-9));
        assertThat(words(shared)).contains("share one string length");
        assertThat(words(own)).doesNotContain("share one string length");
        assertThat(Cli.on(folder, own.replace("    insulator: {length: 3.4 m}\n", ""), "lightning")
                        .refusal())
                .contains("neither this one nor the tower");
    }

    @Test
    void aTallTowerIsNeverCalledPerfect() throws IOException {
        String study = Files.readString(Path.of("src/test/resources/validation/lightning/slanted-leaders/study.yaml"));
        JsonNode vertical = lightning(study);
        JsonNode slanted = lightning(study + "lightning: {leaders: slanted}\n");

        assertThat(words(study))
                .contains("is met with vertical leaders, at 0 /100 km/year, but missed with slanted")
                .doesNotContainIgnoringCase("perfect");
        assertThat(vertical.at("/stretches/0/perfectly_shielded").asBoolean(true))
                .isFalse();

        assertThat(slanted.get("outages_per_100km_year"))
                .isEqualTo(vertical.at("/by_leaders/slanted/outages_per_100km_year"));
    }

    @Test
    void aShieldWireThatIsNotEarthedDoesNotSeemToHelp() {
        String[] unearthed = {"footing_resistance: 10000 ohm", "soil_ionisation: false"};
        String simulated = Studies.with("backflash: simulation", unearthed);

        assertThat(outages(simulated)).isGreaterThan(0.99 * outages(simulated.replace("shield_wire: {", "# {")));
        assertThat(words(Studies.with("", unearthed))).contains("span factor of 0.6 then counts too few");
        assertThat(words(simulated)).doesNotContain("counts too few");
    }

    @Test
    void theRangeHoldsEveryMethodAndTheHeadlineHasTwoDigits() {
        JsonNode range = lightning(Studies.with("", FOOTING)).get("outage_range_per_100km_year");
        DoubleSummaryStatistics all = Stream.of("ieee", "cigre", "simulation")
                .flatMap(method -> Stream.of("vertical", "slanted")
                        .map(leaders -> "backflash: " + method + ", leaders: " + leaders))
                .mapToDouble(keys -> outages(Studies.with(keys, FOOTING)))
                .summaryStatistics();

        assertThat(range.get("least").asDouble()).isCloseTo(all.getMin(), withinPercentage(1e-9));
        assertThat(range.get("most").asDouble()).isCloseTo(all.getMax(), withinPercentage(1e-9));
        assertThat(words(Studies.with("", FOOTING)))
                .containsPattern(
                        "The rate is \\d\\.?\\d? /100 km/year by the IEEE two-point method; the methods range from");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            length: 1.25 m   | cfo: 290 kV                  | induced flashovers
            lightning: {     | lightning: {backflash: cigre | four or more times too low
            thunder_days: 30 | thunder_days: 140            | holds only up to about 100
            span: 300 m      | span: 1200 m                 | No conductor can be strung
            """)
    void whatIsLeftOutIsToldWhereItMatters(String usual, String changed, String warning) {
        String study = Studies.with("", "footing_resistance: 10 ohm");

        assertThat(words(study)).doesNotContain(warning);
        assertThat(words(study.replace(usual, changed))).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            voltage: 132 kV | voltage: ±500 kV
            voltage: 132 kV | voltage: 500 kV DC
            phase: A        | phase: +
            climate:        | frequency: 0 Hz;climate:
            """)
    void aDcLineIsRefusedAsSuch(String usual, String changed) {
        assertThat(Cli.on(folder, Studies.with("").replace(usual, changed.replace(';', '\n')), "check")
                        .refusal()
                        .strip())
                .contains("DC is not covered")
                .hasLineCount(1);
    }

    @Test
    void aWholeStudyOpensWithNoCriticalCurrent() {
        String study = Studies.with("", FOOTING, "arresters: {every: 1}");

        assertThat(Cli.on(folder, study, "run", "-o", folder.resolve("out").toString())
                        .out())
                .contains("outages")
                .doesNotContain(" kA")
                .doesNotContain("arrester charge");
    }
}
