package org.keraun.lightning.findings;

import java.util.List;
import java.util.OptionalDouble;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.attachment.ShieldingAngle;
import org.keraun.lightning.attachment.StrikingModel;
import org.keraun.lightning.outage.LineOutages;
import org.keraun.lightning.outage.Rates;
import org.keraun.lightning.outage.StretchOutages;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.stroke.SubsequentStrokes;
import org.keraun.line.CrossSection;
import org.keraun.line.Line;
import org.keraun.line.PhaseWire;
import org.keraun.result.Findings;
import org.keraun.result.Table;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.result.Value;

/** The electrogeometric model of a line, phase by phase and model by model. */
final class ShieldingTables {
    private static final Unit RATE = Unit.PER_100KM_YEAR;

    private ShieldingTables() {}

    static void add(Findings.Builder out, LineLightning lightning) {
        LineOutages outages = lightning.typical();
        StruckLine struck = outages.struck();
        Shielding ends = lightning.ends().shielding();
        out.add(byPhase(outages));
        if (struck.insulated()) {
            out.add(atCriticalCurrent(outages));
            List<ShieldingAngle> sides = ShieldingAngle.ofSides(ends, struck.line());
            if (!sides.isEmpty()) {
                out.add(angles(sides, ends, struck.line()));
            }
        }
        out.add(byModel(struck, ends.section()));
    }

    private static Table byPhase(LineOutages outages) {
        Table.Builder table = Table.titled("Shielding by phase")
                .text("Stretch")
                .text("Phase")
                .number("Ic", Unit.KA, 3)
                .number("Imax", Unit.KA, 3)
                .number("Failures", RATE, 3)
                .number("Flashovers", RATE, 3);
        for (StretchOutages stretch : outages.stretches()) {
            String name = LineLightning.nameOf(stretch);
            for (PhaseShielding phase : PhaseShielding.of(outages.struck(), stretch.shielding())) {
                table.row(
                        name,
                        phase.label(),
                        phase.criticalCurrent(),
                        largest(phase.largestCurrent()),
                        phase.failures(),
                        phase.flashovers());
            }
            Rates rates = stretch.rates();
            table.row(
                    name,
                    "all",
                    null,
                    largest(stretch.shielding().largestFailingCurrent()),
                    rates.failures(),
                    rates.flashovers());
        }
        return table.note(Text.of(
                        "Ic is the critical current, {}; Imax the largest current that reaches the phase. Rates are per length of the stretch.",
                        outages.struck().surge().arresters() == null
                                ? "2 CFO/Z"
                                : "2 CFO/Z plus what the arresters add in the simulation"))
                .build();
    }

    private static Value largest(double current) {
        return current == 0 ? Text.of("none") : Unit.KA.show(current).digits(3);
    }

    private static Table atCriticalCurrent(LineOutages outages) {
        Table.Builder table = Table.titled("Shielding at the critical current")
                .text("Stretch")
                .text("Phase")
                .number("Mean height", Unit.M)
                .number("Z", Unit.OHM)
                .number("rc", Unit.M)
                .number("rg", Unit.M)
                .number("Exposure", Unit.M)
                .number("First-stroke flashovers", RATE)
                .number("Q", Unit.NONE, 3);
        for (StretchOutages stretch : outages.stretches()) {
            Shielding shielding = stretch.shielding();

            List<PhaseShielding> phases = PhaseShielding.of(outages.struck(), shielding);
            for (int n = 0; n < phases.size(); n++) {
                PhaseShielding phase = phases.get(n);
                double critical = outages.struck().criticalCurrent(shielding, n);
                table.row(
                        LineLightning.nameOf(stretch),
                        phase.label(),
                        stretch.section().phases().get(n).wire().mean().y(),
                        phase.surgeImpedance(),
                        shielding.envelope().toWire(n, critical),
                        Double.isFinite(critical) ? shielding.envelope().toGround(critical) : null,
                        phase.exposure(),
                        phase.firstStrokeFlashovers(),
                        SubsequentStrokes.anyExceeding(critical));
            }
        }
        return table.note(
                        Text.of(
                                "Z = 60 ln(2h/re), at the mean height over flat land. Flashovers = first-stroke flashovers + Q × the other failures, Q being the chance of a subsequent stroke above Ic."))
                .detail()
                .build();
    }

    private static Table angles(List<ShieldingAngle> sides, Shielding shielding, Line line) {
        CrossSection section = shielding.section();
        Table.Builder table = Table.titled("Shielding angle")
                .text("Side")
                .text("Phase")
                .number("At the tower", Unit.DEGREE, 3)
                .number("Present", Unit.DEGREE, 3)
                .number("Limit", Unit.DEGREE, 3)
                .number("Daas 2.09", Unit.DEGREE, 3)
                .text("Verdict");
        for (ShieldingAngle angle : sides) {
            PhaseWire phase = section.phases().get(angle.phase());
            OptionalDouble byDaas = ShieldingAngle.byDaas(
                    shielding.criticalCurrent(angle.phase(), line.cfo(angle.phase())),
                    phase.atTower().y(),
                    phase.atTower()
                            .distanceTo(section.shieldWires()
                                    .get(angle.shieldWire())
                                    .atTower()));
            table.row(
                    angle.side() < 0 ? "−x" : "+x",
                    section.label(phase),
                    angle.atTower(),
                    angle.present(),
                    angle.perfect(),
                    byDaas.isPresent() ? byDaas.getAsDouble() : null,
                    angle.isPerfect()
                            ? Text.of("within the limit")
                            : Text.of(
                                    "{} too far in",
                                    Unit.M.show(angle.shortfall()).digits(2)));
        }
        return table.note(Text.of(
                        "The angle at the tower is the whole side's. The present angle and its limit are the phase's, at the mean heights. Within the limit no vertical leader above 2 CFO/Z reaches the phase from that side; slanted ones still can. "
                                + "Equation 2.09 is for the tower and level ground."))
                .build();
    }

    private static Table byModel(StruckLine struck, CrossSection section) {
        Table.Builder table = Table.titled("Shielding by each model")
                .text("Model")
                .number("Imax", Unit.KA, 3)
                .number("Failures", RATE, 3)
                .number("Flashovers", RATE, 3)
                .number("Limiting angle", Unit.DEGREE, 3);
        for (StrikingModel model : StrikingModel.values()) {
            Shielding shielding =
                    struck.withSettings(struck.settings().with(model)).shielding(section);
            table.row(
                    model.key(),
                    largest(shielding.largestFailingCurrent()),
                    shielding.failures(struck.flashDensity()),
                    struck.insulated() ? struck.shieldingFlashovers(shielding) : null,
                    struck.insulated()
                            ? ShieldingAngle.worst(shielding, struck.line())
                                    .map(ShieldingAngle::perfect)
                                    .orElse(null)
                            : null);
        }
        return table.note(
                        Text.of(
                                "For the stretch next to the stations. The spread between the models shows how uncertain these rates are."))
                .detail()
                .build();
    }
}
