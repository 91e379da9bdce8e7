package org.keraun.input.weather;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.keraun.climate.Thresholds;
import org.keraun.climate.WeatherHour;
import org.keraun.climate.WeatherTally;

/** The statistics by which a record's depths are held against real climates, whatever thresholds the user sets. */
final class RainProfile {
    /** A month with no more wet hours than these strays is rainless. */
    private static final int STRAYS = 2;

    /** A month this humid and cool, in °C, is not dry anywhere: it has some 60 wet hours at least. */
    private static final double DAMP = 0.75;

    private static final double COOL = 12;
    private static final double LEAST_WET_SHARE = 0.08;

    /** Rainless months are doubted where this many wet hours were due, or a fifth of them in a whole year. */
    private static final int WET_HOURS_DUE = 150;

    /** Months on end. */
    record Months(YearMonth first, YearMonth last) {}

    private static final class Month {
        private int valid;
        private int wet;
        private int dampAndCool;
    }

    private final WeatherTally tally = new WeatherTally(Thresholds.DEFAULT);
    private final Map<YearMonth, Month> months = new TreeMap<>();
    private Month month = new Month();
    private int monthNumber = -1;
    private double before;
    private double least = Double.POSITIVE_INFINITY;
    private int afterWet;
    private int rises;
    private int falls;
    private int humidities;
    private double humiditySum;

    void add(WeatherHour hour) {
        tally.add(hour);
        if (12 * hour.year() + hour.month() != monthNumber) {
            monthNumber = 12 * hour.year() + hour.month();
            month = months.computeIfAbsent(YearMonth.of(hour.year(), hour.month()), absent -> new Month());
        }
        double depth = hour.depth();
        month.valid++;
        month.wet += depth > 0 || hour.sky().trace() ? 1 : 0;
        month.dampAndCool += hour.humidity() >= DAMP && hour.temperature() < COOL ? 1 : 0;
        least = depth > 0 ? Math.min(least, depth) : least;
        if (before > 0) {
            afterWet++;
            rises += depth > before ? 1 : 0;
            falls += depth < before ? 1 : 0;
        }
        before = depth;
        if (!Double.isNaN(hour.humidity())) {
            humidities++;
            humiditySum += hour.humidity();
        }
    }

    /** Under the default thresholds. */
    WeatherTally tally() {
        return tally;
    }

    /** The least depth above zero, in metres. */
    double leastDepth() {
        return least;
    }

    int hoursWithHumidity() {
        return humidities;
    }

    /** NaN if unknown. */
    double meanHumidity() {
        return humiditySum / humidities;
    }

    /** After a wet hour, real depths fall in 41 to 71 % of the cases; a total or a repeated sum, only when it is reset. */
    boolean seldomFalls() {
        return afterWet >= 100 && falls < 0.2 * afterWet;
    }

    /** Whether the depth climbs from one wet hour to the next now and then, as one that is merely repeated does not. */
    boolean rises() {
        return rises > 0.05 * afterWet;
    }

    /** The runs of rainless months in which the other years, or the damp air, lead one to expect much rain. */
    List<Months> rainlessMonths() {
        int[] valid = new int[13];
        int[] wet = new int[13];
        months.forEach((when, hours) -> {
            valid[when.getMonthValue()] += hours.valid;
            wet[when.getMonthValue()] += hours.wet;
        });
        List<Months> found = new ArrayList<>();
        List<YearMonth> run = new ArrayList<>();
        double due = 0;
        for (Map.Entry<YearMonth, Month> entry : months.entrySet()) {
            Month hours = entry.getValue();
            int number = entry.getKey().getMonthValue();
            if (hours.wet > STRAYS) {
                close(run, due, found);
                due = 0;
            } else {
                double otherYears = (double) (wet[number] - hours.wet) / Math.max(1, valid[number] - hours.valid);
                due += hours.valid * Math.max(otherYears, 2 * hours.dampAndCool > hours.valid ? LEAST_WET_SHARE : 0);
                run.add(entry.getKey());
            }
        }
        close(run, due, found);
        return found;
    }

    private static void close(List<YearMonth> run, double due, List<Months> found) {
        if (due >= (run.size() < 12 ? WET_HOURS_DUE : WET_HOURS_DUE / 5.0)) {
            found.add(new Months(run.get(0), run.get(run.size() - 1)));
        }
        run.clear();
    }
}
