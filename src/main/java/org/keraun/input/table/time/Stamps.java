package org.keraun.input.table.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Column;
import org.keraun.input.table.Mapping;
import org.keraun.input.table.Row;
import org.keraun.input.table.TableSource;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Numbers;
import org.keraun.input.text.Problems;

/** The times of a table's rows. They are read as dates only when all are known, since any of them may settle their order. */
public final class Stamps {
    private static final String SETTING = "`date_order: day-first` or `date_order: month-first` in the study";
    private static final int MOST_BAD = 10;
    /** The headings of ENTSO-E, Nord Pool and SMARD, and of meters like them. */
    private static final Map<TimePart, List<String>> OF_MARKETS = Map.of(
            TimePart.DATE, List.of("datum von", "start date"),
            TimePart.TIME, List.of("mtu", "delivery start", "start", "start time", "anfang", "time of day"),
            TimePart.HOUR, List.of("hours"));
    /** Read only where no column tells the start. */
    private static final Column<String> END = column(List.of(
            "end", "end date", "end time", "delivery end", "hour ending", "interval ending", "datum bis", "ende"));

    private record Stamp(int line, String text) {}

    private final Map<TimePart, Column<String>> columns = new EnumMap<>(TimePart.class);
    private final List<Stamp> stamps = new ArrayList<>();
    private final BitSet blank = new BitSet();
    private final TableSource source;
    private final Problems problems;
    private @Nullable ZoneId headed;
    private @Nullable Row first;
    private int firstIndex;
    private boolean headedEnd;

    public Stamps(TableSource source, Problems problems) {
        this.source = source;
        this.problems = problems;
        for (TimePart part : TimePart.values()) {
            columns.put(
                    part,
                    column(Stream.concat(part.names().stream(), OF_MARKETS.getOrDefault(part, List.of()).stream())
                            .distinct()
                            .toList()));
        }
    }

    private static Column<String> column(List<String> names) {
        return Column.ofTime(names, suffix -> Zones.named(suffix).isPresent());
    }

    /** Some columns, and then those that may hold the time. */
    public List<Column<?>> after(List<? extends Column<?>> others) {
        return Stream.of(others, columns.values(), List.of(END))
                .<Column<?>>flatMap(Collection::stream)
                .toList();
    }

    /** Takes a row, and whether it has its values. */
    public void add(Row row, boolean filled) {
        if (stamps.isEmpty()) {
            readHeadings(row);
        }
        String text = TimePart.join(part -> Objects.requireNonNullElse(row.orNull(column(part)), ""));
        blank.set(stamps.size(), !filled);
        stamps.add(new Stamp(row.where().line(), text));
        if (first == null && filled) {
            first = row;
            firstIndex = stamps.size() - 1;

        } else if (first != null && filled && text.equals(text(firstIndex)) && dated()) {
            refuseSeveralSeries(first, row);
        }
    }

    private Column<String> column(TimePart part) {
        return Objects.requireNonNull(columns.get(part));
    }

    private void readHeadings(Row row) {
        boolean starts = row.inTable(column(TimePart.TIME))
                || row.inTable(column(TimePart.HOUR))
                || row.find(column(TimePart.DATE)).orElse("").contains(":");
        if (!starts && row.inTable(END)) {
            columns.put(TimePart.TIME, END);
        }
        List<String> headings = Stream.of(TimePart.TIME, TimePart.HOUR, TimePart.DATE)
                .map(part -> row.heading(column(part)))
                .toList();
        headed = headings.stream()
                .flatMap(heading -> Zones.ofHeading(heading).stream())
                .findFirst()
                .orElse(null);
        headedEnd = headings.stream().anyMatch(TimePart::ends);
    }

    private void refuseSeveralSeries(Row one, Row other) {
        one.apartFrom(other).ifPresent(word -> {
            throw other.error("the time " + Problems.quote(text(firstIndex)) + " comes again with another "
                    + Problems.quote(word.getKey()) + ", so the table holds several series. Choose one, as in "
                    + source.pasteWhere(word.getKey(), word.getValue()) + ".");
        });
    }

    String text(int row) {
        return stamps.get(row).text();
    }

    int line(int row) {
        return stamps.get(row).line();
    }

    /** A column that counts the hours, or gives only the time of day, holds no dates. */
    public boolean dated() {
        String text = text(0);
        return !text.isEmpty()
                && !(Numbers.plain(text) < 10_000)
                && !text.matches("\\d{1,2}:[\\d:]+( ?[AaPp][Mm])?|[\\d:]{1,5} ?- ?[\\d:]{1,5}");
    }

    /** When each row starts; unreadable times are reported, and the table is abandoned. */
    public TableTimes times(DateOrder order) {
        Dates dates = new Dates(
                () -> stamps.stream()
                        .map(stamp -> Dates.orderShownBy(stamp.text()))
                        .filter(shown -> shown != DateOrder.AUTO)
                        .findFirst()
                        .orElse(DateOrder.AUTO),
                order,
                SETTING);
        long[] minutes = new long[stamps.size()];
        int bad = 0;
        for (int i = 0; i < minutes.length && bad < MOST_BAD; i++) {
            try {
                minutes[i] = dates.minute(text(i));
            } catch (BadValue unreadable) {
                problems.report(source.file().at(line(i)), "the time " + unreadable.about(text(i)));
                bad++;
            }
        }
        if (bad > 0) {
            throw new Abandoned();
        }
        ZoneOffset written = dates.offset().orElse(null);
        dates.leaveSummerTime();
        ZoneOffset standard = dates.offset().orElse(null);
        if (written != null && standard != null) {
            Arrays.setAll(minutes, row -> minutes[row] + (standard.getTotalSeconds() - written.getTotalSeconds()) / 60);
        }
        // A span names its start, and so does the first hour of a year of UTC on another clock.
        boolean starts = text(0).contains(" - ")
                || (standard != null
                        && (Arrays.stream(minutes).min().orElseThrow() - standard.getTotalSeconds() / 60)
                                        % Dates.MINUTES_A_DAY
                                == 0);
        Mapping.Stamp shown =
                headedEnd || (dates.sawEndOfDay() && !starts) ? Mapping.Stamp.END : starts ? Mapping.Stamp.START : null;
        return new TableClock(minutes, blank, shown, source, problems).settle(standard, headed);
    }
}
