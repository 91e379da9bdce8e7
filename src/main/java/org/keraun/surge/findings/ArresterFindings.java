package org.keraun.surge.findings;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.keraun.result.Check;
import org.keraun.result.Facts;
import org.keraun.result.Findings;
import org.keraun.result.Json;
import org.keraun.result.Method;
import org.keraun.result.Table;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.result.chart.Axis;
import org.keraun.result.chart.Chart;
import org.keraun.result.chart.Plot;
import org.keraun.surge.Arrester;
import org.keraun.surge.ArresterClass;
import org.keraun.surge.ArresterCurve;
import org.keraun.surge.LineArresters;
import org.keraun.surge.Waveform;
import org.keraun.surge.overhead.ArresterDuty;
import org.keraun.surge.overhead.CriticalCurrent;
import org.keraun.surge.overhead.LineCircuit;
import org.keraun.surge.overhead.LineSurge;
import org.keraun.surge.overhead.ShotResponse;

/** Describes what line arresters take from a stroke, and where they move the flashover to. */
record ArresterFindings(LineSurge surge, LineArresters arresters, Wording names) {
    private static final Method METHOD = new Method(
            "Line arresters",
            "A curve of straight pieces across the insulator, without leads; a series gap closes by leader progression and stays closed. "
                    + "Charge and energy are summed over the whole tail of one stroke, with flashover disabled. Later strokes, continuing current and power follow current are left out. "
                    + "The limits are the least of each class (unconfirmed): use the maker's figures where the margin is small.",
            "Follows the classes of IEC 60099-4, cited second-hand");

    void addTo(Findings.Builder out, boolean judgeDuty) {
        out.add(facts())
                .add(duties())
                .add(alongTheLine())
                .figure(
                        "Arrester currents",
                        Text.of("At the struck tower, from the tower into the phase."),
                        this::currents)
                .method(METHOD)
                .data("surge", Json.object().with("arresters", Json.array(surge.duties(), this::json)));
        if (judgeDuty) {
            checkDuty(out);
        }
        out.check(sizing());
        if (surge.criticals().size() > 1) {
            out.add(pattern());
        }
    }

    private void checkDuty(Findings.Builder out) {
        Arrester type = arresters.type();
        Text heavier = Arrays.stream(ArresterClass.values())
                .filter(duty -> most(ArresterDuty::charge) <= duty.charge()
                        && most(ArresterDuty::energy) <= duty.energy(type.rating()))
                .findFirst()
                .map(duty -> Text.of(
                        "This stroke needs `arresters.class: {}`. `keraun lightning` chooses the class over all strokes.",
                        duty))
                .orElse(Text.of("No class stands this stroke. `keraun lightning` says how often the arresters fail."));
        out.check(Check.atMost(
                        "Line arrester current",
                        Unit.KA.show(most(ArresterDuty::peakCurrent)),
                        Unit.KA.show(ArresterClass.HIGH_CURRENT),
                        Text.of("Add a shield wire, or lower the footing resistance.")))
                .check(Check.atMost(
                        "Line arrester charge",
                        Unit.COULOMB.show(most(ArresterDuty::charge)).digits(3),
                        Unit.COULOMB.show(type.duty().charge()),
                        heavier))
                .check(Check.atMost(
                        "Line arrester energy",
                        Unit.KJ.show(most(ArresterDuty::energy)).digits(3),
                        Unit.KJ.show(type.duty().energy(type.rating())),
                        heavier));
        if (surge.overloads(type, Math.min(surge.critical().current(), SurgeFindings.RARE_CURRENT))) {
            out.warn(
                    Text.of(
                            "Strokes below the critical current can exceed the arresters' charge or energy. `keraun lightning` counts how often."));
        }
    }

    private double most(ToDoubleFunction<ArresterDuty> measure) {
        return surge.duties().stream().mapToDouble(measure).max().orElseThrow();
    }

    /** A gapless arrester must stand the line's voltage; a gap must close before the insulator does. */
    private Check sizing() {
        LineCircuit struck = surge.struck();
        Double gap = struck.gapCfo();
        if (gap != null) {
            return Check.atMost(
                    "Series gap's CFO",
                    Unit.KV.show(gap),
                    Unit.KV.show(arresters.phases().stream()
                            .mapToDouble(struck.line()::cfo)
                            .min()
                            .orElseThrow()),
                    Text.of("Shorten `arresters.series_gap`: the insulator flashes over first."));
        }
        double voltage = LineArresters.highestVoltage(struck.line(), arresters.phases());
        return Check.atLeast(
                "Line arrester rating",
                Unit.KV.show(arresters.type().rating()),
                Unit.KV.show(Arrester.leastRating(voltage)),
                Text.of(
                        "Raise `arresters.rating` to {}, or add a series gap.",
                        Unit.KV.show(Arrester.usualRating(voltage))));
    }

