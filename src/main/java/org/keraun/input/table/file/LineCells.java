package org.keraun.input.table.file;

import java.util.Arrays;
import org.keraun.input.text.TextFiles;

/** A line of a CSV (RFC 4180). It makes strings only of the cells that are asked for: weather files have dozens. */
final class LineCells implements Cells {
    private final int line;
    private final String text;
    private final int[] ends;
    private final boolean open;

    /** Parts lines, in room that it keeps from one to the next. */
    static final class Parter {
        private char[] letters = new char[0];
        private int[] ends = new int[1];

        /** A quotation mark opens a cell only at the cell's start; elsewhere it is text, as in 1.108". */
        LineCells part(int line, String text, char separator) {
            int length = text.length();
            if (length >= letters.length) {
                letters = new char[2 * length + 1];
                ends = new int[2 * length + 1];
            }
            char[] all = letters;
            int[] found = ends;
            text.getChars(0, length, all, 0);
            all[length] = separator;
            int count = 0;
            boolean open = false;
            for (int at = 0; at <= length; at++) {
                // A doubled mark closes the quotes and opens them again.
                while (all[at] == '"' && at < length) {
                    do {
                        at++;
                    } while (all[at] != '"' && at < length);
                    open = at == length;
                    at += open ? 0 : 1;
                }
                while (all[at] != separator) {
                    at++;
                }
                found[count++] = at;
            }
            return new LineCells(line, text, Arrays.copyOf(found, count), open);
        }
    }

    private LineCells(int line, String text, int[] ends, boolean open) {
        this.line = line;
        this.text = text;
        this.ends = ends;
        this.open = open;
    }

    /** Whether the line ends within quotes. */
    boolean isOpen() {
        return open;
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int size() {
        return ends.length;
    }

    @Override
    public String get(int column) {
        if (column < 0 || column >= ends.length) {
            return "";
        }
        int start = column == 0 ? 0 : ends[column - 1] + 1;
        int end = ends[column];
        if (start < end && text.charAt(start) == '"') {
            int closing = text.indexOf('"', start + 1);
            if (closing == end - 1) {
                return TextFiles.trim(text.substring(start + 1, closing));
            }
            // Marks round only a part of the cell are text, as in "Drake" 26/7.
            String cell = TextFiles.trim(text.substring(start, end));
            if (cell.length() > 1 && cell.endsWith("\"")) {
                return TextFiles.trim(cell.substring(1, cell.length() - 1).replace("\"\"", "\""));
            }
        }
        return TextFiles.trim(text.substring(start, end));
    }
}
