package org.keraun.input.weather;

import java.time.LocalDate;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.WeatherRecord;
import org.keraun.climate.WeatherTally;
import org.keraun.input.weather.format.PresentWeather;

/** Counts the days with thunder among those on which the weather was reported. */
final class ThunderCount {
    private final long firstDay;
    private final BitSet days = new BitSet();
    private final BitSet codedDays = new BitSet();
    private final BitSet thunderDays = new BitSet();
    private int hours;
    private int codedHours;

    /** Takes the day since 1970 from which hours are numbered. */
    ThunderCount(long firstDay) {
        this.firstDay = firstDay;
    }

    void add(int hour, PresentWeather present) {
        hours++;
        days.set(hour / 24);
        if (!Double.isNaN(present.rate())) {
            codedHours++;
            codedDays.set(hour / 24);
        }
        if (present.thunder()) {
            thunderDays.set(hour / 24);
            codedDays.set(hour / 24);
        }
    }

    /** Each month's share of days with thunder, times its length. Null if the station never reports any: it cannot hear it. */
    WeatherRecord.@Nullable Thunder result() {
        if (thunderDays.isEmpty()) {
            return null;
        }
        // A service may flag thunder in every row and give no other code.
        boolean flagsOnly = codedHours == 0;
        int[] reported = byMonth(flagsOnly ? days : codedDays);
        int[] thunder = byMonth(thunderDays);
        double perYear = 0;
        for (int month = 0; month < 12; month++) {
            perYear += thunder[month] * WeatherTally.hoursIn(month + 1) / 24.0 / Math.max(1, reported[month]);
        }
        return new WeatherRecord.Thunder(
                thunderDays.cardinality(), perYear, (flagsOnly ? hours : codedHours) / (24.0 * days.cardinality()));
    }

    private int[] byMonth(BitSet some) {
        int[] counts = new int[12];
        some.stream().forEach(day -> counts[LocalDate.ofEpochDay(firstDay + day).getMonthValue() - 1]++);
        return counts;
    }
}
