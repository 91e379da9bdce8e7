package org.keraun.input.weather;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Mapping.Stamp;
import org.keraun.input.table.time.Dates;
import org.keraun.input.weather.format.Observation;
import org.keraun.input.weather.format.PresentWeather;
import org.keraun.input.weather.format.WeatherFormat;
import org.keraun.input.weather.format.WeatherRows;

/**
 * Makes one observation of each clock hour, stamped at its start, in which the depth is that of the whole hour or
 * unknown. It holds one month's rows at a time, to learn their {@link Rhythm}.
 */
final class HourMerger {
    /** Rows further apart than this many minutes are not hourly. */
    static final int LONGEST_HOUR = 75;

    /** Twice the minutes of a month. */
    private static final int MOST_HELD = 90_000;

    /** Fewer rows than this show no rhythm of their own. */
    private static final int FEWEST_HELD = 48;

    /** Rows that had the time of another, and those of them whose depth differed. */
    record Repeats(int rows, int conflicting) {}

    private final WeatherFormat format;
    private final boolean rates;
    private final @Nullable Stamp stamp;
    private final Consumer<Observation> hours;
    private final List<Observation> month = new ArrayList<>();
    private final Set<Long> monthsSeen = new HashSet<>();
    private long monthStart = Long.MAX_VALUE;
    private long monthEnd;
    private boolean rising = true;
    private Rhythm rhythm;
    private boolean learnt;
    private int longestStep;
    private int returns;
    private int repeated;
    private int conflicting;
    private int specials;

    HourMerger(WeatherRows.About about, @Nullable Stamp stamp, Consumer<Observation> hours) {
        format = about.format();
        rates = about.rates();
        this.stamp = stamp;
        this.hours = hours;
        rhythm = Rhythm.of(List.of(), format, stamp);
    }

    void add(Observation row) {
        long minute = row.minute() - (stamp == Stamp.END ? 1 : 0);
        if (minute < monthStart || minute >= monthEnd || month.size() >= MOST_HELD) {
            if (month.size() >= FEWEST_HELD) {
                flush(row);
            }
            LocalDate first = Dates.day(minute).withDayOfMonth(1);
            monthStart = first.toEpochDay() * Dates.MINUTES_A_DAY;
            monthEnd = first.plusMonths(1).toEpochDay() * Dates.MINUTES_A_DAY;
            returns += monthsSeen.add(monthStart) ? 0 : 1;
        }
        rising &= month.isEmpty() || month.get(month.size() - 1).minute() <= row.minute();
        month.add(row);
    }

    /** Takes the row that follows, whose hour is held on; null at the end. */
    void flush(@Nullable Observation following) {
        if (!rising) {
            month.sort(Comparator.comparingLong(Observation::minute));
        }
        rising = true;
        List<Observation> rows = withoutRepeats();
        month.clear();
        if (!learnt || rows.size() >= FEWEST_HELD) {
            rhythm = Rhythm.of(rows, format, stamp);
            learnt = true;
            longestStep = Math.max(longestStep, rhythm.step());
        }
        int start = 0;
        while (start < rows.size()) {
            long hour = rhythm.hourOf(rows.get(start));
            int end = start + 1;
            while (end < rows.size() && rhythm.hourOf(rows.get(end)) == hour) {
                end++;
            }
            if (following != null && rhythm.hourOf(following) == hour) {
                month.addAll(rows.subList(start, end));
            } else {
                hours.accept(merge(60 * hour, rows.subList(start, end)));
            }
            start = end;
        }
    }

    /** Of two rows with one time the later is a correction, unless it lacks the depth. */
    private List<Observation> withoutRepeats() {
        List<Observation> rows = new ArrayList<>(month.size());
        for (Observation row : month) {
            int last = rows.size() - 1;
            if (last < 0 || rows.get(last).minute() != row.minute()) {
                rows.add(row);
                continue;
            }
            repeated++;
            if (!Double.isNaN(row.depth())) {
                conflicting += row.depth() != rows.get(last).depth()
                                && !Double.isNaN(rows.get(last).depth())
                        ? 1
                        : 0;
                rows.set(last, row);
            }
        }
        return rows;
    }

