package org.keraun.climate;

import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The valid hours of a weather record, by index, in twelve bytes each. A sum over them of {@link #weight} times a
 * power is the energy of a mean year, with the missing hours made up month by month.
 */
public final class HourlyWeather {
    private static final int BLOCK_BITS = 13;
    private static final int BLOCK = 1 << BLOCK_BITS;
    private static final int INTS = 3;
    private static final short UNKNOWN = Short.MIN_VALUE;
    private static final double PER_DEGREE = 100;
    private static final int DAMP = 1;
    private static final int FROST = 2;

    // An hour is three ints: year, month, leap day and hour of year; the depth as a float; temperature and flags.
    private final int[][] blocks;
    private final int size;
    private final Thresholds thresholds;
    private final double coverage;
    private final @Nullable ZoneOffset clock;
    private final int hoursToProfiles;
    private final double[] weights = new double[13];
    private final double[] monthTemperatures = new double[13];
    private final Map<Integer, int[]> fullYears = new TreeMap<>();

    private HourlyWeather(Builder built, double coverage, double temperature) {
        clock = built.clock;
        hoursToProfiles = built.hoursToProfiles;
        blocks = built.blocks.toArray(new int[0][]);
        size = built.size;
        thresholds = built.tally.thresholds();
        this.coverage = coverage;
        for (int month = 1; month <= 12; month++) {
            weights[month] = built.tally.weight(month);
            monthTemperatures[month] = built.tally.temperature(month).orElse(temperature);
        }
        built.validByYear.forEach((year, valid) -> {
            if (IntStream.rangeClosed(1, 12).allMatch(month -> 2 * valid[month] >= WeatherTally.hoursIn(month))) {
                fullYears.put(year, valid.clone());
            }
        });
    }

    public int size() {
        return size;
    }

    /** The calendar year; a typical year, pieced together from many, has 0 throughout. */
    public int year(int index) {
        return part(index, 0) >>> 19;
    }

    /** From 1 to 12. */
    public int month(int index) {
        return (part(index, 0) >> 15) & 0xF;
    }

    /** From 0 to 8759 on the clock of the year profiles. */
    public int hourOfYear(int index) {
        return Math.floorMod(ownHour(index) + hoursToProfiles, WeatherTally.HOURS_A_YEAR);
    }

    private int ownHour(int index) {
        return part(index, 0) & 0x3FFF;
    }

    /** Of rain or melted snow within the hour, in metres. */
    public double depth(int index) {
        return Float.intBitsToFloat(part(index, 1));
    }

    /** In °C; where the hour lacks one, the mean of its month. */
    public double temperature(int index) {
        short measured = (short) (part(index, 2) >> 16);
        return measured == UNKNOWN ? monthTemperatures[month(index)] : measured / PER_DEGREE;
    }

    /** The class under the study's own thresholds. */
    public WeatherClass classOf(int index) {
        return classOf(index, thresholds);
    }

    /** The class under other thresholds of rain. */
    public WeatherClass classOf(int index, Thresholds other) {
        return other.classify(depth(index), (part(index, 2) & DAMP) != 0, frost(index));
    }

    /** Whether ice forms on the wires, whatever falls besides. */
    public boolean frost(int index) {
        return (part(index, 2) & FROST) != 0;
    }

    /** The file's clock; null if it is not known. */
    public @Nullable ZoneOffset clock() {
        return clock;
    }

    /** Hours since 1970 on the file's clock. */
    public long clockHour(int index) {
        boolean afterLeap = (part(index, 0) & (1 << 14)) != 0 || (month(index) > 2 && Year.isLeap(year(index)));
        return 24 * LocalDate.of(year(index), 1, 1).toEpochDay() + ownHour(index) + (afterLeap ? 24 : 0);
    }

    /** The hours of a mean year that this one stands for; all weights add up to 8760. */
    public double weight(int index) {
        return weights[month(index)];
    }

    /** The years in which every month has at least half its hours, in order: those that can be compared. */
    public List<Integer> fullYears() {
        return List.copyOf(fullYears.keySet());
    }

    /** The hours of its own year that this one stands for; 0 unless that year is among the {@link #fullYears}. */
    public double weightInYear(int index) {
        int[] valid = fullYears.get(year(index));
        return valid == null ? 0 : (double) WeatherTally.hoursIn(month(index)) / valid[month(index)];
    }

    public Thresholds thresholds() {
        return thresholds;
    }

    /** The share of the record's hours that are valid; a record shorter than a year is measured against a year. */
    public double coverage() {
        return coverage;
    }

    private int part(int index, int which) {
        return blocks[index >> BLOCK_BITS][(index & (BLOCK - 1)) * INTS + which];
    }

    /** Collects hours, in any order. */
    public static final class Builder {
        private final List<int[]> blocks = new ArrayList<>();
        private final Map<Integer, int[]> validByYear = new HashMap<>();
        private final WeatherTally tally;
        private int size;
        private @Nullable ZoneOffset clock;
        private int hoursToProfiles;

        public Builder(Thresholds thresholds) {
            tally = new WeatherTally(thresholds);
        }

        public void add(WeatherHour hour) {
            if (size % BLOCK == 0) {
                blocks.add(new int[BLOCK * INTS]);
            }
            int[] block = blocks.get(size >> BLOCK_BITS);
            int at = (size++ % BLOCK) * INTS;
            block[at] = (hour.year() << 19) | (hour.month() << 15) | (hour.leapDay() ? 1 << 14 : 0) | hour.hourOfYear();
            block[at + 1] = Float.floatToRawIntBits((float) hour.depth());
            int temperature =
                    Double.isNaN(hour.temperature()) ? UNKNOWN : (int) Math.rint(hour.temperature() * PER_DEGREE);
            block[at + 2] = (temperature << 16)
                    | (tally.thresholds().damp(hour) ? DAMP : 0)
                    | (tally.thresholds().frost(hour) ? FROST : 0);
            validByYear.computeIfAbsent(hour.year(), year -> new int[13])[hour.month()]++;
            tally.add(hour);
        }

        /** Takes the clock of the hours, and that of the year profiles which they meet. */
        public void setClocks(ZoneOffset own, ZoneOffset ofProfiles) {
            clock = own;
            hoursToProfiles = Math.floorDiv(ofProfiles.getTotalSeconds() - own.getTotalSeconds(), 3600);
        }

        /** Takes the share of valid hours, and the temperature for months in which none was measured. */
        public HourlyWeather build(double coverage, double temperature) {
            return new HourlyWeather(this, coverage, temperature);
        }
    }
}
