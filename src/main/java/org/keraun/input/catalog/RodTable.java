package org.keraun.input.catalog;

import static org.keraun.input.schema.Types.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Types;
import org.keraun.input.table.Column;
import org.keraun.input.table.Row;
import org.keraun.input.table.TableSource;
import org.keraun.input.text.Spelling;
import org.keraun.input.units.Dimension;
import org.keraun.input.units.Dimensions;
import org.keraun.result.Unit;
import org.keraun.substation.yard.ProtectionLevel;
import org.keraun.substation.yard.StreamerRod;

/** The catalog of early-streamer rods, and the columns of a user's own: a row for each rod and height. */
public final class RodTable {
    private static final Column<String> MANUFACTURER = Column.of("manufacturer", Types.TEXT, "maker");
    private static final Column<String> MODEL =
            Column.of("model", Types.TEXT, "type").required();
    private static final Column<Double> ADVANCE = Column.of(
                    "advance",
                    measure(Dimension.of("time", "60 us", Unit.of("us", 1e-6)).or(Dimensions.TIME))
                            .within("0 us", "200 us"),
                    "delta_t")
            .required();
    private static final Column<Double> HEIGHT =
            Column.of("height", measure(Dimensions.LENGTH).within("0.5 m", "200 m"), "h");
    private static final Column<String> SOURCE = Column.of("source", Types.TEXT);
    private static final Column<String> NOTE = Column.of("note", Types.TEXT);
    private static final List<ProtectionLevel> LEVELS = List.of(ProtectionLevel.values());
    /** In the order of the levels. */
    private static final List<Column<Double>> RADII = LEVELS.stream()
            .map(level ->
                    Column.of("radius_" + level, measure(Dimensions.LENGTH).within("0.5 m", "500 m"), "rp_" + level))
            .toList();

    private static final List<Column<?>> COLUMNS = Stream.<Column<?>>concat(
                    Stream.of(MANUFACTURER, MODEL, ADVANCE, HEIGHT, SOURCE, NOTE), RADII.stream())
            .toList();

    private final Map<String, StreamerRod> rods = new LinkedHashMap<>();

    private RodTable() {}

    /** The user's rods, then the built-in ones of other names. */
    public static List<StreamerRod> read(Optional<TableSource> userTable, Reading reading) {
        RodTable builtIn = new RodTable();
        Catalogs.read("rods", Optional.empty(), COLUMNS, reading, builtIn::add);
        RodTable own = new RodTable();
        userTable.ifPresent(file -> Catalogs.own(file, COLUMNS, reading, own::add));
        builtIn.rods.forEach(own.rods::putIfAbsent);
        return List.copyOf(own.rods.values());
    }

    /** Adds the row's radii to its rod, and gives the rod so far. */
    private StreamerRod add(Row row) {
        String manufacturer = row.find(MANUFACTURER).orElse("");
        String key = Spelling.bare(manufacturer + row.get(MODEL));
        StreamerRod known = rods.getOrDefault(
                key,
                new StreamerRod(
                        manufacturer,
                        row.get(MODEL),
                        row.get(ADVANCE),
                        List.of(),
                        row.find(SOURCE).orElse("your table")));
        if (Math.abs(known.advance() - row.get(ADVANCE)) > 1e-12) {
            throw row.error(
                    ADVANCE, "differs from that in an earlier row of this rod. Give one advance for each model.");
        }
        List<StreamerRod.Claim> table = new ArrayList<>(known.table());
        for (ProtectionLevel level : LEVELS) {
            Double radius = row.orNull(RADII.get(LEVELS.indexOf(level)));
            if (radius != null) {
                double height = row.get(HEIGHT);
                if (table.stream().anyMatch(claim -> claim.level() == level && claim.height() == height)) {
                    throw row.error(HEIGHT, "is in an earlier row of this rod. Keep one of the two.");
                }
                table.add(new StreamerRod.Claim(level, height, radius));
            }
        }
        table.sort(Comparator.comparingDouble(StreamerRod.Claim::height));
        StreamerRod rod = new StreamerRod(
                known.manufacturer(), known.model(), known.advance(), List.copyOf(table), known.source());
        rods.put(key, rod);
        return rod;
    }
}
