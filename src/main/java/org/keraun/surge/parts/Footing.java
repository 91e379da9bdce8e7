package org.keraun.surge.parts;

import java.util.Objects;
import org.keraun.line.Ground;

/** A tower's earthing, whose resistance falls as the soil ionises: R0/√(1 + |i|/Ig) (CIGRE, 1991). */
public final class Footing {
    /** The field at which soil breaks down, in V/m. */
    private static final double SOIL_STRENGTH = 400e3;

    /** ρ/R0, in metres, of a hemisphere 0.8 m in radius: the earthing of any tower is larger. */
    private static final double LEAST_SIZE = 5;

    private final double lowCurrentResistance;
    private final double perIonisingCurrent;
    private double last;
    private double beforeLast;

    Footing(Ground ground) {
        lowCurrentResistance = Objects.requireNonNull(ground.footingResistance());
        perIonisingCurrent = ground.ionises() ? 1 / ionisingCurrent(ground) : 0;
    }

    /** Ig = E0 ρ/(2π R0²). */
    public static double ionisingCurrent(Ground ground) {
        double resistance = Objects.requireNonNull(ground.footingResistance());
        return SOIL_STRENGTH * ground.footingResistivity() / (2 * Math.PI * resistance * resistance);
    }

    /**
     * Whether the resistance is too high for the soil. Under a strong stroke it falls to √(E0 ρ/(2π i)) whatever R0 is,
     * so too low a resistivity hides a bad footing.
     */
    public static boolean flatteredBySoil(Ground ground) {
        return ground.ionises()
                && ground.footingResistivity() < LEAST_SIZE * Objects.requireNonNull(ground.footingResistance());
    }

    /**
     * Of the footing and a resistance in series, at the current that the last two steps point to. That keeps the error of
     * second order without iterating.
     */
    double conductance(double series) {
        double relief = Math.sqrt(1 + Math.abs(2 * last - beforeLast) * perIonisingCurrent);
        return relief / (series * relief + lowCurrentResistance);
    }

    void advance(double current) {
        beforeLast = last;
        last = current;
    }

    void reset() {
        last = 0;
        beforeLast = 0;
    }
}
