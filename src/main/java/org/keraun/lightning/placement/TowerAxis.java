package org.keraun.lightning.placement;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.PhaseWire;
import org.keraun.line.Position;
import org.keraun.surge.LineArresters;

/**
 * The vertical about which a tower is built.
 *
 * @param x on a whole centimetre
 * @param symmetric whether the phases mirror each other about it, with their strings and arresters
 */
record TowerAxis(double x, boolean symmetric) {
    /** In metres; offsets that were typed in rounded feet still mirror each other. */
    private static final double TOLERANCE = 0.015;

    static TowerAxis of(StruckLine struck, List<Position> overhead) {
        DoubleSummaryStatistics offsets = struck.line().tower().phases().stream()
                .mapToDouble(phase -> phase.at().x())
                .summaryStatistics();
        double middle = (offsets.getMin() + offsets.getMax()) / 2;
        // Offsets are usually measured from the tower's body, also where the phases hang unevenly about it.
        boolean fromBody = (!overhead.isEmpty() && mirrored(overhead, 0))
                || (!symmetric(struck, middle) && Math.abs(middle) < (offsets.getMax() - offsets.getMin()) / 4);
        double x = fromBody ? 0 : Math.round(100 * middle) / 100.0;
        return new TowerAxis(x, symmetric(struck, x));
    }

    /** Whether each wire has its image among the wires. */
    static boolean mirrored(List<Position> wires, double axis) {
        return wires.stream().allMatch(wire -> wires.stream().anyMatch(other -> isImage(wire, other, axis)));
    }

    private static boolean isImage(Position one, Position other, double axis) {
        return other.distanceTo(new Position(2 * axis - one.x(), one.y())) < TOLERANCE;
    }

    private static boolean symmetric(StruckLine struck, double axis) {
        List<PhaseWire> phases = struck.line().section().phases();
        LineArresters arresters = struck.surge().arresters();
        List<Integer> fitted = arresters == null ? List.of() : arresters.phases();
        return IntStream.range(0, phases.size())
                .allMatch(one -> IntStream.range(0, phases.size())
                        .anyMatch(other -> isImage(
                                        phases.get(one).atTower(),
                                        phases.get(other).atTower(),
                                        axis)
                                && phases.get(one).circuit().sag()
                                        == phases.get(other).circuit().sag()
                                && struck.line().cfo(one) == struck.line().cfo(other)
                                && fitted.contains(one) == fitted.contains(other)));
    }
}
