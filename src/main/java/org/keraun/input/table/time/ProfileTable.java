package org.keraun.input.table.time;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keraun.input.schema.Reading;
import org.keraun.input.schema.Types;
import org.keraun.input.table.Column;
import org.keraun.input.table.Columns;
import org.keraun.input.table.Row;
import org.keraun.input.table.TableReader;
import org.keraun.input.table.TableSource;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Limits;
import org.keraun.input.text.Numbers;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;
import org.keraun.line.YearProfile;
import org.keraun.result.Names;
import org.keraun.result.Unit;
import org.keraun.result.UnitSystem;

/** Reads a load, a price or a voltage for each hour of a year, from one table or from one for each year. */
public final class ProfileTable {
    private static final int NEAR_ROWS = 8;
    /** ENTSO-E may head a price in euros, and name another currency in each row. */
    private static final Column<String> CURRENCY = Column.of("currency", Types.TEXT);

    private final TableSource source;
    private final Problems problems;
    private final List<Column<Double>> choices;
    private final Stamps stamps;
    private final String currency;
    /** NaN for a blank. */
    private final DoubleStream.Builder values = DoubleStream.builder();

    private @Nullable Column<Double> chosen;

    /**
     * The columns that may hold the values, those that are preferred first.
     *
     * @param energies those of them that give the energy of each step, where the others give a rate
     */
    public record Choices(List<Column<Double>> all, Set<Column<Double>> energies) {
        public static Choices of(Column<Double> column) {
            return new Choices(List.of(column), Set.of());
        }
    }

    private ProfileTable(TableSource source, List<Column<Double>> choices, Reading reading) {
        this.source = source;
        this.choices = choices;
        problems = reading.problems();
        currency = reading.notation().currency();
        stamps = new Stamps(source, problems);
        TableReader.forEach(
                source.limitedTo(Limits.PROFILE_ROWS),
                new Columns(
                        stamps.after(choices.get(0).isPrice() ? List.of(choices.get(0), CURRENCY) : choices),
                        choices.stream().map(List::<Column<?>>of).toList()),
                reading,
                this::add);
    }

    public static Profile read(
            List<TableSource> sources, Choices choices, DateOrder order, StudyClock clock, Reading reading) {
        YearGrid grid = new YearGrid(sources.get(0).file().at(0), reading.problems());
        Column<Double> column = null;
        for (TableSource source : sources) {
            ProfileTable table = new ProfileTable(source, choices.all(), reading);
            Column<Double> own = Objects.requireNonNull(table.chosen);
            if (column != null && column != own) {
                throw table.refusal("the table gives `" + own.exampleHeading() + "`, and the one before it `"
                        + column.exampleHeading() + "`. Give all the same column.");
            }
            if (sources.size() > 1 && !table.stamps.dated()) {
                throw table.refusal(
                        "the table has no dates, so it cannot be joined with the others. Add a column `time`, or name one table.");
            }
            column = own;
            table.layOn(grid, choices.energies().contains(own), order, clock);
        }
        return grid.profile(Objects.requireNonNull(column));
    }

    private void add(Row row) {
        if (chosen == null) {
            chosen = choices.stream().filter(row::inTable).findFirst().orElseThrow();
        }
        Double value = row.orNull(chosen);
        String named = row.orNull(CURRENCY);
        if (named != null
                && !named.equals(currency)
                && Dimensions.MONEY.unit(named, currency).isEmpty()) {
            throw row.error(
                    CURRENCY,
                    "is not the study's currency, " + currency
                            + ". Download the prices in that, or set `economics.currency` and the price's `units` to this.");
        }
        stamps.add(row, value != null);
        if (value == null && !stamps.dated()) {
            throw row.error(chosen, "is no value. Fill the cell in: a blank is not taken for zero.");
        }
        values.add(value == null ? Double.NaN : value);
    }

