package org.keraun.input.weather;

import java.util.ArrayList;
import java.util.List;
import org.keraun.climate.WeatherTally;
import org.keraun.result.Names;

/** Words the doubts about the hours of a weather file, each to follow the file's name. */
final class WeatherDoubts {
    /** The wettest places on earth have about 12 m a year. */
    private static final double MOST_DEPTH_A_YEAR = 13;

    private WeatherDoubts() {}

    static List<String> of(YearJudge judge, HourMerger merger, WeatherTally tally) {
        List<String> notes = new ArrayList<>();
        if (!judge.yearsByCodes().isEmpty()) {
            notes.add(
                    "the depth is zero or missing throughout" + judge.during(judge.yearsByCodes())
                            + " while the weather codes tell of rain. The codes are used, at a nominal depth for each grade, so the classes are rough: light rain may be overstated twofold.");
        }
        if (!judge.rainlessYears().isEmpty()) {
            notes.add("not a drop fell" + judge.during(judge.rainlessYears())
                    + ". Unless this is a desert, the gauge was dead and the wet hours are missed.");
        }
        int repeated = merger.repeated() + judge.repeated();
        if (repeated > 0) {
            notes.add(Names.count(repeated, "report") + " of a time already given " + (repeated == 1 ? "is" : "are")
                    + " counted only once"
                    + (merger.conflicting() > 0
                            ? "; " + merger.conflicting() + " of them had another depth, and the last is taken."
                            : "."));
        }
        if (2 * judge.hoursWithHumidity() < tally.validHours()) {
            notes.add("most hours have no humidity, so fog, frost and damp hours count as dry.");
        }
        if (tally.validHours() > WeatherTally.HOURS_A_YEAR / 12 && tally.depthPerYear() > MOST_DEPTH_A_YEAR) {
            notes.add(
                    "the precipitation is more than falls anywhere. Check its unit, and that the column is not a running total.");
        }
        return notes;
    }
}
