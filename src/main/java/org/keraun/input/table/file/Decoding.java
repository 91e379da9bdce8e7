package org.keraun.input.table.file;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.CodePages;
import org.keraun.input.text.TextFiles;

/**
 * Decodes the lines of one text file, in the encoding that is given or else the one that its content shows. That may
 * show only at the last line, so each line is decoded alone.
 */
final class Decoding {
    private final TableFile file;
    private final Consumer<String> warnings;

    /** Known from the start, by the key or by the first bytes. */
    private final @Nullable Charset known;

    private CodePages.@Nullable Guess guess;
    private boolean judged;

    Decoding(TableFile file, byte[] head, Consumer<String> warnings) throws Refusal {
        this.file = file;
        this.warnings = warnings;
        Optional<Charset> wide = TextFiles.wide(head);
        Charset given = file.encoding();
        if (given != null) {
            check(given, wide, head);
        }
        known = wide.orElse(given == null ? null : CodePages.extended(given));
    }

    private void check(Charset given, Optional<Charset> wide, byte[] head) throws Refusal {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        Optional<Charset> shown = start.startsWith("\u00EF\u00BB\u00BF") ? Optional.of(StandardCharsets.UTF_8) : wide;
        String key = file.how("encoding", given.name());
        if (shown.isPresent() && !given.name().contains(shown.get().name().replaceAll("[BL]E$", ""))) {
            throw new Refusal("the file's first bytes show that it is in " + shown.get() + ". Leave out " + key + ".");
        }
        if (given.name().matches(".*UTF-(16|32).*") && head.length > 0 && start.indexOf(0) < 0) {
            throw new Refusal("the file is not in " + given + ". Leave out " + key + ".");
        }
        if (wide.isEmpty() && !given.equals(StandardCharsets.UTF_8) && CodePages.showsUtf8(head)) {
            warnings.accept("the text looks like UTF-8, but is read as " + given + ". Check the names, or leave out "
                    + key + ".");
        }
    }

    /** The stream in a form whose line ends and ASCII letters are single bytes. */
    InputStream bytewise(InputStream in) {
        return known == null ? in : new Utf8Stream(in, known);
    }

    /** The bytes ahead are new. */
    void refilled() {
        judged = false;
    }

    /** Decodes the line between two places. The lines after it, up to the end, help to tell its code page. */
    String line(byte[] bytes, int from, int to, int end, int number) throws Refusal {
        if (known == null && guess == null && !judged) {
            judged = true;
            guess = CodePages.guess(bytes, from, end).orElse(null);
            if (guess != null) {
                warnings.accept(guess.told() + " If the names are right, confirm it with "
                        + file.how("encoding", guess.used() ? guess.name() : "windows-1252")
                        + "; if not, name the right encoding there.");
            }
        }
        byte[] raw = Arrays.copyOfRange(bytes, from, to);
        String line = known != null
                ? new String(raw, StandardCharsets.UTF_8)
                : guess == null ? TextFiles.narrow(raw) : guess.decode(raw);
        if (line.indexOf(0) >= 0) {
            throw new Refusal(
                    "line " + number
                            + " holds a zero byte, which no text file has. Check that this is a table, and save it as CSV or XLSX.");
        }
        if (file.encoding() != null && line.indexOf('\uFFFD') >= 0) {
            throw new Refusal("line " + number + " holds bytes that are no " + file.encoding() + " text. Correct "
                    + file.how("encoding", file.encoding().name()) + ", or leave it out.");
        }
        return number == 1 && line.startsWith("\uFEFF") ? line.substring(1) : line;
    }
}
