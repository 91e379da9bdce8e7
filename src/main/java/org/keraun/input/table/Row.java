package org.keraun.input.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.file.Cells;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Location;
import org.keraun.input.text.Problems;

/** One row of a table, every cell of which has been read and found good. */
public final class Row {
    private final List<Binding> bindings;
    private final @Nullable Object[] values;
    private final Cells cells;
    private final HeadingRow heading;
    private final Location where;
    private final Problems problems;

    Row(
            List<Binding> bindings,
            @Nullable Object[] values,
            Cells cells,
            HeadingRow heading,
            Location where,
            Problems problems) {
        this.heading = heading;
        this.bindings = bindings;
        this.values = values;
        this.cells = cells;
        this.where = where;
        this.problems = problems;
    }

    /** The value, in SI; null if the cell is blank or the table lacks the column. */
    @SuppressWarnings("unchecked") // The value at a column's place was read by that column's type.
    public <T> @Nullable T orNull(Column<T> column) {
        int place = place(column);
        return place < 0 ? null : (T) values[place];
    }

    /** Whether the table has the column, filled in this row or not. */
    public boolean inTable(Column<?> column) {
        return place(column) >= 0;
    }

    /** The column's heading as the table writes it; empty if it lacks the column. */
    public String heading(Column<?> column) {
        return inTable(column) ? bindings.get(place(column)).heading() : "";
    }

    /** A heading that is not read, with this row's word under it, where the other row has another word. */
    public Optional<Map.Entry<String, String>> apartFrom(Row other) {
        return IntStream.range(0, heading.texts().size())
                .filter(i -> bindings.stream().noneMatch(binding -> binding.index() == i)
                        && !heading.texts().get(i).isEmpty())
                .filter(i -> !cells.get(i).equals(other.cells.get(i))
                        && cells.get(i).chars().anyMatch(Character::isLetter))
                .mapToObj(i -> Map.entry(heading.texts().get(i), cells.get(i)))
                .findFirst();
    }

    public <T> Optional<T> find(Column<T> column) {
        return Optional.ofNullable(orNull(column));
    }

    /** The value of a required column, or of one that the row's other cells make necessary. */
    public <T> T get(Column<T> column) {
        T value = orNull(column);
        if (value == null) {
            throw error("this row needs `" + column.name() + "`. Give it in a column headed as in `"
                    + column.exampleHeading() + "`.");
        }
        return value;
    }

    /** Records an error, worded to follow the quoted cell, as in "is more than …". Throw the result to leave the row. */
    public Abandoned error(Column<?> column, String reason) {
        return error(about(column, reason));
    }

    /** Records an error about the whole row; throw the result to leave it. */
    public Abandoned error(String message) {
        return problems.abandon(where, message);
    }

    /** Records a doubt, worded to follow the quoted cell. */
    public void warn(Column<?> column, String reason) {
        problems.warn(where, about(column, reason));
    }

    public Location where() {
        return where;
    }

    private String about(Column<?> column, String reason) {
        int place = place(column);
        if (place < 0) {
            return "`" + column.name() + "` " + reason;
        }
        Binding binding = bindings.get(place);
        return binding.label() + ": " + Problems.quote(cells.get(binding.index())) + " " + reason;
    }

    private int place(Column<?> column) {
        for (int i = 0; i < values.length; i++) {
            if (bindings.get(i).column() == column) {
                return i;
            }
        }
        return -1;
    }
}
