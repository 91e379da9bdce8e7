package org.keraun.lightning.placement;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Looks for the least of a costly function of a whole number, which falls and then rises. */
final class Valley {
    private static final int INTERVALS = 8;

    private Valley() {}

    /**
     * A number from 0 to the last at which the function is zero, or else least. Nine numbers are tried from 0 upward,
     * and the best is then moved in halving strides.
     */
    static int floor(int last, IntToDoubleFunction function) {
        int best = 0;
        for (int i = 1; i <= INTERVALS && function.applyAsDouble(best) > 0; i++) {
            best = better(best, last * i / INTERVALS, function);
        }
        for (int stride = Integer.highestOneBit(last / INTERVALS + 1);
                stride > 0 && function.applyAsDouble(best) > 0;
                stride /= 2) {
            best = better(better(best, Math.max(0, best - stride), function), Math.min(last, best + stride), function);
        }
        return best;
    }

    /** The first number in a range that passes a test, which the last is taken to do. */
    static int first(int from, int to, IntPredicate passes) {
        int failing = from - 1;
        int passing = to;
        while (passing - failing > 1) {
            int middle = (failing + passing) >> 1;
            if (passes.test(middle)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }

    private static int better(int one, int other, IntToDoubleFunction function) {
        return function.applyAsDouble(other) < function.applyAsDouble(one) ? other : one;
    }
}
