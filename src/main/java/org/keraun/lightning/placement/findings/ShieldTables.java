package org.keraun.lightning.placement.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.placement.Clearance;
import org.keraun.lightning.placement.Design;
import org.keraun.lightning.placement.Placement;
import org.keraun.lightning.placement.Rules;
import org.keraun.result.Facts;
import org.keraun.result.Table;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.result.Value;

/** The present wires beside the proposal, and the rules of the search. */
final class ShieldTables {
    private final Placement placement;
    private final List<Design> designs = new ArrayList<>();
    private final Table.Builder table;

    private ShieldTables(Placement placement) {
        this.placement = placement;
        Design proposal = placement.proposal();
        String name = Shown.proposal(placement.advice());
        table = Table.titled(proposal == null ? "Present wires" : "Present and " + name.toLowerCase(Locale.ROOT))
                .text("Quantity")
                .text("Present");
        designs.add(placement.present());
        if (proposal != null) {
            table.text(name);
            designs.add(proposal);
        }
    }

    static Table comparison(Placement placement) {
        ShieldTables tables = new ShieldTables(placement);
        tables.geometry();
        tables.rates();
        return tables.table.note(tables.note()).build();
    }

    private Text note() {
        double slope = placement.line().ground().slope();
        Design proposal = placement.proposal();
        List<Text> notes = new ArrayList<>();
        notes.add(
                Text.of("Angles are at the tower, from the vertical; a negative one has the wire outside the phases."));
        if (slope != 0) {
            notes.add(Text.of("Backflashovers and outages are for the slope of {}.", Shown.angle(slope)));
        }
        if (slope != 0 && proposal != null && !placement.rules().mirrored(proposal)) {
            notes.add(Text.of(
                    "The new position is only for ground that rises toward {}; `symmetric: true` would centre the wires.",
                    slope > 0 ? "+x" : "−x"));
        }
        return Text.join(" ", notes);
    }

    private void row(Object name, Function<Design, Value> value) {
        table.row(Stream.concat(Stream.of(name), designs.stream().map(value)).toArray());
    }

    private void wired(String name, Function<Design, Value> value) {
        row(name, design -> design.wires().overhead().isEmpty() ? Text.of("no wire") : value.apply(design));
    }

    private void geometry() {
        wired("Offset x", design -> Shown.offsets(design.wires().overhead()));
        wired("Height at the tower", design -> Shown.heights(design.wires().overhead()));
        wired("Sag", design -> Shown.length(placement.wire().sag()));
        row("Shielding angle toward −x", design -> angle(design, Design.Angles::left));
        row("Shielding angle toward +x", design -> angle(design, Design.Angles::right));
        wired("Above the highest phase", design -> clearance(design, Clearance::atTower));
        wired("From the nearest phase at midspan", design -> clearance(design, Clearance::atMidspan));
        if (!designs.stream().allMatch(Design::coversCentre)) {
            wired(
                    "Phases between the wires",
                    design -> Text.of(
                            design.wires().overhead().size() < 2
                                    ? ""
                                    : design.coversCentre() ? "protected" : "exposed"));
        }
    }

    private void rates() {
        StruckLine struck = placement.present().struck();
        String leaders = struck.settings().leaders().key();
        String others = struck.settings().leaders().other().key();
        double slope = placement.line().ground().slope();
        if (slope == 0) {
            flashovers(
                    Text.of("{} leaders", leaders),
                    design -> design.flashovers().level());
            flashovers(
                    Text.of("{} leaders", others),
                    design -> design.otherFlashovers().level());
        } else {
            flashovers(
                    Text.of("{} leaders, level ground", leaders),
                    design -> design.flashovers().level());
            flashovers(
                    Text.of("{} leaders, at {}", leaders, Shown.angle(slope)),
                    design -> design.flashovers().stated());
            if (designs.stream()
                    .map(Design::flashovers)
                    .anyMatch(rates -> rates.worstSlope() != 0 && rates.worstSlope() != slope)) {
                flashovers(
                        Text.of("{} leaders, worst slope", leaders),
                        design -> design.flashovers().worst());
            }
            flashovers(
                    Text.of("{} leaders, worst slope", others),
                    design -> design.otherFlashovers().worst());
        }
        row(
                Text.of("Backflashovers, {}", struck.method().label()),
                design -> known(design.rates().backflashovers()));
        if (placement.present().arresterFailures() != null) {
            row(
                    slope == 0 ? "Line arrester failures" : "Line arrester failures, worst slope",
                    design -> Shown.rate(
                            Objects.requireNonNull(design.arresterFailures()),
                            struck.settings().arresterTarget()));
        }
        row("Outages", design -> known(design.rates().outages()));
    }

    private void flashovers(Text which, ToDoubleFunction<Design> rate) {
        row(
                Text.of("Shielding flashovers, {}", which),
                design -> Shown.rate(rate.applyAsDouble(design), placement.target()));
    }

    private static Value angle(Design design, ToDoubleFunction<Design.Angles> side) {
        Design.Angles angles = design.angles();
        return angles == null ? Text.of("no wire") : Shown.angle(side.applyAsDouble(angles));
    }

    private static Value clearance(Design design, ToDoubleFunction<Clearance> which) {
        return Unit.M
                .show(which.applyAsDouble(Objects.requireNonNull(design.clearance())))
                .digits(3);
    }

    private static Value known(@Nullable Double rate) {
        return rate == null ? Text.of("needs `footing_resistance`") : Shown.rate(rate);
    }

    static Facts rules(Placement placement) {
        Rules rules = placement.rules();
        return Facts.titled("Rules of the search")
                .add("Target", Shown.target(placement.target()), "shielding flashovers, subsequent strokes included")
                .add("Greatest angle", Shown.angle(rules.input().greatestAngle()), "on both sides")
                .add("Clearance at the tower", Unit.M.show(rules.clearance().atTower()), "above the highest phase")
                .add("Clearance at midspan", Unit.M.show(rules.clearance().atMidspan()), "from every phase")
                .add(
                        "Tower's axis",
                        Shown.length(rules.axis()),
                        rules.input().symmetric() ? "the wires are symmetric about it" : "")
                .add(
                        "Offsets",
                        Text.of("{} to {}", Shown.length(rules.leastOffset()), Shown.length(rules.greatestOffset())))
                .add(
                        "Heights",
                        rules.heightKept()
                                ? Text.of("as they are")
                                : Text.of(
                                        "{} to {}",
                                        Shown.length(rules.leastHeight()),
                                        Shown.length(rules.greatestHeight())))
                .add(
                        "Ground slope",
                        Shown.angle(placement.line().ground().slope()),
                        "rising toward +x; every gentler one counts too")
                .detail()
                .build();
    }
}
