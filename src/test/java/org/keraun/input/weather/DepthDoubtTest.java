package org.keraun.input.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.keraun.input.weather.MadeWeather.YEAR;
import static org.keraun.input.weather.MadeWeather.hours;
import static org.keraun.input.weather.MadeWeather.rain;
import static org.keraun.input.weather.MadeWeather.time;
import static org.keraun.input.weather.MadeWeather.warnings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Years that no climate has, and the remedies for files that are no year. */
class DepthDoubtTest {
    private MadeWeather made;

    @BeforeEach
    void inFolder(@TempDir Path folder) {
        made = new MadeWeather(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "temperate, 800 mm|0.1|0.5|11,76",
                "fjord, 2500 mm|0.26|0.6|8,78",
                "equatorial, 3000 mm|0.27|0.7|27,82",
                "highland drizzle, 1900 mm|0.47|0.25|14,80",
                "desert, 30 mm|0.002|1|26,25"
            })
    void realClimatesRaiseNoAlarm(String name, double wetShare, double median, String air) {
        for (long seed = 1; seed <= 3; seed++) {
            double[] depths = rain(seed, YEAR, wetShare, median);
            made.table(YEAR, air, i -> depths[i]);
            assertThat(warnings(made.climate())).as(name).isEmpty();
        }
        assertThat(warnings(made.climate("--heavy-rain", "0.2mm", "--light-rain", "0.1mm")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "10, tenths of a millimetre the depths would make",
        "25.4, taken for inches",
        "0.1, centimetres the depths would make",
        "0.03937008, in inches"
    })
    void aWrongUnitIsToldWithTheTrueDepth(double factor, String unit) {
        double[] depths = Arrays.stream(rain(7, YEAR, 0.1, 0.5))
                .map(depth -> Math.min(15, depth))
                .toArray();
        made.table(YEAR, "11,76", i -> (float) (depths[i] * factor));
        assertThat(warnings(made.climate()))
                .contains(
                        "implausibl",
                        unit + " " + Math.round(Arrays.stream(depths).sum()) + " mm",
                        "--unit precipitation=");
    }

    @Test
    void heavyRainWithoutLightIsTold() {
        made.table(YEAR, "14,70", i -> i % 24 == 0 ? 18.4 : 0);
        assertThat(warnings(made.corona("").json()))
                .contains(
                        "6716 mm a year, with 365 hours of heavy rain and 0 of light rain",
                        "Check the unit",
                        "`units: {");
    }

    @Test
    void totalsAreNotTakenForAWrongUnit() {
        double[] depths = rain(8, YEAR, 0.1, 0.5);
        made.table(YEAR, "11,76", i ->
                (float) Arrays.stream(depths, i - i % 24, i + 1).sum());
        assertThat(warnings(made.climate())).contains("running total").doesNotContain("Check the unit");
        made.table(YEAR, "11,76", i ->
                (float) Arrays.stream(depths, i - i % 24, i - i % 24 + 24).sum());
        assertThat(warnings(made.climate())).contains("a sum repeated").doesNotContain("Check the unit");
        made.table(YEAR, "11,76", i -> 1 + i % 3);
        assertThat(warnings(made.climate())).contains("nearly every hour");
    }

    @Test
    void aDeadGaugeIsToldWithoutCodes() {
        assertThat(warnings(made.table(YEAR, "11,76", i -> i == 99 ? 0.1 : 0).climate()))
                .contains("only 1 wet hour");
        double[] depths = rain(9, 2 * YEAR, 0.1, 0.5);
        made.table(2 * YEAR, "25,60", i -> i >= YEAR + 2160 && i < YEAR + 5088 ? 0 : depths[i]);
        assertThat(warnings(made.climate())).contains("hardly a drop fell from 2022-04-01 to 2022-07-31");
        made.table(YEAR, "-3,85", i -> i < 2160 ? 0 : depths[i]);
        assertThat(warnings(made.climate())).contains("from 2021-01-01 to 2021-03-31", "frozen");
        // A dry season comes every year.
        made.table(2 * YEAR, "25,60", i -> time(i).getMonthValue() < 8 ? 0 : depths[i]);
        assertThat(warnings(made.climate())).isEmpty();
    }

    @Test
    void acceptingGapsIsProposedOnlyWhereItIsRight() {
        IntFunction<Object> depth = i -> i % 12 == 0 ? 1 : 0;
        made.table(YEAR, "15,70", i -> i < 480 ? "" : depth.apply(i));
        assertThat(made.corona("").refusal()).contains("`accept_gaps: true`");
        assertThat(hours(made.climate(), "light_rain")).isCloseTo(730, within(1e-6));
        assertThat(warnings(made.corona(", accept_gaps: true").json())).contains("each month is scaled");
        made.table(YEAR, "15,70", i -> i % 12 == 0 ? 1 : "");
        assertNotProposed("leave the dry hours out", "overstated many times");
        made.table(YEAR, "15,70", i -> 0);
        assertNotProposed("every depth is zero", "far too low");
        made.table(YEAR / 4, "15,70", depth);
        assertNotProposed("too short", "too low if the wet season is missing");
    }

    private void assertNotProposed(String reason, String error) {
        assertThat(made.corona("").refusal()).contains(reason).doesNotContain("accept_gaps");
        assertThat(warnings(made.climate())).contains(reason).doesNotContain("accept_gaps");
        assertThat(warnings(made.corona(", accept_gaps: true").json())).contains(reason, error);
    }
}
