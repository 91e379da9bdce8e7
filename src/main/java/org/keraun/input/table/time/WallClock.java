package org.keraun.input.table.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.HashSet;
import java.util.Set;

/** Takes summer time out of a table's times, row by row. Times are minutes since 1970. */
public final class WallClock {
    private final ZoneRules rules;
    private final ZoneOffset standard;
    private final Set<Long> doubled = new HashSet<>();
    // The times for which the last correction holds.
    private long from;
    private long to;
    private long correction;

    /** Takes any time of the table, at which the zone's standard offset is looked up. */
    public WallClock(ZoneId zone, long someMinute) {
        rules = zone.getRules();
        standard = rules.getStandardOffset(Instant.ofEpochSecond(60 * someMinute));
    }

    /** The clock that {@link #standard(long)} gives its times on. */
    public ZoneOffset offset() {
        return standard;
    }

    /** Whether the clock jumps over this time in spring. */
    public boolean skips(long minute) {
        return (minute < from || minute >= to)
                && rules.getValidOffsets(local(minute)).isEmpty();
    }

    /** A time of the doubled hour is in summer time when it first comes. A skipped one falls in the hour after the jump. */
    public long standard(long minute) {
        if (minute >= from && minute < to) {
            return minute + correction;
        }
        LocalDateTime local = local(minute);
        ZoneOffsetTransition change = rules.getTransition(local);
        if (change != null) {
            return minute
                    + towardsStandard(
                            change.isGap() || doubled.add(minute) ? change.getOffsetBefore() : change.getOffsetAfter());
        }
        ZoneOffset offset = rules.getOffset(local);
        Instant instant = local.toInstant(offset);
        ZoneOffsetTransition last = rules.previousTransition(instant.plusSeconds(1));
        ZoneOffsetTransition next = rules.nextTransition(instant);
        from = last == null
                ? Long.MIN_VALUE
                : Math.max(minute(last.getDateTimeBefore()), minute(last.getDateTimeAfter()));
        to = next == null
                ? Long.MAX_VALUE
                : Math.min(minute(next.getDateTimeBefore()), minute(next.getDateTimeAfter()));
        correction = towardsStandard(offset);
        return minute + correction;
    }

    private long towardsStandard(ZoneOffset offset) {
        return (standard.getTotalSeconds() - offset.getTotalSeconds()) / 60L;
    }

    private static LocalDateTime local(long minute) {
        return LocalDateTime.ofEpochSecond(60 * minute, 0, ZoneOffset.UTC);
    }

    static long minute(LocalDateTime local) {
        return local.toEpochSecond(ZoneOffset.UTC) / 60;
    }
}
