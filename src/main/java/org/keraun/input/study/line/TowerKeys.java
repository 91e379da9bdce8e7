package org.keraun.input.study.line;

import static org.keraun.input.schema.Types.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.keraun.input.catalog.StandardTower;
import org.keraun.input.catalog.TowerTable;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Types;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;
import org.keraun.line.Insulator;
import org.keraun.line.Phase;
import org.keraun.line.Position;
import org.keraun.line.Tower;
import org.keraun.line.TowerBody;
import org.keraun.result.Subject;

/** The keys of a tower. */
public final class TowerKeys {

    private static final Subject[] STRUCK = {Subject.LIGHTNING, Subject.SURGE};

    static final Key<Integer> CIRCUIT = Key.optional(
                    "circuit", Types.whole(1, 99), "The circuit that the phase belongs to.")
            .orElse("1");

    /** Empty for a neutral. */
    private static final Key<Optional<Phase>> PHASE = Key.required(
            "phase",
            Types.choice(
                    List.of("A", "B", "C", "N"),
                    name -> name,
                    name -> name.equals("N") ? Optional.empty() : Optional.of(Phase.valueOf(name))),
            "B lags A by 120°. N is a neutral that is earthed at each tower, and counts among the `shield_wires`.");

    private static final Key<Double> X = Key.required("x", TowerTable.OFFSET.like("8.5 m"), "Offset across the line.");
    private static final Key<Double> HEIGHT =
            Key.required("height", TowerTable.HEIGHT, "Height of the attachment point above the ground at x = 0.");
    private static final Key<Double> LENGTH =
            Key.optional("length", TowerTable.STRING_LENGTH, "Length of the string; it holds 560 kV for each metre.");
    private static final Key<Double> CFO = Key.optional(
            "cfo",
            measure(Dimensions.VOLTAGE).within("50 kV", "10000 kV"),
            "Critical flashover voltage at sea level; it then sets the strength.");
    private static final Key<Double> GAP =
            Key.optional("gap", TowerTable.STRING_LENGTH, "Gap between arcing horns; it then sets the strength.");
    private static final Key<Fields> INSULATOR =
            Key.optional("insulator", Shape.of(LENGTH, CFO, GAP), "The insulator string. Lightning needs it.");

    private static final Key<Fields> OWN_INSULATOR =
            Key.optional("insulator", INSULATOR.type(), "This phase's own string, in place of the tower's.");
    static final Key<List<Fields>> PHASES = Key.required(
            "phases",
            Types.list(Shape.of(CIRCUIT, PHASE, X, HEIGHT, OWN_INSULATOR)),
            "The centre of each phase; every circuit has A, B and C.");
    static final Key<List<Fields>> SHIELD_WIRES = Key.optional(
            "shield_wires",
            Types.list(Shape.of(X, HEIGHT)),
            "The places for shield wires, and for earth wires under the phases.");

    private static final Key<StandardTower.Shape> SHAPE = Key.optional(
                    "shape", Types.choice(StandardTower.Shape.class), "The body of the tower, for its surge impedance.")
            .orElse("cone", STRUCK);
    private static final Key<Double> BASE_RADIUS = Key.optional(
                    "base_radius", TowerTable.BASE_RADIUS, "Radius of the body at the ground.")
            .orElse("3 m", STRUCK);
    private static final Key<Double> INDUCTANCE = Key.optional(
            "inductance",
            measure(Dimensions.INDUCTANCE).within("0.01 uH", "500 uH"),
            "A lumped tower, in place of `shape`.");
    private static final Key<Double> IMPEDANCE = Key.optional(
            "surge_impedance",
            measure(Dimensions.RESISTANCE).within("20 ohm", "1000 ohm"),
            "A tower of known surge impedance, in place of `shape`.");
    private static final Key<Double> TRAVEL_TIME = Key.optional(
            "travel_time",
            measure(Dimensions.TIME).within("0.01 us", "3 us"),
            "From top to foot, with `surge_impedance`; else it follows from the height.");

    public static final Key<Map<String, Fields>> TOWERS = Key.optional(
            "towers",
            Types.named(
                    Shape.of(PHASES, SHIELD_WIRES, INSULATOR, SHAPE, BASE_RADIUS, INDUCTANCE, IMPEDANCE, TRAVEL_TIME)),
            "Towers by name.");

    private TowerKeys() {}

