package org.keraun.input.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Slot;
import org.keraun.input.schema.Types;
import org.keraun.input.table.file.Cells;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Location;
import org.keraun.input.text.Numbers;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;
import org.keraun.input.units.Notation;
import org.keraun.input.units.Quantities;
import org.keraun.input.yaml.Node;
import org.keraun.result.Item;
import org.keraun.result.Unit;

/** A column as one table has it: its place, its heading and its unit. */
final class Binding {
    private static final int MOST_DOUBTS = 5;
    private static final int LONGEST_TIME = 100;
    /** Data sheets round each of two units apart. */
    private static final double LEAST_ROUNDING = 0.01;

    /** A meter may read −999 too, so it only draws a warning, and only where it stands out. */
    private static final Set<Double> USUAL_MARKS = Set.of(-999.0, -999.9, -9999.0, -99999.0);

    static final Set<String> BLANKS = Set.of("", "-", "–", "—", "n/a", "N/A", "NA", "n/e");

    private final Column<?> column;
    private final int index;
    private final String heading;
    private final String label;
    private final Location headingAt;
    private final Reading reading;
    private final Map<String, Unit> cellUnits = new HashMap<>();
    private final TableSource source;
    private final String exampleUnit;
    private final @Nullable Unit unit;
    private @Nullable Binding twin;
    private int doubts;
    private boolean markSeen;

    // Values between two that passed need no second look at the limits.
    private double leastPassed = Double.POSITIVE_INFINITY;
    private double mostPassed = Double.NEGATIVE_INFINITY;

    Binding(
            Layout.Match match,
            @Nullable Unit unit,
            TableTop top,
            TableSource source,
            Location headingAt,
            Reading reading) {
        column = match.column();
        index = match.index();
        heading = top.text(index);
        label = "column " + Problems.quote(heading);
        exampleUnit = top.exampleUnit(column);
        this.source = source;
        this.headingAt = headingAt;
        this.unit = unit;
        this.reading = reading;
    }

    Column<?> column() {
        return column;
    }

    int index() {
        return index;
    }

    String label() {
        return label;
    }

    String heading() {
        return heading;
    }

    /** Takes a second column that gives the same quantity in another unit, if this is one. */
    boolean pairWith(Binding other) {
        boolean pair = twin == null && unit != null && other.unit != null && unit.factor() != other.unit.factor();
        twin = pair ? other : twin;
        return pair;
    }

    private boolean isBlank(Cells row) {
        String text = row.get(index);
        return text.isEmpty()
                || (text.length() <= 3 && column.type() != Types.TEXT && BLANKS.contains(text))
                || (!column.isTime() && source.mapping().isMissing(text));
    }

    /** The cell's value, which is of the column's type; null for a blank. */
    @Nullable
    Object read(Cells row, Location where, TableNumbers numbers) {
        if (twin == null || twin.isBlank(row)) {
            return readOwn(row, where, numbers);
        }
        Object other = twin.readOwn(row, where, numbers);
        if (isBlank(row) || !(other instanceof Double second && readOwn(row, where, numbers) instanceof Double first)) {
            return other;
        }
        if (Math.abs(first - second) > Math.max(LEAST_ROUNDING, rounding(row) + twin.rounding(row)) * Math.abs(first)) {
            throw reading.problems()
                    .abandon(
                            where,
                            label() + " has " + Problems.quote(row.get(index)) + " and " + twin.label() + " has "
                                    + Problems.quote(row.get(twin.index)) + ", which are not the same `" + column.name()
                                    + "`. Correct one, or choose with "
                                    + source.paste(Map.of(column.name(), heading), Map.of()) + ".");
        }
        return rounding(row) <= twin.rounding(row) ? first : second;
    }

    /** Half of the cell's last digit, as a share of its value. */
    private double rounding(Cells row) {
        double digits = Numbers.plain(row.get(index).replaceAll("\\D", ""));
        return digits > 0 ? 0.5 / digits : 0;
    }

