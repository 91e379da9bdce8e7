package org.keraun.input.weather.format;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.time.Dates;
import org.keraun.input.table.time.SummerTime;
import org.keraun.input.table.time.TimePart;
import org.keraun.input.table.time.WallClock;
import org.keraun.input.table.time.Zones;
import org.keraun.input.text.BadValue;

/** Looks at the first times of a weather table, for its step and its clock. */
final class TimeSample {
    private static final int FEW_ROWS = 300;

    /** Both changes of summer time lie within it. */
    private static final long A_YEAR = 372L * Dates.MINUTES_A_DAY;

    private static final int MOST_ROWS = 600_000;
    private static final Pattern SENT_AT = Pattern.compile(" (\\d\\d)(\\d\\d)(\\d\\d)Z ");

    private final WeatherTable table;
    private final WeatherClock clock;
    private final Map<TimePart, Integer> columns;
    private final @Nullable ZoneId stated;
    private final boolean wholeYear;
    private final boolean headedEnd;
    private final int metar;
    private final int depth;
    /** How many reports show each offset from UTC, in minutes. */
    private final Map<Long, Integer> offsets = new TreeMap<>();

    private final LongStream.Builder filled = LongStream.builder();
    private final LongStream.Builder firstFew = LongStream.builder();
    private int rows;
    private long first;
    private long firstStep;

    /** Takes the clock that the rows above the heading state. */
    TimeSample(WeatherTable table, WeatherClock clock, @Nullable ZoneOffset above) {
        this.table = table;
        this.clock = clock;
        WeatherHeading heading = table.heading();
        columns = heading.timeColumns();
        List<String> headings =
                columns.values().stream().map(heading.row().texts()::get).toList();
        Optional<ZoneId> headed = headings.stream()
                .flatMap(text -> Zones.ofHeading(text).stream())
                .findFirst();
        stated = headed.orElse(above);
        // A heading says "CET" all year, whether its clock keeps summer time or not.
        boolean open = stated == null
                || headed.filter(zone -> zone instanceof ZoneOffset && !zone.equals(ZoneOffset.UTC))
                        .isPresent();
        wholeYear = open && table.format().has(WeatherFormat.Trait.ANY_CLOCK);
        headedEnd = headings.stream().anyMatch(TimePart::ends);
        metar = heading.place(Remark.METAR);
        depth = heading.find(WeatherField.PRECIPITATION)
                .map(WeatherHeading.Found::index)
                .orElse(-1);
        table.sample(this::add);
        clock.dates().leaveSummerTime();
    }

    private boolean add(Cells row) {
        long minute;
        try {
            minute = clock.minute(row);
        } catch (BadValue reportedWhenRead) {
            return false;
        }
        first = rows++ == 0 ? minute : first;
        firstStep = rows == 2 ? minute - first : firstStep;
        if (rows <= FEW_ROWS) {
            firstFew.add(minute);
        }
        // Some tables keep a blank row for the hour that is skipped.
        if (depth < 0 || !row.get(depth).isEmpty()) {
            filled.add(minute);
        }
        if (metar >= 0) {
            addOffset(minute, SENT_AT.matcher(row.get(metar)));
        }
        return rows < FEW_ROWS
                || (rows < MOST_ROWS && Math.abs(minute - first) < (wholeYear ? A_YEAR : 2 * Dates.MINUTES_A_DAY));
    }

    private void addOffset(long minute, Matcher sent) {
        if (sent.find()) {
            long midnight = minute - Math.floorMod(minute, Dates.MINUTES_A_DAY);
            long time = 60L * Integer.parseInt(sent.group(2)) + Integer.parseInt(sent.group(3));
            for (long day = midnight - Dates.MINUTES_A_DAY;
                    day <= midnight + Dates.MINUTES_A_DAY;
                    day += Dates.MINUTES_A_DAY) {
                if (Dates.day(day).getDayOfMonth() == Integer.parseInt(sent.group(1))) {
                    offsets.merge(minute - day - time, 1, Integer::sum);
                }
            }
        }
    }

    /** How many of the first rows there are to a date, if none has a time of day of its own; else 0. */
    int rowsToADay() {
        if (columns.keySet().stream()
                .noneMatch(part -> part == TimePart.DATE || part == TimePart.TIME || part == TimePart.HOUR)) {
            return 1;
        }
        long[] few = firstFew.build().toArray();
        long days = Arrays.stream(few).distinct().count();
        boolean oneTime = Arrays.stream(few).allMatch(minute -> (minute - first) % Dates.MINUTES_A_DAY == 0);
        return oneTime && (days > 1 || few.length > 2) ? (int) (few.length / days) : 0;
    }

    Times times() {
        Optional<ZoneOffset> inEachTime = clock.dates().offset();
        // A year of UTC that was put on another clock may run from 01:00 to midnight too.
        boolean ofUtc = inEachTime
                .filter(offset -> (first - offset.getTotalSeconds() / 60) % Dates.MINUTES_A_DAY == 0)
                .isPresent();
        boolean endOfDay = headedEnd || clock.dates().sawEndOfDay() || (!ofUtc && runsToMidnight());
        if (inEachTime.isPresent()) {
            return new Times(inEachTime.get(), true, null, endOfDay);
        }
        if (stated != null) {
            return new Times(stated, false, wholeYear ? summerTime() : null, endOfDay);
        }
        int reports = offsets.values().stream().mapToInt(Integer::intValue).sum();
        offsets.values().removeIf(count -> 20 * count < reports);
        ZoneId standard = offsets.keySet().stream()
                .findFirst()
                .map(least -> Preamble.offset(least / 60.0))
                .orElse(null);
        ZoneId summerTime = wholeYear && offsets.size() != 1 ? summerTime() : null;
        return new Times(standard, false, summerTime, endOfDay);
    }

    /** Whether a plain table starts one step after midnight, and ends at midnight. */
    private boolean runsToMidnight() {
        if (!table.format().isPlain() || firstStep <= 0 || firstStep != Math.floorMod(first, Dates.MINUTES_A_DAY)) {
            return false;
        }
        Cells[] last = new Cells[1];
        table.sample(row -> {
            last[0] = row;
            return true;
        });
        try {
            return clock.minute(last[0]) % Dates.MINUTES_A_DAY == 0;
        } catch (BadValue reportedWhenRead) {
            return false;
        }
    }

    /** A weather record has holes, so a skipped hour is evidence only where it is nearly the one flaw. */
    private @Nullable ZoneId summerTime() {
        long[] all = filled.build().toArray();
        int[] byMinute = new int[60];
        int routine = 0;
        for (long minute : all) {
            int ofHour = Math.floorMod(minute, 60);
            routine = ++byMinute[ofHour] > byMinute[routine] ? ofHour : routine;
        }
        int kept = routine;
        long[] hours = Arrays.stream(all)
                .filter(minute -> Math.floorMod(minute, 60) == kept)
                .sorted()
                .toArray();
        long flaws = flaws(hours);
        return new SummerTime(hours)
                .shown()
                .filter(zone -> {
                    WallClock wall = new WallClock(zone, hours[0]);
                    long[] standard = Arrays.stream(hours).map(wall::standard).toArray();
                    return Arrays.stream(standard).distinct().count()
                                    > Arrays.stream(hours).distinct().count()
                            || flaws <= 2;
                })
                .orElse(null);
    }

    private static long flaws(long[] hours) {
        long flaws = 0;
        for (int i = 1; i < hours.length; i++) {
            flaws += hours[i] - hours[i - 1] == 60 ? 0 : 1;
        }
        return flaws;
    }
}
