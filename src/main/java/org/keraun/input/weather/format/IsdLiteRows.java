package org.keraun.input.weather.format;

import java.util.List;
import org.keraun.climate.Humidity;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.time.Dates;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Numbers;

/** NOAA's ISD-Lite: twelve whole numbers to a line, in tenths, and no header. */
final class IsdLiteRows implements WeatherRows {
    private static final int FIELDS = 12;
    private static final int MISSING = -9999;
    private static final int TRACE = -1;

    private final WeatherFile file;

    IsdLiteRows(WeatherFile file) {
        this.file = file;
    }

    static boolean recognises(Cells first) {
        return first.size() == 1 && first.get(0).matches("\\d{4}( +-?\\d{1,5}){11}");
    }

    @Override
    public About about() {
        return new About(WeatherFormat.ISD_LITE, "", WeatherFormat.ISD_LITE.credit(), false, false, false, List.of());
    }

    @Override
    public Observation read(Cells row) throws BadValue {
        int[] fields = fields(row.get(0));
        double temperature = file.possible(WeatherField.TEMPERATURE, tenths(fields[4]), row);
        double dewPoint = file.possible(WeatherField.DEW_POINT, tenths(fields[5]), row);
        boolean trace = fields[10] == TRACE && !file.isMarked(TRACE);
        return new Observation(
                Dates.minute(fields[0], fields[1], fields[2], 60 * fields[3]),
                trace ? 0 : file.possible(WeatherField.PRECIPITATION, tenths(fields[10]) / 1e3, row),
                trace,
                temperature,
                Humidity.relative(temperature, dewPoint),
                PresentWeather.UNKNOWN);
    }

    private double tenths(int value) {
        return value == MISSING || file.isMarked(value) ? Double.NaN : value / 10.0;
    }

    private static int[] fields(String line) throws BadValue {
        int[] fields = new int[FIELDS];
        int count = 0;
        int start = 0;
        while (start < line.length()) {
            int space = line.indexOf(' ', start);
            int end = space < 0 ? line.length() : space;
            if (end > start) {
                double value = Numbers.plain(line.substring(start, end));
                if (count == FIELDS || Double.isNaN(value)) {
                    throw damaged();
                }
                fields[count++] = (int) value;
            }
            start = end + 1;
        }
        if (count < FIELDS || fields[3] < 0 || fields[3] > 23) {
            throw damaged();
        }
        return fields;
    }

    private static BadValue damaged() {
        return new BadValue("is no row of an ISD-Lite file, which has twelve whole numbers. Download the file again.");
    }
}
