package org.keraun.lightning.placement.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.keraun.lightning.outage.LightningSettings;
import org.keraun.lightning.placement.Advice;
import org.keraun.lightning.placement.Design;
import org.keraun.lightning.placement.Placement;
import org.keraun.lightning.placement.Placement.Alternative;
import org.keraun.lightning.placement.Rules;
import org.keraun.lightning.placement.ShieldInput;
import org.keraun.lightning.placement.SlopeRates;
import org.keraun.line.Position;
import org.keraun.result.Quantity;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** What to do with the shield wires of one line, in sentences. */
final class ShieldAnswers {
    private final Placement placement;
    private final Design present;
    private final Rules rules;
    private final LightningSettings settings;
    private final double slope;

    ShieldAnswers(Placement placement) {
        this.placement = placement;
        present = placement.present();
        rules = placement.rules();
        settings = present.struck().settings();
        slope = placement.line().ground().slope();
    }

    /** The advice, and what must not be read without it. */
    List<Text> headline() {
        List<Text> sentences = new ArrayList<>();
        sentences.add(Text.join(
                " ",
                switch (placement.advice()) {
                    case LEAVE -> leave();
                    case MOVE -> List.of(move(), presentFault());
                    case NONE -> List.of(none(Objects.requireNonNull(placement.impasse())), presentFault());
                }));
        sentences.addAll(leaders());
        return sentences;
    }

    List<Text> all() {
        List<Text> sentences = headline();
        Design proposal = placement.proposal();
        if (placement.advice() == Advice.LEAVE && proposal != null) {
            sentences.add(option(proposal));
        }
        Alternative alternative = placement.alternative();
        if (alternative != null) {
            sentences.add(Text.of(
                    switch (alternative.kind()) {
                        case SIDEWAYS -> "At the present height, {} would do too; `keep_height: true` gives the rates.";
                        case OWN_NUMBER -> "The present number of wires would need a taller tower: {}.";
                        case LOWER -> "A lower tower would need {}.";
                    },
                    Shown.place(alternative.wires())));
        }
        if (proposal != null && placement.advice() != Advice.NONE) {
            List<Text> notes = notes(proposal);
            if (!notes.isEmpty()) {
                sentences.add(Text.join(" ", notes));
            }
        }
        return sentences;
    }

    /** The target, with the slopes on which it holds. */
    private Text target() {
        return slope == 0
                ? Text.of("{}", Shown.target(placement.target()))
                : Text.of(
                        "{} from level ground to a slope of {}", Shown.target(placement.target()), Shown.angle(slope));
    }

    private List<Text> leave() {
        if (present.angles() == null) {
            return List.of(
                    Text.of("Leave the line as it is: it meets the target of {} with no overhead wire.", target()));
        }
        Text verdict = Text.of(
                placement.endsOnly()
                        ? "Leave the shield wires where they are: they meet the target of {}, but only at the ends that they cover."
                        : "Leave the shield wires where they are: they meet the target of {}.",
                target());
        return List.of(
                verdict,
                placement.presentExceedsAngle()
                        ? Text.of(
                                "Their angles are {}; a new position would keep to {}.",
                                Shown.angles(present),
                                Shown.angle(rules.input().greatestAngle()))
                        : Text.of("Their angles are {}.", Shown.angles(present)));
    }

    private Text option(Design option) {
        Text place = Text.of(
                "There is no need to move them, but {} would also meet the target, with angles of {}.",
                Shown.place(option),
                Shown.angles(option));
        return option.leadersDisagree()
                ? Text.of(
                        "{} With {} leaders that option would miss it.",
                        place,
                        settings.leaders().other().key())
                : place;
    }

    private Text move() {
        return Text.of(
                "To meet the target of {}, string {}, with angles of {}.",
                target(),
                Shown.place(placement.advised()),
                Shown.angles(placement.advised()));
    }

    private Text none(Placement.Impasse impasse) {
        Design nearest = impasse.nearest();
        Text verdict = Text.of(
                rules.heightKept()
                        ? "No position at the present height meets the target of {} within the rules."
                        : "No position meets the target of {} within the rules.",
                target());
        Quantity greatest = Shown.angle(rules.input().greatestAngle());
        Text reason = switch (impasse.obstacle()) {
            case RATE ->
                Text.of(
                        nearest.shields()
                                ? "The nearest miss, {}, gives {}, which leaves nothing in hand for rounding."
                                : "The nearest miss, {}, gives {}.",
                        Shown.place(nearest),
                        flashovers(nearest.flashovers()));
            case ARRESTERS ->
                Text.of(
                        "The nearest miss, {}, relies on the line arresters, which would fail too often.",
                        Shown.place(nearest));
            case CENTRE ->
                Text.of("Wires far enough apart for an angle of {} let strokes come down between them.", greatest);
            case ANGLE ->
                Text.of(
                        "None keeps to an angle of {}: the nearest, {}, has {}.",
                        greatest,
                        Shown.place(nearest),
                        Shown.angles(nearest));
            case CLEARANCE ->
                Text.of(
                        "None keeps the clearances: {} above the highest phase at the tower, and {} from every phase at midspan.",
                        Unit.M.show(rules.clearance().atTower()),
                        Unit.M.show(rules.clearance().atMidspan()));
        };
        return Text.of("{} {}", verdict, reason);
    }

