package org.keraun.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Reading;
import org.keraun.input.table.Layout.Match;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Location;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;
import org.keraun.input.units.Quantities;
import org.keraun.result.Unit;

/** Binds the columns that a heading has to their units, and reports all that it lacks at once, with the mapping to paste. */
final class Binder {

    private final Columns columns;
    private final TableSource source;
    private final TableTop top;
    private final Location where;
    private final Reading reading;
    private final List<Match> matches;
    private final List<Integer> unknown;
    private final List<Column<?>> choice;
    private final List<String> faults = new ArrayList<>();
    private final Map<String, String> moreColumns = new LinkedHashMap<>();
    private final Map<String, String> moreUnits = new LinkedHashMap<>();
    private boolean refused;

    Binder(Columns columns, List<Match> found, TableSource source, TableTop top, Location where, Reading reading) {
        this.columns = columns;
        this.source = source;
        this.top = top;
        this.where = where;
        this.reading = reading;
        choice = columns.choices().stream()
                .max(Comparator.comparingInt(set -> fit(set, found)))
                .orElse(List.of());
        matches = found.stream().filter(match -> isRead(match, found)).toList();
        Set<Integer> used = found.stream().map(Match::index).collect(Collectors.toCollection(HashSet::new));
        source.mapping()
                .where()
                .keySet()
                .forEach(heading -> used.addAll(top.heading().places(heading)));
        unknown = IntStream.range(0, top.heading().texts().size())
                .filter(i -> !used.contains(i) && !top.text(i).isEmpty())
                .boxed()
                .toList();
        found.stream()
                .filter(match -> match.mapped() && !matches.contains(match))
                .forEach(match ->
                        refuse("the mapping gives both `" + choice.get(0).name() + "` and `"
                                + match.column().name() + "`, and only one can be read. Keep one of them."));
    }

    /** A set that is mapped goes first, then one that is whole, then one that is begun. */
    private static int fit(List<Column<?>> set, List<Match> found) {
        long present = set.stream()
                .filter(column -> found.stream().anyMatch(match -> match.column() == column))
                .count();
        boolean mapped = found.stream().anyMatch(match -> match.mapped() && match.column() == set.get(0));
        return (mapped ? 4 : 0) + (present == set.size() ? 2 : present > 0 ? 1 : 0);
    }

    private boolean isRead(Match match, List<Match> found) {
        if (match.column().isTime()) {
            return match.equals(found.stream()
                    .filter(other -> other.column() == match.column())
                    .max(Comparator.comparingInt(
                            other -> top.first().get(other.index()).length()))
                    .orElseThrow());
        }
        return !leadsAnotherChoice(match.column());
    }

    private boolean leadsAnotherChoice(Column<?> column) {
        return columns.choices().stream().anyMatch(set -> set.get(0) == column && !set.equals(choice));
    }

    /** Whether the row under the heading holds units, and no values. */
    boolean hasUnitRow() {
        List<Match> filled = matches.stream()
                .filter(match -> match.column().measure() != null
                        && !Binding.BLANKS.contains(top.first().get(match.index())))
                .toList();
        boolean dashes = top.first().texts().stream().allMatch(text -> text.isEmpty() || text.equals("-"));
        return (dashes || !filled.isEmpty())
                && filled.stream()
                        .allMatch(match ->
                                top.unitUnder(match.column(), match.index()).isPresent());
    }

