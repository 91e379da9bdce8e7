package org.keraun.lightning.placement.findings;

import java.util.function.Supplier;
import org.keraun.lightning.placement.Advice;
import org.keraun.lightning.placement.Clearance;
import org.keraun.lightning.placement.Design;
import org.keraun.lightning.placement.Placement;
import org.keraun.lightning.placement.RateMap;
import org.keraun.lightning.placement.ShieldInput;
import org.keraun.result.Findings;
import org.keraun.result.Item;
import org.keraun.result.Method;
import org.keraun.result.Subject;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** The section on one line's shield wires: where they are, and where they should be. */
public final class ShieldFindings {
    private static final Method METHOD = new Method(
            "Shield-wire placement",
            "Wires that meet the target for shielding flashovers from level ground up to the line's slope are left. Otherwise the advice is the lowest height, on a grid of 10 cm, "
                    + "at which one or two overhead wires meet it, keep the greatest angle and the clearances, and let no vertical stroke of 3 kA or more come down between them. "
                    + "Rates are those of the lightning study. The default angle and clearances are rules of thumb (unconfirmed), the clearances in still air and without ice. "
                    + "The backflash rate is shown, not optimised.",
            "Electrogeometric model after IEEE Std 1243 (1997), cited second-hand");

    private final Placement placement;
    private final Findings.Builder out;

    private ShieldFindings(Placement placement) {
        this.placement = placement;
        out = Findings.of(Subject.SHIELD, Item.line(placement.line().name()));
    }

    /** A line with a route has towers that differ from the one that is placed for. */
    public static Findings of(Placement placement, boolean hasRoute) {
        ShieldFindings findings = new ShieldFindings(placement);
        Findings.Builder out = findings.out;
        new ShieldAnswers(placement).all().forEach(out::answer);
        findings.highlights();
        out.add(ShieldTables.comparison(placement));
        Supplier<RateMap> map = placement.map();
        if (map != null) {
            out.figure(
                    "Shielding flashovers by position",
                    ShieldChart.caption(placement),
                    () -> ShieldChart.draw(placement, map.get()));
        }
        findings.assumptions();
        findings.warnings();
        if (hasRoute) {
            out.warn(Text.of(
                    "The wires are placed for the line's own tower, span and slope, not for those of its route."));
        }
        return out.add(ShieldTables.rules(placement))
                .check(ShieldCheck.of(placement))
                .method(METHOD)
                .data("shield", ShieldJson.of(placement))
                .build();
    }

    private void highlights() {
        String advice = switch (placement.advice()) {
            case LEAVE -> placement.endsOnly() ? "leave (ends only)" : "leave";
            case MOVE -> placement.present().wires().overhead().isEmpty() ? "add" : "move";
            case NONE -> "none within the rules";
        };
        out.highlight("Advice", Text.of(advice))
                .highlight(
                        "Present rate",
                        Shown.rate(placement.present().flashovers().worst(), placement.target()));
        if (placement.advice() == Advice.MOVE) {
            Design advised = placement.advised();
            out.highlight("Recommended x", Shown.offsets(advised.wires().overhead()))
                    .highlight(
                            "Recommended height", Shown.heights(advised.wires().overhead()))
                    .highlight("Its rate", Shown.rate(advised.flashovers().worst(), placement.target()));
        }
    }

    private void assumptions() {
        ShieldInput input = placement.rules().input();
        if (input.towerClearance() == null) {
            out.assume("shield.tower_clearance", Text.of("{} above every string", Unit.M.show(Clearance.ABOVE_STRING)));
        }
        if (input.midspanClearance() == null) {
            out.assume(
                    "shield.midspan_clearance",
                    Text.of("the greater of the longest string and 0.012 × span + {}", Unit.M.show(1)));
        }
        if (placement.line().shieldWire() == null && placement.proposal() != null) {
            out.assume(
                    "shield_wire",
                    Text.of(
                            "{} thick, with a sag of {}",
                            Unit.MM.show(placement.wire().conductor().diameter()),
                            Shown.length(placement.wire().sag())));
        }
    }

    private void warnings() {
        Design advised = placement.advised();
        if (placement.endsOnly()) {
            out.warn(
                    Text.of(
                            "The shield wire covers only the ends, and these rates hold there. The whole line meets the target only without `shield_wire.end_length`."));
        }
        if (placement.presentLacksClearance()) {
            out.warn(
                    Text.of(
                            "The present shield wires are nearer the phases than the clearances that a new position would keep."));
        }
        if (placement.advice() == Advice.NONE) {
            return;
        }
        if (advised.overloadsArresters()) {
            out.warn(
                    Text.of(
                            "The shielding does not count on the line arresters, but they still fail more often than their target. `keraun lightning` says which class would do."));
        } else if (advised.needsArresters()) {
            out.warn(
                    Text.of(
                            "The shielding meets its target only with the line arresters. Their failures stay within `arrester_failure_target`."));
        }
        if (placement.advice() == Advice.MOVE && advised.hasMoreOutagesThan(placement.present())) {
            out.warn(
                    Text.of(
                            "The recommended position adds more backflashovers than it saves shielding flashovers. Type it in, and `keraun lightning` says what else to do."));
        } else if (placement.advice() == Advice.MOVE && advised.missesOutageTarget()) {
            out.warn(
                    Text.of(
                            "The recommended position alone does not meet `outage_target`. Type it in, and `keraun lightning` says what else to do."));
        }
    }
}
