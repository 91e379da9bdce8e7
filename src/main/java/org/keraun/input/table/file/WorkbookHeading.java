package org.keraun.input.table.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.keraun.input.table.file.Merges.Range;

/** Finds the heading among a worksheet's first rows: one row, or a few that merged cells tie together. */
final class WorkbookHeading {
    private static final int MOST_ROWS = 4;

    /** Weighing the readings of a heading takes time as the square of its width. The squares are summed up to this. */
    private static final int MOST_WORK = 200_000;

    /** The heading takes the rows from {@code start} to before {@code end}, counted among those that are not blank. */
    record Found(int start, int end, Cells names, int score) {}

    private final List<SheetRow> top;
    private final ToIntFunction<Cells> score;
    private final int lastOfSeveralTexts;
    private long work;

    WorkbookHeading(List<SheetRow> top, ToIntFunction<Cells> score) {
        this.top = top;
        this.score = score;
        int last = top.size() - 1;
        while (last > 0 && !hasSeveralTexts(top.get(last))) {
            last--;
        }
        lastOfSeveralTexts = last;
    }

    /** The rows that name the most columns; of equals, those that cut no merged cell, then the first and fewest. */
    Found find() {
        Found best = new Found(0, 0, new SheetRow(0, 0), 0);
        for (int end = 1; end <= top.size(); end++) {
            if (RawRows.convincing(best.names(), best.score()) && end >= best.end() + MOST_ROWS) {
                break;
            }
            for (int start = end - 1; start >= Math.max(0, end - MOST_ROWS) && extendsTo(start, end); start--) {
                List<SheetRow> rows = top.subList(start, end);
                Cells names = withoutRepeats(
                        rows.size() == 1 ? rows.get(0) : new StackedHeading(rows).read(score), start, end);
                Found found = new Found(start, end, names, score.applyAsInt(names));
                best = rank(found) > rank(best) ? found : best;
            }
        }
        return best;
    }

    private int rank(Found found) {
        if (found.score() == 0) {
            return 0;
        }
        SheetRow first = top.get(found.start());
        SheetRow last = top.get(found.end() - 1);
        long cuts = first.merges().stream()
                        .filter(range -> range.top() < first.line() && isShort(range))
                        .count()
                + last.merges().stream()
                        .filter(range -> range.bottom() > last.line() && isShort(range))
                        .count();
        return 2 * found.score() + (cuts == 0 ? 1 : 0);
    }

    /** A label that runs down beside the table says nothing of its heading. */
    private static boolean isShort(Range range) {
        return range.bottom() - range.top() < MOST_ROWS;
    }

    /** Whether a row may be the top of a heading that has the rows under it, down to the end. */
    private boolean extendsTo(int start, int end) {
        SheetRow row = top.get(start);
        if (start == end - 1) {
            return !isTitle(start);
        }
        boolean tied = top.get(start + 1).line() == row.line() + 1
                && row.merges().stream()
                        .anyMatch(range ->
                                isShort(range) && (range.bottom() > row.line() || range.right() > range.left()))
                && IntStream.range(0, row.size()).noneMatch(row::isNumber)
                && !(isTitle(start) && spansAll(row, top.get(end - 1)));
        long width = tied ? Math.max(filled(row), filled(top.get(end - 1))) : 0;
        if (!tied || work + width * width > MOST_WORK) {
            return false;
        }
        work += width * width;
        return true;
    }

    /** A title is one merged cell alone in its row, above a table of more than one column. */
    private boolean isTitle(int index) {
        SheetRow row = top.get(index);
        return row.merges().size() == 1
                && row.merges().get(0).right() > row.merges().get(0).left()
                && index < lastOfSeveralTexts
                && !hasSeveralTexts(row);
    }

    private static boolean hasSeveralTexts(Cells row) {
        return IntStream.range(0, row.size())
                        .mapToObj(row::get)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    private static long filled(Cells row) {
        return row.texts().stream().filter(text -> !text.isEmpty()).count();
    }

    private static boolean spansAll(Cells title, Cells row) {
        return IntStream.range(0, row.size())
                .allMatch(i -> row.get(i).isEmpty() || !title.get(i).isEmpty());
    }

    /** Forms widen a column by merging it with the next in every row. Such a column is named once. */
    private Cells withoutRepeats(Cells names, int start, int end) {
        List<SheetRow> under = top.subList(end, top.size());
        List<Range> wide = top.subList(start, end).stream()
                .flatMap(row -> row.merges().stream())
                .filter(range -> range.right() > range.left())
                .toList();
        if (wide.isEmpty()) {
            return names;
        }
        List<String> texts = new ArrayList<>(names.texts());
        for (Range range : wide) {
            for (int column = range.left() + 1; column <= range.right() && column < texts.size(); column++) {
                if (names.get(column).equals(names.get(column - 1)) && addsNothing(under, column)) {
                    texts.set(column, "");
                }
            }
        }
        return SheetRow.of(names.line(), texts);
    }

    private static boolean addsNothing(List<SheetRow> rows, int column) {
        for (SheetRow row : rows) {
            if (!row.get(column).isEmpty() && !row.get(column).equals(row.get(column - 1))) {
                return false;
            }
        }
        return true;
    }
}
