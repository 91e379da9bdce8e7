package org.keraun.lightning.route.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.keraun.lightning.findings.Caveats;
import org.keraun.lightning.outage.BackflashMethod;
import org.keraun.lightning.outage.Caveat;
import org.keraun.lightning.route.Plan;
import org.keraun.lightning.route.Remedies;
import org.keraun.lightning.route.Remedy;
import org.keraun.lightning.route.RouteOutages;
import org.keraun.lightning.route.TowerOutages;
import org.keraun.line.Line;
import org.keraun.result.Check;
import org.keraun.result.Facts;
import org.keraun.result.Findings;
import org.keraun.result.Item;
import org.keraun.result.Method;
import org.keraun.result.Names;
import org.keraun.result.Subject;
import org.keraun.result.Text;
import org.keraun.result.Unit;
import org.keraun.surge.LineArresters;

/** The route section of one line, and the answer for all routes. */
public final class RouteFindings {
    static final int WORST = 10;
    private static final Unit RATE = Unit.PER_100KM_YEAR;

    /** A route may differ this much from the line's length before it is worth a warning. */
    private static final double LENGTH_TOLERANCE = 0.05;

    private static final Method TOWERS = new Method(
            "Tower by tower",
            "Each tower is computed as a line of towers like it, with the line's sags, and stands for its span to the next one.",
            "The methods of the lightning section");
    private static final Method REMEDIES = new Method(
            "Remedies and plan",
            "Arresters are simulated with and without, and the change in the odds of a backflash is applied to the tower's own rate. "
                    + "The ranking takes them from a stand-in of the same type and class of footing, with unprotected neighbours to which the flashover can move. "
                    + "Only a tower between two others with arresters on all phases counts as part of a protected line. "
                    + "The plan is the cheapest found; each changed tower is then computed afresh with its own data, and planning repeats until promise and result agree. Failures of the arresters count as outages.",
            "Keraun's own");

    private RouteFindings() {}

    public static Findings of(RouteResults results) {
        RouteOutages route = results.route();
        Line line = route.line().line();
        List<TowerOutages> worst = route.worst(WORST);
        Findings.Builder out = Findings.of(Subject.ROUTE, Item.line(line.name()))
                .answer(outlook(route, worst))
                .highlight("Towers", Unit.NONE.show(route.towers().size()))
                .highlight(
                        "Outages", RATE.show(route.perYear() / route.length()).digits(3))
                .highlight("Whole route", Unit.PER_YEAR.show(route.perYear()).digits(3))
                .highlight("Worst tower", Text.of(worst.get(0).tower().name()))
                .add(RouteTables.worst(worst, route))
                .figure(
                        "Outage rate along the line",
                        Text.of(
                                "Each tower's rate over its span{}.",
                                route.towers().size() > RouteCharts.MOST_STEPS ? ", in groups of neighbours" : ""),
                        () -> RouteCharts.alongTheLine(results, worst))
                .add(RouteTables.ranking(worst, results));
        plan(out, results);
        out.add(RouteTables.everyTower(results));
        double longest = route.towers().stream()
                .mapToDouble(tower -> tower.site().span())
                .max()
                .orElseThrow();
        if (Math.abs(route.length() - line.length()) > Math.max(longest, LENGTH_TOLERANCE * line.length())) {
            out.warn(Text.of(
                    "The route's spans add up to {}, but the line is {} long. The whole line is given the route's mean rates.",
                    Unit.KM.show(route.length()),
                    Unit.KM.show(line.length())));
        }
        if (route.towers().stream().anyMatch(tower -> tower.tower().coordinates() != null)) {
            out.attachJson("towers.geojson", () -> RouteJson.map(results));
        }
        caveats(out, route);
        if (worst.get(0).tower().ground().footingResistance() == null) {
            out.warn(Text.of("Arresters are not among the remedies: their simulation needs a `footing_resistance`."));
        } else if (route.line().surge().arresters() == null) {
            out.assume(
                    "arresters of the remedies",
                    Text.of(
                            "gapless, rated {}",
                            Unit.KV.show(LineArresters.onLowest(
                                            line, line.tower().phases().size(), 1)
                                    .type()
                                    .rating())));
        } else {
            out.paragraph(
                    Text.of(
                            Remedies.takesArresters(route.line())
                                    ? "Added arresters are of the line's own type. Outside a run of fully protected towers their effect is a lower bound, since the neighbours' arresters are left out."
                                    : "More arresters are not among the remedies: that needs a free phase, the line's own on each tower, and circuits of one voltage."));
        }
        return out.method(TOWERS)
                .method(REMEDIES)
                .data("route", RouteJson.of(results, worst))
                .build();
    }

