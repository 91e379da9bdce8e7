package org.keraun.input.weather.format;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.Humidity;
import org.keraun.input.table.Heading;
import org.keraun.input.table.TableNumbers;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Problems;

/** Weather tables whose columns are named: those of the known services, and any other through a mapping. */
final class HeadedRows implements WeatherRows {
    /** Meteostat's bulk files have these columns and no heading. */
    private static final List<String> METEOSTAT_BULK =
            List.of("date,hour,temp,dwpt,rhum,prcp,snow,wdir,wspd,wpgt,pres,tsun,coco".split(","));

    /** Open-Meteo gives the depth of fresh snow, of which 7 cm are 10 mm of water. */
    private static final double WATER_IN_SNOW = 1.0 / 7;

    private final WeatherFile file;
    private final WeatherHeading heading;
    private final WeatherFormat format;
    private final boolean headed;
    private final List<String> unitRow;
    private final WeatherClock clock;
    private final TableNumbers numbers;
    private final Map<WeatherField, WeatherColumn> columns = new EnumMap<>(WeatherField.class);
    private final Map<WeatherColumn, Double> besideRain = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final int station;
    private final int stationName;
    private final int code;
    private final Codebook codes;
    private boolean otherSection;

    private HeadedRows(WeatherFile file, WeatherHeading heading, boolean headed, List<String> unitRow) {
        this.unitRow = unitRow;
        this.file = file;
        this.heading = heading;
        this.headed = headed;
        format = heading.format();
        WeatherOptions options = file.options();
        clock = new WeatherClock(heading.timeColumns(), this::reopen, options);
        Set<Integer> times = Set.copyOf(heading.timeColumns().values());
        numbers = new TableNumbers(
                this::reopen,
                index -> !times.contains(index),
                options.notation().mark(),
                options.how("decimal_mark", "comma") + " or " + options.how("decimal_mark", "point"));
        station = index(heading.find(WeatherField.STATION));
        stationName = index(heading.named(List.of("NOM_USUEL"), null));
        code = index(heading.named(
                format == WeatherFormat.OPEN_METEO ? List.of("weather_code") : List.of("wxcodes", "coco"), null));
        codes = new Codebook(
                format == WeatherFormat.OPEN_METEO
                        ? PresentWeather::ofOpenMeteo
                        : code >= 0 && heading.texts().get(code).equalsIgnoreCase("coco")
                                ? PresentWeather::ofMeteostat
                                : PresentWeather::ofMetar);
    }

    static HeadedRows open(Sheet sheet, WeatherFile file) {
        Cells first = Objects.requireNonNull(sheet.peek());
        boolean bulk = first.size() == METEOSTAT_BULK.size()
                && first.get(0).matches("\\d{4}-\\d\\d-\\d\\d")
                && first.get(1).matches("\\d\\d?");
        List<String> texts = bulk
                ? METEOSTAT_BULK
                : findHeading(sheet, file)
                        .map(Cells::texts)
                        .orElseThrow(() -> file.refusal(
                                "this is no weather file of a known format, and no heading names a column of times. If it is an hourly table, name its columns, as in "
                                        + file.options().how("column", WeatherField.TIME, "HEADING")
                                        + ". The formats are listed in docs/weather.md."));
        HeadedRows rows = new HeadedRows(file, new WeatherHeading(texts, file.options()), !bulk, takeUnitRow(sheet));
        rows.bind();
        return rows;
    }

    private static Optional<Cells> findHeading(Sheet sheet, WeatherFile file) {
        return sheet.heading(row -> new WeatherHeading(row.texts(), file.options()).score());
    }

    /** Loggers put the units in a row under the heading, in which nothing starts with a digit. Empty without one. */
    private static List<String> takeUnitRow(Sheet sheet) {
        Cells row = sheet.peek();
        if (row == null || row.texts().stream().anyMatch(text -> text.matches("[-+.,]?\\d.*"))) {
            return List.of();
        }
        sheet.next();
        return row.texts().stream()
                .map(text -> text.replaceAll("^-$|[\\[\\]]", ""))
                .toList();
    }

    private Sheet reopen() {
        Sheet sheet = file.open();
        if (headed) {
            findHeading(sheet, file);
            takeUnitRow(sheet);
        }
        return sheet;
    }

    private static int index(Optional<WeatherHeading.Found> found) {
        return found.map(WeatherHeading.Found::index).orElse(-1);
    }

    private void bind() {
        WeatherOptions options = file.options();
        options.columns().forEach((field, name) -> {
            if (heading.find(field).isEmpty()) {
                throw file.refusal("there is no column " + Problems.quote(name) + " for the " + field.key() + ". "
                        + heading.listed());
            }
        });
        if (clock.isDaily()) {
            throw file.refusal(
                    "the rows are days or months, and such a sum does not tell how many hours were wet. Download hourly data.");
        }
        for (WeatherField field : WeatherField.values()) {
            Optional<WeatherHeading.Found> found = field.dimension() == null ? Optional.empty() : heading.find(field);
            found.ifPresent(
                    column -> columns.put(field, new WeatherColumn(field, column, unit(field, column), file, numbers)));
            if (found.isEmpty() && options.units().containsKey(field)) {
                throw file.refusal("a unit is given for the " + field.key() + ", which has no column. Name it with "
                        + options.how("column", field, "HEADING") + ". " + heading.listed());
            }
        }
        if (!columns.containsKey(WeatherField.PRECIPITATION) && code < 0) {
            throw file.refusal(
                    "the file has no precipitation data, on which corona loss depends. Download it with them, or name their column with "
                            + options.how("column", WeatherField.PRECIPITATION, "HEADING") + ". " + heading.listed());
        }
        if (format == WeatherFormat.OPEN_METEO
                && heading.find(WeatherField.PRECIPITATION)
                        .filter(found -> found.name().equals("rain"))
                        .isPresent()) {
            bindBesideRain();
        }
        if (!columns.containsKey(WeatherField.TEMPERATURE)) {
            boolean derived = columns.containsKey(WeatherField.DEW_POINT) && columns.containsKey(WeatherField.HUMIDITY);
            notes.add("no column of temperatures was found"
                    + (derived ? ", so they are worked out from dew point and humidity" : "")
                    + ". If there is one, name it with " + options.how("column", WeatherField.TEMPERATURE, "HEADING")
                    + ".");
        }
    }

