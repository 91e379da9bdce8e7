package org.keraun.input.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keraun.climate.WeatherFindings;
import org.keraun.climate.WeatherHour;
import org.keraun.climate.WeatherRecord;
import org.keraun.input.table.Damage;
import org.keraun.input.table.Mapping;
import org.keraun.input.weather.Download.Hour;
import org.keraun.result.BadInput;

/** Random weather, written as each service would, comes back on the same instants. */
class WeatherPropertiesTest extends WeatherCase {
    private static void assertSame(Read read, List<Hour> hours) {
        assertThat(read.hours().keySet())
                .containsExactlyElementsOf(hours.stream().map(Hour::start).toList());
        for (Hour hour : hours) {
            WeatherHour got = read.hours().get(hour.start());
            // The metric services write tenths.
            assertThat(1e3 * got.sky().depth()).as("%s", hour).isCloseTo(hour.millimetres(), within(0.0501));
            assertThat(got.temperature()).as("%s", hour).isCloseTo(hour.celsius(), within(0.0501));
        }
    }

    @ParameterizedTest
    @EnumSource(Download.class)
    void everyHourKeepsItsInstantRisingOrFalling(Download format) throws IOException {
        Random random = new Random(format.ordinal());
        // Over a leap day and the start of summer time.
        List<Hour> hours = Download.weather(LocalDateTime.of(2020, 2, 25, random.nextInt(24), 0), 1000, random);
        Read read = read(List.of(format.write(folder.resolve("rising"), hours)), Mapping.NONE);
        assertSame(read, hours);
        assertThat(read.record().source().clock()).isEqualTo(format.clock());
        List<Hour> falling = new ArrayList<>(hours);
        Collections.reverse(falling);
        assertSame(read(List.of(format.write(folder.resolve("falling"), falling)), Mapping.NONE), hours);
    }

    @Test
    void aWallClockLosesAndDoublesNoHour() throws IOException {
        List<Hour> hours = Download.weather(LocalDateTime.of(2021, 1, 1, 0, 0), 8760, new Random(1));
        Read read = read(List.of(Download.TABLE.write(folder.resolve("year"), hours)), Mapping.NONE);
        assertSame(read, hours);
        assertThat(read.record().notes()).isEmpty();
    }

    @Test
    void overlappingPiecesInAnyFormatAndOrderMakeTheWhole() throws IOException {
        Random random = new Random(2);
        for (int round = 0; round < 12; round++) {
            List<Hour> hours = Download.weather(LocalDateTime.of(2021, 12, 1, 0, 0), 1200, random);
            List<Path> files = new ArrayList<>();
            for (int from = 0; from < hours.size(); from += 300) {
                // A plain table tells its clock only when summer time starts or ends.
                Download format = Download.values()[random.nextInt(Download.TABLE.ordinal())];
                int to = Math.min(hours.size(), from + 300 + random.nextInt(50));
                files.add(format.write(folder.resolve("from" + from), hours.subList(from, to)));
            }
            Collections.shuffle(files, random);
            Read read = read(files, Mapping.NONE);
            assertSame(read, hours);
            assertThat(read.record().notes()).noneMatch(note -> note.matches(".*(adds nothing|depths differ).*"));
        }
    }

    @Test
    void aLoggersStepsAddUpToTheHoursThatTheyAreIn() throws IOException {
        Random random = new Random(3);
        for (int step : new int[] {1, 5, 10, 15, 20, 30}) {
            for (Mapping.Stamp stamp : Mapping.Stamp.values()) {
                List<Hour> hours = Download.weather(LocalDateTime.of(2021, 1, 29, 0, 0), 120, random);
                StringBuilder text = new StringBuilder("time,temperature (°F),rain (0.01 in)\n");
                for (Hour hour : hours) {
                    int wet = step * random.nextInt(60 / step);
                    for (int minute = 0; minute < 60; minute += step) {
                        text.append(hour.start().plusMinutes(minute + (stamp == Mapping.Stamp.END ? step : 0)))
                                .append("," + hour.fahrenheit() + "," + (minute == wet ? hour.hundredths() : 0) + "\n");
                    }
                }
                Mapping none = Mapping.NONE;
                Mapping mapping = new Mapping(none.columns(), none.units(), none.where(), none.missing(), null, stamp);
                assertSame(read(List.of(write("logger.csv", text.toString())), mapping), hours);
            }
        }
    }

    @Test
    void anyDamageEndsInAYearOfHoursOrAMessage() throws IOException {
        Random random = new Random(6);
        List<Hour> hours = List.of(
                new Hour(LocalDateTime.of(2021, 1, 31, 22, 0), 0, 30, 99),
                new Hour(LocalDateTime.of(2021, 1, 31, 23, 0), 12, 50, 80),
                new Hour(LocalDateTime.of(2021, 2, 1, 0, 0), 2, 41, 60));
        Path other = Download.KNMI.write(folder.resolve("other"), hours);
        for (int i = 0; i < 2 * Damage.TRIES; i++) {
            Path file = Download.values()[i % Download.values().length].write(folder.resolve("damaged"), hours);
            Files.write(file, Damage.of(Files.readAllBytes(file), random));
            String text = new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
            try {
                WeatherRecord record = read(i % 4 == 0 ? List.of(file, other) : List.of(file), Mapping.NONE)
                        .record();
                assertThat(record.tally().hoursPerYear().total()).as(text).isCloseTo(8760, withinPercentage(1e-9));
                assertThat(record.coverage()).as(text).isBetween(1e-9, 1.0);
                assertThat(WeatherFindings.of(record).warnings()).as(text).isNotEmpty();
            } catch (BadInput refused) {
                assertThat(refused).as(text).hasMessageStartingWith(folder.toString());
            }
        }
    }
}