    private Observation merge(long start, List<Observation> rows) {
        if (rhythm.kind() == Rhythm.Kind.PARTS || isEvenlyParted(rows)) {
            return new Observation(
                    start,
                    summed(rows),
                    rows.stream().anyMatch(Observation::trace),
                    mean(rows, Observation::temperature),
                    mean(rows, Observation::humidity),
                    present(rows));
        }
        Observation routine = rows.get(0);
        for (int i = 1; i < rows.size(); i++) {
            routine = merit(rows.get(i)) >= merit(routine) ? rows.get(i) : routine;
        }
        for (int i = 0; i < rows.size() && rows.size() > 1; i++) {
            specials += rows.get(i).depth() > 0 && rows.get(i).minute() != routine.minute() ? 1 : 0;
        }
        // A special report has only part of the hour's total, and a depth over several hours does not tell each one's
        // class.
        boolean whole = rhythm.isRoutine(routine)
                && (format.minutes() == 0 ? rhythm.step() <= LONGEST_HOUR : format.minutes() == 60);
        return new Observation(
                start,
                whole ? routine.depth() : Double.NaN,
                routine.trace(),
                routine.temperature(),
                routine.humidity(),
                present(rows));
    }

    /** How well the row stands for its hour. */
    private int merit(Observation row) {
        return (rhythm.isRoutine(row) ? 4 : 0)
                + (Double.isNaN(row.depth()) ? 0 : 2)
                + (Rhythm.minuteOf(row) == rhythm.routine() ? 1 : 0);
    }

    /** A logger may go over to shorter steps within a month of hourly rows. */
    private boolean isEvenlyParted(List<Observation> rows) {
        boolean even = rows.size() > 2 && format.minutes() == 0;
        for (int i = 1; i < rows.size() && even; i++) {
            even = (rows.get(i).minute() - rows.get(i - 1).minute()) * rows.size() == 60
                    && !Double.isNaN(rows.get(i - 1).depth());
        }
        return even;
    }

    /** The hour's depth, if all its parts are known. */
    private double summed(List<Observation> rows) {
        if (rows.size() < 60 / (format.minutes() % 60 > 0 ? format.minutes() : rhythm.step())) {
            return Double.NaN;
        }
        double sum = 0;
        for (Observation row : rows) {
            sum += row.depth();
        }
        return rates ? sum / rows.size() : sum;
    }

    private static PresentWeather present(List<Observation> rows) {
        if (rows.size() == 1) {
            return rows.get(0).present();
        }
        return new PresentWeather(
                mean(rows, row -> row.present().rate()),
                rows.stream().anyMatch(row -> row.present().liquid()),
                rows.stream().anyMatch(row -> row.present().thunder()),
                rows.stream().anyMatch(row -> row.present().icing()));
    }

    private static double mean(List<Observation> rows, ToDoubleFunction<Observation> value) {
        double sum = 0;
        int count = 0;
        for (Observation row : rows) {
            double one = value.applyAsDouble(row);
            sum += Double.isNaN(one) ? 0 : one;
            count += Double.isNaN(one) ? 0 : 1;
        }
        return sum / count;
    }

    Repeats repeats() {
        return new Repeats(repeated, conflicting);
    }

    /** How often the rows went back to a month that they had left. */
    int returns() {
        return returns;
    }

    /** The rows with a depth that were passed over for their hour's routine one. */
    int specials() {
        return specials;
    }

    /** Of the last month. */
    Rhythm rhythm() {
        return rhythm;
    }

    /** In minutes: the longest that was usual in a month. */
    int longestStep() {
        return longestStep;
    }
}
