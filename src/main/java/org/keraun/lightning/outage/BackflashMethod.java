package org.keraun.lightning.outage;

import java.util.Locale;

/** The method whose backflash rate goes into the outage rate. */
public enum BackflashMethod {
    IEEE("IEEE two-point"),
    CIGRE("CIGRE simplified"),
    SIMULATION("simulation");

    /** In the closed forms, strokes within the span stress the insulators as if this share of all strokes hit towers. */
    public static final double TOWER_SHARE = 0.6;

    private final String label;

    BackflashMethod(String label) {
        this.label = label;
    }

    /** The factor on the method's probability of a backflash; the simulation strikes along the span itself. */
    public double spanFactor() {
        return this == SIMULATION ? 1 : TOWER_SHARE;
    }

    public String label() {
        return label;
    }

    /** The name in a study and in the JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
