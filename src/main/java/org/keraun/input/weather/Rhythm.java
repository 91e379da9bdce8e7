package org.keraun.input.weather;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Mapping.Stamp;
import org.keraun.input.weather.format.Observation;
import org.keraun.input.weather.format.WeatherFormat;

/**
 * How a month's rows follow each other, and so to which clock hour each belongs.
 *
 * @param step the median, in minutes
 * @param routine the minute of the hour at which most depths come
 * @param slack the minutes by which a row may miss that minute, and still hold the whole hour
 * @param stamp null where nothing tells; a row then belongs to the hour that its time is in
 */
record Rhythm(
        Kind kind,
        int step,
        int routine,
        int slack,
        @Nullable Stamp stamp) {
    enum Kind {
        /** Regular steps under an hour, whose depths add up. */
        PARTS,
        HOURS,
        /** A routine report of each hour's depth, and other rows between them that repeat parts of it. */
        REPORTS
    }

    /** Rows further apart than this are hourly ones with some jitter. */
    private static final int LONGEST_PART = 45;

    private static final int LATE_REPORT = 5;

    /** Takes rows in the order of time, none of them twice. */
    static Rhythm of(List<Observation> rows, WeatherFormat format, @Nullable Stamp stamp) {
        int[] steps = new int[HourMerger.LONGEST_HOUR + 2];
        int[] withDepth = new int[60];
        int[] all = new int[60];
        for (int i = 0; i < rows.size(); i++) {
            Observation row = rows.get(i);
            all[minuteOf(row)]++;
            withDepth[minuteOf(row)] += Double.isNaN(row.depth()) ? 0 : 1;
            if (i > 0) {
                steps[
                        (int) Math.min(
                                steps.length - 1, row.minute() - rows.get(i - 1).minute())]++;
            }
        }
        int[] counts = Arrays.stream(withDepth).sum() > 0 ? withDepth : all;
        int step = rows.size() > 1 ? median(steps, rows.size() - 1) : 60;
        int routine = routine(counts);
        if (format.has(WeatherFormat.Trait.REPORTS)) {
            return new Rhythm(Kind.REPORTS, 60, routine, format.namesReports() ? LATE_REPORT : 0, stamp);
        }
        boolean extraRows = Arrays.stream(steps, 0, LONGEST_PART).sum() > 0;
        if (extraRows
                && format.minutes() % 60 == 0
                && comesHourly(rows, routine)
                && !((isRegular(steps, step) || isSteady(rows)) && hasRival(counts, routine))) {
            return new Rhythm(Kind.REPORTS, 60, routine, LATE_REPORT, stamp);
        }
        return new Rhythm(step < LONGEST_PART ? Kind.PARTS : Kind.HOURS, step, routine, 29, stamp);
    }

    private static int median(int[] counts, int total) {
        int value = 0;
        for (int reached = counts[0]; 2 * reached < total; reached += counts[value]) {
            value++;
        }
        return value;
    }

    /** Among reports every five minutes, the routine one is that at :51 or the like; of half-hourly ones, the later. */
    private static int routine(int[] counts) {
        int most = Arrays.stream(counts).max().orElse(0);
        int routine = 0;
        for (int minute = 0; minute < counts.length; minute++) {
            routine = counts[minute] >= 0.8 * most && (minute % 5 != 0 || routine % 5 == 0) ? minute : routine;
        }
        return routine;
    }

    /** Whether most hours that have a row have one at this minute, mostly an hour after the one before. */
    private static boolean comesHourly(List<Observation> rows, int routine) {
        int hours = 0;
        int reports = 0;
        int running = 0;
        long lastHour = Long.MIN_VALUE;
        long lastReport = Long.MIN_VALUE;
        for (Observation row : rows) {
            long hour = Math.floorDiv(row.minute(), 60);
            hours += hour == lastHour ? 0 : 1;
            lastHour = hour;
            if (minuteOf(row) == routine) {
                reports++;
                running += lastReport + 1 == hour ? 1 : 0;
                lastReport = hour;
            }
        }
        return reports >= 0.8 * hours && 2 * running >= reports;
    }

    /** Whether nearly all hours have the same number of depths, as a logger's do however late its rows come. */
    private static boolean isSteady(List<Observation> rows) {
        Map<Long, Long> byHour = rows.stream()
                .filter(row -> !Double.isNaN(row.depth()))
                .collect(Collectors.groupingBy(row -> Math.floorDiv(row.minute(), 60), Collectors.counting()));
        long usual = Math.round(
                byHour.values().stream().mapToLong(Long::longValue).average().orElse(0));
        return usual > 1 && 60 % usual == 0 && Collections.frequency(byHour.values(), usual) >= 0.9 * byHour.size();
    }

    /** Whether another minute has about as many depths, as under a logger's steps. */
    private static boolean hasRival(int[] counts, int routine) {
        int others = Arrays.stream(counts).sum() - counts[routine];
        return others >= 0.7 * counts[routine];
    }

    /** Whether most steps are the usual one or a multiple of it, to a minute. */
    private static boolean isRegular(int[] steps, int step) {
        int regular = steps[steps.length - 1];
        for (int length = 1; length < steps.length - 1; length++) {
            int rest = length % step;
            regular += Math.min(rest, step - rest) <= (step > 3 ? 1 : 0) ? steps[length] : 0;
        }
        return step < LONGEST_PART && regular >= 0.8 * Arrays.stream(steps).sum();
    }

    static int minuteOf(Observation row) {
        return Math.floorMod(row.minute(), 60);
    }

    /** In hours since 1970. An hourly row goes to the clock hour that it mostly covers, and takes the rows before it along. */
    long hourOf(Observation row) {
        if (kind == Kind.PARTS) {
            return Math.floorDiv(row.minute() - (stamp == Stamp.END ? 1 : 0), 60);
        }
        long hour = Math.floorDiv(row.minute() - routine + 59 - slack, 60);
        if (stamp == Stamp.END && routine < 30) {
            return hour - 1;
        }
        return stamp == Stamp.START && routine > 30 ? hour + 1 : hour;
    }

    /** Whether the row is the hourly one, on time or nearly. */
    boolean isRoutine(Observation row) {
        int off = Math.floorMod(minuteOf(row) - routine, 60);
        return Math.min(off, 60 - off) <= slack;
    }

    /** What a row's depth is taken for. */
    String describe() {
        if (kind == Kind.REPORTS && stamp != Stamp.START && (routine >= 30 || stamp != null)) {
            return String.format(Locale.ROOT, "the hour up to the routine report at :%02d", routine);
        }
        boolean ends = stamp == null ? kind != Kind.PARTS && routine >= 30 : stamp == Stamp.END;
        return (kind != Kind.PARTS ? "the hour" : step == 1 ? "the minute" : "the " + step + " minutes")
                + (ends ? " before" : " after") + " its time";
    }
}
