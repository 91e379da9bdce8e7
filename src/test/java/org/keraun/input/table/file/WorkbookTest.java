package org.keraun.input.table.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keraun.input.table.file.Books.book;
import static org.keraun.input.table.file.Books.parts;
import static org.keraun.input.table.file.Books.rawSheet;
import static org.keraun.input.table.file.Books.read;
import static org.keraun.input.table.file.Books.sheet;
import static org.keraun.input.table.file.Books.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keraun.input.table.Damage;
import org.keraun.input.text.Limits;
import org.keraun.result.BadInput;

class WorkbookTest {
    private static final String NAME = "<row><c t='inlineStr'><is><t>name</t></is></c></row>";
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0\\ &quot;km&quot;"/></numFmts>
            <cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
            <cellXfs><xf/><xf numFmtId="22"/><xf numFmtId="9"><alignment/></xf><xf numFmtId="164"/><xf numFmtId="31"/></cellXfs>
            <dxfs><dxf><numFmt numFmtId="164" formatCode="0%"/></dxf></dxfs></styleSheet>""";

    @TempDir
    Path folder;

    private static Map<String, String> withCells(String rows) {
        Map<String, String> parts = parts("Towers", rawSheet(NAME + rows));
        parts.put("xl/styles.xml", STYLES);
        parts.put(
                "xl/sharedStrings.xml",
                "<sst><si/><si><r><t>鉄</t></r><r><rPr><b/></rPr><t>塔</t></r><rPh><t>テットウ</t></rPh></si></sst>");
        return parts;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "<c t='d'><v>2021-01-01T13:00:00</v></c>~2021-01-01 13:00",
                "<c t='d'><v>2021-01-01T00:00:00</v></c>~2021-01-01",
                "<c t='d'><v>2021-01-01</v></c>~2021-01-01",
                "<c t='d'><v>2021-12-31T23:59:59.99999979045242400</v></c>~2022-01-01",
                "<c t='d'><v>2021-01-01T00:00:00.000Z</v></c>~2021-01-01 00:00Z",
                "<c t='d'><v>2021-07-01T13:00:00+02:00</v></c>~2021-07-01 13:00+02:00",
                "<c t='d'><v>13:29:59.999</v></c>~13:30",
                "<c t='d'><v>T06:00</v></c>~06:00",
                "<c t='d'><v>1899-12-30T13:00:00</v></c>~13:00",
                "<c t='d'><v>PT24H</v></c>~24:00",
                "<c t='d'><v>2021-02-30</v></c>~2021-02-30",
                "<c s='1'><v>43894.541666666664</v></c>~2020-03-04 13:00",
                "<c s='1'><v>4.1666666666666664E-2</v></c>~01:00",
                "<c s='4'><v>43894</v></c>~2020-03-04",
                "<c><v>8.1999999999999993</v></c>~8.2",
                "<c><v>1.50E-3</v></c>~0.0015",
                "<c><v>1E+999999999</v></c>~Infinity",
                "<c s='2'><v>0.075</v></c>~7.5 %",
                "<c s='3'><v>1.25</v></c>~1.25 km",
                "<c t='s'><v>1</v></c>~鉄塔",
                "<c t='str'><v>A &amp; B&#x20;&#233;_x000D_<![CDATA[<1>]]><!-- <v> -->!</v></c>~A & B é <1>!",
                "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>~#DIV/0!",
                "<c><f>A1*2</f><v></v></c>~=A1*2",
                "<c t='str'><f>\"\"</f><v></v></c><c r='C2' t='b'><v>1</v></c>~||true",
                "<x:c xmlns:x='x'  r = 'B2' note='a>b' ><x:v> 7 </x:v></x:c >~|7"
            })
    void readsEachKindOfCell(String cell, String text) {
        Map<String, String> parts = withCells("<row>" + cell + "</row>");
        assertThat(read(folder, zip(parts)).rows()).containsExactly(text);
        assertThat(read(folder, zip(parts, StandardCharsets.UTF_16)).rows()).containsExactly(text);
    }

    @Test
    void countsDaysFrom1904WhereTheWorkbookSaysSo() {
        Map<String, String> parts = withCells("<row><c s='1'><v>42432.5</v></c></row>");
        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("<sheets>", "<workbookPr date1904='1'/><sheets>"));
        assertThat(read(folder, zip(parts)).rows()).containsExactly("2020-03-04 12:00");
    }

    @Test
    void strictWithIsoDatesEqualsTransitionalWithCountedOnes() {
        Random random = new Random(3);
        StringBuilder counted = new StringBuilder();
        StringBuilder iso = new StringBuilder();
        for (int i = 0; i < 2000; i++) {
            long minutes = 20_000 * 1440L + 15L * random.nextInt(3_000_000);
            LocalDateTime time = LocalDateTime.of(1899, 12, 30, 0, 0).plus(Duration.ofMinutes(minutes));
            String rest = "</v></c><c><v>" + random.nextGaussian() + "</v></c></row>";
            counted.append("<row><c s='1'><v>" + minutes / 1440.0 + rest);
            iso.append("<row><c s='1' t='d'><v>" + time + (i % 2 == 0 ? ":00" : ":00.000") + rest);
        }
        Map<String, String> strict = withCells(iso.toString());
        strict.replaceAll((name, xml) -> xml.replace(Books.MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replace(Books.LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships"));
        assertThat(read(folder, zip(strict)).rows())
                .hasSize(2000)
                .isEqualTo(read(folder, zip(withCells(counted.toString()))).rows());
    }

    /** The workbook is many times the reader's buffer, so that its ends fall within tags and texts. */
    @Test
    void readsBackWhatAnotherProgramWrote() throws IOException {
        Random random = new Random(5);
        List<String> letters = List.of("a", "&", "<", ">", "\"", "é", "塔", "😀", "mergeCells", "sheetData");
        List<String> written = new ArrayList<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Towers");
            sheet.value(0, 0, "name");
            for (int row = 1; row <= 20_000; row++) {
                String text =
                        random.ints(6, 0, letters.size()).mapToObj(letters::get).collect(Collectors.joining());
                BigDecimal number = BigDecimal.valueOf(random.nextInt(), random.nextInt(12));
                sheet.value(row, 0, text);
                sheet.inlineString(row, 1, text);
                sheet.value(row, 2, number.doubleValue());
                written.add(
                        text + "|" + text + "|" + number.stripTrailingZeros().toPlainString());
            }
            sheet.value(20_001, 0, "end");
            sheet.range(20_001, 0, 20_001, 1).merge();
            written.add("end|end");
        }
        assertThat(read(folder, bytes.toByteArray()).rows()).isEqualTo(written);
    }

    @Test
    void readsTheWorksheetThatIsNamed() {
        byte[] book = zip(parts(
                "North",
                sheet("name\nN"),
                "NORTH 2",
                sheet("name\nM"),
                "Hidden",
                sheet("name|span\nH|1"),
                "Chart",
                "",
                "Blank",
                sheet("")));
        assertThat(read(folder, book).rows()).containsExactly("N");
        assertThat(read(folder, book).warnings()).singleElement().asString().contains("`sheet: NORTH 2`");
        assertThat(read(folder, book, "north 2", null)).isEqualTo(new Books.Read(List.of("M"), List.of(), List.of()));
        assertThat(read(folder, book, "Hidden", null).rows()).containsExactly("H|1");
        assertThatThrownBy(() -> read(folder, book, "South", null))
                .hasMessageContaining("no worksheet 'South'. Name one of 'North', 'NORTH 2', 'Hidden'");
        assertThatThrownBy(() -> read(folder, book, "Chart", null)).hasMessageContaining("is a chart");
        assertThatThrownBy(() -> read(folder, book, "Blank", null)).hasMessageContaining("'Blank' is empty");
        assertThat(read(folder, book, "North", StandardCharsets.UTF_8).warnings())
                .singleElement()
                .asString()
                .contains("`encoding: UTF-8` has no effect");
    }

    @Test
    void saysWhyAWorkbookShowsNoTable() {
        String table = sheet("name|span\nH|1");
        assertThatThrownBy(() -> read(folder, zip(parts("Chart", "", "Hidden", table))))
                .hasMessageContainingAll("only hidden", "`sheet: Hidden`");
        assertThatThrownBy(() -> read(folder, zip(parts("Cover", sheet("Line 7"), "Hidden", table))))
                .hasMessageContainingAll("only a hidden", "`sheet: Hidden`");
        assertThatThrownBy(() -> read(folder, zip(parts("Chart", "")))).hasMessageContaining("only charts");
        assertThatThrownBy(() -> read(folder, book(sheet("")))).hasMessageContaining("every cell");
    }

    @ParameterizedTest
    @CsvSource({"'<c r=\"ZZZZZZ1\"/>', 1", "<c/>, 3000000", "x, 600000"})
    void refusesARowThatWouldFillTheHeap(String content, int times) {
        assertThatThrownBy(() -> read(folder, book(rawSheet("<row>" + content.repeat(times) + "</row>"))))
                .hasMessageContaining("larger than a spreadsheet allows");
    }

    @Test
    void refusesTooMuchTextAndAnyEntityOfItsOwn() {
        Map<String, String> parts = withCells("");
        parts.put("xl/sharedStrings.xml", " ".repeat((int) Limits.WORKBOOK_TEXT_BYTES + 1));
        assertThatThrownBy(() -> read(folder, zip(parts))).hasMessageContaining("limit of 32 MB");
        parts.put("xl/sharedStrings.xml", "<!DOCTYPE sst [<!ENTITY a 'b'>]><sst><si><t>&a;</t></si></sst>");
        assertThatThrownBy(() -> read(folder, zip(parts))).hasMessageContaining("DTD");
    }

    @Test
    void damagedXmlEndsInRowsOrAMessage() {
        Random random = new Random(9);
        Set<Boolean> outcomes = new HashSet<>();
        for (int i = 0; i < Damage.TRIES; i++) {
            Map<String, String> parts = withCells("");
            parts.put(
                    "xl/worksheets/0.xml",
                    rawSheet(
                            NAME
                                    + "<row r='2'><c t='s'><v>1</v></c><c s='1'><v>43894.5</v></c><c t='d'><v>2021-01-01T13:00:00Z</v></c></row>"
                                    + "<row r='3'><c r='B3' t='str'><v>&#65;<![CDATA[b]]></v></c><c s='2'><v>1E-2</v></c></row>",
                            "A1:B1",
                            "A2:A4"));
            List<String> names = List.copyOf(parts.keySet());
            parts.compute(
                    names.get(i % 2 == 0 ? 1 : random.nextInt(names.size())), (name, xml) -> Damage.of(xml, random));
            try {
                outcomes.add(read(folder, zip(parts)) != null);
            } catch (BadInput refused) {
                assertThat(refused).hasMessageNotContaining("Exception");
                outcomes.add(false);
            }
        }
        assertThat(outcomes).hasSize(2);
    }

    @Test
    void aDamagedArchiveNeverGivesOtherValues() {
        Random random = new Random(11);
        String rows = "name|span\nA|300\nB|350.5";
        List<byte[]> wholes = List.of(book(sheet(rows)), zip(Map.of("t.csv", rows)));
        for (int i = 0; i < Damage.TRIES; i++) {
            try {
                assertThat(read(folder, Damage.of(wholes.get(i % 2), random)).rows())
                        .containsExactly("A|300", "B|350.5");
            } catch (BadInput refused) {
                assertThat(refused).hasMessageNotContaining("Exception");
            }
        }
    }
}