    private @Nullable Object readOwn(Cells row, Location where, TableNumbers numbers) {
        if (isBlank(row)) {
            if (column.isRequired()) {
                throw reading.problems()
                        .abandon(
                                where,
                                label() + ": the cell "
                                        + (row.get(index).isEmpty()
                                                ? "is empty"
                                                : Problems.quote(row.get(index)) + " holds no value")
                                        + ". Fill it in, or remove the row.");
            }
            return null;
        }
        String text = row.get(index);
        Measure measure = column.measure();
        if (measure == null) {
            String value = column.type() == Types.TEXT
                    ? text.replace('\u00A0', ' ').replace('\u202F', ' ')
                    : Numbers.withoutZeroDecimals(text);
            // A time is checked when it is read as one, and a table may have half a million.
            return column.isTime() && value.length() < LONGEST_TIME
                    ? value
                    : column.type().read(new Slot(new Node.Scalar(where, value), label(), Item.STUDY, reading));
        }
        try {
            Numbers.Leading number = numbers.read(currencyLast(text), row.isNumber(index));
            double value = unitOf(number.rest(), measure).toSi(number.value());
            if (number.value() <= -999 && !markSeen && value < leastPassed && USUAL_MARKS.contains(number.value())) {
                markSeen = true;
                reading.problems()
                        .warn(
                                where,
                                label() + ": " + Problems.quote(text)
                                        + " is read as a value. If it marks a missing one, write "
                                        + source.file().how("missing", text) + ".");
            }
            if (value < leastPassed || value > mostPassed) {
                check(measure, value, text, where);
            }
            return value;
        } catch (BadValue bad) {
            throw reading.problems().abandon(where, label() + ": " + bad.about(text));
        }
    }

    private void check(Measure measure, double value, String text, Location where) throws BadValue {
        Optional<String> doubt = measure.doubt(measure.limited(value));
        if (doubt.isEmpty()) {
            leastPassed = Math.min(leastPassed, value);
            mostPassed = Math.max(mostPassed, value);
        } else if (++doubts <= MOST_DOUBTS) {
            reading.problems().warn(where, label() + ": " + Problems.quote(text) + " " + doubt.get());
        }
    }

    void warnOfMoreDoubts(Location file) {
        if (doubts > MOST_DOUBTS) {
            reading.problems()
                    .warn(
                            file,
                            label() + ": " + doubts
                                    + " values in all are outside the usual range. Check the column's unit.");
        }
    }

    private static String currencyLast(String text) {
        return "$€£".indexOf(text.charAt(0)) >= 0 ? text.substring(1) + " " + text.charAt(0) : text;
    }

    private Unit unitOf(String written, Measure measure) throws BadValue {
        if (written.isEmpty() && unit != null) {
            return unit;
        }
        Unit known = cellUnits.get(written);
        if (known == null) {
            known = parseUnit(written.isEmpty() ? column.impliedUnit() : written, measure);
            cellUnits.put(written, known);
        }
        return known;
    }

    static String noUnit(String label, Column<?> column) {
        return label + " has numbers with no unit. Put it in the heading, as in `" + column.exampleHeading()
                + "`, or in each cell";
    }

    private Unit parseUnit(String written, Measure measure) throws BadValue {
        Notation notation = reading.notation();
        if (written.isEmpty()
                && measure.dimension().unit("", notation.currency()).isEmpty()) {
            throw reading.problems()
                    .abandon(
                            headingAt,
                            noUnit(label(), column) + ", or paste this mapping and check it: "
                                    + source.paste(Map.of(), Map.of(column.name(), exampleUnit)) + ".");
        }
        // A spreadsheet's currency format writes "80 €" under the heading "price (EUR/MWh)".
        if (unit != null
                && column.isPrice()
                && Dimensions.MONEY.unit(written, notation.currency()).isPresent()) {
            return unit;
        }
        return Quantities.unit(written, measure.dimension(), notation);
    }
}
