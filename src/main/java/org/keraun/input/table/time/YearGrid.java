package org.keraun.input.table.time;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Column;
import org.keraun.input.text.Location;
import org.keraun.input.text.Problems;
import org.keraun.line.YearProfile;
import org.keraun.result.Names;
import org.keraun.result.Quantity;

/** Lays dated values on the hours of a year of 365 days. Values within an hour are averaged, and then the years. */
final class YearGrid {
    private static final int HOURS = YearProfile.HOURS;
    private static final int LONGEST_GAP = 3;
    private static final int MOST_FILLED = 48;
    private static final int MOST_YEARS = 200;

    /** One calendar year, by the hours of the study's clock. */
    private static final class Year {
        private final double[] sums = new double[HOURS];
        private final int[] counts = new int[HOURS];
        private final BitSet minutes = new BitSet();
    }

    private final Location where;
    private final Problems problems;
    private final Map<Integer, Year> years = new TreeMap<>();
    private long closing;
    private boolean leapDay;
    private int repeated;
    private int mostRepeated;
    // The day of the last row; a leap day has no year.
    private long lastMidnight = Long.MIN_VALUE;
    private int firstHour;
    private @Nullable Year year;

    YearGrid(Location where, Problems problems) {
        this.where = where;
        this.problems = problems;
    }

    /** Begins a table. A year may end with a row for the first moment of the next, which is left out. */
    void start(TableTimes times) {
        LongSummaryStatistics span = Arrays.stream(times.minutes())
                .filter(minute -> minute != TableTimes.NEVER)
                .summaryStatistics();
        LocalDate first = Dates.day(span.getMin());
        long yearLater = span.getMin() + (first.plusYears(1).toEpochDay() - first.toEpochDay()) * Dates.MINUTES_A_DAY;
        closing = span.getMax() == yearLater ? yearLater : TableTimes.NEVER;
        // A summer time that was not recognised repeats one hour.
        mostRepeated = Math.toIntExact(60 / times.step());
    }

    /** Takes a row's start on its table's clock, and the minutes from that clock to the study's. */
    void add(long minute, long shift, double value) {
        long midnight = minute + shift - Math.floorMod(minute + shift, Dates.MINUTES_A_DAY);
        if (midnight != lastMidnight) {
            turnTo(midnight);
        }
        if (year != null && minute != closing) {
            int hour = firstHour + (int) (minute + shift - midnight) / 60;
            int ofYear = 60 * hour + Math.floorMod(minute + shift, 60);
            repeated += year.minutes.get(ofYear) ? 1 : 0;
            year.minutes.set(ofYear);
            year.sums[hour] += value;
            year.counts[hour]++;
        }
    }

    private void turnTo(long midnight) {
        LocalDate day = Dates.day(midnight);
        boolean leap = day.getMonthValue() == 2 && day.getDayOfMonth() == 29;
        leapDay |= leap;
        lastMidnight = midnight;
        firstHour = Dates.hourOfYear(midnight);
        year = leap ? null : years.computeIfAbsent(day.getYear(), number -> new Year());
        if (years.size() > MOST_YEARS) {
            throw problems.abandon(
                    where, "the rows lie in more than the limit of " + MOST_YEARS + " years. Check their dates.");
        }
    }

    Profile profile(Column<Double> column) {
        double[] means = new double[HOURS];
        double[] sizes = new double[HOURS];
        int[] counts = new int[HOURS];
        double peak = 0;
        for (Year each : years.values()) {
            for (int hour = 0; hour < HOURS; hour++) {
                double value = each.counts[hour] == 0 ? 0 : each.sums[hour] / each.counts[hour];
                means[hour] += value;
                sizes[hour] += value * value;
                counts[hour] += Math.min(1, each.counts[hour]);
                peak = Math.max(peak, Math.abs(value));
            }
        }
        Arrays.setAll(means, hour -> means[hour] / counts[hour]);
        Arrays.setAll(sizes, hour -> Math.sqrt(sizes[hour] / counts[hour]));
        checkGaps(counts);
        warn(Arrays.stream(counts).sum()
                - (int) Arrays.stream(counts).filter(count -> count > 0).count());
        return new Profile(column, bridged(means, counts), bridged(sizes, counts), peak);
    }

    private void warn(int hoursBeyondAYear) {
        if (hoursBeyondAYear > 0) {
            problems.warn(
                    where,
                    "the rows cover " + Quantity.format(1 + (double) hoursBeyondAYear / HOURS, 3)
                            + " years, and each hour of the year takes the mean of those that have it.");
        }
        if (leapDay) {
            problems.warn(where, "29 February is left out: results are for a year of 365 days.");
        }
        if (repeated > mostRepeated) {
            problems.warn(
                    where,
                    Names.count(repeated, "row")
                            + " repeat the time of another; the mean is taken. Check the times, or choose the rows with `where`.");
        }
    }

    private void checkGaps(int[] counts) {
        long missing = Arrays.stream(counts).filter(count -> count == 0).count();
        for (int hour = 0; hour < HOURS; hour++) {
            if (counts[hour] == 0
                    && (missing > MOST_FILLED
                            || distanceToValue(counts, hour, -1) + distanceToValue(counts, hour, 1) - 1
                                    > LONGEST_GAP)) {
                throw problems.abandon(
                        where,
                        "the table lacks " + missing + " of the year's 8760 hours, such as that from "
                                + Dates.show(60L * hour).substring("1970-".length())
                                + " (month-day). Give the whole year, or another year beside it: only gaps of up to "
                                + LONGEST_GAP + " hours, " + MOST_FILLED + " in all, are bridged.");
            }
        }
        // A table in summer time may have only one row for the doubled hour.
        if (missing > 1) {
            problems.warn(where, missing + " hours have no value, and are filled in from their neighbours.");
        }
    }

    /** With short gaps bridged in a straight line. */
    private static YearProfile bridged(double[] values, int[] counts) {
        double[] closed = new double[HOURS];
        Arrays.setAll(closed, hour -> {
            int before = distanceToValue(counts, hour, -1);
            int after = distanceToValue(counts, hour, 1);
            return before == 0
                    ? values[hour]
                    : (values[Math.floorMod(hour - before, HOURS)] * after + values[(hour + after) % HOURS] * before)
                            / (before + after);
        });
        return YearProfile.hourly(closed);
    }

    private static int distanceToValue(int[] counts, int hour, int direction) {
        int distance = 0;
        while (distance <= LONGEST_GAP && counts[Math.floorMod(hour + direction * distance, HOURS)] == 0) {
            distance++;
        }
        return distance;
    }
}
