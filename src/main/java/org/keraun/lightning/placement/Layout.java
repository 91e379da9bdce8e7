package org.keraun.lightning.placement;

import org.jspecify.annotations.Nullable;

/**
 * What a search has found.
 *
 * @param obstacle null where the wires keep every rule; else they are the nearest miss, or the present ones where
 *     there is no clear place at all
 * @param excess as in {@link Judge.Rating}
 */
record Layout(EarthWires wires, @Nullable Obstacle obstacle, double excess) {
    boolean meetsTarget() {
        return obstacle == null;
    }

    double height() {
        return wires.height();
    }
}
