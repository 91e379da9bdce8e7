package org.keraun.input.study;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keraun.climate.HourlyWeather;
import org.keraun.climate.Thresholds;
import org.keraun.climate.WeatherRecord;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Types;
import org.keraun.input.text.Location;
import org.keraun.input.text.Once;
import org.keraun.input.text.Problems;
import org.keraun.input.weather.WeatherReader;
import org.keraun.input.weather.WeatherSettings;
import org.keraun.input.weather.format.WeatherField;
import org.keraun.input.weather.format.WeatherOptions;
import org.keraun.result.Subject;

/** The keys that say how to read a weather file, and the files of one study, each read once. */
final class WeatherKeys {
    static final Key<Path> FILE = Key.optional(
            "file", Types.FILE, "A file of hourly weather, as downloaded; docs/weather.md lists the formats.");

    private static final Key<String> STATION =
            Key.optional("station", Types.TEXT, "The station to read, in a file that holds several.");
    private static final List<WeatherField> QUANTITIES = List.of(
            WeatherField.PRECIPITATION, WeatherField.TEMPERATURE, WeatherField.HUMIDITY, WeatherField.DEW_POINT);
    private static final Key<Fields> COLUMNS = Key.optional(
            "columns",
            shape(List.of(WeatherField.values()), "Heading"),
            "The file's headings, where they are not the usual ones.");
    private static final Key<Fields> UNITS = Key.optional(
            "units", shape(QUANTITIES, "Unit"), "The units of the file's columns, where the headings state none.");
    private static final Key<String> MISSING =
            Key.optional("missing", Types.TEXT, "What the file writes for a missing value, beside the usual marks.");
    private static final Key<Double> HEAVY = Key.optional(
                    "heavy_rain", WeatherSettings.DEPTH, "The least depth in an hour of heavy rain.")
            .orElse("2.5 mm", Subject.CORONA);
    private static final Key<Double> LIGHT = Key.optional(
                    "light_rain", WeatherSettings.DEPTH, "The least depth in an hour of light rain.")
            .orElse("0.5 mm", Subject.CORONA);
    private static final Key<Double> HUMID = Key.optional(
                    "humid", WeatherSettings.HUMIDITY, "The least relative humidity of a humid hour.")
            .orElse("95 %", Subject.CORONA);
    private static final Key<Fields> THRESHOLDS = Key.optional(
            "thresholds", Shape.of(HEAVY, LIGHT, HUMID), "The limits that sort the file's hours into weather classes.");
    private static final Key<Boolean> ACCEPT_GAPS = Key.optional(
                    "accept_gaps",
                    Types.FLAG,
                    "Takes the file even if some month has under half its hours, or no rain falls in it.")
            .orElse("false");

    static final Shape SHAPE = Shape.of(FILE, STATION, COLUMNS, UNITS, MISSING, THRESHOLDS, ACCEPT_GAPS);

    /** Below this coverage the scaling of the months deserves a warning. */
    private static final double GOOD_COVERAGE = 0.9;

    /** A weather file that was read, with its hours. */
    record Weather(WeatherRecord record, HourlyWeather.Builder hours) {}

    private record Asked(Path file, WeatherOptions options, Thresholds thresholds) {}

    private final Fields study;
    private final Map<Asked, Once<Weather>> read = new HashMap<>();

    WeatherKeys(Fields study) {
        this.study = study;
    }

    private static Shape shape(List<WeatherField> fields, String what) {
        return new Shape(fields.stream().<Key<?>>map(field -> key(field, what)).toList());
    }

    private static Key<String> key(WeatherField field, String what) {
        return Key.optional(
                field.key(),
                Types.TEXT,
                what + " of the column that holds the " + field.key().replace('_', ' ') + ".");
    }

    /** The file that a climate names, if it names one. */
    Optional<Weather> read(Fields climate) {
        if (!climate.has(FILE)) {
            SHAPE.keys().stream().filter(climate::has).findFirst().ifPresent(key -> {
                throw climate.at(key).error("this key is for a weather file. Add `file`, or remove it.");
            });
            return Optional.empty();
        }
        Asked asked = new Asked(climate.get(FILE), options(climate), thresholds(climate.group(THRESHOLDS)));
        Weather weather = read.computeIfAbsent(asked, same -> new Once<>(() -> load(asked)))
                .get();
        WeatherRecord record = weather.record();
        Location file = Location.of(asked.file());
        Problems problems = study.problems();
        record.shortfall().ifPresent(shortfall -> {
            String reason = record.shortcoming().orElseThrow();
            if (!climate.get(ACCEPT_GAPS)) {
                throw climate.at(FILE)
                        .error(climate.at(FILE).quoted() + ": " + reason + " " + shortfall.remedy()
                                + " `keraun climate` describes the file.");
            }
            problems.warn(file, reason + " It is used as the study insists: " + shortfall.error());
        });
        if (record.shortfall().isEmpty() && record.coverage() < GOOD_COVERAGE) {
            problems.warn(
                    file,
                    "only " + Math.round(100 * record.coverage())
                            + " % of the hours are valid; each month is scaled from those that it has.");
        }
        record.notes().forEach(note -> problems.warn(file, note));
        return Optional.of(weather);
    }

    private Weather load(Asked asked) {
        HourlyWeather.Builder hours = new HourlyWeather.Builder(asked.thresholds());
        return new Weather(
                WeatherReader.read(asked.file(), asked.options(), asked.thresholds(), study.problems(), hours::add),
                hours);
    }

    private WeatherOptions options(Fields climate) {
        return new WeatherOptions(
                climate.find(STATION).orElse(""),
                texts(climate.group(COLUMNS)),
                texts(climate.group(UNITS)),
                climate.find(MISSING).orElse(""),
                study.reading().notation(),
                study.get(ProfileKeys.DATE_ORDER),
                true);
    }

    private static Map<WeatherField, String> texts(Fields group) {
        Map<WeatherField, String> texts = new EnumMap<>(WeatherField.class);
        for (WeatherField field : WeatherField.values()) {
            group.find(key(field, "")).ifPresent(text -> texts.put(field, text));
        }
        return texts;
    }

    private static Thresholds thresholds(Fields group) {
        Thresholds thresholds = new Thresholds(group.get(HEAVY), group.get(LIGHT), group.get(HUMID));
        WeatherSettings.fault(thresholds).ifPresent(fault -> {
            throw group.error(fault);
        });
        return thresholds;
    }
}
