package org.keraun.input.weather;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Mapping.Stamp;
import org.keraun.input.table.time.SummerTime;
import org.keraun.input.table.time.WallClock;
import org.keraun.input.table.time.Zones;
import org.keraun.input.weather.format.Observation;
import org.keraun.input.weather.format.Times;
import org.keraun.input.weather.format.WeatherFile;
import org.keraun.input.weather.format.WeatherFormat;
import org.keraun.input.weather.format.WeatherFormat.Trait;

/** Settles a file's clock and stamps from what the user, the file and its format say, and takes summer time out. */
final class FileClock {
    private final WeatherFile file;
    private final @Nullable Stamp stamp;
    private @Nullable ZoneId zone;
    private @Nullable WallClock wall;
    private @Nullable ZoneOffset offset;
    private boolean zoneTellsOffset = true;
    private String basis = "";

    FileClock(WeatherFile file, WeatherFormat format, Times times) {
        this.file = file;
        Stamp own =
                format.has(Trait.STARTS) ? Stamp.START : format.has(Trait.ENDS) || times.endOfDay() ? Stamp.END : null;
        Stamp given = file.mapping().stamp();
        stamp = given == null ? own : given;
        if (own != null && stamp != own) {
            file.note("`stamp` is followed, though in such a file a row's time "
                    + (own == Stamp.END ? "ends" : "starts") + " its step. Remove it, unless the file was changed.");
        }
        settleZone(format, times);
    }

    private void settleZone(WeatherFormat format, Times times) {
        ZoneId given = file.mapping().zone();
        ZoneId summer = times.summerTime();
        boolean usual = format.has(Trait.UTC) && summer == null && times.zone() == null;
        ZoneId own = usual ? ZoneOffset.UTC : times.zone();
        if (given != null && times.inEachTime()) {
            file.note("`time_zone` is not used, since the file's times state their own offset from UTC. Remove it.");
        } else if (given != null) {
            checkGiven(given, usual && format.has(Trait.ANY_CLOCK) ? null : own, summer != null);
            zone = given;
            basis = "as `time_zone` says";
            return;
        }
        zone = summer == null ? own : summer;
        basis = usual ? "as is usual in this format" : "as the file states";
        if (summer != null) {
            offset = own instanceof ZoneOffset standard ? standard : null;
            zoneTellsOffset = offset == null && !times.endOfDay() && SummerTime.tellsOffset(summer);
            basis = "without the summer time that the file's skipped or doubled hour shows";
        }
    }

    private void checkGiven(ZoneId given, @Nullable ZoneId own, boolean summerTime) {
        if (summerTime && given.getRules().isFixedOffset()) {
            file.note("the file skips or doubles an hour as summer time does, which " + Zones.show(given)
                    + " does not keep. Name the place, as in " + file.how("time_zone", "Europe/Berlin") + ".");
        } else if (own != null && !summerTime && !own.getRules().equals(given.getRules())) {
            file.note("the times are read in " + Zones.show(given) + " as `time_zone` says, though the file's are in "
                    + Zones.show(own)
                    + ". The key is for the file's clock, not the site's: remove it, unless the file was changed.");
        }
    }

    /** Null where nothing tells. */
    @Nullable
    Stamp stamp() {
        return stamp;
    }

    /** The row on standard time; null for the blank row that some tables keep for the hour that is skipped. */
    @Nullable
    Observation standard(Observation row) {
        if (zone == null) {
            return row;
        }
        if (wall == null) {
            wall = new WallClock(zone, row.minute());
            offset = zoneTellsOffset ? wall.offset() : offset;
        }
        return Double.isNaN(row.depth()) && Double.isNaN(row.temperature()) && wall.skips(row.minute())
                ? null
                : row.at(wall.standard(row.minute()));
    }

    /** Of the rows given so far; null where nothing tells. */
    @Nullable
    ZoneOffset offset() {
        return offset;
    }

    /** How the clock was found; empty where nothing tells of it. */
    String basis() {
        return zone == null ? "" : basis;
    }
}
