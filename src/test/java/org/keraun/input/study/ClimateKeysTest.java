package org.keraun.input.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keraun.climate.Climate;
import org.keraun.climate.HourlyWeather;
import org.keraun.climate.WeatherClass;
import org.keraun.study.Study;

class ClimateKeysTest {
    private static final String LINE = """
            towers: {t: {phases: [{phase: A, x: -8 m, height: 18 m}, {phase: B, x: 0 m, height: 18 m}, {phase: C, x: 8 m, height: 18 m}]}}
            lines:
              - {name: L, voltage: 220 kV, length: 10 km, tower: t, span: 400 m, conductor: {type: Drake, sag: 6 m}, climate: %s}
            """;

    @TempDir
    Path folder;

    private Study study(String climate) {
        return StudyReader.read("climate: " + climate + "\n", folder.resolve("study.yaml"));
    }

    /** Hours from 2021 on; the function gives each one's millimetres. */
    private void weather(int hours, Function<LocalDateTime, String> depth) throws IOException {
        Files.writeString(
                folder.resolve("w.csv"),
                "time,precipitation (mm),temperature (°C),humidity (%)\n"
                        + IntStream.range(0, hours)
                                .mapToObj(LocalDateTime.of(2021, 1, 1, 0, 0)::plusHours)
                                .map(time -> time + "," + depth.apply(time) + "," + time.getMonthValue() + ",94.999\n")
                                .collect(Collectors.joining()));
    }

    @Test
    void theThesisLacks166HoursThatCountAsDry() {
        Study study = study("East Algeria");
        assertThat(study.climate().hours().of(WeatherClass.DRY)).isEqualTo(6406);
        assertThat(study.climate().thunderDays()).isEqualTo(20);
        assertThat(study.assumptions())
                .anyMatch(assumed -> assumed.value().toString().contains("the other 166 count as dry"));
        assertThat(study.warnings()).isEmpty();
    }

    @Test
    void keysReplaceWhatTheyName() {
        Climate climate = study("{name: east-algeria, ground_flash_density: 3 /km2/year, hours: {sandstorm: 400}}")
                .climate();
        assertThat(climate.flashDensity()).isCloseTo(3e-6, withinPercentage(1e-9));
        assertThat(climate.temperature()).isEqualTo(24);
        assertThat(climate.hours().of(WeatherClass.DRY)).isEqualTo(6006);
        assertThat(climate.hours().of(WeatherClass.HEAVY_RAIN)).isEqualTo(821);
    }

    @Test
    void aLineTakesFromTheStudyWhatItLeavesOut() {
        Climate climate = study(
                        "{name: glasgow, ground_flash_density: 3 /km2/year}\n" + LINE.formatted("{thunder_days: 1}"))
                .lines()
                .get(0)
                .climate();
        assertThat(climate.temperature()).isEqualTo(9);
        assertThat(climate.flashDensity()).isCloseTo(0.04e-6, withinPercentage(1e-9));
    }

    @Test
    void aLargeShortfallWarns() {
        assertThat(study("{hours: {dry: 640, light_rain: 1000}}").warnings())
                .singleElement()
                .asString()
                .contains("7120");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "east-algerie|Did you mean 'east-algeria'?",
                "algiers.epw|{file: …}",
                "{hours: {dry: 8000, humid: 1000}}|add up to 9000",
                "{name: algiers, station: X}|for a file",
                "{file: none.epw}|no file 'none.epw'"
            })
    void refusesBadClimates(String climate, String message) {
        assertThatThrownBy(() -> study(climate)).hasMessageContainingAll("study.yaml:1:", message);
    }

    @Test
    void missingHoursAreScaledWithinTheirMonthAndNeverDry() throws IOException {
        // It rains all through the first January, of which a third is missing, and never else.
        weather(
                2 * 8760,
                time -> time.getYear() > 2021 || time.getMonthValue() > 1 ? "0" : time.getHour() < 8 ? "" : "2.5");
        Climate climate = study("{file: w.csv}").climate();
        assertThat(climate.hours().of(WeatherClass.HEAVY_RAIN))
                .isCloseTo(744.0 * 496 / (496 + 744), withinPercentage(1e-9));
        assertThat(climate.hours().of(WeatherClass.HUMID)).isZero();
        HourlyWeather hours = climate.hourly();
        assertThat(hours.coverage()).isCloseTo(1 - 248.0 / 17_520, withinPercentage(1e-9));
        assertThat(hours.fullYears()).containsExactly(2021, 2022);
        for (WeatherClass weather : WeatherClass.values()) {
            assertThat(IntStream.range(0, hours.size())
                            .filter(i -> hours.classOf(i) == weather)
                            .mapToDouble(hours::weight)
                            .sum())
                    .isCloseTo(climate.hours().of(weather), withinPercentage(1e-9));
        }
        assertThat(IntStream.range(0, hours.size())
                        .filter(i -> hours.depth(i) > 0)
                        .mapToDouble(hours::weightInYear)
                        .sum())
                .isCloseTo(744, withinPercentage(1e-9));
        int last = hours.size() - 1;
        assertThat(List.of(hours.year(last), hours.month(last), hours.hourOfYear(last), hours.temperature(last)))
                .containsExactly(2022, 12, 8759, 12.0);
        assertThat(hours.classOf(0, hours.thresholds().scaled(2))).isEqualTo(WeatherClass.LIGHT_RAIN);
    }

    @Test
    void aThinFileNeedsTheUsersWord() throws IOException {
        weather(8760, time -> time.getMonthValue() == 3 && time.getDayOfMonth() > 15 ? "" : "1");
        assertThatThrownBy(() -> study("{file: w.csv}"))
                .hasMessageContainingAll("under half the hours of March", "accept_gaps");
        Study study = study("{file: w.csv, accept_gaps: true, thresholds: {heavy_rain: 1 mm}}");
        assertThat(study.climate().hours().of(WeatherClass.HEAVY_RAIN)).isCloseTo(8760, withinPercentage(1e-9));
        assertThat(study.warnings()).anyMatch(warning -> warning.contains("may be far off"));
    }

    @Test
    void aYearWithoutADropIsNoData() throws IOException {
        weather(8760, time -> "0");
        assertThatThrownBy(() -> study("{file: w.csv}")).hasMessageContaining("every depth is zero");
    }
}
