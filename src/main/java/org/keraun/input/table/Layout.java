package org.keraun.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keraun.input.schema.Reading;
import org.keraun.input.table.file.Cells;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Location;

/** Finds a reader's columns in a table's heading: by the user's mapping, then by their names. */
final class Layout {
    private static final Pattern DATE = Pattern.compile("\\d+[-./]\\d+[-./]\\d+.*");

    /** A column at its place in the heading. */
    record Match(Column<?> column, int index, boolean mapped) {}

    private final TableSource source;
    private final Reading reading;
    private final Map<String, List<Column<?>>> byName = new HashMap<>();

    Layout(Columns columns, TableSource source, Reading reading) {

        this.source = source;
        this.reading = reading;
        for (Column<?> column : columns.all()) {
            for (String name : column.names()) {
                byName.computeIfAbsent(Heading.plain(name), plain -> new ArrayList<>())
                        .add(column);
            }
        }
        source.checkNames(
                columns.all().stream().map(Column::name).distinct().toList(),
                name -> !named(name).isEmpty(),
                name -> named(name).stream().anyMatch(column -> column.measure() != null),
                reading.problems());
    }

    private List<Column<?>> named(String name) {
        return byName.getOrDefault(Heading.plain(name), List.of());
    }

    TableTop top(List<Cells> titles, Cells heading, Cells first) {
        return new TableTop(
                titles,
                new HeadingRow(heading.texts()),
                first,
                source.mapping(),
                reading.notation().currency());
    }

    /** How many of the columns, and of the headings in the mapping, a row names. */
    int score(Cells row) {
        TableTop top = top(List.of(), row, row);
        Set<Column<?>> named = new HashSet<>();
        for (int i = 0; i < row.size(); i++) {
            byName(top, i).ifPresent(named::add);
        }
        return named.size()
                + (int) Stream.concat(
                                source.mapping().columns().values().stream(),
                                source.mapping().where().keySet().stream())
                        .filter(wanted -> !top.heading().places(wanted).isEmpty())
                        .count();
    }

    /** The columns that the heading has. One that it has twice is listed twice. */
    List<Match> matches(TableTop top, Location where) {
        List<Match> mapped = mapped(top, where);
        List<Match> all = new ArrayList<>(mapped);
        for (int i = 0; i < top.heading().texts().size(); i++) {
            int index = i;
            byName(top, index)
                    .filter(column ->
                            mapped.stream().noneMatch(other -> other.index() == index || other.column() == column))
                    .ifPresent(column -> all.add(new Match(column, index, false)));
        }
        // Nord Pool and pandas leave the column of dates without a heading.
        if (top.text(0).isEmpty() && DATE.matcher(top.first().get(0)).matches()) {
            named("date").stream()
                    .filter(date -> all.stream().noneMatch(match -> match.column() == date))
                    .toList()
                    .forEach(date -> all.add(new Match(date, 0, false)));
        }
        return all;
    }

    private List<Match> mapped(TableTop top, Location where) {
        List<Match> mapped = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        source.mapping().columns().forEach((name, wanted) -> {
            try {
                int index = top.heading().place(wanted);
                Column<?> column = byUnit(named(name), top, index);
                if (column.measure() != null
                        && mapped.stream()
                                .anyMatch(other ->
                                        other.index() == index && other.column().measure() != null)) {
                    throw new BadValue("is mapped to another quantity too. Give each its own column.");
                }
                mapped.add(new Match(column, index, true));
            } catch (BadValue bad) {
                errors.add("the mapping of `" + name + "`: " + bad.about(wanted));
            }
        });
        errors.forEach(error -> reading.problems().report(where, error));
        if (!errors.isEmpty()) {
            throw new Abandoned();
        }
        return mapped;
    }

    private Optional<Column<?>> byName(TableTop top, int index) {
        for (Heading heading : Heading.readings(top.text(index))) {
            // What follows a name without brackets is part of another name, unless it is the column's unit.
            List<Column<?>> named = byName.getOrDefault(heading.name(), List.of()).stream()
                    .filter(column -> heading.unit().isEmpty()
                            || heading.bracketed()
                            || column.takesZone(heading.unit())
                            || top.unit(column, heading).isPresent())
                    .toList();
            if (!named.isEmpty()) {
                return Optional.of(byUnit(named, top, index));
            }
        }
        return Optional.empty();
    }

    /** Columns may share a name, as a load in A or in MW; then the unit tells. */
    static Column<?> byUnit(List<Column<?>> choices, TableTop top, int index) {
        if (choices.size() == 1) {
            return choices.get(0);
        }
        List<Predicate<Column<?>>> evidence = List.of(
                column -> top.givenUnit(column).isPresent(),
                column -> top.statedUnit(column, index).isPresent(),
                column -> top.unitInCell(column, index).isPresent(),
                column -> top.inTitle(column).isPresent());
        return evidence.stream()
                .flatMap(fits -> choices.stream().filter(fits))
                .findFirst()
                .orElse(choices.get(0));
    }
}
