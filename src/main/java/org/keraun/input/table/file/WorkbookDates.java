package org.keraun.input.table.file;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Numbers;

/** Gives a workbook's dates to the nearest minute, as in {@code 2020-03-04 13:00}, {@code 2020-03-04} or {@code 13:00}. */
final class WorkbookDates {
    private static final int DAY = 24 * 60;
    private static final double LAST_DAY = 2_958_465;
    private static final long DAY_ZERO = LocalDate.of(1899, 12, 30).toEpochDay();
    private static final Pattern ISO = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?[T ]?"
            + "(?:(\\d\\d):([0-5]\\d)(?::([0-5])\\d(?:[.,]\\d+)?)?)?(Z|[-+]\\d\\d(?::?\\d\\d)?)?");

    private final long dayZero;
    private final @Nullable String[] clocks = new String[DAY];
    private long lastDay = Long.MIN_VALUE;
    private String lastText = "";

    WorkbookDates(boolean from1904) {
        dayZero = from1904 ? LocalDate.of(1904, 1, 1).toEpochDay() : DAY_ZERO;
    }

    /** Takes a count of days; null if it is no date's. */
    @Nullable
    String ofSerial(String stored) {
        // Fifteen digits place a date to the millisecond, and are read many times faster than seventeen.
        boolean plain = stored.indexOf('E') < 0 && stored.indexOf('e') < 0;
        double days = plain ? Numbers.plain(stored.substring(0, Math.min(15, stored.length()))) : scientific(stored);
        if (!(days >= 0 && days < LAST_DAY)) {
            return null;
        }
        long minutes = Math.round(days * DAY);
        return days <= 1 ? clock(minutes) : moment(dayZero * DAY + minutes, "");
    }

    private static double scientific(String stored) {
        try {
            return Double.parseDouble(stored);
        } catch (NumberFormatException text) {
            return Double.NaN;
        }
    }

    /** Takes a date, a time or a duration of ISO 8601; null if it is none. An offset from UTC is kept. */
    @Nullable
    String ofIso(String stored) {
        if (isPlain(stored)) {
            return stored.startsWith("00:00", 11)
                    ? stored.substring(0, 10)
                    : stored.substring(0, 16).replace('T', ' ');
        }
        try {
            if (stored.startsWith("P")) {
                long minutes = Duration.parse(stored).plusSeconds(30).toMinutes();
                return minutes < 0 ? null : clock(minutes);
            }
            Matcher iso = ISO.matcher(stored);
            return iso.matches() && (iso.start(1) >= 0 || iso.start(2) >= 0) ? ofIso(stored, iso) : null;
        } catch (DateTimeException | ArithmeticException text) {
            return null;
        }
    }

    /** Most are like {@code 2020-03-04T13:00:00}, and need only be cut. Whoever reads the date checks it. */
    private static boolean isPlain(String stored) {
        return stored.length() == 19
                && stored.charAt(10) == 'T'
                && stored.endsWith(":00")
                && !stored.startsWith("1899");
    }

    private String ofIso(String stored, Matcher iso) {
        boolean timed = iso.start(2) >= 0;
        long minutes = timed ? 60L * number(stored, iso, 2) + number(stored, iso, 3) + number(stored, iso, 4) / 3 : 0;
        String offset = timed && iso.start(5) >= 0 ? iso.group(5) : "";
        if (iso.start(1) < 0) {
            return clock(minutes) + offset;
        }
        long day = LocalDate.parse(iso.group(1)).toEpochDay();
        // A time alone is also written on the day from which spreadsheets count, which for some is 31 December 1899.
        if (day == DAY_ZERO || day == DAY_ZERO + 1) {
            return clock(day > DAY_ZERO && minutes == 0 ? DAY : minutes) + offset;
        }
        return moment(day * DAY + minutes, offset);
    }

    private static int number(String stored, Matcher iso, int group) {
        return iso.start(group) < 0 ? 0 : Integer.parseInt(stored, iso.start(group), iso.end(group), 10);
    }

    private String moment(long minute, String offset) {
        if (Math.floorDiv(minute, DAY) != lastDay) {
            lastDay = Math.floorDiv(minute, DAY);
            lastText = LocalDate.ofEpochDay(lastDay).toString();
        }
        int ofDay = Math.floorMod(minute, DAY);
        String clock = clocks[ofDay];
        if (clock == null) {
            clock = " " + clock(ofDay);
            clocks[ofDay] = clock;
        }
        return ofDay == 0 && offset.isEmpty()
                ? lastText
                : lastText.concat(clock).concat(offset);
    }

    private static String clock(long minutes) {
        return (minutes < 600 ? "0" : "") + minutes / 60 + (minutes % 60 < 10 ? ":0" : ":") + minutes % 60;
    }
}
