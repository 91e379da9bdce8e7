package org.keraun.input.study.line;

import static org.keraun.input.schema.Types.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Types;
import org.keraun.input.study.Context;
import org.keraun.input.table.Column;
import org.keraun.input.table.Row;
import org.keraun.input.table.TableReader;
import org.keraun.input.table.TableSource;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;
import org.keraun.lightning.route.RouteTower;
import org.keraun.line.Clearances;
import org.keraun.line.Ground;
import org.keraun.line.Insulator;
import org.keraun.line.Line;
import org.keraun.line.PhaseWire;
import org.keraun.line.Tower;
import org.keraun.line.Wire;

/** Reads a line's tower table. What a row leaves out comes from the line. */
final class RouteTable {
    private static final Column<String> NAME = Column.of("tower", Types.TEXT)
            .required()
            .hintedBy("name", "nom", "structure", "pylon", "pylone", "mast", "support", "pole", "id", "no", "number");
    private static final Column<Double> SPAN = Column.of(
                    "span", measure(Dimensions.LENGTH).within("0 m", "6 km").usually("0 m", "2 km"))
            .hintedBy("ahead", "portee", "spannweite", "vao", "vano");
    private static final Column<Double> FOOTING = Column.of(FootingKeys.FOOTING.name(), FootingKeys.OHMS)
            .hintedBy("footing", "earthing", "grounding", "resistance", "ohm");
    private static final Column<Double> RESISTIVITY =
            Column.of(LineKeys.RESISTIVITY).hintedBy("resistivity", "rho");
    private static final Column<Double> SLOPE = Column.of(LineKeys.SLOPE);
    private static final Column<Double> ALTITUDE = Column.of(LineKeys.ALTITUDE).hintedBy("elevation");
    private static final Column<String> TYPE = Column.of("tower_type", Types.TEXT);
    private static final Column<Double> LATITUDE = Column.of(
                    "latitude", measure(Dimensions.ANGLE).within("-90 deg", "90 deg"), "lat")
            .bareIn("deg");
    private static final Column<Double> LONGITUDE = Column.of(
                    "longitude", measure(Dimensions.ANGLE).within("-180 deg", "180 deg"), "lon", "long")
            .bareIn("deg");
    private static final List<Column<?>> COLUMNS =
            List.of(NAME, SPAN, FOOTING, RESISTIVITY, SLOPE, ALTITUDE, TYPE, LATITUDE, LONGITUDE);

    private static final double LEAST_SPAN = 5;

    /** The least ratio of an insulator's strength to the crest voltage, as for a line's own tower. */
    private static final double LEAST_MARGIN = 1.2;

    /**
     * A tower type as this line strings it.
     *
     * @param weakest the insulator with the least margin over the crest voltage of its phase; null without any
     */
    private record Strung(
            Tower tower, List<Wire> wires, @Nullable Insulator weakest, double crest) {
        static Strung of(Line line) {
            List<PhaseWire> phases = line.section().phases();
            Optional<Integer> weakest = IntStream.range(
                            0, line.tower().insulators().size())
                    .boxed()
                    .min(Comparator.comparingDouble(
                            phase -> line.cfo(phase) / phases.get(phase).voltageToEarth()));
            return new Strung(
                    line.tower(),
                    line.section().wires(),
                    weakest.map(line.tower()::insulatorOf).orElse(null),
                    Math.sqrt(2) * phases.get(weakest.orElse(0)).voltageToEarth());
        }
    }

    private final Line line;
    private final Context context;
    private final boolean hasArresters;

    private final Map<String, Strung> types = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final List<Row> withoutFooting = new ArrayList<>();
    private boolean anyFooting;
    private boolean warnedOfNames;

    /** A row whose span is zero, which only the last may be. */
    private @Nullable Row ended;

    RouteTable(Line line, boolean hasArresters, Context context) {
        this.line = line;
        this.context = context;
        this.hasArresters = hasArresters;

        types.put(line.tower().name(), Strung.of(line));
    }

    List<RouteTower> read(TableSource table, Reading reading) {
        Optional<List<RouteTower>> towers =
                context.problems().attempt(() -> TableReader.list(table, COLUMNS, reading, this::tower));
        if (anyFooting) {
            withoutFooting.forEach(row -> report(
                    row, FOOTING, "is blank. Fill it in, or give the line a `footing_resistance` for such towers."));
        }
        return towers.orElseThrow(Abandoned::new);
    }

