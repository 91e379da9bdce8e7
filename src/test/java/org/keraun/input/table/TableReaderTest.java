package org.keraun.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Types;
import org.keraun.input.table.file.TableFile;
import org.keraun.input.text.DecimalMark;
import org.keraun.input.text.Limits;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;
import org.keraun.input.units.Notation;
import org.keraun.result.BadInput;

class TableReaderTest {
    private static final Column<String> NAME =
            Column.of("name", Types.TEXT, "nom").required();
    private static final Column<Double> SPAN = Column.of(
            "span_length",
            Types.measure(Dimensions.LENGTH).within("1 m", "5 km").usually("2 m", "2 km"),
            "portée");
    private static final Column<Double> SHARE = Column.of("share", Types.measure(Dimensions.FRACTION), "part");
    private static final Column<String> TIME = Column.of("time", Types.TEXT, "heure");
    private static final Column<Integer> STRANDS = Column.of("strands", Types.whole(1, 99), "brins");
    private static final List<Column<?>> COLUMNS = List.of(NAME, SPAN, SHARE, TIME, STRANDS);

    @TempDir
    Path folder;

    private Problems problems = new Problems();

    private <T> List<T> read(Path file, DecimalMark mark, Function<Row, T> make) {
        problems = new Problems();
        Reading reading = new Reading(problems, new Notation(mark, "EUR"), folder, new HashSet<>());
        return problems.complete(() -> TableReader.list(TableSource.of(TableFile.of(file)), COLUMNS, reading, make));
    }

