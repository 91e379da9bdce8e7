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
                row = new LineCells(line, top.get(at), separator);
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
        if (surelyClosed(text)) {
            return new LineCells(first, text, separator);
        }
        StringBuilder whole = new StringBuilder(text);
        for (boolean open = endsInQuotes(text, false); open; open = endsInQuotes(text, true)) {
            text = nextLine(topOnly);
            if (text == null || whole.length() > Limits.ROW_CHARACTERS) {
                throw badQuotes(first);
            }
            whole.append(' ').append(text);
        }
        return new LineCells(first, whole.toString(), separator);
    }

    /** Spares most lines a search from their start: a last lone mark that does not start a cell leaves none open. */
    private boolean surelyClosed(String text) {
        for (int last = text.lastIndexOf('"'); last >= 0; ) {
            int before = last - 1;
            while (before >= 0 && text.charAt(before) == '"') {
                before--;
            }
            if ((last - before) % 2 == 1) {
                return before >= 0 && text.charAt(before) != separator;
            }
            last = text.lastIndexOf('"', before);
        }
        return true;
    }

    private static Refusal badQuotes(int line) {
        return new Refusal(
                "a quotation mark on line " + line + " is not closed at the end of its cell. Close it, or remove it.");
    }

    /** A quotation mark opens a cell only at the cell's start; elsewhere it is text, as in 1.108". */
    private boolean endsInQuotes(String text, boolean openBefore) {
        boolean open = openBefore;
        boolean mayOpen = true;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            boolean toggles = letter == '"' && (open || mayOpen);
            open ^= toggles;
            mayOpen = toggles || letter == separator;
        }
        return open;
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
