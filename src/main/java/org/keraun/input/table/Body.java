package org.keraun.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Problems;

/** The rows under a heading that hold values: those that the mapping chooses, without the totals and notes at the end. */
public final class Body {
    private static final int MOST_HELD = 200;
    private static final int MOST_LISTED = 20;

    private record Condition(int index, String heading, List<String> values, Set<String> seen) {}

    private final Supplier<@Nullable Cells> rows;
    private final TableSource source;
    private final Problems problems;
    private final List<Condition> conditions = new ArrayList<>();
    private final Deque<Cells> held = new ArrayDeque<>();
    /** The line of the last row with numbers; 0 before the first. */
    private int lastValues;

    private boolean anyChosen;

    /** Takes a sheet that stands before its first row of values. */
    public Body(Sheet sheet, HeadingRow heading, TableSource source, Problems problems) {
        this(sheet::next, heading, source, problems);
    }

    /** Takes the rows one by one, and null at their end. */
    public Body(Supplier<@Nullable Cells> rows, HeadingRow heading, TableSource source, Problems problems) {
        this.rows = rows;
        this.source = source;
        this.problems = problems;
        source.mapping().where().forEach((name, values) -> {
            try {
                conditions.add(new Condition(heading.place(name), name, values, new LinkedHashSet<>()));
            } catch (BadValue bad) {
                throw problems.abandon(source.file().at(0), "`where`: " + bad.about(name));
            }
        });
    }

    /** The next row, or null at the end. */
    public @Nullable Cells next() {
        for (Cells row = nextOfValues(); row != null; row = nextOfValues()) {
            if (isChosen(row)) {
                anyChosen = true;
                return row;
            }
        }
        if (!anyChosen && !conditions.isEmpty()) {
            throw problems.abandon(source.file().at(0), noneChosen());
        }
        return null;
    }

    private @Nullable Cells nextOfValues() {
        if (!held.isEmpty()) {
            return held.poll();
        }
        for (Cells row = rows.get(); row != null; row = rows.get()) {
            boolean numbers = Footer.holdsValues(row);
            lastValues = numbers ? row.line() : lastValues;
            if (numbers && held.isEmpty()) {
                return row;
            }
            held.add(row);
            if (numbers || held.size() > MOST_HELD) {
                return held.poll();
            }
        }
        leaveOutFooter();
        return held.poll();
    }

    /** Judges the rows that follow the last one with numbers. Once a note has begun, the rest belong to it. */
    private void leaveOutFooter() {
        List<Cells> notes = new ArrayList<>();
        int before = lastValues;
        for (Cells row : List.copyOf(held)) {
            if (Footer.isTotal(row)) {
                problems.warn(source.file().at(row.line()), "the last row is taken for a total, and is left out.");
                held.remove(row);
            } else if (lastValues > 0 && (!notes.isEmpty() || Footer.startsNote(row, row.line() > before + 1))) {
                notes.add(row);
                held.remove(row);
            }
            before = row.line();
        }
        if (!notes.isEmpty()) {
            problems.warn(
                    source.file().at(notes.get(0).line()),
                    "left out as a note under the table: "
                            + HeadingRow.quoted(notes.stream().map(Footer::text).toList())
                            + ". If a row is meant as one of the table, give it a number.");
        }
    }

    private boolean isChosen(Cells row) {
        for (Condition condition : conditions) {
            String cell = row.get(condition.index());
            if (!anyChosen && condition.seen().size() <= MOST_LISTED) {
                condition.seen().add(cell);
            }
            if (!Mapping.among(condition.values(), cell)) {
                return false;
            }
        }
        return true;
    }

    /** Blames the last condition that any row reached. */
    private String noneChosen() {
        Condition last = conditions.stream()
                .filter(one -> !one.seen().isEmpty())
                .reduce((one, later) -> later)
                .orElse(conditions.get(0));
        return "`where` chooses no row: none has " + HeadingRow.quoted(last.values()) + " under "
                + Problems.quote(last.heading()) + ". Choose from its values"
                + (last.seen().size() > MOST_LISTED ? ", such as " : ": ") + HeadingRow.quoted(last.seen()) + ".";
    }
}
