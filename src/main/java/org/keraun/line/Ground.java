package org.keraun.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ground under a line.
 *
 * @param slope in radians, rising toward +x
 * @param soil its resistivity, where the study gives one
 * @param footings of the towers, by rising resistance, with shares that add up to one; empty where the study gives none
 * @param ionises whether a stroke's current lowers the footing resistance
 */
public record Ground(
        double altitude,
        double slope,
        Terrain terrain,
        @Nullable Double soil,
        List<FootingShare> footings,
        boolean ionises) {
    /** In Ω·m, for the earth return. */
    private static final double USUAL_SOIL = 100;

    /** ρ/R0 of a usual tower's earthing, in metres. */
    public static final double USUAL_ELECTRODE = 20;

    /** The lie of the land along the line. */
    public enum Terrain {
        FLAT,
        ROLLING,
        MOUNTAINOUS
    }

    /** The share of a line's towers that have a footing resistance, at low current. */
    public record FootingShare(double resistance, double share) {}

    /** With one footing resistance for all towers, or none. */
    public Ground(
            double altitude,
            double slope,
            Terrain terrain,
            @Nullable Double soil,
            @Nullable Double footing,
            boolean ionises) {
        this(
                altitude,
                slope,
                terrain,
                soil,
                footing == null ? List.of() : List.of(new FootingShare(footing, 1)),
                ionises);
    }

    /** Level land at sea level, of which nothing else is known. */
    public static Ground plain() {
        return new Ground(0, 0, Terrain.FLAT, null, List.of(), true);
    }

    /** For the earth return. */
    public double resistivity() {
        return soil == null ? USUAL_SOIL : soil;
    }

    /** Round the footing. Unless it is given, it follows from the resistance: a fixed default would hide a bad footing. */
    public double footingResistivity() {
        return soil == null ? USUAL_ELECTRODE * Objects.requireNonNull(footingResistance()) : soil;
    }

    /** The mean over the towers. */
    public @Nullable Double footingResistance() {
        double mean = 0;
        for (FootingShare footing : footings) {
            mean += footing.share() * footing.resistance();
        }
        return footings.isEmpty() ? null : mean;
    }

    public double heightAt(double x) {
        return x * Math.tan(slope);
    }

    public Ground withSlope(double other) {
        return new Ground(altitude, other, terrain, soil, footings, ionises);
    }

    public Ground withFootingResistance(double resistance) {
        return new Ground(altitude, slope, terrain, soil, resistance, ionises);
    }

    public Ground withFootingsAtMost(double resistance) {
        List<FootingShare> lowered = new ArrayList<>(footings);
        lowered.replaceAll(one -> new FootingShare(Math.min(resistance, one.resistance()), one.share()));
        return new Ground(altitude, slope, terrain, soil, List.copyOf(lowered), ionises);
    }
}
