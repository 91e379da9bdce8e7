package org.keraun.lightning.placement;

import java.util.Locale;

/** What to do with a line's shield wires. */
public enum Advice {
    /** The line meets the target as it is. */
    LEAVE,
    /** Other or new overhead wires meet it. */
    MOVE,
    /** No position within the rules does. */
    NONE;

    /** The name in the JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
