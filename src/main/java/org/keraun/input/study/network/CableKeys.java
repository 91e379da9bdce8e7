package org.keraun.input.study.network;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.keraun.cable.Bonding;
import org.keraun.cable.Cable;
import org.keraun.cable.CableInput;
import org.keraun.cable.CableRoute;
import org.keraun.cable.Layer;
import org.keraun.cable.Laying;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Slot;
import org.keraun.input.schema.Types;
import org.keraun.input.study.Context;
import org.keraun.input.study.line.LineKeys;
import org.keraun.input.study.line.LoadKeys;
import org.keraun.input.study.line.OperationKeys;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;
import org.keraun.line.Conductor;
import org.keraun.line.Load;
import org.keraun.result.Item;
import org.keraun.result.Subject;
import org.keraun.result.Unit;
import org.keraun.result.UnitSystem;

/** The keys of cables. */
public final class CableKeys {
    private static final Measure DIAMETER = Types.measure(Dimensions.LENGTH).within("1 mm", "400 mm");
    private static final Measure DISTANCE =
            Types.measure(Dimensions.LENGTH).within("5 mm", "100 m").usually("15 mm", "15 m");
    private static final Measure SHAPE_FACTOR = Types.number().within("0", "1");
    private static final Measure ALONG = Types.measure(Dimensions.LENGTH).atLeast("1 m");

    private static final Key<String> NAME = Key.required("name", Types.TEXT, "The cable route's name.");
    private static final Key<Double> VOLTAGE = Key.required(
            "voltage", Types.measure(Dimensions.VOLTAGE).within("0.4 kV", "800 kV"), "Nominal voltage between phases.");
    private static final Key<Double> LENGTH = Key.required("length", ALONG, "Length of the route.");
    private static final Key<Double> SOIL = Key.optional(
                    "soil_resistivity", LineKeys.RESISTIVITY.type(), "For the earth return.")
            .orElse("100 ohm.m", Subject.CABLE);

    private static final Key<String> TYPE =
            Key.required("type", Types.TEXT, "A name from `conductors` or from the catalog.");
    private static final Key<Double> SKIN = Key.optional(
                    "skin_factor", SHAPE_FACTOR, "The factor ks of skin effect; below 1 for a segmented core.")
            .orElse("1", Subject.CABLE);
    private static final Key<Double> PROXIMITY = Key.optional(
                    "proximity_factor", SHAPE_FACTOR, "The factor kp of proximity effect.")
            .orElse("1", Subject.CABLE);
    private static final Key<Fields> CONDUCTOR =
            Key.required("conductor", Shape.of(TYPE, SKIN, PROXIMITY), "The core.");
    private static final Key<Double> TEMPERATURE = Key.optional(
                    "conductor_temperature", OperationKeys.METAL_TEMPERATURE, "Of the core in service.")
            .orElse("90 °C", Subject.CABLE);

    private static final Key<Double> INNER =
            Key.optional("inner_diameter", DIAMETER, "Over the core's screen; else the core's diameter.");
    private static final Key<Double> OUTER = Key.required("outer_diameter", DIAMETER, "Under the insulation's screen.");
    private static final Key<Double> PERMITTIVITY = Key.optional(
                    "permittivity",
                    Types.number().within("1", "20"),
                    "Relative: 2.3 for polyethylene, 2.5 for XLPE, about 4 for paper.")
            .orElse("2.5", Subject.CABLE);
    private static final Key<Double> LOSS_TANGENT = Key.optional(
                    "loss_tangent", Types.number().within("0", "0.5").usually("0", "0.1"), "The insulation's tan δ.")
            .orElse("0.001", Subject.CABLE);
    private static final Key<Fields> INSULATION =
            Key.required("insulation", Shape.of(INNER, OUTER, PERMITTIVITY, LOSS_TANGENT), "The insulation.");

    private static final Key<Laying.Formation> FORMATION = Key.optional(
                    "formation", Types.choice(Laying.Formation.class), "How the three cables of a circuit lie.")
            .orElse("trefoil", Subject.CABLE);
    private static final Key<Double> SPACING =
            Key.required("spacing", DISTANCE, "Between the axes of neighbouring cables.");
    private static final Key<Boolean> TRANSPOSED = Key.optional(
                    "transposed", Types.FLAG, "Whether the cables change places along the route.")
            .orElse("false");
    private static final Key<Integer> CIRCUITS = Key.optional(
                    "circuits", Types.whole(1, 8), "Equal circuits side by side, in the same phase order.")
            .orElse("1");
    private static final Key<Double> CIRCUIT_SPACING =
            Key.optional("circuit_spacing", DISTANCE, "Between the middles of neighbouring circuits.");

