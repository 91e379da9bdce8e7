package org.keraun.corona.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.keraun.corona.metering.Interval;
import org.keraun.corona.metering.MeteredLoss;
import org.keraun.corona.metering.MeteredLoss.ClassLoss;
import org.keraun.corona.metering.MeteredLoss.Verdict;
import org.keraun.result.Facts;
import org.keraun.result.Findings;
import org.keraun.result.Json;
import org.keraun.result.Method;
import org.keraun.result.Quantity;
import org.keraun.result.Table;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.result.chart.Axis;
import org.keraun.result.chart.Chart;
import org.keraun.result.chart.Ink;
import org.keraun.result.chart.Mark;
import org.keraun.result.chart.Plot;
import org.keraun.result.chart.Point;

/** Describes what a line's metering says of its losses. */
public final class MeteringFindings {

    private static final Method METHOD = new Method(
            "Corona loss: metering",
            "Least squares over the metered hours: loss = c + k(class) + R I² (1 + α (t − mean t)) + g P. c is the meters' offset with the dry corona loss, k what a class loses beyond dry weather, R I² the Joule loss at the air temperature t, and g the difference of the meters' gains on the power P. The intervals hold with 99 % confidence, by a jackknife that leaves out one week at a time, or one day under 13 weeks of data.",
            "The terms are Keraun's own; the jackknife is after MacKinnon, Nielsen and Webb (2023), cited second-hand");

    /** The conductor's temperature and the power factor explain a Joule loss that is up to this factor off. */
    private static final double JOULE_FACTOR = 1.5;

    private final MeteredLoss metered;

    public MeteringFindings(MeteredLoss metered) {
        this.metered = metered;
    }

    public void addTo(Findings.Builder found) {
        found.answer(answer())
                .add(classes())
                .add(facts())
                .method(METHOD)
                .data("corona", Json.object().with("metering", json()));
        if (metered.classes().stream().anyMatch(one -> one.measured() != null)) {
            found.figure(
                    "Measured against modelled corona loss",
                    Text.of(
                            "Each class with its {} confidence interval, before the model is scaled. On the dashed line the two agree.",
                            confidence()),
                    this::chart);
        }
    }

    public List<Text> warnings() {
        List<Text> warnings = new ArrayList<>();
        doubt().ifPresent(warnings::add);
        MeteredLoss.LoadLoss load = metered.load();
        Double modelled = load == null ? null : load.modelledJoule();
        if (load != null
                && modelled != null
                && metered.doubt() == MeteredLoss.Doubt.NONE
                && (load.joule().least() > JOULE_FACTOR * modelled
                        || load.joule().most() < modelled / JOULE_FACTOR)) {
            warnings.add(Text.of(
                    "The metered Joule loss is {} times that of the line's resistance. Check the table's units, the line's length and conductor, and `load.power_factor`: the metered corona loss may be off too.",
                    Unit.NONE.show(load.joule().value() / modelled).digits(2)));
        }
        if (modelled == null) {
            warnings.add(
                    Text.of(
                            "The metering's units cannot be checked against the Joule loss, which needs a load that varies and the conductor's `resistance`."));
        }
        MeteredLoss.Counts counts = metered.counts();
        if (counts.faulty() > 0) {
            warnings.add(Text.of(
                    "Metered hours far from all others are taken for faults of the meters, and left out: {} of {}.",
                    counts.faulty(),
                    metered.metering().hours().size()));
        }
        if (counts.withoutWeather() > counts.fitted() / 10) {
            warnings.add(Text.of(
                    "The weather file lacks {} of the {} metered hours, which are left out.",
                    counts.withoutWeather(),
                    metered.metering().hours().size()));
        }
        return warnings;
    }

    private Text answer() {
        if (metered.doubt() != MeteredLoss.Doubt.NONE) {
            return Text.of("The metering is in doubt, and the model is not scaled to it.");
        }
        String shown = named(Verdict.SIGNIFICANT);
        String capped = named(Verdict.BELOW_MODEL);
        Text significant = shown.isEmpty()
                ? Text.of("The metering shows no corona loss that it can tell from its noise.")
                : Text.of("The metering measures the corona loss of these classes: {}.", shown);
        return capped.isEmpty()
                ? significant
                : Text.of("{} The model is lowered to the most that the meters allow for: {}.", significant, capped);
    }

