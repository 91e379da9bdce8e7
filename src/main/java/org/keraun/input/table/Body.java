package org.keraun.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Problems;

/** The rows under a heading that hold values: those that the mapping chooses, without the totals and notes at the end. */
public final class Body {
    private static final int MOST_HELD = 200;
    private static final int MOST_LISTED = 20;
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grandtotal", "sum", "totaux", "somme", "summe", "gesamt");
    /** Four words, a label with its colon, words that end in a full stop, or a footnote's mark. */
    private static final Pattern SENTENCE =
            Pattern.compile("(?s)(\\S+\\s+){3}.+|.*\\p{L}{2} ?[:：].*|.*\\s\\p{L}{3,}[.!]|.+。|[*©†#].*\\s.*");

    private record Condition(int index, String heading, List<String> values, Set<String> seen) {}

    private final Supplier<@Nullable Cells> rows;
    private final TableSource source;
    private final Problems problems;
    private final List<Condition> conditions = new ArrayList<>();
    private final Deque<Cells> held = new ArrayDeque<>();
    private boolean numbersSeen;
    private boolean anyChosen;

    /** Takes a sheet that stands before its first row of values. */
    public Body(Sheet sheet, HeadingRow heading, TableSource source, Problems problems) {
        this(sheet::next, heading, source, problems);
    }

    /** Takes the rows one by one, and null at their end. */
    public Body(Supplier<@Nullable Cells> rows, HeadingRow heading, TableSource source, Problems problems) {
        this.rows = rows;
        this.source = source;
        this.problems = problems;
        source.mapping().where().forEach((name, values) -> {
            try {
                conditions.add(new Condition(heading.place(name), name, values, new LinkedHashSet<>()));
            } catch (BadValue bad) {
                throw problems.abandon(source.file().at(0), "`where`: " + bad.about(name));
            }
        });
    }

    /** The next row, or null at the end. */
    public @Nullable Cells next() {
        for (Cells row = nextOfValues(); row != null; row = nextOfValues()) {
            if (isChosen(row)) {
                anyChosen = true;
                return row;
            }
        }
        if (!anyChosen && !conditions.isEmpty()) {
            throw problems.abandon(source.file().at(0), noneChosen());
        }
        return null;
    }

    private @Nullable Cells nextOfValues() {
        if (!held.isEmpty()) {
            return held.poll();
        }
        for (Cells row = rows.get(); row != null; row = rows.get()) {
            boolean numbers = hasNumbers(row) && !isTotal(row);
            numbersSeen |= numbers;
            if (numbers && held.isEmpty()) {
                return row;
            }
            held.add(row);
            if (numbers || held.size() > MOST_HELD) {
                return held.poll();
            }
        }
        held.removeIf(this::leaveOut);
        return held.poll();
    }

    /** Judges a row that follows the last one with numbers. */
    private boolean leaveOut(Cells row) {
        if (isTotal(row)) {
            problems.warn(source.file().at(row.line()), "the last row is taken for a total, and is left out.");
            return true;
        }
        Optional<String> note = sentence(row).filter(text -> numbersSeen);
        note.ifPresent(text -> problems.warn(
                source.file().at(row.line()),
                Problems.quote(text) + " is taken for a note under the table, and is left out."));
        return note.isPresent();
    }

    /** The row's text, if it holds only a sentence; a merged cell repeats it, and a comma in a CSV parts it. */
    static Optional<String> sentence(Cells row) {
        List<String> filled =
                row.texts().stream().filter(text -> !text.isEmpty()).distinct().toList();
        boolean alone = filled.size() == 1
                || (filled.size() > 1
                        && filled.get(0).contains(": ")
                        && filled.stream()
                                .skip(1)
                                .allMatch(part ->
                                        Character.isLetter(part.charAt(0)) || part.matches("(19|20)\\d\\d\\.?")));
        String text = String.join(", ", filled);
        return alone
                        && text.chars().anyMatch(Character::isLetter)
                        && SENTENCE.matcher(text).matches()
                        && !isTime(text)
                ? Optional.of(text)
                : Optional.empty();
    }

    private static boolean isTime(String text) {
        return Character.isDigit(text.charAt(0)) && text.matches(".*\\d[:h]\\d\\d.*");
    }

    private static boolean hasNumbers(Cells row) {
        // Counting the cells of a wide row takes long.
        for (int i = 0; !row.get(i).isEmpty() || i < row.size(); i++) {
            String text = row.get(i);
            int start = text.length() > 1 && "+-−.,$€£".indexOf(text.charAt(0)) >= 0 ? 1 : 0;
            if (!text.isEmpty() && Character.isDigit(text.charAt(start))) {
                // A footnote may start with its number, and a source may end in its year.
                boolean mayBeNote = i == 0
                        ? text.indexOf(' ') > 0
                                && (row.get(1).isEmpty() || row.get(1).equals(text))
                        : row.get(0).contains(": ");
                return !mayBeNote || sentence(row).isEmpty();
            }
        }
        return false;
    }

    private static boolean isTotal(Cells row) {
        int first = 0;
        String text = row.get(0);
        while (text.isEmpty()) {
            text = row.get(++first);
        }
        return "TtGgSs".indexOf(text.charAt(0)) >= 0 && TOTALS.contains(Heading.plain(text));
    }

    private boolean isChosen(Cells row) {
        for (Condition condition : conditions) {
            String cell = row.get(condition.index());
            if (!anyChosen && condition.seen().size() <= MOST_LISTED) {
                condition.seen().add(cell);
            }
            if (!Mapping.among(condition.values(), cell)) {
                return false;
            }
        }
        return true;
    }

    /** Blames the last condition that any row reached. */
    private String noneChosen() {
        Condition last = conditions.stream()
                .filter(one -> !one.seen().isEmpty())
                .reduce((one, later) -> later)
                .orElse(conditions.get(0));
        return "`where` chooses no row: none has " + HeadingRow.quoted(last.values()) + " under "
                + Problems.quote(last.heading()) + ". Choose from its values"
                + (last.seen().size() > MOST_LISTED ? ", such as " : ": ") + HeadingRow.quoted(last.seen()) + ".";
    }
}
