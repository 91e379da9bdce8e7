package org.keraun.lightning.route.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.keraun.lightning.route.Plan;
import org.keraun.lightning.route.Remedies;
import org.keraun.lightning.route.Remedy;
import org.keraun.lightning.route.RouteOutages;
import org.keraun.lightning.route.TowerOutages;
import org.keraun.line.CrossSection;
import org.keraun.line.Line;
import org.keraun.result.Names;
import org.keraun.result.Table;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** The tables of a route. */
final class RouteTables {
    private static final Unit RATE = Unit.PER_100KM_YEAR;

    private RouteTables() {}

    static Table worst(List<TowerOutages> worst, RouteOutages route) {
        Table.Builder table = Table.titled("Worst towers")
                .text("Tower")
                .number("At", Unit.KM)
                .number("Footing", Unit.OHM)
                .number("Shielding", RATE, 3)
                .number("Backflash", RATE, 3)
                .number("Outages", Unit.PER_YEAR, 3)
                .number("Share", Unit.PERCENT, 2);
        for (TowerOutages tower : worst) {
            table.row(
                    tower.tower().name(),
                    tower.site().distance(),
                    tower.tower().ground().footingResistance(),
                    tower.rates().flashovers(),
                    tower.rates().backflashovers(),
                    tower.perYear(),
                    route.perYear() > 0 ? tower.perYear() / route.perYear() : null);
        }
        return table.note(Text.of("Backflash method: {}.", route.line().method().label()))
                .build();
    }

    static Table ranking(List<TowerOutages> worst, RouteResults results) {
        Remedies remedies = results.route().remedies();
        Table.Builder table =
                Table.titled("Remedies of the worst towers, by rank").text("Tower");
        Stream.of("1st", "2nd", "3rd", "4th", "5th").forEach(table::text);
        for (TowerOutages tower : worst) {
            Object[] cells = new Object[1 + Remedy.SINGLES.size()];
            cells[0] = tower.tower().name();
            int rank = 1;
            for (TowerOutages.Benefit benefit : tower.ranked(results.route())) {
                double share = tower.perYear() > 0 ? benefit.avoided() / tower.perYear() : 0;
                cells[rank++] = Text.of(
                        "{} {}",
                        name(benefit.remedy(), results.route()),
                        Unit.PERCENT.show(Math.round(100 * share) / 100.0));
            }
            table.row(cells);
        }
        return table.note(Text.of(
                        "With the share of the tower's outages ({}) that each avoids; ranked by outages avoided{}. Footing: lowered to {}. String: {} longer. "
                                + "Arresters go on the lowest free phases of that tower alone; their effect is an estimate.",
                        results.route().line().method().label(),
                        remedies.priced() ? " for the money" : "",
                        Unit.OHM.show(remedies.footingResistance()),
                        Unit.M.show(remedies.extraLength())))
                .build();
    }

    static Table plan(Plan plan, RouteResults results) {
        return Views.table(
                () -> Table.titled("Plan, the best buys first")
                        .text("Tower")
                        .text("Work")
                        .number("Cost", results.money())
                        .number("Avoided", Unit.PER_YEAR, 3)
                        .number("Before", RATE, 3)
                        .number("After", RATE, 3)
                        .note(Text.of(
                                "Both rates rest on the method {}; arresters scale it as they do the simulation, and their failures count.",
                                results.route().line().method().label())),
                plan.works(),
                (table, work) -> table.row(
                        work.tower().tower().name(),
                        work(work, results.route()),
                        work.cost(),
                        work.avoided(),
                        work.tower().rate(),
                        work.left() / work.tower().site().span()));
    }

    static Table everyTower(RouteResults results) {
        return Views.table(RouteTables::towerColumns, results.route().towers(), (table, tower) -> {
            List<TowerOutages.Benefit> ranked = tower.ranked(results.route());
            table.row(
                    tower.tower().name(),
                    tower.site().distance(),
                    tower.tower().ground().footingResistance(),
                    tower.rates().flashovers(),
                    tower.rates().backflashovers(),
                    tower.perYear(),
                    ranked.isEmpty() || ranked.get(0).avoided() <= 0
                            ? null
                            : name(ranked.get(0).remedy(), results.route()),
                    tower.avoided(0),
                    tower.avoided(1),
                    tower.avoided(2),
                    tower.avoided(3),
                    tower.avoided(4));
        });
    }

    private static Table.Builder towerColumns() {
        return Table.titled("Every tower")
                .text("Tower")
                .number("At", Unit.KM, 6)
                .number("Footing", Unit.OHM)
                .number("Shielding", RATE, 3)
                .number("Backflash", RATE, 3)
                .number("Outages", Unit.PER_YEAR, 3)
                .text("Best remedy")
                .number("Footing avoids", Unit.PER_YEAR, 2)
                .number("String avoids", Unit.PER_YEAR, 2)
                .number("1 arrester avoids", Unit.PER_YEAR, 2)
                .number("2 avoid", Unit.PER_YEAR, 2)
                .number("All avoid", Unit.PER_YEAR, 2)
                .detail();
    }

    private static String name(Remedy single, RouteOutages route) {
        if (single.arresters() == Remedy.Arresters.NONE) {
            return single.footing() ? "footing" : "string";
        }
        return Names.count(route.arresters(single), "arrester");
    }

    private static Text work(Plan.Work work, RouteOutages route) {
        Remedy remedy = work.remedy();
        List<Text> parts = new ArrayList<>();
        if (remedy.footing()) {
            parts.add(Text.of("footing to {}", Unit.OHM.show(route.remedies().footingResistance())));
        }
        if (remedy.string()) {
            parts.add(Text.of("string +{}", Unit.M.show(route.remedies().extraLength())));
        }
        if (remedy.arresters() != Remedy.Arresters.NONE) {
            parts.add(Text.of("arresters on {}", String.join(" ", protectedPhases(work, route))));
        }
        return Text.join(", ", parts);
    }

    static List<String> protectedPhases(Plan.Work work, RouteOutages route) {
        Line line = route.line().line().withTower(work.tower().tower().tower());
        CrossSection section = line.section();
        return work.remedy().arresters().added(line, route.line().surge().arresters()).stream()
                .map(phase -> section.label(section.phases().get(phase)))
                .toList();
    }
}
