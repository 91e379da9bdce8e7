package org.keraun.input.table.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a file that is no table by its content, whatever its name, and says what it is and what to do. */
final class Signatures {
    /** So many of a file's first bytes are looked at. */
    static final int HEAD = 1 << 14;

    static final String GZIP = "\037\213";
    static final String ZIP = "PK\003\004";
    static final String EMPTY_ZIP = "PK\005\006";
    static final String OLD_OFFICE = "\320\317\021\340";

    private static final String SAVE = "Open it in a spreadsheet, and save it as XLSX or CSV.";
    private static final String COPY = "Copy the table into a spreadsheet, and save that as XLSX or CSV.";
    private static final String EXPORT = "Download or export the table as CSV.";
    private static final String UNPACK = "Unpack it, and name the table in it.";

    /** Where a signature is looked for. */
    enum Place {
        /** At the start of a file that has bytes which no text has. */
        START,
        /** Anywhere in the head of such a file. */
        WITHIN,
        /** At the start of a text, in lower case and without spaces. */
        TEXT,
        /** Anywhere in the head of a text that starts with a tag. */
        MARKUP,
        /** At the end of the name of a zip's entry, in lower case and after a slash. */
        ENTRY,
        /** In the directory of an old Office file. */
        OFFICE
    }

    private record Signature(Place place, String what, String remedy, List<String> marks) {}

    /** The first that fits counts. */
    private static final List<Signature> ALL = List.of(
            of(Place.OFFICE, "a workbook with a password", "Save it without one.", "Encrypt", "DataSpaces"),
            of(Place.OFFICE, "a Word document", COPY, "WordDocument"),
            of(Place.OFFICE, "a PowerPoint presentation", COPY, "PowerPoint Document"),
            of(Place.OFFICE, "an e-mail", "Save the table that is attached to it.", "__substg1", "__nameid"),
            of(Place.OFFICE, "an old XLS workbook", SAVE, "Workbook", "Book", "WORKBOOK", "BOOK"),
            of(Place.OFFICE, "an old XLS workbook or other Office file", SAVE, ""),
            of(Place.ENTRY, "a Word document", COPY, "/word/document.xml"),
            of(Place.ENTRY, "a PowerPoint presentation", COPY, "/ppt/presentation.xml"),
            of(Place.ENTRY, "a binary XLSB workbook", SAVE, "/xl/workbook.bin"),
            of(Place.ENTRY, "an OpenDocument file, such as ODS", SAVE, "/meta-inf/manifest.xml", "/content.xml"),
            of(Place.ENTRY, "an Apple Numbers file", "Export it as XLSX or CSV.", ".iwa", "/index.zip"),
            of(Place.START, "an old XLS workbook", SAVE, "\t\0\004\0", "\t\002\006\0", "\t\004\006\0", "\t\010"),
            of(Place.WITHIN, "a packed workbook", UNPACK, "[Content_Types].xml", "xl/workbook.", "xl/worksheets/"),
            of(Place.START, "a packed Office file", UNPACK, OLD_OFFICE),
            of(Place.START, "an archive within an archive", UNPACK, ZIP, GZIP),
            of(Place.START, "a 7z archive", UNPACK, "7z\274\257"),
            of(Place.START, "a RAR archive", UNPACK, "Rar!"),
            of(Place.START, "packed with xz", UNPACK, "\3757zXZ"),
            of(Place.START, "packed with bzip2", UNPACK, "BZh"),
            of(Place.START, "packed with Zstandard", UNPACK, "(\265/\375"),
            of(Place.START, "packed with Unix compress", UNPACK, "\037\235"),
            of(Place.START, "a NetCDF or HDF file", EXPORT, "CDF", "\211HDF", "\016\003\023\001"),
            of(Place.START, "a GRIB file", EXPORT, "GRIB"),
            of(Place.START, "a Parquet file", EXPORT, "PAR1"),
            of(Place.START, "a database", EXPORT, "SQLite format", "\0\001\0\0Standard"),
            of(Place.START, "a picture", "Type the table into a spreadsheet.", "\211PNG", "\377\330\377", "GIF8"),
            of(Place.WITHIN, "a tar archive", UNPACK, "\0ustar"),
            of(Place.TEXT, "a PDF document", COPY, "%pdf-"),
            of(Place.TEXT, "an RTF document", COPY, "{\\rtf"),
            of(
                    Place.TEXT,
                    "a Git LFS pointer, which only stands for the file",
                    "Fetch the file with `git lfs pull`.",
                    "versionhttps://git-lfs"),
            of(
                    Place.TEXT,
                    "a service's error message, in JSON",
                    "Read it, and download the table again.",
                    "{\"error",
                    "{\"reason",
                    "{\"message",
                    "{\"detail"),
            of(Place.TEXT, "a JSON file", EXPORT, "{\"", "[{", "[[", "[\"", "{}"),
            of(Place.TEXT, "a web archive (MHTML)", SAVE, "mime-version:"),
            of(
                    Place.MARKUP,
                    "an XML spreadsheet of Excel 2003, whatever its name says",
                    SAVE,
                    "<workbook",
                    "<ss:workbook",
                    "<?mso-application"),
            of(Place.MARKUP, "an OpenDocument file in XML", SAVE, "<office:document"),
            of(Place.MARKUP, "a table in HTML, whatever its name says", SAVE, "<table", "<td", "<x:excelworkbook"),
            of(
                    Place.MARKUP,
                    "a web page (HTML), such as an error page or a login",
                    "Download the table itself.",
                    "<!doctypehtml",
                    "<html",
                    "<body",
                    "<head>",
                    "<h1>"),
            of(Place.MARKUP, "an XML file", EXPORT, "<?xml", "xmlns", "</"));

