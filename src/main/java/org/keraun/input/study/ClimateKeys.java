package org.keraun.input.study;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.ClassHours;
import org.keraun.climate.Climate;
import org.keraun.climate.WeatherClass;
import org.keraun.climate.WeatherRecord;
import org.keraun.climate.WeatherTally;
import org.keraun.input.catalog.ClimateTable;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Slot;
import org.keraun.input.schema.Types;
import org.keraun.input.schema.ValueOrGroup;
import org.keraun.input.table.time.StudyClock;
import org.keraun.input.text.Once;
import org.keraun.input.text.Problems;
import org.keraun.input.text.Spelling;
import org.keraun.result.Assumption;
import org.keraun.result.Quantity;
import org.keraun.result.Subject;
import org.keraun.result.Text;

/**
 * The keys of a climate. It starts from a named climate or a weather file, or for a line from the study's climate, and
 * its other keys replace what they name.
 */
public final class ClimateKeys {
    private static final Key<String> NAME =
            Key.optional("name", Types.TEXT, "A climate of climate-data/; `keraun catalog climates` lists them.");
    private static final Key<Double> TEMPERATURE = Key.optional(
                    "temperature",
                    ClimateTable.TEMPERATURE,
                    "Yearly mean air temperature. The hours of a weather file keep their own.")
            .orElse("20 °C", Subject.CORONA);
    private static final Key<Double> THUNDER_DAYS = Key.optional(
            "thunder_days", ClimateTable.THUNDER_DAYS, "The keraunic level: days a year on which thunder is heard.");
    private static final Key<Double> FLASH_DENSITY = Key.optional(
            "ground_flash_density",
            ClimateTable.FLASH_DENSITY,
            "Flashes to the ground; it goes before `thunder_days`.");
    private static final Key<Fields> HOURS = Key.optional(
            "hours",
            new Shape(Arrays.stream(WeatherClass.values())
                    .<Key<?>>map(ClimateKeys::hoursOf)
                    .toList()),
            "Hours a year of each weather class. Those that they lack of a year count as dry.");
    private static final Shape GROUP =
            Shape.of(NAME, TEMPERATURE, THUNDER_DAYS, FLASH_DENSITY, HOURS).and(WeatherKeys.SHAPE);

    public static final Key<ValueOrGroup<String>> CLIMATE = Key.optional(
            "climate",
            Types.either(Types.TEXT, GROUP),
            "The weather: the name of a climate, or a group. A line's group without `name` or `file` takes what it leaves out from the study's climate.");

    /** The same key, to read it as a group where it is one or is absent. */
    private static final Key<Fields> AS_GROUP = Key.optional(CLIMATE.name(), GROUP, CLIMATE.doc());

    private static final double LARGE_SHORTFALL = 0.05 * WeatherTally.HOURS_A_YEAR;

    private final Fields study;
    private final WeatherKeys files;
    private final Once<List<ClimateTable.Entry>> named;
    private final Once<Climate> ofStudy;

    ClimateKeys(Fields study, StudyClock clock) {
        this.study = study;
        files = new WeatherKeys(study, clock);
        named = new Once<>(() -> ClimateTable.read(study.reading()));
        ofStudy = new Once<>(() -> read(study, Optional.empty()));
    }

    private static Key<Double> hoursOf(WeatherClass weather) {
        return Key.optional(weather.key(), ClimateTable.HOURS, "Hours of " + weather.label() + ".");
    }

    Climate ofStudy() {
        return ofStudy.get();
    }

    public Climate ofLine(Fields line) {
        return line.has(CLIMATE) ? read(line, study.has(CLIMATE) ? Optional.of(ofStudy) : Optional.empty()) : ofStudy();
    }

    private Climate read(Fields owner, Optional<Supplier<Climate>> inherited) {
        Optional<String> name = owner.find(CLIMATE).flatMap(ValueOrGroup::value);
        if (name.isPresent()) {
            ClimateTable.Entry entry = entry(name.get(), owner.at(CLIMATE));
            if (entry.temperature() == null) {
                throw owner.at(CLIMATE)
                        .error(owner.at(CLIMATE).quoted()
                                + " has no temperature. Write `{name: …, temperature: 20 °C}`.");
            }
            return ofName(entry, null, owner.at(CLIMATE));
        }
        Fields fields = owner.group(AS_GROUP);
        fields.notBoth(NAME, WeatherKeys.FILE);
        fields.notBoth(WeatherKeys.FILE, HOURS);
        Optional<WeatherKeys.Weather> weather = files.read(fields);
        if (weather.isPresent()) {
            return withStorms(ofFile(weather.get(), fields), fields);
        }
        if (fields.has(NAME)) {
            return withStorms(ofName(entry(fields.get(NAME), fields.at(NAME)), fields, fields.at(NAME)), fields);
        }
        return withStorms(
                inherited.map(climate -> changed(climate.get(), fields)).orElseGet(() -> typed(fields)), fields);
    }

    private static Climate typed(Fields fields) {
        return new Climate(
                "the study", fields.get(TEMPERATURE), fields.has(HOURS) ? hours(Map.of(), fields) : null, null, null);
    }

    private static Climate changed(Climate base, Fields fields) {
        boolean own = fields.has(HOURS);
        return new Climate(
                own ? "the study" : base.source(),
                fields.find(TEMPERATURE).orElse(base.temperature()),
                own ? hours(Map.of(), fields) : base.hours(),
                base.thunderDays(),
                base.groundFlashDensity(),
                own ? null : base.hourly(),
                base.stormSource(),
                own ? null : base.crossCheck());
    }

