package org.keraun.input.weather.format;

import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.table.time.Dates;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.DecimalMark;
import org.keraun.input.text.Numbers;

/** EnergyPlus weather files: eight lines of header, then fixed fields. */
final class EpwRows implements WeatherRows {
    private static final int ZONE = 8;
    private static final int TEMPERATURE = 6;
    private static final int HUMIDITY = 8;
    private static final int OBSERVED = 26;
    private static final int CODES = 27;
    private static final int DEPTH = 33;
    private static final int PERIOD = 34;

    /** The year given to rows that have none. */
    private static final int NO_YEAR = 2004;

    /** The rows of a year, and the flagged or wet ones among them, that settle how a file uses its codes. */
    private static final int PROBED_ROWS = 8784;

    private static final int ENOUGH_FLAGGED = 200;
    private static final int ENOUGH_WET = 3;

    /** How a file uses its weather codes. */
    private enum Coding {
        /** As the format says: an hour without the flag was not observed. */
        ALWAYS,
        /** As in IWEC: the flag is set only when there is weather, and the other hours are fair. */
        ONLY_IN_WEATHER,
        /** As in TMYx: the depths are a reanalysis's, and the station's codes for rain contradict them. */
        NOT_FOR_RAIN
    }

    private final WeatherFile file;
    private final About about;
    private final Coding coding;
    private final Codebook codes;
    private final Times times;

    EpwRows(Sheet sheet, WeatherFile file) {
        this.file = file;
        List<String> header = new ArrayList<>();
        boolean tmyx;
        try (Sheet probe = file.open()) {
            Cells location = probe.heading(row -> row.get(0).equalsIgnoreCase("LOCATION") && row.size() > 1 ? 1 : 0)
                    .orElse(null);
            header.add(location == null ? "" : location.get(1));
            times = Times.in(location == null ? null : Preamble.offset(Numbers.plain(location.get(ZONE))));
            for (Cells row = location; row != null && dataPeriods(row) == 0; row = probe.next()) {
                header.add(String.join(",", row.texts()));
            }
            tmyx = header.stream().anyMatch(line -> line.contains("TMYx"));
            coding = coding(probe, tmyx);
        }
        sheet.heading(EpwRows::dataPeriods);
        Cells first = sheet.peek();
        boolean yearless = first == null || !(Numbers.plain(first.get(0)) >= Dates.FIRST_YEAR);
        boolean modelled = header.stream().anyMatch(line -> line.matches("(?i).*(TMYx|ERA5|MERRA|Meteonorm).*"));
        List<String> notes = coding == Coding.NOT_FOR_RAIN
                ? List.of(
                        "the depths of a TMYx year have many hours of drizzle and no downpours, so it has more wet hours and fewer of heavy rain than a rain gauge would show.")
                : List.of();
        about = new About(
                WeatherFormat.EPW,
                header.get(0),
                tmyx ? "TMYx by climate.onebuilding.org" : "",
                yearless,
                false,
                !modelled,
                notes);
        codes = new Codebook(
                coding == Coding.NOT_FOR_RAIN
                        ? code -> new PresentWeather(
                                Double.NaN,
                                false,
                                false,
                                PresentWeather.ofEpw(code).icing())
                        : PresentWeather::ofEpw);
    }

    static boolean findData(WeatherFile file) {
        try (Sheet probe = file.open()) {
            return probe.heading(EpwRows::dataPeriods).isPresent();
        }
    }

    private static int dataPeriods(Cells row) {
        return row.get(0).equalsIgnoreCase("DATA PERIODS") && row.size() > 1 ? 1 : 0;
    }

    private static Coding coding(Sheet probe, boolean tmyx) {
        int rows = 0;
        int flagged = 0;
        int fair = 0;
        int wet = 0;
        for (Cells row = probe.next();
                row != null && rows++ < PROBED_ROWS && (tmyx || flagged < ENOUGH_FLAGGED);
                row = probe.next()) {
            double depth = Numbers.plain(row.get(DEPTH));
            wet += depth > 0 && depth < 999 ? 1 : 0;
            if (tmyx && wet == ENOUGH_WET) {
                return Coding.NOT_FOR_RAIN;
            }
            flagged += isFlagged(row) ? 1 : 0;
            fair += isFlagged(row) && row.get(CODES).contains("999999999") ? 1 : 0;
        }
        return 10 * fair < flagged ? Coding.ONLY_IN_WEATHER : Coding.ALWAYS;
    }

    private static boolean isFlagged(Cells row) {
        return Numbers.plain(row.get(OBSERVED)) == 0;
    }

    @Override
    public About about() {
        return about;
    }

    @Override
    public Times times() {
        return times;
    }

    @Override
    public @Nullable Observation read(Cells row) throws BadValue {
        // The header of a further year, where files were joined.
        if (!row.get(0).isEmpty() && Character.isLetter(row.get(0).charAt(0))) {
            return null;
        }
        int month = (int) number(row, 1);
        int day = (int) number(row, 2);
        int hour = (int) number(row, 3);
        if (row.size() <= CODES || hour < 1 || hour > 24) {
            throw new BadValue(
                    "is no row of an EPW file, which has 35 fields and hours from 1 to 24. Download the file again.");
        }
        int year = about.typicalYear() ? NO_YEAR : (int) number(row, 0);
        // A typical year may keep the leap day of a February that it files under another year.
        if (month == 2 && day == 29 && !Year.isLeap(year)) {
            return null;
        }
        int minute = 60 * (hour - 1) + Math.floorMod((int) number(row, 4) - 1, 60) + 1;
        double temperature = number(row, TEMPERATURE);
        double humidity = number(row, HUMIDITY);
        return new Observation(
                Dates.minute(year, month, day, minute),
                depth(row),
                false,
                temperature < 99 ? file.possible(WeatherField.TEMPERATURE, temperature, row) : Double.NaN,
                humidity < 999 ? file.possible(WeatherField.HUMIDITY, humidity / 100, row) : Double.NaN,
                isFlagged(row)
                        ? codes.of(row.get(CODES))
                        : coding == Coding.ONLY_IN_WEATHER ? PresentWeather.NONE : PresentWeather.UNKNOWN);
    }

    /** A depth summed over several hours does not tell each hour's class; 99 stands for an unknown period. */
    private double depth(Cells row) throws BadValue {
        double depth = number(row, DEPTH);
        double period = number(row, PERIOD);
        return depth < 999 && !(period > 1 && period != 99)
                ? file.possible(WeatherField.PRECIPITATION, depth / 1e3, row)
                : Double.NaN;
    }

    private double number(Cells row, int field) throws BadValue {
        String text = row.get(field);
        double plain = Numbers.plain(text);
        if (!Double.isNaN(plain) || file.isMissing(text)) {
            return field >= TEMPERATURE && file.isMarked(plain) ? Double.NaN : plain;
        }
        try {
            return Numbers.parse(text, DecimalMark.POINT);
        } catch (BadValue bad) {
            throw new BadValue("has a bad field " + (field + 1) + ": " + bad.about(text));
        }
    }
}
