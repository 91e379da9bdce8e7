package org.keraun.input.weather.format;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What one file shows of its times, beyond what its format says. What it does not show is null.
 *
 * @param zone that it states
 * @param inEachTime whether every time carries its offset from UTC
 * @param summerTime a zone that skips and doubles the same hours as the file
 * @param endOfDay whether its times end their steps, by their heading or as they run from one step after midnight to 24:00
 */
public record Times(
        @Nullable ZoneId zone, boolean inEachTime, @Nullable ZoneId summerTime, boolean endOfDay) {
    static Times in(@Nullable ZoneId zone) {
        return new Times(zone, false, null, false);
    }
}
