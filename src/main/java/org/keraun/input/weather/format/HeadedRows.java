package org.keraun.input.weather.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.Humidity;
import org.keraun.input.table.Body;
import org.keraun.input.table.TableSource;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Problems;
import org.keraun.input.weather.format.WeatherFormat.Trait;

/** Weather tables whose columns are named: those of the known services, and any other through a mapping. */
final class HeadedRows implements WeatherRows {
    /** Open-Meteo gives the depth of fresh snow, of which 7 cm are 10 mm of water. */
    private static final double WATER_IN_SNOW = 1.0 / 7;

    private static final int WIDE = 60;

    private final WeatherFile file;
    private final WeatherTable table;
    private final WeatherHeading heading;
    private final WeatherFormat format;
    private final WeatherClock clock;
    private final RowRemarks remarks;
    private final Preamble preamble;
    private final Times times;
    private final Body body;
    /** The cell that a row must not have. A service quotes its commas, and its wide rows take long to part. */
    private final int beyond;

    private final Map<WeatherField, WeatherColumn> columns = new EnumMap<>(WeatherField.class);
    private final Map<WeatherColumn, Double> besideRain = new LinkedHashMap<>();

    HeadedRows(Sheet sheet, WeatherFile file) {
        this.file = file;
        table = new WeatherTable(sheet, file);
        heading = table.heading();
        format = table.format();
        remarks = new RowRemarks(heading);
        int width = heading.row().texts().size();
        beyond = format.isPlain() || width < WIDE ? width : -1;
        checkMapping();
        body = table.rows(sheet);
        preamble = table.preamble();
        clock = new WeatherClock(table);
        TimeSample sample = new TimeSample(table, clock, preamble.clock());
        int rowsToADay = heading.timeColumns().isEmpty() ? Integer.MAX_VALUE : sample.rowsToADay();
        if (rowsToADay == 1) {
            throw file.refusal(
                    "the rows are days or months, and such a sum does not tell how many hours were wet. Download hourly data.");
        }
        bind(rowsToADay == 0);
        times = sample.times();
    }

    private void checkMapping() {
        file.columns().forEach((field, name) -> {
            try {
                if (heading.row().places(name).isEmpty() || heading.find(field).isEmpty()) {
                    heading.row().place(name);
                }
            } catch (BadValue bad) {
                file.cannotApply("column " + field, "for the " + field.label() + ", " + bad.about(name));
            }
        });
        List<String> read = Arrays.stream(WeatherField.values())
                .filter(field -> field.dimension() != null)
                .flatMap(field -> heading.find(field).stream())
                .map(WeatherHeading.Found::text)
                .toList();
        read.stream()
                .filter(text -> Collections.frequency(read, text) > 1)
                .findFirst()
                .ifPresent(text -> {
                    throw file.refusal("the mapping takes two quantities from column " + Problems.quote(text)
                            + ". Give each its own. " + heading.row().listed());
                });
        if (heading.models().size() > 1) {
            throw file.refusal("the file holds several models: "
                    + heading.models().stream().map(Problems::quote).collect(Collectors.joining(", "))
                    + ". Say which, as in "
                    + file.paste(
                            Map.of(WeatherField.PRECIPITATION, heading.models().get(0)), Map.of())
                    + "; the other columns follow it.");
        }
    }

    private void bind(boolean timed) {
        WeatherUnits units = new WeatherUnits(table, preamble);
        for (WeatherField field : WeatherField.values()) {
            heading.find(field)
                    .filter(found -> field.dimension() != null)
                    .ifPresent(found -> columns.put(field, new WeatherColumn(field, found, units.of(field), table)));
        }
        List<WeatherField> needed = new ArrayList<>(timed ? List.of() : List.of(WeatherField.TIME));
        if (!tellsOfRain() && (file.isAlone() || columns.isEmpty())) {
            needed.add(WeatherField.PRECIPITATION);
        }
        if (timed && !needed.isEmpty() && !columns.isEmpty() && format.has(Trait.FILES_APART)) {
            throw file.refusal("the file has no precipitation data, on which corona loss depends. " + format.title()
                    + " keeps them in a file of their own: name both files.");
        }
        if (!needed.isEmpty() || !units.lacking().isEmpty()) {
            throw MappingAdvice.refusal(table, needed, units);
        }
        file.units().keySet().stream()
                .filter(field -> !columns.containsKey(field))
                .forEach(field -> file.cannotApply(
                        "unit " + field,
                        "a unit is given for the " + field.label() + ", which has no column. Name it with "
                                + file.paste(Map.of(field, TableSource.PLACEHOLDER), Map.of()) + ". "
                                + heading.row().listed()));
        heading.find(WeatherField.PRECIPITATION)
                .filter(found -> format.has(Trait.RAIN_APART) && found.name().startsWith("rain"))
                .ifPresent(rain -> bindBesideRain(units.of(WeatherField.PRECIPITATION)));
        heading.find(WeatherField.PRECIPITATION)
                .filter(found -> format.isPlain() && found.name().startsWith("rain"))
                .flatMap(rain -> heading.named(List.of("snow", "snowfall"), Precipitation.DEPTH))
                .ifPresent(
                        snow -> file.note(
                                "column " + Problems.quote(snow.text())
                                        + " is not read, since it may hold the snow's depth or its water. If the rain leaves snow out, hours of snowfall are missed: give a column `precipitation` with both."));
    }