    private static final Key<Bonding.Scheme> BONDING = Key.optional(
                    "bonding", Types.choice(Bonding.Scheme.class), "How the metal layers are earthed.")
            .orElse("both-ends", Subject.CABLE);
    private static final Key<Double> SECTION = Key.optional(
            "section_length",
            ALONG,
            "From an earth to the open end or the next crossing; else the route's length, or a third of it when cross-bonded.");
    private static final Key<Double> LEADS = Key.optional(
            "bonding_resistance",
            Types.measure(Dimensions.RESISTANCE).within("0 ohm", "100 ohm"),
            "Of all the bonding leads in series with one cable's layers.");
    private static final Key<Double> VOLTAGE_LIMIT = Key.optional(
                    "standing_voltage_limit",
                    Types.measure(Dimensions.VOLTAGE).within("1 V", "10 kV"),
                    "The greatest voltage on a sheath at peak load; national rules differ.")
            .orElse("65 V", Subject.CABLE);

    static final Key<List<Fields>> CABLES = Key.optional(
            "cables",
            Types.list(Shape.of(NAME, LineKeys.FROM, LineKeys.TO, VOLTAGE, LENGTH, CONDUCTOR, TEMPERATURE, INSULATION)
                    .and(
                            CableLayerKeys.CABLE,
                            Shape.of(FORMATION, SPACING, TRANSPOSED, CIRCUITS, CIRCUIT_SPACING),
                            Shape.of(BONDING, SECTION, LEADS, VOLTAGE_LIMIT, SOIL, LoadKeys.LOAD))),
            "Routes of single-core cables.");

    public static final Shape STUDY = Shape.of(CABLES);

    /** Extruded insulation works at a mean field of 2 to 10 kV/mm; far outside this range, in V/m, a number is wrong. */
    private static final double HIGHEST_STRESS = 20e6;

    private final Context context;

    public CableKeys(Context context) {
        this.context = context;
    }

    /** The routes that could be read; the errors of the others are recorded. */
    public CableInput read() {
        Problems problems = context.problems();
        Set<String> names = new HashSet<>();
        List<Optional<CableRoute>> routes = context.study().all(CABLES).stream()
                .map(fields -> problems.attempt(() -> {
                    String name = fields.get(NAME);
                    if (!names.add(name)) {
                        throw fields.at(NAME)
                                .error(Problems.quote(name) + " is the name of an earlier cable. Give each its own.");
                    }
                    return route(fields.about(Item.cable(name)));
                }))
                .toList();
        return new CableInput(
                routes.stream().map(route -> route.orElseThrow(Abandoned::new)).toList());
    }

    private CableRoute route(Fields fields) {
        Problems problems = context.problems();
        Optional<Load> load = problems.attempt(() -> LoadKeys.read(fields, context));
        Optional<Bonding> bonding = problems.attempt(() -> bonding(fields));
        if (fields.has(LineKeys.FROM) && fields.find(LineKeys.FROM).equals(fields.find(LineKeys.TO))) {
            fields.report(
                    "`from` and `to` are both " + fields.at(LineKeys.TO).quoted() + ". Name the cable's two ends.");
        }
        Cable cable = cable(fields);
        return new CableRoute(
                fields.get(NAME),
                fields.orNull(LineKeys.FROM),
                fields.orNull(LineKeys.TO),
                fields.get(VOLTAGE),
                fields.get(LENGTH),
                context.frequency(),
                fields.get(SOIL),
                cable,
                laying(fields, cable.layers().get(cable.layers().size() - 1)),
                bonding.orElseThrow(Abandoned::new),
                load.orElseThrow(Abandoned::new));
    }

