package org.keraun.input.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.keraun.input.schema.Measure;
import org.keraun.input.table.file.Cells;
import org.keraun.input.text.Numbers;
import org.keraun.result.Unit;

/**
 * The top of a table, with all that it and the mapping say about the units of its columns.
 *
 * @param titles the rows above the heading
 * @param first the row under the heading, which may hold units
 */
record TableTop(List<Cells> titles, HeadingRow heading, Cells first, Mapping mapping, String currency) {
    private static final Pattern IN_TITLE = Pattern.compile("(?:\\bin |[\\[(])([^\\s\\])]+)");

    String text(int index) {
        return heading.texts().get(index);
    }

    /** The unit that the mapping gives under any of the column's names, as written. */
    Optional<String> given(Column<?> column) {
        return mapping.units().entrySet().stream()
                .filter(unit -> column.isNamed(unit.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    Optional<Unit> givenUnit(Column<?> column) {
        Measure measure = column.measure();
        return measure == null
                ? Optional.empty()
                : given(column).flatMap(unit -> Heading.givenUnit(unit, measure.dimension(), currency));
    }

    /** The unit that the cell under the heading holds alone, or else the one in the heading. */
    Optional<Unit> statedUnit(Column<?> column, int index) {
        return unitUnder(column, index)
                .or(() -> Heading.readings(text(index)).stream()
                        .flatMap(reading -> unit(column, reading).stream())
                        .findFirst());
    }

    Optional<Unit> unitUnder(Column<?> column, int index) {
        String cell = first.get(index);
        return cell.equals("-")
                ? Optional.empty()
                : unit(column, new Heading("", cell.replace("[", "").replace("]", ""), true))
                        .filter(unit -> !isBareNumber(index));
    }

    /** The unit that follows the number in the column's first cell. */
    Optional<Unit> unitInCell(Column<?> column, int index) {
        String cell = first.get(index);
        int start = 0;
        while (start < cell.length() && !Character.isLetter(cell.charAt(start)) && cell.charAt(start) != '%') {
            start++;
        }
        return unit(column, new Heading("", cell.substring(start), false));
    }

    /** What a title gives as the column's unit, as in {@code Elspot Prices in EUR/MWh}; a price's may be in a foreign currency. */
    Optional<String> inTitle(Column<?> column) {
        return titles.stream()
                .flatMap(row -> row.texts().stream())
                .flatMap(title -> IN_TITLE.matcher(title).results().map(found -> found.group(1)))
                .filter(unit -> unit(column, new Heading("", unit, true)).isPresent()
                        || (column.isPrice() && unit.matches(".+/.Wh")))
                .findFirst();
    }

    /** What the heading has in brackets at its end; empty if nothing. */
    String inBrackets(int index) {
        return Heading.readings(text(index)).stream()
                .filter(Heading::bracketed)
                .map(Heading::unit)
                .findFirst()
                .orElse("");
    }

    Optional<Unit> unit(Column<?> column, Heading reading) {
        Measure measure = column.measure();
        return measure == null || reading.unit().isEmpty()
                ? Optional.empty()
                : reading.unitOf(measure.dimension(), currency);
    }

    boolean isBareNumber(int index) {
        String cell = first.get(index);
        return !cell.isEmpty()
                && Character.isDigit(cell.charAt(cell.length() - 1))
                && Numbers.tidy(cell).matches("[-+]?[\\d.,' ]+([eE][-+]?\\d+)?");
    }

    /** Whether the column's numbers mean nothing without a unit. */
    boolean needsUnit(Column<?> column) {
        Measure measure = column.measure();
        return measure != null
                && column.impliedUnit().isEmpty()
                && measure.dimension().unit("", currency).isEmpty();
    }

    /** A unit to propose for the column. */
    String exampleUnit(Column<?> column) {
        return (column.isPrice() && column.exampleUnit().startsWith("/") ? currency : "") + column.exampleUnit();
    }
}
