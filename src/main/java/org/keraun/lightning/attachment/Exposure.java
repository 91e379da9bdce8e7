package org.keraun.lightning.attachment;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keraun.lightning.stroke.FirstStrokes;

/**
 * The integral of one phase's exposed width over the distribution of currents, ∫ D(I) f(I) dI, in metres. Times the
 * ground flash density it gives strokes per metre of line.
 *
 * <p>The integral runs over ln I in fixed panels of three Gauss points, each cut where the exposure starts or ends.
 * The sums are kept, since a route asks for many lower limits on one geometry.
 */
public final class Exposure {
    /** Weaker first strokes are not observed. */
    public static final double LEAST_CURRENT = 3e3;

    /** The integral ends here; one stroke in 8000 is stronger by the IEEE distribution, and none on record. */
    public static final double GREATEST_CURRENT = 1e6;

    private static final int LOW_PANELS = 10;
    private static final int PANELS = 27;
    private static final double[] EDGES =
            IntStream.rangeClosed(0, PANELS).mapToDouble(Exposure::edge).toArray();
    private static final double GAUSS_NODE = Math.sqrt(0.6);

    /** Halvings that place the end of an exposure within 10⁻⁶ of its current. */
    private static final int HALVINGS = 17;

    /** Of the striking distances, at each edge. */
    private static final Map<StrikingModel, double[]> GROWTHS = new EnumMap<>(StrikingModel.class);

    /** Of the strokes, in each panel. */
    private static final Map<FirstStrokes, double[]> SHARES = new EnumMap<>(FirstStrokes.class);

    static {
        for (StrikingModel model : StrikingModel.values()) {
            GROWTHS.put(
                    model,
                    DoubleStream.of(EDGES).map(Math::exp).map(model::growth).toArray());
        }
        for (FirstStrokes currents : FirstStrokes.values()) {
            SHARES.put(
                    currents,
                    IntStream.range(0, PANELS)
                            .mapToDouble(i ->
                                    currents.exceeding(Math.exp(EDGES[i])) - currents.exceeding(Math.exp(EDGES[i + 1])))
                            .toArray());
        }
    }

    private final Attraction attraction;
    private final int wire;
    private final FirstStrokes currents;

    /** The exposed part of each panel, and the integral from each panel upward. */
    private final double[] starts = new double[PANELS];

    private final double[] ends = new double[PANELS];
    private final double[] sums = new double[PANELS + 1];
    private final double largest;

    Exposure(Attraction attraction, int wire, FirstStrokes currents) {
        this.attraction = attraction;
        this.wire = wire;
        this.currents = currents;
        double[] growths = Objects.requireNonNull(GROWTHS.get(attraction.model()));
        boolean exposedAbove = attraction.reaches(wire, growths[PANELS]);
        double last = exposedAbove ? Double.POSITIVE_INFINITY : 0;
        for (int i = PANELS - 1; i >= 0; i--) {
            boolean exposedBelow = attraction.reaches(wire, growths[i]);
            sums[i] = sums[i + 1];
            if (exposedBelow || exposedAbove) {
                starts[i] = exposedBelow ? EDGES[i] : boundary(i, exposedBelow);
                ends[i] = exposedAbove ? EDGES[i + 1] : boundary(i, exposedBelow);
                sums[i] += integral(starts[i], ends[i]);
                last = Math.max(last, Math.exp(ends[i]));
            }
            exposedAbove = exposedBelow;
        }
        largest = last;
    }

    /** The same integral for a shield wire, to some 0.2 %: its width is smooth, so one point in a panel will do. */
    static double roughTotal(Attraction attraction, int wire, FirstStrokes currents) {
        double[] growths = Objects.requireNonNull(GROWTHS.get(attraction.model()));
        double[] shares = Objects.requireNonNull(SHARES.get(currents));
        double sum = 0;
        for (int i = 0; i < PANELS; i++) {
            sum += shares[i] * attraction.width(wire, Math.sqrt(growths[i] * growths[i + 1]));
        }
        return sum;
    }

    /** D(I). */
    public double width(double current) {
        return attraction.width(wire, attraction.model().growth(current));
    }

    /** Over all currents. */
    public double total() {
        return sums[0];
    }

    /** Over the currents above the given one. */
    public double above(double current) {
        double from = Math.log(Math.max(current, LEAST_CURRENT));
        for (int i = 0; i < PANELS; i++) {
            if (from < ends[i]) {
                return from <= starts[i] ? sums[i] : sums[i + 1] + integral(from, ends[i]);
            }
        }
        return 0;
    }

    /** The largest current that reaches the phase: zero if none does, infinite if there is no limit. */
    public double largestCurrent() {
        return largest;
    }

    /** CIGRE's density has a step at its knee, so an edge lies there. */
    private static double edge(int index) {
        double knee = Math.log(FirstStrokes.KNEE);
        return index <= LOW_PANELS
                ? knee + (Math.log(LEAST_CURRENT) - knee) * (LOW_PANELS - index) / LOW_PANELS
                : knee + (Math.log(GREATEST_CURRENT) - knee) * (index - LOW_PANELS) / (PANELS - LOW_PANELS);
    }

    /** The growth is a power of the current, so its geometric mean halves a stretch of ln I. */
    private double boundary(int panel, boolean exposedBelow) {
        double[] growths = Objects.requireNonNull(GROWTHS.get(attraction.model()));
        double from = EDGES[panel];
        double length = EDGES[panel + 1] - from;
        double low = growths[panel];
        double ratio = growths[panel + 1] / low;
        for (int i = 0; i < HALVINGS; i++) {
            length /= 2;
            ratio = Math.sqrt(ratio);
            if (attraction.reaches(wire, low * ratio) == exposedBelow) {
                from += length;
                low *= ratio;
            }
        }
        return from + length / 2;
    }

    private double integral(double from, double to) {
        double middle = (from + to) / 2;
        double half = (to - from) / 2;
        double outer = integrand(middle - GAUSS_NODE * half) + integrand(middle + GAUSS_NODE * half);
        return half * (5 * outer + 8 * integrand(middle)) / 9;
    }

    private double integrand(double logCurrent) {
        double current = Math.exp(logCurrent);
        return width(current) * currents.logDensity(current);
    }
}
