package org.keraun.input.study.line;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Slot;
import org.keraun.input.schema.Types;
import org.keraun.input.schema.ValueOrGroup;
import org.keraun.input.study.Context;
import org.keraun.input.study.ProfileKeys;
import org.keraun.input.table.Column;
import org.keraun.input.table.time.ProfileTable;
import org.keraun.input.text.Abandoned;
import org.keraun.input.units.Dimensions;
import org.keraun.line.Line;
import org.keraun.line.Load;
import org.keraun.line.Operation;
import org.keraun.line.SystemVoltage;
import org.keraun.line.YearProfile;
import org.keraun.line.ampacity.Rating;
import org.keraun.line.constants.GivenConstants;
import org.keraun.line.findings.LoadFindings;
import org.keraun.result.Subject;
import org.keraun.result.Unit;
import org.keraun.result.UnitSystem;

/** The keys that say how a line is run. */
public final class OperationKeys {
    public static final Measure METAL_TEMPERATURE =
            Types.measure(Dimensions.TEMPERATURE).within("-60 °C", "250 °C");

    private static final Measure VOLTS = Types.measure(Dimensions.VOLTAGE).above("0 kV");
    private static final Key<Double> TEMPERATURE = Key.optional(
                    "conductor_temperature",
                    METAL_TEMPERATURE,
                    "Of the phase conductors in service; it corrects their `resistance`, and their `ac_resistance` is taken to hold at it. So must the ground clearance.")
            .orElse("50 °C", Subject.LINE, Subject.COMPARE, Subject.NETWORK, Subject.SAG);
    private static final Key<List<Path>> PROFILE =
            Key.required("profile", ProfileKeys.FILES, "A table of the year's hours, with a column `voltage (kV)`.");
    private static final Key<ValueOrGroup<Double>> VOLTAGE = Key.optional(
            "operating_voltage",
            Types.either(VOLTS, ProfileKeys.group(PROFILE)),
            "Voltage between phases in service, where it is not the nominal one. Circuits of a lower voltage follow in proportion.");

    static final Shape LINE =
            Shape.of(LoadKeys.LINE_LOAD, TEMPERATURE, RatingKeys.RATING, VOLTAGE, LineConstantKeys.CONSTANTS);

    /** Operating voltages over the nominal one: a line may be run a level below the one that it is built for. */
    private static final double LOWEST = 0.25;

    private static final double HIGHEST = 1.5;
    /** Above 1/√3, so that a voltage to earth is doubted. */
    private static final double USUAL_LOWEST = 0.8;

    private final Context context;

    OperationKeys(Context context) {
        this.context = context;
    }

    Operation read(Fields fields, Line line) {
        Optional<Load> load = context.problems().attempt(() -> LoadKeys.read(fields, context, line));
        Optional<GivenConstants> given = context.problems().attempt(() -> LineConstantKeys.read(fields, line));
        Optional<Rating> rating = context.problems().attempt(() -> RatingKeys.read(fields, TEMPERATURE, line));
        YearProfile voltage = fields.find(VOLTAGE)
                .map(stated -> voltage(stated, fields.at(VOLTAGE), line.voltage()))
                .orElse(null);
        if (fields.has(TEMPERATURE)
                && !fields.has(RatingKeys.RATING)
                && line.circuits().stream()
                        .allMatch(circuit ->
                                circuit.bundle().conductor().electrical().acResistance() != null)) {
            fields.at(TEMPERATURE)
                    .warn(
                            fields.at(TEMPERATURE).quoted()
                                    + " does not change the conductor's `ac_resistance`. Give the conductor a `resistance` instead.");
        }
        Operation operation = new Operation(
                load.orElseThrow(Abandoned::new),
                fields.get(TEMPERATURE),
                voltage,
                given.orElseThrow(Abandoned::new),
                rating.orElseThrow(Abandoned::new),
                RatingKeys.statedLimit(fields).orElse(fields.get(TEMPERATURE)));
        if (operation.doubtfulShares(line)) {
            fields.at(LoadKeys.LINE_LOAD)
                    .warn(LoadFindings.equalCurrents(operation.peakCurrent(line))
                            .toString());
        }
        return operation;
    }

    private YearProfile voltage(ValueOrGroup<Double> stated, Slot slot, double nominal) {
        Measure near = VOLTS.within(volts(LOWEST * nominal), volts(HIGHEST * nominal))
                .usually(volts(USUAL_LOWEST * nominal), volts(SystemVoltage.highest(nominal)));
        return stated.map(
                        flat -> YearProfile.flat(near.read(slot)),
                        table -> context.profiles()
                                .read(
                                        table,
                                        PROFILE,
                                        ProfileTable.Choices.of(Column.of("voltage", near, "operating_voltage")))
                                .values())
                .map(level -> level / nominal);
    }

    private static String volts(double value) {
        return Unit.KV.show(value).render(UnitSystem.SI);
    }
}
