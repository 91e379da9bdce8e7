package org.keraun.lightning.route;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.result.Progress;
import org.keraun.result.chart.Point;
import org.keraun.surge.LineArresters;

/**
 * Finds the cheapest work that brings a route down to a target. It plans on the towers' estimates, computes the planned
 * towers afresh, and plans again with those figures in place of the estimates until promise and result agree.
 */
public final class RoutePlanner {
    private static final int MOST_ROUNDS = 12;

    /** From this round on, a plan that misses its target makes the next one aim lower. */
    private static final int PATIENCE = 6;

    private static final double AGREEMENT = 0.005;
    private static final int CURVE_POINTS = 200;

    private final RouteOutages route;
    private final Progress progress;
    private final Options known;

    public RoutePlanner(RouteOutages route, Progress progress) {
        this.route = route;
        this.progress = progress;
        known = new Options(route);
    }

    /** Money spent against outages a year avoided, by the figures known so far. */
    public List<Point> curve() {
        return new ArresterRuns(known).curve(CURVE_POINTS);
    }

    /** For a target per metre and year. Where none reaches it, the plan that comes nearest. */
    public Plan plan(double targetRate) {
        double target = targetRate * route.length();
        double aim = target;
        Plan best = null;
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            Plan plan = confirm(new ArresterRuns(known).cheapest(aim), target);
            best = best == null || isBetter(plan, best) ? plan : best;
            boolean agrees = Math.abs(plan.confirmed() - plan.promised()) <= AGREEMENT * plan.confirmed();
            if (agrees && (plan.meetsTarget() || plan.promised() > target)) {
                break;
            }
            if (round >= PATIENCE && !plan.meetsTarget()) {
                aim -= (plan.confirmed() - target) * (1 << (round - PATIENCE));
            }
        }
        return Objects.requireNonNull(best);
    }

    /** Of two equal plans the later one is better, since its promise rests on confirmed figures. */
    private static boolean isBetter(Plan plan, Plan best) {
        if (plan.meetsTarget() && best.meetsTarget()) {
            return plan.cost() <= best.cost();
        }
        return plan.confirmed() <= best.confirmed();
    }

    private Plan confirm(Selection selection, double target) {
        int[] options = selection.options().stream().mapToInt(option -> option).toArray();
        BitSet inside = selection.inside();
        List<Integer> changed = IntStream.range(0, options.length)
                .filter(i -> options[i] > 0)
                .boxed()
                .toList();
        List<Plan.Work> works = new ArrayList<>(RouteOutages.inParallel(
                changed,
                i -> {
                    TowerOutages tower = route.towers().get(i);
                    Remedy remedy = known.remedy(options[i]);
                    return new Plan.Work(
                            i, tower, remedy, known.cost(i, options[i]), rerun(tower.site(), remedy, inside.get(i)));
                },
                "Planned towers",
                progress));
        works.forEach(
                work -> known.confirm(work.index(), options[work.index()], inside.get(work.index()), work.left()));
        works.sort(Comparator.comparingDouble(
                work -> work.avoided() > 0 ? work.cost() / work.avoided() : Double.POSITIVE_INFINITY));
        return new Plan(
                List.copyOf(works),
                target,
                selection.left(),
                Selection.of(known, options, inside).left());
    }

    /** The outages a year of a changed tower, by the route's own method and with its own arresters simulated. */
    private double rerun(Site site, Remedy remedy, boolean inside) {
        StruckLine changed = route.line()
                .withLine(route.remedies()
                        .apply(remedy, site.tower().on(route.line().line())));
        if (remedy.arresters() == Remedy.Arresters.NONE) {
            return Objects.requireNonNull(site.rates(changed).outages()) * site.span();
        }
        double sum = 0;
        for (Site.Part part : site.parts(changed)) {
            StruckLine towers = part.towers().struck();
            sum += part.share()
                    * site.span()
                    * ArresterEffect.simulate(
                                    towers,
                                    part.shielding().section().shielded(),
                                    remedy.arresters(),
                                    inside ? 1 : LineArresters.ALONE)
                            .outages(towers, part.shielding(), part.towers().backflashChance());
        }
        return sum;
    }
}
