package org.keraun.input.table.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells from a table's skipped and doubled hours whether its clock keeps summer time. */
public final class SummerTime {
    /** Europe changes at one instant, so the hour of the change tells the zone. Elsewhere it tells only the rule. */
    private static final List<String> RULES = List.of(
            "Europe/Berlin",
            "Europe/Athens",
            "Europe/Lisbon",
            "America/New_York",
            "Australia/Sydney",
            "Pacific/Auckland");

    private final long[] sorted;

    /** Takes the starts of the rows that have values, in minutes since 1970 and in order. */
    public SummerTime(long[] sorted) {
        this.sorted = sorted.clone();
    }

    /** A zone at half of whose changes or more the table skips or doubles the hour. */
    public Optional<ZoneId> shown() {
        return isEven()
                ? Optional.empty()
                : RULES.stream().map(ZoneId::of).filter(this::isShown).findFirst();
    }

    public static boolean tellsOffset(ZoneId rule) {
        return rule.getId().startsWith("Europe/");
    }

    /** Loading the zones' rules takes longer than this look. */
    private boolean isEven() {
        return IntStream.range(2, sorted.length).allMatch(i -> sorted[i] - sorted[i - 1] == sorted[1] - sorted[0]);
    }

    private boolean isShown(ZoneId zone) {
        int changes = 0;
        int shown = 0;
        ZoneOffsetTransition change = zone.getRules().nextTransition(Instant.ofEpochSecond(60 * sorted[0]));
        while (change != null && change.toEpochSecond() < 60 * sorted[sorted.length - 1]) {
            long start = WallClock.minute(change.isGap() ? change.getDateTimeBefore() : change.getDateTimeAfter());
            int usual = rowsInHour(start - 60);
            if (usual > 0 && rowsInHour(start + 60) > 0) {
                changes++;
                shown += rowsInHour(start) == (change.isGap() ? 0 : 2 * usual) ? 1 : 0;
            }
            change = zone.getRules().nextTransition(change.getInstant());
        }
        return shown > 0 && 2 * shown >= changes;
    }

    private int rowsInHour(long start) {
        return rowsBefore(start + 60) - rowsBefore(start);
    }

    private int rowsBefore(long minute) {
        int at = Arrays.binarySearch(sorted, minute);
        while (at > 0 && sorted[at - 1] == minute) {
            at--;
        }
        return at < 0 ? -at - 1 : at;
    }
}
