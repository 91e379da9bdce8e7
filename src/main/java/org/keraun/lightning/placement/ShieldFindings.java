package org.keraun.lightning.placement;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.attachment.ShieldingAngle;
import org.keraun.lightning.outage.Rates;
import org.keraun.lightning.outage.StretchOutages;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.Position;
import org.keraun.line.Wire;
import org.keraun.result.Check;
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
import org.keraun.result.Value;
import org.keraun.result.Verdict;

/** Describes where a line's shield wires are, and where they should go. */
public final class ShieldFindings {
    /** Enough for a position on the grid to be exact in metres, and within 2 mm in feet. */
    private static final int POSITION_DIGITS = 5;

    /** A clearance that was typed in rounded feet still counts. */
    private static final double ROUNDING = 0.005;

    private static final Method METHOD = new Method(
            "Shield-wire placement",
            "The lowest height, on a grid of 10 cm, at which one or two wires meet the target for shielding flashovers, keep the clearances, and let no stroke of 3 kA or more come down between them; "
                    + "at that height, the offsets nearest the tower's axis. Rates are those of the lightning study, with the ground slope. "
                    + "The default clearances are rules of thumb (unconfirmed), in still air and without ice. The backflash rate is shown, not optimised.",
            "Electrogeometric model after IEEE Std 1243 (1997), cited second-hand");

    /** One column of the comparison. */
    private record Design(StruckLine struck, StretchOutages outages) {
        static Design of(StruckLine struck) {
            return new Design(struck, StretchOutages.of(struck, struck.line().section()));
        }

        List<Wire> wires() {
            return outages.section().shieldWires();
        }

        Optional<ShieldingAngle> angle() {
            return ShieldingAngle.worst(outages.shielding(), struck.line());
        }
    }

    private final Placement placement;
    private final Layout best;
    private final Design present;
    private final Design recommended;

    private ShieldFindings(Placement placement) {
        this.placement = placement;
        best = placement.recommended();
        present = Design.of(placement.present());
        recommended = Design.of(placement.judge().moved(best.wires()));
    }

    /** A line with a route has towers that differ from the one that is placed for. */
    public static Findings of(Placement placement, boolean hasRoute) {
        Findings.Builder out = new ShieldFindings(placement).describe();
        if (hasRoute) {
            out.warn(Text.of(
                    "The wires are placed for the line's own tower, span and slope, not for those of its route."));
        }
        return out.build();
    }

    /** The sentence on a whole study of one or more lines. */
    public static Findings summary(List<Placement> lines) {
        long fine = lines.stream().filter(Placement::presentMeetsTarget).count();
        long hopeless = lines.stream()
                .filter(line ->
                        !line.presentMeetsTarget() && !line.recommended().meetsTarget())
                .count();
        long mendable = lines.size() - fine - hopeless;
        Text answer = lines.size() == 1
                ? verdict(lines.get(0))
                : Text.of(
                        "Where they are strung, the present shield wires meet the target on {} of {}.{}{}",
                        fine,
                        Names.count(lines.size(), "line"),
                        mendable == 0 ? "" : " The recommended positions would meet it on " + mendable + " more.",
                        hopeless == 0 ? "" : " No position does on " + Names.count(hopeless, "line") + ".");
        return Findings.of(Subject.SHIELD, Item.STUDY).answer(answer).build();
    }

    private static Text where(Layout layout) {
        return Text.of("{} {}", wires(layout), place(layout));
    }

    private static String wires(Layout layout) {
        return layout.wires().size() == 1 ? "one wire" : "two wires";
    }

    private static Text place(Layout layout) {
        return Text.of("at x = {}, {} high", offsets(layout.wires()), length(layout.height()));
    }

    private static Text verdict(Placement placement) {
        Layout best = placement.recommended();
        Quantity target = rate(placement.target());
        Text where = where(best);
        if (!best.meetsTarget()) {
            return Text.of(
                    "No position within the clearances and the search meets the target of {}. The best is {}, with {}.",
                    target,
                    where,
                    rate(best.rate()));
        }
        if (placement.presentMeetsTarget()) {
            return Text.of(
                    "The present shield wires meet the target of {}{}. The lowest place for {} that does so within the clearances is {}.",
                    target,
                    placement.present().line().stretches().size() > 1 ? ", but only at the ends that they cover" : "",
                    wires(best),
                    place(best));
        }
        return Text.of("To meet the target of {}, string {}.", target, where);
    }

