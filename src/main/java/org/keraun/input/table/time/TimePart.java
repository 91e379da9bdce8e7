package org.keraun.input.table.time;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The columns over which a table may spread a point in time, with their usual headings. */
public enum TimePart {
    DATE("date", "datum"),
    YEAR("year", "yr", "année", "jahr"),
    MONTH("month", "mo", "mois", "monat"),
    DAY("day", "dy", "jour", "tag"),
    TIME(
            "time",
            "timestamp",
            "datetime",
            "date heure",
            "date et heure",
            "horodatage",
            "temps",
            "zeit",
            "uhrzeit",
            "zeitstempel",
            "datum uhrzeit"),
    HOUR("hour", "hr", "heure", "stunde"),
    MINUTE("minute");

    private static final Pattern ENDS =
            Pattern.compile("(?<!\\p{L})(?i:end|ending|ende|bis|fin)(?!\\p{Ll})|(?<=\\p{Ll})End(ing)?(?!\\p{Ll})");
    private static final Pattern MIDNIGHT = Pattern.compile("[ T]0?0:00(:00)?$");

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<String> names;

    TimePart(String... names) {
        this.names = List.of(names);
    }

    public List<String> names() {
        return names;
    }

    /** Whether a heading says that its times end their steps, as {@code End time} and {@code Hour ending} do. */
    public static boolean ends(String heading) {
        return ENDS.matcher(heading).find();
    }

    /** A time of day alone is short, less the letters after it, as in {@code 0900 UTC} or {@code 12:00:00 AM}. */
    private static boolean hasDate(String time) {
        int end = time.length();
        while (end > 0 && !Character.isDigit(time.charAt(end - 1))) {
            end--;
        }
        return end >= (time.indexOf(':') < 0 ? "1/1/2020" : "1/1/20 10:00").length();
    }

    /** One text for {@link Dates}, from the cells of a row; a part that the table lacks is empty. */
    public static String join(Function<TimePart, String> cell) {
        String date = cell.apply(DATE);
        String time = cell.apply(TIME);
        boolean timeHasDate = hasDate(time);
        if (date.isEmpty() && !timeHasDate) {
            String year = cell.apply(YEAR);
            date = year.isEmpty() ? "" : year + "-" + cell.apply(MONTH) + "-" + cell.apply(DAY);
        }
        // A column of dates may show midnight beside a column of hours.
        if (date.indexOf(':') >= 0 && !(time.isEmpty() && cell.apply(HOUR).isEmpty())) {
            date = MIDNIGHT.matcher(date).replaceFirst("");
        }
        if (timeHasDate || date.indexOf(':') >= 0) {
            return timeHasDate ? time : date;
        }
        if (time.isEmpty()) {
            String minute = cell.apply(MINUTE);
            time = cell.apply(HOUR) + (minute.isEmpty() ? "" : ":" + minute);
        }
        return (date + " " + time).strip();
    }
}
