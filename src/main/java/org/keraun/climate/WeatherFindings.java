package org.keraun.climate;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.result.Facts;
import org.keraun.result.Findings;
import org.keraun.result.Item;
import org.keraun.result.Json;
import org.keraun.result.Method;
import org.keraun.result.Subject;
import org.keraun.result.Table;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.result.chart.Axis;
import org.keraun.result.chart.Bars;
import org.keraun.result.chart.Chart;

/** Describes a weather record: its class hours, and how far they can be trusted. */
public final class WeatherFindings {
    private static final Method METHOD = new Method(
            "Weather classes",
            "Each hour is classed by its depth of precipitation, then by its humidity and temperature. An hour without a depth of its own is missing, never dry: each calendar month is scaled from its valid hours to its length in a year of 365 days.",
            "Classes after Gary and Moreau (1976), cited second-hand from Daas (2004); the thresholds are Keraun's settings.");

    /** No weather file is read for sandstorms. */
    private static final List<WeatherClass> CLASSES = Arrays.stream(WeatherClass.values())
            .filter(weather -> weather != WeatherClass.SANDSTORM)
            .toList();

    private final WeatherRecord record;
    private final WeatherTally tally;
    private final ClassHours perYear;
    private final boolean year;

    private WeatherFindings(WeatherRecord record) {
        this.record = record;
        tally = record.tally();
        perYear = tally.hoursPerYear();
        year = record.shortcoming().isEmpty();
    }

    public static Findings of(WeatherRecord record) {
        return new WeatherFindings(record).findings();
    }

    private Findings findings() {
        Findings.Builder found = Findings.of(Subject.CLIMATE, Item.STUDY)
                .answer(answer())
                .add(facts())
                .add(classes())
                .add(months())
                .figure(
                        "Hours that are not dry, by month",
                        Text.of(year ? "In a mean year." : "As counted in the file."),
                        this::chart)
                .method(METHOD)
                .data("climate", json());
        String file = record.source().file() + ": ";
        record.shortfall()
                .ifPresent(shortfall ->
                        found.warn(Text.of(file + record.shortcoming().orElseThrow()
                                + " Figures per year are a mere extrapolation, and a study refuses the file. "
                                + shortfall.remedy())));
        WeatherRecord.Thunder thunder = record.thunder();
        if (thunder != null && year && thunder.isSparse()) {
            thunder.doubt().ifPresent(doubt -> found.warn(Text.of(file + doubt)));
        }
        record.notes().forEach(note -> found.warn(Text.of(file + note)));
        return found.build();
    }

    private Text answer() {
        if (!year) {
            return Text.of(
                    "The file does not stand for a year. Of its {} valid hours, {} are wet, with {} in all.",
                    tally.validHours(),
                    tally.wetHours(),
                    Unit.MM.show(tally.depth()));
        }
        return Text.of(
                "A year has {} hours of heavy rain, {} of light rain and {} of precipitation; {} of the hours are valid.",
                Math.round(perYear.of(WeatherClass.HEAVY_RAIN)),
                Math.round(perYear.of(WeatherClass.LIGHT_RAIN)),
                Unit.MM.show(tally.depthPerYear()),
                Unit.PERCENT.show(record.coverage()));
    }

    private Facts facts() {
        WeatherRecord.Source source = record.source();
        ZoneOffset clock = source.clock();
        Facts.Builder facts = Facts.titled("The record").add("Format", source.format(), source.credit());
        if (!source.place().isEmpty()) {
            facts.add("Station", source.place());
        }
        facts.add("Period", source.period())
                .add(
                        "Clock",
                        clock == null
                                ? "not stated"
                                : ZoneId.ofOffset("UTC", clock).getId(),
                        source.reading().clock())
                .add(
                        "Rows",
                        record.counts().rows(),
                        "a depth is that of " + source.reading().depth())
                .add("Valid hours", tally.validHours(), "with a depth of their own")
                .add("Coverage", Unit.PERCENT.show(record.coverage()), "of the period, or of a year if that is longer")
                .add(
                        "Wet hours",
                        tally.wetHours(),
                        record.counts().traceHours() == 0
                                ? ""
                                : "and " + record.counts().traceHours() + " with a trace")
                .add(
                        "Precipitation in all",
                        Unit.MM.show(tally.depth()).digits(5),
                        record.counts().byCodes() ? "estimated from weather codes" : "");
        Double temperature = record.counts().meanTemperature();
        if (temperature != null) {
            facts.add("Mean temperature", Unit.CELSIUS.show(temperature), "of all hours");
        }
        WeatherRecord.Thunder thunder = record.thunder();
        if (thunder == null) {
            facts.add("Thunder days", "not known", "the file has no trustworthy reports of thunder");
        } else {
            facts.add(
                    "Thunder days",
                    thunder.days(),
                    year
                            ? Text.of(
                                    "in all; {} a year, or up to {} in the long run",
                                    Unit.NONE.show(thunder.daysPerYear()).digits(3),
                                    Math.round(thunder.mostPerYear()))
                            : Text.of("in all"));
        }
        return facts.build();
    }

