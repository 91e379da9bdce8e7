package org.keraun.input.weather;

import java.time.ZoneOffset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Mapping.Stamp;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.BadValue;
import org.keraun.input.weather.format.Observation;
import org.keraun.input.weather.format.WeatherFile;
import org.keraun.input.weather.format.WeatherFormat;
import org.keraun.input.weather.format.WeatherRows;
import org.keraun.result.Names;

/** Streams the hours of one weather file on its standard clock, and keeps what was learnt of it on the way. */
final class FileHours {
    private static final int MOST_BAD_ROWS = 10;

    /** Files that were joined go back to a month now and then; shuffled ones do so all the time. */
    private static final int ROWS_PER_RETURN = 200;

    private final WeatherFile file;
    private final WeatherRows.About about;
    private final FileClock clock;
    private final HourMerger merger;
    private @Nullable String withoutTemperatures;
    private String place = "";
    private int count;

    FileHours(WeatherFile file, WeatherRows rows, Consumer<Observation> hours) {
        this.file = file;
        about = rows.about();
        clock = new FileClock(file, about.format(), rows.times());
        boolean total = file.options().runningTotal();
        if (total
                && (!about.format().isPlain() || about.rates() || file.mapping().stamp() == Stamp.START)) {
            throw file.refusal("`running_total` does not go with "
                    + (about.rates()
                            ? "a rate of precipitation"
                            : about.format().isPlain()
                                    ? "`stamp: start`, since a total is read at the end of its step"
                                    : "a file of " + about.format().title() + ", whose depths are known")
                    + ". Leave it out.");
        }
        merger = new HourMerger(about, total ? Stamp.END : clock.stamp(), hours);
        about.notes().forEach(file::note);
    }

    /** Takes the sheet that the rows were opened on. A file that cannot be used is reported and abandoned. */
    void read(WeatherRows rows, Sheet sheet) {
        Consumer<Observation> next =
                file.options().runningTotal() && rows.tellsOfRain() ? new RunningTotal(merger::add) : merger::add;
        Stations stations = new Stations(file);
        int bad = 0;
        for (Cells row = rows.next(sheet); row != null && bad < MOST_BAD_ROWS; row = rows.next(sheet)) {
            try {
                Observation written = stations.keeps(rows.station(row)) ? rows.read(row) : null;
                Observation standard = written == null ? null : clock.standard(written);
                if (standard != null) {
                    count++;
                    next.accept(standard);
                }
            } catch (BadValue unreadable) {
                file.report(row, "the row " + unreadable.about(String.join(",", row.texts())));
                bad++;
            }
        }
        if (bad > 0) {
            throw new Abandoned();
        }
        merger.flush(null);
        place = stations.name(about.place());
        withoutTemperatures = rows.withoutTemperatures().orElse(null);
        check();
    }

    private void check() {
        if (count == 0) {
            throw file.refusal("the file has a heading, but no rows of hourly weather. Download it again.");
        }
        if (merger.returns() > 24 && merger.returns() > count / ROWS_PER_RETURN) {
            throw file.refusal("the rows are not in the order of time. Sort them, rising or falling.");
        }
        if (merger.longestStep() == 1 && 4 * merger.repeats().rows() > count) {
            throw file.refusal(
                    "many rows share their minute with another, and times are read to the minute. Sum steps of seconds to whole minutes; if the rows are copies, remove them.");
        }
        if (merger.specials() > 0 && !about.format().has(WeatherFormat.Trait.REPORTS)) {
            file.note(
                    "not added: the depths of " + Names.count(merger.specials(), "row")
                            + " between the hourly ones. They are taken for special reports, which repeat a part of their hour's total.");
        }
        file.checkValues(count);
    }

    /** Refuses a file that gave no valid hour. */
    Abandoned withoutDepths() {
        int covered = about.format().minutes();
        if (covered % 60 > 0 && merger.longestStep() > covered) {
            return file.refusal("each depth is that of " + Names.count(covered, "minute")
                    + ", but the rows are further apart, so most of the rain is left out. Download every row.");
        }
        return file.refusal(
                covered == 0 && merger.longestStep() > HourMerger.LONGEST_HOUR
                        ? "the rows are more than an hour apart, and such a sum does not tell how many hours were wet. Download hourly data."
                        : "the file has no precipitation data for any single hour, and no weather codes that tell of rain. Corona loss depends on them: use another station or source.");
    }

    WeatherFile file() {
        return file;
    }

    WeatherRows.About about() {
        return about;
    }

    String place() {
        return place;
    }

    int rows() {
        return count;
    }

    /** What to tell the user if no file has temperatures; null if this one has. */
    @Nullable
    String withoutTemperatures() {
        return withoutTemperatures;
    }

    HourMerger.Repeats repeats() {
        return merger.repeats();
    }

    /** Null where nothing tells. */
    @Nullable
    ZoneOffset clock() {
        return clock.offset();
    }

    String clockBasis() {
        return clock.basis();
    }

    /** What a row's depth was taken for. */
    String meaning() {
        return merger.rhythm().describe() + (file.options().runningTotal() ? ", by the total's rise" : "");
    }
}
