package org.keraun.lightning.attachment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keraun.line.CrossSection;
import org.keraun.line.Position;

/**
 * The electrogeometric envelope of a cross-section at its mean heights, for leaders of one direction. A leader ends on
 * the first that it meets of the arcs of radius rc round the wires and the line rg above the ground.
 *
 * <p>Inside, u runs across the leaders' paths and v up along them; for vertical leaders they are x and y. A wire's
 * arc is v + √(rc² − (u − ui)²), and a leader ends on the highest. Distances are kept for 1 kA, and a growth scales them.
 */
public final class Envelope {
    private final StrikingModel model;
    private final double[] u;
    private final double[] v;
    private final double[] toWire;
    private final double toGround;
    private final Tilt ground;
    private final Tilt level;

    /** A stretch across the leaders' paths. */
    public record Interval(double from, double to) {}

    /** Of a straight line, rising toward +u. */
    private record Tilt(double sine, double cosine) {
        static Tilt of(double angle) {
            return new Tilt(Math.sin(angle), Math.cos(angle));
        }

        /** Where an arc ends on one side, from its centre: on this line, a gap above that, or at its own edge. */
        double arcEnd(double radius, double gap, int side) {
            double half = side * root(radius * radius - gap * gap);
            return gap * cosine + half * sine < 0 ? side * radius : half * cosine - gap * sine;
        }
    }

    /** For vertical leaders. Wires are numbered as in the cross-section. The slope is in radians, rising toward +x. */
    public Envelope(CrossSection section, double slope, StrikingModel model) {
        this.model = model;
        int phases = section.phases().size();
        u = new double[phases + section.shieldWires().size()];
        v = new double[u.length];
        double phaseHeight = 0;
        double top = 0;
        for (int i = 0; i < u.length; i++) {
            Position mean = (i < phases
                            ? section.phases().get(i).wire()
                            : section.shieldWires().get(i - phases))
                    .mean();
            u[i] = mean.x();
            v[i] = mean.y();
            phaseHeight += i < phases ? v[i] / phases : 0;
            top = Math.max(top, v[i]);
        }
        ground = Tilt.of(slope);
        level = Tilt.of(0);
        toGround = model.toGround(phaseHeight);
        toWire = new double[u.length];
        for (int i = 0; i < u.length; i++) {
            toWire[i] = model.toWire(Math.max(0, aboveGround(i) / ground.cosine()), top);
        }
    }

    /** The vertical envelope as leaders at an angle ψ see it. */
    Envelope(Envelope vertical, double angle) {
        model = vertical.model;
        toWire = vertical.toWire;
        toGround = vertical.toGround;
        level = Tilt.of(angle);
        ground = Tilt.of(angle + Math.asin(vertical.ground.sine()));
        u = new double[toWire.length];
        v = new double[toWire.length];
        for (int i = 0; i < u.length; i++) {
            u[i] = vertical.u[i] * level.cosine() - vertical.v[i] * level.sine();
            v[i] = vertical.u[i] * level.sine() + vertical.v[i] * level.cosine();
        }
    }

    /** rc. */
    public double toWire(int wire, double current) {
        return toWire[wire] * model.growth(current);
    }

    /** rg. */
    public double toGround(double current) {
        return toGround * model.growth(current);
    }

    /** The height at which a leader of this current strikes the ground. */
    public double groundLine(double at, double current) {
        return (at * ground.sine() + toGround(current)) / ground.cosine();
    }

    /** Where leaders of this current end on the wire. */
    public List<Interval> exposed(int wire, double current) {
        List<Interval> found = new ArrayList<>();
        width(wire, model.growth(current), found);
        return found;
    }

    /** The width of all those places. */
    public double exposedWidth(int wire, double current) {
        return width(wire, model.growth(current), null);
    }

    double width(int wire, double growth, @Nullable List<Interval> found) {
        if (!clearsGround(wire, growth)) {
            return 0;
        }
        double from = arcEnd(wire, growth, -1);
        double to = arcEnd(wire, growth, 1);
        return from < to ? inFront(wire, u.length - 1, from, to, growth, found) : 0;
    }

    /** The outer end of a wire's arc on one side, -1 or 1; empty where the ground's line covers it. */
    Optional<Position> endOfArc(int wire, double current, int side) {
        double growth = model.growth(current);
        double at = arcEnd(wire, growth, side);
        return clearsGround(wire, growth) ? Optional.of(new Position(at, arc(wire, growth, at))) : Optional.empty();
    }

    private double aboveGround(int wire) {
        return v[wire] * ground.cosine() - u[wire] * ground.sine();
    }

    private boolean clearsGround(int wire, double growth) {
        return toGround * growth - aboveGround(wire) < toWire[wire] * growth;
    }

    /** Where the ground has no striking distance, only the upper half of a wire's circle attracts. */
    private double arcEnd(int wire, double growth, int side) {
        double radius = toWire[wire] * growth;
        double end = ground.arcEnd(radius, toGround * growth - aboveGround(wire), side);
        return u[wire] + (toGround > 0 ? end : side * Math.min(side * end, side * level.arcEnd(radius, 0, side)));
    }

    private double arc(int wire, double growth, double at) {
        double radius = toWire[wire] * growth;
        double across = at - u[wire];
        return v[wire] + root(radius * radius - across * across);
    }

    /**
     * How much of a stretch of the wire's arc no wire from {@code other} down covers. The shield wires come last, and so
     * are tried first: they mostly leave nothing to look at.
     */
    private double inFront(int wire, int other, double from, double to, double growth, @Nullable List<Interval> found) {

        if (other == wire) {
            return inFront(wire, other - 1, from, to, growth, found);
        }
        if (other < 0) {
            if (found != null) {
                found.add(new Interval(from, to));
            }
            return to - from;
        }

        // The other's whole circle covers: no leader comes through the reach of one wire to end on another.
        double radius = toWire[other] * growth;
        double end = to < u[other] + radius ? to : u[other] + radius;
        double at = from > u[other] - radius ? from : u[other] - radius;
        // The circles cross at middle ± half; where they do not, half is NaN and no comparison with it holds.
        double du = u[other] - u[wire];
        double dv = v[other] - v[wire];
        double perSquare = 1 / (du * du + dv * dv);
        double own = toWire[wire] * growth * toWire[wire] * growth * perSquare;
        double along = (1 + own - radius * radius * perSquare) / 2;
        double middle = u[wire] + along * du;
        double half = Math.abs(dv) * Math.sqrt(own - along * along);
        double width = 0;
        double open = from;
        while (at < end) {
            double crossing = middle - half > at ? middle - half : middle + half;
            double next = crossing > at && crossing < end ? crossing : end;
            if (arc(other, growth, (at + next) / 2) > arc(wire, growth, (at + next) / 2)) {
                width += open < at ? inFront(wire, other - 1, open, at, growth, found) : 0;
                open = next;
            }
            at = next;
        }
        return open < to ? width + inFront(wire, other - 1, open, to, growth, found) : width;
    }

    private static double root(double square) {
        return square > 0 ? Math.sqrt(square) : 0;
    }
}
