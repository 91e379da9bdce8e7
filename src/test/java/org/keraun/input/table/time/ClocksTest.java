package org.keraun.input.table.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keraun.climate.HourlyWeather;
import org.keraun.input.table.OneLine;
import org.keraun.line.YearProfile;
import org.keraun.study.Study;

class ClocksTest extends MadeYears {
    @ParameterizedTest
    @ValueSource(strings = {"Europe/Helsinki", "Europe/London", "America/Chicago"})
    void summerTimeIsTakenOutUnasked(String zone) throws IOException {
        save(
                "p.csv",
                "time,price (EUR/MWh)\n"
                        + year(2021, ZoneId.of(zone), 60, (time, i) -> time.toLocalDateTime() + "," + i));

        assertCountsTheHours("");
    }

    /** A load and a price that each tell the hour in UTC must agree in every hour, however each is stamped. */
    @Test
    void tablesOnAnyClocksMeetOnTheSameInstant() throws IOException {
        Random random = new Random(3);
        List<String> zones = List.of(
                "UTC", "UTC-5", "Europe/Berlin", "America/New_York", "Australia/Sydney", "Asia/Tokyo", "Europe/Dublin");
        for (int trial = 0; trial < 12; trial++) {
            List<String> mappings = new ArrayList<>();
            for (String heading : List.of("price (EUR/MWh)", "current (A)")) {
                String zone = zones.get(random.nextInt(zones.size()));
                int step = random.nextBoolean() ? 60 : 30;
                boolean ends = random.nextBoolean();
                boolean offsets = random.nextInt(4) == 0;
                List<String> rows = new ArrayList<>(year(
                                2021,
                                ZoneId.of(zone),
                                step,
                                (time, i) -> as(
                                                time.plusMinutes(ends ? step : 0),
                                                offsets ? "yyyy-MM-dd HH:mmxxx" : "yyyy-MM-dd HH:mm")
                                        + "," + (1 + time.toEpochSecond() / 3600 % 24))
                        .lines()
                        .toList());
                if (random.nextBoolean()) {
                    Collections.reverse(rows);
                }
                save(heading.charAt(0) + ".csv", "time," + heading + "\n" + String.join("\n", rows));
                mappings.add("stamp: " + (ends ? "end" : "start") + (offsets ? "" : ", time_zone: " + zone));
            }
            Study study =
                    OneLine.read(folder, priced(mappings.get(0)), "load: {profile: c.csv, " + mappings.get(1) + "}");

            assertThat(perMegawattHour(study)
                            .combine(load(study).course(), (price, share) -> Math.abs(price - 24 * share))
                            .max())
                    .as("%s", mappings)
                    .isLessThan(1e-9);
            assertThat(study.warnings()).isEmpty();
        }
    }

    /** Rain from 16:00 to 17:00 UTC meets the dear hour, however either file tells the time. */
    @ParameterizedTest
    @CsvSource({"Europe/Berlin, 0", "America/Chicago, 3600", "UTC, -18000"})
    void rainMeetsItsPriceOnAnyClock(String zone, int weatherOffset) throws IOException {
        save(
                "p.csv",
                "time,price (EUR/MWh)\n"
                        + year(
                                2021,
                                ZoneId.of(zone),
                                60,
                                (time, i) -> time.toLocalDateTime()
                                        + (time.toEpochSecond() / 3600 % 24 == 16 ? ",200" : ",0")));
        save(
                "w.csv",
                "latitude,longitude,utc_offset_seconds\n52,13," + weatherOffset
                        + "\n\ntime,temperature_2m (°C),precipitation (mm)\n"
                        + year(
                                2021,
                                ZoneOffset.ofTotalSeconds(weatherOffset),
                                60,
                                (time, i) -> time.plusHours(1).toLocalDateTime()
                                        + (time.toEpochSecond() / 3600 % 24 == 16 ? ",10,1" : ",10,0")));
        Study study = OneLine.read(folder, priced("time_zone: " + zone) + "\nclimate: {file: w.csv}", "");

        assertThat(pricesInRain(study)).hasSize(365).containsOnly(200L);
    }

