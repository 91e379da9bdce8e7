package org.keraun.input.weather;

import java.util.ArrayList;
import java.util.List;
import org.keraun.climate.Thresholds;
import org.keraun.input.table.time.Dates;
import org.keraun.input.weather.format.Observation;

/**
 * Compares the depths with the weather codes, a year at a time, and lets the codes stand in where the gauge failed.
 * The working gauges of New York and De Bilt have a depth in 60 and 51 % of the hours coded as rain, and in over a third
 * of them in every month. A depth that was measured is always kept.
 */
final class GaugeCheck {
    /** A measured hour outweighs this many silent ones, so a stretch grows while under a sixth are measured. */
    private static final int MEASURED = 5;

    /** Slight rain often leaves a mere trace, so that counts for less than a silent hour. */
    private static final double TRACE = 1.0 / 3;

    /** The silent hours that make a stretch dead: a fifth of the year's rain, within these limits. */
    private static final int FEWEST_SILENT = 20;

    private static final int MOST_SILENT = 40;

    /** From this share of that number on, a stretch is doubted and kept. */
    private static final double DOUBTED = 0.6;

    /**
     * A time in which the gauge shows too little.
     *
     * @param first minute since 1970
     * @param coded its hours whose code tells of rain
     * @param silent those of them that have no depth above zero
     */
    record Stretch(long first, long last, int coded, int silent) {}

    /** Hours by what their gauge and their code tell; a reading is a depth above zero, or a trace. */
    private record Shares(int all, int valid, int measured, int readings, int coded, int codedMissing) {}

    private final List<Stretch> dead = new ArrayList<>();
    private final List<Stretch> weak = new ArrayList<>();
    private boolean hasWorked;
    private int dryFilled;
    private int wetFilled;

    /** The depth to use for each hour, NaN where it is missing. The hours are in the order of time. */
    double[] depths(List<Observation> year) {
        double[] depths = new double[year.size()];
        for (int i = 0; i < depths.length; i++) {
            depths[i] = year.get(i).depth();
        }
        Shares shares = shares(year, depths);
        // The few hours by which a record runs into another year say nothing against its gauge.
        boolean enough = shares.coded() >= (hasWorked ? FEWEST_SILENT : 1);
        if (enough && shares.readings() <= 2 + shares.coded() / 50 && 4 * shares.readings() < shares.coded()) {
            replace(year, depths, 0, depths.length - 1);
        } else if (shares.coded() > 0) {
            int found = dead.size();
            findStretches(year, depths, Math.max(FEWEST_SILENT, Math.min(MOST_SILENT, shares.coded() / 5)));
            fillGaps(year, depths, shares(year, depths));
            if (found == dead.size() && shares.coded() >= MOST_SILENT && 4 * shares.measured() < shares.coded()) {
                weak.removeIf(part -> part.first() >= year.get(0).minute());
                note(weak, year);
            }
        }
        hasWorked |= shares.measured() > FEWEST_SILENT;
        return depths;
    }

    private static Shares shares(List<Observation> year, double[] depths) {
        int valid = 0;
        int measured = 0;
        int readings = 0;
        int coded = 0;
        int codedMissing = 0;
        for (int i = 0; i < depths.length; i++) {
            Observation hour = year.get(i);
            valid += Double.isNaN(depths[i]) ? 0 : 1;
            measured += depths[i] > 0 ? 1 : 0;
            readings += depths[i] > 0 || hour.trace() ? 1 : 0;
            coded += hour.present().liquid() ? 1 : 0;
            codedMissing += hour.present().liquid() && Double.isNaN(depths[i]) ? 1 : 0;
        }
        return new Shares(depths.length, valid, measured, readings, coded, codedMissing);
    }

    /** Finds the runs of hours whose sum of evidence is greatest; one ends where the sum has fallen by the limit. */
    private void findStretches(List<Observation> year, double[] depths, int limit) {
        int start = 0;
        while (start < depths.length) {
            int end = start;
            double best = 0;
            double sum = 0;
            for (int i = start; i < depths.length && (i == start || sum > Math.max(0, best - limit)); i++) {
                sum += evidence(year.get(i));
                end = sum > best ? i : end;
                best = Math.max(best, sum);
            }
            if (best >= limit) {
                replace(year, depths, start, end);
            } else if (best >= DOUBTED * limit) {
                note(weak, year.subList(start, end + 1));
            }
            start = end + 1;
        }
    }

    /** How much the hour speaks against the gauge. An automatic station whose gauge is stuck reports rain as a trace. */
    private static double evidence(Observation hour) {
        if (hour.depth() > 0) {
            return -MEASURED;
        }
        if (!hour.present().liquid()) {
            return 0;
        }
        return !hour.trace() ? 1 : hour.present().rate() >= Thresholds.DEFAULT.lightRain() ? TRACE : 0;
    }

    private void replace(List<Observation> year, double[] depths, int from, int to) {
        for (int i = from; i <= to; i++) {
            depths[i] = depths[i] > 0 ? depths[i] : year.get(i).present().rate();
        }
        note(dead, year.subList(from, to + 1));
    }

    /** Scaling a month from its valid hours is right only if the gaps do not follow the weather. */
    private void fillGaps(List<Observation> year, double[] depths, Shares shares) {
        int otherMissing = shares.all() - shares.valid() - shares.codedMissing();
        boolean dryLeftBlank = shares.readings() > 0.6 * shares.valid() && otherMissing > shares.valid();
        boolean wetLeftBlank = (double) shares.codedMissing() / shares.coded()
                > 0.1 + (double) otherMissing / Math.max(1, shares.all() - shares.coded());
        if (shares.coded() < FEWEST_SILENT || !(dryLeftBlank || wetLeftBlank)) {
            return;
        }
        for (int i = 0; i < depths.length; i++) {
            double rate = year.get(i).present().rate();
            if (Double.isNaN(depths[i]) && (rate > 0 || (dryLeftBlank && rate == 0))) {
                depths[i] = rate;
                wetFilled += rate > 0 ? 1 : 0;
                dryFilled += rate > 0 ? 0 : 1;
            }
        }
    }

    /** Adds the hours as a stretch, or to the last one if they follow it within a week. */
    private static void note(List<Stretch> stretches, List<Observation> hours) {
        long first = hours.get(0).minute();
        int coded = 0;
        int silent = 0;
        if (!stretches.isEmpty()
                && Math.abs(first - stretches.get(stretches.size() - 1).last()) < 7L * Dates.MINUTES_A_DAY) {
            Stretch before = stretches.remove(stretches.size() - 1);
            first = before.first();
            coded = before.coded();
            silent = before.silent();
        }
        for (Observation hour : hours) {
            coded += hour.present().liquid() ? 1 : 0;
            silent += hour.present().liquid() && !(hour.depth() > 0) ? 1 : 0;
        }
        stretches.add(new Stretch(first, hours.get(hours.size() - 1).minute(), coded, silent));
    }

    /** Where the codes stand in. */
    List<Stretch> dead() {
        return dead;
    }

    /** Where the depths are kept, though few. */
    List<Stretch> weak() {
        return weak;
    }

    /** The hours without a depth that are dry by their code. */
    int dryFilled() {
        return dryFilled;
    }

    /** The hours without a depth, outside the dead stretches, that take their code's. */
    int wetFilled() {
        return wetFilled;
    }

    boolean usedCodes() {
        return !dead.isEmpty() || wetFilled > 0;
    }
}
