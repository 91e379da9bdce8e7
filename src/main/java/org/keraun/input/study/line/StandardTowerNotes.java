package org.keraun.input.study.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.keraun.input.catalog.StandardTower;
import org.keraun.line.Circuit;
import org.keraun.line.Line;
import org.keraun.line.SystemVoltage;
import org.keraun.result.Assumption;
import org.keraun.result.Item;
import org.keraun.result.Subject;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** What the user must be told of a standard tower that stands on a line. */
record StandardTowerNotes(StandardTower tower, Line line) {
    private static final Set<Subject> OF_A_LINE = Set.of(
            Subject.CORONA,
            Subject.LIGHTNING,
            Subject.SHIELD,
            Subject.ROUTE,
            Subject.SURGE,
            Subject.COMPARE,
            Subject.LINE,
            Subject.SAG);

    /** Its source and what was assumed for it. A tower that only the route names bears on no other subject. */
    List<Assumption> assumptions() {
        Set<Subject> subjects = tower.name().equals(line.tower().name()) ? OF_A_LINE : Set.of(Subject.ROUTE);
        Item item = Item.line(line.name());
        String key = "tower " + tower.name();
        List<Assumption> all = new ArrayList<>();
        all.add(new Assumption(item, key + ", source", Text.of(tower.citation()), subjects));
        String assumed = tower.assumed();
        if (assumed != null) {
            all.add(new Assumption(item, key + ", assumed", Text.of(assumed), subjects));
        }
        return all;
    }

    /** A warning for each voltage of the line that does not suit the tower, worded to follow the tower's name. */
    List<String> warnings() {
        return line.circuits().stream()
                .map(Circuit::voltage)
                .distinct()
                .filter(voltage -> !suits(voltage))
                .map(this::warning)
                .toList();
    }

    /** Neither nominal voltage exceeds the other's highest for equipment: 220 kV suits 230 kV, but 400 not 345. */
    private boolean suits(double voltage) {
        return voltage <= SystemVoltage.highest(tower.voltage()) && tower.voltage() <= SystemVoltage.highest(voltage);
    }

    private String warning(double voltage) {
        return Text.of(
                        "is built for {}: its strings and clearances are {} than is usual at the line's {}."
                                + " Check the voltage, or choose another from `keraun catalog towers`.",
                        Unit.KV.show(tower.voltage()),
                        voltage > tower.voltage() ? "shorter" : "longer",
                        Unit.KV.show(voltage))
                .toString();
    }
}
