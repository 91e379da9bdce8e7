package org.keraun.climate;

import java.time.Month;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.result.Names;

/**
 * What a weather file was found to hold.
 *
 * @param hoursByMonth for each calendar month, the hours that the record spans, valid or not; a month's at least
 * @param thunder null unless the file has codes that can be trusted on it
 * @param notes doubts about the data, each worded to follow the file's name
 */
public record WeatherRecord(
        Source source,
        Counts counts,
        WeatherTally tally,
        List<Integer> hoursByMonth,
        @Nullable Thunder thunder,
        List<String> notes) {
    /** What a row's depth was taken for, and how the clock was found; the latter is empty where nothing tells of it. */
    public record Reading(String depth, String clock) {}

    /**
     * Where the record comes from; a place or a credit that is not known is empty.
     *
     * @param clock the fixed offset that the hours are on, each stamped at its start; null where nothing tells
     */
    public record Source(
            String file,
            String format,
            String place,
            String period,
            String credit,
            @Nullable ZoneOffset clock,
            Reading reading) {
        public String describe() {
            String what = Stream.of(format, place, period)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("; "));
            return file + " (" + what + ")" + (credit.isEmpty() ? "" : "; data: " + credit);
        }
    }

    /**
     * Plain counts over the file.
     *
     * @param meanTemperature over all hours that have one, in °C
     * @param byCodes whether some depths are nominal ones for weather codes
     */
    public record Counts(int rows, int traceHours, @Nullable Double meanTemperature, boolean byCodes) {}

    /**
     * Days on which thunder was reported: in the whole record, and in a mean year.
     *
     * @param reported the share of hours that have a report of the weather
     */
    public record Thunder(int days, double daysPerYear, double reported) {
        /** With this many days counted, the long-term mean is hardly more than a fifth higher. */
        private static final int LARGE_SAMPLE = 100;

        /** The upper limit of the mean's 95 % interval, for a Poisson count (Byar's approximation). */
        public double mostPerYear() {
            double next = days + 1.0;
            return daysPerYear / days * next * Math.pow(1 - 1 / (9 * next) + 1.96 / (3 * Math.sqrt(next)), 3);
        }

        /** Whether so many hours lack a report that the count is surely too low. */
        boolean isSparse() {
            return reported < 0.75;
        }

        /** Why the count may be much too low, if it may; worded to follow the file's name. */
        public Optional<String> doubt() {
            String count = "its count of " + Names.count(Math.round(daysPerYear), "thunder day") + " a year ";
            String remedy = " Give `thunder_days` or `ground_flash_density` from a long record.";
            if (isSparse()) {
                return Optional.of(count + "is too low: only " + Math.round(100 * reported)
                        + " % of the hours have a report, and reports every three hours miss two such days in three."
                        + remedy);
            }
            return days >= LARGE_SAMPLE
                    ? Optional.empty()
                    : Optional.of(count
                            + "rests on a small sample, and misses storms between two reports. The true mean may be "
                            + Math.round(mostPerYear()) + " or more, which would raise every rate of lightning."
                            + remedy);
        }
    }

    /** The same record with further notes. */
    public WeatherRecord withNotes(List<String> more) {
        return new WeatherRecord(
                source,
                counts,
                tally,
                hoursByMonth,
                thunder,
                Stream.concat(notes.stream(), more.stream()).toList());
    }

    /** The share of valid hours. A record shorter than a year is measured against a year. */
    public double coverage() {
        return (double) tally.validHours()
                / hoursByMonth.stream().mapToInt(Integer::intValue).sum();
    }

    public double coverage(int month) {
        return (double) tally.validHours(month) / hoursByMonth.get(month - 1);
    }

    /** In what way the record fails to stand for a year, if it does. */
    public Optional<Shortfall> shortfall() {
        int wet = tally.wetHours() + counts.traceHours();
        if (monthsUnder(0.5).isEmpty()) {
            return wet > 0 ? Optional.empty() : Optional.of(Shortfall.NO_RAIN);
        }
        long months = IntStream.rangeClosed(1, 12)
                .filter(month -> tally.validHours(month) > 0)
                .count();
        // No climate is wet in four hours of five for months on end.
        if (months >= 3 && wet > 0.8 * tally.validHours() && coverage() < 0.05 * months) {
            return Optional.of(Shortfall.DRY_HOURS_BLANK);
        }
        boolean sampled = monthsUnder(0.25).isEmpty() && coverage() >= 2.0 / 3;
        return Optional.of(!sampled ? Shortfall.SHORT : wet > 0 ? Shortfall.THIN : Shortfall.NO_RAIN);
    }

    /** Why the record cannot stand for a year, if it cannot. */
    public Optional<String> shortcoming() {
        List<String> thin = monthsUnder(0.5);
        return shortfall().map(shortfall -> switch (shortfall) {
            case DRY_HOURS_BLANK ->
                "nearly all of the file's " + tally.validHours()
                        + " valid hours are wet: it seems to leave the dry hours out, or their depth blank.";
            case SHORT, THIN ->
                "the file is too short or too thin to stand for a year: it has "
                        + Names.count(tally.validHours(), "valid hour") + ", and under half the hours of "
                        + (thin.size() == 12 ? "every month" : String.join(", ", thin)) + ".";
            case NO_RAIN ->
                "the file has no precipitation data: every depth is zero, and no weather code tells of rain.";
        });
    }

    private List<String> monthsUnder(double share) {
        return IntStream.rangeClosed(1, 12)
                .filter(month -> coverage(month) < share)
                .mapToObj(WeatherRecord::monthName)
                .toList();
    }

    static String monthName(int month) {
        String name = Month.of(month).name();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }
}
