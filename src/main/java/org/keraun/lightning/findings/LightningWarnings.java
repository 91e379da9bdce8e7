package org.keraun.lightning.findings;

import org.keraun.climate.Climate;
import org.keraun.lightning.outage.Caveat;
import org.keraun.line.Circuit;
import org.keraun.line.Line;
import org.keraun.result.Findings;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** What the lightning rates leave out, where it matters. */
final class LightningWarnings {
    /** The tallest structures behind the striking-distance laws and the backflash methods. */
    private static final double TALL_TOWER = 100;

    /** Strokes to the ground nearby seldom induce more (IEEE Std 1410; unconfirmed). */
    private static final double INDUCED_VOLTAGE = 300e3;

    /** The records behind Ng = 0.04 Td^1.25 end here. */
    private static final double MOST_THUNDER_DAYS = 100;

    /** span²/(8 sag) is the tension over the weight per metre; conductors are strung to under 3000 m. */
    private static final double TAUTEST = 6000;

    private LightningWarnings() {}

    static void add(Findings.Builder out, LineLightning lightning, Climate climate) {
        Line line = lightning.line();
        if (line.tower().height() > TALL_TOWER) {
            out.warn(Text.of(
                    "The lightning models hold for towers up to about {}; taller ones start flashes of their own, which are not counted.",
                    Unit.M.show(TALL_TOWER)));
        }
        if (line.tower().insulated() && line.leastCfo() < INDUCED_VOLTAGE) {
            out.warn(Text.of(
                    "With a CFO of {}, under {}, strokes to the ground nearby cause induced flashovers. Those are not counted, and can outnumber the ones that are.",
                    Unit.KV.show(line.leastCfo()).digits(3).down(),
                    Unit.KV.show(INDUCED_VOLTAGE)));
        }
        Double days = climate.thunderDays();
        if (days != null && days > MOST_THUNDER_DAYS && climate.groundFlashDensity() == null) {
            out.warn(Text.of(
                    "The flash density comes from {} thunder days, but its formula holds only up to about {}. Give a measured `ground_flash_density`.",
                    days,
                    MOST_THUNDER_DAYS));
        }
        if (lightning.struck().surge().arresters() != null
                && lightning.arresters() == null
                && line.tower().insulated()) {
            out.warn(
                    Text.of(
                            "Without a `footing_resistance` the arresters cannot be simulated; the shielding flashovers leave them out."));
        }
        spans(out, lightning);
        backflash(out, lightning);
    }

    private static void spans(Findings.Builder out, LineLightning lightning) {
        Line line = lightning.line();
        if (lightning.flashesWithinSpan()) {
            out.warn(
                    Text.of(
                            "Most of the simulated outages are flashovers between the shield wire and a phase, within the span. They err high, since corona and the currents before a breakdown are left out. Only more clearance at midspan or shorter spans lessen them."));
        }
        double sag = line.circuits().stream().mapToDouble(Circuit::sag).min().orElseThrow();
        if (sag > 0 && line.span() * line.span() / (8 * sag) > TAUTEST) {
            out.warn(Text.of(
                    "No conductor can be strung with a sag of {} on a span of {}. The exposure follows the heights and the sag, not the span: check the sag, and give `terrain` where long spans cross valleys.",
                    Unit.M.show(sag),
                    Unit.M.show(line.span())));
        }
    }

    private static void backflash(Findings.Builder out, LineLightning lightning) {
        for (Caveat caveat : Caveat.values()) {
            // The steps of the two-point method tell of their own dips, and a route names its own towers.
            if (caveat != Caveat.BRIDGED_DIP
                    && !lightning.fromRoute()
                    && lightning.ends().byFooting().stream().anyMatch(caveat::concerns)) {
                Caveats.add(
                        out,
                        caveat,
                        Text.of(
                                lightning.ends().byFooting().stream().allMatch(caveat::concerns)
                                        ? "this line's towers"
                                        : "some of this line's towers"));
            }
        }
    }
}
