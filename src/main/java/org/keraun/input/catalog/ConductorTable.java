package org.keraun.input.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Types;
import org.keraun.input.table.Column;
import org.keraun.input.table.Row;
import org.keraun.input.table.TableSource;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Location;
import org.keraun.input.text.Problems;
import org.keraun.input.text.Spelling;
import org.keraun.line.Conductor;
import org.keraun.line.Material;

/** The conductor catalog. Its columns are the keys of a conductor in a study, with a name, a family, a use and a source. */
public final class ConductorTable {
    /** What a conductor is offered for when Keraun compares or proposes one. A study may name any for either. */
    public enum Use {
        PHASE,
        SHIELD,
        BOTH
    }

    /** One row. */
    public record Entry(Conductor conductor, String family, Use use) {}

    private static final Column<String> NAME = Column.of(
                    "name", Types.TEXT, "conductor", "code word", "nom", "conducteur", "désignation", "bezeichnung")
            .required();
    private static final Column<String> FAMILY = Column.of("family", Types.TEXT, "famille", "familie");
    private static final Column<Use> USE = Column.of("use", Types.choice(Use.class), "usage", "verwendung");
    private static final Column<String> SOURCE = Column.of("source", Types.TEXT, "quelle");

    /** Makers list the aluminium alone, where {@code area} includes the steel. */
    private static final Column<Double> ALUMINIUM = Column.of(
            "aluminium_area",
            ConductorFigures.AREA.type(),
            "aluminum area",
            "al area",
            "area al",
            "area aluminium",
            "section aluminium");

    private static final Map<String, String> ALIASES = Map.ofEntries(
            Map.entry("material", "matériau,werkstoff"),
            Map.entry("diameter", "outer diameter,diamètre,durchmesser"),
            Map.entry("area", "total area,area total,section,querschnitt"),
            Map.entry("steel_area", "area steel,section acier,stahlquerschnitt"),
            Map.entry("strands", "stranding,brins,drähte"),
            Map.entry("resistance", "dc resistance,rdc,rdc20,widerstand"),
            Map.entry("ac_resistance", "rac"),
            Map.entry("mass", "masse"),
            Map.entry("rated_strength", "rts,charge de rupture,bruchkraft"),
            Map.entry("modulus", "module,elastizitätsmodul"),
            Map.entry("expansion", "dilatation,ausdehnung"),
            Map.entry("price", "prix,preis"));

    private static final Map<String, Column<?>> FIGURES = figures();
    private static final List<Column<?>> COLUMNS = columns();

    private ConductorTable() {}

    private static Map<String, Column<?>> figures() {
        Map<String, Column<?>> figures = new HashMap<>();
        for (Key<?> key : ConductorFigures.KEYS) {
            Column<?> column =
                    Column.of(key, ALIASES.getOrDefault(key.name(), key.name()).split(","));
            figures.put(
                    key.name(), key.name().equals("ampacity") ? column.hintedBy("amps", "amperes", "current") : column);
        }
        return figures;
    }

    private static List<Column<?>> columns() {
        List<Column<?>> columns = new ArrayList<>(List.of(NAME));
        for (Key<?> key : ConductorFigures.KEYS) {
            columns.add(column(key));
        }
        columns.addAll(List.of(ALUMINIUM, FAMILY, USE, SOURCE));
        return List.copyOf(columns);
    }

    @SuppressWarnings("unchecked") // Each column was made from its key.
    private static <T> Column<T> column(Key<T> key) {
        return (Column<T>) Objects.requireNonNull(FIGURES.get(key.name()));
    }

    /** The built-in rows, then the user's; a user's row takes the place of a built-in one of the same name. */
    public static List<Entry> read(Optional<TableSource> userTable, Reading reading) {
        Map<String, Location> seen = new HashMap<>();
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Entry entry :
                Catalogs.read("conductors", userTable, COLUMNS, reading, row -> entry(row, seen, reading.problems()))) {
            entries.put(Spelling.bare(entry.conductor().name()), entry);
        }
        return List.copyOf(entries.values());
    }

    private static Entry entry(Row row, Map<String, Location> seen, Problems problems) {
        String name = row.get(NAME);
        Location earlier = seen.put(Spelling.bare(name), row.where());
        if (earlier != null && earlier.file().equals(row.where().file())) {
            throw row.error(NAME, "is also the name on line " + earlier.line() + ". Give each row its own.");
        }
        if (earlier != null) {
            row.warn(NAME, "takes the place of the built-in conductor of that name.");
        }
        String source = row.orNull(SOURCE);
        Conductor conductor =
                ConductorFigures.conductor(name, source == null ? "the user's table" : source, new RowFigures(row));
        if (row.orNull(ALUMINIUM) != null && conductor.stranding().area() == null) {
            problems.warn(
                    new Location(row.where().file(), 0),
                    "column " + Problems.quote(row.heading(ALUMINIUM))
                            + " is left out where a row does not tell the steel beside it. Add `steel_area`, with 0 for a conductor without a core.");
        }
        Material material = conductor.material();
        boolean shield =
                material == Material.STEEL || material == Material.ALUMINIUM_CLAD_STEEL || material == Material.OPGW;
        return new Entry(conductor, row.find(FAMILY).orElse(""), row.find(USE).orElse(shield ? Use.SHIELD : Use.PHASE));
    }

    private record RowFigures(Row row) implements ConductorFigures.Given {
        @Override
        public <T> @Nullable T orNull(Key<T> key) {
            T value = row.orNull(column(key));
            if (value != null || !key.equals(ConductorFigures.AREA)) {
                return value;
            }
            Double aluminium = row.orNull(ALUMINIUM);
            Double steel = row.orNull(column(ConductorFigures.STEEL_AREA));
            @SuppressWarnings("unchecked") // The key is that of the area.
            T whole = aluminium == null || steel == null ? null : (T) Double.valueOf(aluminium + steel);
            return whole;
        }

        @Override
        public Abandoned error(Key<?> key, String reason) {
            return row.error(column(key), reason);
        }

        @Override
        public void warn(Key<?> key, String reason) {
            row.warn(column(key), reason);
        }
    }
}
