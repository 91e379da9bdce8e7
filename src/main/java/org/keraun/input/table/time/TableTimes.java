package org.keraun.input.table.time;

import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * When the rows of a table start, without summer time.
 *
 * @param minutes since 1970, for each row; {@link #NEVER} for a time that the change to summer time skips
 * @param step the usual one, in minutes
 * @param clock that the times are on; null if neither the table nor its mapping tells
 * @param basis how the clock, or only its summer time, was found; empty if neither was
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on once and never compared; a list would box 600 000 times.
public record TableTimes(
        long[] minutes, long step, @Nullable ZoneOffset clock, String basis) {
    public static final long NEVER = Long.MIN_VALUE;

    /** The minutes to add to reach another clock; none if either is not known. */
    public long towards(@Nullable ZoneOffset other) {
        return clock == null || other == null ? 0 : (other.getTotalSeconds() - clock.getTotalSeconds()) / 60;
    }
}
