package org.keraun.input.table.file;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.keraun.input.table.file.Signatures.Place;
import org.keraun.input.text.Limits;
import org.keraun.input.text.Problems;
import org.keraun.input.text.TextFiles;

/** Tells the kind of a file by its first bytes, whatever its name, and opens what it holds. */
final class Unpacking {
    private static final int BUFFER = 1 << 16;

    /** A download holds its table among notes on it: an EPW file among summaries, DWD's product among metadata. */
    private static final List<String> TABLES = List.of(".*\\.epw", "produkt_.*\\.txt", ".*\\.csv", ".*");

    private final TableFile file;
    private final Consumer<String> warnings;
    private final Unpacked.Allowance allowance = new Unpacked.Allowance("the unpacked file", Limits.TABLE_BYTES);

    Unpacking(TableFile file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    RawRows open() throws IOException {
        Path path = file.path();
        if (path != null && Files.size(path) > Limits.TABLE_BYTES) {
            throw Refusal.tooLarge("the file", Limits.TABLE_BYTES);
        }
        InputStream in = new BufferedInputStream(file.open(), Signatures.HEAD);
        try {
            byte[] head = head(in);
            String start = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
            if (start.equals(Signatures.OLD_OFFICE)) {
                Signatures.check(Place.OFFICE, directory(in, head), "this");
            }
            if (path != null && (start.equals(Signatures.ZIP) || start.equals(Signatures.EMPTY_ZIP))) {
                in.close();
                return zipped(path);
            }
            boolean packed = start.startsWith(Signatures.GZIP);
            RawRows rows =
                    text(packed ? gunzipped(in) : in, in, Unpacked.NO_CHECKSUM, packed ? "the gzipped file" : "this");
            if (!file.sheet().isEmpty()) {
                rows.close();
                throw new Refusal("this is a text file, which has no worksheets. Leave out "
                        + file.how("sheet", file.sheet()) + ".");
            }
            return rows;
        } catch (IOException failure) {
            in.close();
            throw failure;
        }
    }

    private static byte[] head(InputStream in) throws IOException {
        in.mark(Signatures.HEAD);
        byte[] head = in.readNBytes(Signatures.HEAD);
        in.reset();
        return head;
    }

    /** The names of an old Office file's streams. Its header gives the size of a sector, and the directory's first. */
    private static String directory(InputStream in, byte[] head) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(head, 52)).order(ByteOrder.LITTLE_ENDIAN);
        try {
            in.skipNBytes((header.getInt(48) + 1L) << (header.get(30) & 0xF));
        } catch (EOFException cutShort) {
            return "";
        }
        return new String(in.readNBytes(1024), StandardCharsets.UTF_16LE);
    }

    private static InputStream gunzipped(InputStream in) throws IOException {
        try {
            return new GZIPInputStream(in, BUFFER);
        } catch (EOFException | ZipException failure) {
            throw Refusal.broken(failure instanceof EOFException);
        }
    }

    private RawRows zipped(Path path) throws IOException {
        ZipFile zip = zip(path);
        try {
            boolean workbook = false;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = "/" + entry.getName().toLowerCase(Locale.ROOT).replace('\\', '/');
                Signatures.check(Place.ENTRY, name, "this");
                workbook |= name.equals("/[content_types].xml") || name.equals("/xl/workbook.xml");
            }
            if (workbook) {
                return workbook(zip);
            }
            ZipEntry entry = table(zip);
            allowance.check(entry.getSize());
            return text(
                    zip.getInputStream(entry), zip, entry.getCrc(), Problems.quote(entry.getName()) + " in the zip");
        } catch (IOException failure) {
            zip.close();
            throw failure instanceof ZipException ? Refusal.broken(false) : failure;
        }
    }

    /** Only its message tells why ZipFile declines a file. */
    private static ZipFile zip(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException failure) {
            String why = String.valueOf(failure.getMessage());
            if (why.contains("encrypted") || why.contains("compression method")) {
                throw new Refusal(
                        "the zip " + (why.contains("encrypted") ? "has a password" : "is packed by a rare method")
                                + ". Unpack it, and name the table in it.");
            }
            throw Refusal.broken(why.contains("END header not found") || failure instanceof EOFException);
        }
    }

    private RawRows workbook(ZipFile zip) throws IOException {
        if (file.encoding() != null) {
            warnings.accept("a workbook states its own encoding, so "
                    + file.how("encoding", file.encoding().name()) + " has no effect on it. Leave it out.");
        }
        return new WorkbookRows(new Workbook(zip), file, warnings);
    }

    private ZipEntry table(ZipFile zip) throws Refusal {
        List<? extends ZipEntry> entries = zip.stream()
                .filter(entry -> !entry.isDirectory() && !lastName(entry).startsWith("."))
                .toList();
        if (!file.sheet().isEmpty() && !entries.isEmpty()) {
            boolean withFolder = file.sheet().contains("/")
                    || entries.stream().map(Unpacking::lastName).distinct().count() < entries.size();
            List<String> names = entries.stream()
                    .map(entry -> withFolder ? entry.getName() : lastName(entry))
                    .toList();
            return entries.get(file.sheetAmong(names, "the zip has no file"));
        }
        for (String pattern : TABLES) {
            List<? extends ZipEntry> found = entries.stream()
                    .filter(entry -> lastName(entry).toLowerCase(Locale.ROOT).matches(pattern))
                    .toList();
            if (found.size() == 1) {
                return found.get(0);
            }
            if (found.size() > 1) {
                throw new Refusal("the archive holds several files: "
                        + TableFile.listed(found.stream().map(ZipEntry::getName).toList())
                        + ". Name the one to read, as in "
                        + file.how("sheet", found.get(0).getName()) + ".");
            }
        }
        throw new Refusal("the archive is empty. Download it again.");
    }

    private static String lastName(ZipEntry entry) {
        return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
    }

    private RawRows text(InputStream packed, Closeable owner, long checksum, String subject) throws IOException {
        InputStream in = new BufferedInputStream(new Unpacked(packed, owner, checksum, allowance), Signatures.HEAD);
        byte[] head = head(in);
        Signatures.checkHead(head, TextFiles.wide(head).orElse(file.encoding()), subject);
        return new CsvRows(new Lines(in, new Decoding(file, head, warnings)));
    }
}
