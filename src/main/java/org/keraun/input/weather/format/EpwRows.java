package org.keraun.input.weather.format;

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
    private static final int TEMPERATURE = 6;
    private static final int HUMIDITY = 8;
    private static final int OBSERVED = 26;
    private static final int CODES = 27;
    private static final int DEPTH = 33;
    private static final int PERIOD = 34;

    /** A year of 365 days, in which a typical year is laid out. */
    private static final int TYPICAL = 2001;

    private final WeatherFile file;
    private final About about;
    private final Codebook codes = new Codebook(PresentWeather::ofEpw);

    EpwRows(Sheet sheet, WeatherFile file) {
        this.file = file;
        List<String> header = new ArrayList<>();
        boolean typical;
        try (Sheet probe = file.open()) {
            Cells location = probe.heading(row -> row.get(0).equalsIgnoreCase("LOCATION") && row.size() > 1 ? 1 : 0)
                    .orElse(null);
            header.add(location == null ? "" : location.get(1));
            for (Cells row = location; row != null && dataPeriods(row) == 0; row = probe.next()) {
                header.add(String.join(",", row.texts()));
            }
            typical = isTypical(probe);
        }
        sheet.heading(EpwRows::dataPeriods);
        boolean tmyx = header.stream().anyMatch(line -> line.contains("TMYx"));
        List<String> notes = tmyx
                ? List.of(
                        "the depths of a TMYx year have many hours of drizzle and no downpours, so it has more wet hours and fewer of heavy rain than a rain gauge would show.")
                : List.of();
        about = new About(
                WeatherFormat.EPW,
                header.get(0),
                tmyx ? "TMYx by climate.onebuilding.org" : "",
                typical,
                false,
                !tmyx,
                notes);
    }

    static boolean findData(WeatherFile file) {
        try (Sheet probe = file.open()) {
            return probe.heading(EpwRows::dataPeriods).isPresent();
        }
    }

    private static int dataPeriods(Cells row) {
        return row.get(0).equalsIgnoreCase("DATA PERIODS") && row.size() > 1 ? 1 : 0;
    }

    /** A real record changes its year only after December. */
    private static boolean isTypical(Sheet probe) {
        Cells before = probe.next();
        if (before == null || !(Numbers.plain(before.get(0)) >= Dates.FIRST_YEAR)) {
            return true;
        }
        for (Cells row = probe.next(); row != null; before = row, row = probe.next()) {
            boolean newYear = Numbers.plain(row.get(1)) < Numbers.plain(before.get(1));
            if (newYear || !row.get(0).equals(before.get(0))) {
                return !newYear;
            }
        }
        return false;
    }

    @Override
    public About about() {
        return about;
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
        if (about.typicalYear() && month == 2 && day == 29) {
            return null;
        }
        int minute = 60 * (hour - 1) + Math.floorMod((int) number(row, 4) - 1, 60);
        double temperature = number(row, TEMPERATURE);
        double humidity = number(row, HUMIDITY);
        return new Observation(
                Dates.minute(about.typicalYear() ? TYPICAL : (int) number(row, 0), month, day, minute),
                depth(row),
                false,
                temperature < 99 ? file.possible(WeatherField.TEMPERATURE, temperature, row) : Double.NaN,
                humidity < 999 ? file.possible(WeatherField.HUMIDITY, humidity / 100, row) : Double.NaN,
                row.get(OBSERVED).equals("0") ? codes.of(row.get(CODES)) : PresentWeather.UNKNOWN);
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
            return plain;
        }
        try {
            return Numbers.parse(text, DecimalMark.POINT);
        } catch (BadValue bad) {
            throw new BadValue("has a bad field " + (field + 1) + ": " + bad.about(text));
        }
    }
}
