package org.keraun.input.weather.format;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Heading;
import org.keraun.input.table.HeadingRow;
import org.keraun.input.table.time.TimePart;
import org.keraun.input.units.Dimension;

/** Finds the format and the columns of a weather table in one row: by the mapping, the format's names, or the usual ones. */
final class WeatherHeading {
    /**
     * A column that was found.
     *
     * @param name in plain letters
     * @param unit what the heading gives as its unit; empty if nothing
     */
    record Found(int index, String text, String name, String unit) {}

    private record Reading(int index, Heading heading) {}

    /** Open-Meteo ends each name in that of the model, if one was asked for. */
    private static final Pattern OF_MODEL = Pattern.compile(
            "(?:precipitation|rain|temperature_2m)_(?!prob|sum|hours|type|max|min|mean)(\\w+)( \\(.+\\))?");

    private final HeadingRow row;
    private final Map<String, List<Reading>> readings = new HashMap<>();
    private final Map<WeatherField, Found> fields = new EnumMap<>(WeatherField.class);
    private final Map<TimePart, Integer> timeColumns = new EnumMap<>(TimePart.class);
    private final WeatherFormat format;
    private final List<String> models;
    private String model = "";

    /** Takes the headings that the user gives, and whether the rows above are Open-Meteo's. */
    WeatherHeading(List<String> texts, Map<WeatherField, String> given, boolean openMeteo) {
        row = new HeadingRow(texts);
        List<String> names = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            List<Heading> all = Heading.readings(texts.get(i));
            for (Heading heading : all) {
                readings.computeIfAbsent(heading.name(), name -> new ArrayList<>())
                        .add(new Reading(i, heading));
            }
            all.stream().limit(1).forEach(longest -> names.add(longest.name()));
        }
        boolean ofModel = texts.stream()
                .anyMatch(text ->
                        text.startsWith("temperature_2m_") && !model(text).isEmpty());
        WeatherFormat shown = WeatherFormat.of(names::contains);
        format = openMeteo || (ofModel && shown.isPlain()) ? WeatherFormat.OPEN_METEO : shown;
        given.forEach((field, name) -> mapped(field, name).ifPresent(found -> fields.put(field, found)));
        models = format.has(WeatherFormat.Trait.SECTIONS) ? models(names) : List.of();
        model = models.size() == 1 ? Heading.plain(model(models.get(0))) : "";
        for (WeatherField field : WeatherField.values()) {
            find(
                    field,
                    format.columnsOf(field).stream()
                            .map(WeatherFormat.Column::heading)
                            .toList());
        }
        for (WeatherField field : WeatherField.values()) {
            find(field, field.headings());
        }
        findTimes(given.containsKey(WeatherField.TIME) && fields.containsKey(WeatherField.TIME));
    }

    private static String model(String text) {
        Matcher name = OF_MODEL.matcher(text);
        return name.matches() ? name.group(1) : "";
    }

    private List<String> models(List<String> names) {
        Found chosen = fields.get(WeatherField.PRECIPITATION);
        if (chosen != null || names.contains("precipitation") || names.contains("rain")) {
            return chosen == null ? List.of() : List.of(chosen.text());
        }
        String kind = row.texts().stream()
                        .anyMatch(text -> text.startsWith("precipitation_")
                                && !model(text).isEmpty())
                ? "precipitation_"
                : "rain_";
        return row.texts().stream()
                .filter(text -> text.startsWith(kind) && !model(text).isEmpty())
                .toList();
    }

    private Optional<Found> mapped(WeatherField field, String name) {
        List<Integer> places = row.places(name);
        // Of `rain_mm` and `rain_flag`, the name `rain` means the one with a unit.
        if (places.stream().map(row.texts()::get).distinct().count() != 1) {
            return places.isEmpty() ? Optional.empty() : named(List.of(name), field.dimension());
        }
        String text = row.texts().get(places.get(0));
        List<Heading> all = Heading.readings(text);
        return Optional.of(new Found(
                places.get(0),
                text,
                all.isEmpty() ? "" : all.get(0).name(),
                all.stream()
                        .filter(heading -> !heading.unit().isEmpty() && fits(heading, field.dimension()))
                        .map(Heading::unit)
                        .findFirst()
                        .orElse("")));
    }

    /** A column holds one field only: KNMI's {@code RH} is its rain. */
    private void find(WeatherField field, List<String> names) {
        for (int i = 0; i < names.size() && !fields.containsKey(field); i++) {
            named(names.subList(i, i + 1), field.dimension())
                    .filter(found -> !holdsField(found.index()))
                    .ifPresent(found -> fields.put(field, found));
        }
    }

    private void findTimes(boolean timeGiven) {
        for (TimePart part : timeGiven ? new TimePart[] {TimePart.DATE} : TimePart.values()) {
            named(part.names(), null).ifPresent(found -> timeColumns.put(part, found.index()));
        }
        find(WeatherField.DATE).ifPresent(found -> timeColumns.put(TimePart.DATE, found.index()));
        find(WeatherField.TIME).ifPresent(found -> {
            timeColumns.values().remove(found.index());
            timeColumns.put(TimePart.TIME, found.index());
        });
    }

    HeadingRow row() {
        return row;
    }

    WeatherFormat format() {
        return format;
    }

    /** The headings of precipitation, where they name models. */
    List<String> models() {
        return models;
    }

    /** How many columns are known, if one of them tells the time. A service's heading is known as a whole. */
    int score() {
        if (timeColumns.isEmpty()) {
            return 0;
        }
        return timeColumns.size()
                + (format.isPlain() ? 0 : row.texts().size())
                + (int) fields.keySet().stream()
                        .filter(field -> field.dimension() != null)
                        .count();
    }

    Map<TimePart, Integer> timeColumns() {
        return timeColumns;
    }

    boolean holdsField(int index) {
        return timeColumns.containsValue(index) || fields.values().stream().anyMatch(found -> found.index() == index);
    }

    Optional<Found> find(WeatherField field) {
        return Optional.ofNullable(fields.get(field));
    }

    /** The place of the first of these names; -1 without any. */
    int place(List<String> names) {
        return named(names, null).map(Found::index).orElse(-1);
    }

    int place(Remark remark) {
        return place(format.remarks().getOrDefault(remark, List.of()));
    }

    Optional<Found> named(List<String> names, @Nullable Dimension dimension) {
        for (String name : names) {
            String plain = Heading.plain(name);
            for (Reading reading :
                    readings.getOrDefault(readings.containsKey(plain + model) ? plain + model : plain, List.of())) {
                Heading heading = reading.heading();
                if (heading.unit().isEmpty() || fits(heading, dimension)) {
                    return Optional.of(
                            new Found(reading.index(), row.texts().get(reading.index()), plain, heading.unit()));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean fits(Heading heading, @Nullable Dimension dimension) {
        return heading.bracketed()
                || (dimension == null
                        ? heading.unit().equalsIgnoreCase("utc")
                        : heading.unitOf(dimension, "").isPresent());
    }
}
