package org.keraun.lightning.placement;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.keraun.line.Line;
import org.keraun.line.PhaseWire;
import org.keraun.line.Position;
import org.keraun.line.Wire;

/**
 * The places that the clearances leave for shield wires, on a grid of 10 cm so that a position is printed exactly.
 * Columns count from the tower's axis, rows from the ground.
 */
final class Room {
    private static final int PITCH_CM = 10;

    /** Two wires are at least twice this many columns apart. */
    static final int INNERMOST = 5;

    private static final double ABOVE_STRING = 0.5;
    private static final double SLACK = 1e-9;

    private final Line line;
    private final List<Wire> phases;
    private final double sag;
    private final double towerClearance;
    private final double midspanClearance;
    private final boolean symmetric;
    private final long axisCm;
    private final int firstColumn;
    private final int[] lowestRows;
    private final int topRow;

    /** The line has a shield wire and an insulator. */
    Room(Line line, ShieldInput input) {
        this.line = line;
        phases = line.section().phases().stream().map(PhaseWire::wire).toList();
        sag = Objects.requireNonNull(line.shieldWire()).sag();
        towerClearance =
                Objects.requireNonNullElse(input.towerClearance(), line.tower().longestString() + ABOVE_STRING);
        midspanClearance = Objects.requireNonNullElse(input.midspanClearance(), 0.012 * line.span() + 1);
        DoubleSummaryStatistics offsets =
                phases.stream().mapToDouble(wire -> wire.atTower().x()).summaryStatistics();
        double middle = (offsets.getMin() + offsets.getMax()) / 2;
        symmetric = line.ground().slope() == 0 && phases.stream().allMatch(wire -> hasMirror(wire, middle));
        // Offsets are usually measured from the tower's body, also where the phases hang unevenly about it.
        boolean fromBody = !symmetric && Math.abs(middle) < (offsets.getMax() - offsets.getMin()) / 4;
        axisCm = fromBody ? 0 : Math.round(100 * middle);
        firstColumn = -columnsWithin(x(0) - offsets.getMin() + input.overhang());
        lowestRows = IntStream.rangeClosed(firstColumn, columnsWithin(offsets.getMax() + input.overhang() - x(0)))
                .map(column -> (int) Math.ceil(leastHeight(x(column)) * 100 / PITCH_CM - SLACK))
                .toArray();
        topRow = Arrays.stream(lowestRows).max().orElseThrow() + (int) (input.heightRange() * 100 / PITCH_CM + SLACK);
    }

    private static int columnsWithin(double distance) {
        return Math.max(INNERMOST, (int) (distance * 100 / PITCH_CM + SLACK));
    }

    private boolean hasMirror(Wire wire, double middle) {
        Position image =
                new Position(2 * middle - wire.atTower().x(), wire.atTower().y());
        return phases.stream()
                .anyMatch(other -> other.atTower().distanceTo(image) < 1e-3
                        && other.sag() == wire.sag()
                        && other.bundle().equals(wire.bundle()));
    }

    /** The lowest attachment at an offset: clear at the tower, and at midspan clear of every phase and not below any. */
    double leastHeight(double x) {
        double least = line.ground().heightAt(x) + midspanClearance + sag;
        for (Wire phase : phases) {
            double across = x - phase.atTower().x();
            double rise = Math.sqrt(Math.max(0, midspanClearance * midspanClearance - across * across));
            least = Math.max(
                    least,
                    Math.max(
                            phase.atTower().y() + towerClearance,
                            phase.midspan().y() + rise + sag));
        }
        return least;
    }

    /** The columns that are clear in a row, from left to right. */
    int[] clearColumns(int row) {
        return IntStream.range(0, lowestRows.length)
                .filter(i -> lowestRows[i] <= row)
                .map(i -> firstColumn + i)
                .toArray();
    }

    int bottomRow() {
        return Arrays.stream(lowestRows).min().orElseThrow();
    }

    /** Every column is clear there. */
    int topRow() {
        return topRow;
    }

    double x(int column) {
        return (axisCm + (long) PITCH_CM * column) / 100.0;
    }

    double height(int row) {
        return PITCH_CM * row / 100.0;
    }

    double left() {
        return x(firstColumn);
    }

    double right() {
        return x(firstColumn + lowestRows.length - 1);
    }

    /** Whether the phases and the ground are their own mirror image. */
    boolean symmetric() {
        return symmetric;
    }

    double towerClearance() {
        return towerClearance;
    }

    double midspanClearance() {
        return midspanClearance;
    }

    /** How high the lowest of some wires stands above the highest phase. */
    double clearAtTower(List<Wire> wires) {
        return wires.stream().mapToDouble(wire -> wire.atTower().y()).min().orElseThrow()
                - phases.stream().mapToDouble(wire -> wire.atTower().y()).max().orElseThrow();
    }

    /** How near some wires come to a phase at midspan. */
    double clearAtMidspan(List<Wire> wires) {
        return wires.stream()
                .flatMapToDouble(wire ->
                        phases.stream().mapToDouble(phase -> phase.midspan().distanceTo(wire.midspan())))
                .min()
                .orElseThrow();
    }
}