    private void layOn(YearGrid grid, boolean energies, DateOrder order, StudyClock clock) {
        double[] all = values.build().toArray();
        if (Arrays.stream(all).allMatch(Double::isNaN)) {
            throw refusal("the column of the `" + Objects.requireNonNull(chosen).name()
                    + "` has no values. Choose another, or download the table again.");
        }
        TableTimes times = stamps.dated() ? stamps.times(order) : byCount(all.length);
        if (times.step() > 60) {
            throw refusal("the values are "
                    + Unit.HOUR.show(60.0 * times.step()).render(UnitSystem.SI)
                    + " apart. Give one for each hour, or finer ones."
                    + (times.step() == Dates.MINUTES_A_DAY && all.length > 3 * 366
                            ? " If another column holds the hour, name it, as in "
                                    + source.paste(Map.of("hour", TableSource.PLACEHOLDER), Map.of()) + "."
                            : ""));
        }
        long shift = times.towards(clock.meet(source.file().shortName(), times.clock(), times.basis()));
        LongUnaryOperator stepAt = energies ? stepAt(times) : minute -> 0;
        grid.start(times);
        int blanks = 0;
        int firstBlank = 0;
        for (int i = 0; i < all.length; i++) {
            long minute = times.minutes()[i];
            if (minute != TableTimes.NEVER && Double.isNaN(all[i])) {
                firstBlank = blanks++ == 0 ? stamps.line(i) : firstBlank;
            } else if (minute != TableTimes.NEVER) {
                grid.add(minute, shift, energies ? all[i] / (60.0 * stepAt.applyAsLong(minute)) : all[i]);
            }
        }
        if (blanks > 0) {
            problems.warn(
                    source.file().at(firstBlank),
                    "a blank is not taken for zero, and is left out: " + Names.count(blanks, "row")
                            + " from this one on.");
        }
    }

    /**
     * The step at each time, since markets and meters have gone from hours to quarters within a year. Where a row is missing or the step changes, it is the usual one of the next rows.
     */
    private static LongUnaryOperator stepAt(TableTimes times) {
        long[] sorted = Arrays.stream(times.minutes())
                .filter(minute -> minute != TableTimes.NEVER)
                .sorted()
                .distinct()
                .toArray();
        return minute -> {
            int row = Arrays.binarySearch(sorted, minute);
            long next = row + 1 < sorted.length ? sorted[row + 1] - minute : Long.MAX_VALUE;
            long last = row > 0 ? minute - sorted[row - 1] : Long.MAX_VALUE;
            int from = Math.max(0, Math.min(row, sorted.length - NEAR_ROWS));
            return next == last && next <= 60
                    ? next
                    : TableClock.usualStep(Arrays.copyOfRange(sorted, from, Math.min(sorted.length, from + NEAR_ROWS)));
        };
    }

    private TableTimes byCount(int count) {
        int hours = count % YearProfile.HOURS == 0 ? YearProfile.HOURS : YearProfile.HOURS + 24;
        if (count % hours != 0 || 60 % (count / hours) != 0) {
            throw refusal("the table has " + Names.count(count, "value")
                    + " and no dates. Give one for each of the 8760 hours of a year (8784 in a leap year), or for each half or quarter of them, or add a column `time`. If it has one under another heading, name it, as in "
                    + source.paste(Map.of("time", TableSource.PLACEHOLDER), Map.of()) + ".");
        }
        for (int i = 1; i < count; i++) {
            double hour = Numbers.plain(stamps.text(i));
            double before = Numbers.plain(stamps.text(i - 1));
            // An hour of the day starts again after midnight; an hour of the year never does.
            if (hour < before && (before > 24 || hour > 1)) {
                throw problems.abandon(
                        source.file().at(stamps.line(i)),
                        "the hour " + Problems.quote(stamps.text(i)) + " is out of order. Sort the rows by time.");
            }
        }
        if (source.mapping().stamp() != null) {
            throw refusal(
                    "the table has no dates for `stamp` to apply to; its rows run from midnight on 1 January. Remove that key.");
        }
        long start =
                LocalDate.of(hours == YearProfile.HOURS ? 2021 : 2020, 1, 1).toEpochDay() * Dates.MINUTES_A_DAY;
        long step = 60L * hours / count;
        ZoneId zone = source.mapping().zone();
        ZoneOffset offset = zone == null ? null : new WallClock(zone, start).offset();
        return new TableTimes(
                IntStream.range(0, count).mapToLong(i -> start + i * step).toArray(),
                step,
                offset,
                offset == null ? "" : Zones.show(offset) + ", as `time_zone` says");
    }

    private Abandoned refusal(String reason) {
        return problems.abandon(source.file().at(0), reason);
    }
}