    private String named(Verdict verdict) {
        return metered.classes().stream()
                .filter(one -> one.verdict() == verdict)
                .map(one -> one.weather().label())
                .collect(Collectors.joining(", "));
    }

    private Optional<Text> doubt() {
        return switch (metered.doubt()) {
            case NONE -> Optional.empty();
            case CLOCKS ->
                Optional.of(Text.of(
                        "The metered loss follows the weather of other hours, so the two files seem to keep different clocks. Give `corona.metering` its `file` and `shift: {} h`.",
                        Unit.HOUR.fromSi(metered.metering().shift()) + metered.betterShift()));
            case SUMMER_TIME ->
                Optional.of(
                        Text.of(
                                "The metering and the weather file seem an hour apart in one half of the year, so only one keeps summer time. Give each its `time_zone`, as in `Europe/Berlin` for the one that keeps it and `UTC+1` for the other."));
            case UNSIGNED ->
                Optional.of(
                        Text.of(
                                "In many metered hours the line receives clearly more than it sends. If the flow reverses then, give both powers a minus sign in those hours."));
            case OTHER_JOULE ->
                Optional.of(
                        Text.of(
                                "The metered Joule loss is far from any that the line's resistance could give. Check the table's units, that its two ends are two meters, and the line's length and conductor."));
            case NEGATIVE_JOULE ->
                Optional.of(
                        Text.of(
                                "The metered loss falls as the current grows. Check that `sent` and `received` are not swapped."));
            case NEGATIVE_CORONA ->
                Optional.of(
                        Text.of(
                                "The metered loss is clearly lower in wet weather than in dry. Rain may cool the conductors by more than corona adds, or the weather file is not that of the line."));
        };
    }

    private Table classes() {
        Table.Builder table = Table.titled("Metered corona loss")
                .text("Weather")
                .number("Hours", Unit.NONE)
                .number("Measured", Unit.KW_PER_KM, 3)
                .number("From", Unit.KW_PER_KM, 3)
                .number("To", Unit.KW_PER_KM, 3)
                .number("Modelled", Unit.KW_PER_KM, 3)
                .text("Result");
        for (ClassLoss one : metered.classes()) {
            Optional<Interval> measured = Optional.ofNullable(one.measured());
            table.row(
                    one.weather().label(),
                    one.hours(),
                    measured.map(Interval::value).orElse(null),
                    measured.map(Interval::least).orElse(null),
                    measured.map(Interval::most).orElse(null),
                    one.modelled(),
                    result(one));
        }
        return table.note(Text.of(
                        "Means over the metered hours, with {} confidence. Measured is what a class loses beyond dry weather, plus the model's dry loss. Where the data cannot tell, the model stays. Showers that the weather file misses, and conductors that rain cools, make these figures low.",
                        confidence()))
                .build();
    }

    private Text result(ClassLoss one) {
        Text unused = metered.doubt() == MeteredLoss.Doubt.NONE
                ? Text.of("set aside for `corona.measured`")
                : Text.of("in doubt");
        return switch (one.verdict()) {
            case SIGNIFICANT -> one.scaledTo() == null ? unused : Text.of("significant: model scaled");
            case BELOW_MODEL -> one.scaledTo() == null ? unused : Text.of("none found: model lowered");
            case WITHIN_NOISE -> Text.of("cannot tell: within noise");
            case TOO_FEW_HOURS -> Text.of("cannot tell: too few hours");
            case LIKE_OFFSET -> Text.of("cannot tell from the offset");
        };
    }