    List<Binding> bind() {
        Map<Column<?>, Binding> bound = new LinkedHashMap<>();
        for (Match match : matches) {
            Binding binding = new Binding(match, unit(match), top, source, where, reading);
            Binding earlier = bound.putIfAbsent(match.column(), binding);
            if (earlier != null && !earlier.pairWith(binding)) {
                faults.add(earlier.label() + " and " + binding.label() + " both give `"
                        + match.column().name() + "`. Keep one of them.");
                // A heading that is merged over both has their own names in the row under it.
                String own = earlier.heading().equals(binding.heading())
                        ? top.first().get(earlier.index())
                        : earlier.heading();
                moreColumns.put(
                        match.column().name(),
                        own.isEmpty() || own.equals(binding.heading()) || !Character.isLetter(own.charAt(0))
                                ? TableSource.PLACEHOLDER
                                : own);
            }
        }
        List<Column<?>> absent = columns.all().stream()
                .filter(column -> !bound.containsKey(column))
                .toList();
        Map<Column<?>, Integer> guesses = Guesses.of(unknown, columns.all(), absent, top);
        if (bound.keySet().stream().anyMatch(Column::isTime)) {
            guesses.keySet().removeIf(Column::isTime);
        }
        findChoice(absent, guesses);
        absent.stream().filter(Column::isRequired).forEach(column -> missing(column, guesses));
        guesses.forEach(this::propose);
        checkUnitsAreUsed(bound.keySet(), guesses.keySet());
        if (!faults.isEmpty()) {
            refuse(String.join(" Also, ", faults) + " " + top.heading().listed()
                    + " To leave the file as it is, paste this mapping and check each entry: "
                    + source.paste(moreColumns, moreUnits) + ".");
        }
        if (refused) {
            throw new Abandoned();
        }
        warnOfUnknown(guesses);
        return List.copyOf(bound.values());
    }

    private void refuse(String message) {
        reading.problems().report(where, message);
        refused = true;
    }

    /** The mapping's unit, else the table's; null where each cell must give its own. */
    private @Nullable Unit unit(Match match) {
        Column<?> column = match.column();
        Measure measure = column.measure();
        if (measure == null) {
            return null;
        }
        String label = "column " + Problems.quote(top.text(match.index()));
        Optional<String> given = top.given(column);
        String written = written(column, match.index());
        Optional<Unit> stated =
                top.statedUnit(column, match.index()).or(() -> top.unit(column, new Heading("", written, true)));
        // A price headed "(EUR)" lacks only its energy.
        boolean foreign = stated.isEmpty() && !written.isEmpty() && !(column.isPrice() && isCurrency(written));
        if (given.isPresent()) {
            Unit unit = top.givenUnit(column).orElse(null);
            if (unit == null) {
                refuse("the mapping's unit for " + label + ": "
                        + whyNoUnit(given.get(), measure).about(given.get()));
            } else if (stated.map(own -> Math.abs(own.toSi(1) / unit.toSi(1) - 1) > 1e-9)
                    .orElse(foreign && column.isPrice())) {
                reading.problems()
                        .warn(
                                where,
                                label + " is read in " + Problems.quote(given.get())
                                        + " as the mapping says, though the table states another unit. Check which is right.");
            }
            return unit;
        }
        if (foreign) {
            refuse("column " + whyNoUnit(written, measure).about(top.text(match.index())));
        } else if (lacksUnit(column, match.index())) {
            faults.add(Binding.noUnit(label, column) + ".");
            moreUnits.put(column.name(), top.exampleUnit(column));
        }
        return stated.orElse(null);
    }

    /** A title speaks of a table's values, which are those of its choice. */
    private String written(Column<?> column, int index) {
        boolean values = columns.choices().stream().anyMatch(set -> set.contains(column));
        return values && top.inBrackets(index).isEmpty() ? top.inTitle(column).orElse("") : top.inBrackets(index);
    }

    private boolean lacksUnit(Column<?> column, int index) {
        String written = written(column, index);
        return top.needsUnit(column)
                && top.isBareNumber(index)
                && top.given(column).isEmpty()
                && top.statedUnit(column, index).isEmpty()
                && (written.isEmpty() || isCurrency(written));
    }

    private boolean isCurrency(String written) {
        return Dimensions.MONEY.unit(written, top.currency()).isPresent();
    }

    private BadValue whyNoUnit(String written, Measure measure) {
        return Quantities.whyNoUnit(written, measure.dimension(), reading.notation());
    }

    private void checkUnitsAreUsed(Set<Column<?>> bound, Set<Column<?>> guessed) {
        source.mapping().units().keySet().stream()
                .filter(name -> Stream.concat(bound.stream(), guessed.stream().filter(column -> !faults.isEmpty()))
                        .noneMatch(column -> column.isNamed(name)))
                .forEach(name -> {
                    faults.add("a unit is given for `" + name + "`, which has no column.");
                    moreColumns.putIfAbsent(name, TableSource.PLACEHOLDER);
                });
    }

