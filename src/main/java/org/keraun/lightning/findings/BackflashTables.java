package org.keraun.lightning.findings;

import java.util.Collections;
import java.util.Set;
import org.keraun.lightning.backflash.Cigre;
import org.keraun.lightning.backflash.TwoPoint;
import org.keraun.lightning.outage.StretchOutages;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.outage.TowerRates;
import org.keraun.line.CrossSection;
import org.keraun.result.Facts;
import org.keraun.result.Findings;
import org.keraun.result.Table;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** The steps of both closed-form backflash methods. */
final class BackflashTables {
    private static final Unit KV_PER_KA = Unit.of("kV/kA", 1);

    private BackflashTables() {}

    static void add(Findings.Builder out, StretchOutages stretch) {
        TowerRates towers = stretch.worst();
        StruckLine struck = towers.struck();
        TwoPoint twoPoint = towers.twoPoint();
        Cigre cigre = towers.cigre();
        if (twoPoint == null || cigre == null) {
            return;
        }
        if (stretch.byFooting().size() > 1) {
            out.paragraph(Text.of(
                    "The steps of the backflash methods are those of the highest footing resistance, {}.",
                    Unit.OHM.show(cigre.terms().footing())));
        }
        out.add(byPhase(towers, twoPoint)).add(steps(twoPoint)).add(steps(cigre, stretch.section()));
        double held = twoPoint.excess(struck.settings().currents());
        if (held > 0) {
            out.paragraph(Text.of(
                    "The IEEE rate is {} above the sum of the phases' rates, which is the published method's. That method gives more at a slightly lower footing resistance, where the point at 6 µs still governs; the higher rate is kept.",
                    Unit.PERCENT.show(held).digits(2)));
        }
    }

    private static Table byPhase(TowerRates towers, TwoPoint twoPoint) {
        CrossSection section = twoPoint.structure().section();
        Table.Builder table = Table.titled("Backflash by phase, IEEE two-point")
                .text("Phase")
                .number("Coupling", Unit.NONE)
                .number("u2", KV_PER_KA)
                .number("u6", KV_PER_KA)
                .number("Ic", Unit.KA)
                .number("Share", Unit.PERCENT, 3)
                .number("Mean Ic", Unit.KA)
                .number("Rate", Unit.PER_100KM_YEAR, 3);
        for (int n = 0; n < section.phases().size(); n++) {
            TwoPoint.Insulation phase = twoPoint.phases().get(n);
            table.row(
                    section.label(section.phases().get(n)),
                    twoPoint.structure().shields().factors().get(n),
                    phase.early(),
                    phase.late(),
                    phase.criticalCurrent(),
                    phase.share(),
                    phase.share() > 0 ? phase.meanCurrent() : null,
                    towers.twoPointRate(n));
        }
        return table.note(Text.of(
                        "Ic = min(V2/u2, V6/u6). Share is the part of the power cycle in which the phase is the first to flash over, and mean Ic its critical current then. "
                                + "Rate = 0.6 × flashes to the shield wires × share × P(mean Ic)."))
                .build();
    }

    private static Facts steps(TwoPoint twoPoint) {
        TwoPoint.Structure structure = twoPoint.structure();
        int weakest = structure.gaps().indexOf(Collections.min(structure.gaps()));
        String which = Set.copyOf(structure.gaps()).size() > 1 ? ", of the weakest insulator" : "";
        return Facts.titled("Steps of the IEEE two-point method")
                .add(
                        "Strength at 2 µs, V2",
                        Unit.KV.show(structure.earlyStrength(weakest)),
                        "820 kV/m × CFO/(560 kV/m)" + which)
                .add(
                        "Strength at 6 µs, V6",
                        Unit.KV.show(structure.lateStrength(weakest)),
                        "585 kV/m × CFO/(560 kV/m)" + which)
                .add("Corona radius, Rc", Unit.M.show(structure.coronaRadius()), "Rc ln(2h/Rc) = 1.8 V2/(1500 kV/m)")
                .add(
                        "Shield wires, Zs",
                        Unit.OHM.show(structure.shields().impedance()),
                        "each 60 √(ln(2h/r) ln(2h/Rc)), in parallel")
                .add("Tower, Zt", Unit.OHM.show(structure.tower().impedance()))
                .add("Tower travel time, τT", Unit.US.show(structure.tower().travelTime()))
                .add("Tower top, VT", KV_PER_KA.show(twoPoint.voltages().top()), "ZI − (Zw/(1 − ψ)) (1 − τT/(1 − ψ))")
                .add("Tower foot, VR", KV_PER_KA.show(twoPoint.voltages().foot()), "(aR ZI/(1 − ψ)) (1 − ψ τT/(1 − ψ))")
                .add(
                        "Factor on u2 for the next towers",
                        twoPoint.voltages().reflected(),
                        "1 − 3.4 (VT/Zs) (1 − 2 VT/Zs) (1 − span/270 m); 1 for longer spans")
                .add(
                        "Tower at 6 µs",
                        KV_PER_KA.show(twoPoint.voltages().settled()),
                        "Zs (q − 3.4 q² (1 − 2q)), q = R/(Zs + 2R); u6 is this × (1 − coupling)")
                .detail()
                .build();
    }

    private static Facts steps(Cigre cigre, CrossSection section) {
        Cigre.Terms terms = cigre.terms();
        return Facts.titled("Steps of the CIGRE method")
                .add("Shield wires, Zg", Unit.OHM.show(terms.shieldImpedance()), "without corona")
                .add("Coupling of the weakest phase, C", terms.coupling())
                .add(
                        "Power-frequency voltage, VPF",
                        Unit.KV.show(terms.powerVoltage()),
                        Text.of("{} U √(2/3)", Cigre.voltageFactor(section)))
                .add("Ionisation current, Ig", Unit.KA.show(terms.ionisationCurrent()), "400 kV/m × ρ/(2π R0²)")
                .add(
                        "Impulse resistance, Ri",
                        Unit.OHM.show(cigre.impulseResistance()),
                        "R0/√(1 + Ic Re/(Ri Ig)), Re = Ri Zg/(Zg + 2 Ri)")
                .add(
                        "Strength, CFOns",
                        Unit.KV.show(cigre.strength()),
                        "(CFO − 0.2 VPF) (0.977 + 2.82 µs/τ), τ = (span/c) Zg/Ri")
                .add("Critical current, Ic", Unit.KA.show(cigre.criticalCurrent()), "(CFOns − VPF)/((1 − C) Re)")
                .add(
                        "Strokes above Ic",
                        Unit.PERCENT.show(cigre.probability()),
                        "CIGRE distribution; rate = 0.6 × flashes to the shield wires × this")
                .detail()
                .build();
    }
}
