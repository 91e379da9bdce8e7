package org.keraun.lightning.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.keraun.lightning.attachment.Leaders;
import org.keraun.lightning.attachment.ShieldingAngle;
import org.keraun.line.Position;
import org.keraun.line.Tower;

/**
 * The rate of shielding flashovers over the position of an overhead wire, on level ground or on the line's slope,
 * whichever is worse. Any other wire rises and falls with it.
 *
 * @param low the corner of the least offset and height
 * @param rates row by row from that corner, per metre and year; NaN where the clearances forbid the wire
 * @param angleLimit the line through the places from which a side has the greatest angle, for each side
 */
public record RateMap(Position low, Position high, int columns, List<Double> rates, List<List<Position>> angleLimit) {
    private static final int COLUMNS = 33;
    private static final int ROWS = 21;

    /** In metres, above the highest wire. */
    private static final double HEADROOM = 3;

    /** Takes the wires to move about, and all the places that the map must show. */
    static RateMap of(Room room, Judge judge, EarthWires wires, List<Position> marked) {
        Rules rules = room.rules();
        double half = Math.max(rules.axis() - rules.leastOffset(), rules.greatestOffset() - rules.axis());
        double top = 0;
        double bottom = Double.POSITIVE_INFINITY;
        for (Position at : marked) {
            half = Math.max(half, Math.abs(at.x() - rules.axis()));
            top = Math.max(top, at.y());
            bottom = Math.min(bottom, at.y());
        }
        bottom = Math.min(bottom, room.leastHeight());
        Position low = new Position(rules.axis() - half, bottom);
        Position high = new Position(rules.axis() + half, Math.max(top, room.leastHeight()) + HEADROOM);
        // A rate with slanted leaders costs 36 with vertical ones, and varies more gently.
        int thinning = judge.struck().settings().leaders() == Leaders.SLANTED ? 2 : 1;
        int columns = COLUMNS / thinning | 1;
        int rows = ROWS / thinning;
        boolean mirrored = wires.overhead().size() == 2 && TowerAxis.mirrored(wires.overhead(), rules.axis());
        boolean halved = mirrored
                || (wires.overhead().size() == 1
                        && room.axis().symmetric()
                        && judge.slopes().size() == 1);
        List<Double> rates = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double y = low.y() + (high.y() - low.y()) * row / (rows - 1);
            for (int column = 0; column < columns; column++) {
                Position at = new Position(low.x() + 2 * half * column / (columns - 1), y);
                double image = 2 * rules.axis() - at.x();
                if (halved && column > columns / 2) {
                    rates.add(rates.get(row * columns + columns - 1 - column));
                } else if (y < Math.max(room.leastHeight(at.x()), mirrored ? room.leastHeight(image) : 0) - 1e-6) {
                    rates.add(Double.NaN);
                } else {
                    List<Position> moved =
                            mirrored ? List.of(at, new Position(image, y)) : moved(wires.overhead(), at, rules.axis());
                    rates.add(judge.rate(wires.withOverhead(moved)).flashovers());
                }
            }
        }
        Tower tower = judge.struck().line().tower();
        return new RateMap(
                low,
                high,
                columns,
                rates,
                Stream.of(-1, 1)
                        .map(side -> angleLimit(tower, rules, side, low, high))
                        .toList());
    }

    /** With the outermost wire of the point's side at the point. */
    private static List<Position> moved(List<Position> wires, Position at, double axis) {
        int index = at.x() < axis ? 0 : wires.size() - 1;
        List<Position> moved = new ArrayList<>(wires);
        moved.replaceAll(wire -> wire.lowered(wires.get(index).y() - at.y()));
        moved.set(index, at);
        return moved;
    }

    /** Only the part that lies on the map, and not beyond the axis. */
    private static List<Position> angleLimit(Tower tower, Rules rules, int side, Position low, Position high) {
        List<Position> line = new ArrayList<>();
        int steps = (int) (100 * (high.x() - rules.axis()));
        for (int row = 0; row < ROWS; row++) {
            double y = low.y() + (high.y() - low.y()) * row / (ROWS - 1);
            IntFunction<Position> at = centimetres -> new Position(rules.axis() + side * centimetres / 100.0, y);
            int first = Valley.first(
                    0,
                    steps,
                    i -> ShieldingAngle.ofSide(tower.withShieldWires(List.of(at.apply(i))), side)
                                    .orElse(Math.PI)
                            <= rules.input().greatestAngle());
            if (first > 0 && first < steps) {
                line.add(at.apply(first));
            }
        }
        return line;
    }
}
