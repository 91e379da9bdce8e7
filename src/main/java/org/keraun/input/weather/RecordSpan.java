package org.keraun.input.weather;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.keraun.climate.WeatherTally;
import org.keraun.input.table.time.Dates;

/** The time that a record spans, and how its dates are written. */
final class RecordSpan {
    private final BooleanSupplier typical;
    private final BitSet years = new BitSet();
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;

    RecordSpan(BooleanSupplier typical) {
        this.typical = typical;
    }

    void add(long minute, int year) {
        years.set(year);
        first = Math.min(first, minute);
        last = Math.max(last, minute);
    }

    /** The hours of each calendar month between the first row and the last, less years without any; a month's at least. */
    List<Integer> hoursByMonth() {
        int[] hours = new int[12];
        for (long day = Math.floorDiv(first, Dates.MINUTES_A_DAY); day * Dates.MINUTES_A_DAY <= last; day++) {
            LocalDate date = LocalDate.ofEpochDay(day);
            long from = Math.max(first, day * Dates.MINUTES_A_DAY);
            long to = Math.min(last + 60, (day + 1) * Dates.MINUTES_A_DAY);
            hours[date.getMonthValue() - 1] += years.get(date.getYear()) ? (int) (to - from) / 60 : 0;
        }
        return IntStream.range(0, 12)
                .mapToObj(month -> Math.max(hours[month], WeatherTally.hoursIn(month + 1)))
                .toList();
    }

    String period() {
        return typical.getAsBoolean() ? "a typical year" : show(Dates.day(first), Dates.day(last));
    }

    /** As in "2019-03-01 to 2019-05-31", or "1 March to 31 May" in a typical year. */
    String show(LocalDate from, LocalDate to) {
        if (!typical.getAsBoolean()) {
            return from + " to " + to;
        }
        DateTimeFormatter day = DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH);
        return day.format(from) + " to " + day.format(to);
    }
}
