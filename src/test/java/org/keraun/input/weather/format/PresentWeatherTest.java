package org.keraun.input.weather.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Codes against the words of their published tables. */
class PresentWeatherTest {
    private static final Map<String, Function<String, PresentWeather>> TABLES = Map.of(
            "epw", PresentWeather::ofEpw,
            "metar", PresentWeather::ofMetar,
            "4677", PresentWeather::ofWmo,
            "4680", PresentWeather::ofWmoAutomatic,
            "open-meteo", PresentWeather::ofOpenMeteo,
            "meteostat", PresentWeather::ofMeteostat);

    private static String words(PresentWeather weather) {
        double rate = 1e3 * weather.rate();
        String grade = rate >= 2.5 ? "heavy" : rate >= 0.5 ? "light" : rate > 0 ? "slight" : "none";
        return (Double.isNaN(rate) ? "unknown" : grade)
                + (weather.liquid() ? " liquid" : "")
                + (weather.thunder() ? " thunder" : "")
                + (weather.icing() ? " icing" : "");
    }

    @ParameterizedTest
    @CsvSource({
        "epw, 999299999, heavy snow, heavy",
        "epw, 999929999, heavy snow showers, heavy",
        "epw, 999979999, moderate snow grains, slight",
        "epw, 999999992, heavy ice pellets, heavy",
        "epw, 999994999, hail, light",
        "epw, 999799999, ice crystals, none",
        "epw, 991999999, moderate rain squalls, heavy liquid",
        "epw, 995999999, heavy drizzle, light liquid",
        "epw, 969999999, light freezing rain, light liquid icing",
        "epw, 999999699, glaze, none icing",
        "epw, 9999999, thunderstorm and light rain without the leading zeros, light liquid thunder",
        "epw, 499999999, squall, none",
        "epw, 0, a converter's filler, unknown",
        "epw, 99, a converter's filler, unknown",
        "metar, +TSRA BR, thunderstorm with heavy rain, heavy liquid thunder",
        "metar, VCTS, thunderstorm nearby, none thunder",
        "metar, TSNO, no thunder sensor, none",
        "metar, SNRA, moderate snow with some rain, light liquid",
        "metar, -FZDZ, light freezing drizzle, slight liquid icing",
        "metar, +BLSN, blowing snow, none",
        "metar, M, nothing, none",
        "4677, 25, showers in the past hour, slight",
        "4677, 53, moderate drizzle, slight liquid",
        "4677, 62, moderate rain, heavy liquid",
        "4677, 66, slight freezing rain, light liquid icing",
        "4677, 74, heavy snow, heavy",
        "4677, '', no report, unknown",
        "4680, 35, rime, none icing",
        "4680, 63, heavy rain, heavy liquid",
        "4680, 64, slight freezing rain, light liquid icing",
        "4680, 73, heavy snow, heavy",
        "4680, 91, dry thunderstorm, none thunder",
        "open-meteo, 51, 0.1 to 0.5 mm, slight liquid",
        "open-meteo, 53, 0.5 to 1 mm, light liquid",
        "open-meteo, 57, 0.5 to 1.3 mm freezing, light liquid icing",
        "open-meteo, 75, 1.1 mm or more as snow, light",
        "meteostat, 6, freezing fog, none icing",
        "meteostat, 25, thunderstorm, heavy liquid thunder",
        "meteostat, 27, storm, none"
    })
    void meansWhatItsTableSays(String table, String code, String meaning, String expected) {
        assertThat(words(TABLES.get(table).apply(code))).as(meaning).isEqualTo(expected);
    }

    @Test
    void thunderIsHeardNotSeen() {
        assertThat(thundery(PresentWeather::ofWmo)).containsExactly(17, 29, 91, 92, 93, 94, 95, 96, 97, 98, 99);
        assertThat(thundery(PresentWeather::ofWmoAutomatic)).containsExactly(26, 90, 91, 92, 93, 94, 95, 96);
    }

    private static int[] thundery(Function<String, PresentWeather> table) {
        return IntStream.range(0, 200)
                .filter(code -> table.apply(String.valueOf(code)).thunder())
                .toArray();
    }
}
