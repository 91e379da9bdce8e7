package org.keraun.input.study.line;

import static org.keraun.input.schema.Types.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.input.schema.Fields;
import org.keraun.input.schema.Key;
import org.keraun.input.schema.Measure;
import org.keraun.input.schema.Shape;
import org.keraun.input.schema.Types;
import org.keraun.input.study.Context;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Problems;
import org.keraun.input.units.Dimensions;
import org.keraun.input.units.Notation;
import org.keraun.line.CrossSection;
import org.keraun.line.Insulator;
import org.keraun.line.Line;
import org.keraun.result.Assumption;
import org.keraun.result.Item;
import org.keraun.result.Subject;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.surge.Arrester;
import org.keraun.surge.ArresterClass;
import org.keraun.surge.ArresterCurve;
import org.keraun.surge.LineArresters;
import org.keraun.surge.PhaseNames;
import org.keraun.surge.Shot;
import org.keraun.surge.SurgeInput;

/** The keys of travelling waves and line arresters. */
public final class SurgeKeys {
    private static final Subject[] USERS = {Subject.LIGHTNING, Subject.SURGE};
    private static final Measure VOLTAGE = measure(Dimensions.VOLTAGE).within("1 kV", "5000 kV");
    private static final Measure GAP_LENGTH = measure(Dimensions.LENGTH).within("0.02 m", "10 m");

    /** A gap of unstated size flashes over at this share of the insulator's strength. */
    private static final double USUAL_GAP = 0.5;

    private static final Key<Double> TIME_STEP = Key.optional(
                    "time_step",
                    measure(Dimensions.TIME).within("1 ns", "100 ns"),
                    "The longest step of the travelling-wave solver. Halve it to see that a result has converged.")
            .orElse("50 ns", Subject.SURGE);
    private static final Key<Fields> SURGE = Key.optional("surge", Shape.of(TIME_STEP), "The travelling-wave solver.");

    private static final Key<List<String>> PHASES = Key.optional(
            "phases",
            Types.list(Types.TEXT),
            "The phases that have one, as `[B, C]`; `2C` is phase C of circuit 2 alone. Without it, all.");
    private static final Key<Double> RATING = Key.optional(
            "rating",
            measure(Dimensions.VOLTAGE).within("1 kV", "1200 kV"),
            "Rated voltage Ur. Without it, the least that suits the line on an earthed system.");
    private static final Key<Integer> EVERY = Key.optional(
                    "every", Types.whole(1, 10), "1 for each tower, 2 for every other one, and so on.")
            .orElse("1", USERS);
    private static final Key<String> SERIES_GAP = Key.optional(
                    "series_gap",
                    Types.TEXT,
                    "A gap in series: its length, its critical flashover voltage, `true` for half the insulator's strength, or `false`.")
            .orElse("false", USERS);
    private static final Key<ArresterClass> CLASS = Key.optional(
                    "class",
                    Types.choice(List.of(ArresterClass.values()), ArresterClass::name),
                    "Sets the charge and energy that the arrester stands.")
            .orElse("SL", USERS);
    private static final Key<Double> RESIDUAL = Key.optional(
            "residual_voltage", VOLTAGE, "At 10 kA; it scales the usual curve. Without it, 2.55 times the rating.");
    private static final Key<Double> POINT_CURRENT =
            Key.required("current", measure(Dimensions.CURRENT).within("0 A", "200 kA"), "Discharge current.");
    private static final Key<Double> POINT_VOLTAGE =
            Key.required("voltage", VOLTAGE, "Residual voltage at that current.");
    private static final Key<List<Fields>> CURVE = Key.optional(
            "curve",
            Types.list(Shape.of(POINT_CURRENT, POINT_VOLTAGE)),
            "The maker's residual voltages, by rising current. The usual shape continues them, unless the first is at 0 A.");
    private static final Key<Fields> ARRESTERS = Key.optional(
            "arresters",
            Shape.of(PHASES, RATING, EVERY, SERIES_GAP, CLASS, RESIDUAL, CURVE),
            "Metal-oxide arresters across the insulators.");

    public static final Shape STUDY = Shape.of(SURGE);
    static final Shape LINE = Shape.of(ARRESTERS);

    private final Context context;

    SurgeKeys(Context context) {
        this.context = context;
    }

    SurgeInput read(Fields fields, Line line) {
        return new SurgeInput(
                fields.find(ARRESTERS).map(group -> arresters(group, line)).orElse(null),
                context.study().group(SURGE).get(TIME_STEP),
                Shot.STANDARD);
    }

