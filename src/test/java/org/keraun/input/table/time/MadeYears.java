package org.keraun.input.table.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.keraun.input.table.OneLine;
import org.keraun.line.Load;
import org.keraun.line.YearProfile;
import org.keraun.study.Study;

/** Made-up years of prices and loads. Where a value counts the hours since the year began, its place can be checked. */
abstract class MadeYears {
    static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @TempDir
    Path folder;

    /** The rows of a year on a zone's clock, from each one's start and its number. */
    static String year(int year, ZoneId zone, int step, BiFunction<ZonedDateTime, Integer, String> row) {
        ZonedDateTime start = LocalDate.of(year, 1, 1).atStartOfDay(zone);
        return IntStream.range(0, 8760 * 60 / step)
                .mapToObj(i -> row.apply(start.plusMinutes((long) step * i), i) + "\n")
                .collect(Collectors.joining());
    }

    static String as(ZonedDateTime time, String pattern) {
        return time.format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
    }

    static String span(ZonedDateTime time) {
        return as(time, "dd.MM.yyyy HH:mm") + " - " + as(time.plusHours(1), "dd.MM.yyyy HH:mm");
    }

    void save(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    static String priced(String mapping) {
        return "economics: {energy_price: {profile: p.csv, " + mapping + "}}";
    }

    static YearProfile perMegawattHour(Study study) {
        return study.economics().tariff().price().map(price -> price * 3.6e9);
    }

    static Load load(Study study) {
        return study.lines().get(0).operation().load();
    }

    void assertCountsTheHours(String mapping) {
        Study study = OneLine.read(folder, priced(mapping), "");
        YearProfile price = perMegawattHour(study);
        assertThat(IntStream.range(0, 8760).filter(hour -> Math.abs(price.at(hour) - hour) > 1e-6))
                .isEmpty();
        assertThat(study.warnings()).isEmpty();
    }
}