    private Findings.Builder describe() {
        Findings.Builder out = Findings.of(
                        Subject.SHIELD, Item.line(present.struck().line().name()))
                .answer(verdict(placement))
                .highlight(
                        "Present rate",
                        rate(Objects.requireNonNull(present.outages().rates().flashovers())))
                .highlight("Recommended x", offsets(best.wires()))
                .highlight("Recommended height", length(best.height()))
                .highlight("Its rate", rate(best.rate()))
                .highlight("Target met", Text.of(best.meetsTarget() ? "yes" : "no"))
                .add(comparison())
                .add(options())
                .add(rules())
                .figure(
                        "Shielding flashovers by position",
                        RateMap.caption(placement),
                        () -> new RateMap(placement).draw())
                .check(new Check(
                        Text.of("Shielding target within reach"),
                        rate(best.rate()),
                        Text.of("≤ {}", rate(placement.target())),
                        Verdict.of(best.meetsTarget()),
                        Text.of(
                                placement.options().size() == 1 && best.wires().size() == 1
                                        ? "Allow two wires, or raise `shield.height_range`."
                                        : "Raise `shield.overhang` or `shield.height_range`, or fit line arresters.")))
                .method(METHOD)
                .data("shield", json());
        placement.options().stream()
                .filter(other -> other.meetsTarget() && other.height() < best.height())
                .forEach(other -> out.answer(Text.of("A lower tower would need {}.", where(other))));
        assumptions(out);
        warnings(out);
        return out;
    }

    private void assumptions(Findings.Builder out) {
        if (placement.input().towerClearance() == null) {
            out.assume("shield.tower_clearance", Text.of("the string's length + {}", Unit.M.show(0.5)));
        }
        if (placement.input().midspanClearance() == null) {
            out.assume("shield.midspan_clearance", Text.of("0.012 × span + {}", Unit.M.show(1)));
        }
        if (present.wires().isEmpty()) {
            Wire wire = recommended.wires().get(0);
            out.assume(
                    "shield_wire",
                    Text.of(
                            "{} thick, with a sag of {}",
                            Unit.MM.show(wire.bundle().conductor().diameter()),
                            length(wire.sag())));
        }
    }

    private void warnings(Findings.Builder out) {
        Room room = placement.room();
        if (present.struck().line().stretches().size() > 1) {
            out.warn(
                    Text.of(
                            "The shield wire covers only the ends, and these rates hold there. The whole line meets the target only without `shield_wire.end_length`."));
        }
        if (present.struck().surge().arresters() != null
                && best.meetsTarget()
                && recommended.outages().rates().failures() > placement.target()) {
            out.warn(
                    Text.of(
                            "The recommendation counts on the line arresters to take strokes to the phases. Check their duty with `surge --struck-phase`."));
        }
        if (present.wires().isEmpty()) {
            return;
        }
        if (room.clearAtTower(present.wires()) < room.towerClearance() - ROUNDING
                || room.clearAtMidspan(present.wires()) < room.midspanClearance() - ROUNDING) {
            out.warn(
                    Text.of(
                            "The present shield wires are nearer the phases than the clearances that the recommendation keeps."));
        }
        Double before = present.outages().rates().outages();
        Double after = recommended.outages().rates().outages();
        if (!placement.presentMeetsTarget() && before != null && after != null && after > before) {
            out.warn(
                    Text.of(
                            "The recommended position adds more backflashovers than it saves shielding flashovers. Lower the footing resistance as well."));
        }
    }

