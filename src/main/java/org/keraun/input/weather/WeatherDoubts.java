package org.keraun.input.weather;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keraun.climate.OddHours;
import org.keraun.climate.Shortfall;
import org.keraun.climate.WeatherClass;
import org.keraun.climate.WeatherRecord;
import org.keraun.climate.WeatherTally;
import org.keraun.input.table.time.Dates;
import org.keraun.input.weather.format.WeatherFile;
import org.keraun.input.weather.format.WeatherRows;
import org.keraun.result.Names;

/** Words the doubts about the hours of a weather file, each to follow the file's name. */
final class WeatherDoubts {
    // In °C, just above Dallol's year and Death Valley's July.
    private static final double WARMEST_YEAR = 35;
    private static final double WARMEST_MONTH = 43;

    private WeatherDoubts() {}

    static List<String> of(
            WeatherRecord record,
            YearJudge judge,
            HourMerger.Repeats repeats,
            WeatherRows.About about,
            WeatherFile file) {
        List<String> notes = new ArrayList<>(ofGauge(judge, about.thunderObserved()));
        RainProfile profile = judge.profile();
        Optional<String> depths = DepthDoubt.of(profile, record, about.format(), file);
        depths.ifPresent(notes::add);
        boolean told = depths.isPresent() || record.shortfall().equals(Optional.of(Shortfall.NO_RAIN));
        List<String> rainless = profile.rainlessMonths().stream()
                .map(run -> judge.span().show(run.first().atDay(1), run.last().atEndOfMonth()))
                .toList();
        if (!rainless.isEmpty() && !told) {
            notes.add(
                    "hardly a drop fell from " + Names.few(rainless)
                            + ", when the other years or the damp air tell of rain. Unless that was a drought, the gauge was dead or frozen, and the corona loss is too low: use other years.");
        }
        int repeated = repeats.rows() + judge.repeated();
        if (repeated > 0) {
            notes.add(Names.count(repeated, "report") + " of a time already given " + (repeated == 1 ? "is" : "are")
                    + " counted only once"
                    + (repeats.conflicting() > 0
                            ? "; " + repeats.conflicting() + " of them had another depth, and the last is taken."
                            : "."));
        }
        WeatherTally tally = profile.tally();
        if (2 * profile.hoursWithHumidity() < tally.validHours()) {
            notes.add("most hours have no humidity, so fog, frost and damp hours count as dry.");
        }
        double warmth = tally.temperature().orElse(0);
        if (warmth > (record.shortfall().isEmpty() ? WARMEST_YEAR : WARMEST_MONTH) && tally.validHours() > 100) {
            notes.add("a mean temperature of " + Math.round(warmth)
                    + " °C is more than any place has, and overstates the corona loss. Check its unit: in °F it would be "
                    + Math.round((warmth - 32) / 1.8) + " °C.");
        }
        if (record.shortfall().isEmpty() && OddHours.FROST.appliesTo(tally.hoursPerYear())) {
            notes.add(
                    Math.round(tally.hoursPerYear().of(WeatherClass.FROST))
                            + " hours of frost a year are implausible, except on a summit or near the poles. A frozen humidity sensor reads too high, and overstates the corona loss.");
        }
        return notes;
    }

    private static List<String> ofGauge(YearJudge judge, boolean observed) {
        GaugeCheck gauge = judge.gauge();
        List<String> notes = new ArrayList<>();
        // A model's codes are ranges of its own depth, and have no such bias.
        String rough = "at a nominal depth for each grade, so the classes are rough"
                + (observed ? ": rain may be overstated twofold, and heavy rain more." : ".");
        if (!gauge.dead().isEmpty()) {
            notes.add(silent(gauge.dead(), judge.span()) + " The codes are used for that time, " + rough);
        }
        if (!gauge.weak().isEmpty()) {
            notes.add(
                    silent(gauge.weak(), judge.span())
                            + " A working gauge measures about half of such hours. The depths are used, and the corona loss is too low if the gauge failed.");
        }
        if (gauge.dryFilled() > 0) {
            notes.add("only the wet hours have a depth. The other " + gauge.dryFilled()
                    + " count as dry, as their weather codes say.");
        }
        if (gauge.wetFilled() > 0) {
            notes.add("the depth is missing in " + Names.count(gauge.wetFilled(), "hour")
                    + " of rain or snow. Their weather codes are used, " + rough);
        }
        return notes;
    }

    private static String silent(List<GaugeCheck.Stretch> stretches, RecordSpan span) {
        int coded = stretches.stream().mapToInt(GaugeCheck.Stretch::coded).sum();
        int silent = stretches.stream().mapToInt(GaugeCheck.Stretch::silent).sum();
        return "from "
                + Names.few(stretches.stream()
                        .map(part -> span.show(Dates.day(part.first()), Dates.day(part.last())))
                        .toList())
                + " the depth is zero or missing while the weather codes tell of rain, in " + silent + " of "
                + Names.count(coded, "such hour") + ".";
    }
}
