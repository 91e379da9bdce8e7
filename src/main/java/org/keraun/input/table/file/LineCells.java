package org.keraun.input.table.file;

import java.util.Arrays;
import org.keraun.input.text.TextFiles;

/** A line of a CSV (RFC 4180). It is parted only as far as cells are asked for: weather files have over a hundred. */
final class LineCells implements Cells {
    private final int line;
    private final String text;
    private final char separator;
    private int[] ends = new int[16];
    private int parted;

    LineCells(int line, String text, char separator) {
        this.line = line;
        this.text = text;
        this.separator = separator;
    }

    /** Finds where the cells end, up to that column or the last. */
    private void part(int column) {
        int length = text.length();
        int at = start(parted);
        while (parted <= column && at <= length) {
            if (at < length && text.charAt(at) == '"') {
                at = Math.max(at, closing(at));
            }
            int end = text.indexOf(separator, at);
            if (parted == ends.length) {
                ends = Arrays.copyOf(ends, 3 * parted);
            }
            ends[parted++] = end < 0 ? length : end;
            at = start(parted);
        }
    }

    private int start(int column) {
        return column == 0 ? 0 : ends[column - 1] + 1;
    }

    /** The mark that closes the one at that place, doubled ones passed over; negative if there is none. */
    private int closing(int opening) {
        int at = text.indexOf('"', opening + 1);
        while (at >= 0 && at + 1 < text.length() && text.charAt(at + 1) == '"') {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int size() {
        part(Integer.MAX_VALUE);
        return parted;
    }

    @Override
    public boolean isBlank() {
        for (int i = 0; i <= parted; i++) {
            if (!get(i).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String get(int column) {
        if (column >= parted) {
            part(column);
        }
        if (column < 0 || column >= parted) {
            return "";
        }
        int start = start(column);
        int end = ends[column];
        if (start < end && text.charAt(start) == '"') {
            int closing = closing(start);
            // Marks round only a part of the cell are text, as in "Drake" 26/7.
            if (closing == end - 1
                    || (closing > 0
                            && TextFiles.trim(text.substring(closing + 1, end)).isEmpty())) {
                return TextFiles.trim(text.substring(start + 1, closing).replace("\"\"", "\""));
            }
        }
        return TextFiles.trim(text.substring(start, end));
    }
}
