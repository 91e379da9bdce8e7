package org.keraun.surge.findings;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.keraun.line.Ground;
import org.keraun.line.Line;
import org.keraun.line.TowerBody;
import org.keraun.result.Facts;
import org.keraun.result.Findings;
import org.keraun.result.Item;
import org.keraun.result.Json;
import org.keraun.result.Method;
import org.keraun.result.Names;
import org.keraun.result.Quantity;
import org.keraun.result.Subject;
import org.keraun.result.Table;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.result.chart.Axis;
import org.keraun.result.chart.Chart;
import org.keraun.result.chart.Ink;
import org.keraun.result.chart.Mark;
import org.keraun.result.chart.Plot;
import org.keraun.surge.LineArresters;
import org.keraun.surge.Stroke;
import org.keraun.surge.TowerSurge;
import org.keraun.surge.Waveform;
import org.keraun.surge.overhead.CriticalCurrent;
import org.keraun.surge.overhead.LineCircuit;
import org.keraun.surge.overhead.LineSurge;
import org.keraun.surge.overhead.Place;
import org.keraun.surge.overhead.ShotResponse;
import org.keraun.surge.parts.Footing;

/** Describes one stroke to a line. */
public final class SurgeFindings {
    /** Few strokes on record are stronger. */
    static final double RARE_CURRENT = 300e3;

    private static final Method WAVES = new Method(
            "Travelling waves",
            "Five lossless spans on each side of the struck tower, then matched ends. Zii = 60 ln(2h/r) and Zij = 60 ln(D/d) at mean heights over level ground, all waves at 300 m/µs. "
                    + "The tower is a short line or an inductance, with every crossarm at the voltage of its top, on a footing of R0/√(1 + |i|/Ig). The power-frequency voltage is constant. "
                    + "Corona, which damps the waves and raises the coupling, is left out; so is the induced voltage.",
            "Bergeron's method as in Dommel (1969); footing after CIGRE Brochure 63 (1991); both cited second-hand");
    private static final Method LEADER = new Method(
            "Leader progression",
            "The gap x starts at CFO/(560 kV/m) and closes at dx/dt = −k v (v/x − E0), with k = 7.785e-7 m²/(V² s) and E0 = 535 kV/m for both polarities. "
                    + "The critical current is the least peak that closes any gap. Waveforms are those with flashover disabled.",
            "The form of CIGRE Brochure 63 (1991), with the constants of EPRI's OpenETran; both cited second-hand");

    private final LineSurge surge;
    private final LineCircuit struck;
    private final Wording names;

    private SurgeFindings(LineSurge surge) {
        this.surge = surge;
        struck = surge.struck();
        names = new Wording(struck.line().section());
    }

    /** The arresters' duty is judged by this one stroke only where the lightning study does not weigh all strokes beside it. */
    public static Findings of(LineSurge surge, boolean judgeDuty) {
        return new SurgeFindings(surge).describe(judgeDuty);
    }

    /** The sentence on a whole study, which names the weakest of one or more lines. */
    public static Findings summary(List<LineSurge> lines) {
        LineSurge weakest = Collections.min(lines, Comparator.comparingDouble(SurgeFindings::least));
        String name = weakest.struck().line().name();
        String target = new Wording(weakest.struck().line().section())
                .target(weakest.struck().target());
        Text answer = Double.isFinite(least(weakest))
                ? Text.of(
                        "A stroke to {} flashes {} over from {}{}.",
                        target,
                        name,
                        Unit.KA.show(least(weakest)).digits(3),
                        lines.size() == 1
                                ? ""
                                : ", the lowest critical current of " + Names.count(lines.size(), "line"))
                : noFlashover(target);
        boolean bare =
                lines.stream().anyMatch(line -> line.struck().line().stretches().size() > 1);
        return Findings.of(Subject.SURGE, Item.STUDY)
                .answer(Text.of(
                        "{}{}", answer, bare ? " Stretches without a shield wire are weaker, and left out." : ""))
                .build();
    }

    private static Text noFlashover(String target) {
        return Text.of(
                "No stroke to {} up to {} flashes an insulator over.", target, Unit.KA.show(CriticalCurrent.GREATEST));
    }

    private static double least(LineSurge surge) {
        return surge.criticals().stream()
                .mapToDouble(CriticalCurrent.Found::current)
                .min()
                .orElseThrow();
    }