    private void bindBesideRain() {
        for (String name : List.of("showers", "snowfall")) {
            heading.named(List.of(name), Precipitation.DEPTH)
                    .ifPresent(found -> besideRain.put(
                            new WeatherColumn(WeatherField.PRECIPITATION, found, found.unit(), file, numbers),
                            name.equals("snowfall") ? WATER_IN_SNOW : 1));
        }
        if (!besideRain.containsValue(WATER_IN_SNOW)) {
            notes.add(
                    "the column `rain` leaves snow out, so hours of snowfall are missed. Download `precipitation` in its place.");
        }
    }

    private String unit(WeatherField field, WeatherHeading.Found found) {
        String given = file.options()
                .units()
                .getOrDefault(
                        field,
                        found.unit().isEmpty() && found.index() < unitRow.size()
                                ? unitRow.get(found.index())
                                : found.unit());
        if (!given.isEmpty()) {
            return given;
        }
        if (format == WeatherFormat.POWER && field == WeatherField.PRECIPITATION) {
            return unitInHeader(found.text());
        }
        // A renamed column of a known format keeps the unit of the one that it was.
        Stream<String> names = Stream.concat(
                Stream.of(found.name()),
                format == WeatherFormat.MESONET
                        ? Stream.of()
                        : field.headings().stream().map(Heading::plain));
        return names.map(format::unitOf)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** NASA POWER has given hourly precipitation in mm/hour and in mm/day, and says which above the table. */
    private String unitInHeader(String parameter) {
        try (Sheet sheet = file.open()) {
            for (Cells row = sheet.next(); row != null && !row.get(0).startsWith("-END"); row = sheet.next()) {
                Matcher line = Pattern.compile(Pattern.quote(parameter) + " .*\\((.+)\\)")
                        .matcher(row.get(0));
                if (line.find()) {
                    return line.group(1);
                }
            }
            return "";
        }
    }

    @Override
    public About about() {
        WeatherColumn precipitation = columns.get(WeatherField.PRECIPITATION);
        return new About(
                format,
                "",
                format.credit(),
                false,
                precipitation != null && precipitation.isRate(),
                format == WeatherFormat.MESONET,
                notes);
    }

    @Override
    public List<String> station(Cells row) {
        if (station < 0 || isHeading(row)) {
            return List.of();
        }
        return stationName < 0 ? List.of(row.get(station)) : List.of(row.get(station), row.get(stationName));
    }

    private boolean isHeading(Cells row) {
        String first = row.get(0);
        return first.equals(heading.texts().get(0)) && !first.isEmpty();
    }

    @Override
    public @Nullable Observation read(Cells row) throws BadValue {
        // Joined files repeat the heading; Open-Meteo puts its daily table under the hourly one.
        if (isHeading(row)) {
            otherSection = !row.texts().equals(heading.texts());
            if (otherSection && format != WeatherFormat.OPEN_METEO) {
                throw new BadValue(
                        "is a heading that differs from the first. Give all parts of the file the same columns.");
            }
            return null;
        }
        if (otherSection || row.get(0).startsWith("#")) {
            return null;
        }
        if (!row.get(heading.texts().size()).isEmpty()) {
            throw new BadValue(
                    "has more cells than the heading. Put quotes round a cell that holds a comma, or part the cells with semicolons.");
        }
        long minute = clock.minute(row);
        double depth = value(WeatherField.PRECIPITATION, row);
        for (Map.Entry<WeatherColumn, Double> other : besideRain.entrySet()) {
            depth += other.getKey().read(row) * other.getValue();
        }
        double temperature = value(WeatherField.TEMPERATURE, row);
        double humidity = value(WeatherField.HUMIDITY, row);
        if (Double.isNaN(humidity)) {
            humidity = Humidity.relative(temperature, value(WeatherField.DEW_POINT, row));
        } else if (Double.isNaN(temperature) && humidity > 0) {
            temperature = file.possible(
                    WeatherField.TEMPERATURE, Humidity.temperature(value(WeatherField.DEW_POINT, row), humidity), row);
        }
        WeatherColumn precipitation = columns.get(WeatherField.PRECIPITATION);
        return new Observation(
                minute,
                depth,
                precipitation != null && precipitation.isTrace(row),
                temperature,
                humidity,
                present(row));
    }

    private double value(WeatherField field, Cells row) throws BadValue {
        WeatherColumn column = columns.get(field);
        return column == null ? Double.NaN : column.read(row);
    }

    private PresentWeather present(Cells row) {
        return code < 0 ? PresentWeather.UNKNOWN : codes.of(row.get(code));
    }
}
