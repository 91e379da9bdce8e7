package org.keraun.input.catalog;

import java.util.List;
import org.keraun.line.Phase;
import org.keraun.line.Position;
import org.keraun.line.Tower;
import org.keraun.result.Findings;
import org.keraun.result.Json;
import org.keraun.result.Table;
import org.keraun.result.Unit;

/** The standard towers as tables and as JSON, with their wires and what was assumed. */
final class TowerListing {
    /** For more towers than this, the terminal leaves the wires and the assumptions to the report. */
    private static final int MOST_IN_FULL = 3;

    /** Enough for hundredths of a foot. */
    private static final int DIGITS = 5;

    private TowerListing() {}

    static Findings findings(List<StandardTower> towers, List<String> words) {
        return of(towers)
                .findings(
                        words,
                        "The height is the top wire's. Most strings and all bodies are assumed. Add a tower's name to"
                                + " see its wires and what was assumed, and --yaml to copy it into a study.");
    }

    static Listing<StandardTower> of(List<StandardTower> towers) {
        return new Listing<>("tower", towers, StandardTower::source)
                .text("Name", "name", StandardTower::name)
                .number("Voltage", "voltage_kv", Unit.KV, StandardTower::voltage)
                .text("Country", "country", StandardTower::country)
                .text("Structure", "structure", StandardTower::structure)
                .text("Circuits", "circuits", row -> row.phases().size() > Phase.values().length ? "double" : "single")
                .text("Designation", "designation", StandardTower::designation)
                .number("Height", "height_m", Unit.M, row -> row.tower().height())
                .number("String", "insulator_length_m", Unit.M, StandardTower::insulatorLength)
                .text("", "shape", row -> Catalog.word(row.shape()))
                .number("", "base_radius_m", Unit.M, StandardTower::baseRadius)
                .details(rows -> List.of(wires(rows), assumed(rows)), TowerListing::json);
    }

    private static Table wires(List<StandardTower> towers) {
        Table.Builder table = titled("Wires at the tower", towers)
                .text("Wire")
                .number("x", Unit.M, DIGITS)
                .number("Height", Unit.M, DIGITS);
        for (StandardTower tower : towers) {
            for (Tower.Attachment phase : tower.phases()) {
                String wire = "circuit " + phase.circuit() + ", phase "
                        + phase.phase().name();
                table.row(tower.name(), wire, phase.at().x(), phase.at().y());
            }
            tower.shieldWires().forEach(wire -> table.row(tower.name(), "shield wire", wire.x(), wire.y()));
        }
        return table.build();
    }

    private static Table assumed(List<StandardTower> towers) {
        Table.Builder table = titled("Not from the source", towers).text("Assumed");
        towers.stream()
                .filter(tower -> tower.assumed() != null)
                .forEach(tower -> table.row(tower.name(), tower.assumed()));
        return table.build();
    }

    private static Table.Builder titled(String title, List<StandardTower> towers) {
        Table.Builder table = Table.titled(title).text("Tower");
        return towers.size() > MOST_IN_FULL ? table.detail() : table;
    }

    private static Json.Obj json(StandardTower tower) {
        Json.Obj json = Json.object()
                .with(
                        "phases",
                        Json.array(
                                tower.phases(),
                                phase -> Json.object()
                                        .with("circuit", phase.circuit())
                                        .with("phase", phase.phase().name())
                                        .merge(place(phase.at()))))
                .with("shield_wires", Json.array(tower.shieldWires(), TowerListing::place));
        String assumed = tower.assumed();
        return assumed == null ? json : json.with("assumed", assumed);
    }

    private static Json.Obj place(Position at) {
        return Json.object()
                .with("x_m", Listing.listed(at.x(), Unit.M))
                .with("height_m", Listing.listed(at.y(), Unit.M));
    }
}