    private Table comparison() {
        Room room = placement.room();
        Table.Builder table = Table.titled("Present and recommended")
                .text("Quantity")
                .text("Present")
                .text(best.meetsTarget() ? "Recommended" : "Best");
        BiConsumer<String, Function<Design, Value>> always =
                (name, value) -> table.row(name, value.apply(present), value.apply(recommended));
        BiConsumer<String, Function<Design, Value>> wired = (name, value) ->
                always.accept(name, design -> design.wires().isEmpty() ? Text.of("no wire") : value.apply(design));
        wired.accept(
                "Offset x",
                design -> offsets(design.wires().stream().map(Wire::atTower).toList()));
        wired.accept(
                "Height at the tower",
                design -> Text.join(
                        " and ",
                        design.wires().stream()
                                .map(wire -> length(wire.atTower().y()))
                                .distinct()
                                .toList()));
        wired.accept("Sag", design -> length(design.wires().get(0).sag()));
        wired.accept("Shielding angle at the tower", design -> angle(design, ShieldingAngle::atTower));
        wired.accept("Shielding angle at mean heights", design -> angle(design, ShieldingAngle::present));
        wired.accept("Perfect angle at mean heights", design -> angle(design, ShieldingAngle::perfect));
        wired.accept(
                "Above the highest phase",
                design -> Unit.M.show(room.clearAtTower(design.wires())).digits(3));
        wired.accept(
                "From the nearest phase at midspan",
                design -> Unit.M.show(room.clearAtMidspan(design.wires())).digits(3));
        if (present.wires().size() > 1 || recommended.wires().size() > 1) {
            wired.accept("Phases between the wires", ShieldFindings::centre);
        }
        always.accept(
                "Flashes to the line", design -> rate(design.outages().rates().flashes()));
        always.accept(
                "Shielding failures", design -> rate(design.outages().rates().failures()));
        always.accept(
                "Shielding flashovers", design -> known(design.outages().rates().flashovers()));
        always.accept("Backflashovers", design -> known(design.outages().rates().backflashovers()));
        always.accept("Outages", design -> known(design.outages().rates().outages()));
        return table.note(
                        Text.of(
                                "Angles are those of the worse side; a negative one has the wire outside the phase. The recommendation has no margin: lower `shielding_target` for one."))
                .build();
    }

    private static Value centre(Design design) {
        Shielding shielding = design.outages().shielding();
        return Text.of(
                design.wires().size() < 2
                        ? ""
                        : Judge.coversCentre(shielding.section(), shielding.envelope()) ? "protected" : "exposed");
    }

    private static Value angle(Design design, ToDoubleFunction<ShieldingAngle> which) {
        return design.angle()
                .<Value>map(
                        angle -> Unit.DEGREE.show(which.applyAsDouble(angle)).digits(3))
                .orElse(Text.EMPTY);
    }

    private static Value known(@Nullable Double rate) {
        return rate == null ? Text.of("needs `footing_resistance`") : rate(rate);
    }

    private Table options() {
        Table.Builder table = Table.titled("Best position by number of wires")
                .number("Wires", Unit.NONE)
                .text("Offset x")
                .number("Height", Unit.M, POSITION_DIGITS)
                .number("Shielding flashovers", Unit.PER_100KM_YEAR, 3)
                .text("Target met");
        for (Layout option : placement.options()) {
            table.row(
                    option.wires().size(),
                    offsets(option.wires()),
                    option.height(),
                    option.rate(),
                    option.meetsTarget() ? "yes" : "no");
        }
        return table.build();
    }

    private Facts rules() {
        Room room = placement.room();
        return Facts.titled("Rules of the search")
                .add("Target", rate(placement.target()), "shielding flashovers, subsequent strokes included")
                .add("Clearance at the tower", Unit.M.show(room.towerClearance()), "above the highest phase")
                .add("Clearance at midspan", Unit.M.show(room.midspanClearance()), "from every phase")
                .add("Offsets", Text.of("{} to {}", length(room.left()), length(room.right())))
                .add(
                        "Heights",
                        Text.of("{} to {}", length(room.height(room.bottomRow())), length(room.height(room.topRow()))))
                .add(
                        "Ground slope",
                        Unit.DEGREE.show(present.struck().line().ground().slope()),
                        "rising toward +x")
                .build();
    }

    private Json.Obj json() {
        return Json.object()
                .with("target_met", best.meetsTarget())
                .with(
                        "wires",
                        Json.array(
                                best.wires(),
                                at -> Json.object().with("x_m", at.x()).with("height_m", at.y())))
                .with("sag_m", recommended.wires().get(0).sag())
                .with("present", json(present))
                .with("recommended", json(recommended));
    }

    private static Json.Obj json(Design design) {
        Rates rates = design.outages().rates();
        return Json.object()
                .with(
                        "shielding_angle_deg",
                        design.angle().map(ShieldingAngle::atTower).orElse(null),
                        Unit.DEGREE)
                .with("shielding_flashovers_per_100km_year", rates.flashovers(), Unit.PER_100KM_YEAR)
                .with("backflashovers_per_100km_year", rates.backflashovers(), Unit.PER_100KM_YEAR);
    }

    private static Text offsets(List<Position> wires) {
        return Text.join(" and ", wires.stream().map(at -> length(at.x())).toList());
    }

    private static Quantity length(double metres) {
        return Unit.M.show(metres).digits(POSITION_DIGITS);
    }

    private static Quantity rate(double perMetre) {
        return Unit.PER_100KM_YEAR.show(perMetre).digits(3);
    }
}
