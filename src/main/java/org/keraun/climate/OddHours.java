package org.keraun.climate;

import java.util.Arrays;
import java.util.Optional;

/**
 * The ways in which a year's class hours, typed or counted, are those of hardly any place. The bounds are Keraun's own,
 * well beyond Kuala Lumpur's 360 hours of heavy rain, Bogotá's 1240 of all rain and Glasgow's 130 of frost.
 */
public enum OddHours {
    TOO_WET,
    NO_RAIN,
    HEAVY_WITHOUT_LIGHT,
    FROST,
    SANDSTORM;

    private static final double MOST_HEAVY_RAIN = 600;
    private static final double MOST_RAIN = 2500;
    private static final double MOST_FROST_OR_SAND = 1000;

    /** A desert's few showers may well all be heavy. */
    private static final double FEW_SHOWERS = 20;

    /** The first that applies to hours under the default thresholds. */
    public static Optional<OddHours> of(ClassHours hours) {
        return Arrays.stream(values()).filter(odd -> odd.appliesTo(hours)).findFirst();
    }

    public boolean appliesTo(ClassHours hours) {
        double heavy = hours.of(WeatherClass.HEAVY_RAIN);
        double light = hours.of(WeatherClass.LIGHT_RAIN);
        return switch (this) {
            case TOO_WET -> heavy > MOST_HEAVY_RAIN || heavy + light > MOST_RAIN;
            case NO_RAIN -> heavy + light == 0;
            case HEAVY_WITHOUT_LIGHT -> heavy > Math.max(FEW_SHOWERS, 2 * light);
            case FROST -> hours.of(WeatherClass.FROST) > MOST_FROST_OR_SAND;
            case SANDSTORM -> hours.of(WeatherClass.SANDSTORM) > MOST_FROST_OR_SAND;
        };
    }
}
