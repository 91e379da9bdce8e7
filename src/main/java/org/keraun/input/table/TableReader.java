package org.keraun.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keraun.input.schema.Reading;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.table.file.TableFile;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Location;
import org.keraun.input.text.Problems;

/**
 * Reads a table by typed columns, a row at a time. Every bad cell is reported with its file, line, column and value;
 * if there was one, the reading ends with {@link Abandoned} after the last row.
 */
public final class TableReader {
    /** More than the user is shown. */
    private static final int MOST_BAD_ROWS = 101;

    private static final String SETTING =
            "`decimal_mark: comma` or `decimal_mark: point` in the study (`--decimal-mark` for a command without one)";

    private final TableSource source;
    private final TableFile file;
    private final Columns columns;
    private final Reading reading;
    private final Layout layout;
    private boolean sentenceSeen;

    private TableReader(TableSource source, Columns columns, Reading reading) {
        this.source = source;
        this.columns = columns;
        this.reading = reading;
        file = source.file();
        layout = new Layout(columns, source, reading);
    }

    /** What the function makes of each row. It may throw {@link Row#error}. */
    public static <T> List<T> list(
            TableSource source, List<Column<?>> columns, Reading reading, Function<Row, T> make) {
        List<T> made = new ArrayList<>();
        forEach(source, Columns.of(columns), reading, row -> made.add(make.apply(row)));
        return Collections.unmodifiableList(made);
    }

    /** Hands each row to the consumer, which may throw {@link Row#error}. */
    public static void forEach(TableSource source, Columns columns, Reading reading, Consumer<Row> each) {
        new TableReader(source, columns, reading).read(each);
    }

    private void read(Consumer<Row> each) {
        try (Sheet sheet = new Sheet(file, reading.problems())) {
            Cells heading = heading(sheet);
            Location where = file.at(heading.line());
            TableTop top = layout.top(sheet.above(), heading, firstRow(sheet, heading));
            Binder binder = new Binder(columns, layout.matches(top, where), source, top, where, reading);
            List<Binding> bindings = binder.bind();
            if (binder.hasUnitRow()) {
                sheet.next();
                firstRow(sheet, heading);
            }
            TableNumbers numbers = new TableNumbers(
                    this::reopen,
                    index -> holdsNumbers(bindings, index),
                    reading.notation().mark(),
                    SETTING);
            TallRows body = new TallRows(new Body(sheet, top.heading(), source, reading.problems()), bindings);
            int bad = 0;
            for (Cells cells = body.next(); cells != null && bad < MOST_BAD_ROWS; cells = body.next()) {
                try {
                    checkWidth(cells, heading.size(), sheet.commaSeparated());
                    each.accept(row(cells, bindings, numbers, top.heading()));
                } catch (Abandoned reported) {
                    bad++;
                }
            }
            bindings.forEach(binding -> binding.warnOfMoreDoubts(file.at(0)));
            if (bad > 0) {
                throw new Abandoned();
            }
        }
    }

    private Cells heading(Sheet sheet) {
        String fault = sheet.peek() == null ? "the file is empty" : "no heading was found";
        return sheet.heading(layout::score)
                .or(() -> HeadingRow.likeliest(sheet))
                .orElseThrow(() -> reading.problems()
                        .abandon(
                                file.at(0),
                                fault + ". Put a row above the values that names the columns, as in `"
                                        + columns.all().stream()
                                                .limit(4)
                                                .map(Column::exampleHeading)
                                                .collect(Collectors.joining(", "))
                                        + "`."));
    }

    private Cells firstRow(Sheet sheet, Cells heading) {
        Cells first = sheet.peek();
        if (first == null) {
            throw reading.problems()
                    .abandon(file.at(heading.line()), "the table has a heading but no rows. Fill it in.");
        }
        return first;
    }

    private static boolean holdsNumbers(List<Binding> bindings, int index) {
        for (Binding binding : bindings) {
            if (binding.index() == index) {
                return binding.column().measure() != null;
            }
        }
        return false;
    }

    private Sheet reopen() {
        Sheet sheet = new Sheet(file, reading.problems());
        sheet.heading(layout::score);
        return sheet;
    }

    /** A separator too many shifts the cells after it into the wrong columns. */
    private void checkWidth(Cells cells, int width, boolean commas) {
        for (int i = width; i < cells.size(); i++) {
            if (!cells.get(i).isEmpty()) {
                throw reading.problems()
                        .abandon(
                                file.at(cells.line()),
                                Problems.quote(cells.get(i)) + " lies beyond the last column of the heading. "
                                        + (commas
                                                ? "Put quotes round a cell that holds a comma, or part the cells with semicolons."
                                                : "Give its column a heading, or remove it."));
            }
        }
    }

    private Row row(Cells cells, List<Binding> bindings, TableNumbers numbers, HeadingRow heading) {
        Location where = file.at(cells.line());
        @Nullable Object[] values = new Object[bindings.size()];
        boolean good = true;
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = bindings.get(i).read(cells, where, numbers);
            } catch (Abandoned reported) {
                good = false;
            }
        }
        if (!good) {
            throw new Abandoned();
        }
        warnOfSentence(cells, values);
        return new Row(bindings, values, cells, heading, where, reading.problems());
    }

    /** A section's title among the rows cannot be told from a row that has only its name. */
    private void warnOfSentence(Cells cells, @Nullable Object[] values) {
        if (sentenceSeen || values.length == 1) {
            return;
        }
        int filled = 0;
        for (Object value : values) {
            filled += value == null ? 0 : 1;
        }
        if (filled == 1 && Footer.isSentence(cells)) {
            sentenceSeen = true;
            reading.problems()
                    .warn(
                            file.at(cells.line()),
                            Problems.quote(Footer.text(cells))
                                    + " stands alone in its row, and is read as a row of the table, as later ones may be. If it is a title or a note, remove it, or choose the rows with `where`.");
        }
    }
}