    @Test
    void aYearOfUtcOnAnotherClockStartsItsHours() throws IOException {
        save(
                "p.csv",
                "time,price (EUR/MWh)\n"
                        + year(
                                2021,
                                ZoneOffset.UTC,
                                60,
                                (time, i) ->
                                        time.withZoneSameInstant(BERLIN).toOffsetDateTime() + "," + (i + 1) % 8760));

        assertCountsTheHours("");
    }

    @ParameterizedTest
    @ValueSource(strings = {"End time", "Hour ending", "EndTime (UTC)"})
    void aHeadingThatEndsTheStepIsHeeded(String heading) throws IOException {
        save(
                "p.csv",
                heading + ",price (EUR/MWh)\n"
                        + year(
                                2021,
                                ZoneOffset.UTC,
                                60,
                                (time, i) -> time.plusHours(4350).toLocalDateTime() + "," + (i + 4349) % 8760));

        assertCountsTheHours("");
    }

    @Test
    void aLocalClockIsNotTakenForUtcInSilence() throws IOException {
        save(
                "p.csv",
                "time,price (EUR/MWh)\n"
                        + year(2021, ZoneId.of("America/New_York"), 60, (time, i) -> time.toLocalDateTime() + ",50"));
        save(
                "l.csv",
                "time_utc,current (A)\n" + year(2021, ZoneOffset.UTC, 60, (time, i) -> time.toLocalDateTime() + ",50"));

        assertThat(OneLine.read(folder, priced(""), "load: {profile: l.csv}").warnings())
                .singleElement()
                .asString()
                .contains("p.csv", "`time_zone`");
    }

    /** One table is both the weather and the prices, so its rain must meet its dear hours whatever is made of its times. */
    @ParameterizedTest
    @CsvSource({"time (CET), 0", "time, 0", "time, 1", "time (CET), 1", "time (CET/CEST), 1", "End time, 1"})
    void weatherAndPricesReadTheSameTimesAlike(String heading, int late) throws IOException {
        save(
                "p.csv",
                heading + ",price (EUR/MWh),precipitation (mm)\n"
                        + year(
                                2021,
                                BERLIN,
                                60,
                                (time, i) ->
                                        time.plusHours(late).toLocalDateTime() + (i % 24 == 16 ? ",200,1" : ",0,0")));
        Study study =
                OneLine.read(folder, priced("") + "\nclimate: {file: p.csv, columns: {time: " + heading + "}}", "");

        assertThat(pricesInRain(study)).hasSize(365).containsOnly(200L);
    }

    private static List<Long> pricesInRain(Study study) {
        HourlyWeather weather = study.climate().hourly();
        YearProfile price = perMegawattHour(study);
        return IntStream.range(0, weather.size())
                .filter(hour -> weather.depth(hour) > 0)
                .mapToObj(hour -> Math.round(price.at(weather.hourOfYear(hour))))
                .toList();
    }

    @Test
    void theClockThatIsAssumedIsListed() throws IOException {
        save(
                "p.csv",
                "time (CET/CEST),price (EUR/MWh)\n"
                        + year(2021, BERLIN, 60, (time, i) -> time.toLocalDateTime() + ",50"));
        save("l.csv", "current (A)\n" + "100\n".repeat(8760));

        assertThat(OneLine.read(folder, priced(""), "load: {profile: l.csv}").assumptions())
                .filteredOn(assumption -> assumption.key().equals("time_zone of l.csv"))
                .singleElement()
                .satisfies(
                        assumption -> assertThat(assumption.value().toString()).contains("UTC+01:00", "p.csv"));
        assertThatThrownBy(() -> OneLine.read(folder, priced("time_zone: Berlin"), ""))
                .hasMessageContaining("Europe/Berlin");
    }
}
