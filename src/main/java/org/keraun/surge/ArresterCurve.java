package org.keraun.surge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The voltage across a metal-oxide arrester against its current: straight between points, open below the first. */
public final class ArresterCurve {
    /** The nominal discharge current, at which {@link #typical} is scaled. */
    public static final double NOMINAL_CURRENT = 10e3;

    private static final double[] TYPICAL_CURRENTS = {1, 10, 100, 500, 1e3, 2e3, 5e3, 10e3, 20e3, 40e3};
    private static final double[] TYPICAL_RATIOS = {.691, .725, .769, .819, .847, .881, .946, 1, 1.109, 1.251};

    /** A residual voltage at a current. */
    public record Point(double current, double voltage) {}

    private final double[] currents;
    private final double[] voltages;

    private ArresterCurve(double[] currents, double[] voltages) {
        this.currents = currents;
        this.voltages = voltages;
    }

    /** Through two or more points of rising current and voltage; the last piece goes on for ever. */
    public static ArresterCurve through(List<Point> points) {
        List<Point> all = new ArrayList<>(points);
        if (all.get(0).current() > 0) {
            all.add(0, new Point(0, all.get(0).voltage()));
        }
        return new ArresterCurve(
                all.stream().mapToDouble(Point::current).toArray(),
                all.stream().mapToDouble(Point::voltage).toArray());
    }

    /** The usual shape of a metal-oxide curve, scaled to a residual voltage at 10 kA. */
    public static ArresterCurve typical(double at10kA) {
        return fitted(List.of(new Point(NOMINAL_CURRENT, at10kA)));
    }

    /** Through one or more points of a data sheet, by rising current, and of the usual shape below and above them. */
    public static ArresterCurve fitted(List<Point> known) {
        ArresterCurve shape = new ArresterCurve(TYPICAL_CURRENTS, TYPICAL_RATIOS);
        List<Point> points = new ArrayList<>(known);
        Point first = known.get(0);
        Point last = known.get(known.size() - 1);
        for (double current : TYPICAL_CURRENTS) {
            if (current < first.current() || current > last.current()) {
                Point near = current < first.current() ? first : last;
                points.add(new Point(current, near.voltage() * shape.voltage(current) / shape.voltage(near.current())));
            }
        }
        points.sort(Comparator.comparingDouble(Point::current));
        return through(points);
    }

    /** As {@link #fitted}, but of the usual shape between the points too, where a straight line would lie too low. */
    public static ArresterCurve shaped(List<Point> known) {
        ArresterCurve shape = new ArresterCurve(TYPICAL_CURRENTS, TYPICAL_RATIOS);
        List<Point> points = new ArrayList<>(known.subList(0, 1));
        for (Point high : known.subList(1, known.size())) {
            Point low = points.get(points.size() - 1);
            double base = shape.voltage(low.current());
            double scale = (high.voltage() - low.voltage()) / (shape.voltage(high.current()) - base);
            for (double current : TYPICAL_CURRENTS) {
                if (current > low.current() && current < high.current()) {
                    points.add(new Point(current, low.voltage() + scale * (shape.voltage(current) - base)));
                }
            }
            points.add(high);
        }
        return fitted(points);
    }

    /** The residual voltage at a current of zero or more. */
    public double voltage(double current) {
        int piece = 1;
        while (piece < currents.length - 1 && currents[piece] < current) {
            piece++;
        }
        double share = (current - currents[piece - 1]) / (currents[piece] - currents[piece - 1]);
        return voltages[piece - 1] + share * (voltages[piece] - voltages[piece - 1]);
    }

    /** The voltage below which no current flows. */
    public double knee() {
        return voltages[0];
    }

    /** The current, with its sign, that a source of this voltage drives through a resistance and the arrester. */
    public double current(double source, double resistance) {
        double size = Math.abs(source);
        if (size <= voltages[0]) {
            return 0;
        }
        int piece = 1;
        for (int last = currents.length - 1; piece < last; ) {
            int middle = (piece + last) >>> 1;
            if (voltages[middle] + resistance * currents[middle] < size) {
                piece = middle + 1;
            } else {
                last = middle;
            }
        }
        double low = voltages[piece - 1] + resistance * currents[piece - 1];
        double high = voltages[piece] + resistance * currents[piece];
        double current = currents[piece - 1] + (size - low) / (high - low) * (currents[piece] - currents[piece - 1]);
        return Math.copySign(current, source);
    }
}
