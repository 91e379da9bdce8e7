package org.keraun.lightning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keraun.cli.Cli;

class LightningCommandTest {
    private static final String FOOTING = "footing_resistance: 30 ohm";

    @TempDir
    Path folder;

    private JsonNode lightning(String study) {
        return Cli.on(folder, study, "lightning", "--json").json().at("/lines/0/lightning");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ieee", "cigre", "simulation"})
    void theOutageRateAddsTheChosenBackflashRateToTheShieldingFlashovers(String method) {
        JsonNode result = lightning(Studies.with("backflash: " + method, FOOTING));
        double backflash = result.at("/backflashovers_per_100km_year/" + method).asDouble();
        double outages =
                backflash + result.get("shielding_flashovers_per_100km_year").asDouble();

        assertThat(backflash).isPositive();
        assertThat(result.get("outages_per_100km_year").asDouble()).isCloseTo(outages, withinPercentage(1e-9));
        assertThat(result.get("years_between_outages").asDouble())
                .isCloseTo(100 / (3 * outages), withinPercentage(1e-9));
    }

    @Test
    void arrestersAreSimulatedWhateverTheMethod() {
        JsonNode plain = lightning(Studies.with("backflash: simulation", FOOTING));
        JsonNode fitted = lightning(Studies.with("", FOOTING, "arresters: {phases: [B, C]}"));

        assertThat(fitted.get("backflash_method").asText()).isEqualTo("simulation");
        assertThat(fitted.get("outages_per_100km_year").asDouble())
                .isLessThan(plain.get("outages_per_100km_year").asDouble());
    }

    @Test
    void whatLacksInputIsLeftOut() {
        JsonNode noFooting = lightning(Studies.with(""));
        JsonNode noInsulator = lightning(Studies.with("", FOOTING).replace("    insulator: {length: 1.25 m}\n", ""));

        assertThat(noFooting.get("shielding_flashovers_per_100km_year").asDouble())
                .isPositive();
        assertThat(noFooting.has("outages_per_100km_year")).isFalse();
        assertThat(noInsulator.get("shielding_failures_per_100km_year"))
                .isEqualTo(noFooting.get("shielding_failures_per_100km_year"));
        assertThat(noInsulator.has("shielding_flashovers_per_100km_year")).isFalse();
        assertThat(Cli.on(folder, Studies.with("").replace("thunder_days: 30", ""), "lightning")
                        .refusal())
                .contains("thunder_days");
    }

    @Test
    void fullShieldingSavesTheDifferenceFromTheShieldedLine() {
        String study = Studies.with("", FOOTING);
        JsonNode partly = lightning(study.replace("sag: 4 m", "sag: 4 m, end_length: 500 m"));
        double difference = partly.get("outages_per_year").asDouble()
                - lightning(study).get("outages_per_year").asDouble();

        assertThat(partly.get("full_shielding_saves_per_year").asDouble())
                .isPositive()
                .isCloseTo(difference, withinPercentage(1e-9));
    }

    /** By a separate calculation of the published steps, at 7200 angles, for all flashes. At 43.2 Ω they dip to 21.108. */
    @ParameterizedTest
    @CsvSource({"300, 10, 2.3809", "300, 60, 27.924", "300, 43.2, 21.48", "200, 30, 15.035", "200, 80, 30.644"})
    void theTwoPointRateIsThePublishedOneOutsideItsDips(int span, double footing, double expected) {
        String study = Studies.with("", "footing_resistance: " + footing + " ohm")
                .replace("thunder_days: 30", "ground_flash_density: 4 /km2/year")
                .replace("diameter: 9 mm", "diameter: 11 mm")
                .replace("length: 1.25 m}", "length: 1.25 m}\n    shape: cone\n    base_radius: 3 m")
                .replace("span: 300", "span: " + span);

        JsonNode result = lightning(study);
        double onWires = result.at("/strokes_per_100km_year/shield_wires").asDouble()
                / result.get("flashes_per_100km_year").asDouble();

        assertThat(result.at("/backflashovers_per_100km_year/ieee").asDouble())
                .isCloseTo(expected * onWires, withinPercentage(0.1));
        assertThat(Cli.on(folder, study, "lightning")
                        .out()
                        .replaceAll("\\s+", " ")
                        .contains("above the sum of the phases"))
                .isEqualTo(footing == 43.2);
    }

    @Test
    void theAnswerOpensWithTheBareLength() {
        String study = Studies.with("", FOOTING).replace("sag: 4 m", "sag: 4 m, end_length: 300 m");

        assertThat(Cli.on(folder, study, "lightning").out().replaceAll("\\s+", " "))
                .contains(
                        "The line is unshielded over 80 % of its length and fails the shielding target; the existing wires");
    }

    @Test
    void theOlderFormulasGiveWhatTheyGiveByHand() {
        JsonNode result = lightning(Studies.with("", FOOTING, "terrain: mountainous"));
        Map<String, Double> byHand = Map.of(
                "/daas/flashes_per_year/equation_1_06",
                30 * (47.0 / 30 + 7.0 / 70) * 1.4 * 0.03,
                "/daas/flashes_per_year/equation_1_07",
                7.5 * Math.pow(23.5, 0.35) * 0.03,
                "/voltages/struck_phase_kv",
                60 * Math.log(34 / 0.0105) * 31 / 2,
                "/voltages/struck_tower_kv",
                555.23 / 615.23 * (30 * 31 + 144.78 * 23.5 / 255 * 31 / 3.83),
                "/voltages/station_kv",
                1400.0,
                "/voltages/open_breaker_kv",
                1400 + 145 * Math.sqrt(2.0 / 3));

        byHand.forEach(
                (key, value) -> assertThat(result.at(key).asDouble()).as(key).isCloseTo(value, withinPercentage(0.01)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            thunder_days: 30     | thunder_days: 0
            30 ohm               | 10000 ohm
            30 ohm               | 0.01 ohm
            span: 300 m          | span: 5 m
            length: 1.25 m       | length: 20 m
            height: 23.5 m       | height: 500 m
            height: 23.5 m       | height: 12 m
            shield_wire: {type   | "# {type
            """)
    void extremeValuesGiveFiniteRates(String usual, String extreme) {
        String study = Studies.with("model: young", FOOTING).replace(usual, extreme.replace("\"", ""));
        JsonNode result = lightning(study);

        assertThat(result.get("outages_per_100km_year").isNumber()).isTrue();
        assertThat(result.get("outages_per_100km_year").asDouble())
                .isBetween(0.0, result.get("flashes_per_100km_year").asDouble());
        assertThat(Cli.on(folder, study, "lightning").out()).doesNotContain("NaN");
    }
}
