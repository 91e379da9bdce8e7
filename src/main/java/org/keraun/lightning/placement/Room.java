package org.keraun.lightning.placement;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.keraun.lightning.attachment.ShieldingAngle;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.Line;
import org.keraun.line.Position;
import org.keraun.line.Tower;

/**
 * The places that the rules leave for overhead wires, on a grid of 10 cm so that a position is printed exactly. Rows
 * count from the ground. Columns count from the tower's axis, and uphill, so that the opposite slope gets the mirror
 * image. Where the height is kept, there is one row.
 */
final class Room {
    private static final int PITCH_CM = 10;

    /** Two wires are at least twice this many columns apart. */
    static final int INNERMOST = 5;

    /** The most that printing in feet moves a wire, in metres. */
    private static final double ROUNDING = 0.003;

    private static final double SLACK = 1e-9;

    /** The columns of the two wires; for one wire, the same twice. */
    record Spot(int row, int low, int high) {}

    private final Line line;
    private final ShieldInput input;
    private final EarthWires present;
    private final Clearance clearance;
    private final TowerAxis axis;
    private final int uphill;
    private final double topPhase;
    private final int firstColumn;
    private final double[] leastHeights;

    /** The line has a shield wire and an insulator. */
    Room(StruckLine struck, EarthWires present, ShieldInput input) {
        line = struck.line();
        this.input = input;
        this.present = present;
        clearance = Clearance.required(line, input);
        axis = TowerAxis.of(struck, present.overhead());
        uphill = line.ground().slope() < 0 ? -1 : 1;
        topPhase = line.tower().topPhase();
        DoubleSummaryStatistics offsets = line.tower().phases().stream()
                .mapToDouble(phase -> uphill * (phase.at().x() - axis.x()))
                .summaryStatistics();
        firstColumn = -columnsWithin(input.overhang() - offsets.getMin());
        leastHeights = IntStream.rangeClosed(firstColumn, columnsWithin(input.overhang() + offsets.getMax()))
                .mapToDouble(column -> leastHeight(x(column)))
                .toArray();
    }

    private static int columnsWithin(double distance) {
        return Math.max(INNERMOST, (int) (distance * 100 / PITCH_CM + SLACK));
    }

    /** A wire also stays above any neutral that is over the phases. */
    double leastHeight(double x) {
        double least = clearance.leastHeight(line, x);
        for (Position neutral : present.neutrals()) {
            least = neutral.y() > topPhase ? Math.max(least, neutral.y() + Clearance.ABOVE_STRING) : least;
        }
        return least;
    }

    /** At the best offset. */
    double leastHeight() {
        return Arrays.stream(leastHeights).min().orElseThrow();
    }

    /** The tower must have an overhead wire for it. */
    boolean keepsHeight() {
        return input.keepHeight() && !present.overhead().isEmpty();
    }

    /** Whether only mirrored wires are tried: by order, or because no others could be better. */
    boolean mirrored() {
        return input.symmetric()
                || (axis.symmetric()
                        && line.ground().slope() == 0
                        && (!keepsHeight() || TowerAxis.mirrored(present.overhead(), axis.x())));
    }

    int bottomRow() {
        return keepsHeight() ? 0 : rowAbove(leastHeight());
    }

    int topRow() {
        return keepsHeight()
                ? 0
                : rowAbove(Arrays.stream(leastHeights).max().orElseThrow())
                        + (int) (input.heightRange() * 100 / PITCH_CM + SLACK);
    }

    private static int rowAbove(double height) {
        return (int) Math.ceil(height * 100 / PITCH_CM - SLACK);
    }

    int firstColumn() {
        return firstColumn;
    }

    int lastColumn() {
        return firstColumn + leastHeights.length - 1;
    }

    /** Whether a wire keeps the clearances. Its side is −1 or 1 by the columns, or 0 for a single wire. */
    boolean clear(int row, int column, int side) {
        return column >= firstColumn
                && column <= lastColumn()
                && (side == 0 || side * column >= INNERMOST)
                && height(row, side) >= leastHeights[column - firstColumn] - (keepsHeight() ? ROUNDING : SLACK);
    }

    /** By how many radians a clear wire exceeds the greatest angle on its side, or on either if it is single. */
    double angleExcess(int row, int column, int side) {
        Position at = new Position(x(column), height(row, side));
        Tower tower =
                line.tower().withShieldWires(present.withOverhead(List.of(at)).all());
        double angle = side == 0
                ? Math.max(
                        ShieldingAngle.ofSide(tower, -1).orElseThrow(),
                        ShieldingAngle.ofSide(tower, 1).orElseThrow())
                : ShieldingAngle.ofSide(tower, uphill * side).orElseThrow();
        return angle + ROUNDING / (at.y() - topPhase) - input.greatestAngle();
    }

    EarthWires wires(Spot spot) {
        if (spot.low() == spot.high()) {
            return present.withOverhead(List.of(new Position(x(spot.low()), height(spot.row(), 0))));
        }
        Position low = new Position(x(spot.low()), height(spot.row(), -1));
        Position high = new Position(x(spot.high()), height(spot.row(), 1));
        return present.withOverhead(uphill > 0 ? List.of(low, high) : List.of(high, low));
    }

    /** The square of the distance from the axis or, where the same wires only move sideways, from where they are. */
    double distance(Spot spot) {
        List<Position> wires = wires(spot).overhead();
        boolean sideways = keepsHeight() && wires.size() == present.overhead().size();
        double sum = 0;
        for (int i = 0; i < wires.size(); i++) {
            long centimetres = Math.round(100
                    * (wires.get(i).x() - (sideways ? present.overhead().get(i).x() : axis.x())));
            sum += (double) centimetres * centimetres;
        }
        return sum;
    }

    /** How far the wires hang outside the outer phases; negative where they are inside. */
    double overhang(EarthWires wires) {
        List<Position> overhead = wires.overhead();
        DoubleSummaryStatistics phases = line.tower().phases().stream()
                .mapToDouble(phase -> phase.at().x())
                .summaryStatistics();
        return Math.max(
                phases.getMin() - overhead.get(0).x(),
                overhead.get(overhead.size() - 1).x() - phases.getMax());
    }

    Rules rules() {
        double one = x(firstColumn);
        double other = x(lastColumn());
        return new Rules(
                input,
                clearance,
                axis.x(),
                Math.min(one, other),
                Math.max(one, other),
                height(bottomRow(), 0),
                height(topRow(), 0),
                keepsHeight());
    }

    EarthWires present() {
        return present;
    }

    TowerAxis axis() {
        return axis;
    }

    private double x(int column) {
        return (Math.round(100 * axis.x()) + (long) PITCH_CM * uphill * column) / 100.0;
    }

    private double height(int row, int side) {
        if (!keepsHeight()) {
            return PITCH_CM * row / 100.0;
        }
        return side == 0 || input.symmetric() ? present.height() : keptHeight(uphill * side);
    }

    /** Of the outermost wire toward −x or +x. */
    private double keptHeight(int side) {
        return present.overhead()
                .get(side < 0 ? 0 : present.overhead().size() - 1)
                .y();
    }
}
