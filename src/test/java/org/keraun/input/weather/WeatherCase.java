package org.keraun.input.weather;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.keraun.cli.Cli;
import org.keraun.climate.Thresholds;
import org.keraun.climate.WeatherHour;
import org.keraun.climate.WeatherRecord;
import org.keraun.input.table.Mapping;
import org.keraun.input.table.TableSource;
import org.keraun.input.table.file.TableFile;
import org.keraun.input.table.time.DateOrder;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Notation;
import org.keraun.input.weather.format.WeatherOptions;

/** Ways to read small weather files in a test. */
abstract class WeatherCase {
    /** A record, with its hours by their start: in UTC if its clock is known, else on its own. */
    record Read(WeatherRecord record, NavigableMap<LocalDateTime, WeatherHour> hours) {
        /** As in {@code 2021-03-01T04:00 3.0}, with millimetres. */
        List<String> wet() {
            return hours.entrySet().stream()
                    .filter(hour -> hour.getValue().sky().depth() > 0)
                    .map(hour -> String.format(
                            Locale.ROOT,
                            "%s %.1f",
                            hour.getKey(),
                            1e3 * hour.getValue().sky().depth()))
                    .toList();
        }
    }

    @TempDir
    Path folder;

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    Cli climate(String text, String... options) throws IOException {
        return Cli.run(Stream.concat(Stream.of("climate", write("weather.txt", text), "--json"), Arrays.stream(options))
                .toArray());
    }

    /** The counted hours of dry, humid, frost, light and heavy rain, then the millimetres. */
    static String totals(Cli run) {
        JsonNode observed = run.json().at("/climate/observed");
        return Stream.of("dry", "humid", "frost", "light_rain", "heavy_rain")
                        .map(key -> observed.get("hours").get(key).asText())
                        .collect(Collectors.joining(" "))
                + String.format(
                        Locale.ROOT, " %.3f", observed.get("precipitation_mm").asDouble());
    }

    Read read(String text) throws IOException {
        return read(List.of(write("weather.txt", text)), Mapping.NONE);
    }

    static Read read(List<Path> files, Mapping mapping) {
        List<WeatherOptions> asked = files.stream()
                .map(TableFile::of)
                .map(file -> new WeatherOptions(
                        new TableSource(file, mapping, file.at(0)), "", false, Notation.PLAIN, DateOrder.AUTO))
                .toList();
        Problems problems = new Problems();
        List<WeatherHour> all = new ArrayList<>();
        WeatherRecord record =
                problems.complete(() -> WeatherReader.read(asked, Thresholds.DEFAULT, problems, all::add));
        ZoneOffset clock = record.source().clock();
        NavigableMap<LocalDateTime, WeatherHour> hours = new TreeMap<>();
        for (WeatherHour hour : all) {
            LocalDateTime start = LocalDateTime.of(2001, 1, 1, 0, 0)
                    .plusHours(hour.hourOfYear())
                    .withYear(hour.year())
                    .plusDays(hour.leapDay() ? 1 : 0);
            hours.put(start.minusSeconds(clock == null ? 0 : clock.getTotalSeconds()), hour);
        }
        return new Read(record, hours);
    }
}
