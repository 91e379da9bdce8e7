package org.keraun.lightning.findings;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Leaders;
import org.keraun.lightning.outage.BackflashMethod;
import org.keraun.lightning.outage.LineOutages;
import org.keraun.lightning.outage.OutageRange;
import org.keraun.lightning.outage.Rates;
import org.keraun.lightning.outage.StretchOutages;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.lightning.outage.TowerRates;
import org.keraun.line.Line;
import org.keraun.line.Stretch;
import org.keraun.surge.LineArresters;
import org.keraun.surge.overhead.SimulatedFlashover;

/**
 * All that is known of lightning on one line.
 *
 * @param typical with the line's own tower, span and ground
 * @param typicalOtherLeaders the same with slanted leaders, or with vertical ones where the study asks for slanted
 * @param rates those of the route where there is one, else the typical ones
 * @param otherLeaders the same with the other leaders
 * @param simulated the same by simulation and without arresters
 * @param fullyShielded the same as the rates, with shield wires along the whole length
 * @param amongArresters whether any line of the study has arresters, so that the lines compare by simulation alone
 */
public record LineLightning(
        LineOutages typical,
        LineOutages typicalOtherLeaders,
        Rates rates,
        Rates otherLeaders,
        Rates simulated,
        Rates fullyShielded,
        boolean amongArresters,
        boolean fromRoute) {

    StruckLine struck() {
        return typical.struck();
    }

    /** Null without arresters, and without the footing resistance that their simulation needs. */
    @Nullable
    LineArresters arresters() {
        return rates.outages() == null
                        || (!fromRoute && line().ground().footings().isEmpty())
                ? null
                : struck().surge().arresters();
    }

    /** The line must have an outage rate. */
    OutageRange range() {
        return OutageRange.of(rates, otherLeaders, simulated, struck().method());
    }

    /** The method that the study's lines have in common. */
    BackflashMethod commonMethod() {
        return amongArresters ? BackflashMethod.SIMULATION : struck().method();
    }

    /** The rates by that method. */
    Rates byCommonMethod() {
        return commonMethod() == struck().method() ? rates : simulated;
    }

    /** Whether the line is simulated, and most of its outages are between wire and phase within the span. */
    boolean flashesWithinSpan() {
        TowerRates towers = ends().worst();
        if (struck().method() != BackflashMethod.SIMULATION || towers.twoPoint() == null) {
            return false;
        }
        SimulatedFlashover.WireStrokes strokes = towers.struck().simulated();
        return strokes.withinSpan() * towers.rates().toShieldWires()
                > Objects.requireNonNull(towers.rates().outages()) / 2;
    }

    /** Whether strokes to the phases destroy more arresters than those to the shield wires. */
    boolean failuresFromPhases() {
        TowerRates towers = ends().worst();
        return hasBareStretch()
                || towers.twoPoint() == null
                || towers.struck().simulated().arresters().failures()
                                * towers.rates().toShieldWires()
                        < towers.rates().arresters().failures() / 2;
    }

    Leaders leaders() {
        return struck().settings().leaders();
    }

    public Line line() {
        return typical.struck().line();
    }

    /** A rate per metre and year, over the whole line. */
    public @Nullable Double perYear(@Nullable Double rate) {
        return rate == null ? null : rate * line().length();
    }

    /** The outages per metre and year that shield wires along the whole length would avoid. */
    public @Nullable Double saving() {
        Double present = rates.outages();
        Double shielded = fullyShielded.outages();
        return present == null || shielded == null ? null : present - shielded;
    }

    /** The stretch next to the stations, which has the shield wires if there are any. */
    StretchOutages ends() {
        return typical.stretches().get(0);
    }

    boolean hasBareStretch() {
        return typical.stretches().stream()
                .anyMatch(stretch -> !stretch.section().shielded());
    }

    /** The share of the length that has no shield wires. */
    double bareShare() {
        return line().stretches().stream()
                        .filter(stretch -> !stretch.section().shielded())
                        .mapToDouble(Stretch::length)
                        .sum()
                / line().length();
    }

    /** Over the whole line, bare stretches included. */
    boolean missesShieldingTarget() {
        Double flashovers = rates.flashovers();
        return flashovers != null && flashovers > typical.struck().settings().shieldingTarget();
    }

    /** The flashovers that the shield wires let through, per metre of the shielded length. */
    @Nullable
    Double underShieldWires() {
        if (!ends().section().shielded()) {
            return null;
        }
        return (hasBareStretch() ? ends().rates() : rates).flashovers();
    }

    /** The same with the other leaders. */
    @Nullable
    Double underShieldWiresOtherLeaders() {
        if (!ends().section().shielded()) {
            return null;
        }
        return (hasBareStretch() ? typicalOtherLeaders.stretches().get(0).rates() : otherLeaders).flashovers();
    }

    /** Whether the shield wires meet their target with one kind of leaders and miss it with the other. */
    boolean leadersDisagree() {
        return disagree(
                underShieldWires(),
                underShieldWiresOtherLeaders(),
                struck().settings().shieldingTarget());
    }

    static boolean disagree(@Nullable Double one, @Nullable Double other, @Nullable Double target) {
        return one != null && other != null && target != null && (one <= target) != (other <= target);
    }

    /** Empty without shield wires or without an insulator. */
    Optional<Boolean> wellPlaced() {
        return Optional.ofNullable(underShieldWires())
                .map(rate -> rate <= typical.struck().settings().shieldingTarget());
    }

    static String nameOf(StretchOutages stretch) {
        return stretch.section().shielded() ? "shielded" : "bare";
    }
}
