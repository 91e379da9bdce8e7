package org.keraun.input.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.file.Cells;

/**
 * Joins the rows over which one entry is merged, as a tower is in a schedule whose spans stand between the towers. Rows
 * that each give a column a value of their own stay apart, as the heights under one merged model do.
 */
final class TallRows {
    private final Body body;
    private final List<Binding> bindings;
    private final List<Binding> required;
    private @Nullable Cells ahead;

    /** A value that begins in the lower row goes before one that the upper row has from the entry above. */
    private record Joined(Cells upper, Cells lower) implements Cells {
        private Cells owner(int column) {
            return begins(lower, column) && !begins(upper, column) ? lower : upper;
        }

        @Override
        public int line() {
            return upper.line();
        }

        @Override
        public int size() {
            return Math.max(upper.size(), lower.size());
        }

        @Override
        public String get(int column) {
            return owner(column).get(column);
        }

        @Override
        public boolean isNumber(int column) {
            return owner(column).isNumber(column);
        }

        @Override
        public boolean continues(int column) {
            return owner(column).continues(column);
        }
    }

    TallRows(Body body, List<Binding> bindings) {
        this.body = body;
        this.bindings = bindings;
        required = bindings.stream()
                .filter(binding -> binding.column().isRequired())
                .toList();
    }

    /** The next entry, or null at the end. */
    @Nullable
    Cells next() {
        Cells entry = ahead == null ? body.next() : ahead;
        ahead = entry == null || required.isEmpty() ? null : body.next();
        while (entry != null && ahead != null && belongsTo(entry, ahead)) {
            Cells lower = ahead;
            // Only a row that adds something is kept, so a tall range builds no long chain.
            entry = bindings.stream().anyMatch(binding -> begins(lower, binding.index()))
                    ? new Joined(entry, lower)
                    : entry;
            ahead = body.next();
        }
        return entry;
    }

    private boolean belongsTo(Cells entry, Cells row) {
        return row.continues(required.get(0).index())
                && required.stream().allMatch(binding -> row.continues(binding.index()))
                && bindings.stream()
                        .noneMatch(binding -> begins(entry, binding.index()) && begins(row, binding.index()));
    }

    private static boolean begins(Cells row, int column) {
        return !row.get(column).isEmpty() && !row.continues(column);
    }
}
