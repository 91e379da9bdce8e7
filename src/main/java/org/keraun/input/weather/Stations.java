package org.keraun.input.weather;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.keraun.input.text.Problems;
import org.keraun.input.weather.format.WeatherFile;
import org.keraun.result.Names;

/** Keeps the rows of one station, and lists the stations where the user must choose. */
final class Stations {
    private static final int MOST_LISTED = 100;

    private final WeatherFile file;
    private final String wanted;
    private final Map<String, String> labels = new TreeMap<>();
    private final Map<String, String> chosen = new TreeMap<>();
    private List<String> before = List.of();
    private boolean kept = true;
    private boolean more;

    Stations(WeatherFile file) {
        this.file = file;
        wanted = file.options().station();
    }

    /** Takes a row's station: its code, then any other name. */
    boolean keeps(List<String> names) {
        if (names.isEmpty() || names.equals(before)) {
            return names.isEmpty() || kept;
        }
        before = names;
        String label = String.join(" ", names);
        if (labels.size() < MOST_LISTED) {
            labels.putIfAbsent(names.get(0), label);
        }
        more |= !labels.containsKey(names.get(0));
        kept = wanted.isEmpty() ? labels.size() == 1 : file.isWanted(names);
        if (kept && chosen.size() < 2) {
            chosen.putIfAbsent(names.get(0), label);
        }
        return kept;
    }

    /** The one station that was read, or {@code otherwise} for a file that names none. */
    String name(String otherwise) {
        if (labels.isEmpty()) {
            if (!wanted.isEmpty()) {
                file.cannotApply(
                        "station",
                        "the file has no column of stations, so " + Problems.quote(wanted)
                                + " cannot be chosen. Leave out " + file.how("station", wanted) + ".");
            }
            return otherwise;
        }
        if (wanted.isEmpty() ? labels.size() == 1 : chosen.size() == 1) {
            return chosen.values().iterator().next();
        }
        String fault = wanted.isEmpty()
                ? ""
                : (chosen.isEmpty() ? "there is no station " : "several stations are named ") + Problems.quote(wanted)
                        + "; ";
        throw file.refusal(fault + "the file holds " + (more ? "over " : "") + Names.count(labels.size(), "station")
                + ": "
                + labels.values().stream().map(Problems::quote).collect(Collectors.joining(", "))
                + ". Say which, as in "
                + file.how("station", labels.keySet().iterator().next()) + ".");
    }
}
