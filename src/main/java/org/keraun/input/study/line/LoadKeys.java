package org.keraun.input.study.line;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Slot;
import org.keraun.input.schema.Types;
import org.keraun.input.study.Context;
import org.keraun.input.study.ProfileKeys;
import org.keraun.input.study.TableKeys;
import org.keraun.input.study.network.NetworkKeys;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;
import org.keraun.line.Line;
import org.keraun.line.Load;
import org.keraun.line.YearProfile;
import org.keraun.result.Names;
import org.keraun.result.Subject;

/** The keys of the load on a line or a cable. */
public final class LoadKeys {
    private static final Subject[] LOSSES = {Subject.LINE, Subject.CABLE};
    static final Measure AMPERES =
            Types.measure(Dimensions.CURRENT).within("0 A", "50 kA").usually("0 A", "8 kA");
    private static final Measure WATTS = Types.measure(Dimensions.POWER).within("0 W", "50 GW");
    private static final Measure SHARE = Types.measure(Dimensions.FRACTION).within("0", "1");

    private static final Key<Double> CURRENT = Key.optional("current", AMPERES, "Peak current in each circuit.");
    private static final Key<List<Double>> EACH = Key.optional(
            "currents",
            Types.list(AMPERES.atLeast("-50 kA").usually("-8 kA", "8 kA")),
            "Peak currents, one for each circuit in the order of their numbers, negative where it flows the other way.");
    private static final Key<Double> POWER =
            Key.optional("power", WATTS, "Peak active power of all circuits together, at the receiving end.");
    private static final Key<Double> POWER_FACTOR = Key.optional(
                    "power_factor",
                    SHARE.within("0.05", "1").usually("0.6", "1"),
                    "At the receiving end; lagging unless `leading` is set.")
            .orElse("1", LOSSES);
    private static final Key<Boolean> LEADING = Key.optional(
                    "leading", Types.FLAG, "Whether the load's current leads its voltage.")
            .orElse("false");
    private static final Key<Double> LOAD_FACTOR =
            Key.optional("load_factor", SHARE, "Mean over peak load in a year.").orElse("1", LOSSES);
    private static final Key<Double> LOSS_FACTOR = Key.optional(
            "loss_factor", SHARE, "Mean over peak Joule loss in a year; else 0.3 LF + 0.7 LF² for the load factor LF.");
    private static final Key<List<Path>> PROFILE = Key.optional(
            "profile",
            ProfileKeys.FILES,
            "A table of the year's hours, with a column `current (A)`, `power (MW)`, `energy (MWh)` of each step, `load (%)` as a share of the peak, or `shape`, such as a system's load, which is scaled to the peak.");

    private static final Shape COMMON = Shape.of(CURRENT, POWER, POWER_FACTOR, LEADING, LOAD_FACTOR, LOSS_FACTOR)
            .and(ProfileKeys.group(PROFILE));

    /** A cable's circuits are in parallel, and share their load evenly. */
    public static final Key<Fields> LOAD = Key.optional(
            "load", COMMON, "What is carried. Without `current` or `power`, the network's load flow gives the peak.");

    static final Key<Fields> LINE_LOAD = Key.optional(
            "load",
            COMMON.and(Shape.of(EACH)),
            "What is carried. Without `current`, `currents` or `power`, the network's load flow gives the peak.");

    private LoadKeys() {}

    public static Load read(Fields owner, Context context) {
        if (!owner.has(LOAD)) {
            return Load.UNKNOWN;
        }
        Fields fields = owner.group(LOAD);
        Load load = common(fields, context);
        if (load.power() == null && fields.has(POWER_FACTOR)) {
            fields.at(POWER_FACTOR).warn("a cable needs it only to find the current of a `power`. Remove it.");
        }
        return load;
    }

    static Load read(Fields owner, Context context, Line line) {
        if (!owner.has(LINE_LOAD)) {
            return Load.UNKNOWN;
        }
        Fields fields = owner.group(LINE_LOAD);
        Load load = common(fields, context);
        if (!fields.has(EACH)) {
            return load;
        }
        fields.notBoth(EACH, CURRENT);
        fields.notBoth(EACH, POWER);
        checkOneForEach(fields.get(EACH), fields.at(EACH), line);
        return load.withCurrents(fields.get(EACH));
    }

    static void checkOneForEach(List<Double> currents, Slot slot, Line line) {
        int circuits = line.circuits().size();
        if (currents.size() != circuits) {
            throw slot.error("the list has " + Names.count(currents.size(), "current") + ", and the line "
                    + Problems.quote(line.name()) + " has " + Names.count(circuits, "circuit")
                    + ". Give one for each.");
        }
    }

    private static Load common(Fields fields, Context context) {
        Problems problems = fields.problems();
        problems.check(() -> fields.notBoth(CURRENT, POWER));
        problems.check(() -> fields.notBoth(LOAD_FACTOR, LOSS_FACTOR));
        Stream.of(LOAD_FACTOR, LOSS_FACTOR).forEach(key -> problems.check(() -> fields.notBoth(PROFILE, key)));
        double angle = Math.acos(fields.get(POWER_FACTOR)) * (fields.get(LEADING) ? -1 : 1);
        TableKeys.refuseWithout(PROFILE, TableKeys.TIMED, fields);
        if (fields.has(PROFILE)) {
            Load stated = new Load(fields.orNull(CURRENT), fields.orNull(POWER), angle, YearProfile.flat(1));
            Load load = LoadTable.load(
                    context.profiles().read(fields, PROFILE, LoadTable.CHOICES),
                    fields.has(EACH) ? stated.withCurrents(fields.get(EACH)) : stated,
                    fields.at(PROFILE));
            if (!load.known() && NetworkKeys.STUDY.keys().stream().noneMatch(context.study()::has)) {
                fields.at(PROFILE)
                        .warn(
                                "the table gives only the course of the year, and no network gives the peak. Add it beside `profile`, as in `current: 400 A`.");
            }
            return load;
        }
        double lossFactor = fields.find(LOSS_FACTOR).orElseGet(() -> Load.lossFactor(fields.get(LOAD_FACTOR)));
        return new Load(fields.orNull(CURRENT), fields.orNull(POWER), angle, YearProfile.flat(Math.sqrt(lossFactor)));
    }
}
