package org.keraun.input.table.file;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Problems;

/** An open table, read row by row. Empty rows are passed over. A file that cannot be read is reported and abandoned. */
public final class Sheet implements AutoCloseable {
    private final TableFile file;
    private final Problems problems;
    private final RawRows rows;
    private @Nullable Cells ahead;

    public Sheet(TableFile file, Problems problems) {
        this.file = file;
        this.problems = problems;
        try {
            rows = new Unpacking(file, doubt -> problems.warn(file.at(0), doubt)).open();
        } catch (IOException failure) {
            throw file.unreadable(failure, problems);
        }
    }

    /**
     * Finds the heading among the first rows, and with it the separator or the worksheet. Reading goes on after it.
     *
     * @param score how many of a row's cells are known names
     */
    public Optional<Cells> heading(ToIntFunction<Cells> score) {
        try {
            ahead = null;
            return rows.heading(score);
        } catch (IOException failure) {
            throw file.unreadable(failure, problems);
        }
    }

    /** The rows above the heading last found that are not blank: titles, and what a file says of its station. */
    public List<Cells> above() {
        return rows.above().stream().filter(row -> !row.isBlank()).toList();
    }

    /** The next row, or null at the end. */
    public @Nullable Cells next() {
        Cells row = peek();
        ahead = null;
        return row;
    }

    /** The row that {@link #next} will give. */
    public @Nullable Cells peek() {
        try {
            while (ahead == null) {
                Cells row = rows.next();
                if (row == null) {
                    return null;
                }
                if (row.line() > file.mostRows()) {
                    throw new Refusal("the table has more than the limit of " + file.mostRows()
                            + " rows. Check that it is the right file, or split it.");
                }
                ahead = row.isBlank() ? null : row;
            }
            return ahead;
        } catch (IOException failure) {
            throw file.unreadable(failure, problems);
        }
    }

    public boolean commaSeparated() {
        return rows.commaSeparated();
    }

    @Override
    public void close() {
        try {
            rows.close();
        } catch (IOException failure) {
            throw file.unreadable(failure, problems);
        }
    }
}
