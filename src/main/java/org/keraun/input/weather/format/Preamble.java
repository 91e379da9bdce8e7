package org.keraun.input.weather.format;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Heading;
import org.keraun.input.table.file.Cells;
import org.keraun.input.text.Numbers;

/**
 * What a service writes above its heading.
 *
 * @param place empty if it names none
 * @param clock null if it states none
 * @param units as written, by plain heading
 */
record Preamble(String place, @Nullable ZoneOffset clock, Map<String, String> units) {
    static final Preamble NONE = new Preamble("", null, Map.of());

    /** Null for hours that no zone is ahead of UTC. */
    static @Nullable ZoneOffset offset(double hours) {
        return Math.abs(hours) <= 14 ? ZoneOffset.ofTotalSeconds(60 * (int) Math.round(60 * hours)) : null;
    }

    /** As in {@code T2M MERRA-2 Temperature at 2 Meters (C)}. Local solar time is that of the nearest 15th meridian. */
    static Preamble ofPower(List<Cells> above, String station) {
        String all = String.join("\n", above.stream().map(Preamble::line).toList());
        Matcher longitude = Pattern.compile("(?i)longitude +(-?[\\d.]+)").matcher(all);
        double hours = all.contains(" in UTC")
                ? 0
                : all.contains(" in LST") && longitude.find()
                        ? Math.rint(Numbers.plain(longitude.group(1)) / 15)
                        : Double.NaN;
        return new Preamble("", offset(hours), legend(above, "(\\w+) .*\\(([^()]+)\\)"));
    }

    /** As in {@code T = Temperatuur (in 0.1 graden Celsius)}; newer files start with {@code #}, and have a colon. */
    static Preamble ofKnmi(List<Cells> above, String station) {
        Map<String, String> units = legend(above, "[# ]*(\\w+) *[=:].*?\\(in ([^()]+)\\)");
        units.replaceAll((name, unit) -> unit.replaceAll("graden |degrees ", "").replaceAll("procenten|percents", "%"));
        return new Preamble("", null, units);
    }

    private static Map<String, String> legend(List<Cells> above, String nameAndUnit) {
        Pattern pattern = Pattern.compile(nameAndUnit);
        Map<String, String> units = new HashMap<>();
        for (Cells row : above) {
            Matcher line = pattern.matcher(line(row));
            if (line.lookingAt()) {
                units.put(Heading.plain(line.group(1)), line.group(2));
            }
        }
        return units;
    }

    /** {@code ESTACAO:;BRASILIA}, with or without accents, or {@code Nome: BRASILIA}. */
    static Preamble ofInmet(List<Cells> above, String station) {
        return above.stream()
                .map(row -> line(row).split(":", 2))
                .filter(pair -> pair.length == 2 && Heading.plain(pair[0]).matches("esta.{0,2}o|nome"))
                .findFirst()
                .map(pair -> new Preamble(pair[1].strip(), null, Map.of()))
                .orElse(NONE);
    }

    /** Number, name, state, time zone, and so on. */
    static Preamble ofTmy3(List<Cells> above, String station) {
        return above.stream()
                .filter(row -> !row.get(3).isEmpty())
                .findFirst()
                .map(row -> new Preamble(row.get(1), offset(Numbers.plain(row.get(3))), Map.of()))
                .orElse(NONE);
    }

    /** Stations overseas, whose numbers start with 97 or 98, keep their own time. */
    static Preamble ofMeteoFrance(List<Cells> above, String station) {
        return Numbers.plain(station) >= 97_000_000 ? NONE : new Preamble("", ZoneOffset.UTC, Map.of());
    }

    /** A small table with a row for each location. Its one offset holds all year, whatever zone is named beside it. */
    static Preamble ofOpenMeteo(List<Cells> above, String station) {
        int seconds = -1;
        for (Cells row : above) {
            if (seconds >= 0 && (station.isEmpty() || row.get(0).equals(station))) {
                return new Preamble("", offset(Numbers.plain(row.get(seconds)) / 3600), Map.of());
            }
            seconds = seconds < 0 ? placeOfOffset(row) : seconds;
        }
        return NONE;
    }

    /** Of Open-Meteo's heading {@code utc_offset_seconds}; -1 without it. */
    static int placeOfOffset(Cells row) {
        return row.texts().stream().map(Heading::plain).toList().indexOf("utcoffsetseconds");
    }

    private static String line(Cells row) {
        return String.join(" ", row.texts());
    }
}
