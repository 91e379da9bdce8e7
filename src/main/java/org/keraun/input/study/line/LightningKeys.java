package org.keraun.input.study.line;

import static org.keraun.input.schema.Types.measure;

import java.nio.file.Path;
import java.util.List;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Types;
import org.keraun.input.schema.ValueOrGroup;
import org.keraun.input.study.Context;
import org.keraun.input.study.StudyKeys;
import org.keraun.input.study.TableKeys;
import org.keraun.input.text.Once;
import org.keraun.input.units.Dimensions;
import org.keraun.lightning.LightningInput;
import org.keraun.lightning.attachment.Leaders;
import org.keraun.lightning.attachment.StrikingModel;
import org.keraun.lightning.outage.BackflashMethod;
import org.keraun.lightning.outage.LightningSettings;
import org.keraun.lightning.route.Remedies;
import org.keraun.lightning.route.RouteTower;
import org.keraun.lightning.stroke.FirstStrokes;
import org.keraun.line.Line;
import org.keraun.result.Subject;

/** The keys of lightning on lines. */
public final class LightningKeys {
    private static final Key<StrikingModel> MODEL = Key.optional(
                    "model", Types.choice(StrikingModel.class), "The striking distances of the electrogeometric model.")
            .orElse("ieee-1243", Subject.LIGHTNING, Subject.SHIELD);
    private static final Key<Leaders> LEADERS = Key.optional(
                    "leaders",
                    Types.choice(Leaders.class),
                    "The directions of the leaders behind the rates and the checks. The rates with the other kind stand beside them.")
            .orElse("vertical", Subject.LIGHTNING, Subject.SHIELD);
    private static final Key<FirstStrokes> CURRENTS = Key.optional(
                    "currents",
                    Types.choice(FirstStrokes.class),
                    "The distribution of first strokes. The CIGRE backflash method always uses its own.")
            .orElse("ieee", Subject.LIGHTNING, Subject.SHIELD);
    private static final Key<BackflashMethod> BACKFLASH = Key.optional(
                    "backflash",
                    Types.choice(BackflashMethod.class),
                    "The backflash rate that goes into the outage rate. A line with arresters is always simulated.")
            .orElse("ieee", Subject.LIGHTNING);
    private static final Measure RATE = measure(Dimensions.LINE_RATE).within("0 /100km/year", "10000 /100km/year");
    private static final Key<Double> SHIELDING_TARGET = Key.optional(
                    "shielding_target",
                    RATE,
                    "The most shielding flashovers that well-placed shield wires let through.")
            .orElse("0.05 /100km/year", Subject.LIGHTNING, Subject.SHIELD);
    private static final Key<Double> ARRESTER_TARGET = Key.optional(
                    "arrester_failure_target",
                    RATE,
                    "The most failures that a line's arresters may have; it chooses their class.")
            .orElse("0.05 /100km/year");
    private static final Key<Double> OUTAGE_TARGET = Key.optional(
            "outage_target", RATE, "The most lightning outages that a line may have; a route's plan aims at it.");
    private static final Measure MONEY = measure(Dimensions.MONEY).within("0", "1e12");
    private static final Key<Double> RESISTANCE = Key.optional(
                    "resistance", FootingKeys.OHMS, "To which a higher footing resistance is lowered.")
            .orElse("10 ohm", Subject.ROUTE);
    private static final Key<Double> FOOTING_COST = Key.optional("cost", MONEY, "For one tower.");
    private static final Key<Fields> FOOTING =
            Key.optional("footing", Shape.of(RESISTANCE, FOOTING_COST), "A better earth at a tower.");
    private static final Key<Double> EXTRA_LENGTH = Key.optional(
                    "extra_length",
                    measure(Dimensions.LENGTH).within("0.01 m", "5 m"),
                    "Added to each string, and to the gap of its horns.")
            .orElse("0.3 m", Subject.ROUTE);
    private static final Key<Double> STRING_COST = Key.optional("cost", MONEY, "For all the strings of one tower.");
    private static final Key<Fields> STRING =
            Key.optional("string", Shape.of(EXTRA_LENGTH, STRING_COST), "Longer insulator strings at a tower.");
    private static final Key<Double> ARRESTER_COST = Key.optional("cost", MONEY, "For one arrester, fitted.");
    private static final Key<Fields> ARRESTER = Key.optional(
            "arrester", Shape.of(ARRESTER_COST), "Arresters on the lowest phase of a tower, on two, or on all.");
    private static final Key<Fields> REMEDIES = Key.optional(
            "remedies",
            Shape.of(FOOTING, STRING, ARRESTER),
            "What may be done to the towers of a route. A plan uses those that have a cost.");
    private static final Key<ValueOrGroup<Path>> ROUTE = TableKeys.table(
            "route",
            "A table with a row for each tower from the sending end: `tower`, and any of `span`, `footing_resistance`, `soil_resistivity`, `ground_slope`, `altitude`, `tower_type`, `latitude` and `longitude`.");
    private static final Key<Fields> LIGHTNING = Key.optional(
            "lightning",
            Shape.of(MODEL, LEADERS, CURRENTS, BACKFLASH, SHIELDING_TARGET, ARRESTER_TARGET, OUTAGE_TARGET, REMEDIES),
            "The models and targets of lightning on lines.");

    public static final Shape STUDY = Shape.of(LIGHTNING);
    static final Shape LINE = Shape.of(ROUTE);

    private final Context context;
    private final Once<LightningSettings> settings;
    private final Once<Remedies> remedies;

    LightningKeys(Context context) {
        this.context = context;
        remedies = new Once<>(() -> remedies(context.study().group(LIGHTNING).group(REMEDIES)));
        settings = new Once<>(() -> settings(context.study().group(LIGHTNING)));
    }

    LightningInput read(Fields fields, Line line) {
        boolean hasArresters = SurgeKeys.LINE.keys().stream().anyMatch(fields::has);
        List<RouteTower> route = TableKeys.find(fields, ROUTE)
                .map(file -> new RouteTable(line, hasArresters, context).read(file, fields.reading()))
                .orElse(List.of());
        return new LightningInput(settings.get(), remedies.get(), route);
    }

    private Remedies remedies(Fields fields) {
        Fields lightning = context.study().group(LIGHTNING);
        if (lightning.has(REMEDIES)
                && context.study().all(StudyKeys.LINES).stream().noneMatch(line -> line.has(ROUTE))) {
            lightning
                    .at(REMEDIES)
                    .warn("they are tried only on the towers of a route. Give a line a `route`, or remove them.");
        }
        Fields footing = fields.group(FOOTING);
        Fields string = fields.group(STRING);
        return new Remedies(
                footing.get(RESISTANCE),
                string.get(EXTRA_LENGTH),
                footing.orNull(FOOTING_COST),
                string.orNull(STRING_COST),
                fields.group(ARRESTER).orNull(ARRESTER_COST),
                context.economics().tariff().currency());
    }

    private static LightningSettings settings(Fields fields) {
        return new LightningSettings(
                fields.get(MODEL),
                fields.get(LEADERS),
                fields.get(CURRENTS),
                fields.get(BACKFLASH),
                fields.get(SHIELDING_TARGET),
                fields.get(ARRESTER_TARGET),
                fields.orNull(OUTAGE_TARGET));
    }
}
