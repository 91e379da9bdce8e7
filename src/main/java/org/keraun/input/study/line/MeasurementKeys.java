package org.keraun.input.study.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keraun.climate.Climate;
import org.keraun.climate.HourlyWeather;
import org.keraun.climate.WeatherClass;
import org.keraun.corona.loss.LossSettings;
import org.keraun.corona.metering.Metering;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Slot;
import org.keraun.input.schema.Types;
import org.keraun.input.schema.ValueOrGroup;
import org.keraun.input.schema.ValueOrList;
import org.keraun.input.study.TableKeys;
import org.keraun.input.units.Dimensions;
import org.keraun.line.Line;
import org.keraun.line.Operation;
import org.keraun.line.YearProfile;
import org.keraun.result.Unit;

/** The keys of a line's own measurements of corona loss. */
final class MeasurementKeys {

    private static final Key<Double> LOSS = Key.optional(
            "loss",
            Types.measure(Dimensions.POWER.per(Dimensions.LENGTH, "loss per length", "12 kW/km"))
                    .within("0.000001 kW/km", "10000 kW/km"),
            "Of all phases, in the `weather` named.");
    private static final Key<WeatherClass> WEATHER = Key.optional(
            "weather",
            Types.choice(WeatherClass.class),
            "The class in which `loss` was measured; only this class is scaled.");
    private static final Key<Double> ENERGY = Key.optional(
            "energy",
            Types.measure(Dimensions.ENERGY).within("1 Wh", "1000000 GWh"),
            "The whole line's corona loss in a year; it scales the classes that have no measurement of their own.");
    private static final Shape ONE = Shape.of(LOSS, WEATHER, ENERGY);
    private static final Key<ValueOrList<Fields>> MEASURED = Key.optional(
            "measured",
            Types.oneOrList(ONE, ONE),
            "Measured corona losses of this line, to which the models are scaled: one for each weather class, and one for the year.");

    private static final Key<Double> SHIFT = Key.optional(
                    "shift",
                    Types.measure(Dimensions.TIME).within("-24 h", "24 h"),
                    "Added to the table's times, where the time zones do not put them on the weather file's clock.")
            .orElse("0 h");
    private static final Key<ValueOrGroup<Path>> METERING = TableKeys.table(
            "metering",
            Shape.of(SHIFT).and(TableKeys.TIMED),
            "Hourly readings of the line's meters, with `time`, and `sent (MW)` and `received (MW)` or `loss (kW)` and `current (A)`, from which the corona loss of each class is fitted. `climate.file` must cover the same hours.");

    static final Shape SHAPE = Shape.of(MEASURED, METERING);

    private MeasurementKeys() {}

    static List<LossSettings.Measured> measured(Fields corona, Line line) {
        List<LossSettings.Measured> all = new ArrayList<>();
        for (Fields entry : corona.find(MEASURED)
                .map(given -> given.value().map(List::of).orElse(given.entries()))
                .orElse(List.of())) {
            LossSettings.Measured one = one(entry, line);
            if (all.stream().anyMatch(other -> other.weather() == one.weather())) {
                Slot twice = entry.at(one.weather() == null ? ENERGY : WEATHER);
                throw twice.error(
                        twice.quoted()
                                + " repeats an earlier measurement. Give one for each class and one for the year, such as their mean.");
            }
            all.add(one);
        }
        return List.copyOf(all);
    }

    private static LossSettings.Measured one(Fields fields, Line line) {
        fields.notBoth(ENERGY, LOSS);
        fields.notBoth(ENERGY, WEATHER);
        if (fields.has(ENERGY)) {
            return new LossSettings.Measured(
                    null, fields.get(ENERGY) / Unit.HOUR.toSi(YearProfile.HOURS) / line.length());
        }
        double loss = fields.need(LOSS, "neither a loss nor a year's `energy` is given");
        return new LossSettings.Measured(
                fields.need(WEATHER, "the loss depends on the weather in which it was measured"), loss);
    }

    static Optional<Metering> metering(Fields corona, Line line, Operation operation, Climate climate, Fields study) {
        return corona.find(METERING).map(given -> {
            HourlyWeather weather = climate.hourly();
            if (weather == null) {
                throw corona.at(METERING)
                        .error(
                                "the fit needs the weather of the metered hours. Give it as `climate: {file: weather.csv}`.");
            }
            return MeteringTable.read(
                    TableKeys.find(corona, METERING).orElseThrow(),
                    weather.clock(),
                    given.map(file -> 0.0, group -> group.get(SHIFT)),
                    operation.powerPerAmpere(line),
                    study);
        });
    }
}
