package org.keraun.input.table.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The merged ranges of a worksheet, from the top down. */
final class Merges {
    /** In the worksheets that are looked at, together. */
    private static final int MOST_RANGES = 500_000;

    private static final int MOST_CELLS = 20_000_000;
    private static final Pattern CORNERS =
            Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?([A-Z]{1,3})\\$?(\\d{1,7})");

    /** Rows count from 1 and columns from 0; both ends belong to the range. */
    record Range(int top, int bottom, int left, int right) {}

    private final List<Range> ranges = new ArrayList<>();
    private long cells;

    /** Reads the part to its end. The workbook's other sheets count towards the limits. */
    void read(Markup xml, Collection<Merges> others) throws IOException {
        long otherRanges =
                others.stream().mapToLong(other -> other.ranges.size()).sum();
        long otherCells = others.stream().mapToLong(other -> other.cells).sum();
        boolean any = xml.seek("mergeCells");
        while (any && xml.next()) {
            if (xml.opens("mergeCell")) {
                add(xml.attribute("ref"));
            }
            if (ranges.size() + otherRanges > MOST_RANGES || cells + otherCells > MOST_CELLS) {
                throw new Refusal("the workbook's merged cells pass the limit of " + MOST_RANGES + " ranges or "
                        + MOST_CELLS + " cells. Unmerge them, and fill each cell.");
            }
        }
        ranges.sort(Comparator.comparingInt(Range::top));
    }

    List<Range> ranges() {
        return ranges;
    }

    private void add(String reference) throws Refusal {
        Matcher corners = CORNERS.matcher(reference);
        if (!corners.matches()) {
            if (reference.contains(":")) {
                throw Refusal.damagedWorkbook();
            }
            return;
        }
        Range range = new Range(
                Integer.parseInt(corners.group(2)),
                Integer.parseInt(corners.group(4)),
                column(corners.group(1)),
                column(corners.group(3)));
        if (range.top() < 1 || range.bottom() < range.top() || range.right() < range.left()) {
            throw Refusal.damagedWorkbook();
        }
        ranges.add(range);
        cells += (range.bottom() - range.top() + 1L) * (range.right() - range.left() + 1);
    }

    private static int column(String letters) {
        int column = 0;
        for (int i = 0; i < letters.length(); i++) {
            column = 26 * column + letters.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }
}
