package org.keraun.input.table.file;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.file.Merges.Range;

/** Streams the rows of a worksheet as they are shown: a merged range has its top left value in each of its cells. */
final class Worksheet implements Closeable {
    static final int LONGEST_ROW = 8 << 20;

    /** Out to column XFD. */
    private static final int COLUMNS = 16_384;

    private static final String ROWS = "sheetData";
    private static final String ROW = "row";
    private static final String CELL = "c";
    private static final String ADDRESS = "r";

    private record Spread(Range range, String text, boolean number) {}

    private final Markup xml;
    private final WorkbookCells cells;
    private final List<Range> ranges;
    private final List<Spread> spreading = new ArrayList<>();
    private int nextRange;
    private boolean inRows;
    private @Nullable SheetRow ahead;
    private int storedLine;
    private int line;
    private int width;

    Worksheet(Markup xml, WorkbookCells cells, Merges merges) throws IOException {
        this.xml = xml;
        this.cells = cells;
        ranges = merges.ranges();
        inRows = xml.seek(ROWS);
    }

    /** The next row that is not blank, or null at the end. */
    @Nullable
    SheetRow next() throws IOException {
        while (true) {
            ahead = ahead == null ? stored() : ahead;
            SheetRow row = ahead;
            // The file leaves out a row that has nothing of its own, though a range may cover it.
            if (coversNextLine() && (row == null || row.line() > line + 1)) {
                row = new SheetRow(line + 1, width);
            } else {
                ahead = null;
            }
            if (row == null) {
                return null;
            }
            line = row.line();
            if (!ranges.isEmpty()) {
                spread(row);
            }
            if (!row.isBlank()) {
                return row;
            }
        }
    }

    /** The bytes of XML read so far. */
    long position() {
        return xml.position();
    }

    private boolean coversNextLine() {
        for (int i = 0; i < spreading.size(); i++) {
            if (spreading.get(i).range().bottom() > line) {
                return true;
            }
        }
        return false;
    }

    private void spread(SheetRow row) {
        for (; nextRange < ranges.size() && ranges.get(nextRange).top() <= line; nextRange++) {
            Range range = ranges.get(nextRange);
            String text = range.top() == line ? row.get(range.left()) : "";
            spreading.add(new Spread(range, text, !text.isEmpty() && row.isNumber(range.left())));
        }
        spreading.removeIf(spread -> spread.range().bottom() < line);
        List<Range> shown = new ArrayList<>();
        for (Spread spread : spreading) {
            Range range = spread.range();
            // LibreOffice keeps what the covered cells held before, unseen.
            int right = spread.text().isEmpty() ? Math.min(range.right(), row.size() - 1) : range.right();
            for (int column = range.left(); column <= right; column++) {
                row.set(column, spread.text(), spread.number());
            }
            if (!spread.text().isEmpty()) {
                shown.add(range);
            }
        }
        row.setMerges(shown);
    }

    private @Nullable SheetRow stored() throws IOException {
        while (inRows && xml.nextIn(ROWS)) {
            if (xml.opens(ROW)) {
                int number = xml.digits(ADDRESS);
                // Rows out of order would slip past the ranges that cover them.
                if (storedLine == Integer.MAX_VALUE || (number > 0 && number <= storedLine && !ranges.isEmpty())) {
                    throw Refusal.damagedWorkbook();
                }
                storedLine = number > 0 ? number : storedLine + 1;
                return readCells();
            }
        }
        inRows = false;
        xml.finish();
        return null;
    }

    private SheetRow readCells() throws IOException {
        SheetRow row = new SheetRow(storedLine, width);
        long last = xml.position() + LONGEST_ROW;
        int column = 0;
        while (xml.nextIn(ROW)) {
            if (xml.opens(CELL)) {
                int stated = xml.capitals(ADDRESS);
                column = stated > 0 ? stated : column + 1;
                if (column > COLUMNS || xml.position() > last) {
                    throw Refusal.oversizedCell();
                }
                cells.read(xml, row, column - 1);
            }
        }
        width = Math.min(row.size(), 256);
        return row;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
