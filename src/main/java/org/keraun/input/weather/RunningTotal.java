package org.keraun.input.weather;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keraun.input.weather.format.Observation;

/** Turns a gauge's running total into the depth since the row before. The rows may rise or fall in time. */
final class RunningTotal implements Consumer<Observation> {
    /** A weighing gauge loses a little by evaporation and noise; a greater fall is a reset. */
    private static final double KEPT = 0.98;
    /** Of a nearly empty gauge, in metres. */
    private static final double NOISE = 0.25e-3;

    /** Differences are rounded to a nanometre, so that 0.7 less 0.2 is 0.5. */
    private static final double PER_METRE = 1e9;

    private final Consumer<Observation> next;
    private @Nullable Observation before;

    RunningTotal(Consumer<Observation> next) {
        this.next = next;
    }

    @Override
    public void accept(Observation row) {
        Observation other = before;
        if (other == null || Double.isNaN(row.depth())) {
            if (Double.isNaN(row.depth())) {
                next.accept(row);
            } else {
                before = row;
            }
            return;
        }
        boolean rising = other.minute() <= row.minute();
        Observation earlier = rising ? other : row;
        Observation later = rising ? row : other;
        boolean reset = later.depth() < KEPT * earlier.depth()
                && (later.depth() == 0 || earlier.depth() - later.depth() > NOISE);
        double depth = reset ? later.depth() : Math.max(0, later.depth() - earlier.depth());
        // After a gap it is not known in which hour the total rose.
        boolean known = later.minute() - earlier.minute() <= HourMerger.LONGEST_HOUR || (depth == 0 && !reset);
        before = rising && !reset ? row.withDepth(Math.max(row.depth(), other.depth())) : row;
        if (later.minute() > earlier.minute()) {
            next.accept(later.withDepth(known ? Math.rint(depth * PER_METRE) / PER_METRE : Double.NaN));
        }
    }
}
