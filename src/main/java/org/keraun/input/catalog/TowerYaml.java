package org.keraun.input.catalog;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.keraun.input.text.Problems;
import org.keraun.line.Position;
import org.keraun.line.Tower;
import org.keraun.result.BadInput;
import org.keraun.result.Unit;
import org.keraun.result.UnitSystem;

/** Writes standard towers as the {@code towers} of a study, for the user to paste and change. */
public final class TowerYaml {
    private final List<String> lines = new ArrayList<>(List.of("towers:"));
    private final Unit unit;

    private TowerYaml(UnitSystem units) {
        unit = units.choose(Unit.M);
    }

    /** The towers that hold all the words. */
    public static List<String> lines(List<StandardTower> towers, List<String> words, UnitSystem units) {
        List<StandardTower> chosen = TowerListing.of(towers).matching(words);
        if (chosen.isEmpty()) {
            throw new BadInput("No tower matches " + Problems.quote(String.join(" ", words))
                    + ". `keraun catalog towers` lists them.");
        }
        TowerYaml yaml = new TowerYaml(units);
        chosen.forEach(yaml::add);
        return List.copyOf(yaml.lines);
    }

    private void add(StandardTower tower) {
        lines.add("  " + key(tower.name()) + ":");
        lines.add("    # Source: " + oneLine(tower.citation()));
        String assumed = tower.assumed();
        if (assumed != null) {
            lines.add("    # Assumed: " + oneLine(assumed));
        }
        lines.add("    phases:");
        for (Tower.Attachment phase : tower.phases()) {
            lines.add("      - {circuit: " + phase.circuit() + ", phase: "
                    + phase.phase().name() + ", " + place(phase.at()) + "}");
        }
        if (!tower.shieldWires().isEmpty()) {
            lines.add("    shield_wires:");
            tower.shieldWires().forEach(wire -> lines.add("      - {" + place(wire) + "}"));
        }
        lines.add("    insulator: {length: " + length(tower.insulatorLength()) + "}");
        lines.add("    shape: " + Catalog.word(tower.shape()));
        lines.add("    base_radius: " + length(tower.baseRadius()));
    }

    private String place(Position at) {
        return "x: " + length(at.x()) + ", height: " + length(at.y());
    }

    /** Two decimals: with three, a reader could take the point for a thousands' mark. */
    private String length(double metres) {
        BigDecimal rounded = BigDecimal.valueOf(unit.fromSi(metres)).setScale(2, RoundingMode.HALF_UP);
        return rounded.stripTrailingZeros().toPlainString() + " " + unit.symbol();
    }

    /** A name from a user's table may hold what YAML takes for syntax. */
    private static String key(String name) {
        return name.matches("\\w[\\w.-]*") ? name : "'" + oneLine(name).replace("'", "''") + "'";
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
