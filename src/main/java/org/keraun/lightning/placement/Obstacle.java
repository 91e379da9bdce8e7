package org.keraun.lightning.placement;

import java.util.Locale;

/** Why no position will do. The later ones end the search sooner. */
public enum Obstacle {
    /** Too many shielding flashovers. */
    RATE,
    /** Line arresters would stop the flashovers, but fail too often. */
    ARRESTERS,
    /** Wires that keep the angle let weak strokes come down between them. */
    CENTRE,
    /** No clear place keeps the greatest angle. */
    ANGLE,
    /** The height that must be kept has no clear place. */
    CLEARANCE;

    /** The name in the JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
