package org.keraun.input.table.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keraun.input.table.file.Books.book;
import static org.keraun.input.table.file.Books.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keraun.cli.Cli;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Types;
import org.keraun.input.table.Column;
import org.keraun.input.table.OneLine;
import org.keraun.input.table.TableReader;
import org.keraun.input.table.TableSource;
import org.keraun.input.text.DecimalMark;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;
import org.keraun.input.units.Notation;

class MergedCellsTest {
    private static final String HEADING = "tower|span (m)|footing_resistance (ohm)|soil_resistivity (ohm.m)\n";
    private static final String TOWERS = "T1|300|120|500\nT2|350|120|700\nT3|320|120|900\nT4|310|10|100";

    private static final List<String> READ = List.of(
            "[T1, 300.0, 120.0, 500.0]",
            "[T2, 350.0, 120.0, 700.0]",
            "[T3, 320.0, 120.0, 900.0]",
            "[T4, 310.0, 10.0, 100.0]");
    private static final List<Column<?>> COLUMNS = List.of(
            Column.of("tower", Types.TEXT),
            Column.of("span", Types.measure(Dimensions.LENGTH)),
            Column.of("footing_resistance", Types.measure(Dimensions.RESISTANCE)),
            Column.of("soil_resistivity", Types.measure(Dimensions.RESISTIVITY)));

    @TempDir
    Path folder;

    private Cli route(String worksheet) {
        Books.save(folder, book(worksheet));
        return Cli.on(folder, OneLine.study("climate: {thunder_days: 30}", "route: table"), "route");
    }

    @Test
    void aTowerThatIsMergedOverTwoRowsIsOneTower() {
        String heading = "tower|span (m)|footing_resistance (ohm)\n";
        String tall =
                Books.sheet(heading + "T1|300|10\n\nT2|400|20\n", "A2:A3", "B2:B3", "C2:C3", "A4:A5", "B4:B5", "C4:C5");
        String staggered =
                Books.sheet(heading + "T1||10\n|300\nT2||20\n|400\n", "A2:A3", "B3:B4", "C2:C3", "A4:A5", "C4:C5");

        assertThat(List.of(tall, staggered)).allSatisfy(sheet -> {
            Books.save(folder, book(sheet));
            assertThat(OneLine.read(folder, "", "route: table")
                            .lines()
                            .get(0)
                            .lightning()
                            .route())
                    .extracting(tower -> tower.name() + " " + tower.span())
                    .containsExactly("T1 300.0", "T2 400.0");
        });
    }

    /** The towers as they are read, then the warnings. */
    private List<String> towers(String worksheet) {
        Problems problems = new Problems();
        Reading reading = new Reading(problems, new Notation(DecimalMark.AUTO, "EUR"), folder, new HashSet<>());
        TableSource source = TableSource.of(TableFile.of(Books.save(folder, book(worksheet))));
        List<String> towers = new ArrayList<>(problems.complete(() -> TableReader.list(
                source,
                COLUMNS,
                reading,
                row -> COLUMNS.stream().map(row::orNull).toList().toString())));
        towers.addAll(problems.warnings());
        return towers;
    }

