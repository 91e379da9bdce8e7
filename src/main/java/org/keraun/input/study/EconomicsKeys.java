package org.keraun.input.study;

import java.nio.file.Path;
import java.util.List;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Types;
import org.keraun.input.schema.ValueOrGroup;
import org.keraun.input.table.Column;
import org.keraun.input.table.time.ProfileTable;
import org.keraun.input.units.Dimension;
import org.keraun.input.units.Dimensions;
import org.keraun.line.Tariff;
import org.keraun.line.YearProfile;
import org.keraun.result.Subject;
import org.keraun.result.Unit;
import org.keraun.study.Economics;

/** The keys of prices. */
final class EconomicsKeys {
    private static final Dimension REACTIVE_ENERGY =
            Dimension.of("", "", Unit.of("varh", 3600), Unit.of("kvarh", 3.6e6), Unit.of("Mvarh", 3.6e9));

    static final Key<String> CURRENCY = Key.optional("currency", Types.TEXT, "The currency of every price and cost.")
            .orElse("EUR");
    private static final Measure PRICE = Types.measure(Dimensions.ENERGY_PRICE).within("0 /MWh", "1e12 /MWh");

    /** Markets have hours of negative prices. */
    private static final Column<Double> HOURLY_PRICE = Column.of(
            "price", PRICE.atLeast("-1e12 /MWh"), "energy_price", "day-ahead price", "spot price", "prix", "preis");

    private static final Key<List<Path>> PROFILE = Key.required(
            "profile", ProfileKeys.FILES, "A table of a year's hours with a column `price`, as in `price (EUR/MWh)`.");
    private static final Key<ValueOrGroup<Double>> ENERGY_PRICE = Key.optional(
            "energy_price",
            Types.either(PRICE, ProfileKeys.group(PROFILE)),
            "What lost energy costs: one price, or a table of hourly ones.");
    private static final Key<Double> REACTIVE_PRICE = Key.optional(
            "reactive_energy_price",
            Types.measure(Dimensions.MONEY.per(REACTIVE_ENERGY, "price of reactive energy", "0.04 /kvarh"))
                    .within("0 /kvarh", "1e9 /kvarh"),
            "For billing the corona loss W as reactive energy W tan φ too; it needs a power factor.");
    private static final Key<Double> POWER_FACTOR = Key.optional(
            "power_factor",
            Types.measure(Dimensions.FRACTION).within("0.05", "1").usually("0.6", "1"),
            "The cos φ for `reactive_energy_price`; else that of each line's `load`.");
    private static final Key<Double> LIFE = Key.optional(
                    "life",
                    Types.measure(Dimensions.YEARS).within("1 year", "200 years"),
                    "Over which the losses of a choice of conductor are summed.")
            .orElse("40 years", Subject.COMPARE);
    private static final Key<Double> DISCOUNT_RATE = Key.optional(
                    "discount_rate",
                    Types.measure(Dimensions.FRACTION).within("-10 %", "50 %").usually("0 %", "20 %"),
                    "Yearly, net of the rise in energy prices.")
            .orElse("6 %", Subject.COMPARE);

    static final Key<Fields> ECONOMICS = Key.optional(
            "economics",
            Shape.of(CURRENCY, ENERGY_PRICE, REACTIVE_PRICE, POWER_FACTOR, LIFE, DISCOUNT_RATE),
            "Prices.");

    private EconomicsKeys() {}

    static Economics read(Fields study, ProfileKeys profiles) {
        Fields fields = study.group(ECONOMICS);
        if (fields.has(POWER_FACTOR) && !fields.has(REACTIVE_PRICE)) {
            fields.at(POWER_FACTOR)
                    .warn(
                            "it has no effect without `reactive_energy_price`. A load's power factor goes in the line's `load`.");
        }
        return new Economics(
                new Tariff(
                        fields.get(CURRENCY),
                        fields.find(ENERGY_PRICE)
                                .map(price -> price.map(
                                        YearProfile::flat,
                                        table -> profiles.read(table, PROFILE, ProfileTable.Choices.of(HOURLY_PRICE))
                                                .values()))
                                .orElse(null)),
                fields.orNull(REACTIVE_PRICE),
                fields.orNull(POWER_FACTOR),
                fields.get(LIFE),
                fields.get(DISCOUNT_RATE));
    }
}
