package org.keraun.input.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.keraun.input.table.file.TableFile;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Location;
import org.keraun.input.text.Pasted;
import org.keraun.input.text.Problems;
import org.keraun.input.text.Spelling;

/**
 * A table as a study or a command names it.
 *
 * @param asked where its mapping is written
 */
public record TableSource(TableFile file, Mapping mapping, Location asked) {
    /** Stands in a proposed mapping for a heading that the user has to fill in. */
    public static final String PLACEHOLDER = "HEADING";

    public static TableSource of(TableFile file) {
        return new TableSource(file, Mapping.NONE, file.at(0));
    }

    /** The same table, for a reader whose rows take more memory than usual, or less. */
    public TableSource limitedTo(int rows) {
        return new TableSource(file.limitedTo(rows), mapping, asked);
    }

    /** Refuses a mapping that has a name which the reader does not know. */
    public void checkNames(
            List<String> shown, Predicate<String> isColumn, Predicate<String> isQuantity, Problems problems) {
        List<String> errors = new ArrayList<>();
        mapping.columns().keySet().stream()
                .filter(isColumn.negate())
                .forEach(name -> errors.add(unknown("column", name, shown)));
        mapping.units().keySet().stream()
                .filter(isQuantity.negate())
                .forEach(name -> errors.add(
                        unknown("unit", name, shown.stream().filter(isQuantity).toList())));
        errors.forEach(error -> problems.report(asked, error));
        if (!errors.isEmpty()) {
            throw new Abandoned();
        }
    }

    private String unknown(String kind, String name, List<String> known) {
        return (file.inStudy() ? kind + "s: " : "--" + kind + ": ") + Problems.quote(name)
                + " is not known. Keraun's name goes first, and the table's "
                + (kind.equals("unit") ? "unit" : "heading") + " after it. "
                + Spelling.nearest(name, known)
                        .map(near -> "Did you mean " + Problems.quote(near) + "?")
                        .orElse("Choose from: " + String.join(", ", known) + ".");
    }

    /** The mapping so far with more columns and units, written so that it can be pasted. */
    public String paste(Map<String, String> moreColumns, Map<String, String> moreUnits) {
        List<String> parts = new ArrayList<>();
        addPairs(parts, "column", mapping.columns(), moreColumns);
        addPairs(parts, "unit", mapping.units(), moreUnits);
        return file.toPaste(parts);
    }

    /** The same for a choice of rows. */
    public String pasteWhere(String heading, String value) {
        Map<String, String> given = new LinkedHashMap<>();
        mapping.where().forEach((other, values) -> given.put(other, values.get(0)));
        List<String> parts = new ArrayList<>();
        addPairs(parts, "where", given, Map.of(heading, value));
        return file.toPaste(parts);
    }

    private void addPairs(List<String> parts, String kind, Map<String, String> given, Map<String, String> more) {
        Map<String, String> all = new LinkedHashMap<>(given);
        all.putAll(more);
        if (more.isEmpty()) {
            return;
        }
        if (file.inStudy()) {
            parts.add(all.entrySet().stream()
                    .map(pair -> Pasted.inYaml(pair.getKey()) + ": " + Pasted.inYaml(pair.getValue()))
                    .collect(Collectors.joining(", ", kind + (kind.equals("where") ? "" : "s") + ": {", "}")));
        } else {
            all.forEach((name, value) -> parts.add("--" + kind + " " + Pasted.inShell(name + "=" + value)));
        }
    }
}
