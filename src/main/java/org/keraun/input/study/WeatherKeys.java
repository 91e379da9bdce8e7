package org.keraun.input.study;

import java.nio.file.Path;
import java.time.ZoneOffset;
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
import org.keraun.input.schema.ValueOrGroup;
import org.keraun.input.table.time.StudyClock;
import org.keraun.input.table.time.Zones;
import org.keraun.input.text.Location;
import org.keraun.input.text.Once;
import org.keraun.input.text.Problems;
import org.keraun.input.weather.WeatherReader;
import org.keraun.input.weather.WeatherSettings;
import org.keraun.input.weather.format.WeatherOptions;
import org.keraun.result.Subject;

/** The keys that say how to read a weather file, and the files of one study, each read once. */
final class WeatherKeys {
    private static final Key<String> STATION =
            Key.optional("station", Types.TEXT, "The station to read, in a file that holds several.");
    private static final Key<Boolean> RUNNING_TOTAL = Key.optional(
            "running_total", Types.FLAG, "Whether the precipitation is a gauge's running total, which may be reset.");
    private static final Shape MAPPING = Shape.of(STATION).and(TableKeys.TIMED, Shape.of(RUNNING_TOTAL));
    private static final Key<Path> OWN_FILE =
            Key.required("file", Types.FILE, "A weather file that is read by the keys beside it alone.");

    static final Key<List<ValueOrGroup<Path>>> FILE = Key.optional(
            "file",
            Types.oneOrMore(Types.either(Types.FILE, Shape.of(OWN_FILE).and(MAPPING))),
            "Hourly weather as downloaded, in one file or several; docs/weather.md lists the formats.");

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

    static final Shape SHAPE = Shape.of(FILE).and(MAPPING, Shape.of(THRESHOLDS, ACCEPT_GAPS));

    /** Below this coverage the scaling of the months deserves a warning. */
    private static final double GOOD_COVERAGE = 0.9;

    /** A weather file that was read, with its hours. */
    record Weather(WeatherRecord record, HourlyWeather.Builder hours) {}

    /** All that decides what is read; where the study says it does not. */
    private record Asked(List<WeatherOptions> files, Thresholds thresholds) {}

    private final Fields study;
    private final StudyClock clock;
    private final Map<Asked, Once<Weather>> read = new HashMap<>();

    WeatherKeys(Fields study, StudyClock clock) {
        this.clock = clock;
        this.study = study;
    }

    /** The file that a climate names, if it names one. */
    Optional<Weather> read(Fields climate) {
        TableKeys.refuseWithout(FILE, SHAPE, climate);
        if (!climate.has(FILE)) {
            return Optional.empty();
        }
        List<WeatherOptions> files = files(climate);
        Thresholds thresholds = thresholds(climate.group(THRESHOLDS));
        Asked asked = new Asked(files.stream().map(WeatherOptions::anywhere).toList(), thresholds);
        Weather weather = read.computeIfAbsent(asked, same -> new Once<>(() -> load(files, thresholds)))
                .get();
        WeatherRecord record = weather.record();
        Location file = files.size() == 1
                ? files.get(0).source().file().at(0)
                : new Location(record.source().file(), 0);
        Problems problems = study.problems();
        record.shortfall().ifPresent(shortfall -> {
            String reason = record.shortcoming().orElseThrow();
            if (!climate.get(ACCEPT_GAPS)) {
                throw climate.at(FILE)
                        .error(Problems.quote(record.source().file()) + ": " + reason + " " + shortfall.remedy()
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

    private Weather load(List<WeatherOptions> files, Thresholds thresholds) {
        HourlyWeather.Builder hours = new HourlyWeather.Builder(thresholds);
        WeatherRecord record = WeatherReader.read(files, thresholds, study.problems(), hours::add);
        ZoneOffset own = record.source().clock();
        ZoneOffset common = clock.meet(
                record.source().file(),
                own,
                (own == null ? "" : Zones.show(own) + ", ")
                        + record.source().reading().clock());
        if (common != null) {
            hours.setClocks(own == null ? common : own, common);
        }
        return new Weather(record, hours);
    }

    private List<WeatherOptions> files(Fields climate) {
        List<ValueOrGroup<Path>> entries = climate.get(FILE);
        if (entries.stream().allMatch(entry -> entry.value().isEmpty())) {
            MAPPING.keys().stream().filter(climate::has).findFirst().ifPresent(key -> {
                throw climate.at(key)
                        .error("each file has a group of its own, so this key applies to none. Move it there.");
            });
        }
        return entries.stream()
                .map(entry -> entry.map(path -> options(path, climate), own -> options(own.get(OWN_FILE), own)))
                .toList();
    }

    private WeatherOptions options(Path file, Fields beside) {
        return new WeatherOptions(
                TableKeys.source(file, beside),
                beside.find(STATION).orElse(""),
                beside.find(RUNNING_TOTAL).orElse(false),
                study.reading().notation(),
                study.get(ProfileKeys.DATE_ORDER));
    }

    private static Thresholds thresholds(Fields group) {
        Thresholds thresholds = new Thresholds(group.get(HEAVY), group.get(LIGHT), group.get(HUMID));
        WeatherSettings.fault(thresholds).ifPresent(fault -> {
            throw group.error(fault);
        });
        return thresholds;
    }
}
