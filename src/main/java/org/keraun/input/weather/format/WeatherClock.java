package org.keraun.input.weather.format;

import java.util.Locale;
import java.util.Map;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.time.DateOrder;
import org.keraun.input.table.time.Dates;
import org.keraun.input.table.time.TimePart;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Numbers;

/** Reads the times of a weather table as they are written, which may be in several columns. */
final class WeatherClock {
    private final WeatherTable table;
    private final Map<TimePart, Integer> columns;
    private final int onlyColumn;
    private final Dates dates;

    WeatherClock(WeatherTable table) {
        this.table = table;
        columns = table.heading().timeColumns();
        onlyColumn = columns.size() == 1 ? columns.getOrDefault(TimePart.TIME, -1) : -1;
        WeatherFile file = table.file();
        dates = new Dates(
                this::shownOrder,
                file.options().dateOrder(),
                file.how("date_order", "day-first") + " or " + file.how("date_order", "month-first"));
    }

    Dates dates() {
        return dates;
    }

    private String text(Cells row) {
        return onlyColumn >= 0
                ? row.get(onlyColumn)
                : TimePart.join(part -> whole(row.get(columns.getOrDefault(part, -1))));
    }

    /** A script may write the hour 5 as 5.0. */
    private static String whole(String cell) {
        return cell.endsWith(".0") ? Numbers.withoutZeroDecimals(cell) : cell;
    }

    long minute(Cells row) throws BadValue {
        String text = text(row);
        try {
            return dates.minute(text);
        } catch (BadValue bad) {
            throw new BadValue("has a bad time: " + bad.about(text));
        }
    }

    /** By a date that reads only one way, or else by a heading such as {@code Date (MM/DD/YYYY)}. */
    private DateOrder shownOrder() {
        DateOrder[] shown = {DateOrder.AUTO};
        table.sample(row -> {
            shown[0] = Dates.orderShownBy(text(row));
            return shown[0] == DateOrder.AUTO;
        });
        String headings = columns.values().stream()
                .map(table.heading().row().texts()::get)
                .toList()
                .toString()
                .toUpperCase(Locale.ROOT);
        if (shown[0] != DateOrder.AUTO || !headings.matches(".*(MM.DD|DD.MM).YY.*")) {
            return shown[0];
        }
        return headings.matches(".*MM.DD.YY.*") ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
    }
}