    private static LineArresters arresters(Fields fields, Line line) {
        List<Integer> phases = phases(fields, line.section());
        double voltage = LineArresters.highestVoltage(line, phases);
        double rating =
                fields.find(RATING).orElseGet(() -> assumed(fields, line, RATING, Arrester.usualRating(voltage)));
        ArresterCurve curve = curve(fields, line, rating);
        Double gap = gap(fields, line, phases);
        double crest = voltage * Math.sqrt(2.0 / 3);
        if (curve.knee() <= crest) {
            throw fields.at(Stream.<Key<?>>of(CURVE, RESIDUAL)
                            .filter(fields::has)
                            .findFirst()
                            .orElse(RATING))
                    .error(Text.of(
                                    "the arrester conducts from {}, below the line's own crest of {}. Give a higher one; the usual rating is {}.",
                                    Unit.KV.show(curve.knee()),
                                    Unit.KV.show(crest),
                                    Unit.KV.show(Arrester.usualRating(voltage)))
                            .toString());
        }
        if (gap != null && gap <= crest) {
            throw fields.at(SERIES_GAP)
                    .error(Text.of(
                                    "the gap flashes over at {}, below the line's own crest of {}. Give a wider one.",
                                    Unit.KV.show(gap),
                                    Unit.KV.show(crest))
                            .toString());
        }
        return new LineArresters(new Arrester(rating, curve, fields.get(CLASS), gap), phases, fields.get(EVERY));
    }

    private static double assumed(Fields fields, Line line, Key<Double> key, double voltage) {
        fields.reading()
                .assumptions()
                .add(new Assumption(
                        Item.line(line.name()),
                        ARRESTERS.name() + "." + key.name(),
                        Text.of("{}", Unit.KV.show(voltage)),
                        Set.of(USERS)));
        return voltage;
    }

    private static List<Integer> phases(Fields fields, CrossSection section) {
        List<String> names = fields.orNull(PHASES);
        if (names == null) {
            return IntStream.range(0, section.phases().size()).boxed().toList();
        }
        if (names.isEmpty()) {
            throw fields.at(PHASES).error("the list is empty. Name the phases, as in `[B, C]`, or remove `arresters`.");
        }
        Set<Integer> chosen = new TreeSet<>();
        for (String name : names) {
            List<Integer> named = PhaseNames.matching(section, name);
            if (named.isEmpty()) {
                throw fields.at(PHASES)
                        .error(Problems.quote(name) + " is no phase of this tower. Choose from "
                                + PhaseNames.all(section) + ".");
            }
            if (!chosen.addAll(named)) {
                throw fields.at(PHASES).error(Problems.quote(name) + " is named twice. Name each phase once.");
            }
        }
        return List.copyOf(chosen);
    }

    private static ArresterCurve curve(Fields fields, Line line, double rating) {
        fields.notBoth(RESIDUAL, CURVE);
        if (!fields.has(CURVE)) {
            return ArresterCurve.typical(fields.find(RESIDUAL)
                    .orElseGet(() -> assumed(fields, line, RESIDUAL, Arrester.RESIDUAL_RATIO * rating)));
        }
        List<ArresterCurve.Point> points = new ArrayList<>();
        for (Fields row : fields.all(CURVE)) {
            ArresterCurve.Point point = new ArresterCurve.Point(row.get(POINT_CURRENT), row.get(POINT_VOLTAGE));
            if (points.stream()
                    .anyMatch(last -> last.current() >= point.current() || last.voltage() >= point.voltage())) {
                throw row.error("this point is not above the one before. List them by rising current and voltage.");
            }
            points.add(point);
        }
        if (points.size() < 2) {
            throw fields.at(CURVE)
                    .error("a curve needs two points or more. Add some, or give `residual_voltage` alone.");
        }
        return points.get(0).current() == 0 ? ArresterCurve.through(points) : ArresterCurve.fitted(points);
    }

    /** The gap's critical flashover voltage at sea level. */
    private static @Nullable Double gap(Fields fields, Line line, List<Integer> phases) {
        String text = fields.get(SERIES_GAP);
        if (text.equalsIgnoreCase("false")) {
            return null;
        }
        if (text.equalsIgnoreCase("true")) {
            if (!line.tower().insulated()) {
                throw fields.at(SERIES_GAP)
                        .error("the tower has no `insulator` to size the gap by. Add one, or give the gap's length.");
            }
            return USUAL_GAP
                    * phases.stream()
                            .mapToDouble(
                                    phase -> line.tower().insulatorOf(phase).cfoAt(0))
                            .min()
                            .orElseThrow();
        }
        Notation notation = fields.reading().notation();
        try {
            return text.toUpperCase(Locale.ROOT).endsWith("V")
                    ? VOLTAGE.parse(text, notation)
                    : Insulator.STRENGTH * GAP_LENGTH.parse(text, notation);
        } catch (BadValue bad) {
            throw fields.at(SERIES_GAP).error(bad.about(text) + " A voltage, `true` or `false` will also do.");
        }
    }
}