    private Cable cable(Fields fields) {
        Fields insulation = fields.get(INSULATION);
        double outer = insulation.get(OUTER);
        Optional<List<Layer>> layers = context.problems().attempt(() -> CableLayerKeys.read(fields, outer));
        Fields core = fields.get(CONDUCTOR);
        Conductor conductor = context.conductors().named(core.get(TYPE), core.at(TYPE));
        double inner = insulation.find(INNER).orElse(conductor.diameter());
        if (inner < conductor.diameter() || outer <= inner) {
            Slot blamed = insulation.at(outer <= inner ? OUTER : INNER);
            throw blamed.error(blamed.quoted() + " does not fit round a core of "
                    + Unit.MM.show(conductor.diameter()).render(UnitSystem.SI)
                    + ". Give diameters, rising from the core to `inner_diameter` and `outer_diameter`.");
        }
        if (fields.get(VOLTAGE) / Math.sqrt(3) > HIGHEST_STRESS * (outer - inner) / 2) {
            insulation
                    .at(OUTER)
                    .warn(insulation.at(OUTER).quoted() + " leaves too little insulation for "
                            + fields.at(VOLTAGE).quoted() + ". Check the diameters and the voltage.");
        }
        boolean asItStands = conductor.electrical().acResistance() != null;
        if (asItStands && (core.has(SKIN) || core.has(PROXIMITY) || fields.has(TEMPERATURE))) {
            core.at(TYPE)
                    .warn(
                            core.at(TYPE).quoted()
                                    + " has an `ac_resistance`, which no temperature or factor changes. Give its `resistance` instead.");
        }
        return new Cable(
                asItStands
                        ? new Cable.Core(conductor, 20, 1, 1)
                        : new Cable.Core(conductor, fields.get(TEMPERATURE), core.get(SKIN), core.get(PROXIMITY)),
                new Cable.Insulation(inner, outer, insulation.get(PERMITTIVITY), insulation.get(LOSS_TANGENT)),
                layers.orElseThrow(Abandoned::new));
    }

    private static Laying laying(Fields fields, Layer outermost) {
        double diameter = 2 * outermost.radius();
        if (fields.get(SPACING) <= diameter) {
            throw fields.at(SPACING)
                    .error("at " + fields.at(SPACING).quoted()
                            + " the cables overlap. Give the distance between their axes.");
        }
        if (fields.get(SPACING) < diameter + outermost.thickness() - CableLayerKeys.ROUNDING) {
            fields.at(SPACING)
                    .warn(
                            "at " + fields.at(SPACING).quoted()
                                    + " the cables' walls overlap, and the eddy loss is not reliable. Give the distance between their axes.");
        }
        int circuits = fields.get(CIRCUITS);
        if (circuits == 1 && fields.has(CIRCUIT_SPACING)) {
            throw fields.at(CIRCUIT_SPACING)
                    .error(fields.at(CIRCUIT_SPACING).quoted()
                            + " is given for one circuit. Add `circuits`, as in `circuits: 2`.");
        }
        double apart = circuits == 1 ? 0 : fields.need(CIRCUIT_SPACING, circuits + " circuits have no spacing");
        Laying laying = new Laying(fields.get(FORMATION), fields.get(SPACING), circuits, apart, fields.get(TRANSPOSED));
        if (circuits > 1 && apart <= laying.width() + diameter) {
            throw fields.at(CIRCUIT_SPACING)
                    .error("at " + fields.at(CIRCUIT_SPACING).quoted()
                            + " the circuits overlap. Give the distance between their middles.");
        }
        return laying;
    }

    private static Bonding bonding(Fields fields) {
        Bonding.Scheme scheme = fields.get(BONDING);
        double length = fields.get(LENGTH);
        double leads = fields.find(LEADS).orElse(0.0) / length;
        if (scheme == Bonding.Scheme.BOTH_ENDS) {
            Stream.of(SECTION, VOLTAGE_LIMIT)
                    .filter(fields::has)
                    .forEach(key -> fields.at(key)
                            .warn(fields.at(key).quoted()
                                    + " has no effect with both ends earthed. Set `bonding`, or remove it."));
            return new Bonding(scheme, length, leads, null);
        }
        double longest = scheme == Bonding.Scheme.CROSS_BONDED ? length / 3 : length;
        double section = fields.find(SECTION).orElse(longest);
        if (section > 1.01 * longest) {
            throw fields.at(SECTION)
                    .error(fields.at(SECTION).quoted() + " is more than the "
                            + Unit.M.show(longest).render(UnitSystem.SI)
                            + " that the route allows with this bonding. Shorten it.");
        }
        return new Bonding(scheme, section, leads, fields.get(VOLTAGE_LIMIT));
    }
}
