package org.keraun.input.weather;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.WeatherHour;
import org.keraun.climate.WeatherRecord;
import org.keraun.climate.WeatherTally;
import org.keraun.input.table.time.Dates;
import org.keraun.input.weather.format.Observation;

/** Gathers a record's hours a year at a time, has their depths checked, and hands on each valid hour once. */
final class YearJudge {
    private static final long FIRST_DAY =
            LocalDate.of(Dates.FIRST_YEAR - 1, 1, 1).toEpochDay();

    /** Less than a month is too little to judge a gauge by, and waits for the next year. */
    private static final int FEWEST_HELD = 720;

    private final Consumer<WeatherHour> valid;
    private final TypicalYear layout;
    private final RecordSpan span;
    private final GaugeCheck gauge = new GaugeCheck();
    private final ThunderCount thunder = new ThunderCount(FIRST_DAY);
    private final RainProfile profile = new RainProfile();
    private final List<Observation> held = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private LocalDate date = LocalDate.EPOCH;
    private long midnight;
    private int midnightHour;
    private int year;
    private int repeated;
    private int traces;
    private int temperatures;
    private double temperatureSum;

    /** Takes whether the file says that it is a typical year; its hours may show that too. */
    YearJudge(boolean typicalYear, Consumer<WeatherHour> valid) {
        this.valid = valid;
        layout = new TypicalYear(typicalYear, this::hold);
        span = new RecordSpan(layout::isTypical);
    }

    void add(Observation hour) {
        layout.add(hour);
    }

    /** To be called after the last hour. */
    void flush() {
        layout.finish();
        judgeHeld();
    }

    private void hold(Observation hour) {
        int itsYear = date(hour).getYear();
        if ((itsYear != year && held.size() >= FEWEST_HELD) || held.size() > 2 * WeatherTally.HOURS_A_YEAR) {
            judgeHeld();
        }
        year = itsYear;
        span.add(hour.minute(), year);
        held.add(hour);
    }

    /** The hour's date, worked out once for each day. */
    private LocalDate date(Observation hour) {
        if (hour.minute() < midnight || hour.minute() >= midnight + Dates.MINUTES_A_DAY) {
            date = Dates.day(hour.minute());
            midnight = date.toEpochDay() * Dates.MINUTES_A_DAY;
            midnightHour = Dates.hourOfYear(midnight);
        }
        return date;
    }

    private void judgeHeld() {
        held.sort(Comparator.comparingLong(Observation::minute));
        double[] depths = gauge.depths(held);
        for (int i = 0; i < depths.length; i++) {
            take(held.get(i), depths[i]);
        }
        held.clear();
    }

    private void take(Observation hour, double depth) {
        int index = (int) (hour.minute() / 60 - 24 * FIRST_DAY);
        if (taken.get(index)) {
            repeated++;
            return;
        }
        thunder.add(index, hour.present());
        if (!Double.isNaN(hour.temperature())) {
            temperatures++;
            temperatureSum += hour.temperature();
        }
        if (Double.isNaN(depth)) {
            return;
        }
        taken.set(index);
        traces += hour.trace() ? 1 : 0;
        int month = date(hour).getMonthValue();
        WeatherHour known = new WeatherHour(
                layout.isTypical() ? 0 : date.getYear(),
                month,
                midnightHour + index % 24,
                month == 2 && date.getDayOfMonth() == 29,
                new WeatherHour.Sky(depth, hour.trace(), hour.present().icing()),
                hour.temperature(),
                hour.humidity());
        profile.add(known);
        valid.accept(known);
    }

    RecordSpan span() {
        return span;
    }

    GaugeCheck gauge() {
        return gauge;
    }

    RainProfile profile() {
        return profile;
    }

    WeatherRecord.@Nullable Thunder thunder() {
        return thunder.result();
    }

    int repeated() {
        return repeated;
    }

    /** Takes the number of rows that were read. */
    WeatherRecord.Counts counts(int rows) {
        return new WeatherRecord.Counts(
                rows, traces, temperatures == 0 ? null : temperatureSum / temperatures, gauge.usedCodes());
    }
}
