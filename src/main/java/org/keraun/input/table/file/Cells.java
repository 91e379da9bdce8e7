package org.keraun.input.table.file;

import java.util.List;
import java.util.stream.IntStream;

/** One row as the file has it. */
public interface Cells {
    /** The line of a text file, or the row of a workbook, counted from 1. */
    int line();

    int size();

    /** The cell's text without the spaces round it; empty where the row has no such cell. */
    String get(int column);

    /** Whether a workbook holds the cell as a number, so that its point is a decimal point. */
    default boolean isNumber(int column) {
        return false;
    }

    /** Whether the cell shows the value of a merged range that began in a row above. */
    default boolean continues(int column) {
        return false;
    }

    default boolean isBlank() {
        for (int i = 0; i < size(); i++) {
            if (!get(i).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    default List<String> texts() {
        return IntStream.range(0, size()).mapToObj(this::get).toList();
    }
}
