package org.keraun.input.table.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Mapping;
import org.keraun.input.table.TableSource;
import org.keraun.input.text.Problems;
import org.keraun.result.Names;

/** Finds which end of its step a table's time names and which clock it is on, and takes summer time out. */
final class TableClock {
    private final long[] written;
    private final BitSet blank;
    private final TableSource source;
    private final Problems problems;
    private final long step;
    /** From a row's time back to its start. */
    private final long lead;
    /** The rule of summer time that the rows show. */
    private final Optional<ZoneId> shown;

    /** Takes the times as written, in minutes since 1970, the rows that have no value, and the end of its step that a time is seen to name. */
    TableClock(long[] written, BitSet blank, Mapping.@Nullable Stamp seen, TableSource source, Problems problems) {
        this.written = written.clone();
        this.blank = blank;
        this.source = source;
        this.problems = problems;
        long[] sorted = Arrays.stream(written).sorted().toArray();
        step = usualStep(sorted);
        Mapping.Stamp stamp =
                source.mapping().stamp() == null ? seen : source.mapping().stamp();
        // From 01:00 to 24:00, each time names the end of its step.
        boolean ends = stamp == null
                ? Math.floorMod(sorted[0], Dates.MINUTES_A_DAY) == step
                        && Math.floorMod(sorted[sorted.length - 1], Dates.MINUTES_A_DAY) == 0
                : stamp == Mapping.Stamp.END;
        lead = ends ? step : 0;
        shown = new SummerTime(
                        filled().mapToLong(row -> written[row] - lead).sorted().toArray())
                .shown();
    }

    /** The median step between times that are in order; an hour if they have none. */
    static long usualStep(long[] sorted) {
        long[] steps = IntStream.range(1, sorted.length)
                .mapToLong(i -> sorted[i] - sorted[i - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return steps.length == 0 ? 60 : steps[steps.length / 2];
    }

    /** Takes what the times themselves and their heading state. */
    TableTimes settle(@Nullable ZoneOffset inTimes, @Nullable ZoneId inHeading) {
        ZoneId given = source.mapping().zone();
        if (inTimes != null) {
            if (given != null) {
                warn("`time_zone` is not used, since the table's times state their own offset from UTC. Remove it.");
            }
            return on(inTimes, true, "as its times state");
        }
        if (given != null) {
            checkGiven(given, inHeading);
            return on(given, true, "as `time_zone` says");
        }
        // Nord Pool heads its times "CET" all year.
        if (inHeading != null && (shown.isEmpty() || !inHeading.getRules().isFixedOffset())) {
            return on(inHeading, true, "as its heading states");
        }
        // Tables whose times end their steps differ on which hour they skip.
        return shown.map(rule ->
                        on(rule, SummerTime.tellsOffset(rule) && lead == 0, "as its skipped or doubled hour shows"))
                .orElseGet(() -> on(ZoneOffset.UTC, false, ""));
    }

    private void checkGiven(ZoneId given, @Nullable ZoneId inHeading) {
        if (shown.isPresent() && given.getRules().isFixedOffset()) {
            warn("the table skips or doubles an hour as summer time does, which " + Zones.show(given)
                    + " does not keep. Name the place, as in `time_zone: Europe/Berlin`.");
        } else if (inHeading != null && !offset(inHeading).equals(offset(given))) {
            warn("the times are read in " + Zones.show(given) + " as `time_zone` says, though the heading states "
                    + Zones.show(inHeading) + ". Check which is right.");
        }
    }

    private ZoneOffset offset(ZoneId zone) {
        return new WallClock(zone, written[0]).offset();
    }

    private TableTimes on(ZoneId zone, boolean known, String basis) {
        WallClock wall = new WallClock(zone, written[0]);
        // A meter that stamps the end of the last step before the change shows the time after it.
        boolean convertFirst = lead > 0 && filled().noneMatch(row -> wall.skips(written[row]));
        long before = convertFirst ? 0 : lead;
        boolean falling = written[0] > written[written.length - 1];
        long[] minutes = new long[written.length];
        int skipped = 0;
        for (int i = 0; i < minutes.length; i++) {
            int row = falling ? minutes.length - 1 - i : i;
            boolean skips = wall.skips(written[row] - before);
            minutes[row] = skips ? TableTimes.NEVER : wall.standard(written[row] - before) - (lead - before);
            skipped += skips && !blank.get(row) ? 1 : 0;
        }
        if (skipped > 0) {
            warn("left out: " + Names.count(skipped, "row") + " in the hour that summer time skips."
                    + (shown.isPresent()
                            ? ""
                            : " If the table's clock keeps no summer time, write `time_zone: "
                                    + Zones.show(wall.offset()) + "`."));
        }
        return new TableTimes(
                minutes, step, known ? wall.offset() : null, known ? Zones.show(zone) + ", " + basis : basis);
    }

    private IntStream filled() {
        return IntStream.range(0, written.length).filter(row -> !blank.get(row));
    }

    private void warn(String message) {
        problems.warn(source.file().at(0), message);
    }
}
