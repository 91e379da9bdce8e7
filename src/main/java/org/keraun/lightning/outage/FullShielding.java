package org.keraun.lightning.outage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.keraun.line.Circuit;
import org.keraun.line.Conductor;
import org.keraun.line.Line;
import org.keraun.line.Position;
import org.keraun.line.ShieldWire;
import org.keraun.line.Tower;

/** A line as it would be with shield wires along its whole length. */
public final class FullShielding {
    /** The wire of a line that has none. */
    public static final double DIAMETER = 0.011;

    /** Its sag over that of the phases. */
    public static final double SAG_RATIO = 0.8;

    /** How far above the top of the highest string a tower without places for shield wires would carry them. */
    public static final double HEADROOM = 2;

    /** Phases that spread less than this need one wire only. */
    private static final double NARROW = 2;

    private FullShielding() {}

    /** The same line where it is shielded throughout already. */
    public static Line of(Line line) {
        ShieldWire present = line.shieldWire();
        double sag = line.circuits().stream().mapToDouble(Circuit::sag).min().orElseThrow();
        ShieldWire wire = present == null
                ? new ShieldWire(Conductor.ofDiameter("shield wire", DIAMETER), SAG_RATIO * sag, null)
                : new ShieldWire(present.conductor(), present.sag(), null);
        Tower tower = line.tower();
        return line.withShieldWire(wire).withTower(hasOverheadPlace(tower) ? tower : withPlaces(tower));
    }

    /** Whether a shield wire's place is above every phase. */
    public static boolean hasOverheadPlace(Tower tower) {
        return tower.height() > tower.topPhase();
    }

    /** One above each outer phase, beside any wires under the phases. */
    private static Tower withPlaces(Tower tower) {
        double height = tower.height() + HEADROOM + tower.longestString();
        List<Double> offsets =
                tower.phases().stream().map(phase -> phase.at().x()).toList();
        double left = Collections.min(offsets);
        double right = Collections.max(offsets);
        List<Position> places = new ArrayList<>(tower.shieldWires());
        places.addAll(
                right - left < NARROW
                        ? List.of(new Position((left + right) / 2, height))
                        : List.of(new Position(left, height), new Position(right, height)));
        return tower.withShieldWires(List.copyOf(places));
    }
}