    static Tower read(String name, Fields fields) {
        Problems problems = fields.problems();
        Optional<Insulator> insulator = problems.attempt(
                        () -> fields.find(INSULATOR).map(TowerKeys::insulator))
                .flatMap(found -> found);
        Optional<TowerBody> body = problems.attempt(() -> body(fields));
        List<Tower.Attachment> phases = live(fields).stream()
                .map(phase -> new Tower.Attachment(
                        phase.get(CIRCUIT),
                        phase.get(PHASE).orElseThrow(),
                        position(phase),
                        phase.find(OWN_INSULATOR).map(TowerKeys::insulator).orElse(null)))
                .toList();
        checkCircuits(fields, phases);
        checkInsulators(fields, insulator.isPresent());
        return new Tower(
                name,
                phases,
                earthed(fields).stream().map(TowerKeys::position).toList(),
                insulator.orElse(null),
                body.orElse(new TowerBody.Cone(1)));
    }

    /** The entries of the phases, without the neutrals. */
    static List<Fields> live(Fields tower) {
        return tower.get(PHASES).stream()
                .filter(phase -> phase.get(PHASE).isPresent())
                .toList();
    }

    /** Those of the shield wires, then of the neutrals. */
    static List<Fields> earthed(Fields tower) {
        return Stream.concat(
                        tower.all(SHIELD_WIRES).stream(),
                        tower.get(PHASES).stream()
                                .filter(phase -> phase.get(PHASE).isEmpty()))
                .toList();
    }

    private static void checkInsulators(Fields fields, boolean towerHasOne) {
        for (Fields wire : earthed(fields)) {
            if (wire.has(OWN_INSULATOR)) {
                throw wire.at(OWN_INSULATOR).error("a neutral is earthed at each tower. Remove its `insulator`.");
            }
        }
        if (towerHasOne || live(fields).stream().noneMatch(phase -> phase.has(OWN_INSULATOR))) {
            return;
        }
        if (fields.has(INSULATOR)) {
            throw new Abandoned();
        }
        live(fields)
                .forEach(phase -> phase.need(
                        OWN_INSULATOR, "other phases have an insulator, but neither this one nor the tower has"));
    }

    private static Position position(Fields wire) {
        return new Position(wire.get(X), wire.get(HEIGHT));
    }

    private static void checkCircuits(Fields fields, List<Tower.Attachment> phases) {
        if (phases.isEmpty()) {
            throw fields.at(PHASES).error("the list is empty. Give phases A, B and C.");
        }
        Map<Integer, List<Phase>> circuits = new TreeMap<>();
        phases.forEach(phase -> circuits.computeIfAbsent(phase.circuit(), number -> new ArrayList<>())
                .add(phase.phase()));
        circuits.forEach((number, letters) -> {
            if (!letters.stream().sorted().toList().equals(List.of(Phase.values()))) {
                throw fields.at(PHASES)
                        .error("circuit " + number + " has the phases " + letters
                                + ". Give each circuit A, B and C once, and mark a second one with `circuit: 2`.");
            }
        });
    }

    private static Insulator insulator(Fields fields) {
        fields.notBoth(CFO, GAP);
        if (!fields.has(CFO) && !fields.has(GAP)) {
            return Insulator.ofLength(fields.need(LENGTH, "the insulator has no strength"));
        }
        Double length = fields.orNull(LENGTH);
        Double gap = fields.orNull(GAP);
        if (length != null && gap != null && gap > length) {
            throw fields.at(GAP)
                    .error(fields.at(GAP).quoted()
                            + " is longer than the string, which would flash over first. Give a shorter gap, or none.");
        }
        return new Insulator(length, fields.orNull(CFO), gap);
    }

    private static TowerBody body(Fields fields) {
        for (Key<?> geometric : List.of(SHAPE, BASE_RADIUS)) {
            fields.notBoth(geometric, INDUCTANCE);
            fields.notBoth(geometric, IMPEDANCE);
        }
        fields.notBoth(INDUCTANCE, IMPEDANCE);
        if (fields.has(IMPEDANCE) || fields.has(TRAVEL_TIME)) {
            return new TowerBody.Given(
                    fields.need(IMPEDANCE, "`travel_time` is given alone"), fields.orNull(TRAVEL_TIME));
        }
        if (fields.has(INDUCTANCE)) {
            return new TowerBody.Lumped(fields.get(INDUCTANCE));
        }
        double radius = fields.get(BASE_RADIUS);
        return fields.get(SHAPE).body(radius);
    }
}
