package org.keraun.input.weather.format;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Body;
import org.keraun.input.table.HeadingRow;
import org.keraun.input.table.TableNumbers;
import org.keraun.input.table.file.Cells;
import org.keraun.input.table.file.Sheet;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Numbers;
import org.keraun.input.weather.format.WeatherFormat.Trait;

/** Finds the table in a weather file whose columns are named, and gives its rows as often as they are asked for. */
final class WeatherTable {
    /** Meteostat's older bulk files have these columns and no heading. */
    private static final List<String> METEOSTAT_BULK =
            List.of("date,hour,temp,dwpt,rhum,prcp,snow,wdir,wspd,wpgt,pres,tsun,coco".split(","));

    private final WeatherFile file;
    private final WeatherHeading heading;
    private final List<String> topmost;
    private final List<Cells> above;
    private final List<String> unitRow;
    private final TableNumbers numbers;
    private final int headingLine;
    private final int station;
    private final int stationName;

    /** Leaves the sheet before the first row of values. */
    WeatherTable(Sheet sheet, WeatherFile file) {
        this.file = file;
        Cells first = Objects.requireNonNull(sheet.peek());
        boolean bulk = first.size() == METEOSTAT_BULK.size()
                && first.get(0).matches("\\d{4}-\\d\\d-\\d\\d")
                && first.get(1).matches("\\d\\d?");
        Cells found = bulk ? null : findHeading(sheet);
        topmost = found == null ? List.of() : found.texts();
        above = bulk ? List.of() : sheet.above();
        boolean openMeteo = above.stream().anyMatch(row -> Preamble.placeOfOffset(row) >= 0);
        WeatherHeading top =
                new WeatherHeading(found == null ? METEOSTAT_BULK : found.texts(), file.columns(), openMeteo);
        if (found != null && top.format().has(Trait.SECTIONS) && top.score() > 0) {
            try (Sheet probe = file.open()) {
                found = Sections.best(findAgain(probe), probe, file);
            }
            top = new WeatherHeading(found.texts(), file.columns(), true);
        }
        heading = top;
        headingLine = found == null ? 0 : found.line();
        unitRow = bulk ? List.of() : skipToValues(sheet);
        station = heading.find(WeatherField.STATION)
                .map(WeatherHeading.Found::index)
                .orElse(-1);
        stationName = heading.place(Remark.STATION_NAME);
        numbers = new TableNumbers(
                this::reopen,
                index -> !heading.timeColumns().containsValue(index),
                file.options().notation().mark(),
                file.how("decimal_mark", "comma") + " or " + file.how("decimal_mark", "point"));
    }

    private Cells findHeading(Sheet sheet) {
        return sheet.heading(this::score)
                .or(() -> HeadingRow.likeliest(sheet))
                .orElseThrow(
                        () -> file.refusal(
                                "no row names the columns, and this is none of the formats that need no names. Put a row such as `time,precipitation (mm)` above the values; docs/weather.md lists the formats."));
    }

    /** A row that is mostly numbers holds values, which saves the search for names. */
    private int score(Cells row) {
        List<String> texts = row.texts();
        long digits = texts.stream()
                .filter(text -> !text.isEmpty() && Character.isDigit(text.charAt(0)))
                .count();
        return 2 * digits > texts.size() ? 0 : new WeatherHeading(texts, file.columns(), false).score();
    }

    private Cells findAgain(Sheet sheet) {
        return sheet.heading(row -> row.texts().equals(topmost) ? topmost.size() + 3 : 0)
                .orElseGet(() -> findHeading(sheet));
    }

    /** Loggers put the units in a row under the heading, in which nothing starts with a digit. Gives that row, if any. */
    private List<String> skipToValues(Sheet sheet) {
        Cells row = sheet.peek();
        while (row != null && row.line() <= headingLine) {
            sheet.next();
            row = sheet.peek();
        }
        if (row == null || row.texts().stream().anyMatch(text -> text.matches("[-+.,]?\\d.*"))) {
            return List.of();
        }
        sheet.next();
        return row.texts().stream()
                .map(text -> text.replaceAll("^[-#]$|[\\[\\]]", ""))
                .toList();
    }

    private Sheet reopen() {
        Sheet sheet = file.open();
        if (headingLine > 0) {
            findAgain(sheet);
            skipToValues(sheet);
        }
        return sheet;
    }

    WeatherFile file() {
        return file;
    }

    WeatherHeading heading() {
        return heading;
    }

    WeatherFormat format() {
        return heading.format();
    }

    TableNumbers numbers() {
        return numbers;
    }

    /** What a row under the heading gives as a column's unit; empty for nothing. */
    String unitUnder(int index) {
        return index < unitRow.size() ? unitRow.get(index) : "";
    }

    Preamble preamble() {
        return format().preamble()
                .apply(
                        above,
                        station < 0
                                ? ""
                                : firstRow().map(row -> row.get(station)).orElse(""));
    }

    /** The code of the row's station, then any other name that it has; none if the table has no such column. */
    List<String> station(Cells row) {
        if (station < 0) {
            return List.of();
        }
        return stationName < 0 ? List.of(row.get(station)) : List.of(row.get(station), row.get(stationName));
    }

    /** The rows of values that the mapping chooses, from a sheet that stands before the first. */
    Body rows(Sheet sheet) {
        return file.body(new Values(sheet), heading.row());
    }

    /** Shows the rows of one station, the wanted or else the first, from the start and for as long as they are asked for. */
    void sample(Predicate<Cells> more) {
        try (Sheet sheet = reopen()) {
            Body rows = rows(sheet);
            String code = null;
            for (Cells row = rows.next(); row != null; row = rows.next()) {
                if (code == null && (station < 0 || file.isWanted(station(row)))) {
                    code = row.get(station);
                }
                if (row.get(station).equals(code) && !more.test(row)) {
                    return;
                }
            }
        }
    }

    Optional<Cells> firstRow() {
        Cells[] first = new Cells[1];
        sample(row -> {
            first[0] = row;
            return false;
        });
        return Optional.ofNullable(first[0]);
    }

    /** Passes over comments, the headings that joined files repeat, and the other sections. */
    private final class Values implements Supplier<@Nullable Cells> {
        private final Sheet sheet;
        private final List<String> texts = heading.row().texts();
        private final int key = texts.get(0).isEmpty() && texts.size() > 1 ? 1 : 0;
        private final boolean sections = format().has(Trait.SECTIONS);
        private boolean otherSection;

        Values(Sheet sheet) {
            this.sheet = sheet;
        }

        /** A row of values may repeat a heading too, as each of DWD's does its {@code eor}. */
        private static boolean isWords(Cells row) {
            return row.texts().stream().allMatch(text -> Double.isNaN(Numbers.plain(text)));
        }

        @Override
        public @Nullable Cells get() {
            for (Cells row = sheet.next(); row != null; row = sheet.next()) {
                String first = row.get(key);
                if ((!first.isEmpty() && first.equals(texts.get(key)) && isWords(row))
                        || (sections && first.equals("latitude"))) {
                    otherSection = !row.texts().equals(texts);
                    if (otherSection && !sections) {
                        file.report(
                                row,
                                "this heading differs from the first. Give all parts of the file the same columns, or name them as files of their own.");
                        throw new Abandoned();
                    }
                } else if (!otherSection && !first.startsWith("#")) {
                    return row;
                }
            }
            return null;
        }
    }
}
