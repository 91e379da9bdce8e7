package org.keraun.input.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keraun.input.schema.Reading;
import org.keraun.input.table.Column;
import org.keraun.input.table.Row;
import org.keraun.input.table.TableReader;
import org.keraun.input.table.TableSource;
import org.keraun.input.table.file.TableFile;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.DecimalMark;
import org.keraun.input.text.Limits;
import org.keraun.input.units.Notation;

/** Opens a catalog: the table that comes with Keraun, and the user's own. */
final class Catalogs {
    private Catalogs() {}

    /**
     * The rows of the built-in catalog, then those of the user's table.
     *
     * @param name such as {@code rods}, for {@code catalogs/rods.csv}
     */
    public static <T> List<T> read(
            String name,
            Optional<TableSource> userTable,
            List<Column<?>> columns,
            Reading reading,
            Function<Row, T> make) {
        Optional<List<T>> builtIn =
                reading.problems().attempt(() -> builtIn("catalogs/" + name + ".csv", columns, reading, make));
        List<T> own = userTable.map(file -> own(file, columns, reading, make)).orElse(List.of());
        return Stream.concat(builtIn.orElseThrow(Abandoned::new).stream(), own.stream())
                .toList();
    }

    /** The rows of a user's table alone. */
    static <T> List<T> own(TableSource table, List<Column<?>> columns, Reading reading, Function<Row, T> make) {
        return TableReader.list(table.limitedTo(Limits.CATALOG_ROWS), columns, reading, make);
    }

    /** The rows of a table that comes with Keraun; the study's decimal mark does not apply to it. */
    static <T> List<T> builtIn(String path, List<Column<?>> columns, Reading reading, Function<Row, T> make) {
        Notation notation = new Notation(DecimalMark.POINT, reading.notation().currency());
        return TableReader.list(TableSource.of(TableFile.builtIn(path)), columns, reading.with(notation), make);
    }
}
