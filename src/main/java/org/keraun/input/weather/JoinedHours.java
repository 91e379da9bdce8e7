package org.keraun.input.weather;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.text.Limits;
import org.keraun.input.weather.format.Observation;
import org.keraun.input.weather.format.PresentWeather;
import org.keraun.input.weather.format.WeatherFile;
import org.keraun.input.weather.format.WeatherRows;
import org.keraun.result.Names;

/**
 * The hours of several weather files on one clock. The files that tell of rain make the record; each value of an hour
 * comes from the first file that has it.
 */
final class JoinedHours {
    private static final int BLOCK = 256;
    private static final int MOST_BLOCKS = Limits.JOINED_WEATHER_YEARS * 8784 / BLOCK;

    /** Depths of one hour that differ by less, in metres, are the same but for rounding. */
    private static final double ROUNDING = 0.06e-3;

    /** The hours of a few days, and those among them whose codes are not a station's reports. */
    private static final class Block {
        private final @Nullable Observation[] hours = new Observation[BLOCK];
        private final BitSet unheard = new BitSet();
    }

    private final Map<Long, Block> blocks = new TreeMap<>();
    private final List<FileHours> parts = new ArrayList<>();
    private @Nullable ZoneOffset clock;
    private boolean typical;

    JoinedHours(List<WeatherFile> files) {
        List<WeatherFile> later = new ArrayList<>();
        for (WeatherFile file : files) {
            try (Sheet sheet = file.open()) {
                WeatherRows rows = WeatherRows.open(sheet, file);
                if (rows.tellsOfRain()) {
                    new Joining(file, rows).read(rows, sheet);
                } else {
                    later.add(file);
                }
            }
        }
        if (parts.isEmpty()) {
            // Read alone, it is refused with the reason and the mapping.
            WeatherFile first = files.get(0).alone();
            try (Sheet sheet = first.open()) {
                WeatherRows.open(sheet, first);
            }
        }
        for (WeatherFile file : later) {
            try (Sheet sheet = file.open()) {
                WeatherRows rows = WeatherRows.open(sheet, file);
                new Joining(file, rows).read(rows, sheet);
            }
        }
    }

    /** Those that tell of rain come first. */
    List<FileHours> parts() {
        return parts;
    }

    boolean isTypical() {
        return typical;
    }

    /** Hands on the hours in the order of time. Days on which nobody listened for thunder must not count as free of it. */
    void handOn(Consumer<Observation> next) {
        boolean heard = parts.stream().anyMatch(part -> part.about().thunderObserved());
        for (Block block : blocks.values()) {
            for (int i = 0; i < BLOCK; i++) {
                Observation hour = block.hours[i];
                if (hour != null) {
                    next.accept(heard && block.unheard.get(i) && !Double.isNaN(hour.depth()) ? uncoded(hour) : hour);
                }
            }
        }
        blocks.clear();
    }

    private static Observation uncoded(Observation hour) {
        PresentWeather icing =
                new PresentWeather(Double.NaN, false, false, hour.present().icing());
        return new Observation(hour.minute(), hour.depth(), hour.trace(), hour.temperature(), hour.humidity(), icing);
    }

    /** One file on its way in. */
    private final class Joining {
        private final FileHours part;
        private final TypicalYear layout;
        private final boolean rain;
        private final boolean heard;
        private @Nullable Block block;
        private long number;
        private int adding;
        private int shared;
        private int differing;

        Joining(WeatherFile file, WeatherRows rows) {
            layout = new TypicalYear(rows.about().typicalYear(), this::add);
            part = new FileHours(file, rows, layout::add);
            rain = rows.tellsOfRain();
            heard = rows.about().thunderObserved();
        }

        void read(WeatherRows rows, Sheet sheet) {
            part.read(rows, sheet);
            layout.finish();
            WeatherFile file = part.file();
            if (!parts.isEmpty() && layout.isTypical() != typical) {
                throw file.refusal("of this file and " + parts.get(0).file().name()
                        + ", one is a typical year and the other a record of real time. Name only one of them.");
            }
            typical = layout.isTypical();
            if (adding == 0) {
                file.note("the file adds nothing, since "
                        + (shared > 0
                                ? "the others have all that it has"
                                : "none of its headings is known as the precipitation, and no other file has any for its hours")
                        + ". Check its period and its columns, or leave it out.");
            }
            if (differing > 0) {
                file.note("in " + differing + " of the " + Names.count(shared, "hour")
                        + " that it shares with an earlier file the depths differ, and the earlier file's are taken.");
            }
            parts.add(part);
        }

        private void add(Observation own) {
            ZoneOffset its = part.clock();
            clock = clock == null ? its : clock;
            // Zones that differ by a part of an hour meet in the hour that they mostly share.
            long ahead = its == null || clock == null
                    ? 0
                    : Math.round((clock.getTotalSeconds() - its.getTotalSeconds()) / 3600.0);
            long hour = Math.floorDiv(own.minute(), 60) + ahead;
            if (block == null || number != Math.floorDiv(hour, BLOCK)) {
                number = Math.floorDiv(hour, BLOCK);
                block = find();
            }
            int place = Math.floorMod(hour, BLOCK);
            Observation before = block == null ? null : block.hours[place];
            if (block == null || (before == null && !rain)) {
                return;
            }
            Observation joined = before == null ? own.at(60 * hour) : join(before, own);
            if (before == null || !joined.present().equals(before.present())) {
                block.unheard.set(place, !heard);
            }
            adding += before != null && joined.equals(before) ? 0 : 1;
            block.hours[place] = joined;
        }

        private @Nullable Block find() {
            if (rain && !blocks.containsKey(number)) {
                if (blocks.size() == MOST_BLOCKS) {
                    throw part.file()
                            .refusal("the files together span more than the limit of " + Limits.JOINED_WEATHER_YEARS
                                    + " years. Name fewer; thirty years make a climate.");
                }
                blocks.put(number, new Block());
            }
            return blocks.get(number);
        }

        private Observation join(Observation first, Observation second) {
            shared++;
            differing += Math.abs(first.depth() - second.depth()) > ROUNDING ? 1 : 0;
            Observation gauged = Double.isNaN(first.depth()) ? second : first;
            boolean coded = !Double.isNaN(first.present().rate())
                    || Double.isNaN(second.present().rate());
            return new Observation(
                    first.minute(),
                    gauged.depth(),
                    gauged.trace(),
                    Double.isNaN(first.temperature()) ? second.temperature() : first.temperature(),
                    Double.isNaN(first.humidity()) ? second.humidity() : first.humidity(),
                    coded ? first.present() : second.present());
        }
    }
}