    private Path save(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("t.csv"), bytes);
    }

    private List<String> spans(Path file, DecimalMark mark) {
        return read(file, mark, row -> row.get(NAME) + "=" + row.orNull(SPAN));
    }

    private List<String> spans(String text) throws IOException {
        return spans(save(text.getBytes(StandardCharsets.UTF_8)), DecimalMark.AUTO);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,span_length (m)\nAïn,1250.5\nB,1250\n",
                "\uFEFFSPAN LENGTH [m];Name\r\n1.250,5;Aïn\r\n1.250;B",
                "sep=;\rnom;Portee en m\rAïn;1\u202F250,5\rB;1 250\r",
                "\"name\",\"span length (m)\"\n\"Aïn\",\"1,250.5\"\n\"B\",\"1,250\"\n",
                "name,span_length_m\nAïn,\"1250,5\"\nB,1.250\n",
                "Line 7, by name\t\t\n\t\t\n\tname\tspan-length\t\n\n\tAïn\t1.2505 Km\t\n\t\t\t\n\tB\t1250\u00A0m\t\n",
                "name;\"span length\n(km)\"\nAïn;1,2505\nB;1,250\n",
                "name;span_length\n;[m]\nAïn;1'250.5\nB;1.25E+03\n"
            })
    void readsATableHoweverItWasSaved(String text) throws IOException {
        assertThat(spans(text)).containsExactly("Aïn=1250.5", "B=1250.0");
        assertThat(problems.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void findsTheEncodingEvenWhereOnlyTheLastLineShowsIt(String charset) throws IOException {
        String text = "name;span_length (m)\r\n" + "A;400\r\n".repeat(30_000) + "Béjaïa œ;7\r\n";
        assertThat(spans(save(text.getBytes(charset)), DecimalMark.AUTO))
                .hasSize(30_001)
                .endsWith("Béjaïa œ=7.0");
    }

    @Test
    void aStrayByteSpoilsNoOtherLetter() throws IOException {
        byte[] bytes = "name\nBéjaïa ?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertThat(spans(save(bytes), DecimalMark.AUTO)).containsExactly("Béjaïa é=null");
    }

    @Test
    void leavesOutATotalAndSaysSo() throws IOException {
        assertThat(spans("name,span_length (m)\nSomme,400\nB\u00A01,300\nTOTAL:,700\n"))
                .containsExactly("Somme=400.0", "B 1=300.0");
        assertThat(problems.warnings()).singleElement().asString().contains("t.csv:4:", "total");
    }

    @Test
    void keepsTextAsItIs() throws IOException {
        assertThat(spans("name,span_length (m)\n=1+1,5\na\\b,5\n1.108\",5\n\"x,\"\"y\"\"\",-\n007,\n"))
                .containsExactly("=1+1=5.0", "a\\b=5.0", "1.108\"=5.0", "x,\"y\"=null", "007=null");
    }

    @Test
    void asksWhereNothingSettlesANumber() throws IOException {
        Path file = save("name;span_length (m)\n1.5;1,250\nB;400\n".getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> spans(file, DecimalMark.AUTO))
                .hasMessageContainingAll("t.csv:2:", "'1,250'", "decimal_mark");
        assertThat(spans(file, DecimalMark.POINT)).startsWith("1.5=1250.0");
        assertThat(spans(file, DecimalMark.COMMA)).startsWith("1.5=1.25");
        assertThatThrownBy(() -> spans("name;span_length (m)\nA;1.250\n")).hasMessageContaining("decimal_mark");
        assertThat(spans("name,span_length (m)\nA,1.250\n")).containsExactly("A=1.25");
    }

    @Test
    void reportsEveryBadCell() {
        assertThatThrownBy(() -> spans("name,span_length (m),strands\nA,9000,x\n,400 kV,7\nC,400,5,7\n"))
                .hasMessageContainingAll(
                        "t.csv:2: column 'span_length (m)': '9000' is out of range",
                        "t.csv:2: column 'strands': 'x'",
                        "t.csv:3: column 'name': the cell is empty",
                        "'400 kV' has a unit of voltage",
                        "t.csv:4: '7' lies beyond");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,span_length/A,400/B,300|t.csv:1: column 'span_length' has numbers with no unit",
                "name,span_length (kg)/A,400|has a unit of mass",
                "nme,span_length (m)/A,400|Did you mean it by 'nme'?",
                "name,nom/A,B|both give `name`",
                "name,span_length (m)|no rows",
                "1,2/3,4|no heading",
                "name/\"A/B|line 2 is not closed"
            })
    void reportsAFaultOfTheWholeTableOnce(String lines, String message) {
        assertThatThrownBy(() -> spans(lines.replace('/', '\n')))
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }

    @Test
    void warnsOfUnknownColumnsAndOddValues() throws IOException {
        spans("name,span_length (m),strnds\n" + "A,3000,7\n".repeat(50));
        assertThat(problems.warnings())
                .hasSize(7)
                .anyMatch(warning -> warning.contains("Did you mean 'strands'?"))
                .anyMatch(warning -> warning.contains("50 values in all"));
    }

    @Test
    void readsAWorkbookThatLibreOfficeSavedInFrench() {
        Path file = Path.of("src/test/resources/org/keraun/input/table/libreoffice-french.xlsx");
        assertThat(read(
                        file,
                        DecimalMark.COMMA,
                        row -> List.of(row.get(NAME), row.get(SPAN), row.get(SHARE), row.get(TIME), row.get(STRANDS))
                                .toString()))
                .containsExactly(
                        "[P1, 1250.5, 0.6, 2020-03-04 13:00, 26]",
                        "[P2, 625.25, 0.075, 2020-03-05, 7]",
                        "[P3, 3.125, 1.0, 2020-12-31 23:45, 19]");
    }

    @Test
    void choosesTheWorksheetAndHeedsNumberFormats() throws IOException {
        Path file = folder.resolve("t.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Name");
            for (String title : List.of("Line", "Copy")) {
                Worksheet sheet = workbook.newWorksheet(title);
                sheet.value(2, 1, "name");
                sheet.value(2, 2, "span length");
                sheet.value(2, 3, "time");
                sheet.value(3, 1, title);
                sheet.value(3, 2, 1.25);
                sheet.style(3, 2).format("0.000\\ \"km\"").set();
                sheet.value(3, 3, LocalDateTime.of(2021, 7, 1, 6, 30));
                sheet.style(3, 3).format("dd.mm.yyyy hh:mm").set();
            }
        }
        assertThat(read(file, DecimalMark.AUTO, row -> row.get(NAME) + " " + row.get(SPAN) + " " + row.get(TIME)))
                .containsExactly("Line 1250.0 2021-07-01 06:30");
        assertThat(problems.warnings()).singleElement().asString().contains("'Copy' is not");
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        assertThatThrownBy(() -> spans("name\n" + "x".repeat(Limits.ROW_CHARACTERS + 1)))
                .hasMessageContaining("longer than the limit");
        assertThatThrownBy(() -> spans("name\n" + "\n".repeat(Limits.TABLE_ROWS) + "A"))
                .hasMessageContaining("limit of 250000 rows");
    }

    @Test
    void namesWhatAFileIsIfItIsNoTable() throws IOException {
        Path old = save(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0});
        assertThatThrownBy(() -> spans(old, DecimalMark.AUTO)).hasMessageContaining("old XLS");
        assertThatThrownBy(() -> spans("%PDF\n\0\0")).hasMessageContaining("no text file");
        assertThatThrownBy(() -> spans(folder, DecimalMark.AUTO)).hasMessageContaining("folder");
    }

    @Test
    void anyDamageEndsInRowsOrAMessage() throws IOException {
        byte[] text = "Title\nname;span_length (m);share;strands\n\"A;1\";1.250,5;60 %;7\nB;1,250;0,5;19\n"
                .getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(text);
        }
        byte[] workbook =
                Files.readAllBytes(Path.of("src/test/resources/org/keraun/input/table/libreoffice-french.xlsx"));
        Random random = new Random(1);
        Set<Boolean> outcomes = new HashSet<>();
        for (int i = 0; i < Damage.TRIES; i++) {
            Path file = save(Damage.of(i % 10 == 0 ? workbook : i % 10 == 1 ? packed.toByteArray() : text, random));
            try {
                assertThat(read(file, DecimalMark.AUTO, row -> row.find(SPAN).orElse(1.0)))
                        .allMatch(span -> span >= 0.999 && span <= 5000.001);
                outcomes.add(true);
            } catch (BadInput refused) {
                assertThat(refused).hasMessageStartingWith(file.toString()).hasMessageNotContaining("Exception");
                outcomes.add(false);
            }
        }
        assertThat(outcomes).hasSize(2);
    }
}
