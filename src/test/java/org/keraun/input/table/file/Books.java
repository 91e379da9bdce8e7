package org.keraun.input.table.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.keraun.input.text.Problems;

/** Writes small workbooks and archives by hand, and reads them back as rows of text. */
final class Books {
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final Set<String> KNOWN = Set.of("name", "span", "height");

    /** The rows under the heading and those above it, their cells parted by {@code |}. */
    record Read(List<String> rows, List<String> above, List<String> warnings) {}

    private Books() {}

    /** A worksheet of rows such as {@code T1|300}, with the ranges to merge. An empty row is left out of the XML. */
    static String sheet(String rows, String... merges) {
        StringBuilder xml = new StringBuilder();
        int line = 0;
        for (String row : rows.split("\n", -1)) {
            line++;
            StringBuilder cells = new StringBuilder();
            char column = 'A';
            for (String text : row.split("\\|", -1)) {
                String cell = "<c r=\"" + column++ + line + "\"";
                if (text.matches("-?[\\d.]+")) {
                    cells.append(cell + "><v>" + text + "</v></c>");
                } else if (!text.isEmpty()) {
                    cells.append(cell + " t=\"inlineStr\"><is><t>" + text + "</t></is></c>");
                }
            }
            xml.append(cells.isEmpty() ? "" : "<row r=\"" + line + "\">" + cells + "</row>");
        }
        return rawSheet(xml.toString(), merges);
    }

    static String rawSheet(String rows, String... merges) {
        StringBuilder ranges = new StringBuilder();
        for (String range : merges) {
            ranges.append("<mergeCell ref=\"" + range + "\"/>");
        }
        return "<?xml version=\"1.0\"?><worksheet xmlns=\"" + MAIN + "\"><sheetData>" + rows + "</sheetData>"
                + (merges.length == 0 ? "" : "<mergeCells>" + ranges + "</mergeCells>") + "</worksheet>";
    }

    /** The parts of a workbook, from names and sheets by turns. A name with "Hidden" or "Chart" in it makes one. */
    static Map<String, String> parts(String... namesAndSheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder tabs = new StringBuilder();
        StringBuilder links =
                new StringBuilder(link("t", "sharedStrings", "sharedStrings.xml") + link("s", "styles", "styles.xml"));
        parts.put("[Content_Types].xml", "<Types/>");
        for (int i = 0; i < namesAndSheets.length; i += 2) {
            String name = namesAndSheets[i];
            tabs.append("<sheet name=\"" + name + "\" r:id=\"r" + i + "\""
                    + (name.contains("Hidden") ? " state=\"hidden\"/>" : "/>"));
            links.append(
                    link("r" + i, name.contains("Chart") ? "chartsheet" : "worksheet", "worksheets/" + i + ".xml"));
            parts.put("xl/worksheets/" + i + ".xml", namesAndSheets[i + 1]);
        }
        parts.put(
                "_rels/.rels", "<Relationships>" + link("b", "officeDocument", "xl/workbook.xml") + "</Relationships>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + LINKS + "\"><sheets>" + tabs + "</sheets></workbook>");
        return parts;
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + LINKS + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    static byte[] book(String sheet) {
        return zip(parts("Towers", sheet));
    }

    static byte[] zip(Map<String, String> parts) {
        return zip(parts, StandardCharsets.UTF_8);
    }

    static byte[] zip(Map<String, String> parts, Charset encoding) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(encoding));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    static byte[] gzip(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    static Path save(Path folder, byte[] bytes) {
        try {
            return Files.write(folder.resolve("table"), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Read read(Path folder, byte[] bytes) {
        return read(folder, bytes, "", null);
    }

    /** The heading is the row with the most of {@link #KNOWN}. */
    static Read read(Path folder, byte[] bytes, String name, Charset encoding) {
        Problems problems = new Problems();
        TableFile file = TableFile.of(save(folder, bytes), name, encoding, true);
        return problems.complete(() -> {
            try (Sheet sheet = new Sheet(file, problems)) {
                sheet.heading(row ->
                        (int) KNOWN.stream().filter(row.texts()::contains).count());
                List<String> rows = new ArrayList<>();
                for (Cells row = sheet.next(); row != null; row = sheet.next()) {
                    rows.add(joined(row));
                }
                return new Read(rows, sheet.above().stream().map(Books::joined).toList(), problems.warnings());
            }
        });
    }

    private static String joined(Cells row) {
        return String.join("|", row.texts()).replaceAll("\\|+$", "");
    }
}
