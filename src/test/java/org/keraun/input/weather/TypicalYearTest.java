package org.keraun.input.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keraun.input.weather.MadeWeather.YEAR;
import static org.keraun.input.weather.MadeWeather.hours;
import static org.keraun.input.weather.MadeWeather.rain;
import static org.keraun.input.weather.MadeWeather.time;
import static org.keraun.input.weather.MadeWeather.warnings;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypicalYearTest {
    private static final String HEADING = "time,precipitation (mm),temperature (°C),humidity (%)";

    private MadeWeather made;

    @BeforeEach
    void inFolder(@TempDir Path folder) {
        made = new MadeWeather(folder);
    }

    private static void assertWholeTypicalYear(JsonNode climate) {
        assertThat(climate.at("/climate/period").asText()).isEqualTo("a typical year");
        assertThat(climate.at("/climate/observed/valid_hours").asInt()).isEqualTo(YEAR);
        assertThat(climate.at("/climate/coverage").asDouble()).isEqualTo(1);
        assertThat(hours(climate, "light_rain")).isEqualTo(438);
        assertThat(warnings(climate)).isEmpty();
    }

    /** An hour later is how 01:00 to 24:00 reads; other shifts are other clocks. February is of a leap year. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, -1, 5, -7})
    void monthsOfAnyYearsOnAnyClockAreAWholeYear(int shift) {
        int[] years = new Random(shift).ints(13, 1976, 2006).toArray();
        years[2] = 1996;
        years[3] = shift < 0 ? 1988 : years[3];
        double[] rain =
                IntStream.range(0, YEAR).mapToDouble(i -> i % 20 == 10 ? 1 : 0).toArray();
        made.write(
                HEADING,
                YEAR,
                i -> time(i).withYear(years[time(i).getMonthValue()]).plusHours(shift) + "," + rain[i] + ",15,70");
        assertWholeTypicalYear(made.climate());
    }

    @Test
    void aWholeLeapDayIsLeftOut() {
        made.write(HEADING, YEAR + 24, i -> {
            LocalDateTime time = LocalDateTime.of(2000, 1, 1, 0, 0).plusHours(i);
            int hour = i < 59 * 24 ? i : i - 24;
            return time.plusYears(4L * (time.getMonthValue() % 3)) + "," + (hour % 20 == 0 ? 1 : 0) + ",15,70";
        });
        assertWholeTypicalYear(made.climate());
    }

    @Test
    void anEpwFileIsTypicalByItsYearsOrTheirLack() {
        IntFunction<Object> depth = i -> i % 20 == 0 ? 1 : 0;
        assertWholeTypicalYear(made.epw("X", i -> 1980 + time(i).getMonthValue() % 5, i -> "9,999999999", depth)
                .climate());
        assertWholeTypicalYear(made.epw("X", i -> 0, i -> "9,999999999", depth).climate());
    }

    @Test
    void recordsOfRealTimeKeepTheirDates() {
        // Twelve months from July on, in the calendar's order.
        made.write(HEADING, YEAR, i -> time(i).plusYears(i < 4344 ? 1 : 0) + "," + (i % 20 == 0 ? 1 : 0) + ",15,70");
        assertThat(made.climate().at("/climate/period").asText()).isEqualTo("2021-07-01 to 2022-06-30");
        // A gap of just a year, after which the record goes on.
        made.write(HEADING, 2 * YEAR, i -> time(i < 4344 ? i : i + YEAR) + "," + (i % 20 == 0 ? 1 : 0) + ",15,70");
        assertThat(made.climate().at("/climate/observed/valid_hours").asInt()).isEqualTo(2 * YEAR);
    }
}
