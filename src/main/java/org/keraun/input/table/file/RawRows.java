package org.keraun.input.table.file;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The rows of one kind of file. */
interface RawRows extends AutoCloseable {
    /** A heading is looked for among this many rows. */
    int TOP = 200;

    /** Finds the row that scores best, if any scores above zero, and goes on after it. */
    Optional<Cells> heading(ToIntFunction<Cells> score) throws IOException;

    /** The rows above the heading last found, blank ones too. */
    List<Cells> above();

    @Nullable
    Cells next() throws IOException;

    /** Whether commas part the cells, which makes a point the decimal mark. */
    boolean commaSeparated();

    @Override
    void close() throws IOException;

    /** Whether a row with so many known names is beyond doubt the heading, and no title above it. */
    static boolean convincing(Cells row, int score) {
        return score >= 3 && 2 * score > row.size();
    }
}