    /** Leaves among the guesses only those for one set of the choices. */
    private void findChoice(List<Column<?>> absent, Map<Column<?>, Integer> guesses) {
        if (!absent.containsAll(choice) || choice.isEmpty()) {
            guesses.keySet().removeIf(this::leadsAnotherChoice);
            choice.stream().filter(absent::contains).forEach(column -> missing(column, guesses));
            return;
        }
        List<Column<?>> firsts =
                columns.choices().stream().<Column<?>>map(set -> set.get(0)).toList();
        List<Integer> numeric = unknown.stream()
                .filter(index -> top.isBareNumber(index)
                        || firsts.stream()
                                .anyMatch(
                                        column -> top.unitInCell(column, index).isPresent()))
                .toList();
        Optional<Column<?>> guessed =
                firsts.stream().filter(guesses::containsKey).findFirst();
        Optional<Integer> likely =
                guessed.map(guesses::get).or(() -> numeric.stream().findFirst());
        List<Column<?>> ranked =
                Stream.concat(guessed.stream(), firsts.stream()).toList();
        Column<?> first = likely.<Column<?>>map(index -> Layout.byUnit(ranked, top, index))
                .orElse(firsts.get(0));
        guesses.keySet().removeAll(firsts);
        likely.ifPresent(index -> guesses.put(first, index));
        columns.choices()
                .get(firsts.indexOf(first))
                .forEach(column -> moreColumns.put(column.name(), TableSource.PLACEHOLDER));
        faults.add((numeric.size() > 1
                        ? "several columns could hold the values, and none is chosen"
                        : "no column holds the values"
                                + likely.map(index -> ", unless it is " + Problems.quote(top.text(index)))
                                        .orElse(""))
                + ". Head the one that is meant as in `" + first.name()
                + (top.exampleUnit(first).isEmpty() ? "" : " (" + top.exampleUnit(first) + ")") + "`.");
    }

    private void missing(Column<?> column, Map<Column<?>, Integer> guesses) {
        Integer guess = guesses.get(column);
        faults.add("the column `" + column.name() + "` is missing. "
                + (guess == null
                        ? "Add it, headed"
                        : "Did you mean it by " + Problems.quote(top.text(guess)) + "? Head it")
                + " as in `" + column.exampleHeading() + "`.");
        moreColumns.put(column.name(), TableSource.PLACEHOLDER);
    }

    private void propose(Column<?> column, int index) {
        moreColumns.put(column.name(), top.text(index));
        if (lacksUnit(column, index)) {
            moreUnits.put(column.name(), top.exampleUnit(column));
        }
    }

    private String whatIsRead() {
        return matches.stream()
                .filter(match -> choice.indexOf(match.column()) == 0)
                .findFirst()
                .map(match -> "To confirm the column that is read, or to name another, write "
                        + source.paste(Map.of(match.column().name(), top.text(match.index())), Map.of()) + ".")
                .orElse("The columns are listed in docs/tables.md.");
    }

    private void warnOfUnknown(Map<Column<?>, Integer> guesses) {
        // A market's file has many columns of values, and a user who has chosen one need not hear of the others.
        boolean chosen = matches.stream().anyMatch(match -> match.mapped() && choice.contains(match.column()));
        List<String> texts = unknown.stream()
                .filter(index -> choice.isEmpty()
                        || guesses.containsValue(index)
                        || (!chosen && top.first().get(index).matches("[-+]?\\d.*")))
                .map(top::text)
                .toList();
        if (texts.isEmpty()) {
            return;
        }
        String meant = guesses.entrySet().stream()
                .map(guess -> Problems.quote(guess.getKey().name())
                        + (texts.size() == 1 ? "" : " by " + Problems.quote(top.text(guess.getValue()))))
                .collect(Collectors.joining(", "));
        reading.problems()
                .warn(
                        where,
                        (texts.size() == 1
                                        ? "column " + HeadingRow.quoted(texts) + " is not known, and is left out. "
                                        : "the columns " + HeadingRow.quoted(texts)
                                                + " are not known, and are left out. ")
                                + (meant.isEmpty()
                                        ? whatIsRead()
                                        : "Did you mean " + meant + "? Then paste this mapping and check each entry: "
                                                + source.paste(moreColumns, moreUnits) + "."));
    }
}
