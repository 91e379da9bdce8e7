package org.keraun.lightning.attachment;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The directions from which leaders come. */
public enum Leaders {
    VERTICAL,
    /** The angle ψ from the vertical has the density (2/π) cos²ψ (Brown and Whitehead, 1969; unconfirmed). */
    SLANTED;

    /** Enough for 1 % of a rate. */
    private static final int DIRECTIONS = 36;

    /**
     * One direction.
     *
     * @param angle ψ, positive for leaders that come from the side of +x
     * @param weight its share of the leaders over cos ψ, which turns a width across their paths into a level one
     */
    record Direction(double angle, double weight) {}

    /** On a slope, the hill takes the leaders that would have to come through it. */
    List<Direction> over(double slope) {
        if (this == VERTICAL) {
            return List.of(new Direction(0, 1));
        }
        double first = -Math.PI / 2 - Math.min(0, slope);
        double step = (Math.PI - Math.abs(slope)) / DIRECTIONS;
        return IntStream.range(0, DIRECTIONS)
                .mapToDouble(i -> first + (i + 0.5) * step)
                .mapToObj(angle -> new Direction(angle, 2 / Math.PI * Math.cos(angle) * step))
                .toList();
    }

    public Leaders other() {
        return this == VERTICAL ? SLANTED : VERTICAL;
    }

    /** The name in a study and in the JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
