package org.keraun.input.weather.format;

import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.table.time.DateOrder;
import org.keraun.input.table.time.Dates;
import org.keraun.input.table.time.TimePart;
import org.keraun.input.text.BadValue;

/** Chooses among the tables that Open-Meteo writes one under another: the present, quarter hours, hours and days. */
final class Sections {
    private static final int HOURLY = 3;

    private Sections() {}

    /** The heading of the hours if they have precipitation, else of the shorter steps. Takes the sheet after the first. */
    static Cells best(Cells first, Sheet sheet, WeatherFile file) {
        Cells best = first;
        int bestRank = 0;
        Cells heading = first;
        while (heading != null && bestRank < HOURLY) {
            Cells row = sheet.next();
            Cells second = sheet.peek();
            int rank = row == null || second == null
                    ? 0
                    : rank(new WeatherHeading(heading.texts(), file.columns(), true), row, second);
            if (rank > bestRank) {
                best = heading;
                bestRank = rank;
            }
            while (rank < HOURLY && row != null && !row.get(0).equals(first.get(0))) {
                row = sheet.next();
            }
            heading = row;
        }
        return best;
    }

    private static int rank(WeatherHeading heading, Cells row, Cells second) {
        int time = heading.timeColumns().getOrDefault(TimePart.TIME, -1);
        int station = heading.find(WeatherField.STATION)
                .map(WeatherHeading.Found::index)
                .orElse(-1);
        Dates dates = new Dates(() -> DateOrder.AUTO, DateOrder.DAY_FIRST, "");
        try {
            long step = Math.abs(dates.minute(second.get(time)) - dates.minute(row.get(time)));
            if (step >= Dates.MINUTES_A_DAY || !row.get(station).equals(second.get(station))) {
                return 0;
            }
            boolean wet = heading.find(WeatherField.PRECIPITATION).isPresent()
                    || !heading.models().isEmpty();
            return !wet || step > 60 ? 1 : step == 60 ? HOURLY : 2;
        } catch (BadValue oneRowOnly) {
            return 0;
        }
    }
}