    private RouteTower tower(Row row) {
        double span = span(row);
        String name = row.get(NAME);
        if (!names.add(name) && !warnedOfNames) {
            warnedOfNames = true;
            row.warn(NAME, "names an earlier tower too, and so may later rows. Each row counts as a tower of its own.");
        }
        Ground usual = line.ground();
        List<Ground.FootingShare> footings = row.find(FOOTING)
                .map(ohms -> List.of(new Ground.FootingShare(ohms, 1)))
                .orElse(usual.footings());
        anyFooting |= !footings.isEmpty();
        if (footings.isEmpty() && withoutFooting.size() < 100) {
            withoutFooting.add(row);
        }
        Ground ground = new Ground(
                row.find(ALTITUDE).orElse(usual.altitude()),
                row.find(SLOPE).orElse(usual.slope()),
                usual.terrain(),
                row.find(RESISTIVITY).orElse(usual.soil()),
                footings,
                usual.ionises());
        Strung type = types.computeIfAbsent(row.find(TYPE).orElse(line.tower().name()), wanted -> strung(wanted, row));
        checkGround(row, type, ground);
        return new RouteTower(name, span, type.tower(), ground, coordinates(row));
    }

    private double span(Row row) {
        String tooShort =
                "is too short. Give the span to the next tower, from 5 m to 6 km; only the last row may have 0.";
        if (ended != null) {
            report(ended, SPAN, tooShort);
        }
        double span = row.find(SPAN).orElse(line.span());
        ended = span == 0 ? row : null;
        if (span > 0 && span < LEAST_SPAN) {
            throw row.error(SPAN, tooShort);
        }
        return span == 0 ? line.span() : span;
    }

    private void report(Row row, Column<?> column, String reason) {
        context.problems().check(() -> {
            throw row.error(column, reason);
        });
    }

    private static RouteTower.@Nullable Coordinates coordinates(Row row) {
        if (row.orNull(LATITUDE) == null && row.orNull(LONGITUDE) == null) {
            return null;
        }
        return new RouteTower.Coordinates(row.get(LATITUDE), row.get(LONGITUDE));
    }

    private Strung strung(String name, Row row) {
        Tower tower = context.towers().named(name, message -> row.error("tower_type: " + message));
        context.towers().noteUse(tower, line, doubt -> row.warn(TYPE, doubt));
        List<String> phases = phasesOf(tower);
        List<String> own = phasesOf(line.tower());
        if (!Set.copyOf(phases).equals(Set.copyOf(own))) {
            throw row.error(TYPE, "carries other circuits than the line's own tower. Give it the phases " + own + ".");
        }
        if (hasArresters && !phases.equals(own)) {
            throw row.error(
                    TYPE,
                    "lists its phases in another order than the line's own tower. For the arresters, list them as "
                            + own + ".");
        }
        if (!tower.insulated() && line.tower().insulated()) {
            throw row.error(TYPE, "has no `insulator`. Give it one under `towers`.");
        }
        Line changed = line.withTower(tower).withGround(Ground.plain());
        for (Clearances.Fault fault : Clearances.faults(changed)) {
            if (fault.fatal()) {
                throw row.error(TYPE, "does not suit the line: " + fault.message());
            }
            row.warn(TYPE, "may not suit the line: " + fault.message());
        }
        if (line.shieldWire() != null && tower.shieldWires().isEmpty()) {
            row.warn(TYPE, "has no place for the line's shield wire: such towers count as unshielded.");
        }
        return Strung.of(changed);
    }

    private static List<String> phasesOf(Tower tower) {
        return tower.phases().stream()
                .map(phase -> phase.circuit() + phase.phase().name())
                .toList();
    }

    /** The two faults that a row's own ground can cause; the full check is too slow for a fleet. */
    private void checkGround(Row row, Strung type, Ground ground) {
        for (Wire wire : type.wires()) {
            if (wire.midspan().y() - wire.bundle().outerRadius()
                    <= ground.heightAt(wire.atTower().x())) {
                throw row.error(
                        SLOPE,
                        "puts a wire of the tower "
                                + Problems.quote(type.tower().name())
                                + " in the ground at midspan. Check the slope, or name a taller `tower_type`.");
            }
        }
        Insulator insulator = type.weakest();
        if (insulator != null && insulator.cfoAt(ground.altitude()) <= LEAST_MARGIN * type.crest()) {
            throw row.error(
                    ALTITUDE,
                    "leaves the insulator too weak for the line's voltage. Check the altitude and the insulator.");
        }
    }
}
