package org.keraun.cli;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.Thresholds;
import org.keraun.climate.WeatherFindings;
import org.keraun.climate.WeatherRecord;
import org.keraun.input.catalog.ClimateTable;
import org.keraun.input.schema.Measure;
import org.keraun.input.table.Mapping;
import org.keraun.input.table.time.DateOrder;
import org.keraun.input.table.time.Zones;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.DecimalMark;
import org.keraun.input.text.Problems;
import org.keraun.input.text.Spelling;
import org.keraun.input.text.TextFiles;
import org.keraun.input.units.Notation;
import org.keraun.input.weather.WeatherReader;
import org.keraun.input.weather.WeatherSettings;
import org.keraun.input.weather.format.WeatherOptions;
import org.keraun.result.BadInput;
import org.keraun.result.Origin;
import org.keraun.result.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives the weather-class hours and the data quality of a weather file. */
@Command(
        description = "Gives the weather-class hours and the data quality of a weather file.",
        footer = {
            "Examples:",
            "  keraun climate Algiers.epw",
            "  keraun climate rain.zip temperature.zip",
            "  keraun climate logger.csv --column time=Stamp --column precipitation=Gauge --unit precipitation=mm",
            "Keraun's names for columns: time, date, precipitation, temperature, humidity, dew_point, station."
        })
final class ClimateCommand extends ResultCommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "Hourly weather as downloaded: EPW, TMY3, Iowa Mesonet, NOAA LCD or ISD-Lite, DWD, KNMI, INMET, Météo-France, Open-Meteo, Meteostat, NASA POWER, or any CSV or XLSX table; plain, gzipped or zipped. Several are joined: one for each year, or rain and temperature apart.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--station",
            paramLabel = "NAME",
            description = "The station to read, in a file that holds several.")
    String station = "";

    @Mixin
    TableOptions table = new TableOptions();

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "Of the file's times, where it states none, as in UTC-5 or Europe/Berlin.")
    @Nullable
    String timeZone;

    @Option(
            names = "--stamp",
            paramLabel = "start|end",
            description = "Whether a row's time starts or ends its step, where the file does not show it.")
    @Nullable
    String stamp;

    @Option(names = "--running-total", description = "The precipitation is a gauge's running total.")
    boolean runningTotal;

    @Option(names = "--decimal-mark", paramLabel = "comma|point", description = "Decides numbers such as 1,250.")
    DecimalMark mark = DecimalMark.AUTO;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "Decides dates such as 03/04/2020: day-first or month-first.")
    String dateOrder = "auto";

    @Option(
            names = "--heavy-rain",
            paramLabel = "DEPTH",
            description = "The least depth in an hour of heavy rain (2.5mm).")
    String heavyRain = "2.5 mm";

    @Option(
            names = "--light-rain",
            paramLabel = "DEPTH",
            description = "The least depth in an hour of light rain (0.5mm).")
    String lightRain = "0.5 mm";

    @Option(
            names = "--humid",
            paramLabel = "PERCENT",
            description = "The least relative humidity of a humid hour (95%%).")
    String humid = "95 %";

    @Option(
            names = "--row",
            paramLabel = "NAME",
            description = "Prints only a row of that name for climate-data/climates.csv, under its heading.")
    @Nullable
    String rowName;

    private List<String> row = List.of();

    @Override
    Outcome compute() {
        if (rowName != null && json) {
            throw new BadInput("--row and --json each say what to print. Give one of them.");
        }
        Notation notation = new Notation(mark, Notation.PLAIN.currency());
        DateOrder order = choice("--date-order", dateOrder, List.of(DateOrder.values()));
        Mapping.Stamp end = stamp == null ? null : choice("--stamp", stamp, List.of(Mapping.Stamp.values()));
        List<WeatherOptions> asked = files.stream()
                .map(path ->
                        new WeatherOptions(table.source(path, zone(), end), station, runningTotal, notation, order))
                .toList();
        Thresholds thresholds = new Thresholds(
                value("--heavy-rain", heavyRain, WeatherSettings.DEPTH, notation),
                value("--light-rain", lightRain, WeatherSettings.DEPTH, notation),
                value("--humid", humid, WeatherSettings.HUMIDITY, notation));
        WeatherSettings.fault(thresholds).ifPresent(fault -> {
            throw new BadInput("--light-rain: " + fault);
        });
        Problems problems = new Problems();
        WeatherRecord record = problems.complete(() -> WeatherReader.read(asked, thresholds, problems, hour -> {}));
        String file =
                files.size() == 1 ? files.get(0).toString() : record.source().file();
        if (rowName != null) {
            record.shortcoming().ifPresent(reason -> {
                throw new BadInput(file + ": " + reason + " A named climate needs a full year.");
            });
            record.notes().forEach(note -> err().println("Warning: " + file + ": " + note));
            Optional.ofNullable(record.thunder())
                    .flatMap(WeatherRecord.Thunder::doubt)
                    .ifPresent(doubt -> err().println("Warning: " + file + ": " + doubt));
            row = ClimateTable.lines(rowName, record);
        }
        String name = record.source().file();
        // Only a written report shows the checksum, and a long file takes a while to sum.
        String checksum = folder().isEmpty()
                ? ""
                : problems.complete(() -> files.stream()
                        .map(path -> TextFiles.checksum(path, problems))
                        .collect(Collectors.joining(" ")));
        return Outcome.of(new Origin(name, name, checksum), List.of(WeatherFindings.of(record)), problems.warnings());
    }

    @Override
    List<String> view(Outcome outcome) {
        return rowName == null ? super.view(outcome) : row;
    }

    private @Nullable ZoneId zone() {
        String written = timeZone;
        try {
            return written == null ? null : Zones.parse(written);
        } catch (BadValue bad) {
            throw new BadInput("--time-zone: " + bad.about(String.valueOf(written)));
        }
    }

    private static <E extends Enum<E>> E choice(String option, String typed, List<E> values) {
        Function<E, String> name =
                value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return values.stream()
                .filter(value -> Spelling.bare(name.apply(value)).equals(Spelling.bare(typed)))
                .findFirst()
                .orElseThrow(() -> new BadInput(option + ": " + Problems.quote(typed) + " is not known. "
                        + Spelling.hint(typed, values.stream().map(name).toList())));
    }

    private static double value(String option, String text, Measure measure, Notation notation) {
        try {
            return measure.parse(text, notation);
        } catch (BadValue bad) {
            throw new BadInput(option + ": " + bad.about(text));
        }
    }
}
