package org.keraun.input.weather.format;

import java.util.Map;
import org.keraun.input.table.time.DateOrder;
import org.keraun.input.units.Notation;

/**
 * What the user says about a weather file.
 *
 * @param station empty for a file of one station
 * @param columns headings, for the fields that the file names in its own way
 * @param units as written, for the fields whose headings state none
 * @param missing what the file writes for a missing value, beside the usual marks; empty for none
 * @param inStudy whether these are keys of a study, or options of a command; messages name the one or the other
 */
public record WeatherOptions(
        String station,
        Map<WeatherField, String> columns,
        Map<WeatherField, String> units,
        String missing,
        Notation notation,
        DateOrder dateOrder,
        boolean inStudy) {
    /** How to give a setting, as in {@code `--station EHAM`}. */
    public String how(String key, String value) {
        return inStudy ? "`" + key + ": " + value + "`" : "`--" + key.replace('_', '-') + " " + value + "`";
    }

    /** How to map a field's column or unit. */
    public String how(String kind, WeatherField field, String value) {
        return inStudy
                ? "`" + kind + "s: {" + field.key() + ": " + value + "}`"
                : "`--" + kind + " " + field.key() + "=" + value + "`";
    }
}