    private Facts facts() {
        Facts.Builder facts = Facts.titled("The rest of the metered loss")
                .add(
                        "Hours fitted",
                        metered.counts().fitted(),
                        Text.of(
                                "of {} in {}",
                                metered.metering().hours().size(),
                                metered.metering().file()));
        MeteredLoss.LoadLoss load = metered.load();
        if (load == null) {
            return facts.add("Joule loss and meters' offset", "cannot tell", "the load is too steady to part them")
                    .build();
        }
        facts.add(
                "Mean Joule loss",
                Unit.KW.show(load.joule().value()),
                load.joule().least() > 0
                        ? span(load.joule(), Unit.KW)
                        : Text.of("{}: the data cannot tell it from the offset", span(load.joule(), Unit.KW)));
        Double modelled = load.modelledJoule();
        if (modelled != null) {
            facts.add("The same, modelled", Unit.KW.show(modelled), "3 R1 I² × length at the metered currents");
        }
        return facts.add(
                        "Meters' offset",
                        Unit.KW.show(load.offset().value()).digits(3),
                        Text.of("{}, with any error of the model's dry loss", span(load.offset(), Unit.KW)))
                .add(
                        "Difference of their gains",
                        Unit.PERCENT.show(load.gain().value()).digits(3),
                        Text.of("{} of the power carried", span(load.gain(), Unit.PERCENT)))
                .build();
    }

    private static Text span(Interval interval, Unit unit) {
        return Text.of(
                "{} to {}",
                unit.show(interval.least()).digits(3),
                unit.show(interval.most()).digits(3));
    }

    private static Quantity confidence() {
        return Unit.PERCENT.show(Interval.CONFIDENCE);
    }

    private Chart chart() {
        Plot.Builder plot = Plot.of(Axis.of("Modelled", Unit.KW_PER_KM).from(0), Axis.of("Measured", Unit.KW_PER_KM));
        double most = 1.1
                * metered.classes().stream()
                        .filter(one -> one.measured() != null)
                        .mapToDouble(ClassLoss::modelled)
                        .max()
                        .orElseThrow();
        plot.curve("", List.of(new Point(0, 0), new Point(most, most)), Ink.GREY, Mark.Pen.DASHED);
        for (ClassLoss one : metered.classes()) {
            Interval measured = one.measured();
            if (measured != null) {
                plot.curve(
                                "",
                                List.of(
                                        new Point(one.modelled(), measured.least()),
                                        new Point(one.modelled(), measured.most())),
                                one.weather().ink())
                        .dots(
                                one.weather().label(),
                                List.of(new Point(one.modelled(), measured.value())),
                                one.weather().ink(),
                                Mark.Symbol.CIRCLE);
            }
        }
        return plot.build();
    }

    private Json json() {
        Json.Obj classes = Json.object();
        for (ClassLoss one : metered.classes()) {
            Json.Obj json = Json.object()
                    .with("hours", one.hours())
                    .with("verdict", one.verdict().name().toLowerCase(Locale.ROOT))
                    .with("scaled", one.scaledTo() != null)
                    .with("modelled_kw_per_km", one.modelled(), Unit.KW_PER_KM);
            Interval measured = one.measured();
            classes = classes.with(
                    one.weather().key(),
                    measured == null ? json : json.with("measured_kw_per_km", json(measured, Unit.KW_PER_KM)));
        }
        Json.Obj json = Json.object()
                .with("hours", metered.counts().fitted())
                .with("hours_without_weather", metered.counts().withoutWeather())
                .with("faulty_hours", metered.counts().faulty())
                .with("confidence", Interval.CONFIDENCE)
                .with("doubt", metered.doubt().name().toLowerCase(Locale.ROOT))
                .with("classes", classes);
        MeteredLoss.LoadLoss load = metered.load();
        return load == null
                ? json
                : json.with("joule_kw", json(load.joule(), Unit.KW))
                        .with("modelled_joule_kw", load.modelledJoule(), Unit.KW)
                        .with("offset_kw", json(load.offset(), Unit.KW))
                        .with("gain_percent", json(load.gain(), Unit.PERCENT));
    }

    private static Json json(Interval interval, Unit unit) {
        return Json.object()
                .with("value", interval.value(), unit)
                .with("least", interval.least(), unit)
                .with("most", interval.most(), unit);
    }
}
