package org.keraun.input.weather.format;

/**
 * One row of a weather file. What it does not tell is NaN.
 *
 * @param minute since 1970, on the file's clock
 * @param depth in metres; where the format gives a rate, in metres an hour
 * @param temperature in °C
 * @param humidity relative, from 0 to 1
 */
public record Observation(
        long minute, double depth, boolean trace, double temperature, double humidity, PresentWeather present) {
    public Observation at(long other) {
        return other == minute ? this : new Observation(other, depth, trace, temperature, humidity, present);
    }

    public Observation withDepth(double other) {
        return new Observation(minute, other, trace, temperature, humidity, present);
    }
}
