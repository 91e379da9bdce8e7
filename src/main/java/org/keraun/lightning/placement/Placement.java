package org.keraun.lightning.placement;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keraun.line.Line;
import org.keraun.line.Position;
import org.keraun.line.ShieldWire;

/**
 * Where the shield wires of one line should go.
 *
 * @param proposal with the advice to move, where to; with that to leave, an option if there is one; else the nearest
 *     miss, if it is better than the present wires
 * @param impasse why there is no advice; null if there is
 * @param alternative to the advice to move, if one is worth knowing
 * @param wire the shield wire that the positions are for
 * @param map computes the map, which is costly; null where there is no wire to move
 */
public record Placement(
        Advice advice,
        Design present,
        @Nullable Design proposal,
        @Nullable Impasse impasse,
        @Nullable Alternative alternative,
        Rules rules,
        ShieldWire wire,
        @Nullable Supplier<RateMap> map) {

    /** The nearest miss, and the rule that it breaks. */
    public record Impasse(Obstacle obstacle, Design nearest) {}

    /** Other overhead wires that keep every rule too. */
    public record Alternative(Kind kind, List<Position> wires) {
        /** What speaks for it. */
        public enum Kind {
            /** It keeps the present height. */
            SIDEWAYS,
            /** It keeps the tower's number of wires, on a taller tower. */
            OWN_NUMBER,
            /** It has the other number, on a lower tower. */
            LOWER
        }
    }

    /** What the line should have, or comes nearest with. */
    public Design advised() {
        return advice == Advice.LEAVE || proposal == null ? present : proposal;
    }

    /** Per metre and year. */
    public double target() {
        return present.struck().settings().shieldingTarget();
    }

    public Line line() {
        return present.struck().line();
    }

    /** Whether the line has its shield wires only next to the stations. */
    public boolean endsOnly() {
        return line().stretches().size() > 1;
    }

    public boolean presentExceedsAngle() {
        return rules.angleExceededBy(present);
    }

    public boolean presentLacksClearance() {
        return rules.clearanceBrokenBy(present);
    }
}
