package org.keraun.input.weather.format;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.keraun.input.table.Heading;
import org.keraun.input.table.file.Cells;
import org.keraun.input.text.Numbers;
import org.keraun.input.text.Problems;
import org.keraun.input.weather.format.WeatherFormat.Trait;
import org.keraun.result.Unit;

/** Settles the unit of each column: the one that is given, else the one that the file states, else its format's. */
final class WeatherUnits {
    private static final int SAMPLED_ROWS = 9000;

    /** Air has never been warmer, in °C. */
    private static final double WARMEST = 57;

    /** No pressure at a station is between these, in hectopascals or in inches of mercury. */
    private static final double BETWEEN_PRESSURES = 100;

    private static final Map<String, String> IMPERIAL = Map.of("mm", "in", "°C", "°F");

    private final WeatherTable table;
    private final WeatherFile file;
    private final Map<WeatherField, WeatherHeading.Found> columns = new EnumMap<>(WeatherField.class);
    private final Map<WeatherField, String> units = new EnumMap<>(WeatherField.class);
    private final Map<WeatherField, String> lacking = new EnumMap<>(WeatherField.class);

    // What the first rows show.
    private final Set<WeatherField> numbers = EnumSet.noneOf(WeatherField.class);
    private int rows;
    private double pressure = Double.NaN;
    private int wet;
    private int finerThanTenths;
    private boolean fractionalDegrees;
    private boolean tooWarm;

    WeatherUnits(WeatherTable table, Preamble preamble) {
        this.table = table;
        file = table.file();
        Map<WeatherField, String> open = new EnumMap<>(WeatherField.class);
        boolean fixed =
                !table.format().has(Trait.EITHER_SYSTEM) && !table.format().has(Trait.METRIC_BY_DEFAULT);
        for (WeatherField field : WeatherField.values()) {
            table.heading()
                    .find(field)
                    .filter(found -> field.dimension() != null)
                    .ifPresent(found -> {
                        columns.put(field, found);
                        String own = !found.unit().isEmpty()
                                ? found.unit()
                                : preamble.units().getOrDefault(found.name(), table.unitUnder(found.index()));
                        String usual = ofFormat(field, found);
                        String unit = given(field, own.isEmpty() && (fixed || usual.equals("%")) ? usual : own);
                        (unit.isEmpty() ? open : units).put(field, unit.isEmpty() ? usual : unit);
                    });
        }
        if (!open.isEmpty()) {
            table.sample(this::add);
            settle(open);
        }
    }

    /** Empty if it is not known. */
    String of(WeatherField field) {
        return units.getOrDefault(field, "");
    }

    /** The columns of bare numbers whose units are not known, each with the unit to propose. */
    Map<WeatherField, String> lacking() {
        return lacking;
    }

    /** A renamed column keeps the unit of the one that it was, unless the format has the field in several units. */
    private String ofFormat(WeatherField field, WeatherHeading.Found found) {
        List<WeatherFormat.Column> known = table.format().columnsOf(field);
        List<String> all =
                known.stream().map(WeatherFormat.Column::unit).distinct().toList();
        return known.stream()
                .filter(column -> Heading.plain(column.heading()).equals(found.name()))
                .map(WeatherFormat.Column::unit)
                .findFirst()
                .orElse(all.size() == 1 ? all.get(0) : "");
    }

    private String given(WeatherField field, String own) {
        String given = file.units().get(field);
        if (given == null) {
            return own;
        }
        Optional<Unit> one = Heading.givenUnit(given, Objects.requireNonNull(field.dimension()), "");
        Optional<Unit> other = Heading.givenUnit(own, Objects.requireNonNull(field.dimension()), "");
        if (one.isPresent()
                && other.isPresent()
                && Math.abs(one.get().toSi(7) / other.get().toSi(7) - 1) > 1e-9) {
            file.note("the " + field.label() + " is read in " + given
                    + " as the mapping says, though the file or its format has it in " + own
                    + ". Check which is right.");
        }
        return given;
    }

    private boolean add(Cells row) {
        columns.forEach((field, found) -> {
            double value = Numbers.plain(row.get(found.index()).replace("s", ""));
            if (!Double.isNaN(value) && !file.isMissing(value)) {
                numbers.add(field);
                if (field == WeatherField.PRECIPITATION && value > 0) {
                    wet++;
                    finerThanTenths += Math.abs(10 * value - Math.rint(10 * value)) > 0.01 ? 1 : 0;
                } else if (field == WeatherField.TEMPERATURE) {
                    fractionalDegrees |= value != Math.rint(value);
                    tooWarm |= value > WARMEST;
                }
            }
        });
        if (table.format().has(Trait.EITHER_SYSTEM)) {
            pressure = Numbers.plain(row.get(table.heading().place(Remark.PRESSURE)));
        }
        return ++rows < SAMPLED_ROWS && !(pressure > 0);
    }

    /** Takes the columns whose units are open, each with its format's metric one, if any. */
    private void settle(Map<WeatherField, String> open) {
        boolean byDefault = table.format().has(Trait.METRIC_BY_DEFAULT);
        Map<WeatherField, String> taken = new EnumMap<>(WeatherField.class);
        open.forEach((field, metric) -> {
            boolean imperial = looksImperial(field, byDefault);
            String unit =
                    metric.isEmpty() ? field.usualUnit() : imperial ? IMPERIAL.getOrDefault(metric, metric) : metric;
            // LCD writes whole degrees Fahrenheit, and tenths of a degree Celsius.
            if (!metric.isEmpty() && (byDefault ? !imperial : pressure > 0 || imperial || fractionalDegrees)) {
                taken.put(field, unit);
            } else if (numbers.contains(field)) {
                lacking.put(field, unit);
            }
        });
        units.putAll(taken);
        if (!taken.isEmpty() && !(pressure > 0)) {
            file.note("the file states no units, so "
                    + (byDefault ? "the service's defaults are assumed" : "they are judged by the look of the values")
                    + ". To confirm them, give " + file.paste(Map.of(), taken) + ".");
        }
    }

    /** Takes whether the units of depth and temperature are chosen apart, as Open-Meteo's are. */
    private boolean looksImperial(WeatherField field, boolean apart) {
        // The services write millimetres to one decimal.
        boolean inches = 2 * finerThanTenths > wet;
        if (apart) {
            return field == WeatherField.PRECIPITATION ? inches : tooWarm;
        }
        return pressure > 0 ? pressure < BETWEEN_PRESSURES : inches || tooWarm;
    }

    /** The headings of the columns that lack units, as in {@code 'Gauge' and 'Air'}. */
    String headingsLacking() {
        return lacking.keySet().stream()
                .map(field -> Problems.quote(
                        Objects.requireNonNull(columns.get(field)).text()))
                .collect(Collectors.joining(" and "));
    }
}