    /** Takes the keys beside the name, or null where the name stands alone. */
    private Climate ofName(ClimateTable.Entry entry, @Nullable Fields fields, Slot asked) {
        ClassHours listed = entry.hours();
        boolean ownHours = fields != null && fields.has(HOURS);
        boolean changed = ownHours || (fields != null && fields.has(TEMPERATURE));
        ClassHours hours = fields != null && ownHours
                ? hours(listed == null ? Map.of() : listed.hours(), fields)
                : listed == null ? null : wholeYear(listed, asked);
        Double temperature = entry.temperature();
        if (fields != null && (temperature == null || fields.has(TEMPERATURE))) {
            temperature = fields.get(TEMPERATURE);
        }
        return new Climate(
                source(entry) + (changed ? ", changed by the study" : ""),
                Objects.requireNonNull(temperature),
                hours,
                entry.thunderDays(),
                entry.flashDensity(),
                null,
                source(entry),
                ownHours ? null : crossCheck(entry, asked));
    }

    private @Nullable Climate crossCheck(ClimateTable.Entry doubted, Slot asked) {
        String name = doubted.crossCheck();
        if (name == null) {
            return null;
        }
        ClimateTable.Entry other = entry(name, asked);
        Double temperature = other.temperature();
        ClassHours hours = other.hours();
        if (temperature == null || hours == null) {
            throw asked.error(
                    "its `cross_check`, " + Problems.quote(name) + ", lacks hours or a temperature. Fill them in.");
        }
        return new Climate(name, temperature, hours.wholeYear(), null, null);
    }

    private static Climate ofFile(WeatherKeys.Weather weather, Fields fields) {
        WeatherRecord record = weather.record();
        OptionalDouble measured = record.tally().temperature();
        double temperature =
                measured.isEmpty() || fields.has(TEMPERATURE) ? fields.get(TEMPERATURE) : measured.getAsDouble();
        WeatherRecord.Thunder thunder = record.shortcoming().isEmpty() ? record.thunder() : null;
        if (thunder != null && !fields.has(THUNDER_DAYS) && !fields.has(FLASH_DENSITY)) {
            thunder.doubt().ifPresent(fields.at(WeatherKeys.FILE)::warn);
        }
        String source = record.source().describe();
        return new Climate(
                source,
                temperature,
                record.tally().hoursPerYear(),
                thunder == null ? null : thunder.daysPerYear(),
                null,
                weather.hours().build(record.coverage(), temperature),
                source,
                null);
    }

    /** Either figure for lightning replaces both of those that the climate had. */
    private static Climate withStorms(Climate base, Fields fields) {
        if (!fields.has(THUNDER_DAYS) && !fields.has(FLASH_DENSITY)) {
            return base;
        }
        if (fields.has(THUNDER_DAYS) && fields.has(FLASH_DENSITY)) {
            fields.at(THUNDER_DAYS)
                    .warn("the flash density is taken from `ground_flash_density`, not from this. Keep one of them.");
        }
        return new Climate(
                base.source(),
                base.temperature(),
                base.hours(),
                fields.orNull(THUNDER_DAYS),
                fields.orNull(FLASH_DENSITY),
                base.hourly(),
                "the study",
                base.crossCheck());
    }

    private ClimateTable.Entry entry(String name, Slot asked) {
        List<ClimateTable.Entry> entries = named.get();
        return entries.stream()
                .filter(entry -> Spelling.bare(entry.name()).equals(Spelling.bare(name)))
                .findFirst()
                .orElseThrow(() -> asked.error("there is no climate " + asked.quoted() + ". "
                        + (name.contains(".")
                                ? "For a weather file, write `climate: {file: …}`."
                                : Spelling.hint(
                                                name,
                                                entries.stream()
                                                        .map(ClimateTable.Entry::name)
                                                        .toList()) + " `keraun catalog climates` lists them.")));
    }

    private static String source(ClimateTable.Entry entry) {
        return entry.name() + ": " + entry.source();
    }

    /** The classes that the study gives, over those of a named climate, whose dry hours then make up the year. */
    private static ClassHours hours(Map<WeatherClass, Double> listed, Fields fields) {
        Map<WeatherClass, Double> given = new EnumMap<>(WeatherClass.class);
        given.putAll(listed);
        given.remove(WeatherClass.DRY);
        Fields group = fields.group(HOURS);
        for (WeatherClass weather : WeatherClass.values()) {
            group.find(hoursOf(weather)).ifPresent(hours -> given.put(weather, hours));
        }
        ClassHours hours = new ClassHours(given);
        if (hours.exceedsAYear()) {
            throw fields.at(HOURS).error(ClimateTable.tooMany(hours));
        }
        return listed.isEmpty() || given.containsKey(WeatherClass.DRY)
                ? wholeYear(hours, fields.at(HOURS))
                : hours.wholeYear();
    }

    private static ClassHours wholeYear(ClassHours hours, Slot given) {
        double shortfall = WeatherTally.HOURS_A_YEAR - hours.total();
        String total = "the hours add up to " + Quantity.format(hours.total(), 5);
        if (shortfall > LARGE_SHORTFALL) {
            given.warn(total + ", and the other " + Quantity.format(shortfall, 5)
                    + " of the year count as dry. If that is meant, add them to `dry`.");
        }
        if (Math.abs(shortfall) >= 1) {
            String note = shortfall > 0
                    ? "; the other " + Quantity.format(shortfall, 5) + " count as dry"
                    : "; they are scaled to a year of 8760";
            given.reading()
                    .assumptions()
                    .add(new Assumption(
                            given.item(),
                            "climate.hours",
                            Text.of(total + note),
                            Set.of(Subject.CORONA, Subject.COMPARE)));
        }
        return hours.wholeYear();
    }
}
