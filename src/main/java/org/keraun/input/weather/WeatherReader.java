package org.keraun.input.weather;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keraun.climate.Thresholds;
import org.keraun.climate.WeatherHour;
import org.keraun.climate.WeatherRecord;
import org.keraun.climate.WeatherTally;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.table.time.Zones;
import org.keraun.input.text.Problems;
import org.keraun.input.weather.format.SharedKeys;
import org.keraun.input.weather.format.WeatherFile;
import org.keraun.input.weather.format.WeatherOptions;
import org.keraun.input.weather.format.WeatherRows;
import org.keraun.result.Names;

/**
 * Reads the weather files of one record. A single file is streamed, with at most a month of rows and a year of hours
 * held; several are joined first.
 */
public final class WeatherReader {
    private final List<FileHours> parts;
    private final YearJudge judge;
    private final WeatherTally tally;

    private WeatherReader(List<FileHours> parts, YearJudge judge, WeatherTally tally) {
        this.parts = parts;
        this.judge = judge;
        this.tally = tally;
    }

    /** Hands every valid hour to the consumer, and sums them up. A file that cannot be used is reported and abandoned. */
    public static WeatherRecord read(
            List<WeatherOptions> asked, Thresholds thresholds, Problems problems, Consumer<WeatherHour> each) {
        WeatherTally tally = new WeatherTally(thresholds);
        if (asked.size() > 1) {
            JoinedHours joined = new JoinedHours(files(asked, problems));
            YearJudge judge = new YearJudge(joined.isTypical(), each.andThen(tally::add));
            joined.handOn(judge::add);
            return new WeatherReader(joined.parts(), judge, tally).summary();
        }
        WeatherFile file = new WeatherFile(asked.get(0), new SharedKeys(1), true, problems);
        try (Sheet sheet = file.open()) {
            WeatherRows rows = WeatherRows.open(sheet, file);
            YearJudge judge = new YearJudge(rows.about().typicalYear(), each.andThen(tally::add));
            FileHours hours = new FileHours(file, rows, judge::add);
            hours.read(rows, sheet);
            return new WeatherReader(List.of(hours), judge, tally).summary();
        }
    }

    private static List<WeatherFile> files(List<WeatherOptions> asked, Problems problems) {
        Function<WeatherOptions, List<Object>> keys =
                one -> List.of(one.source().mapping(), one.station());
        Map<List<Object>, SharedKeys> shared = new HashMap<>();
        asked.stream()
                .collect(Collectors.groupingBy(keys, Collectors.counting()))
                .forEach((same, count) -> shared.put(same, new SharedKeys(count)));
        return asked.stream()
                .map(one -> new WeatherFile(one, Objects.requireNonNull(shared.get(keys.apply(one))), false, problems))
                .toList();
    }

    private WeatherRecord summary() {
        judge.flush();
        FileHours first = parts.get(0);
        if (tally.validHours() == 0) {
            throw first.withoutDepths();
        }
        boolean heard = parts.stream().anyMatch(part -> part.about().thunderObserved());
        FileHours timed =
                parts.stream().filter(part -> part.clock() != null).findFirst().orElse(first);
        WeatherRecord record = new WeatherRecord(
                new WeatherRecord.Source(
                        name(),
                        each(part -> part.about().format().title()),
                        each(FileHours::place),
                        judge.span().period(),
                        each(part -> part.about().credit()),
                        timed.clock(),
                        new WeatherRecord.Reading(each(FileHours::meaning), timed.clockBasis())),
                judge.counts(parts.stream().mapToInt(FileHours::rows).sum()),
                tally,
                judge.span().hoursByMonth(),
                heard ? judge.thunder() : null,
                notes(timed.clock()));
        HourMerger.Repeats repeats = new HourMerger.Repeats(
                parts.stream().mapToInt(part -> part.repeats().rows()).sum(),
                parts.stream().mapToInt(part -> part.repeats().conflicting()).sum());
        return record.withNotes(WeatherDoubts.of(record, judge, repeats, first.about(), first.file()));
    }

    /** It starts each warning, and so is short. */
    private String name() {
        String first = parts.get(0).file().name();
        return switch (parts.size()) {
            case 1 -> first;
            case 2 -> first + " and " + parts.get(1).file().name();
            default -> first + " and " + (parts.size() - 1) + " more files";
        };
    }

    private List<String> distinct(Function<FileHours, String> text) {
        return parts.stream().map(text).filter(one -> !one.isEmpty()).distinct().toList();
    }

    private String each(Function<FileHours, String> text) {
        return Names.few(distinct(text));
    }

    /** A doubt that several files share is told once. */
    private List<String> notes(@Nullable ZoneOffset clock) {
        Map<String, List<String>> files = new LinkedHashMap<>();
        for (FileHours part : parts) {
            List<String> own = new ArrayList<>(part.file().notes());
            if (clock != null && part.clock() == null) {
                own.add("the clock is not stated, and is taken to be the other files', " + Zones.show(clock)
                        + ". If it is not, give the file its own `time_zone` in a study.");
            }
            own.forEach(note -> files.computeIfAbsent(note, same -> new ArrayList<>())
                    .add(part.file().name()));
        }
        List<String> notes = new ArrayList<>();
        files.forEach((note, names) -> notes.add(names.size() == parts.size() ? note : Names.few(names) + ": " + note));
        String withoutTemperatures = parts.get(0).withoutTemperatures();
        if (withoutTemperatures != null && parts.stream().allMatch(part -> part.withoutTemperatures() != null)) {
            notes.add(withoutTemperatures);
        }
        if (distinct(FileHours::place).size() > 1) {
            notes.add("the files name different stations, which are taken for one: " + each(FileHours::place) + ".");
        }
        return notes;
    }
}
