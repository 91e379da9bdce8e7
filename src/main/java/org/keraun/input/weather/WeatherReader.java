package org.keraun.input.weather;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.keraun.climate.Thresholds;
import org.keraun.climate.WeatherHour;
import org.keraun.climate.WeatherRecord;
import org.keraun.climate.WeatherTally;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Problems;
import org.keraun.input.weather.format.Observation;
import org.keraun.input.weather.format.WeatherFile;
import org.keraun.input.weather.format.WeatherOptions;
import org.keraun.input.weather.format.WeatherRows;

/** Streams a weather file. It holds at most a month of rows and a year of hours, however long the file is. */
public final class WeatherReader {
    private static final int MOST_BAD_ROWS = 10;

    /** Files that were joined go back to a month now and then; shuffled ones do so all the time. */
    private static final int ROWS_PER_RETURN = 200;

    private final WeatherFile file;
    private final WeatherRows rows;
    private final WeatherTally tally;
    private final YearJudge judge;
    private final HourMerger merger;
    private int count;

    private WeatherReader(WeatherFile file, WeatherRows rows, Thresholds thresholds, Consumer<WeatherHour> each) {
        this.file = file;
        this.rows = rows;
        tally = new WeatherTally(thresholds);
        judge = new YearJudge(rows.about().typicalYear(), each.andThen(tally::add));
        merger = new HourMerger(rows.about(), judge::add);
    }

    /** Hands every valid hour to the consumer, and sums them up. A file that cannot be used is reported and abandoned. */
    public static WeatherRecord read(
            Path path, WeatherOptions options, Thresholds thresholds, Problems problems, Consumer<WeatherHour> each) {
        WeatherFile file = new WeatherFile(path, options, problems);
        try (Sheet sheet = file.open()) {
            WeatherReader reader = new WeatherReader(file, WeatherRows.open(sheet, file), thresholds, each);
            return reader.summary(String.valueOf(path.getFileName()), reader.readRows(sheet));
        }
    }

    /** Gives the name of the station. */
    private String readRows(Sheet sheet) {
        Stations stations = new Stations(file);
        int bad = 0;
        for (Cells row = sheet.next(); row != null && bad < MOST_BAD_ROWS; row = sheet.next()) {
            try {
                Observation observation = stations.keeps(rows.station(row)) ? rows.read(row) : null;
                if (observation != null) {
                    count++;
                    merger.add(observation);
                }
            } catch (BadValue unreadable) {
                file.report(row, "the row " + unreadable.about(String.join(",", row.texts())));
                bad++;
            }
        }
        if (bad > 0) {
            throw new Abandoned();
        }
        merger.flush();
        judge.flush();
        return stations.name(rows.about().place());
    }

    private WeatherRecord summary(String name, String place) {
        if (count == 0) {
            throw file.refusal("the file has no rows of weather. Download it again.");
        }
        if (merger.returns() > 24 && merger.returns() > count / ROWS_PER_RETURN) {
            throw file.refusal("the rows are not in the order of time. Sort them, rising or falling.");
        }
        List<String> notes = new ArrayList<>(rows.about().notes());
        file.impossibleValues(count).ifPresent(notes::add);
        if (tally.validHours() == 0) {
            throw file.refusal(
                    merger.isCoarse() && !rows.about().format().depthIsHourly()
                            ? "the rows are more than an hour apart, and such a sum does not tell how many hours were wet. Download hourly data."
                            : "the file has no precipitation data for any single hour, and no weather codes that tell of rain. Corona loss depends on them: use another station or source.");
        }
        WeatherRows.About about = rows.about();
        WeatherRecord record = new WeatherRecord(
                new WeatherRecord.Source(
                        name, about.format().title(), place, judge.span().period(), about.credit()),
                judge.counts(count),
                tally,
                judge.span().hoursByMonth(),
                about.thunderObserved() ? judge.thunder() : null,
                notes);
        return record.withNotes(WeatherDoubts.of(record, judge, merger, about, file.options()));
    }
}