    private Table classes() {
        Table.Builder table = Table.titled("Weather classes")
                .text("Class")
                .number("Hours counted", Unit.NONE)
                .number("Hours a year", Unit.NONE, 1)
                .text("Rule");
        CLASSES.forEach(weather -> table.row(
                weather.label(),
                tally.counted(weather),
                year ? (Object) Math.round(perYear.of(weather)) : null,
                rule(weather)));
        return table.build();
    }

    private Text rule(WeatherClass weather) {
        Thresholds limits = tally.thresholds();
        return switch (weather) {
            case HEAVY_RAIN -> Text.of("{} or more in the hour", Unit.MM.show(limits.heavyRain()));
            case LIGHT_RAIN -> Text.of("{} or more in the hour", Unit.MM.show(limits.lightRain()));
            case HUMID -> Text.of("less, a trace, or humidity of {} or more", Unit.PERCENT.show(limits.humidity()));
            case FROST ->
                Text.of("less, at {} and below, with that humidity or a code for icing", Unit.CELSIUS.show(0));
            default -> Text.of("the rest");
        };
    }

    private Table months() {
        Table.Builder table = Table.titled(year ? "A mean year by month" : "The file by month")
                .text("Month")
                .number("Coverage", Unit.PERCENT, 3);
        CLASSES.forEach(weather -> table.number(weather.label(), Unit.of("h", 1), 1));
        table.number("Depth", Unit.MM, 3).number("Air", Unit.CELSIUS, 3);
        for (int month : monthsPresent()) {
            List<@Nullable Object> cells =
                    new ArrayList<>(List.of(WeatherRecord.monthName(month), record.coverage(month)));
            CLASSES.forEach(weather -> cells.add(Math.round(scale(month) * tally.counted(weather, month))));
            cells.add(scale(month) * tally.depth(month));
            cells.add(
                    tally.temperature(month).isPresent()
                            ? tally.temperature(month).getAsDouble()
                            : null);
            table.row(cells.toArray());
        }
        return table.build();
    }

    private List<Integer> monthsPresent() {
        return IntStream.rangeClosed(1, 12)
                .filter(month -> tally.validHours(month) > 0)
                .boxed()
                .toList();
    }

    private double scale(int month) {
        return year ? tally.weight(month) : 1;
    }

    private Chart chart() {
        List<Bars.Series> series = Stream.of(
                        WeatherClass.HEAVY_RAIN, WeatherClass.LIGHT_RAIN, WeatherClass.HUMID, WeatherClass.FROST)
                .map(weather -> new Bars.Series(
                        weather.label(),
                        monthsPresent().stream()
                                .map(month -> scale(month) * tally.counted(weather, month))
                                .toList(),
                        weather.ink()))
                .toList();
        return Bars.stacked(
                Axis.of("Hours", Unit.of("h", 1)),
                monthsPresent().stream()
                        .map(month -> WeatherRecord.monthName(month).substring(0, 3))
                        .toList(),
                series);
    }

    private Json json() {
        Json.Obj hours = Json.object();
        Json.Obj counted = Json.object();
        for (WeatherClass weather : WeatherClass.values()) {
            hours = hours.with(weather.key(), perYear.of(weather));
            counted = counted.with(weather.key(), tally.counted(weather));
        }
        WeatherRecord.Thunder thunder = record.thunder();
        Json.Obj observed = Json.object()
                .with("rows", record.counts().rows())
                .with("valid_hours", tally.validHours())
                .with("wet_hours", tally.wetHours())
                .with("trace_hours", record.counts().traceHours())
                .with("hours", counted)
                .with("precipitation_mm", tally.depth(), Unit.MM)
                .with("temperature_c", record.counts().meanTemperature(), Unit.CELSIUS);
        OptionalDouble temperature = tally.temperature();
        ZoneOffset clock = record.source().clock();
        return Json.object()
                .with("format", record.source().format())
                .with("station", record.source().place())
                .with("period", record.source().period())
                .with("utc_offset_h", clock == null ? null : clock.getTotalSeconds() / 3600.0, Unit.NONE)
                .with("stands_for_year", year)
                .with("hours", hours)
                .with("coverage", record.coverage())
                .with("precipitation_mm_per_year", tally.depthPerYear(), Unit.MM)
                .with("temperature_c", temperature.isPresent() ? temperature.getAsDouble() : null, Unit.CELSIUS)
                .with("thunder_days", thunder != null && year ? thunder.daysPerYear() : null, Unit.NONE)
                .with("observed", thunder == null ? observed : observed.with("thunder_days", thunder.days()));
    }
}
