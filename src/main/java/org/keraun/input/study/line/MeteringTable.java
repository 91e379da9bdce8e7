package org.keraun.input.study.line;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;
import org.keraun.corona.metering.Metering;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Types;
import org.keraun.input.study.ProfileKeys;
import org.keraun.input.table.Column;
import org.keraun.input.table.Columns;
import org.keraun.input.table.Row;
import org.keraun.input.table.TableReader;
import org.keraun.input.table.TableSource;
import org.keraun.input.table.file.TableFile;
import org.keraun.input.table.time.Stamps;
import org.keraun.input.table.time.TableTimes;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Limits;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;

/** Reads what a line's meters recorded: the power at both ends, or the loss and the current. */
final class MeteringTable {

    private static final Measure WATTS = Types.measure(Dimensions.POWER).within("-50 GW", "50 GW");
    private static final Column<Double> SENT =
            Column.of("sent", WATTS, "sending", "power_sent", "sending_power", "sent_power");
    private static final Column<Double> RECEIVED =
            Column.of("received", WATTS, "receiving", "power_received", "receiving_power", "received_power");
    private static final Column<Double> LOSS = Column.of("loss", WATTS, "losses");
    private static final Column<Double> CURRENT =
            Column.of("current", Types.measure(Dimensions.CURRENT).within("-50 kA", "50 kA"));

    /** Below this share of its usual peak a line may be switched out, and its meters read their noise. */
    private static final double IDLE = 0.02;

    /** The values of a row; one that is blank, or that the table lacks, is NaN. */
    private record Values(double sent, double received, double loss, double current) {}

    private final TableFile file;
    private final Problems problems;
    private final Stamps stamps;
    private final List<Values> rows = new ArrayList<>();
    private boolean bothEnds;
    private boolean withCurrent;

    private MeteringTable(TableSource source, Problems problems) {
        file = source.file();
        stamps = new Stamps(source, problems);
        this.problems = problems;
    }

    /**
     * The hours of a table, each the mean of its rows.
     *
     * @param clock of the weather, onto which its times are brought; null if that is not known
     * @param shift in s, to add to its times
     * @param wattsPerAmpere the power that the line carries with 1 A
     */
    static Metering read(
            TableSource source, @Nullable ZoneOffset clock, double shift, double wattsPerAmpere, Fields study) {
        MeteringTable table = new MeteringTable(source, study.problems());
        TableReader.forEach(
                source.limitedTo(Limits.PROFILE_ROWS),
                new Columns(
                        table.stamps.after(List.of(SENT, RECEIVED, LOSS, CURRENT)),
                        List.of(List.of(SENT, RECEIVED), List.of(LOSS, CURRENT))),
                study.reading(),
                table::add);
        if (!table.stamps.dated()) {
            throw table.refusal(
                    "the table has no dates by which to find each hour's weather. Add a column `time`, as in `2024-03-04 13:00`, or name it with "
                            + source.paste(Map.of("time", TableSource.PLACEHOLDER), Map.of()) + ".");
        }
        TableTimes times = table.stamps.times(study.get(ProfileKeys.DATE_ORDER));
        if (clock == null && source.mapping().zone() instanceof ZoneOffset) {
            table.problems.warn(
                    table.file.at(0),
                    "`time_zone` has no effect, since the weather file's is not known. Give `climate` its `time_zone` too.");
        }
        return new Metering(
                table.file.shortName(),
                table.hours(times.minutes(), times.towards(clock) + Math.round(shift / 60), wattsPerAmpere),
                shift);
    }

    private void add(Row row) {
        bothEnds = row.inTable(SENT) && row.inTable(RECEIVED);
        withCurrent = row.inTable(CURRENT);
        stamps.add(row, row.orNull(bothEnds ? SENT : LOSS) != null);
        rows.add(new Values(value(row, SENT), value(row, RECEIVED), value(row, LOSS), value(row, CURRENT)));
    }

    private static double value(Row row, Column<Double> column) {
        return Objects.requireNonNullElse(row.orNull(column), Double.NaN);
    }

    private List<Metering.Hour> hours(long[] minutes, long shift, double wattsPerAmpere) {
        // Meters that both count into the line read opposite signs, which no loss could explain.
        double sign = rows.stream()
                                .mapToInt(row -> (int) Math.signum(row.sent() * row.received()))
                                .sum()
                        < 0
                ? -1
                : 1;
        List<Metering.Hour> kept = new ArrayList<>();
        double idle = IDLE * usualPeak();
        for (int i = 0; i < minutes.length; i++) {
            Values row = rows.get(i);
            double loss = bothEnds ? row.sent() - sign * row.received() : row.loss();
            double flow = bothEnds ? row.sent() - loss / 2 : row.current() * wattsPerAmpere;
            double current = withCurrent ? row.current() : flow / wattsPerAmpere;
            // A line that is switched out has no corona, whatever the weather.
            double reading = bothEnds ? Math.min(Math.abs(row.sent()), Math.abs(row.received())) : Math.abs(current);
            if (minutes[i] != TableTimes.NEVER && !Double.isNaN(loss + current) && current != 0 && !(reading <= idle)) {
                kept.add(new Metering.Hour(Math.floorDiv(minutes[i] + shift, 60), loss, flow, current * current));
            }
        }
        int leftOut = (int) Arrays.stream(minutes)
                        .filter(minute -> minute != TableTimes.NEVER)
                        .count()
                - kept.size();
        if (kept.isEmpty()) {
            throw refusal("every row has a blank or a zero. Give the readings of a line in service.");
        }
        if (leftOut > 0) {
            problems.warn(
                    file.at(0),
                    "rows with a blank reading, or with next to no power or current, are left out of the fit: "
                            + leftOut + " of " + minutes.length + ".");
        }
        return byHour(kept);
    }

    /** The 99th percentile of a thousand or so readings, which a few faults do not move. */
    private double usualPeak() {
        int step = 1 + rows.size() / 1000;
        return new Percentile(99)
                .evaluate(IntStream.iterate(0, i -> i < rows.size(), i -> i + step)
                        .mapToDouble(i -> Math.abs(
                                bothEnds ? rows.get(i).sent() : rows.get(i).current()))
                        .toArray());
    }

    private static List<Metering.Hour> byHour(List<Metering.Hour> parts) {
        parts.sort(Comparator.comparingLong(Metering.Hour::clock));
        List<Metering.Hour> hours = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= parts.size(); i++) {
            if (i == parts.size() || parts.get(i).clock() != parts.get(start).clock()) {
                hours.add(mean(parts.subList(start, i)));
                start = i;
            }
        }
        return hours;
    }

    private static Metering.Hour mean(List<Metering.Hour> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : new Metering.Hour(
                        parts.get(0).clock(),
                        mean(parts, Metering.Hour::loss),
                        mean(parts, Metering.Hour::flow),
                        mean(parts, Metering.Hour::square));
    }

    private static double mean(List<Metering.Hour> parts, ToDoubleFunction<Metering.Hour> value) {
        return parts.stream().mapToDouble(value).sum() / parts.size();
    }

    private Abandoned refusal(String reason) {
        return problems.abandon(file.at(0), reason);
    }
}