    /** Why and where the line misses the target as it is. */
    private Text presentFault() {
        SlopeRates rates = present.flashovers();
        if (present.shields()) {
            return Text.of(
                    "As it is, the line relies on its arresters, and they fail at {} against a target of {}.",
                    Shown.rate(Objects.requireNonNull(present.arresterFailures()), settings.arresterTarget()),
                    Shown.target(settings.arresterTarget()));
        }
        if (present.angles() == null) {
            return Text.of("With no overhead wire, the line now has {}.", flashovers(rates));
        }
        if (slope == 0) {
            return Text.of("The present wires give {}.", flashovers(rates));
        }
        return Text.of(
                "The present wires miss it {}, with {}.",
                Text.join(
                        " and ",
                        rates.above(placement.target()).stream()
                                .map(ShieldAnswers::slopes)
                                .toList()),
                flashovers(rates));
    }

    private static Text slopes(SlopeRates.Range range) {
        if (range.from() == range.to()) {
            return on(range.to());
        }
        return range.from() == 0
                ? Text.of("from level ground to {}", Shown.angle(range.to()))
                : Text.of("on slopes from {} to {}", Shown.angle(range.from()), Shown.angle(range.to()));
    }

    private static Text on(double slope) {
        return slope == 0 ? Text.of("on level ground") : Text.of("at {}", Shown.angle(slope));
    }

    /** The worst rate, and its slope where there is a choice. */
    private Text flashovers(SlopeRates rates) {
        Quantity worst = Shown.rate(rates.worst(), placement.target());
        return slope == 0 ? Text.of("{}", worst) : Text.of("{} {}", worst, on(rates.worstSlope()));
    }

    private List<Text> leaders() {
        List<Text> sentences = new ArrayList<>();
        if (present.leadersDisagree()) {
            sentences.add(disagreement(
                    present,
                    "With {} leaders the line would miss the target as it is, with {}.",
                    "With {} leaders the line would meet the target as it is, with {}."));
        }
        Design proposal = placement.proposal();
        if (placement.advice() != Advice.LEAVE && proposal != null && proposal.leadersDisagree()) {
            sentences.add(disagreement(
                    proposal,
                    "With {} leaders the recommended position would miss the target, with {}.",
                    "With {} leaders the nearest miss would meet the target, with {}."));
        }
        if (sentences.isEmpty()) {
            return sentences;
        }
        if (placement.advised().shields() && placement.advised().leadersDisagree()) {
            sentences.add(Text.of(
                    "To place the wires for those, set `lightning.leaders: {}`.",
                    settings.leaders().other().key()));
        }
        return List.of(Text.join(" ", sentences));
    }

    private Text disagreement(Design design, String missing, String meeting) {
        return Text.of(
                design.shields() ? missing : meeting,
                settings.leaders().other().key(),
                flashovers(design.otherFlashovers()));
    }

    /** What it takes to build the proposal, or to type it in. */
    private List<Text> notes(Design proposal) {
        List<Text> notes = new ArrayList<>();
        ShieldInput input = rules.input();
        if (!proposal.wires().kept().isEmpty()) {
            notes.add(Text.of(
                    "That is for overhead wires only: earth wires under the phases and neutrals stay where they are."));
        }
        if (input.keepHeight() && !rules.heightKept()) {
            notes.add(Text.of(
                    "The tower has no overhead wire whose height `keep_height` could keep, so the height is new."));
        }
        if (rules.heightKept()
                && present.wires().overhead().stream()
                                .map(Position::y)
                                .distinct()
                                .count()
                        > 1
                && proposal.wires().overhead().stream()
                                .map(Position::y)
                                .distinct()
                                .count()
                        == 1) {
            notes.add(Text.of("The present wires differ in height, and not every height can be kept."));
        }
        if (placement.line().shieldWire() == null) {
            notes.add(Text.of(
                    "Give the line a `shield_wire` with a sag of {}.",
                    Shown.length(placement.wire().sag())));
        }
        if (input.standardTower() && placement.advice() == Advice.MOVE) {
            notes.add(Text.of(
                    "`keraun catalog towers {} --yaml` prints the tower, to paste into the study and change.",
                    placement.line().tower().name()));
        }
        return notes;
    }
}
