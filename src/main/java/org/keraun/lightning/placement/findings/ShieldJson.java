package org.keraun.lightning.placement.findings;

import java.util.stream.Stream;
import org.keraun.lightning.placement.Advice;
import org.keraun.lightning.placement.Design;
import org.keraun.lightning.placement.EarthWires;
import org.keraun.lightning.placement.Placement;
import org.keraun.line.Position;
import org.keraun.result.Json;
import org.keraun.result.Unit;

/** The placement of one line's shield wires, for other programs. */
final class ShieldJson {
    private static final Unit RATE = Unit.PER_100KM_YEAR;

    private ShieldJson() {}

    static Json.Obj of(Placement placement) {
        Json.Obj json = Json.object()
                .with("advice", placement.advice().key())
                .with("target_met", placement.advice() != Advice.NONE)
                .with("wires", wires(placement.advised().wires()))
                .with("sag_m", placement.wire().sag())
                .with(
                        "leaders",
                        placement.present().struck().settings().leaders().key())
                .with("backflash_method", placement.present().struck().method().key())
                .with("present", design(placement.present()))
                .with("recommended", design(placement.advised()));
        Design proposal = placement.proposal();
        if (placement.advice() == Advice.LEAVE && proposal != null) {
            json = json.with(
                    "option",
                    Json.object().with("wires", wires(proposal.wires())).merge(design(proposal)));
        }
        Placement.Impasse impasse = placement.impasse();
        return impasse == null ? json : json.with("obstacle", impasse.obstacle().key());
    }

    /** The whole of the tower's `shield_wires`. */
    private static Json wires(EarthWires wires) {
        return new Json.Arr(Stream.concat(
                        wires.overhead().stream().map(at -> wire(at, true)),
                        wires.underbuilt().stream().map(at -> wire(at, false)))
                .toList());
    }

    private static Json wire(Position at, boolean overhead) {
        return Json.object().with("x_m", at.x()).with("height_m", at.y()).with("overhead", overhead);
    }

    private static Json.Obj design(Design design) {
        Design.Angles angles = design.angles();
        Json.Obj json = angles == null
                ? Json.object()
                : Json.object()
                        .with("shielding_angle_deg", angles.greater(), Unit.DEGREE)
                        .with("left_angle_deg", angles.left(), Unit.DEGREE)
                        .with("right_angle_deg", angles.right(), Unit.DEGREE);
        return json.with(
                        "shielding_flashovers_per_100km_year",
                        design.flashovers().stated(),
                        RATE)
                .with(
                        "worst_shielding_flashovers_per_100km_year",
                        design.flashovers().worst(),
                        RATE)
                .with("worst_slope_deg", design.flashovers().worstSlope(), Unit.DEGREE)
                .with(
                        "other_leaders_worst_shielding_flashovers_per_100km_year",
                        design.otherFlashovers().worst(),
                        RATE)
                .with("backflashovers_per_100km_year", design.rates().backflashovers(), RATE)
                .with("arrester_failures_per_100km_year", design.arresterFailures(), RATE);
    }
}
