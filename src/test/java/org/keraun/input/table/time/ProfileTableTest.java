package org.keraun.input.table.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Types;
import org.keraun.input.table.Column;
import org.keraun.input.table.TableSource;
import org.keraun.input.table.file.TableFile;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;
import org.keraun.input.units.Notation;

class ProfileTableTest {
    private static final Column<Double> CURRENT = Column.of("current", Types.measure(Dimensions.CURRENT), "load");
    private static final Column<Double> POWER = Column.of("power", Types.measure(Dimensions.POWER), "load");

    @TempDir
    Path folder;

    private final Problems problems = new Problems();

    private Profile read(String heading, int rows, IntFunction<String> row) throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.csv"),
                heading + "\n" + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n")));
        return problems.complete(() -> ProfileTable.read(
                List.of(TableSource.of(TableFile.of(file))),
                new ProfileTable.Choices(List.of(CURRENT, POWER), Set.of()),
                DateOrder.AUTO,
                new StudyClock(),
                new Reading(problems, Notation.PLAIN, folder, new HashSet<>())));
    }

    private static String time(int year, long minutes, String pattern) {
        return LocalDateTime.of(year, 1, 1, 0, 0)
                .plusMinutes(minutes)
                .format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT));
    }

    private static void assertCountsTheHours(Profile profile) {
        assertThat(IntStream.range(0, 8760).filter(hour -> profile.values().at(hour) != hour))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time|yyyy-MM-dd HH:mm",
                "Date;Heure|dd/MM/yyyy;HH:mm",
                "date;hour|M/d/yyyy;H",
                "Jahr;Monat;Tag;Stunde|yyyy;M;d;H",
                "date;hour|yyyy-MM-dd '00:00';H"
            })
    void placesRowsByTheirDatesInAnyOrder(String heading, String pattern) throws IOException {
        assertCountsTheHours(read(
                heading + ";load (A)", 8760, i -> time(2021, 60L * (8759 - i), pattern) + ";" + (8759 - i)));
        assertThat(problems.warnings()).isEmpty();
    }

    @Test
    void averagesQuarterHoursThatAreStampedAtTheirEnd() throws IOException {
        assertCountsTheHours(read(
                "time,load (A)",
                4 * 8760,
                i -> time(2021, 15L * (i + 1), "yyyy-MM-dd HH:mm") + "," + (i / 4 + i % 4 - 1.5)));
    }

    @Test
    void leavesOutTheLeapDay() throws IOException {
        assertCountsTheHours(read("load (A)", 8784, i -> String.valueOf(i < 59 * 24 ? i : i < 60 * 24 ? -1 : i - 24)));
        assertThat(problems.warnings()).singleElement().asString().contains("29 February");
    }

    @Test
    void aYearMayStartInJuly() throws IOException {
        assertCountsTheHours(read(
                "time,load (A)",
                8760,
                i -> time(2021, 60L * (i + 4344), "yyyy-MM-dd HH:mm") + "," + (i + 4344) % 8760));
    }

    @Test
    void bridgesSummerTime() throws IOException {
        Profile profile = read(
                "time,load (A)",
                8760,
                i -> LocalDateTime.of(2021, 1, 1, 0, 0)
                                .atZone(ZoneId.of("Europe/Paris"))
                                .plusHours(i)
                                .toLocalDateTime() + ",5");
        assertThat(profile.values().mean()).isEqualTo(5);
        assertThat(problems.warnings()).isEmpty();
    }

    @Test
    void theUnitTellsTheColumn() throws IOException {
        assertThat(read("load (MW)", 8760, i -> "1,5").column()).isSameAs(POWER);
        assertThat(read("hour;load", 8760, i -> (i + 1) + ";1,5 MW").values().max())
                .isEqualTo(1.5e6);
    }

    @Test
    void refusesWhatIsNotAYearOfHours() {
        assertThatThrownBy(() -> read("load (A)", 8000, i -> "1")).hasMessageContaining("8000 values and no dates");
        assertThatThrownBy(() -> read("time,load (A)", 8000, i -> time(2021, 60L * i, "yyyy-MM-dd HH:mm") + ",1"))
                .hasMessageContaining("lacks 760");

        assertThatThrownBy(() -> read("time,load (A)", 365, i -> time(2021, 1440L * i, "yyyy-MM-dd") + ",1"))
                .hasMessageContaining("24 h apart");
        assertThatThrownBy(() -> read("hour,load (A)", 8760, i -> i + (i == 7 ? "," : ",1")))
                .hasMessageContaining("p.csv:9:");
        assertThatThrownBy(() -> read("time,load (A)", 48, i -> time(2021, 60L * i, "dd/MM/yyyy HH:mm") + ",1"))
                .hasMessageContaining("date_order");
        assertThatThrownBy(() -> read("hour,amps", 8760, i -> i + ",1")).hasMessageContaining("unless it is 'amps'");
    }
}
