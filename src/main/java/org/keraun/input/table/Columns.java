package org.keraun.input.table;

import java.util.List;

/**
 * The columns that a reader knows.
 *
 * @param choices sets of them, of which a table must have one whole; the first column of every other set is not read
 */
public record Columns(List<Column<?>> all, List<List<Column<?>>> choices) {
    public static Columns of(List<Column<?>> all) {
        return new Columns(all, List.of());
    }
}