    private Findings describe(boolean judgeDuty) {
        Line line = struck.line();
        List<ShotResponse.Stress> own = surge.response().ofTower(0);
        Findings.Builder out = Findings.of(Subject.SURGE, Item.line(line.name()))
                .answer(criticalAnswer())
                .answer(shotAnswer())
                .highlight("Critical current", Wording.current(surge.critical().current()))
                .highlight("Stroke", Unit.KA.show(surge.shot().stroke().peak()))
                .highlight("Tower top", Unit.KV.show(surge.response().top().peak()))
                .highlight(
                        "Worst insulator",
                        Unit.KV.show(surge.response().insulators().stream()
                                .mapToDouble(stress -> stress.voltage().peak())
                                .max()
                                .orElseThrow()))
                .highlight("CFO", Unit.KV.show(line.leastCfo()))
                .add(circuit())
                .add(insulators(own))
                .figure(
                        "Voltages at the struck tower",
                        Text.of(
                                "{} to {}, with flashover disabled.",
                                Unit.KA.show(surge.shot().stroke().peak()),
                                names.target(struck.target())),
                        () -> waveforms(own))
                .method(WAVES)
                .method(LEADER)
                .data("surge", json(own));
        if (least(surge) < surge.critical().current()) {
            out.answer(Text.of(
                    "That tower has arresters. At one without them, the critical current is as low as {}.",
                    Unit.KA.show(least(surge))));
        }
        if (surge.shot().phaseAngle() == null) {
            out.assume("power-frequency voltage at the stroke", Text.of("0 V"));
        }
        if (line.ground().footings().size() > 1) {
            out.assume("footing resistance of the simulated towers", Text.of("the mean of the spread"));
        }
        if (line.stretches().size() > 1) {
            out.paragraph(Text.of("The struck tower stands in a shielded end of the line."));
        }
        if (!line.section().shielded() && struck.target() == LineCircuit.TOWER_TOP) {
            out.warn(
                    Text.of(
                            "Without a shield wire most strokes hit a phase, which is far worse than the tower top. See `surge --struck-phase`."));
        }
        if (Footing.flatteredBySoil(line.ground())) {
            out.warn(
                    Text.of(
                            "The footing resistance is high for the soil, so ionisation takes most of it away and the critical current may be far too high. Check `soil_resistivity`, or set `soil_ionisation: false`."));
        }
        LineArresters arresters = struck.arresters();
        if (arresters != null) {
            new ArresterFindings(surge, arresters, names).addTo(out, judgeDuty);
        }
        return out.build();
    }

    private Text criticalAnswer() {
        CriticalCurrent.Found critical = surge.critical();
        String target = names.target(struck.target());
        return Double.isFinite(critical.current())
                ? Text.of(
                        "The critical current of a stroke to {} is {}; {} flashes over first.{}",
                        target,
                        Unit.KA.show(critical.current()),
                        names.place(critical.place()),
                        critical.current() > RARE_CURRENT
                                ? " So strong a stroke is very rare, and the models are extrapolated there."
                                : "")
                : noFlashover(target);
    }

    private Text shotAnswer() {
        Quantity peak = Unit.KA.show(surge.shot().stroke().peak());
        return surge.response()
                .firstFlashover()
                .map(first -> Text.of(
                        "At {}, {} would flash over after {}.",
                        peak,
                        names.place(first.place()),
                        Unit.US.show(first.flashoverTime()).digits(2)))
                .orElse(Text.of("At {}, every insulator holds.", peak));
    }

