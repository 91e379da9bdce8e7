package org.keraun.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.keraun.input.weather.Download;

/** {@code keraun climate} as a whole process, on made-up weather of 30 years in each format, and of 300. */
public final class WeatherBenchmark {
    private static final int YEAR = 8766;
    private static final String TARGET = "1.5 s, 256 MB";

    private WeatherBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("keraun");
        Path file = folder.resolve("weather.csv");
        try {
            List<Download.Hour> hours = weather(30);
            for (Download format : Download.values()) {
                String name = format.name().toLowerCase(Locale.ROOT).replace('_', '-');
                Timing.report("30 years of hourly weather, " + name, run(List.of(format.write(file, hours))), TARGET);
            }
            List<Path> years = new ArrayList<>();
            for (int year = 0; year < 30; year++) {
                years.add(Download.INMET.write(
                        folder.resolve(year + ".csv"), hours.subList(year * YEAR, (year + 1) * YEAR)));
            }
            Timing.report("30 years of hourly weather, inmet, in 30 files", run(years), TARGET);
            Timing.report(
                    "300 years of hourly weather, open-meteo",
                    run(List.of(Download.OPEN_METEO.write(file, weather(300)))),
                    "ten times the time, no more memory");
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path written : files.toList()) {
                    Files.delete(written);
                }
            }
            Files.delete(folder);
        }
    }

    private static List<Download.Hour> weather(int years) {
        return Download.weather(LocalDateTime.of(2025 - years, 1, 1, 0, 0), years * YEAR, new Random(1));
    }

    private static String run(List<Path> files) throws IOException, InterruptedException {
        return WholeProcess.of(
                        3,
                        Stream.concat(Stream.of("climate", "--json"), files.stream())
                                .toArray())
                .toString();
    }
}
