package org.keraun.input.table.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Problems;

/** The rows of an XLSX workbook, from the visible worksheet whose heading fits best. */
final class WorkbookRows implements RawRows {
    private static final int MOST_SHEETS = 200;

    private final ReadableWorkbook workbook;
    private final WorkbookCells cells;
    private final List<Sheet> sheets;
    private final List<Cells> above = new ArrayList<>();
    private Stream<Row> stream = Stream.empty();
    private Iterator<Row> rows = Collections.emptyIterator();
    private @Nullable String doubt;

    WorkbookRows(Path file) throws IOException {
        try {
            workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        } catch (IOException | RuntimeException failure) {
            throw damaged();
        }
        cells = new WorkbookCells(workbook.isDate1904());
        sheets = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .limit(MOST_SHEETS)
                .toList();
        for (int i = 0; i < sheets.size() && !hasNext(); i++) {
            start(sheets.get(i));
        }
    }

    /** The library tells of a damaged workbook by unchecked exceptions of many kinds. */
    private static Refusal damaged() {
        return new Refusal("the workbook is damaged. Open it in a spreadsheet, and save it again as XLSX or CSV.");
    }

    private void start(Sheet sheet) {
        stream.close();
        try {
            stream = sheet.openStream();
        } catch (IOException | RuntimeException chartSheet) {
            stream = Stream.empty();
        }
        rows = stream.iterator();
    }

    @Override
    public Optional<Cells> heading(ToIntFunction<Cells> score) throws IOException {
        above.clear();
        Sheet chosen = null;
        Cells best = null;
        int bestScore = 0;
        for (Sheet sheet : sheets) {
            start(sheet);
            Cells found = bestOfTop(score);
            int points = found == null ? 0 : score.applyAsInt(found);
            if (points > bestScore) {
                doubt = null;
                chosen = sheet;
                best = found;
                bestScore = points;
            } else if (points == bestScore && chosen != null) {
                doubt = "the worksheet " + Problems.quote(chosen.getName()) + " is read, and "
                        + Problems.quote(sheet.getName())
                        + " is not, though it fits as well. Put the one that is meant first, or hide the other.";
            }
        }
        if (chosen == null || best == null) {
            return Optional.empty();
        }
        start(chosen);
        Cells row = next();
        while (row != null && row.line() != best.line()) {
            above.add(row);
            row = next();
        }
        return Optional.of(best);
    }

    @Override
    public List<Cells> above() {
        return above;
    }

    private @Nullable Cells bestOfTop(ToIntFunction<Cells> score) throws IOException {
        Cells best = null;
        int bestScore = 0;
        for (int i = 0; i < TOP && (best == null || !RawRows.convincing(best, bestScore)); i++) {
            Cells row = next();
            int points = row == null ? 0 : score.applyAsInt(row);
            if (points > bestScore) {
                best = row;
                bestScore = points;
            }
        }
        return best;
    }

    private boolean hasNext() throws Refusal {
        try {
            return rows.hasNext();
        } catch (RuntimeException failure) {
            throw damaged();
        }
    }

    @Override
    public @Nullable Cells next() throws IOException {
        return hasNext() ? cells.of(rows.next()) : null;
    }

    @Override
    public Optional<String> doubt() {
        return Optional.ofNullable(doubt);
    }

    @Override
    public boolean commaSeparated() {
        return false;
    }

    @Override
    public void close() throws IOException {
        try (workbook) {
            stream.close();
        }
    }
}
