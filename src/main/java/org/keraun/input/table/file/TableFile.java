package org.keraun.input.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Limits;
import org.keraun.input.text.Location;
import org.keraun.input.text.Pasted;
import org.keraun.input.text.Problems;
import org.keraun.input.text.TextFiles;

/**
 * Where a table is kept.
 *
 * @param name as messages show it
 * @param path null for a table that is packed in the jar under that name
 * @param mostRows the limit of its lines, the empty ones included
 * @param sheet the worksheet to read; empty for the one that fits best
 * @param encoding of a text file; null to tell it from the content
 * @param inStudy whether a study names it, or a command; messages name the keys of the one or the options of the other
 * @param plainKey where a study gives only its path, the key and the start of the group that takes the path's place; else empty
 */
public record TableFile(
        String name,
        @Nullable Path path,
        int mostRows,
        String sheet,
        @Nullable Charset encoding,
        boolean inStudy,
        String plainKey) {
    private static final int MOST_LISTED = 30;

    public static TableFile of(Path file) {
        return of(file, "", null, true);
    }

    public static TableFile of(Path file, String sheet, @Nullable Charset encoding, boolean inStudy) {
        return new TableFile(file.toString(), file, Limits.TABLE_ROWS, sheet, encoding, inStudy, "");
    }

    /**
     * A table that comes with Keraun, such as {@code catalogs/rods.csv}. The copy in the folder that the system
     * property {@code keraun.home} names goes before the jar's, so that an engineer's edits count.
     */
    public static TableFile builtIn(String name) {
        String home = System.getProperty("keraun.home", "");
        return !home.isEmpty() && Files.isRegularFile(Path.of(home, name))
                ? of(Path.of(home, name))
                : new TableFile(name, null, Limits.TABLE_ROWS, "", null, true, "");
    }

    /** The same file, for a reader whose rows take more memory than usual, or less. */
    public TableFile limitedTo(int rows) {
        return new TableFile(name, path, rows, sheet, encoding, inStudy, plainKey);
    }

    /** How to give a setting, as in {@code `sheet: Towers`} or {@code `--sheet Towers`}. */
    public String how(String key, String value) {
        return inStudy
                ? toPaste(List.of(key + ": " + Pasted.inYaml(value)))
                : "`--" + key.replace('_', '-') + " " + Pasted.inShell(value) + "`";
    }

    /** Keys or options that are ready to be pasted, in the form that their place needs. */
    public String toPaste(List<String> settings) {
        return plainKey.isEmpty()
                ? "`" + String.join(inStudy ? "` and `" : " ", settings) + "`"
                : "`" + plainKey + ", " + String.join(", ", settings) + "}`";
    }

    /** A table that a study's key names by its path alone, which is written so. */
    public static TableFile ofKey(Path file, String key, String written) {
        return new TableFile(
                file.toString(), file, Limits.TABLE_ROWS, "", null, true, key + ": {file: " + Pasted.inYaml(written));
    }

    /** The name without its folders. */
    public String shortName() {
        return path == null ? name : String.valueOf(path.getFileName());
    }

    public Location at(int line) {
        return new Location(name, line);
    }

    /** Which of the names is the {@link #sheet}: the one written alike, or else the one that differs only in case. */
    int sheetAmong(List<String> names, String lack) throws Refusal {
        int index = names.indexOf(sheet);
        for (int i = 0; i < names.size() && index < 0; i++) {
            index = names.get(i).strip().equalsIgnoreCase(sheet.strip()) ? i : -1;
        }
        if (index < 0) {
            throw new Refusal(lack + " " + Problems.quote(sheet) + ". Name one of " + listed(names) + ".");
        }
        return index;
    }

    static String listed(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Problems::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    InputStream open() throws IOException {
        InputStream in =
                path == null ? TableFile.class.getResourceAsStream("/org/keraun/" + name) : Files.newInputStream(path);
        if (in == null) {
            throw new NoSuchFileException(name);
        }
        return in;
    }

    Abandoned unreadable(IOException failure, Problems problems) {
        return problems.abandon(
                at(0),
                failure instanceof Refusal refusal
                        ? refusal.reason()
                        : TextFiles.unreadable(path == null ? Path.of(name) : path, failure));
    }
}
