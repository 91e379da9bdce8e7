package org.keraun.input.weather;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keraun.cli.Cli;

/** Made-up years of weather, as files. */
final class MadeWeather {
    static final int YEAR = 8760;

    private static final String LINE = """
            towers: {t: {phases: [{phase: A, x: -7 m, height: 21 m}, {phase: B, x: 0 m, height: 21 m}, {phase: C, x: 7 m, height: 21 m}]}}
            lines: [{name: L, voltage: 220 kV, length: 100 km, tower: t, conductor: {type: Drake, sag: 9 m}}]
            """;

    private final Path file;

    MadeWeather(Path folder) {
        file = folder.resolve("w.csv");
    }

    static LocalDateTime time(int hour) {
        return LocalDateTime.of(2021, 1, 1, 0, 0).plusHours(hour);
    }

    /** Millimetres in tenths, in spells of four hours on average, with log-normal depths about the median. */
    static double[] rain(long seed, int hours, double wetShare, double median) {
        Random random = new Random(seed);
        double[] depths = new double[hours];
        boolean wet = false;
        for (int i = 0; i < hours; i++) {
            wet = random.nextDouble() < (wet ? 0.75 : 0.25 * wetShare / (1 - wetShare));
            depths[i] = wet ? Math.max(1, Math.round(10 * median * Math.exp(1.1 * random.nextGaussian()))) / 10.0 : 0;
        }
        return depths;
    }

    MadeWeather write(String heading, int rows, IntFunction<String> row) {
        try {
            Files.writeString(
                    file,
                    IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", heading + "\n", "\n")));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return this;
    }

    /** Takes the temperature and humidity as two cells. */
    MadeWeather table(int hours, String air, IntFunction<Object> millimetres) {
        return write(
                "time,precipitation (mm),temperature (°C),humidity (%)",
                hours, i -> time(i) + "," + millimetres.apply(i) + "," + air);
    }

    MadeWeather mesonet(IntFunction<Object> millimetres, IntFunction<String> codes) {
        return write(
                "station,valid,tmpc,relh,p01m,wxcodes",
                YEAR,
                i -> "A," + time(i).plusMinutes(55) + ",15,70," + millimetres.apply(i) + "," + codes.apply(i));
    }

    /** Takes each hour's year, its flag and code as two cells, and its millimetres. */
    MadeWeather epw(String source, IntFunction<Integer> year, IntFunction<String> code, IntFunction<Object> depth) {
        return write(
                "LOCATION,Town,,," + source + ",0,0,0,0,0\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31",
                YEAR,
                i -> year.apply(i) + "," + time(i).getMonthValue() + "," + time(i).getDayOfMonth() + "," + (i % 24 + 1)
                        + ",60,?,15,8,63" + ",0".repeat(17) + "," + code.apply(i) + ",0,0,0,0,0," + depth.apply(i)
                        + ",0");
    }

    /** The whole JSON of {@code keraun climate}. */
    JsonNode climate(String... options) {
        Object[] arguments = new Object[3 + options.length];
        System.arraycopy(new Object[] {"climate", file, "--json"}, 0, arguments, 0, 3);
        System.arraycopy(options, 0, arguments, 3, options.length);
        return Cli.run(arguments).json();
    }

    /** Runs {@code keraun corona} on a study with these further keys of the climate, each after a comma. */
    Cli corona(String keys) {
        return Cli.on(file.getParent(), "climate: {file: w.csv" + keys + "}\n" + LINE, "corona", "--json");
    }

    static double hours(JsonNode climate, String weather) {
        return climate.at("/climate/hours/" + weather).asDouble();
    }

    static String warnings(JsonNode result) {
        return result.path("warnings").isEmpty() ? "" : result.path("warnings").toString();
    }
}
