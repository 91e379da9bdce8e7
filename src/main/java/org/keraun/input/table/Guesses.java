package org.keraun.input.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.keraun.input.text.Spelling;

/** Finds the column that an unknown heading may have been meant for. A guess is only ever proposed. */
final class Guesses {
    private static final int MISSPELT = 3;
    private static final int HINTED = 1;
    /** Words of so few letters are near one another by chance, as max and mass are, and start other words, as long does. */
    private static final int SHORT = 4;

    private Guesses() {}

    /** For each absent column, the place of the unknown heading that is most like it. */
    static Map<Column<?>, Integer> of(
            List<Integer> unknown, List<Column<?>> columns, List<Column<?>> absent, TableTop top) {
        Map<Column<?>, Integer> guesses = new LinkedHashMap<>();
        for (int index : unknown) {
            columns.stream()
                    .filter(column -> likeness(column, index, top) > 0)
                    .max(Comparator.comparingInt((Column<?> column) -> likeness(column, index, top))
                            .thenComparing(
                                    column -> top.statedUnit(column, index).isPresent()))
                    .filter(absent::contains)
                    .ifPresent(column -> guesses.merge(
                            column,
                            index,
                            (one, other) -> likeness(column, other, top) > likeness(column, one, top) ? other : one));
        }
        return guesses;
    }

    /** Two points for each word of a name that the heading has in full; the whole name misspelt ranks above one word. */
    private static int likeness(Column<?> column, int index, TableTop top) {
        String cell = top.first().get(index);
        if (column.measure() != null
                && !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && top.unitUnder(column, index).isEmpty()
                && !Binding.BLANKS.contains(cell)) {
            return 0;
        }
        List<String> words = Heading.words(top.text(index));
        int whole = column.names().stream()
                .filter(name ->
                        name.equals(column.name()) || name.length() > SHORT || words.indexOf(name) == words.size() - 1)
                .map(Heading::words)
                .filter(words::containsAll)
                .mapToInt(List::size)
                .max()
                .orElse(0);
        boolean misspelt = Heading.readings(top.text(index)).stream()
                .filter(reading -> reading.unit().isEmpty()
                        || reading.bracketed()
                        || top.unit(column, reading).isPresent())
                .anyMatch(reading -> isMisspelt(reading.name(), Heading.plain(column.name())));
        return Math.max(2 * whole, misspelt ? MISSPELT : 0)
                + (column.hints().stream().anyMatch(words::contains) ? HINTED : 0);
    }

    private static boolean isMisspelt(String written, String name) {
        if (name.length() > SHORT + 1) {
            return !written.isEmpty()
                    && Spelling.nearest(written, List.of(name)).isPresent();
        }
        boolean shuffled = Arrays.equals(
                written.chars().sorted().toArray(), name.chars().sorted().toArray());
        return shuffled || new LevenshteinDistance(1).apply(written, name) >= 0;
    }
}
