package org.keraun.lightning.placement;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.attachment.ShieldingAngle;
import org.keraun.lightning.outage.Rates;
import org.keraun.lightning.outage.StretchOutages;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.CrossSection;
import org.keraun.line.Line;

/**
 * A line with one arrangement of earthed wires, and what lightning does to it.
 *
 * @param struck where the wires cover only the line's ends, all that follows is of those
 * @param angles null without a wire above the phases
 * @param clearance of the overhead wires; null without any
 * @param flashovers shielding flashovers with the study's leaders
 * @param otherFlashovers the same with the other leaders
 * @param arresterFailures per metre and year, on the worst slope; null where no arresters are simulated
 * @param needsArresters whether the flashovers would miss their target without them
 * @param rates on the line's own slope
 */
public record Design(
        StruckLine struck,
        EarthWires wires,
        @Nullable Angles angles,
        @Nullable Clearance clearance,
        boolean coversCentre,
        SlopeRates flashovers,
        SlopeRates otherFlashovers,
        @Nullable Double arresterFailures,
        boolean needsArresters,
        Rates rates) {

    /** At the tower, in radians, of the sides toward −x and +x. */
    public record Angles(double left, double right) {
        public double greater() {
            return Math.max(left, right);
        }
    }

    static Design of(StruckLine struck, EarthWires wires, boolean coversCentre) {
        Line line = struck.line();
        CrossSection section = line.section();
        List<Double> slopes = SlopeRates.upTo(line.ground().slope());
        List<Shielding> own = slopes.stream()
                .map(slope -> Judge.shielding(struck, section, slope))
                .toList();
        Relief relief = Relief.of(struck);
        boolean arrested = struck.simulatesArresters();
        StruckLine plain = struck.withArresters(null);
        OptionalDouble left = ShieldingAngle.ofSide(line.tower(), -1);
        return new Design(
                struck,
                wires,
                section.shielded() && left.isPresent()
                        ? new Angles(
                                left.getAsDouble(),
                                ShieldingAngle.ofSide(line.tower(), 1).orElseThrow())
                        : null,
                wires.overhead().isEmpty() ? null : Clearance.of(line, wires.overhead()),
                coversCentre,
                new SlopeRates(slopes, own.stream().map(relief::flashovers).toList()),
                new SlopeRates(
                        slopes,
                        slopes.stream()
                                .map(slope ->
                                        relief.flashovers(Judge.shielding(struck.withOtherLeaders(), section, slope)))
                                .toList()),
                arrested
                        ? Double.valueOf(own.stream()
                                .mapToDouble(relief::arresterFailures)
                                .max()
                                .orElseThrow())
                        : null,
                arrested
                        && own.stream()
                                .anyMatch(one -> plain.shieldingFlashovers(one)
                                        > struck.settings().shieldingTarget()),
                StretchOutages.of(struck, section).rates());
    }

    /** Flashovers that arresters prevent count as prevented only while the arresters keep their own target. */
    public boolean meetsTarget() {
        return shields() && !(needsArresters && overloadsArresters());
    }

    /** Whether the flashovers meet their target on every slope. */
    public boolean shields() {
        return flashovers.meets(struck.settings().shieldingTarget());
    }

    public boolean leadersDisagree() {
        return shields() != otherFlashovers.meets(struck.settings().shieldingTarget());
    }

    public boolean overloadsArresters() {
        return arresterFailures != null && arresterFailures > struck.settings().arresterTarget();
    }

    public boolean missesOutageTarget() {
        Double outages = rates.outages();
        Double target = struck.settings().outageTarget();
        return outages != null && target != null && outages > target;
    }

    public boolean hasMoreOutagesThan(Design other) {
        Double own = rates.outages();
        Double others = other.rates.outages();
        return own != null && others != null && own > others;
    }
}
