package org.keraun.cli;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Mapping;
import org.keraun.input.table.TableSource;
import org.keraun.input.table.file.TableFile;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Problems;
import org.keraun.input.text.TextFiles;
import org.keraun.result.BadInput;
import picocli.CommandLine.Option;

/** The options that say how to read a table, as the keys beside a table's file do in a study. */
final class TableOptions {
    @Option(
            names = "--column",
            paramLabel = "NAME=HEADING",
            description = "The table's heading for one of Keraun's names.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--unit",
            paramLabel = "NAME=UNIT",
            description = "The unit of a column, as in diameter=mm or 'precipitation=0.1 mm'.")
    Map<String, String> units = new LinkedHashMap<>();

    @Option(names = "--where", paramLabel = "HEADING=VALUE", description = "Reads only the rows with this value.")
    List<String> where = new ArrayList<>();

    @Option(names = "--missing", paramLabel = "MARK", description = "What the table writes for a missing value.")
    List<String> missing = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The worksheet to read.")
    String sheet = "";

    @Option(names = "--encoding", paramLabel = "NAME", description = "Of a text file, as in windows-1251.")
    String encoding = "";

    boolean isEmpty() {
        return columns.isEmpty()
                && units.isEmpty()
                && where.isEmpty()
                && missing.isEmpty()
                && (sheet + encoding).isEmpty();
    }

    TableSource source(Path path, @Nullable ZoneId zone, Mapping.@Nullable Stamp stamp) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (String pair : where) {
            int sign = pair.indexOf('=');
            if (sign < 0) {
                throw new BadInput(
                        "--where: " + Problems.quote(pair) + " has no value. Write it as in `--where LINE=L-20`.");
            }
            values.computeIfAbsent(pair.substring(0, sign), heading -> new ArrayList<>())
                    .add(pair.substring(sign + 1));
        }
        try {
            TableFile file = TableFile.of(path, sheet, encoding.isEmpty() ? null : TextFiles.encoding(encoding), false);
            return new TableSource(file, new Mapping(columns, units, values, missing, zone, stamp), file.at(0));
        } catch (BadValue bad) {
            throw new BadInput("--encoding: " + bad.about(encoding));
        }
    }
}
