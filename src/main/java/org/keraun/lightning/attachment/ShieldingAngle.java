package org.keraun.lightning.attachment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.line.Line;
import org.keraun.line.Position;
import org.keraun.line.Tower;
import org.keraun.line.Wire;

/**
 * The angle from the vertical at which a shield wire covers a phase, positive where the phase lies outside it. Angles
 * are in radians.
 *
 * @param side -1 for the side toward −x, 1 for the other
 * @param phase the phase of that side that is furthest from its limiting angle
 * @param atTower the angle of the whole side; see {@link #ofSide}
 * @param present of the phase, at the mean heights
 * @param perfect at the same heights: the largest angle at which no vertical leader above the critical current gets through
 * @param shortfall how far outward the shield wire must move to reach that angle; negative where it has room to spare
 */
public record ShieldingAngle(
        int side, int phase, int shieldWire, double atTower, double present, double perfect, double shortfall) {

    /** A phase is a centre phase within this share of the line's width from its middle. */
    private static final double CENTRE = 0.125;

    public boolean isPerfect() {
        return present <= perfect;
    }

    /**
     * The angle that a tower's drawing gives for one side: from the outermost overhead wire, the greatest over the
     * phases of that side. Empty where no wire is above every phase.
     */
    public static OptionalDouble ofSide(Tower tower, int side) {
        Position wire = outermost(tower, side);
        if (wire == null) {
            return OptionalDouble.empty();
        }
        double tangent = Double.NEGATIVE_INFINITY;
        for (Tower.Attachment phase : tower.phases()) {
            Position at = phase.at();
            if (onSide(tower, at, wire, side)) {
                tangent = Math.max(tangent, side * (at.x() - wire.x()) / (wire.y() - at.y()));
            }
        }
        // Adding zero turns −0 into 0.
        return OptionalDouble.of(Math.atan(tangent) + 0.0);
    }

    /**
     * On each side, the phase that is worst off under the shield wire that covers it best. A side is left out where
     * the ground shields it, or where no wire is above every phase.
     */
    public static List<ShieldingAngle> ofSides(Shielding shielding, Line line) {
        return Stream.of(-1, 1)
                .flatMap(side -> worstOf(shielding, line, side).stream())
                .toList();
    }

    /** The side that is further from its limiting angle. */
    public static Optional<ShieldingAngle> worst(Shielding shielding, Line line) {
        return ofSides(shielding, line).stream().max(Comparator.comparingDouble(ShieldingAngle::shortfall));
    }

    /** θ = asin((d − y)/d) − asin(n/2d) (Daas, 2004, equation 2.09), for level ground and d = 6.7 I^0.8. */
    public static OptionalDouble byDaas(double current, double phaseHeight, double separation) {
        double strikingDistance =
                StrikingModel.WHITEHEAD.toGround(phaseHeight) * StrikingModel.WHITEHEAD.growth(current);
        double rise = 1 - phaseHeight / strikingDistance;
        double chord = separation / (2 * strikingDistance);
        return rise < -1 || chord > 1 ? OptionalDouble.empty() : OptionalDouble.of(Math.asin(rise) - Math.asin(chord));
    }

    /** Of the wires above every phase; of two at one offset, the higher. */
    private static @Nullable Position outermost(Tower tower, int side) {
        double top = tower.topPhase();
        Position found = null;
        for (Position wire : tower.shieldWires()) {
            if (wire.y() > top
                    && (found == null
                            || side * wire.x() > side * found.x()
                            || (wire.x() == found.x() && wire.y() > found.y()))) {
                found = wire;
            }
        }
        return found;
    }

    /** Whether a phase is outside or under the side's wire, or else on that side of the line and no centre phase. */
    private static boolean onSide(Tower tower, Position phase, Position wire, int side) {
        double left = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        for (Tower.Attachment one : tower.phases()) {
            left = Math.min(left, one.at().x());
            right = Math.max(right, one.at().x());
        }
        return side * (phase.x() - wire.x()) >= 0 || side * (phase.x() - (left + right) / 2) >= CENTRE * (right - left);
    }

    private static Optional<ShieldingAngle> worstOf(Shielding shielding, Line line, int side) {
        Tower tower = line.tower();
        Position wire = outermost(tower, side);
        if (wire == null) {
            return Optional.empty();
        }
        double atTower = ofSide(tower, side).orElseThrow();
        return IntStream.range(0, tower.phases().size())
                .filter(phase -> onSide(tower, tower.phases().get(phase).at(), wire, side))
                .boxed()
                .flatMap(phase -> best(shielding, side, phase, line.cfo(phase), atTower).stream())
                .max(Comparator.comparingDouble(ShieldingAngle::shortfall));
    }

    private static Optional<ShieldingAngle> best(Shielding shielding, int side, int phase, double cfo, double atTower) {
        Envelope envelope = shielding.envelope();
        double critical = shielding.criticalCurrent(phase, cfo);
        Position end = envelope.endOfArc(phase, critical, side).orElse(null);
        if (end == null) {
            return Optional.empty();
        }
        Wire wire = shielding.aloft().phases().get(phase).wire();
        List<Wire> shields = shielding.aloft().shieldWires();
        return IntStream.range(0, shields.size())
                .filter(index -> shields.get(index).mean().y() > wire.mean().y())
                .mapToObj(index -> {
                    Wire shield = shields.get(index);
                    // At the limit the shield wire's arc passes through the outer end of the phase's.
                    double radius = envelope.toWire(shielding.exposures().size() + index, critical);
                    double drop = Math.max(0, end.y() - shield.mean().y());
                    double allowed = Math.sqrt(radius * radius - drop * drop)
                            - side * (end.x() - wire.mean().x());
                    double offset = side * (wire.mean().x() - shield.mean().x());
                    double rise = shield.mean().y() - wire.mean().y();
                    return new ShieldingAngle(
                            side,
                            phase,
                            index,
                            atTower,
                            Math.atan2(offset, rise),
                            Math.atan2(Math.abs(allowed) < 1e-9 * radius ? 0 : allowed, rise),
                            offset - allowed);
                })
                .min(Comparator.comparingDouble(ShieldingAngle::shortfall));
    }
}
