package org.keraun.input.table.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Numbers;

/**
 * Reads the dates of one table as minutes since 1970 on the table's own clock. The system's locale and time zone play
 * no part. Where dates carry an offset from UTC, all are brought to that of the first.
 */
public final class Dates {
    public static final int MINUTES_A_DAY = 24 * 60;
    public static final int FIRST_YEAR = 1700;
    public static final int LAST_YEAR = 2700;

    /** The day that spreadsheets number 0, counted from 1970. */
    private static final int SERIAL_ZERO = -25_569;

    /** The greatest digit at each place. */
    private static final String ISO = "9999-19-39 29:59";

    private final Supplier<DateOrder> shownByTable;
    private final DateOrder fallback;
    private final String setting;
    private @Nullable DateOrder settled;
    private int offset = DateFields.NO_OFFSET;
    private int leastOffset = Integer.MAX_VALUE;
    private boolean endOfDay;
    private @Nullable DateFields last;
    private long lastMinute;

    /**
     * Takes a search of the whole table for a date that {@linkplain #orderShownBy shows its order}, asked for once at most.
     *
     * @param setting the words that tell the user how to set the order
     */
    public Dates(Supplier<DateOrder> shownByTable, DateOrder fallback, String setting) {
        this.shownByTable = shownByTable;
        this.fallback = fallback;
        this.setting = setting;
    }

    /** Day first for {@code 13/04/2020}, month first for {@code 04/13/2020}, else {@code AUTO}. */
    public static DateOrder orderShownBy(String text) {
        try {
            return new DateFields(text).shownOrder();
        } catch (BadValue reportedWhenRead) {
            return DateOrder.AUTO;
        }
    }

    public long minute(String text) throws BadValue {
        Integer later = last == null ? null : last.hoursTo(text);
        if (later != null) {
            return lastMinute + 60L * later;
        }
        if (isPlainIso(text)) {
            return minute(
                    100 * pair(text, 0) + pair(text, 2),
                    pair(text, 5),
                    pair(text, 8),
                    60 * pair(text, 11) + pair(text, 14));
        }
        return spelt(text);
    }

    /** The spelling of nearly every download, {@code 2020-03-04 13:00}, is worth reading without taking it apart. */
    private static boolean isPlainIso(String text) {
        if (text.length() != ISO.length() && !(text.length() == ISO.length() + 3 && text.endsWith(":00"))) {
            return false;
        }
        for (int i = 0; i < ISO.length(); i++) {
            char most = ISO.charAt(i);
            char letter = text.charAt(i);
            boolean fits = Character.isDigit(most)
                    ? (letter >= '0' && letter <= most)
                    : (letter == most || (most == ' ' && letter == 'T'));
            if (!fits) {
                return false;
            }
        }
        return pair(text, 11) < 24;
    }

    private static int pair(String text, int at) {
        return 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
    }

    private long spelt(String text) throws BadValue {
        double number = Numbers.plain(text);
        if (number >= 10_000 && number < 100_000) {
            return Math.round((number + SERIAL_ZERO) * MINUTES_A_DAY);
        }
        // Seconds since 1970; from 1900000000 on, ten digits are a year, month, day and hour.
        if (number >= 1e8 && number < 1.8e9) {
            offset = 0;
            return Math.round(number / 60);
        }
        DateFields fields = new DateFields(text);
        DateOrder order = fields.needsOrder() ? order(fields) : DateOrder.AUTO;
        long minute = minute(fields.year(), fields.month(order), fields.day(order), fields.minuteOfDay());
        endOfDay |= fields.isEndOfDay();
        if (fields.offset() != DateFields.NO_OFFSET) {
            leastOffset = Math.min(leastOffset, fields.offset());
            offset = offset == DateFields.NO_OFFSET ? fields.offset() : offset;
            minute += offset - fields.offset();
        }
        last = fields;
        lastMinute = minute;
        return minute;
    }

    /** Brings the dates that follow to the least offset so far, which is that of standard time. */
    public void leaveSummerTime() {
        offset = Math.min(offset, leastOffset);
        last = null;
    }

    /** Whether a date so far had the time 24:00, as only a table has whose times end their steps. */
    public boolean sawEndOfDay() {
        return endOfDay;
    }

    /** The clock of the dates read so far, if they state it. */
    public Optional<ZoneOffset> offset() {
        return offset == DateFields.NO_OFFSET ? Optional.empty() : Optional.of(ZoneOffset.ofTotalSeconds(60 * offset));
    }

    public static long minute(int year, int month, int day, int minuteOfDay) throws BadValue {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new BadValue(
                    "has a year outside " + FIRST_YEAR + " to " + LAST_YEAR + ". Write it as in `2020-03-04 13:00`.");
        }
        try {
            return LocalDate.of(year, month, day).toEpochDay() * MINUTES_A_DAY + minuteOfDay;
        } catch (DateTimeException impossible) {
            throw new BadValue("is no day of the calendar, read as day " + day + " of month " + month
                    + ". Write all dates in one order, best as in `2020-03-04`.");
        }
    }

    private DateOrder order(DateFields fields) throws BadValue {
        if (settled == null) {
            DateOrder shown = shownByTable.get();
            settled = shown == DateOrder.AUTO ? fallback : shown;
        }
        if (settled == DateOrder.AUTO && !fields.safeWithDayFirst()) {
            throw new BadValue("could have the day or the month first, and no other date in the table settles it. Set "
                    + setting + ".");
        }
        return settled;
    }

    public static LocalDate day(long minute) {
        return LocalDate.ofEpochDay(Math.floorDiv(minute, MINUTES_A_DAY));
    }

    /** From 0 to 8759 in a year of 365 days; 29 February repeats the 28th. */
    public static int hourOfYear(long minute) {
        LocalDate day = day(minute);
        int leapDays = day.isLeapYear() && day.getDayOfYear() >= 60 ? 1 : 0;
        return 24 * (day.getDayOfYear() - 1 - leapDays) + Math.floorMod(minute, MINUTES_A_DAY) / 60;
    }

    /** As in {@code 2020-03-04 13:00}. */
    public static String show(long minute) {
        int ofDay = Math.floorMod(minute, MINUTES_A_DAY);
        return String.format(Locale.ROOT, "%s %02d:%02d", day(minute), ofDay / 60, ofDay % 60);
    }
}
