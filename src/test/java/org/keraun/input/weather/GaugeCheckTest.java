package org.keraun.input.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.keraun.input.weather.MadeWeather.YEAR;
import static org.keraun.input.weather.MadeWeather.hours;
import static org.keraun.input.weather.MadeWeather.rain;
import static org.keraun.input.weather.MadeWeather.time;
import static org.keraun.input.weather.MadeWeather.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Depths against weather codes, and the thunder in them. */
class GaugeCheckTest {
    private MadeWeather made;

    @BeforeEach
    void inFolder(@TempDir Path folder) {
        made = new MadeWeather(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.00", "T", "0.25"})
    void oneStrayCellDoesNotReviveADeadGauge(String stray) {
        JsonNode climate = made.mesonet(
                        i -> i == 4001 ? stray : "0.00", i -> i % 40 == 0 ? "RA" : i % 10 == 0 ? "-RA" : "M")
                .climate();
        assertThat(hours(climate, "heavy_rain")).isEqualTo(219);
        assertThat(hours(climate, "light_rain")).isEqualTo(657);
        assertThat(warnings(climate)).contains("876 of 876", "The codes are used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "M", "T"})
    void codesStandInOnlyWhileTheGaugeIsDead(String reading) {
        // April to June are hours 2160 to 4343, and hold 218 of the 876 hours of rain; one of these is measured.
        JsonNode climate = made.mesonet(
                        i -> i % 10 != 5 ? "0" : i >= 2160 && i < 4344 && i != 3005 ? reading : "3",
                        i -> i % 10 == 5 ? "-RA" : "M")
                .climate();
        assertThat(hours(climate, "light_rain")).isEqualTo(217);
        assertThat(hours(climate, "heavy_rain")).isEqualTo(659);
        assertThat(warnings(climate)).contains("from 2021-04-01 to 2021-06-30", "217 of 218");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aWorkingGaugeIsLeftAloneAndAnyLongFailureIsTold(long seed) {
        double[] depths = rain(seed, YEAR, 0.12, 0.6);
        // Two in five of the coded hours are too slight for the gauge.
        IntFunction<Object> gauge = i -> depths[i] >= 0.5 ? depths[i] : depths[i] > 0.2 ? "T" : "0";
        IntFunction<String> codes = i -> depths[i] > 0 ? "-RA" : "M";
        JsonNode working = made.mesonet(gauge, codes).climate();
        double measured = Arrays.stream(depths).filter(depth -> depth >= 0.5).count();
        assertThat(warnings(working)).isEmpty();
        assertThat(hours(working, "light_rain") + hours(working, "heavy_rain")).isEqualTo(measured);
        Random random = new Random(seed);
        int from = random.nextInt(7000);
        int to = from + 1000 + random.nextInt(4000);
        JsonNode failed = made.mesonet(i -> i >= from && i < to ? "0" : gauge.apply(i), codes)
                .climate();
        assertThat(warnings(failed)).contains("The codes are used");
        assertThat(hours(failed, "light_rain") + hours(failed, "heavy_rain")).isGreaterThanOrEqualTo(measured);
    }

    @Test
    void aGaugeThatMeasuresAFifthIsDoubtedAndKept() {
        JsonNode climate = made.mesonet(i -> i % 50 == 0 ? 1 : 0, i -> i % 10 == 0 ? "-RA" : "M")
                .climate();
        assertThat(hours(climate, "light_rain")).isEqualTo(176);
        assertThat(warnings(climate)).contains("700 of 876", "The depths are used");
    }

    @Test
    void gapsThatFollowTheWeatherAreFilledFromTheCodes() {
        IntFunction<String> codes = i -> i % 10 == 0 ? "-RA" : "M";
        JsonNode dryBlank = made.mesonet(i -> i % 10 == 0 ? "1" : "M", codes).climate();
        assertThat(hours(dryBlank, "light_rain")).isEqualTo(876);
        assertThat(warnings(dryBlank)).contains("7884 count as dry");
        JsonNode wetBlank = made.mesonet(i -> i % 20 == 0 ? "1" : i % 10 == 0 ? "M" : "0", codes)
                .climate();
        assertThat(hours(wetBlank, "light_rain")).isEqualTo(876);
        assertThat(warnings(wetBlank)).contains("missing in 438 hours of rain");
    }

    /** Flags only in weather: 37 hours of thundery rain on as many days, 255 more of light rain, and fog. */
    private static String iwec(int hour) {
        if (hour % 30 == 0) {
            return hour % 240 == 0 ? "0,009999999" : "0,909999999";
        }
        return hour % 30 == 1 ? "0,999999099" : "9,999999999";
    }

    @Test
    void iwecsUnflaggedHoursAreFairAndItsThunderIsASmallSample() {
        JsonNode climate =
                made.epw("IWEC Data", i -> 1990, GaugeCheckTest::iwec, i -> 0).climate();
        assertThat(hours(climate, "light_rain")).isEqualTo(292);
        assertThat(climate.at("/climate/coverage").asDouble()).isEqualTo(1);
        assertThat(climate.at("/climate/thunder_days").asDouble()).isCloseTo(37, within(1e-9));
        // The exact Poisson limit for 37 is 51.0.
        assertThat(warnings(made.corona("").json())).contains("37 thunder days", "may be 51 or more");
        assertThat(warnings(made.corona(", thunder_days: 40").json())).doesNotContain("thunder");
    }

    @Test
    void tmyxKeepsItsDepthsAndHasNoThunderDays() {
        JsonNode climate = made.epw("SRC-TMYx", i -> 1990, GaugeCheckTest::iwec, i -> i > 5000 && i % 10 == 5 ? 1 : 0)
                .climate();
        assertThat(hours(climate, "light_rain")).isEqualTo(376);
        assertThat(climate.get("climate").has("thunder_days")).isFalse();
    }

    @Test
    void thunderFromReportsEveryThreeHoursIsToldAsTooLow() {
        made.epw(
                "Custom",
                i -> 1990,
                i -> i % 3 != 0 ? "9,999999999" : i % 240 == 0 ? "0,099999999" : "0,999999999",
                i -> i % 20 == 0 ? 1 : 0);
        assertThat(warnings(made.climate())).contains("too low", "33 % of the hours");
    }

    @Test
    void openMeteosCodesGiveTheClassesOfItsDepths() {
        String[] codes = {"51", "53", "55", "61", "63", "95"};
        JsonNode climate = made.write(
                        "time,temperature_2m (°C),relative_humidity_2m (%),weather_code (wmo code)",
                        YEAR, i -> time(i) + ",15,70," + (i % 120 < 6 ? codes[i % 120] : "3"))
                .climate();
        assertThat(hours(climate, "humid")).isEqualTo(73);
        assertThat(hours(climate, "light_rain")).isEqualTo(3 * 73);
        assertThat(climate.get("climate").has("thunder_days")).isFalse();
        assertThat(warnings(climate)).doesNotContain("overstated");
    }
}
