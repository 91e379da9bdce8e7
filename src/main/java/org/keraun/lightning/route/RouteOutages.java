package org.keraun.lightning.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.outage.Rates;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.Line;
import org.keraun.result.Progress;

/**
 * Every tower of a route, computed on all cores. Sums run in the route's order, so they do not depend on the threads.
 *
 * @param offered the remedies whose effect each tower knows
 * @param rates the mean by span
 */
public record RouteOutages(
        StruckLine line, Remedies remedies, List<Remedy> offered, List<TowerOutages> towers, Rates rates) {

    /** The most towers from which the rate with other leaders is taken, and a simulated one beside a closed form. */
    public static final int SAMPLE = 1000;

    public static final int SIMULATED_SAMPLE = 50;

    public static RouteOutages of(StruckLine line, List<Site> sites, Remedies remedies, Progress progress) {
        RemedyEstimates estimates = new RemedyEstimates(line, sites, remedies);
        List<TowerOutages> towers = inParallel(sites, estimates::of, "Towers", progress);
        return new RouteOutages(
                line,
                remedies,
                estimates.offered(),
                towers,
                mean(sites, i -> towers.get(i).rates()));
    }

    /** The mean rates of some towers, each changed in some way, without their remedies. */
    public static Rates rates(StruckLine line, List<Site> sites, UnaryOperator<Line> change, Progress progress) {
        List<Rates> rates = inParallel(
                sites,
                site -> site.rates(line.withLine(change.apply(site.tower().on(line.line())))),
                "Towers",
                progress);
        return mean(sites, rates::get);
    }

    /** At any of the towers; null where a part of the work has no cost. */
    @Nullable
    Double cost(Remedy remedy) {
        return remedies.cost(remedy, Remedies.freePhases(line));
    }

    /** How many arresters the remedy buys for a tower. */
    public int arresters(Remedy remedy) {
        return remedy.arresters().count(Remedies.freePhases(line));
    }

    public double length() {
        Site last = towers.get(towers.size() - 1).site();
        return last.distance() + last.span();
    }

    /** The outages a year. The route must have outage rates. */
    public double perYear() {
        return Objects.requireNonNull(rates.outages()) * length();
    }

    /** The towers with the most outages a year, the worst first. */
    public List<TowerOutages> worst(int count) {
        // One pass, in place of sorting a whole fleet for its first few.
        List<TowerOutages> worst = new ArrayList<>();
        for (TowerOutages tower : towers) {
            int place = worst.size();
            while (place > 0 && worst.get(place - 1).perYear() < tower.perYear()) {
                place--;
            }
            worst.add(place, tower);
            if (worst.size() > count) {
                worst.remove(count);
            }
        }
        return worst;
    }

    private static Rates mean(List<Site> sites, IntFunction<Rates> rates) {
        double length = sites.stream().mapToDouble(Site::span).sum();
        Rates mean = Rates.ZERO;
        for (int i = 0; i < sites.size(); i++) {
            mean = mean.plus(rates.apply(i), sites.get(i).span() / length);
        }
        return mean;
    }

    static <T, R> List<R> inParallel(List<T> items, Function<T, R> work, String task, Progress progress) {
        AtomicLong done = new AtomicLong();
        return items.parallelStream()
                .map(item -> {
                    R result = work.apply(item);
                    progress.update(task, done.incrementAndGet(), items.size());
                    return result;
                })
                .toList();
    }
}
