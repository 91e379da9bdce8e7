package org.keraun.lightning.attachment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keraun.line.Line;
import org.keraun.line.Position;
import org.keraun.line.Wire;

/**
 * The angle from the vertical at which a shield wire covers a phase, positive where the phase lies outside it. Angles
 * are in radians.
 *
 * @param side -1 for the side toward −x, 1 for the other
 * @param present at the mean heights
 * @param perfect at the same heights: the largest angle at which no vertical leader above the critical current gets through
 * @param shortfall how far outward the shield wire must move to reach that angle; negative where it has room to spare
 */
public record ShieldingAngle(
        int side, int phase, int shieldWire, double atTower, double present, double perfect, double shortfall) {

    public boolean isPerfect() {
        return present <= perfect;
    }

    /**
     * On each side, the phase that is worst off under the shield wire that covers it best. A side is left out where
     * the ground shields it, or where no shield wire is higher than a phase.
     */
    public static List<ShieldingAngle> ofSides(Shielding shielding, Line line) {
        return Stream.of(-1, 1)
                .flatMap(side -> IntStream.range(0, shielding.exposures().size())
                        .boxed()
                        .flatMap(phase -> best(shielding, side, phase, line.cfo(phase)).stream())
                        .max(Comparator.comparingDouble(ShieldingAngle::shortfall))
                        .stream())
                .toList();
    }

    /** The side that is further from perfect shielding. */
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

    private static Optional<ShieldingAngle> best(Shielding shielding, int side, int phase, double cfo) {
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
                    // Perfect where the shield wire's arc passes through the outer end of the phase's.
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
                            Math.atan2(
                                    offset,
                                    shield.atTower().y() - wire.atTower().y()),
                            Math.atan2(offset, rise),
                            Math.atan2(allowed, rise),
                            offset - allowed);
                })
                .min(Comparator.comparingDouble(ShieldingAngle::shortfall));
    }
}