    public static Findings summary(List<RouteResults> routes) {
        RouteOutages worstRoute = routes.stream()
                .map(RouteResults::route)
                .max(Comparator.comparingDouble(route -> route.worst(1).get(0).perYear()))
                .orElseThrow();
        List<Text> sentences = new ArrayList<>(List.of(Text.of(
                "Outages on {} come to {}; the worst is {}{}.",
                Names.count(
                        routes.stream()
                                .mapToLong(one -> one.route().towers().size())
                                .sum(),
                        "tower"),
                Unit.PER_YEAR
                        .show(routes.stream()
                                .mapToDouble(one -> one.route().perYear())
                                .sum())
                        .digits(3),
                worstRoute.worst(1).get(0).tower().name(),
                routes.size() > 1 ? " on " + worstRoute.line().line().name() : "")));
        List<Plan> plans =
                routes.stream().map(RouteResults::plan).filter(Objects::nonNull).toList();
        if (!plans.isEmpty()) {
            sentences.add(verdict(
                    plans,
                    routes.get(0).money(),
                    routes.stream().mapToDouble(one -> one.route().length()).sum()));
        }
        return Findings.of(Subject.ROUTE, Item.STUDY)
                .answer(Text.join(" ", sentences))
                .build();
    }

    /** The lightning section speaks of the line's own tower only. */
    private static void caveats(Findings.Builder out, RouteOutages route) {
        for (Caveat caveat : Caveat.values()) {
            List<String> names = route.towers().stream()
                    .filter(tower -> tower.has(caveat))
                    .map(tower -> tower.tower().name())
                    .toList();
            if (!names.isEmpty()) {
                Caveats.add(out, caveat, Text.of(Names.few(names)));
            }
        }
    }

    private static Text outlook(RouteOutages route, List<TowerOutages> worst) {
        double total = route.perYear();
        Text first = Text.of(
                "Outages on the route of {} and {} come to {}, or {}.",
                Names.count(route.towers().size(), "tower"),
                Unit.KM.show(route.length()),
                Unit.PER_YEAR.show(total).digits(3),
                RATE.show(total / route.length()).digits(3));
        if (total == 0 || route.towers().size() <= WORST) {
            return first;
        }
        double share = worst.stream().mapToDouble(TowerOutages::perYear).sum() / total;
        return Text.of(
                "{} The {} worst towers cause {} of them.",
                first,
                WORST,
                Unit.PERCENT.show(share).digits(2));
    }

    private static Text verdict(List<Plan> plans, Unit money, double length) {
        long towers = plans.stream().mapToLong(plan -> plan.works().size()).sum();
        boolean met = plans.stream().allMatch(Plan::meetsTarget);
        if (towers == 0) {
            return Text.of(
                    met
                            ? "The target is met without any work."
                            : "No priced remedy lowers the rate toward the target.");
        }
        return Text.of(
                "Work on {} for {} brings the rate to {}, {}.",
                Names.count(towers, "tower"),
                money.show(plans.stream().mapToDouble(Plan::cost).sum()),
                RATE.show(plans.stream().mapToDouble(Plan::confirmed).sum() / length)
                        .digits(3),
                met ? "within the target" : "still short of the target");
    }

    private static void plan(Findings.Builder out, RouteResults results) {
        RouteOutages route = results.route();
        Plan plan = results.plan();
        if (plan == null) {
            out.paragraph(
                    Text.of(
                            route.remedies().priced()
                                    ? "For a plan, add `lightning.outage_target`, as in `outage_target: 1 /100km/year`."
                                    : "For a plan, give costs under `lightning.remedies`, as in `footing: {cost: 4000}`, and a `lightning.outage_target`."));
        } else {
            out.answer(verdict(List.of(plan), results.money(), route.length()))
                    .highlight("Plan", results.money().show(plan.cost()))
                    .add(RouteTables.plan(plan, results))
                    .add(Facts.titled("Re-run of the planned line")
                            .add("Now", RATE.show(route.perYear() / route.length()))
                            .add(
                                    "Promised",
                                    RATE.show(plan.promised() / route.length()),
                                    "by the figures from which the plan was chosen")
                            .add(
                                    "Confirmed",
                                    RATE.show(plan.confirmed() / route.length()),
                                    "each changed tower computed afresh")
                            .add("Cost", results.money().show(plan.cost()))
                            .build())
                    .check(
                            Check.atMost(
                                    "Outages after the plan",
                                    RATE.show(plan.confirmed() / route.length()),
                                    RATE.show(plan.target() / route.length()),
                                    Text.of(
                                            "No plan was found that reaches the target: price more remedies, or improve the shielding. Inside a run of arresters no other work is tried.")));
            if (route.line().method() != BackflashMethod.SIMULATION
                    && plan.works().stream().anyMatch(work -> work.remedy().arresters() != Remedy.Arresters.NONE)) {
                out.warn(Text.of(
                        "The plan's rates rest on the {} method, but a line with arresters is always simulated: once built, it can miss the target. Plan with `backflash: simulation` before you buy them.",
                        route.line().method().label()));
            }
        }
        if (!results.curve().isEmpty()) {
            out.figure(
                    "Outages avoided against money spent",
                    Text.of("The best buys come first. Towers outside the plan are estimates."),
                    () -> RouteCharts.returns(results));
        }
    }
}
