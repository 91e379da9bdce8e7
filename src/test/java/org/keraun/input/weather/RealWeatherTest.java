package org.keraun.input.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keraun.ReferenceData;
import org.keraun.cli.Cli;

/** Real downloads, against totals that were counted without Keraun. */
class RealWeatherTest {
    private static Cli climate(String file, String options) {
        return Cli.run(Stream.concat(
                        Stream.of("climate", ReferenceData.file(file.contains("/") ? file : "weather/" + file)),
                        Arrays.stream(options.split(" ")))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "Algiers_Port_TMYx.epw, true, 8760, 1462, 730.5, 469, 18.91",
        "Glasgow_TMYx.epw, true, 8760, 2598, 1098.4, 745, 8.98",
        "Bogota_TMYx.epw, true, 8760, 4125, 1876.2, 1237, 14.17",
        "Leadville_TMY3.epw.gz, false, 3099, , , , ",
        "JFK_asos_2019-2020.csv, true, 10213, 769, 1190.2, , ",
        "ISDLite_725300-2016.gz, true, 8742, 547, 694.1, , 11.39",
        "openmeteo_berlin_15d.csv, false, 360, 70, 20.5, , 13.85",
        "openmeteo_germany_winter.csv, false, 2064, 219, 129.8, , ",
        "meteostat_JFK_2020-2024.csv.gz, true, 43751, 4353, 6306.4, , ",
        "POWER_hourly_excerpt.csv, false, 12, , 0.17, , ",
        "meteostat_excerpt.csv, false, 12, , 9.6, , ",
        "meteofrance_H_excerpt.csv, false, 4, , 1.0, , "
    })
    void givesTheKnownTotals(
            String file, boolean year, int valid, Integer wet, Double millimetres, Integer rain, Double temperature) {
        JsonNode climate = climate(file, "--json").json().get("climate");
        JsonNode observed = climate.get("observed");
        assertThat(climate.get("stands_for_year").asBoolean()).isEqualTo(year);
        assertThat(observed.get("valid_hours").asInt()).isEqualTo(valid);
        if (wet != null) {
            assertThat(observed.get("wet_hours").asInt()).isEqualTo(wet);
        }
        if (millimetres != null) {
            assertThat(observed.get("precipitation_mm").asDouble()).isCloseTo(millimetres, withinPercentage(0.005));
        }
        if (rain != null) {
            assertThat(observed.at("/hours/light_rain").asInt()
                            + observed.at("/hours/heavy_rain").asInt())
                    .isEqualTo(rain);
        }
        if (temperature != null) {
            assertThat(Math.round(100 * observed.get("temperature_c").asDouble()))
                    .isEqualTo(Math.round(100 * temperature));
        }
    }

    @Test
    void countsThunderOnlyWhereItCanBeTrusted() {
        assertThat(climate("JFK_asos_2019-2020.csv", "--json")
                        .json()
                        .at("/climate/observed/thunder_days")
                        .asInt())
                .isEqualTo(33);
        assertThat(climate("Bogota_TMYx.epw", "--json").json().get("climate").has("thunder_days"))
                .isFalse();
    }

    @Test
    void gatwicksCodesMakeAWholeYear() {
        Cli run = Cli.run("climate", ReferenceData.file("weather-services/Gatwick_IWEC.epw.gz"), "--json");
        assertThat(run.json().at("/climate/observed/valid_hours").asInt()).isEqualTo(8760);
        assertThat(run.json().at("/climate/observed/thunder_days").asInt()).isEqualTo(9);
        assertThat(run.out()).contains("1078 of 1078");
    }

    @ParameterizedTest
    @CsvSource({
        "lcd_lincoln.csv.gz, 1357, 49.9, 29, 6, -6",
        "knmi_260_2000.txt.gz, 8784, 932.4, 513, 61, 0",
        "dwd_rr_02812.txt.gz, 13200, 984.0, 413, 85, 0",
        "openmeteo_client.csv.gz, 8112, 2766.7, 632, 334, 0",
        "tmy3_greensboro.csv.gz, 8760, 8345, 1, 357, -5"
    })
    void readsTheServicesAsDownloaded(String file, int valid, double millimetres, int light, int heavy, int offset) {
        JsonNode climate = climate("weather-services/" + file, "--json").json().get("climate");
        assertThat(climate.at("/observed/valid_hours").asInt()).isEqualTo(valid);
        assertThat(climate.at("/observed/precipitation_mm").asDouble()).isCloseTo(millimetres, withinPercentage(0.005));
        assertThat(climate.at("/observed/hours/light_rain").asInt()).isEqualTo(light);
        assertThat(climate.at("/observed/hours/heavy_rain").asInt()).isEqualTo(heavy);
        assertThat(climate.get("utc_offset_h").asInt()).isEqualTo(offset);
    }

    @Test
    void readsDeBiltsFlagsAndDoubtsGreensboro() {
        JsonNode observed = climate("weather-services/knmi_260_2000.txt.gz", "--json")
                .json()
                .at("/climate/observed");
        assertThat(observed.get("trace_hours").asInt()).isEqualTo(1208);
        assertThat(observed.get("thunder_days").asInt()).isEqualTo(34);
        assertThat(Math.round(100 * observed.get("temperature_c").asDouble())).isEqualTo(1090);
        assertThat(climate("weather-services/tmy3_greensboro.csv.gz", "--json").out())
                .contains("a typical year", "implausible");
    }

    @Test
    void listsTheDutchStationsAndNoticesTheirDeadGauges() {
        assertThat(climate("NL_asos_2020-05-23.csv", "--json").refusal()).contains("28 stations", "EHAM", "EHWO");
        Cli run = climate("NL_asos_2020-05-23.csv", "--json --station EHMA");
        assertThat(run.json().at("/climate/observed/wet_hours").asInt()).isPositive();
        assertThat(run.out()).contains("the weather codes tell of rain");
    }

    @ParameterizedTest
    @CsvSource({
        "Algiers_Port_TMYx.epw, --row algiers",
        "Bogota_TMYx.epw, --row bogota",
        "Glasgow_TMYx.epw, --row glasgow",
        "ISDLite_725300-2016.gz, --row chicago-ohare",
        "JFK_asos_2019-2020.csv, --row new-york-jfk",
        "meteostat_JFK_2020-2024.csv.gz, --row new-york-jfk-meteostat --column temperature=y"
    })
    void theNamedClimatesAreWhatTheCommandMakes(String file, String options) throws IOException {
        assertThat(climate(file, options).out().lines())
                .hasSize(2)
                .isSubsetOf(Files.readAllLines(Path.of("climate-data/climates.csv")));
    }
}
