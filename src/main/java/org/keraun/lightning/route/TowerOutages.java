package org.keraun.lightning.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.outage.Caveat;
import org.keraun.lightning.outage.Rates;

/** The rates of one tower, per metre of its span, and its outages after each remedy. */
public final class TowerOutages {
    private static final Comparator<Benefit> BEST_FIRST =
            Comparator.comparingDouble(Benefit::unitCost).thenComparingDouble(benefit -> -benefit.avoided());

    private final Site site;
    private final Rates rates;

    /** In the order of the offered remedies; NaN where one does not apply. An array, since a fleet has many. */
    private final double[] remedied;

    private final Set<Caveat> caveats;

    TowerOutages(Site site, Rates rates, double[] remedied, Set<Caveat> caveats) {
        this.caveats = caveats.isEmpty() ? Set.of() : caveats;
        this.site = site;
        this.rates = rates;
        this.remedied = remedied;
    }

    public Site site() {
        return site;
    }

    public RouteTower tower() {
        return site.tower();
    }

    public boolean has(Caveat caveat) {
        return caveats.contains(caveat);
    }

    public Rates rates() {
        return rates;
    }

    /** Per metre and year. The route must have outage rates. */
    public double rate() {
        return Objects.requireNonNull(rates.outages());
    }

    public double perYear() {
        return rate() * site.span();
    }

    /** The outages a year that are left after the remedy of that index, if it applies. */
    OptionalDouble after(int remedy) {
        return Double.isNaN(remedied[remedy])
                ? OptionalDouble.empty()
                : OptionalDouble.of(remedied[remedy] * site.span());
    }

    /** The outages a year that the single remedy of that index avoids, if it applies. */
    public @Nullable Double avoided(int single) {
        return Double.isNaN(remedied[single]) ? null : perYear() - remedied[single] * site.span();
    }

    /**
     * A remedy at this tower.
     *
     * @param avoided outages a year
     * @param unitCost of avoiding one outage a year; infinite without a cost or without a saving
     */
    public record Benefit(Remedy remedy, double avoided, double unitCost) {}

    /** The single remedies that apply, the best first: by outages avoided for the money, then by outages avoided. */
    public List<Benefit> ranked(RouteOutages route) {
        List<Benefit> ranked = new ArrayList<>(Remedy.SINGLES.size());
        for (int i = 0; i < Remedy.SINGLES.size(); i++) {
            Double avoided = avoided(i);
            if (avoided != null) {
                Remedy remedy = Remedy.SINGLES.get(i);
                Double cost = route.remedies().priced() ? route.cost(remedy) : null;
                ranked.add(new Benefit(
                        remedy, avoided, cost == null || avoided <= 0 ? Double.POSITIVE_INFINITY : cost / avoided));
            }
        }
        ranked.sort(BEST_FIRST);
        return ranked;
    }
}
