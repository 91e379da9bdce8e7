package org.keraun.input.table.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Limits;

/** The rows of a text file whose cells are parted by semicolons, tabs, commas or what a {@code sep=} line names. */
final class CsvRows implements RawRows {
    private final Lines lines;
    private final LineCells.Parter parter = new LineCells.Parter();
    private final List<String> top = new ArrayList<>();
    private final List<Cells> above = new ArrayList<>();

    /** A file of one column takes the first, so that its commas stay decimal commas. */
    private char[] separators = {';', '\t', ',', '|'};

    private char separator = ',';
    private int line;

    CsvRows(Lines lines) throws IOException {
        this.lines = lines;
        for (String text = lines.next(); text != null; text = top.size() < TOP ? lines.next() : null) {
            top.add(text);
        }
        if (top.size() < TOP && top.stream().allMatch(String::isBlank)) {
            throw new Refusal("the file is empty. Download it again, or fill it in.");
        }
        String first = top.get(0).replace("\"", "");
        if (first.length() > 4 && first.regionMatches(true, 0, "sep=", 0, 4)) {
            separators = new char[] {first.charAt(4)};
            separator = first.charAt(4);
            top.set(0, "");
        }
    }

    @Override
    public Optional<Cells> heading(ToIntFunction<Cells> score) {
        Cells best = null;
        int bestScore = 0;
        int after = 0;
        char bestSeparator = separator;
        for (int i = 0; i < top.size() && (best == null || !RawRows.convincing(best, bestScore)); i++) {
            for (char tried : separators) {
                separator = tried;
                line = i;
                Cells row = amongTop();
                int points = row == null ? 0 : score.applyAsInt(row);
                boolean finer = row != null && best != null && best.line() == row.line() && row.size() > best.size();
                if (points > bestScore || (points == bestScore && finer)) {
                    best = row;
                    bestScore = points;
                    bestSeparator = tried;
                    after = line;
                }
            }
        }
        separator = bestSeparator;
        keepAbove(best == null ? 0 : best.line() - 1);
        line = after;
        return Optional.ofNullable(best);
    }

    /** A title's stray quotation mark must not swallow the heading. */
    private void keepAbove(int count) {
        above.clear();
        for (line = 0; line < count; ) {
            int at = line;
            Cells row = amongTop();
            if (row == null || line > count) {
                line = at + 1;
                row = parter.part(line, top.get(at), separator);
            }
            above.add(row);
        }
    }

    @Override
    public List<Cells> above() {
        return above;
    }

    private @Nullable Cells amongTop() {
        try {
            return row(true);
        } catch (IOException notWithThisSeparator) {
            return null;
        }
    }

    @Override
    public @Nullable Cells next() throws IOException {
        return row(false);
    }

    private @Nullable Cells row(boolean topOnly) throws IOException {
        String text = nextLine(topOnly);
        if (text == null) {
            return null;
        }
        int first = line;
        LineCells cells = parter.part(first, text, separator);
        if (!cells.isOpen()) {
            return cells;
        }
        StringBuilder whole = new StringBuilder(text);
        do {
            text = nextLine(topOnly);
            if (text == null || whole.length() > Limits.ROW_CHARACTERS) {
                throw badQuotes(first);
            }
            whole.append(' ').append(text);
        } while (parter.part(first, "\" " + text, separator).isOpen());
        return parter.part(first, whole.toString(), separator);
    }

    private static Refusal badQuotes(int line) {
        return new Refusal(
                "a quotation mark on line " + line + " is not closed at the end of its cell. Close it, or remove it.");
    }

    private @Nullable String nextLine(boolean topOnly) throws IOException {
        String text = line < top.size() ? top.get(line) : topOnly ? null : lines.next();
        line++;
        return text;
    }

    @Override
    public boolean commaSeparated() {
        return separator == ',';
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
