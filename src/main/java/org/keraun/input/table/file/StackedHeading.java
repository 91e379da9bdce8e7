package org.keraun.input.table.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keraun.input.units.Quantities;

/**
 * Makes one heading of several rows. Above a column may stand a group's title, a name in one or two parts, and a unit.
 * Only the reader's names tell which is which, so each column takes the fullest reading that the reader knows.
 */
final class StackedHeading {
    private static final int LONGEST = 200;
    private static final Pattern BRACKET = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]$");

    private final List<SheetRow> rows;

    /** For each column, its texts from the top down, a merged one once. */
    private final List<List<String>> stacks = new ArrayList<>();

    StackedHeading(List<SheetRow> rows) {
        this.rows = rows;
        int width = rows.stream().mapToInt(SheetRow::size).max().orElse(0);
        for (int column = 0; column < width; column++) {
            Set<String> stack = new LinkedHashSet<>();
            for (SheetRow row : rows) {
                String text = row.get(column);
                stack.add(text.substring(0, Math.min(LONGEST, text.length())));
            }
            stack.removeAll(List.of("", "-", "[-]", "(-)"));
            List<String> texts = new ArrayList<>(stack);
            int last = texts.size() - 1;
            if (last > 0 && Quantities.isUnit(texts.get(last))) {
                texts.set(last, "(" + texts.get(last) + ")");
            }
            stacks.add(texts);
        }
    }

    Cells read(ToIntFunction<Cells> score) {
        List<List<String>> readings = unambiguousReadings();
        SheetRow names = new SheetRow(rows.get(rows.size() - 1).line(), stacks.size());
        for (int column = 0; column < stacks.size(); column++) {
            String own = withoutTitles(column);
            names.set(column, readings.get(column).contains(own) ? own : String.join(" ", stacks.get(column)), false);
        }
        // Some names count only beside another, as those of weather do beside a time; hence a second round.
        for (int round = 0; round < 2; round++) {
            for (int column = 0; column < stacks.size(); column++) {
                if (stacks.get(column).size() > 1) {
                    choose(names, column, readings.get(column), score);
                }
            }
        }
        return names;
    }

    private static void choose(SheetRow names, int column, List<String> readings, ToIntFunction<Cells> score) {
        String chosen = names.get(column);
        names.set(column, "", false);
        int without = score.applyAsInt(names);
        for (String reading : readings) {
            names.set(column, reading, false);
            if (score.applyAsInt(names) > without) {
                return;
            }
        }
        names.set(column, chosen, false);
    }

    /** A part is left out only where the rest still tells the column from those that differ from it. */
    private List<List<String>> unambiguousReadings() {
        List<List<String>> readings =
                stacks.stream().map(StackedHeading::readings).toList();
        Map<String, Set<List<String>>> owners = new HashMap<>();
        for (int column = 0; column < stacks.size(); column++) {
            for (String reading : readings.get(column)) {
                owners.computeIfAbsent(reading, first -> new LinkedHashSet<>()).add(stacks.get(column));
            }
        }
        return readings.stream()
                .map(all -> all.stream()
                        .filter(reading ->
                                owners.getOrDefault(reading, Set.of()).size() == 1)
                        .toList())
                .toList();
    }

    private static List<String> readings(List<String> stack) {
        List<String> readings = new ArrayList<>();
        int last = stack.size() - 1;
        for (int from = 0; from <= last; from++) {
            String name = String.join(" ", stack.subList(from, last + 1));
            if (from > 0 && BRACKET.matcher(name).matches()) {
                break;
            }
            readings.addAll(from == 0 || statesUnit(name) ? List.of(name) : underTitle(name, stack.get(from - 1)));
        }
        // Under a name that has its unit stands a remark. Under any other it is the unit, even an unknown one.
        for (int from = 0; from < last && !Character.isDigit(stack.get(last).charAt(0)); from++) {
            String name = String.join(" ", stack.subList(from, last));
            boolean remark = statesUnit(name) && !statesUnit(stack.get(last));
            readings.add(remark ? name : name + " (" + stack.get(last) + ")");
        }
        return readings;
    }

    /** A title's unit holds for its group, and its words may end the name: "Resistance (ohm)" over "footing". */
    private static List<String> underTitle(String name, String title) {
        Matcher bracket = BRACKET.matcher(title);
        return statesUnit(title) && bracket.find()
                ? List.of(
                        name + " " + title,
                        title.substring(0, bracket.start()) + name + " " + bracket.group(),
                        name + " " + bracket.group())
                : List.of(name, name + " " + title);
    }

    private static boolean statesUnit(String text) {
        Matcher bracket = BRACKET.matcher(text);
        return bracket.find() && (bracket.group(1).contains("/") || Quantities.isUnit(bracket.group(1)));
    }

    /** How a column that the reader does not know is called: by the texts that stand over it alone. */
    private String withoutTitles(int column) {
        List<String> own = new ArrayList<>(stacks.get(column));
        for (SheetRow row : rows) {
            if (own.size() > 1 && (row.runsOn(column) || row.runsOn(column - 1)) && !statesUnit(row.get(column))) {
                own.remove(row.get(column));
            }
        }
        return String.join(" ", own);
    }
}
