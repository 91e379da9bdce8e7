package org.keraun.input.study;

import java.nio.file.Path;
import java.util.List;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Type;
import org.keraun.input.schema.Types;
import org.keraun.input.table.time.DateOrder;
import org.keraun.input.table.time.Profile;
import org.keraun.input.table.time.ProfileTable;
import org.keraun.input.table.time.StudyClock;

/** The tables of a year's hours that a study names: loads, prices and voltages. */
public final class ProfileKeys {
    public static final Key<DateOrder> DATE_ORDER = Key.optional(
                    "date_order",
                    Types.choice(DateOrder.class),
                    "Decides dates such as `03/04/2020` in a table whose other dates do not.")
            .orElse("auto");
    /** One table, or one for each year. */
    public static final Type<List<Path>> FILES = Types.oneOrMore(Types.FILE);

    private final Fields study;
    private final StudyClock clock;

    ProfileKeys(Fields study, StudyClock clock) {
        this.study = study;
        this.clock = clock;
    }

    /** The group that takes the place of a single value: the tables and their mapping. */
    public static Shape group(Key<List<Path>> profile) {
        return Shape.of(profile).and(TableKeys.TIMED);
    }

    /** Reads the tables that a key names, by the mapping beside it. */
    public Profile read(Fields group, Key<List<Path>> profile, ProfileTable.Choices choices) {
        return ProfileTable.read(
                group.get(profile).stream()
                        .map(file -> TableKeys.source(file, group))
                        .toList(),
                choices,
                study.get(DATE_ORDER),
                clock,
                study.reading());
    }
}
