package org.keraun.input.catalog;

import static org.keraun.input.schema.Types.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Types;
import org.keraun.input.table.Column;
import org.keraun.input.table.Row;
import org.keraun.input.table.TableSource;
import org.keraun.input.text.Location;
import org.keraun.input.text.Spelling;
import org.keraun.input.units.Dimensions;
import org.keraun.line.Phase;
import org.keraun.line.Position;
import org.keraun.line.Tower;

/** The catalog of standard towers: a row for each, with two columns for each of its wires. */
public final class TowerTable {
    // A tower in a study has these limits too, so that any row can be copied into one.
    public static final Measure OFFSET =
            measure(Dimensions.LENGTH).within("-1000 m", "1000 m").usually("-150 m", "150 m");
    public static final Measure HEIGHT =
            measure(Dimensions.LENGTH).above("0 m").atMost("500 m").usually("3 m", "150 m");

    public static final Measure STRING_LENGTH =
            measure(Dimensions.LENGTH).like("2.2 m").within("0.1 m", "20 m");
    public static final Measure BASE_RADIUS = measure(Dimensions.LENGTH).within("0.05 m", "50 m");

    /** The columns of one wire, such as {@code a1_x} and {@code a1_height}. */
    private record Place(Column<Double> x, Column<Double> height) {
        static Place of(String wire) {
            return new Place(Column.of(wire + "_x", OFFSET), Column.of(wire + "_height", HEIGHT));
        }

        boolean isIn(Row row) {
            return row.orNull(x) != null || row.orNull(height) != null;
        }

        Position in(Row row) {
            return new Position(row.get(x), row.get(height));
        }
    }

    private static final Column<String> NAME = Column.of("name", Types.TEXT).required();
    private static final Column<Double> VOLTAGE = Column.of(
                    "voltage", measure(Dimensions.VOLTAGE).within("1 kV", "1500 kV"))
            .required();
    private static final Column<String> COUNTRY = Column.of("country", Types.TEXT);
    private static final Column<String> STRUCTURE = Column.of("structure", Types.TEXT);
    private static final Column<String> DESIGNATION = Column.of("designation", Types.TEXT);
    private static final Column<Double> STRING =
            Column.of("insulator_length", STRING_LENGTH).required();
    private static final Column<StandardTower.Shape> SHAPE =
            Column.of("shape", Types.choice(StandardTower.Shape.class)).required();
    private static final Column<Double> RADIUS =
            Column.of("base_radius", BASE_RADIUS.like("3 m")).required();
    private static final Column<String> ASSUMED = Column.of("assumed", Types.TEXT);
    private static final Column<String> SOURCE = Column.of("source", Types.TEXT);

    private static final List<Phase> PHASES = List.of(Phase.values());
    private static final List<Place> FIRST_CIRCUIT = circuitPlaces(1);
    private static final List<Place> SECOND_CIRCUIT = circuitPlaces(2);
    private static final List<Place> SHIELD_WIRES = List.of(Place.of("shield1"), Place.of("shield2"));

    private static final List<Column<?>> COLUMNS = Stream.<Column<?>>concat(
                    Stream.of(NAME, VOLTAGE, COUNTRY, STRUCTURE, DESIGNATION, STRING, SHAPE, RADIUS, ASSUMED, SOURCE),
                    Stream.of(FIRST_CIRCUIT, SECOND_CIRCUIT, SHIELD_WIRES)
                            .flatMap(List::stream)
                            .flatMap(place -> Stream.of(place.x(), place.height())))
            .toList();

    private TowerTable() {}

    private static List<Place> circuitPlaces(int circuit) {
        return PHASES.stream()
                .map(phase -> Place.of(phase.name().toLowerCase(Locale.ROOT) + circuit))
                .toList();
    }

    /** The built-in rows, then the user's; a user's row takes the place of a built-in one of the same name. */
    public static List<StandardTower> read(Optional<TableSource> userTable, Reading reading) {
        Map<String, Location> seen = new HashMap<>();
        Map<String, StandardTower> towers = new LinkedHashMap<>();
        for (StandardTower tower : Catalogs.read("towers", userTable, COLUMNS, reading, row -> tower(row, seen))) {
            towers.put(Spelling.bare(tower.name()), tower);
        }
        return List.copyOf(towers.values());
    }

    private static StandardTower tower(Row row, Map<String, Location> seen) {
        Location earlier = seen.put(Spelling.bare(row.get(NAME)), row.where());
        if (earlier != null && earlier.file().equals(row.where().file())) {
            throw row.error(NAME, "is also the name on line " + earlier.line() + ". Give each row its own.");
        }
        if (earlier != null) {
            row.warn(NAME, "takes the place of the built-in tower of that name.");
        }
        List<Tower.Attachment> phases = new ArrayList<>(circuit(row, 1, FIRST_CIRCUIT));
        if (SECOND_CIRCUIT.stream().anyMatch(place -> place.isIn(row))) {
            phases.addAll(circuit(row, 2, SECOND_CIRCUIT));
        }
        return new StandardTower(
                row.get(NAME),
                row.get(VOLTAGE),
                row.orNull(COUNTRY),
                row.orNull(STRUCTURE),
                row.orNull(DESIGNATION),
                List.copyOf(phases),
                SHIELD_WIRES.stream()
                        .filter(place -> place.isIn(row))
                        .map(place -> place.in(row))
                        .toList(),
                row.get(STRING),
                row.get(SHAPE),
                row.get(RADIUS),
                row.orNull(ASSUMED),
                row.find(SOURCE).orElse("your table"));
    }

    private static List<Tower.Attachment> circuit(Row row, int number, List<Place> places) {
        return PHASES.stream()
                .map(phase -> new Tower.Attachment(
                        number, phase, places.get(PHASES.indexOf(phase)).in(row)))
                .toList();
    }
}
