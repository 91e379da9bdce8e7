package org.keraun.input.table.time;

import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Location;
import org.keraun.input.text.Problems;
import org.keraun.result.Assumption;
import org.keraun.result.Item;
import org.keraun.result.Subject;
import org.keraun.result.Text;

/**
 * The one clock on which a study's prices, weather, loads and voltages meet: that of the first of their files, in this
 * order, whose clock is known. A file that does not tell its own is taken to be on it.
 */
public final class StudyClock {
    /** How each file's clock was found; empty where it was not. */
    private final Map<String, String> bases = new LinkedHashMap<>();

    /** Files that keep summer time, and so a local clock, but do not tell its offset. */
    private final Set<String> local = new LinkedHashSet<>();

    private @Nullable ZoneOffset offset;
    private String origin = "";

    /** Takes note of a file's clock, and gives the study's, if it has one yet. */
    public @Nullable ZoneOffset meet(String file, @Nullable ZoneOffset clock, String basis) {
        bases.put(file, clock == null ? "" : basis);
        if (clock == null && !basis.isEmpty()) {
            local.add(file);
        }
        if (offset == null && clock != null) {
            offset = clock;
            origin = file;
        }
        return offset;
    }

    /** Warns of local clocks that are taken for UTC, in which services write wherever the place is. */
    public void warn(Problems problems) {
        if (ZoneOffset.UTC.equals(offset)) {
            local.forEach(
                    file -> problems.warn(
                            new Location(file, 0),
                            "its times keep summer time and so are local, but they meet those of "
                                    + Problems.quote(origin)
                                    + " as if they were in UTC. Give it the `time_zone` of its place, as in America/New_York."));
        }
    }

    /** What was taken for each file's clock, where several files meet. */
    public List<Assumption> assumptions() {
        String unstated = offset == null
                ? "not stated; taken to be that of the other files"
                : "not stated; taken to be " + Zones.show(offset) + ", the standard time of " + origin;
        return bases.entrySet().stream()
                .filter(file -> bases.size() > 1)
                .map(file -> new Assumption(
                        Item.STUDY,
                        "time_zone of " + file.getKey(),
                        Text.of("{}", file.getValue().isEmpty() ? unstated : file.getValue()),
                        Set.of(Subject.LINE, Subject.CORONA, Subject.COMPARE, Subject.CABLE)))
                .toList();
    }
}
