package org.keraun.lightning.route;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.Ground;
import org.keraun.line.Insulator;
import org.keraun.line.Line;
import org.keraun.surge.LineArresters;

/**
 * What may be done to a tower, and at what cost. Work without a cost is ranked, but never planned.
 *
 * @param footingResistance to which a footing is lowered
 * @param extraLength added to a string, and to the gap of its horns
 * @param footingCost for one tower
 * @param stringCost for all the strings of one tower
 * @param arresterCost for one arrester
 */
public record Remedies(
        double footingResistance,
        double extraLength,
        @Nullable Double footingCost,
        @Nullable Double stringCost,
        @Nullable Double arresterCost,
        String currency) {

    public boolean priced() {
        return footingCost != null || stringCost != null || arresterCost != null;
    }

    /** At a tower with so many phases that have no arrester yet; null where a part of the work has no cost. */
    @Nullable
    Double cost(Remedy remedy, int freePhases) {
        Double footing = times(footingCost, remedy.footing() ? 1 : 0);
        Double string = times(stringCost, remedy.string() ? 1 : 0);
        Double arresters = times(arresterCost, remedy.arresters().count(freePhases));
        return footing == null || string == null || arresters == null ? null : footing + string + arresters;
    }

    private static @Nullable Double times(@Nullable Double price, int count) {
        if (count == 0) {
            return 0.0;
        }
        return price == null ? null : count * price;
    }

    /** A footing that is low enough needs no work, and arresters that leave no phase free count as those on all. */
    boolean suits(Remedy remedy, StruckLine tower) {
        List<Ground.FootingShare> footings = tower.line().ground().footings();
        if (footings.isEmpty()) {
            // Only bare phases have a rate without one, and then only a longer string can be judged.
            return !remedy.footing() && remedy.arresters() == Remedy.Arresters.NONE;
        }
        if (remedy.footing() && footings.get(footings.size() - 1).resistance() <= footingResistance) {
            return false;
        }
        int free = freePhases(tower);
        return switch (remedy.arresters()) {
            case NONE -> true;
            case LOWEST, TWO -> takesArresters(tower) && remedy.arresters().count(free) < free;
            case ALL -> takesArresters(tower);
        };
    }

    /** The solver knows one type and one pattern, so a line's own arresters must be on each tower and suit each circuit. */
    public static boolean takesArresters(StruckLine line) {
        LineArresters own = line.surge().arresters();
        return own == null
                || (own.every() == 1
                        && freePhases(line) > 0
                        && line.line().circuits().stream()
                                .allMatch(circuit ->
                                        circuit.voltage() == line.line().voltage()));
    }

    /** Without an arrester; all towers of a route carry the same phases. */
    static int freePhases(StruckLine line) {
        LineArresters own = line.surge().arresters();
        return line.line().tower().phases().size()
                - (own == null ? 0 : own.phases().size());
    }

    /** The line with the remedy's footing and string. The phases stay where they are. */
    Line apply(Remedy remedy, Line line) {
        Line changed = remedy.footing() ? line.withGround(line.ground().withFootingsAtMost(footingResistance)) : line;
        if (!remedy.string()) {
            return changed;
        }

        return changed.withTower(line.tower()
                .withInsulators(old -> new Insulator(
                        plus(old.length(), extraLength),
                        plus(old.cfo(), Insulator.STRENGTH * extraLength),
                        plus(old.gap(), extraLength))));
    }

    private static @Nullable Double plus(@Nullable Double value, double more) {
        return value == null ? null : value + more;
    }
}
