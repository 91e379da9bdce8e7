package org.keraun.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keraun.input.catalog.ConductorTable;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Types;
import org.keraun.input.table.Column;
import org.keraun.input.table.OneLine;
import org.keraun.input.table.Row;
import org.keraun.input.table.TableReader;
import org.keraun.input.table.TableSource;
import org.keraun.input.table.file.TableFile;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;
import org.keraun.input.units.Notation;

/** The table reader alone: the conductor catalog in a cold process, then a long table, then a market's as a whole process. */
public final class TableBenchmark {
    private static final int ROWS = 100_000;

    private TableBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Reading reading = new Reading(new Problems(), Notation.PLAIN, Path.of(""), new HashSet<>());
        Timing.report(
                "The conductor catalog, cold",
                Timing.duration(Timing.once(() -> ConductorTable.read(Optional.empty(), reading))),
                "");
        List<Column<?>> columns = List.of(
                Column.of("tower", Types.TEXT),
                Column.of("span", Types.measure(Dimensions.LENGTH).within("1 m", "5 km")),
                Column.of(
                        "footing_resistance",
                        Types.measure(Dimensions.RESISTANCE).above("0 ohm")));
        Random random = new Random(1);
        Path file = Files.writeString(
                Files.createTempFile("keraun", ".csv"),
                "tower;span (m);footing_resistance (ohm)\n"
                        + IntStream.range(0, ROWS)
                                .mapToObj(i ->
                                        "T" + i + ";" + random.nextInt(200, 600) + ",5;" + random.nextInt(5, 90) + "\n")
                                .collect(Collectors.joining()));
        try {
            Timing.report(
                    "A table of 100 000 rows, first reading",
                    Timing.duration(Timing.once(
                            () -> TableReader.list(TableSource.of(TableFile.of(file)), columns, reading, Row::where))),
                    "");
        } finally {
            Files.delete(file);
        }
        prices();
    }

    private static void prices() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("keraun");
        ZonedDateTime start = LocalDate.of(1996, 1, 1).atStartOfDay(ZoneId.of("Europe/Berlin"));
        DateTimeFormatter form = DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm", Locale.ROOT);
        Path table = Files.writeString(
                folder.resolve("p.csv"),
                "\"MTU (CET/CEST)\",\"Day-ahead Price [EUR/MWh]\",\"Currency\",\"BZN|DE-LU\"\n"
                        + IntStream.range(0, 30 * 8766)
                                .mapToObj(hour -> "\"" + start.plusHours(hour).format(form) + " - "
                                        + start.plusHours(hour + 1L).format(form) + "\",\"" + hour % 9973 / 100.0
                                        + "\",\"EUR\"\n")
                                .collect(Collectors.joining()));
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                OneLine.study("economics: {energy_price: {profile: p.csv}}", "load: {current: 400 A}"));
        try {
            Timing.report(
                    "30 years of hourly prices, ENTSO-E",
                    WholeProcess.of(3, "line", study, "--json").toString(),
                    "1.5 s, 256 MB");
        } finally {
            Files.delete(table);
            Files.delete(study);
            Files.delete(folder);
        }
    }
}
