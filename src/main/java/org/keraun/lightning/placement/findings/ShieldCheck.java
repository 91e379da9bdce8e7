package org.keraun.lightning.placement.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.keraun.lightning.placement.Design;
import org.keraun.lightning.placement.Obstacle;
import org.keraun.lightning.placement.Placement;
import org.keraun.lightning.placement.Rules;
import org.keraun.result.Check;
import org.keraun.result.Quantity;
import org.keraun.result.Text;
import org.keraun.result.Value;
import org.keraun.result.Verdict;

/** The check of whether a line's wires meet the target, or can be made to. */
final class ShieldCheck {
    private static final Text NAME = Text.of("Shielding target within reach");

    private ShieldCheck() {}

    /** A failure shows the rule that stands in the way. */
    static Check of(Placement placement) {
        Placement.Impasse impasse = placement.impasse();
        Design design = impasse == null ? placement.advised() : impasse.nearest();
        Quantity rate = Shown.rate(design.flashovers().worst(), placement.target());
        Text target = Text.of("≤ {}", Shown.target(placement.target()));
        if (impasse == null) {
            return new Check(NAME, rate, target, Verdict.PASS, Text.EMPTY);
        }
        Text remedy = remedy(placement, impasse.obstacle());
        double arresterTarget = design.struck().settings().arresterTarget();
        return switch (impasse.obstacle()) {
            case RATE -> failed(rate, target, remedy);
            case ARRESTERS ->
                failed(
                        Shown.rate(Objects.requireNonNull(design.arresterFailures()), arresterTarget),
                        Text.of("≤ {} arrester failures", Shown.target(arresterTarget)),
                        remedy);
            case CENTRE -> failed(Text.of("centre exposed"), Text.of("centre protected"), remedy);
            case ANGLE ->
                failed(
                        Shown.angle(Objects.requireNonNull(design.angles()).greater())
                                .up(),
                        Text.of("≤ {}", Shown.angle(placement.rules().input().greatestAngle())),
                        remedy);
            case CLEARANCE -> failed(Text.of("no clear place"), Text.of("the clearances"), remedy);
        };
    }

    private static Check failed(Value value, Text limit, Text remedy) {
        return new Check(NAME, value, limit, Verdict.FAIL, remedy);
    }

    /** Names the study's own restrictions first. */
    private static Text remedy(Placement placement, Obstacle obstacle) {
        Rules rules = placement.rules();
        List<String> steps = new ArrayList<>();
        if (Objects.equals(rules.input().wires(), 1)) {
            steps.add("allow two wires");
        }
        if (rules.heightKept()) {
            steps.add("remove `shield.keep_height`");
        }
        if (rules.input().symmetric() && obstacle != Obstacle.CLEARANCE) {
            steps.add("remove `shield.symmetric`");
        }
        steps.add(
                switch (obstacle) {
                    case RATE, ARRESTERS ->
                        rules.heightKept()
                                ? "raise `shield.overhang`"
                                : "raise `shield.overhang` or `shield.height_range`";
                    case CENTRE, ANGLE -> "raise `shield.greatest_angle`";
                    case CLEARANCE -> "give the clearances of your own practice";
                });
        if (obstacle == Obstacle.ANGLE) {
            steps.add("raise `shield.overhang`");
        } else if (obstacle == Obstacle.ARRESTERS) {
            steps.add("choose a heavier `arresters.class`");
        } else if (obstacle == Obstacle.RATE
                && placement.present().struck().surge().arresters() == null) {
            steps.add("fit line arresters");
        }
        String sentence = String.join(", or ", steps);
        return Text.of(Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1) + ".");
    }
}
