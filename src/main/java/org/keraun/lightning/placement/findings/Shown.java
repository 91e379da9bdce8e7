package org.keraun.lightning.placement.findings;

import java.util.List;
import java.util.Objects;
import org.keraun.lightning.placement.Advice;
import org.keraun.lightning.placement.Design;
import org.keraun.line.Position;
import org.keraun.result.Quantity;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** Positions, angles and rates as this subject prints them. */
final class Shown {
    /** Below 100 m, enough for a position on the grid to be exact in metres, and any to be within 2 mm in feet. */
    private static final int POSITION_DIGITS = 5;

    private Shown() {}

    static Quantity length(double metres) {
        return Unit.M.show(metres).digits(Math.abs(metres) < 100 ? POSITION_DIGITS : POSITION_DIGITS + 1);
    }

    static Quantity angle(double radians) {
        return Unit.DEGREE.show(radians).digits(3);
    }

    static Quantity rate(double perMetre) {
        return Unit.PER_100KM_YEAR.show(perMetre).digits(2);
    }

    static Quantity target(double perMetre) {
        return rate(perMetre).digits(3);
    }

    /** Two digits could put a rate that is close to its target on the wrong side of it. */
    static Quantity rate(double perMetre, double target) {
        if (Math.abs(perMetre - target) > 0.1 * target) {
            return rate(perMetre);
        }
        return perMetre > target ? target(perMetre).up() : target(perMetre);
    }

    static Text offsets(List<Position> wires) {
        return Text.join(" and ", wires.stream().map(at -> length(at.x())).toList());
    }

    static Text heights(List<Position> wires) {
        boolean level = wires.stream().map(Position::y).distinct().count() == 1;
        return Text.join(
                " and ",
                wires.stream()
                        .limit(level ? 1 : wires.size())
                        .map(at -> length(at.y()))
                        .toList());
    }

    /** Of one wire or two. */
    static Text place(List<Position> wires) {
        return Text.of(
                wires.size() == 1 ? "one wire at x = {}, {} high" : "two wires at x = {}, {} high",
                offsets(wires),
                heights(wires));
    }

    static Text place(Design design) {
        return place(design.wires().overhead());
    }

    /** The design has an overhead wire. */
    static Text angles(Design design) {
        Design.Angles angles = Objects.requireNonNull(design.angles());
        return angles.left() == angles.right()
                ? Text.of("{} on both sides", angle(angles.left()))
                : Text.of("{} toward −x and {} toward +x", angle(angles.left()), angle(angles.right()));
    }

    /** What the proposal is called in the table and on the chart. */
    static String proposal(Advice advice) {
        return switch (advice) {
            case LEAVE -> "Option";
            case MOVE -> "Recommended";
            case NONE -> "Nearest miss";
        };
    }
}