    @Test
    void aMergedFootingResistanceHoldsForEachOfItsTowers() {
        Cli filled = route(sheet(HEADING + TOWERS));
        String once = HEADING + TOWERS.replaceAll("(350|320)\\|120", "$1|");
        assertThat(filled.status()).as(filled.err()).isZero();
        assertThat(route(sheet(once, "C2:C4"))).isEqualTo(filled);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "tower|span (m)|Earthing/||footing_resistance (ohm)|soil_resistivity (ohm.m);A1:A2 B1:B2 C1:D1",
                "tower|span (m)|Earthing/||footing_resistance (ohm)|soil_resistivity (ohm.m);C1:D1",
                "|Line|Earthing/tower|span (m)|footing_resistance (ohm)|soil_resistivity (ohm.m);C1:D1",
                "tower|span|footing resistance|soil resistivity/|m|[ohm]|(ohm.m);A1:A2",
                "tower|span (m)|footing resistance|soil resistivity/||ohm|ohm.m;A1:A2 B1:B2",
                "tower|span|Earthing/|m|footing resistance (ohm)|soil resistivity (ohm.m);A1:A2 C1:D1",
                "tower|span|Earthing/||footing resistance|soil resistivity/|m|ohm|ohm.m;A1:A3 B1:B2 C1:D1",
                "tower|span|Earthing/||footing resistance|soil resistivity/-|m|ohm|ohm.m;A1:A2 B1:B2 C1:D1",
                "tower|span (m)|footing|soil/|to the next|resistance (ohm)|resistivity (ohm.m);A1:A2",
                "tower|span (m)|Earthing (ohm)/||footing resistance|soil resistivity (ohm.m);A1:A2 B1:B2 C1:D1",
                "tower|span (m)|Resistance (ohm)|soil resistivity (ohm.m)/||footing;A1:A2 B1:B2 D1:D2",
                "Tower///tower|span (m)|footing_resistance (ohm)|soil_resistivity (ohm.m);A1:D2",
                "Span (ft)/tower|span (m)|Earthing/||footing resistance (ohm)|soil resistivity (ohm.m);A1:XFD1 A2:A3 B2:B3 C2:D2"
            })
    void aHeadingOfSeveralRowsReadsAsItIsSeen(String heading, String merges) {
        assertThat(towers(sheet(heading.replace('/', '\n') + "\n" + TOWERS, merges.split(" "))))
                .isEqualTo(READ);
    }

    @Test
    void twoGroupsWithTheSameNameUnderThemAreNotTakenForOne() {
        String heading = "tower|span (m)|Measured|Design\n||footing resistance (ohm)|footing resistance (ohm)\n";
        assertThatThrownBy(() -> towers(sheet(heading + TOWERS, "A1:A2", "B1:B2")))
                .hasMessageContaining("both give");
    }

    @Test
    void aTitleIsNoHeadingAndANoteRepeatsItsText() {
        Books.Read read = Books.read(folder, book(sheet("name\nname|x|y\nA|1|2\n\nSource: survey", "A1:C1", "A5:C6")));
        assertThat(read.above()).containsExactly("name|name|name");
        String note = "Source: survey|Source: survey|Source: survey";
        assertThat(read.rows()).containsExactly("A|1|2", note, note);
    }

    @Test
    void aColumnWidenedByMergingIsNamedOnce() {
        String wide = (HEADING + TOWERS).replaceAll("(?m)^([^|]*\\|[^|]*)", "$1|");
        String[] merges =
                IntStream.rangeClosed(1, 5).mapToObj(i -> "B" + i + ":C" + i).toArray(String[]::new);
        assertThat(towers(sheet(wide, merges))).isEqualTo(READ);
        assertThatThrownBy(() -> towers(sheet(wide.replace("350|", "350|9"), "B1:C1")))
                .hasMessageContaining("both give");
    }

    @Test
    void anyMergedTableEqualsTheFilledOne() {
        Random random = new Random(7);
        for (int trial = 0; trial < 100; trial++) {
            String[][] shown = new String[12][4];
            String[][] stored = new String[12][4];
            List<String> merges = new ArrayList<>();
            for (int cell = 0; cell < 48; cell++) {
                if (shown[cell / 4][cell % 4] == null) {
                    merges.add(merge(shown, stored, cell / 4, cell % 4, random));
                }
            }
            Collections.shuffle(merges, random);
            assertThat(Books.read(folder, book(sheet(table(stored), merges.toArray(String[]::new)))))
                    .as(table(stored) + merges)
                    .isEqualTo(Books.read(folder, book(sheet(table(shown)))));
        }
    }

    /** Lays a range of random size, under which an old value may lie hidden. */
    private static String merge(String[][] shown, String[][] stored, int top, int left, Random random) {
        int bottom = Math.min(11, top + random.nextInt(5));
        int right = left;
        while (right < 3 && shown[top][right + 1] == null && random.nextInt(3) == 0) {
            right++;
        }
        String value = List.of("", "T" + top, "" + random.nextInt(900)).get(random.nextInt(3));
        for (int row = top; row <= bottom; row++) {
            Arrays.fill(shown[row], left, right + 1, value);
            Arrays.fill(stored[row], left, right + 1, random.nextInt(9) == 0 ? "old" : "");
        }
        stored[top][left] = value;
        return "" + (char) ('A' + left) + (top + 2) + ":" + (char) ('A' + right) + (bottom + 2);
    }

    private static String table(String[][] cells) {
        return Arrays.stream(cells)
                .map(row -> String.join("|", row))
                .collect(Collectors.joining("\n", "name|span|height|x\n", ""));
    }

    @Test
    void rangesPastTheLimitAreRefused() {
        assertThatThrownBy(() -> Books.read(folder, book(sheet("name\nA", "A2:XFD1048576"))))
                .hasMessageContaining("merged cells pass the limit");
        assertThatThrownBy(() -> Books.read(folder, book(sheet("name\nA", "A2:A1048576"))))
                .hasMessageContaining("limit of 250000 rows");
    }
}
