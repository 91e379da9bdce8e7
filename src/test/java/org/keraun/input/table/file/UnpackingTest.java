package org.keraun.input.table.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.keraun.input.table.file.Books.gzip;
import static org.keraun.input.table.file.Books.read;
import static org.keraun.input.table.file.Books.zip;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackingTest {
    private static final String TABLE = "name;span\nA;300\n";

    @TempDir
    Path folder;

    private static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    private static byte[] office(String stream) {
        return ByteBuffer.allocate(2048)
                .put(bytes("\320\317\021\340\241\261\032\341"))
                .put(30, (byte) 9)
                .put(48, (byte) 1)
                .put(1024 + 128, stream.getBytes(UTF_16LE))
                .array();
    }

    private static byte[] cut(byte[] whole) {
        return Arrays.copyOf(whole, whole.length - 12);
    }

    static Stream<Arguments> otherFiles() {
        byte[] book = Books.book(Books.sheet("name\nA"));
        byte[] locked = zip(Map.of("t.csv", TABLE));
        locked[new String(locked, ISO_8859_1).indexOf("PK\001\002") + 8] |= 1;
        return Stream.of(
                arguments("old XLS", office("Workbook")),
                arguments("with a password", office("EncryptedPackage")),
                arguments("Word", office("WordDocument")),
                arguments("XLSB", zip(Map.of("[Content_Types].xml", "", "xl/workbook.bin", ""))),
                arguments("Word", zip(Map.of("[Content_Types].xml", "", "word/document.xml", ""))),
                arguments("ODS", zip(Map.of("content.xml", "", "mimetype", ""))),
                arguments("Numbers", zip(Map.of("Index/Document.iwa", ""))),
                arguments("table in HTML", bytes("\r\n<html>\n<body>\n<table border=1><thead><tr><td>Elspot")),
                arguments("table in HTML", "<TABLE><TR><TD>name".getBytes(UTF_16)),
                arguments("error page", bytes("<!DOCTYPE html>\n<html><title>404 Not Found</title>")),
                arguments(
                        "Excel 2003",
                        bytes(
                                "<?xml version='1.0'?><Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'><Table>")),
                arguments("an XML file", bytes("\357\273\277<?xml version='1.0'?><Publication_MarketDocument>")),
                arguments("JSON file", bytes("{\n  \"latitude\": 52.5, \"hourly\": [" + "1.5,".repeat(99_999))),
                arguments("error message", bytes("{\"error\":true,\"reason\":\"limit\"}")),
                arguments("PDF", bytes("%PDF-1.7\n%\342\343\n1 0 obj")),
                arguments("NetCDF", bytes("CDF\001\0\0\0\0")),
                arguments("NetCDF", bytes("\211HDF\r\n\032\n\0\0\0")),
                arguments("GRIB", bytes("GRIB\0\0\0\002")),
                arguments("Parquet", bytes("PAR1\025\004\025\0")),
                arguments("7z", bytes("7z\274\257\047\034\0\004")),
                arguments("RAR", bytes("Rar!\032\007\0")),
                arguments("xz", bytes("\3757zXZ\0\0")),
                arguments("bzip2", bytes("BZh91AY&SY\003\004\0")),
                arguments("tar", gzip(bytes("t.csv" + "\0".repeat(252) + "ustar\0"))),
                arguments("gzipped file is a packed workbook", gzip(book)),
                arguments(
                        "'t.xlsx' in the zip is a packed workbook",
                        zip(Map.of("t.xlsx", new String(book, ISO_8859_1)), ISO_8859_1)),
                arguments("archive within an archive", gzip(gzip(bytes(TABLE)))),
                arguments("has a password", locked),
                arguments("cut short", cut(gzip(bytes(TABLE)))),
                arguments("cut short", Arrays.copyOf(gzip(bytes(TABLE)), 5)),
                arguments("cut short", cut(book)),
                arguments(
                        "git lfs pull",
                        bytes("version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12\n")),
                arguments("archive is empty", zip(Map.of())),
                arguments("file is empty", bytes("\r\n")),
                arguments("no text file", bytes("\177ELF\002\001\001\0\0")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("otherFiles")
    void aRefusalSaysWhatTheFileIs(String cause, byte[] content) {
        assertThatThrownBy(() -> read(folder, content)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GRIB;1", "PAR1;CDF", "BZh", "<DATE>;<TIME>", "[Line 7]", "PK 12+300", "\032"})
    void aTitleThatStartsLikeAnotherKindOfFileIsOnlyATitle(String title) {
        assertThat(read(folder, bytes(title + "\n" + TABLE)).rows()).containsExactly("A|300");
    }

    @Test
    void findsTheTableOfADownloadAmongItsMetadata() {
        Map<String, String> files = new LinkedHashMap<>();
        for (int i = 0; i < 40; i++) {
            files.put("Metadaten_Geraete_" + i + (i % 2 == 0 ? ".txt" : ".html"), "name\nB");
        }
        files.put("produkt_rr_stunde_19950901_20231231_02812.txt", TABLE);
        assertThat(read(folder, zip(files)).rows()).containsExactly("A|300");
    }

    @Test
    void aSheetNamesAFileOfAZipButNothingInAText() {
        byte[] zip = zip(Map.of("lines/north.csv", TABLE, "lines/south.csv", "name\nS", "__MACOSX/._north.csv", ""));
        assertThatThrownBy(() -> read(folder, zip)).hasMessageContainingAll("several files", "`sheet: lines/");
        assertThat(read(folder, zip, "lines/south.csv", null).rows()).containsExactly("S");
        assertThat(read(folder, zip, "South.csv", null).rows()).containsExactly("S");
        assertThatThrownBy(() -> read(folder, zip, "east.csv", null))
                .hasMessageContainingAll("'north.csv'", "'south.csv'");
        assertThatThrownBy(() -> read(folder, bytes(TABLE), "Towers", null))
                .hasMessageContaining("no worksheets. Leave out `sheet: Towers`");
    }
}
