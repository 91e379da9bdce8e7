package org.keraun.input.weather.format;

import org.keraun.input.table.TableSource;
import org.keraun.input.table.time.DateOrder;
import org.keraun.input.units.Notation;

/**
 * A weather file, and what the user says about it.
 *
 * @param station empty for a file of one station
 * @param runningTotal whether the precipitation is a gauge's running total
 */
public record WeatherOptions(
        TableSource source, String station, boolean runningTotal, Notation notation, DateOrder dateOrder) {
    /** The same without the place where it is said, to compare it with others. */
    public WeatherOptions anywhere() {
        TableSource bare =
                new TableSource(source.file(), source.mapping(), source.file().at(0));
        return new WeatherOptions(bare, station, runningTotal, notation, dateOrder);
    }
}
