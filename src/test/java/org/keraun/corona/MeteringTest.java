package org.keraun.corona;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keraun.cli.Cli;
import org.keraun.climate.WeatherClass;

/** The fit of metering, on made-up readings whose losses are known. */
class MeteringTest {

    private static final String STUDY = MadeUpMetering.STUDY + "      metering: metering.csv\n";
    private static final List<WeatherClass> WET =
            List.of(WeatherClass.HUMID, WeatherClass.FROST, WeatherClass.LIGHT_RAIN, WeatherClass.HEAVY_RAIN);

    @TempDir
    Path folder;

    private List<MadeUpMetering.Hour> usual() throws IOException {
        return new MadeUpMetering(5, 1, MadeUpMetering.CORONA, 300).write(folder);
    }

    private void table(String heading, List<MadeUpMetering.Hour> hours, Function<MadeUpMetering.Hour, String> row)
            throws IOException {
        MadeUpMetering.table(folder.resolve("metering.csv"), heading, hours, row);
    }

    private void bothEnds(List<MadeUpMetering.Hour> hours, Function<MadeUpMetering.Hour, String> row)
            throws IOException {
        table("time,sent (MW),received (MW)", hours, row);
    }

    private JsonNode run(String study) {
        return Cli.on(folder, study, "corona", "--json").json();
    }

    private JsonNode metering() {
        return run(STUDY).at("/lines/0/corona/metering");
    }

    private static boolean holds(JsonNode interval, double truth) {
        return interval.path("least").asDouble() < truth
                && truth < interval.path("most").asDouble();
    }

    private static void assertRecovered(JsonNode metering) {
        for (WeatherClass weather : WET) {
            JsonNode one = metering.path("classes").path(weather.key());
            assertThat(holds(one.path("measured_kw_per_km"), MadeUpMetering.CORONA.get(weather)))
                    .as(one.toString())
                    .isTrue();
            assertThat(one.path("scaled").asBoolean()).as(one.toString()).isTrue();
        }
    }

    @Test
    void theExampleRecoversItsLossesAndTheModelIsScaledToThem() {
        JsonNode corona =
                Cli.run("corona", "examples/metering.yaml", "--json").json().at("/lines/0/corona");

        assertRecovered(corona.path("metering"));
        assertThat(corona.at("/metering/classes/dry/verdict").asText()).isEqualTo("like_offset");
        double truth = 0;
        for (Map.Entry<WeatherClass, Double> one : MadeUpMetering.CORONA.entrySet()) {
            truth += one.getValue()
                    * corona.path("hours").path(one.getKey().key()).asDouble()
                    / 10;
        }
        assertThat(corona.path("energy_mwh_per_year").asDouble()).isCloseTo(truth, withinPercentage(3));
        assertThat(truth)
                .isBetween(
                        corona.at("/likely/least/energy_mwh_per_year").asDouble(),
                        corona.at("/likely/most/energy_mwh_per_year").asDouble());
    }

    @Test
    void theJouleLossAndTheMetersErrorsArePartedFromCorona() throws IOException {
        double joule = usual().stream()
                .mapToDouble(MadeUpMetering.Hour::joule)
                .average()
                .orElseThrow();
        JsonNode metering = metering();

        assertRecovered(metering);
        assertThat(holds(metering.path("joule_kw"), joule)).isTrue();
        assertThat(metering.at("/joule_kw/value").asDouble()).isCloseTo(joule, withinPercentage(3));
        assertThat(holds(metering.path("offset_kw"), MadeUpMetering.OFFSET_KW)).isTrue();
        assertThat(holds(metering.path("gain_percent"), MadeUpMetering.GAIN_PERCENT))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void noCoronaIsReportedWhereThereIsNone(int seed) throws IOException {
        new MadeUpMetering(seed, 1, Map.of(), 300).write(folder);
        JsonNode corona = run(STUDY).at("/lines/0/corona");

        assertThat(corona.path("metering").findValuesAsText("verdict")).doesNotContain("significant");
        assertThat(corona.at("/metering/doubt").asText()).isEqualTo("none");
        assertThat(corona.at("/loss_kw_per_km/heavy_rain").asDouble()).isLessThan(3);
    }

    @Test
    void whereTheNoiseHidesTheLossTheModelStays() throws IOException {
        new MadeUpMetering(1, 1, MadeUpMetering.CORONA, 100_000).write(folder);
        JsonNode corona = run(STUDY).at("/lines/0/corona");

        assertThat(corona.at("/metering/classes/heavy_rain/verdict").asText()).isEqualTo("within_noise");
        assertThat(corona.path("likely"))
                .isEqualTo(run(MadeUpMetering.STUDY + "      model: edf\n").at("/lines/0/corona/likely"));
    }

    @Test
    void lossesWithCurrentsAndQuarterHoursInAnyOrderGiveTheSame() throws IOException {
        List<MadeUpMetering.Hour> hours = new ArrayList<>(usual());
        double expected =
                metering().at("/classes/light_rain/measured_kw_per_km/value").asDouble();
        Collections.shuffle(hours, new Random(1));
        table(
                "time,loss (kW),current (A)",
                hours,
                hour -> IntStream.range(0, 4)
                        .mapToObj(part -> hour.time().plusMinutes(15L * part) + ","
                                + 1e3 * (hour.sent() - hour.received()) + "," + hour.current())
                        .collect(Collectors.joining("\n")));

        assertThat(metering().at("/classes/light_rain/measured_kw_per_km/value").asDouble())
                .isCloseTo(expected, withinPercentage(0.5));
    }

    @Test
    void outagesBlanksFaultsAndMetersThatCountInwardDoNotMoveTheFit() throws IOException {
        bothEnds(usual(), hour -> switch (hour.time().getDayOfYear() * 24
                + hour.time().getHour()) {
            case 100, 101, 102 -> hour.time() + ",0,0";
            case 200 -> hour.time() + ",,400";
            case 300, 4000 -> hour.time() + "," + hour.sent() + ",-9999";
            default -> hour.time() + "," + hour.sent() + "," + -hour.received();
        });
        JsonNode result = run(STUDY);

        assertRecovered(result.at("/lines/0/corona/metering"));
        assertThat(result.path("warnings").toString()).contains("4 of 8784", "2 of 8780");
    }

    @Test
    void timesFromOneToTwentyFourEndTheirHours() throws IOException {
        bothEnds(usual(), hour -> hour.time().plusHours(1) + "," + hour.sent() + "," + hour.received());

        assertRecovered(metering());
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 2, -6})
    void aClockThatDiffersIsFoundAndTheAdvisedShiftMendsIt(int late) throws IOException {
        bothEnds(usual(), hour -> hour.time().plusHours(late) + "," + hour.sent() + "," + hour.received());
        JsonNode result = run(STUDY);
        String advice = "shift: " + -late + " h";

        assertThat(result.path("warnings").toString()).contains(advice);
        assertThat(result.at("/lines/0/corona/metering").findValuesAsText("scaled"))
                .containsOnly("false");
        assertRecovered(run(STUDY.replace("metering.csv", "{file: metering.csv, " + advice + "}"))
                .at("/lines/0/corona/metering"));
    }

