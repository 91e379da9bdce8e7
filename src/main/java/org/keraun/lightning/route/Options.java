package org.keraun.lightning.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * What each remedy costs and leaves at each tower, as far as it is known: estimates at first, and confirmed figures as
 * the plans are re-run. Option 0 is to do nothing.
 *
 * <p>A tower is inside a run when it and both its neighbours have arresters on all phases. Its flashover then has no
 * unprotected tower to move to, and it keeps only the failures of its arresters and the flashovers within its span. Until a
 * simulation gives its own, it is taken to leave as much for each metre as the towers inside that have been simulated.
 */
final class Options implements Knapsack.Menus {
    private final List<Remedy> remedies = new ArrayList<>(List.of(Remedy.NOTHING));
    private final int allPhases;
    private final double[] costs;
    private final double[][] left;

    /** NaN until confirmed. */
    private final double[] leftInside;

    private final double[] spans;
    private double confirmedInside;
    private double confirmedLength;

    Options(RouteOutages route) {
        remedies.addAll(route.offered());
        allPhases = remedies.indexOf(new Remedy(false, false, Remedy.Arresters.ALL));
        left = new double[route.towers().size()][remedies.size()];
        leftInside = new double[left.length];
        Arrays.fill(leftInside, Double.NaN);
        spans = route.towers().stream()
                .mapToDouble(tower -> tower.site().span())
                .toArray();
        costs = remedies.stream()
                .mapToDouble(remedy -> Objects.requireNonNullElse(route.cost(remedy), Double.NaN))
                .toArray();
        for (int i = 0; i < left.length; i++) {
            TowerOutages tower = route.towers().get(i);
            left[i][0] = tower.perYear();
            for (int option = 1; option < remedies.size(); option++) {
                left[i][option] = Double.isNaN(costs[option])
                        ? Double.NaN
                        : tower.after(option - 1).orElse(Double.NaN);
            }
        }
    }

    @Override
    public int count() {
        return left.length;
    }

    @Override
    public int options() {
        return remedies.size();
    }

    @Override
    public double cost(int tower, int option) {
        return costs[option];
    }

    @Override
    public double left(int tower, int option) {
        return left[tower][option];
    }

    double left(int tower, int option, boolean inside) {
        if (!inside) {
            return left[tower][option];
        }
        double guess = confirmedLength == 0 ? 0 : confirmedInside / confirmedLength * spans[tower];
        return Double.isNaN(leftInside[tower]) ? guess : leftInside[tower];
    }

    void confirm(int tower, int option, boolean inside, double outages) {
        if (inside) {
            leftInside[tower] = outages;
            confirmedInside += outages;
            confirmedLength += spans[tower];
        } else {
            left[tower][option] = outages;
        }
    }

    Remedy remedy(int option) {
        return remedies.get(option);
    }

    /** The option of arresters on all phases, and nothing else. */
    int allPhases() {
        return allPhases;
    }

    boolean protectsAll(int option) {
        return remedies.get(option).arresters() == Remedy.Arresters.ALL;
    }
}
