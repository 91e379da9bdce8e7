package org.keraun.input.weather.format;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keraun.input.table.Heading;
import org.keraun.input.table.TableSource;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.time.DateOrder;
import org.keraun.input.table.time.Dates;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.BadValue;
import org.keraun.input.units.Dimension;

/** Refuses a weather table that is not understood, with the mapping that gives all that it lacks. */
final class MappingAdvice {

    /** In the units of precipitation, and never to be proposed for it. */
    private static final Pattern OTHER_DEPTHS =
            Pattern.compile("(?i)snow|schnee|neige|evap|visib|height|elev|altitude");

    private final WeatherTable table;
    private final List<String> texts;
    private final List<Integer> free = new ArrayList<>();
    private final Map<WeatherField, String> columns = new EnumMap<>(WeatherField.class);
    private final Map<WeatherField, String> units = new EnumMap<>(WeatherField.class);

    private MappingAdvice(WeatherTable table) {
        this.table = table;
        texts = table.heading().row().texts();
        IntStream.range(0, texts.size())
                .filter(i -> !texts.get(i).isEmpty()
                        && !table.heading().holdsField(i)
                        && !OTHER_DEPTHS.matcher(texts.get(i)).find())
                .forEach(free::add);
    }

    /** Takes the fields without which it cannot be read. */
    static Abandoned refusal(WeatherTable table, List<WeatherField> needed, WeatherUnits known) {
        MappingAdvice advice = new MappingAdvice(table);
        advice.units.putAll(known.lacking());
        needed.forEach(advice::propose);
        for (WeatherField field : List.of(WeatherField.TEMPERATURE, WeatherField.HUMIDITY)) {
            if (table.format().isPlain() && table.heading().find(field).isEmpty() && advice.hasRoom()) {
                advice.propose(field);
            }
        }
        List<String> faults = new ArrayList<>();
        List<WeatherField> unknown = new ArrayList<>(needed);
        if (!table.heading().timeColumns().isEmpty() && unknown.remove(WeatherField.TIME)) {
            faults.add("the rows have dates, but no times of day");
        }
        if (!unknown.isEmpty()) {
            faults.add("no heading is known as the "
                    + unknown.stream().map(WeatherField::label).collect(Collectors.joining(" or the ")));
        }
        if (!known.lacking().isEmpty()) {
            faults.add(known.headingsLacking() + (known.lacking().size() == 1 ? " has" : " have") + " no unit");
        }
        return table.file()
                .refusal(String.join(", and ", faults) + ". "
                        + table.heading().row().listed()
                        + " Paste this mapping, and correct its " + (advice.columns.isEmpty() ? "" : "headings and ")
                        + "units: " + table.file().paste(advice.columns, advice.units) + "."
                        + (needed.contains(WeatherField.PRECIPITATION)
                                ? " If the file has no precipitation data, download it with them: corona loss depends on them."
                                : ""));
    }

    private boolean hasRoom() {
        return free.size()
                > columns.values().stream()
                        .filter(TableSource.PLACEHOLDER::equals)
                        .count();
    }

    /** Names the one free column whose first cell is a date, or whose unit is of the field's kind. */
    private void propose(WeatherField field) {
        Dimension dimension = field.dimension();
        Optional<Cells> first = table.firstRow();
        List<Integer> fitting = free.stream()
                .filter(i -> dimension == null
                        ? first.filter(row -> isDate(row.get(i))).isPresent()
                        : hasUnit(i, dimension))
                .toList();
        columns.put(field, fitting.size() == 1 ? texts.get(fitting.get(0)) : TableSource.PLACEHOLDER);
        if (fitting.size() == 1) {
            free.removeAll(fitting);
        }
        if (dimension != null && fitting.isEmpty() && !table.file().units().containsKey(field)) {
            units.put(field, field.usualUnit());
        }
        if (dimension == null && fitting.size() == 1) {
            first.flatMap(row -> free.stream()
                            .filter(i -> row.get(i).matches("\\d\\d?:\\d\\d.{0,7}|\\d{4} ?UTC"))
                            .findFirst())
                    .ifPresent(hours -> {
                        columns.put(WeatherField.DATE, texts.get(fitting.get(0)));
                        columns.put(WeatherField.TIME, texts.get(hours));
                        free.remove(hours);
                    });
        }
    }

    private boolean hasUnit(int index, Dimension dimension) {
        return Heading.givenUnit(table.unitUnder(index), dimension, "").isPresent()
                || Heading.readings(texts.get(index)).stream()
                        .anyMatch(heading -> heading.unitOf(dimension, "").isPresent());
    }

    private static boolean isDate(String text) {
        try {
            new Dates(() -> DateOrder.AUTO, DateOrder.DAY_FIRST, "").minute(text);
            return text.length() >= "1/1/20".length();
        } catch (BadValue other) {
            return false;
        }
    }
}
