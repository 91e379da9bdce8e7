package org.keraun.input.weather;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.ClassHours;
import org.keraun.climate.OddHours;
import org.keraun.climate.WeatherClass;
import org.keraun.climate.WeatherRecord;
import org.keraun.climate.WeatherTally;
import org.keraun.input.weather.format.WeatherField;
import org.keraun.input.weather.format.WeatherFile;
import org.keraun.input.weather.format.WeatherFormat;
import org.keraun.result.Names;
import org.keraun.result.Quantity;

/** Tells depths that no climate has, with their likely cause. The bounds are Keraun's own. */
final class DepthDoubt {
    /** A few mountain slopes have more, in metres; Bergen has 2.3 and Kuala Lumpur 3. */
    private static final double MOST_A_YEAR = 6;

    /** The real records at hand have 0.4 to 2.6 mm in a mean wet hour. */
    private static final double MOST_IN_WET_HOUR = 6e-3;

    private static final double LEAST_IN_WET_HOUR = 0.2e-3;

    /** Gauges count in steps of 0.1 mm or more, so a depth under half of that hints at a larger unit. */
    private static final double FINEST_STEP = 0.05e-3;

    private static final double INCH = 25.4;

    private final RainProfile profile;
    private final WeatherRecord record;
    private final WeatherFormat format;
    private final WeatherFile file;
    private final WeatherTally tally;
    private final ClassHours hours;
    private final boolean year;

    private DepthDoubt(RainProfile profile, WeatherRecord record, WeatherFormat format, WeatherFile file) {
        this.profile = profile;
        this.record = record;
        this.format = format;
        this.file = file;
        tally = profile.tally();
        hours = tally.hoursPerYear();
        year = record.shortfall().isEmpty();
    }

    /** Worded to follow the file's name. */
    static Optional<String> of(RainProfile profile, WeatherRecord record, WeatherFormat format, WeatherFile file) {
        return Optional.ofNullable(new DepthDoubt(profile, record, format, file).doubt());
    }

    private @Nullable String doubt() {
        if (!record.counts().byCodes() && profile.seldomFalls() && (profile.rises() || isTooWet())) {
            return amount()
                    + " are implausible, and the corona loss follows them. The depth seldom falls from one wet hour to the next, so it seems to be a running total, or a sum repeated in each of its hours. Use a column with each hour's own depth."
                    + (format.isPlain() && !file.options().runningTotal()
                            ? " If it is a running total, " + file.runningTotalAdvice()
                            : "");
        }
        if (isTooWet()) {
            return amount() + " are implausible, and the corona loss follows them. " + causeOfExcess();
        }
        if (isTooSlight()) {
            return amount() + " are implausibly little for " + tally.wetHours()
                    + " wet hours, and would make the corona loss far too low. "
                    + wrongUnit("centimetres", 10, "inches", INCH);
        }
        double wet = (double) (tally.wetHours() + record.counts().traceHours())
                * WeatherTally.HOURS_A_YEAR
                / tally.validHours();
        // Inland deserts have dry air; in humid air only a coastal one has so little rain.
        if (year && wet < (profile.meanHumidity() >= 0.65 ? 30 : 5)) {
            return "it has only " + Names.count(tally.wetHours(), "wet hour")
                    + ". Unless this is a desert, the gauge was dead and the corona loss is far too low: use another station.";
        }
        return null;
    }

    /** A short record may be one wet season, and is judged only by the strength of its rain. */
    private boolean isTooWet() {
        boolean sample = tally.wetHours() >= 50;
        boolean tooStrong = tally.depth() > MOST_IN_WET_HOUR * tally.wetHours();
        return ((year || sample) && OddHours.HEAVY_WITHOUT_LIGHT.appliesTo(hours))
                || (sample && tooStrong)
                || (year && (OddHours.TOO_WET.appliesTo(hours) || tally.depthPerYear() > MOST_A_YEAR));
    }

    /** A model gives slight depths in many hours too, where the climate is dry: NASA POWER's does so by design. */
    private boolean isTooSlight() {
        return !format.has(WeatherFormat.Trait.SLIGHT_DEPTHS)
                && tally.wetHours() >= 100
                && tally.depth() < LEAST_IN_WET_HOUR * tally.wetHours()
                && profile.leastDepth() < FINEST_STEP
                && hours.of(WeatherClass.HEAVY_RAIN) < 5
                && tally.depthPerYear() < 0.3
                && !(profile.meanHumidity() < 0.5);
    }

    private String causeOfExcess() {
        if (record.counts().byCodes()) {
            return "The weather codes may grade the rain wrongly: use a file with measured depths.";
        }
        if (tally.wetHours() > 0.7 * tally.validHours()) {
            return "It rains in nearly every hour: check that the column holds each hour's precipitation, and not another quantity.";
        }
        return wrongUnit("tenths of a millimetre", 0.1, "millimetres that were taken for inches", 1 / INCH);
    }

    /** The figures do not tell which of two slips was made, so no unit is proposed: the user knows the yearly depth. */
    private String wrongUnit(String first, double firstFactor, String second, double secondFactor) {
        double depth = year ? tally.depthPerYear() : tally.depth();
        return "Check the unit: in " + first + " the depths would make " + millimetres(depth * firstFactor)
                + ", and in " + second + " " + millimetres(depth * secondFactor) + ". "
                + (format.isPlain() || file.units().containsKey(WeatherField.PRECIPITATION)
                        ? "Give the true one with " + file.paste(Map.of(), Map.of(WeatherField.PRECIPITATION, "UNIT"))
                                + "."
                        : "If the source got it wrong, use another file.");
    }

    private String amount() {
        double heavy = year ? hours.of(WeatherClass.HEAVY_RAIN) : tally.counted(WeatherClass.HEAVY_RAIN);
        double light = year ? hours.of(WeatherClass.LIGHT_RAIN) : tally.counted(WeatherClass.LIGHT_RAIN);
        return millimetres(year ? tally.depthPerYear() : tally.depth()) + (year ? " a year" : " in all") + ", with "
                + Names.count(Math.round(heavy), "hour") + " of heavy rain and " + Math.round(light)
                + " of light rain,";
    }

    private static String millimetres(double metres) {
        return (metres >= 0.1 ? String.valueOf(Math.round(1e3 * metres)) : Quantity.format(1e3 * metres, 2)) + " mm";
    }
}
