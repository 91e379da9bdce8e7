package org.keraun.input.weather.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.text.BadValue;

/** Turns the rows of one open weather file into observations. */
public interface WeatherRows {
    /**
     * What a file says of itself.
     *
     * @param place empty if the rows name their station, or nothing does
     * @param credit who published it; empty if unknown
     * @param typicalYear whether it says that it is a typical year; months from different years show that by themselves
     * @param rates whether precipitation is a rate, not a depth for each row
     * @param thunderObserved whether its codes are a station's reports, not a model's, and so give thunder days
     * @param notes what the user should know of such a file
     */
    record About(
            WeatherFormat format,
            String place,
            String credit,
            boolean typicalYear,
            boolean rates,
            boolean thunderObserved,
            List<String> notes) {}

    About about();

    default Times times() {
        return Times.in(null);
    }

    /** Whether it has depths or weather codes. */
    default boolean tellsOfRain() {
        return true;
    }

    /** What to tell the user if the file has no temperatures. */
    default Optional<String> withoutTemperatures() {
        return Optional.empty();
    }

    /** The next row to read, or null at the end. */
    default @Nullable Cells next(Sheet sheet) {
        return sheet.next();
    }

    /** The observation, or null for a row that holds none. */
    @Nullable
    Observation read(Cells row) throws BadValue;

    /** The code of the row's station, then any other name that it has; none if the file has no such column. */
    default List<String> station(Cells row) {
        return List.of();
    }

    /** Recognises the file's format, and leaves the sheet before its first observation. */
    static WeatherRows open(Sheet sheet, WeatherFile file) {
        Cells first = sheet.peek();
        if (first == null) {
            throw file.refusal("the file is empty. Download it again.");
        }
        boolean epw = first.get(0).toUpperCase(Locale.ROOT).matches("LOCATION([;\t].*)?") && EpwRows.findData(file);
        if (!epw && !IsdLiteRows.recognises(first)) {
            return new HeadedRows(sheet, file);
        }
        String fixed = "this is an " + (epw ? "EPW" : "ISD-Lite")
                + " file, whose columns and units are fixed. Leave out the mapping.";
        file.columns().keySet().forEach(field -> file.cannotApply("column " + field, fixed));
        file.units().keySet().forEach(field -> file.cannotApply("unit " + field, fixed));
        if (!file.mapping().where().isEmpty()) {
            throw file.refusal(fixed);
        }
        return epw ? new EpwRows(sheet, file) : new IsdLiteRows(file);
    }
}
