package org.keraun.lightning.placement;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.keraun.line.Line;
import org.keraun.line.PhaseWire;
import org.keraun.line.Position;
import org.keraun.line.Tower;

/**
 * How far overhead wires are from the phases, or must be.
 *
 * @param atTower above the highest phase
 * @param atMidspan from the nearest phase
 */
public record Clearance(double atTower, double atMidspan) {
    /** A wire stands this far above the top of every string, in metres. */
    public static final double ABOVE_STRING = 0.5;

    /** A clearance that was typed in rounded feet still counts. */
    private static final double ROUNDING = 0.005;

    static Clearance required(Line line, ShieldInput input) {
        Tower tower = line.tower();
        double strings = IntStream.range(0, tower.phases().size())
                .mapToDouble(phase -> tower.phases().get(phase).at().y()
                        - tower.topPhase()
                        + tower.insulatorOf(phase).stringLength())
                .max()
                .orElseThrow();
        return new Clearance(
                Objects.requireNonNullElse(input.towerClearance(), strings + ABOVE_STRING),
                Objects.requireNonNullElse(
                        input.midspanClearance(), Math.max(0.012 * line.span() + 1, tower.longestString())));
    }

    /** Of one or more wires, with the sag of the line's shield wire. */
    static Clearance of(Line line, List<Position> wires) {
        double atTower = Double.POSITIVE_INFINITY;
        double atMidspan = Double.POSITIVE_INFINITY;
        for (Position wire : wires) {
            atTower = Math.min(atTower, wire.y() - line.tower().topPhase());
            for (PhaseWire phase : line.section().phases()) {
                atMidspan = Math.min(atMidspan, phase.wire().midspan().distanceTo(wire.lowered(sag(line))));
            }
        }
        return new Clearance(atTower, atMidspan);
    }

    boolean keeps(Clearance required) {
        return atTower >= required.atTower - ROUNDING && atMidspan >= required.atMidspan - ROUNDING;
    }

    /** The lowest attachment at an offset: clear at the tower, and at midspan clear of every phase and not below any. */
    double leastHeight(Line line, double x) {
        double least = line.ground().heightAt(x) + atMidspan + sag(line);
        for (Tower.Attachment phase : line.tower().phases()) {
            double across = x - phase.at().x();
            double rise = Math.sqrt(Math.max(0, atMidspan * atMidspan - across * across));
            double slack = sag(line) - line.circuit(phase.circuit()).sag();
            least = Math.max(least, phase.at().y() + Math.max(atTower, rise + slack));
        }
        return least;
    }

    private static double sag(Line line) {
        return Objects.requireNonNull(line.shieldWire()).sag();
    }
}