    private void bindBesideRain(String ofRain) {
        for (String name : List.of("showers", "snowfall")) {
            boolean snow = name.equals("snowfall");
            String usual = snow && ofRain.equals("mm") ? "cm" : ofRain;
            heading.named(List.of(name), Precipitation.DEPTH)
                    .ifPresent(found -> besideRain.put(
                            new WeatherColumn(
                                    WeatherField.PRECIPITATION,
                                    found,
                                    found.unit().isEmpty() ? usual : found.unit(),
                                    table),
                            snow ? WATER_IN_SNOW : 1));
        }
        if (!besideRain.containsValue(WATER_IN_SNOW)) {
            file.note(
                    "the column `rain` leaves snow out, so hours of snowfall are missed. Download `precipitation` in its place.");
        }
    }

    @Override
    public About about() {
        WeatherColumn precipitation = columns.get(WeatherField.PRECIPITATION);
        return new About(
                format,
                preamble.place(),
                format.credit(),
                false,
                precipitation != null && precipitation.isRate(),
                format.has(Trait.HEARS_THUNDER),
                List.of());
    }

    @Override
    public Times times() {
        return times;
    }

    @Override
    public boolean tellsOfRain() {
        return columns.containsKey(WeatherField.PRECIPITATION) || remarks.hasCodes();
    }

    @Override
    public Optional<String> withoutTemperatures() {
        if (columns.containsKey(WeatherField.TEMPERATURE)) {
            return Optional.empty();
        }
        if (format.has(Trait.FILES_APART)) {
            return Optional.of("the file has no temperatures. " + format.title()
                    + " keeps them, with the humidity, in a file of their own: name both files.");
        }
        boolean derived = columns.containsKey(WeatherField.DEW_POINT) && columns.containsKey(WeatherField.HUMIDITY);
        return Optional.of("no column of temperatures was found"
                + (derived ? ", so they are worked out from dew point and humidity" : "")
                + ". If there is one, name it with "
                + file.paste(Map.of(WeatherField.TEMPERATURE, TableSource.PLACEHOLDER), Map.of()) + ".");
    }

    @Override
    public @Nullable Cells next(Sheet sheet) {
        return body.next();
    }

    @Override
    public List<String> station(Cells row) {
        return table.station(row);
    }

    @Override
    public @Nullable Observation read(Cells row) throws BadValue {
        if (!row.get(beyond).isEmpty()) {
            throw new BadValue(
                    "has more cells than the heading. Put quotes round a cell that holds a comma, or part the cells with semicolons.");
        }
        if (!remarks.isObservation(row)) {
            return null;
        }
        long minute = clock.minute(row);
        double depth = depth(row);
        double temperature = value(WeatherField.TEMPERATURE, row);
        double humidity = value(WeatherField.HUMIDITY, row);
        if (Double.isNaN(humidity)) {
            humidity = Humidity.relative(temperature, value(WeatherField.DEW_POINT, row));
        } else if (Double.isNaN(temperature) && humidity > 0) {
            temperature = file.possible(
                    WeatherField.TEMPERATURE, Humidity.temperature(value(WeatherField.DEW_POINT, row), humidity), row);
        }
        WeatherColumn precipitation = columns.get(WeatherField.PRECIPITATION);
        boolean trace = depth == 0 && precipitation != null && (precipitation.wasTrace() || remarks.somethingFell(row));
        return new Observation(minute, depth, trace, temperature, humidity, remarks.present(row));
    }

    private double depth(Cells row) throws BadValue {
        if (remarks.hasOtherPeriod(row)) {
            return Double.NaN;
        }
        if (remarks.isDoubted(row)) {
            file.suspect();
        }
        double depth = value(WeatherField.PRECIPITATION, row);
        for (Map.Entry<WeatherColumn, Double> other : besideRain.entrySet()) {
            depth += other.getKey().read(row) * other.getValue();
        }
        return depth;
    }

    private double value(WeatherField field, Cells row) throws BadValue {
        WeatherColumn column = columns.get(field);
        return column == null ? Double.NaN : column.read(row);
    }
}
