package org.keraun.input.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.keraun.input.table.file.Cells;

/** Tells the totals and notes under a table from its rows. */
final class Footer {
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grandtotal", "sum", "totaux", "somme", "summe", "gesamt");
    private static final Pattern TOTAL_OF = Pattern.compile("(?i)(total\\s|gesamt)\\D+");
    /** Four words, a label with its colon, words that end in a full stop, or a footnote's mark or number. */
    private static final Pattern SENTENCE = Pattern.compile(
            "(?s)(\\S+\\s+){3}.+|.*\\p{L}{2} ?[:：].*|.*\\s\\p{L}{3,}[.!]|.+。|([*©†#]|\\(?\\d\\d?\\)).*\\s.*");

    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(notes?|sources?|legend|remarks?|comments?|\\w+ by|remarques?|légende|quellen?|hinweise?|anmerkung(en)?|legende)(\\s.*)?");

    private Footer() {}

    /** Whether the row has numbers, and is neither a total nor a sentence with a number in it. */
    static boolean holdsValues(Cells row) {
        String first = row.get(0);
        // Counting the cells of a wide row takes long.
        for (int i = 0; i < 2 || i < row.size(); i++) {
            String text = i == 0 ? first : row.get(i);
            int start = text.length() > 1 && "+-−.,$€£".indexOf(text.charAt(0)) >= 0 ? 1 : 0;
            if (!text.isEmpty() && Character.isDigit(text.charAt(start))) {
                // A footnote may start with its number, as no date does, and a source may end in its year.
                boolean mayBeNote = i == 0
                        ? text.length() > 3 && !Character.isDigit(text.charAt(3)) && text.indexOf(' ') > 0
                        : first.indexOf(':') > 0;
                return !(mayBeNote && isSentence(row)) && (i == 0 || !isTotal(row));
            }
        }
        return false;
    }

    static boolean isTotal(Cells row) {
        int first = 0;
        String text = row.get(0);
        while (text.isEmpty()) {
            text = row.get(++first);
        }
        return "TtGgSs".indexOf(text.charAt(0)) >= 0
                && (TOTALS.contains(Heading.plain(text))
                        || TOTAL_OF.matcher(text).matches());
    }

    /** Takes a row without numbers, and whether an empty row sets it apart from those above. */
    static boolean startsNote(Cells row, boolean setApart) {
        String text = text(row);
        return isSentence(row)
                || LABEL.matcher(text).matches()
                || (setApart && text.matches("\\D+|\\p{L}{4,}\\s.*\\d{4}.*"));
    }

    /** Whether the row holds only a sentence; a merged cell repeats it, and a comma in a CSV parts it. */
    static boolean isSentence(Cells row) {
        List<String> filled = filled(row);
        boolean alone = filled.size() == 1
                || (filled.get(0).matches("(?s).*:( .*)?")
                        && filled.stream()
                                .skip(1)
                                .allMatch(part ->
                                        Character.isLetter(part.charAt(0)) || part.matches("(19|20)\\d\\d\\.?")));
        String text = text(row);
        boolean time = Character.isDigit(text.charAt(0)) && text.matches(".*\\d[:h]\\d\\d.*");
        return alone
                && !time
                && text.chars().anyMatch(Character::isLetter)
                && SENTENCE.matcher(text).matches();
    }

    static String text(Cells row) {
        return String.join(", ", filled(row));
    }

    private static List<String> filled(Cells row) {
        return row.texts().stream().filter(text -> !text.isEmpty()).distinct().toList();
    }
}
