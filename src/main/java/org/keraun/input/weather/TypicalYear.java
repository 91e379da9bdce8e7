package org.keraun.input.weather;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.WeatherTally;
import org.keraun.input.table.time.Dates;
import org.keraun.input.weather.format.Observation;

/**
 * Tells a typical year, whose months are taken from different years, from a record of real time, and lays it out in one
 * year of 365 days. It holds the hours back until one of the calendar comes a second time, or the file ends.
 */
final class TypicalYear {
    private static final int HOURS = WeatherTally.HOURS_A_YEAR;
    private static final long START = LocalDate.of(2001, 1, 1).toEpochDay() * Dates.MINUTES_A_DAY;
    private static final int FIRST_OF_MARCH = 59 * 24;

    /** A file that goes on after its first year is typical only beyond doubt: a record may have one gap of a year. */
    private static final int SEAMS_BEYOND_DOUBT = 3;

    private final Consumer<Observation> next;
    private final List<Observation> held = new ArrayList<>();
    private final @Nullable Observation[] calendar = new Observation[HOURS];
    private final BitSet filled = new BitSet();
    private boolean typical;
    private boolean decided;

    /** Takes whether the file says that it is one. */
    TypicalYear(boolean declared, Consumer<Observation> next) {
        typical = declared;
        this.next = next;
    }

    /** Settled before the first hour is handed on. */
    boolean isTypical() {
        return typical;
    }

    void add(Observation hour) {
        if (decided) {
            handOn(hour);
            return;
        }
        held.add(hour);
        if (isLeapDay(hour) && held.size() <= 2 * HOURS) {
            return;
        }
        int place = Dates.hourOfYear(hour.minute());
        Observation before = calendar[place];
        if (held.size() > 2 * HOURS || (before != null && before.minute() != hour.minute())) {
            decide(SEAMS_BEYOND_DOUBT);
        } else {
            calendar[place] = hour;
            filled.set(place);
        }
    }

    void finish() {
        if (!decided) {
            decide(1);
        }
    }

    /** A seam is where the calendar runs on within a day while the year changes. */
    private void decide(int seamsNeeded) {
        int seams = 0;
        long earliest = Long.MAX_VALUE;
        long latest = Long.MIN_VALUE;
        Observation before = null;
        int placeBefore = 0;
        for (int place = 0; place < HOURS; place++) {
            Observation hour = calendar[place];
            if (hour != null) {
                boolean adjacent = place - placeBefore <= 24;
                seams += before != null && adjacent && days(Math.abs(hour.minute() - before.minute())) > 360 ? 1 : 0;
                earliest = Math.min(earliest, hour.minute());
                latest = Math.max(latest, hour.minute());
                before = hour;
                placeBefore = place;
            }
        }
        // Twelve months on end that do not start in January have a seam too.
        typical |= seams >= seamsNeeded && days(latest - earliest) > 366;
        decided = true;
        held.forEach(this::handOn);
        held.clear();
    }

    private void handOn(Observation hour) {
        int place = typical ? place(hour) : -1;
        if (!typical) {
            next.accept(hour);
        } else if (place >= 0) {
            next.accept(new Observation(
                    START + 60L * place,
                    hour.depth(),
                    hour.trace(),
                    hour.temperature(),
                    hour.humidity(),
                    hour.present()));
        }
    }

    /**
     * The hour of the year; -1 for a leap day, which is left out. But 24:00 of 28 February, or the last hours before
     * 1 March on another clock, fall on it too, and belong to the neighbouring day that lacks them.
     */
    private int place(Observation hour) {
        int place = Dates.hourOfYear(hour.minute());
        if (place < FIRST_OF_MARCH - 24 || place >= FIRST_OF_MARCH || !isLeapDay(hour)) {
            return place;
        }
        int free = filled.get(place) ? place + 24 : place;
        return filled.get(free) ? -1 : free;
    }

    private static boolean isLeapDay(Observation hour) {
        LocalDate day = Dates.day(hour.minute());
        return day.getMonthValue() == 2 && day.getDayOfMonth() == 29;
    }

    private static long days(long minutes) {
        return minutes / Dates.MINUTES_A_DAY;
    }
}
