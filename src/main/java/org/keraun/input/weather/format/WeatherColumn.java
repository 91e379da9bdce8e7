package org.keraun.input.weather.format;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Heading;
import org.keraun.input.table.TableNumbers;
import org.keraun.input.table.file.Cells;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Numbers;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimension;
import org.keraun.input.weather.format.WeatherFormat.Trait;
import org.keraun.result.Unit;

/** One column of numbers in a weather table. */
final class WeatherColumn {
    private final WeatherField field;
    private final WeatherHeading.Found found;
    private final WeatherFile file;
    private final TableNumbers numbers;
    private final Map<String, Unit> units = new HashMap<>();
    private final @Nullable Unit unit;
    private final boolean rate;
    private final boolean letterFlags;
    private final double traceMark;
    private boolean trace;

    /** Takes the unit of cells that state none; empty if that is not known. */
    WeatherColumn(WeatherField field, WeatherHeading.Found found, String unit, WeatherTable table) {
        this.field = field;
        this.found = found;
        file = table.file();
        numbers = table.numbers();
        letterFlags = table.format().has(Trait.LETTER_FLAGS);
        traceMark =
                field == WeatherField.PRECIPITATION && table.format().has(Trait.TRACE_IS_MINUS_ONE) ? -1 : Double.NaN;
        rate = Heading.givenUnit(unit, Precipitation.RATE, "").isPresent();
        this.unit = unit.isEmpty()
                ? null
                : Heading.givenUnit(unit, dimension(), "")
                        .orElseThrow(() -> file.refusal("column " + Problems.quote(found.text()) + " has the unit "
                                + Problems.quote(unit) + ", which is not one of "
                                + dimension().name() + ". " + remedy()));
    }

    private Dimension dimension() {
        return Objects.requireNonNull(field.dimension());
    }

    private String remedy() {
        return "Give its unit, as in " + file.paste(Map.of(), Map.of(field, field.usualUnit())) + ".";
    }

    boolean isRate() {
        return rate;
    }

    /** Whether the cell last read was a trace. */
    boolean wasTrace() {
        return trace;
    }

    private boolean isTrace(String text) {
        return field == WeatherField.PRECIPITATION && (text.equalsIgnoreCase("T") || text.equalsIgnoreCase("trace"));
    }

    private String unflagged(String text) {
        boolean flagged = letterFlags && (text.endsWith("s") || text.endsWith("V") || text.equals("*"));
        return flagged ? text.substring(0, text.length() - 1) : text;
    }

    /** In SI; NaN if it is missing. */
    double read(Cells row) throws BadValue {
        String cell = row.get(found.index());
        String text = unflagged(cell);
        if (letterFlags && field == WeatherField.PRECIPITATION && cell.endsWith("s")) {
            file.suspect();
        }
        double number = Numbers.plain(text);
        if (Double.isNaN(number) ? file.isMissing(text) : file.isMarked(number)) {
            return Double.NaN;
        }
        trace = Double.isNaN(number) ? isTrace(text) : number == traceMark;
        return trace ? 0 : value(text, number, row);
    }

    private double value(String text, double plain, Cells row) throws BadValue {
        double number = plain;
        String written = "";
        try {
            if (Double.isNaN(number) || Numbers.isAmbiguous(text)) {
                Numbers.Leading leading = numbers.read(text, row.isNumber(found.index()));
                number = leading.value();
                written = leading.rest();
            }
            return file.isMissing(number)
                    ? Double.NaN
                    : file.possible(field, unitOf(written).toSi(number), row);
        } catch (BadValue bad) {
            throw new BadValue("has a bad value in column " + Problems.quote(found.text()) + ": " + bad.about(text));
        }
    }

    private Unit unitOf(String written) throws BadValue {
        Unit known = written.isEmpty() ? unit : units.get(written);
        if (known != null) {
            return known;
        }
        if (written.isEmpty()) {
            throw file.refusal("column " + Problems.quote(found.text()) + " has no unit. " + remedy());
        }
        if (Precipitation.RATE.unit(written, "").isPresent() != rate && field == WeatherField.PRECIPITATION) {
            throw new BadValue("mixes rates and depths. " + remedy());
        }
        Unit parsed = new Heading("", written, true)
                .unitOf(dimension(), "")
                .orElseThrow(() -> new BadValue("has no unit of " + dimension().name()
                        + ". Mend it, or name the file's mark for a missing value with "
                        + file.how("missing", "MARK") + "."));
        units.put(written, parsed);
        return parsed;
    }
}
