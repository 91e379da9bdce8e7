package org.keraun.input.study;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Slot;
import org.keraun.input.schema.Type;
import org.keraun.input.schema.Types;
import org.keraun.input.schema.ValueOrGroup;
import org.keraun.input.table.Mapping;
import org.keraun.input.table.TableSource;
import org.keraun.input.table.file.TableFile;
import org.keraun.input.table.time.Zones;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.TextFiles;
import org.keraun.input.yaml.Node;

/** The keys that may stand beside any table's file, and say how to read it. */
public final class TableKeys {
    private static final Key<Map<String, String>> COLUMNS = Key.optional(
            "columns",
            Types.pairs(Types.TEXT, "{name: HEADING}"),
            "The table's heading for each of Keraun's names, where they differ.");
    private static final Key<Map<String, String>> UNITS = Key.optional(
            "units",
            Types.pairs(Types.TEXT, "{name: 0.1 mm}"),
            "The unit for each of Keraun's names, where the table states none. It may have a scale.");
    private static final Key<Map<String, List<String>>> WHERE = Key.optional(
            "where",
            Types.pairs(Types.oneOrMore(Types.TEXT), "{HEADING: value}"),
            "Reads only the rows with this value, or one of a list of them, under each heading.");
    private static final Key<List<String>> MISSING = Key.optional(
            "missing",
            Types.oneOrMore(Types.TEXT),
            "What the table writes for a missing value, beside the usual marks.");
    private static final Key<String> SHEET =
            Key.optional("sheet", Types.TEXT, "The worksheet to read; else the one whose heading fits best.");
    private static final Key<Charset> ENCODING = Key.optional(
            "encoding",
            parsed("name of an encoding", "windows-1251", TextFiles::encoding),
            "Of a text file that is in neither Unicode nor Windows-1252.");
    public static final Key<ZoneId> TIME_ZONE = Key.optional(
            "time_zone",
            parsed("time zone, as `UTC-5` or `Europe/Berlin`", "Europe/Berlin", Zones::parse),
            "Of the table's times, where it states none.");
    private static final Key<Mapping.Stamp> STAMP = Key.optional(
            "stamp",
            Types.choice(Mapping.Stamp.class),
            "Whether a row's time starts or ends its step, where the table does not show it.");
    private static final Key<Path> FILE = Key.required("file", Types.FILE, "The table, as CSV or XLSX.");

    private static final Shape MAPPING = Shape.of(COLUMNS, UNITS, WHERE, MISSING, SHEET, ENCODING);
    /** For a table whose rows have times. */
    public static final Shape TIMED = MAPPING.and(Shape.of(TIME_ZONE, STAMP));

    @FunctionalInterface
    private interface Parser<T> {
        T parse(String text) throws BadValue;
    }

    private TableKeys() {}

    private static <T> Type<T> parsed(String description, String example, Parser<T> parser) {
        return Types.worded(description, example, (text, slot) -> {
            try {
                return parser.parse(text);
            } catch (BadValue bad) {
                throw slot.error(bad.about(text));
            }
        });
    }

    /** A key that takes a table's path, or a group of {@code file} and its mapping. */
    public static Key<ValueOrGroup<Path>> table(String name, String doc) {
        return table(name, MAPPING, doc);
    }

    /** The same with other keys beside {@code file}. */
    public static Key<ValueOrGroup<Path>> table(String name, Shape beside, String doc) {
        return Key.optional(name, Types.either(Types.FILE, Shape.of(FILE).and(beside)), doc);
    }

    /** The table that such a key names. */
    public static Optional<TableSource> find(Fields owner, Key<ValueOrGroup<Path>> key) {
        Slot slot = owner.at(key);
        return owner.find(key)
                .map(given -> given.map(
                        file -> TableSource.of(TableFile.ofKey(
                                file, key.name(), slot.node() instanceof Node.Scalar path ? path.text() : "")),
                        group -> source(group.get(FILE), group)));
    }

    /** A file with the mapping that stands beside it. */
    public static TableSource source(Path file, Fields beside) {
        return new TableSource(
                TableFile.of(file, beside.find(SHEET).orElse(""), beside.orNull(ENCODING), true),
                new Mapping(
                        beside.find(COLUMNS).orElse(Map.of()),
                        beside.find(UNITS).orElse(Map.of()),
                        beside.find(WHERE).orElse(Map.of()),
                        beside.all(MISSING),
                        beside.orNull(TIME_ZONE),
                        beside.orNull(STAMP)),
                beside.at(beside.has(COLUMNS) ? COLUMNS : UNITS).node().where());
    }

    /** Refuses a mapping that has no file to apply to. */
    public static void refuseWithout(Key<?> file, Shape beside, Fields fields) {
        beside.keys().stream()
                .filter(key -> fields.has(key) && !fields.has(file))
                .findFirst()
                .ifPresent(key -> {
                    throw fields.at(key).error("this key is for a file. Add `" + file.name() + "`, or remove it.");
                });
    }
}