    private Signatures() {}

    private static Signature of(Place place, String what, String remedy, String... marks) {
        return new Signature(place, what, remedy, List.of(marks));
    }

    /** Refuses the head of anything but a table's text, whose encoding may be known. */
    static void checkHead(byte[] head, @Nullable Charset known, String subject) throws Refusal {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        String text = known == null ? bytes : new String(head, known);
        int start = text.startsWith("\357\273\277") ? 3 : text.startsWith("\uFEFF") ? 1 : 0;
        String opening = text.substring(start).stripLeading();
        boolean markup = opening.startsWith("<");
        String bare = bare(markup ? opening : opening.substring(0, Math.min(opening.length(), 100)));
        check(markup ? Place.MARKUP : Place.TEXT, bare, subject);
        if (isBinary(text)) {
            check(Place.WITHIN, bytes, subject);
            check(Place.START, bytes, subject);
        }
    }

    private static String bare(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace(" ", "")
                .replace("\t", "")
                .replace("\r", "")
                .replace("\n", "");
    }

    /** Tabs, line and page ends, an escape and the end mark of DOS are the control codes that texts have. */
    private static boolean isBinary(String text) {
        int controls = 0;
        for (int i = 0; i < Math.min(text.length(), 512); i++) {
            char letter = text.charAt(i);
            controls += letter == 0 ? 3 : letter < '\t' || (letter > '\r' && letter < 0x1A) ? 1 : 0;
        }
        return controls >= 3;
    }

    static void check(Place place, String found, String subject) throws Refusal {
        for (Signature signature : ALL) {
            for (String mark : signature.place() == place ? signature.marks() : List.<String>of()) {
                boolean fits = switch (place) {
                    case START, TEXT -> found.startsWith(mark);
                    case WITHIN, MARKUP, OFFICE -> found.contains(mark);
                    case ENTRY -> found.endsWith(mark);
                };
                if (fits) {
                    throw new Refusal(subject + " is " + signature.what() + ". " + signature.remedy());
                }
            }
        }
    }
}