    private Facts circuit() {
        Line line = struck.line();
        Stroke stroke = surge.shot().stroke();
        Facts.Builder facts = Facts.titled("Stroke and circuit")
                .add("Stroke", Unit.KA.show(stroke.peak()), "to " + names.target(struck.target()))
                .add("Time to peak", Unit.US.show(stroke.timeToPeak()), "(I/2)(1 − cos(π t/tp))")
                .add("Time to half value", Unit.US.show(stroke.timeToHalf()));
        Double angle = surge.shot().phaseAngle();
        if (angle != null) {
            facts.add("Phase angle", Unit.DEGREE.show(angle), "phase A at its crest × cos of it");
        }
        if (line.section().shielded()) {
            facts.add(
                    "Shield wires", Unit.OHM.show(1 / struck.spans().shieldConductance()), "together, without corona");
        }
        facts.add(
                "Span", Unit.US.show(struck.spanTime()), Text.of("{} at the speed of light", Unit.M.show(line.span())));
        if (line.tower().body() instanceof TowerBody.Lumped lumped) {
            facts.add("Tower", Unit.of("µH", 1e-6).show(lumped.inductance()));
        } else {
            TowerSurge tower = TowerSurge.of(line.tower());
            facts.add(
                    "Tower",
                    Unit.OHM.show(tower.impedance()),
                    Text.of(
                            "{} from top to foot",
                            Unit.US.show(tower.travelTime()).digits(3)));
        }
        Ground ground = line.ground();
        return facts.add(
                        "Footing",
                        Unit.OHM.show(Objects.requireNonNull(ground.footingResistance())),
                        ground.ionises()
                                ? Text.of(
                                        "ionises from Ig = E0 ρ/(2π R0²) = {}, for E0 = 400 kV/m and ρ = {}",
                                        Unit.KA.show(Footing.ionisingCurrent(ground)),
                                        Unit.OHM_M.show(ground.footingResistivity()))
                                : Text.of("fixed"))
                .add("Insulator CFO", Unit.KV.show(line.leastCfo()), "the least, at the line's altitude")
                .add(
                        "Time step",
                        Unit.of("ns", 1e-9).show(struck.timeStep(stroke)).digits(3))
                .build();
    }

    private Table insulators(List<ShotResponse.Stress> own) {
        Table.Builder table = Table.titled("Insulators of the struck tower")
                .text("Phase")
                .number("Coupling", Unit.NONE, 3)
                .number("Phase at", Unit.KV)
                .number("Peak", Unit.KV)
                .number("CFO needed", Unit.KV)
                .number("CFO", Unit.KV)
                .number("Flashover at", Unit.US, 2);
        double[] standing = struck.standingVoltages(surge.shot().phaseAngle());
        for (ShotResponse.Stress stress : own) {
            int phase = stress.place().phase();
            table.row(
                    names.phase(phase),
                    struck.spans().coupling(phase),
                    Math.rint(standing[phase]),
                    stress.voltage().peak(),
                    stress.strengthNeeded(),
                    struck.line().cfo(phase),
                    Double.isFinite(stress.flashoverTime()) ? stress.flashoverTime() : null);
        }
        return table.note(
                        Text.of(
                                "Each insulator as if no other flashed over. A short peak may exceed the CFO and do no harm; a long wave flashes over a little below it."))
                .build();
    }

    private Chart waveforms(List<ShotResponse.Stress> own) {
        Plot.Builder plot = Plot.of(Axis.of("Time", Unit.US).from(0), Axis.of("Voltage", Unit.KV))
                .curve("Tower top", surge.response().top().points(), Ink.BLACK, Mark.Pen.DASHED);
        Map<Integer, Waveform> voltages = new TreeMap<>();
        own.forEach(stress -> voltages.put(stress.place().phase(), stress.voltage()));
        PhaseCurves.draw(plot, "Insulator", voltages, names);
        Place weakest = surge.critical().place();
        if (weakest.tower() != 0) {
            plot.curve(
                    "Insulator " + names.phase(weakest.phase()) + ", " + Names.count(Math.abs(weakest.tower()), "span")
                            + " away",
                    surge.response()
                            .ofTower(weakest.tower())
                            .get(weakest.phase())
                            .voltage()
                            .points(),
                    Ink.VERMILION,
                    Mark.Pen.DOTTED);
        }
        if (struck.target() == LineCircuit.TOWER_TOP) {
            plot.horizontal(Text.of("CFO"), struck.line().cfo(weakest.phase()), Ink.GREY);
        }
        if (struck.target() != LineCircuit.TOWER_TOP || weakest.tower() != 0) {
            plot.horizontal(Text.of("CFO"), -struck.line().cfo(weakest.phase()), Ink.GREY);
        }
        return plot.build();
    }

    private Json.Obj json(List<ShotResponse.Stress> own) {
        CriticalCurrent.Found critical = surge.critical();
        Json.Obj json = Json.object()
                .with(
                        "insulator_peak_kv",
                        Json.numbers(
                                own.stream()
                                        .map(stress -> stress.voltage().peak())
                                        .toList(),
                                Unit.KV))
                .with("tower_top_peak_kv", surge.response().top().peak(), Unit.KV)
                .with("critical_current_ka", critical.current(), Unit.KA)
                .with("flashover", surge.response().firstFlashover().isPresent());
        return Double.isFinite(critical.current())
                ? json.with(
                        "critical_insulator",
                        Json.object()
                                .with("tower", critical.place().tower())
                                .with("phase", names.phase(critical.place().phase())))
                : json;
    }
}
