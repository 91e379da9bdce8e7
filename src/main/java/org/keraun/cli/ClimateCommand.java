package org.keraun.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.Thresholds;
import org.keraun.climate.WeatherFindings;
import org.keraun.climate.WeatherRecord;
import org.keraun.input.catalog.ClimateTable;
import org.keraun.input.schema.Measure;
import org.keraun.input.table.time.DateOrder;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.DecimalMark;
import org.keraun.input.text.Problems;
import org.keraun.input.text.Spelling;
import org.keraun.input.text.TextFiles;
import org.keraun.input.units.Notation;
import org.keraun.input.weather.WeatherReader;
import org.keraun.input.weather.WeatherSettings;
import org.keraun.input.weather.format.WeatherField;
import org.keraun.input.weather.format.WeatherOptions;
import org.keraun.result.BadInput;
import org.keraun.result.Origin;
import org.keraun.result.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives the weather-class hours and the data quality of a weather file. */
@Command(
        description = "Gives the weather-class hours and the data quality of a weather file.",
        footer = {
            "Examples:",
            "  keraun climate Algiers.epw",
            "  keraun climate logger.csv --column time=Stamp --column precipitation=Gauge --unit precipitation=mm"
        })
final class ClimateCommand extends ResultCommand {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "Hourly weather as downloaded: EPW, Iowa Mesonet, ISD-Lite, Open-Meteo, Meteostat, NASA POWER, Météo-France, or any CSV or XLSX table; plain, gzipped or zipped.")
    Path file = Path.of("");

    @Option(
            names = "--station",
            paramLabel = "NAME",
            description = "The station to read, in a file that holds several.")
    String station = "";

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADING",
            description = "Names the column of time, date, precipitation, temperature, humidity, dew_point or station.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--unit",
            paramLabel = "FIELD=UNIT",
            description = "Gives the unit of a column, as in precipitation=in.")
    Map<String, String> columnUnits = new LinkedHashMap<>();

    @Option(names = "--missing", paramLabel = "MARK", description = "What the file writes for a missing value.")
    String missing = "";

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
        WeatherOptions options = new WeatherOptions(
                station,
                byField("--column", columns, List.of(WeatherField.values())),
                byField(
                        "--unit",
                        columnUnits,
                        Arrays.stream(WeatherField.values())
                                .filter(field -> field.dimension() != null)
                                .toList()),
                missing,
                notation,
                choice("--date-order", dateOrder, List.of(DateOrder.values())),
                false);
        Thresholds thresholds = new Thresholds(
                value("--heavy-rain", heavyRain, WeatherSettings.DEPTH, notation),
                value("--light-rain", lightRain, WeatherSettings.DEPTH, notation),
                value("--humid", humid, WeatherSettings.HUMIDITY, notation));
        WeatherSettings.fault(thresholds).ifPresent(fault -> {
            throw new BadInput("--light-rain: " + fault);
        });
        Problems problems = new Problems();
        WeatherRecord record =
                problems.complete(() -> WeatherReader.read(file, options, thresholds, problems, hour -> {}));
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
        String checksum = folder().isEmpty() ? "" : problems.complete(() -> TextFiles.checksum(file, problems));
        return Outcome.of(new Origin(name, name, checksum), List.of(WeatherFindings.of(record)), problems.warnings());
    }

    @Override
    List<String> view(Outcome outcome) {
        return rowName == null ? super.view(outcome) : row;
    }

    private static Map<WeatherField, String> byField(
            String option, Map<String, String> given, List<WeatherField> fields) {
        Map<WeatherField, String> byField = new EnumMap<>(WeatherField.class);
        given.forEach((name, text) -> byField.put(choice(option, name, fields), text));
        return byField;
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
