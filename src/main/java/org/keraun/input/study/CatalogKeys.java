package org.keraun.input.study;

import java.nio.file.Path;
import java.util.Optional;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.ValueOrGroup;
import org.keraun.input.table.TableSource;

/** The keys that add a user's own tables to the catalogs. */
public final class CatalogKeys {
    static final Key<ValueOrGroup<Path>> CONDUCTORS = TableKeys.table("conductors", "A table of more conductors.");
    public static final Key<ValueOrGroup<Path>> ARRESTERS = TableKeys.table("arresters", "A table of more arresters.");
    public static final Key<ValueOrGroup<Path>> RODS = TableKeys.table("rods", "A table of more early-streamer rods.");
    static final Key<Fields> CATALOGS = Key.optional(
            "catalogs",
            Shape.of(CONDUCTORS, ARRESTERS, RODS),
            "Your own tables, as CSV or XLSX, which add to the catalogs.");

    private CatalogKeys() {}

    public static Optional<TableSource> userTable(Fields study, Key<ValueOrGroup<Path>> catalog) {
        return TableKeys.find(study.group(CATALOGS), catalog);
    }
}
