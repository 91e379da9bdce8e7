package org.keraun.input.table.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keraun.input.table.Heading;
import org.keraun.input.text.BadValue;

/** Time zones as users and headings name them. */
public final class Zones {
    /** Pairs of names tell that a clock keeps summer time. */
    private static final Map<String, String> WITH_SUMMER_TIME = Map.of(
            "WET/WEST",
            "Europe/Lisbon",
            "GMT/BST",
            "Europe/London",
            "CET/CEST",
            "Europe/Berlin",
            "MEZ/MESZ",
            "Europe/Berlin",
            "EET/EEST",
            "Europe/Athens");
    /** Hours ahead of UTC. */
    private static final Map<String, Integer> STANDARD =
            Map.of("UTC", 0, "UT", 0, "GMT", 0, "WET", 0, "CET", 1, "MEZ", 1, "EET", 2);

    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)?([+-])(\\d\\d?)(?::?([0-5]\\d))?");

    private Zones() {}

    /** As in {@code UTC}, {@code UTC-5}, {@code +05:30}, {@code CET/CEST} or {@code Europe/Berlin}; {@code CET} alone has no summer time. */
    public static Optional<ZoneId> named(String written) {
        String name = written.toUpperCase(Locale.ROOT).replace(" ", "").replace('−', '-');
        Integer hours = STANDARD.get(name);
        Matcher offset = OFFSET.matcher(name);
        if (hours != null) {
            return Optional.of(ZoneOffset.ofHours(hours));
        }
        if (offset.matches()) {
            int minutes = 60 * Integer.parseInt(offset.group(2))
                    + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)));
            return minutes > 14 * 60
                    ? Optional.empty()
                    : Optional.of(
                            ZoneOffset.ofTotalSeconds(60 * (offset.group(1).equals("-") ? -minutes : minutes)));
        }
        String region = WITH_SUMMER_TIME.getOrDefault(name, written.replace(' ', '_'));
        return name.indexOf('/') < 0
                ? Optional.empty()
                : ZoneId.getAvailableZoneIds().stream()
                        .filter(region::equalsIgnoreCase)
                        .findFirst()
                        .map(ZoneId::of);
    }

    /** The zone that a user gives. */
    public static ZoneId parse(String written) throws BadValue {
        return named(written)
                .orElseThrow(
                        () -> new BadValue(
                                "is no time zone. Write it as in `UTC`, `UTC-5`, or `Europe/Berlin` for a clock that keeps summer time."));
    }

    /** The zone that a heading names, as {@code MTU (CET/CEST)} or {@code time_utc} does. */
    public static Optional<ZoneId> ofHeading(String heading) {
        return Heading.readings(heading).stream()
                .flatMap(reading -> named(reading.unit()).stream())
                .findFirst();
    }

    /** As in {@code UTC+01:00} or {@code Europe/Berlin}. */
    public static String show(ZoneId zone) {
        return zone instanceof ZoneOffset offset
                ? ZoneId.ofOffset("UTC", offset).getId()
                : zone.getId();
    }
}