    private void assertDoubted(String doubt) {
        JsonNode metering = metering();
        assertThat(metering.path("doubt").asText()).isEqualTo(doubt);
        assertThat(metering.findValuesAsText("scaled")).containsOnly("false");
    }

    @Test
    void tablesThatAreWrongScaleNothing() throws IOException {
        List<MadeUpMetering.Hour> hours = usual();
        table("time,received (MW),sent (MW)", hours, MadeUpMetering.Hour::bothEnds);
        assertDoubted("negative_joule");
        table(
                "time,loss (kW),current (A)",
                hours,
                hour -> hour.time() + "," + (hour.sent() - hour.received()) + "," + hour.current());
        assertDoubted("other_joule");
        bothEnds(
                hours,
                hour -> hour.time().getDayOfMonth() > 5
                        ? hour.bothEnds()
                        : hour.time() + "," + hour.received() + "," + hour.sent());
        assertDoubted("unsigned");
        bothEnds(
                hours,
                hour -> hour.time().plusHours(Math.abs(hour.time().getMonthValue() - 7) <= 3 ? 1 : 0) + ","
                        + hour.sent() + "," + hour.received());
        assertDoubted("summer_time");
    }

    @Test
    void monthsInWhichTheMetersReadOnlyTheirNoiseAreLeftOut() throws IOException {
        bothEnds(
                usual(),
                hour -> Math.abs(hour.time().getMonthValue() - 6) <= 1 ? hour.time() + ",0.02,0.01" : hour.bothEnds());

        assertRecovered(metering());
        assertThat(metering().path("hours").asInt()).isEqualTo(8784 - 92 * 24);
    }

    @Test
    void aSteadyLoadCannotTellTheJouleLossFromTheOffset() throws IOException {
        table(
                "time,loss (kW),current (A)",
                usual(),
                hour -> hour.time() + "," + (1e3 * (hour.sent() - hour.received() - 0.002 * hour.sent()) - hour.joule())
                        + ",700");
        JsonNode metering = metering();

        assertThat(metering.has("joule_kw")).isFalse();
        assertRecovered(metering);
    }

    @Test
    void aSummerTellsNothingOfFrostAndATypedMeasurementStands() throws IOException {
        bothEnds(usual().subList(4000, 5500), MadeUpMetering.Hour::bothEnds);
        JsonNode corona = run(STUDY + "      measured: {loss: 30 kW/km, weather: heavy-rain}\n")
                .at("/lines/0/corona");

        assertThat(corona.at("/metering/classes/frost/verdict").asText()).isEqualTo("too_few_hours");
        assertThat(corona.at("/models/edf/scales/frost").asDouble()).isEqualTo(1);
        assertThat(corona.at("/loss_kw_per_km/heavy_rain").asDouble()).isCloseTo(30, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,sent (MW) | 2024-01-01 00:00,400 | received (MW)",
                "time,loss (kW) | 2024-01-01 00:00,400 | current (A)",
                "sent (MW),received (MW) | 401,400 | column `time`",
                "time,sent (MW),received (MW) | 2024-01-01 00:00,0,0 | in service",
                "time,sent (MW),received (MW) | 2024-01-01 00:00,4x1,400 | metering.csv:2",
                "time,sent (MW),received (MW) | 2024-01-01 00:00,401,400 | 1 hour in common",
                "time,sent (MW),received (MW) | 2019-01-01 00:00,401,400 | 0 hours in common"
            })
    void tablesThatCannotBeFittedAreRefused(String heading, String row, String message) throws IOException {
        table(heading, usual().subList(0, 1), hour -> row);

        assertThat(Cli.on(folder, STUDY, "corona").refusal()).containsIgnoringWhitespaces(message);
    }

    @Test
    void meteringNeedsHourlyWeather() throws IOException {
        usual();

        assertThat(Cli.on(folder, STUDY.replace("{file: metering-weather.csv}", "algiers"), "corona")
                        .refusal())
                .containsIgnoringWhitespaces("weather of the metered hours");
    }
}