    private Facts facts() {
        Arrester type = arresters.type();
        Double gap = surge.struck().gapCfo();
        return Facts.titled("Line arresters")
                .add(
                        "Phases",
                        arresters.phases().stream().map(names::phase).collect(Collectors.joining(", ")),
                        arresters.every() == 1 ? "on each tower" : "on one tower in " + arresters.every())
                .add("Rating", Unit.KV.show(type.rating()), "class " + type.duty())
                .add("Residual voltage", Unit.KV.show(type.curve().voltage(ArresterCurve.NOMINAL_CURRENT)), "at 10 kA")
                .add(
                        "Series gap",
                        gap == null ? "none" : Unit.KV.show(gap),
                        gap == null ? "" : "its CFO at the line's altitude")
                .add("Critical current without them", Wording.current(Objects.requireNonNull(surge.unprotected())))
                .build();
    }

    private Table duties() {
        Table.Builder table = Table.titled("Arrester duty")
                .number("Spans away", Unit.NONE)
                .text("Phase")
                .number("Peak current", Unit.KA, 3)
                .number("Charge", Unit.COULOMB, 3)
                .number("Energy", Unit.KJ, 3);
        double notable = most(ArresterDuty::energy) / 10;
        for (ArresterDuty duty : surge.duties()) {
            if (duty.place().tower() == 0 || duty.energy() > notable) {
                table.row(
                        duty.place().tower(),
                        names.phase(duty.place().phase()),
                        duty.peakCurrent(),
                        duty.charge(),
                        duty.energy());
            }
        }
        return table.note(Text.of(
                        "Arresters of other towers that take under a tenth of the greatest energy are left out."))
                .build();
    }

    private Table alongTheLine() {
        Table.Builder table = Table.titled("Worst insulator of each tower")
                .number("Spans away", Unit.NONE)
                .text("Arresters")
                .text("Phase")
                .number("Peak", Unit.KV)
                .number("CFO needed", Unit.KV)
                .text("Outcome");
        for (int tower = 0; tower <= LineCircuit.SPANS_EACH_SIDE; tower++) {
            ShotResponse.Stress worst = Collections.max(
                    surge.response().ofTower(tower),
                    Comparator.comparingDouble(stress -> stress.strengthNeeded()
                            / surge.struck().line().cfo(stress.place().phase())));
            table.row(
                    tower,
                    surge.struck().fitted(tower) ? "yes" : "no",
                    names.phase(worst.place().phase()),
                    worst.voltage().peak(),
                    worst.strengthNeeded(),
                    Double.isFinite(worst.flashoverTime()) ? "flashes over" : "holds");
        }
        return table.build();
    }

    private Table pattern() {
        Table.Builder table = Table.titled("Critical current by struck tower")
                .number("Spans from arresters", Unit.NONE)
                .number("Critical current", Unit.KA)
                .text("First to flash over");
        for (int i = 0; i < surge.criticals().size(); i++) {
            CriticalCurrent.Found found = surge.criticals().get(i);
            table.row(
                    i,
                    Wording.current(found.current()),
                    Double.isFinite(found.current()) ? names.place(found.place()) : null);
        }
        return table.build();
    }

    private Chart currents() {
        Plot.Builder plot = Plot.of(Axis.of("Time", Unit.US).from(0), Axis.of("Current", Unit.KA));
        Map<Integer, Waveform> currents = new TreeMap<>();
        surge.duties().stream()
                .filter(duty -> duty.place().tower() == 0)
                .forEach(duty -> currents.put(duty.place().phase(), duty.current()));
        PhaseCurves.draw(plot, "Arrester", currents, names);
        return plot.build();
    }

    private Json json(ArresterDuty duty) {
        return Json.object()
                .with("tower", duty.place().tower())
                .with("phase", names.phase(duty.place().phase()))
                .with("peak_current_ka", duty.peakCurrent(), Unit.KA)
                .with("charge_c", duty.charge(), Unit.COULOMB)
                .with("energy_kj", duty.energy(), Unit.KJ);
    }
}
