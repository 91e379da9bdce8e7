package org.keraun.input.weather;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plain tables as loggers write them. */
class LoggerTest extends WeatherCase {
    private static final LocalDateTime START = LocalDateTime.of(2021, 3, 1, 0, 0);

    private static String rows(String heading, int count, IntFunction<String> row) {
        return heading + "\n" + IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
    }

    @Test
    void quartersThatComeLateAreStillSummed() throws IOException {
        Random random = new Random(1);
        String text = rows(
                "time,rain (mm)",
                4 * 240,
                i -> START.plusMinutes(15L * i + (i % 4 == 0 ? 0 : random.nextInt(4))) + (i < 40 ? ",1" : ",0"));

        assertThat(totals(climate(text))).isEqualTo("230 0 0 0 10 40.000");
    }

    @Test
    void theNoiseOfANearlyEmptyGaugeIsNoReset() throws IOException {
        String text =
                rows("time,rain (mm)", 49, i -> START.plusHours(i) + (i == 0 ? ",0" : i % 2 == 0 ? ",2.9" : ",3"));

        assertThat(totals(climate(text, "--running-total"))).isEqualTo("47 0 0 0 1 3.000");
    }

    @Test
    void aRowThatStartsAsTheHeadingDoesIsNoHeading() throws IOException {
        assertThat(totals(climate(rows("eor,time,rain (mm)", 3, i -> "eor," + START.plusHours(i) + ",1"))))
                .isEqualTo("0 0 0 3 0 3.000");
    }

    @Test
    void stepsOfSecondsAreRefusedAsSuch() throws IOException {
        assertThat(climate(rows("time,rain (mm)", 480, i -> START.plusSeconds(30L * i) + ",0.1"))
                        .refusal())
                .contains("steps of seconds");
    }

    @Test
    void doubtsDegreesFahrenheitAndSnowThatIsNotRead() throws IOException {
        String text = rows("time,rain (mm),snow (mm),temperature (°C)", 200, i -> START.plusHours(i) + ",0,1,50");

        assertThat(climate(text).json().get("warnings").toString())
                .contains("in °F it would be 10 °C", "'snow (mm)' is not read");
        assertThat(climate(text, "--column", "temperature=rain (mm)", "--column", "precipitation=rain (mm)")
                        .refusal())
                .contains("two quantities");
    }
}
