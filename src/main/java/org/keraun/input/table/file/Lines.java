package org.keraun.input.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Limits;

/** Streams the lines of a text file, with any line ends. Most are ASCII, and need no decoding. */
final class Lines implements AutoCloseable {
    /** A letter takes up to four bytes. */
    private static final int ROOM = 4 * Limits.ROW_CHARACTERS + 4;

    private final InputStream in;
    private final Decoding decoding;

    /** A line end is put after the last byte, so that the search for one needs no other bound. */
    private final byte[] buffer = new byte[ROOM + 1];

    private int start;
    private int end;
    private boolean afterReturn;
    private int number;

    Lines(InputStream in, Decoding decoding) {
        this.in = decoding.bytewise(in);
        this.decoding = decoding;
        buffer[0] = '\n';
    }

    @Nullable
    String next() throws IOException {
        if (afterReturn && (start < end || fill()) && buffer[start] == '\n') {
            start++;
        }
        boolean ascii = true;
        int length = 0;
        while (true) {
            int at = afterPlain(start + length);
            length = at - start;
            if (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
                ascii &= buffer[at] > 0;
                length++;
            } else if (at < end || !fill()) {
                break;
            }
        }
        return start == end ? null : take(length, ascii);
    }

    private String take(int length, boolean ascii) throws Refusal {
        number++;
        String line = ascii
                ? new String(buffer, start, length, StandardCharsets.ISO_8859_1)
                : decoding.line(buffer, start, start + length, end, number);
        if (line.length() > Limits.ROW_CHARACTERS || length == ROOM) {
            throw new Refusal("line " + number + " is longer than the limit of " + Limits.ROW_CHARACTERS
                    + " characters. Check that the file is a table, saved as CSV or XLSX.");
        }
        start += length;
        afterReturn = start < end && buffer[start++] == '\r';
        return line;
    }

    /** The next byte that is no printable ASCII; bytes are signed. */
    private int afterPlain(int from) {
        byte[] bytes = buffer;
        int at = from;
        while (bytes[at] > '\r' || bytes[at] == '\t') {
            at++;
        }
        return at;
    }

    private boolean fill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        int count = in.readNBytes(buffer, end, ROOM - end);
        end += count;
        buffer[end] = '\n';
        decoding.refilled();
        return count > 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
