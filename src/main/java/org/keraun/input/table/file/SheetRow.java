package org.keraun.input.table.file;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.file.Merges.Range;

/** A row of a worksheet. */
final class SheetRow implements Cells {
    private final int line;
    private @Nullable String[] texts;
    private boolean[] numbers;
    private int size;
    private List<Range> merges = List.of();

    /** Takes the number of cells to expect. */
    SheetRow(int line, int expected) {
        this.line = line;
        texts = new String[expected];
        numbers = new boolean[expected];
    }

    static SheetRow of(int line, List<String> texts) {
        SheetRow row = new SheetRow(line, texts.size());
        texts.forEach(text -> row.set(row.size, text, false));
        return row;
    }

    /** The text has no spaces round it. */
    void set(int column, String text, boolean number) {
        if (column >= texts.length) {
            texts = Arrays.copyOf(texts, 2 * column + 1);
            numbers = Arrays.copyOf(numbers, texts.length);
        }
        texts[column] = text;
        numbers[column] = number;
        size = Math.max(size, column + 1);
    }

    /** The merged ranges that cross the row and show something. */
    List<Range> merges() {
        return merges;
    }

    void setMerges(List<Range> ranges) {
        merges = ranges;
    }

    /** Whether the cell is merged with the one to its right. */
    boolean runsOn(int column) {
        return merges.stream().anyMatch(range -> range.left() <= column && column < range.right());
    }

    @Override
    public boolean continues(int column) {
        return !merges.isEmpty()
                && merges.stream()
                        .anyMatch(range -> range.top() < line && range.left() <= column && column <= range.right());
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String get(int column) {
        String text = column >= 0 && column < size ? texts[column] : null;
        return text == null ? "" : text;
    }

    @Override
    public boolean isNumber(int column) {
        return column >= 0 && column < size && numbers[column];
    }
}
