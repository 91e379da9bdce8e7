package org.keraun.surge.overhead;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.keraun.surge.Arrester;
import org.keraun.surge.ArresterClass;
import org.keraun.surge.ArresterRisk;
import org.keraun.surge.Stroke;

/**
 * What strokes to one point do to the hardest-worked arrester, over all currents and tails. Its charge and energy are
 * simulated at a few currents and tails, and taken as straight in the current and a power of the tail. Each is simulated when
 * first needed. Any thread may use it.
 */
public final class ArresterOverloads {
    /** The time to half value is lognormal (CIGRE Brochure 63, 1991; unconfirmed). */
    private static final double MEDIAN_TAIL = 77.5e-6;

    private static final double TAIL_BETA = 0.577;

    /** Tails beyond so many standard deviations count as none. */
    private static final double RAREST = 4.5;

    private static final double[] TAILS = {30e-6, 65e-6, 130e-6, 280e-6};
    private static final double[] CURRENTS = {0, 10e3, 20e3, 35e3, 60e3, 90e3, 130e3, 190e3, 280e3, 500e3};

    /** The tail carries the charge, and needs no finer step. */
    private static final double STEP = 1.4e-6;

    /** The strokes are summed in panels of this width in ln I. */
    private static final double PANEL = 0.1;

    private static final double LEAST_CURRENT = 3e3;
    private static final int PANELS = (int) Math.ceil(Math.log(CriticalCurrent.GREATEST / LEAST_CURRENT) / PANEL);

    /** The arresters' strengths are summed in steps of this share of the rating, up to where all have failed. */
    private static final double STRENGTH_STEP = 0.15;

    private static final int STRENGTHS = 17;

    /** Of the arrester that takes most. */
    private record Duty(double charge, double energy) {
        Duty toward(Duty other, double share) {
            return new Duty(charge + share * (other.charge - charge), energy + share * (other.energy - energy));
        }
    }

    private final LineCircuit circuit;
    private final Arrester type;
    private final Map<Stroke, Duty> duties = new HashMap<>();
    private final List<ArresterRisk> panels = new ArrayList<>();

    private volatile double harmless = LEAST_CURRENT;

    /** The circuit must have arresters. */
    public ArresterOverloads(LineCircuit circuit) {
        this.circuit = circuit;
        type = Objects.requireNonNull(circuit.arresters()).type();
    }

    /**
     * The risk from the strokes that flash nothing over. The others are outages already, and their arc relieves the arresters.
     *
     * @param above the strokes that exceed a current, as a share or a rate; the risk is in the same unit
     * @param flashing the strongest of those, which flash over
     */
    public ArresterRisk risk(DoubleUnaryOperator above, double flashing) {
        ArresterRisk sum = ArresterRisk.NONE;
        double left = above.applyAsDouble(LEAST_CURRENT);
        for (int i = 0; i < PANELS && left > flashing; i++) {
            double next = i + 1 == PANELS ? flashing : Math.max(flashing, above.applyAsDouble(current(i + 1)));
            sum = sum.plus(panel(i), left - next);
            left = next;
        }
        return sum;
    }

    /** Strokes up to this current have been found to hold no risk so far. The towers of a route seldom get past it. */
    public double harmlessCurrent() {
        return harmless;
    }

    /**
     * 1 − 0.5^((Z/4 + 1)^5), Z = (duty/rating − 2.5)/0.375: the chance that a duty destroys an arrester (Hileman, 1999;
     * unconfirmed).
     */
    static double failureChance(double dutyOverRating) {
        double deviate = (dutyOverRating - 2.5) / 0.375;
        return dutyOverRating <= 1 ? 0 : 1 - Math.pow(0.5, Math.pow(deviate / 4 + 1, 5));
    }

    private static double current(double panel) {
        return LEAST_CURRENT * Math.exp(panel * PANEL);
    }

    private synchronized ArresterRisk panel(int index) {
        while (panels.size() <= index) {
            double current = current(panels.size() + 0.5);
            List<Duty> byTail =
                    DoubleStream.of(TAILS).mapToObj(tail -> duty(current, tail)).toList();
            Map<ArresterClass, Double> failures = Stream.of(ArresterClass.values())
                    .collect(Collectors.toUnmodifiableMap(duty -> duty, duty -> failing(byTail, duty)));
            panels.add(new ArresterRisk(
                    exceeding(byTail, type.duty(), 1), Objects.requireNonNull(failures.get(type.duty())), failures));
            if (harmless == current(panels.size() - 1) && exceeding(byTail, ArresterClass.SL, 1) == 0) {
                harmless = current(panels.size());
            }
        }
        return panels.get(index);
    }

    private double failing(List<Duty> byTail, ArresterClass duty) {
        double sum = 0;
        for (int i = 0; i < STRENGTHS; i++) {
            double weakest = 1 + i * STRENGTH_STEP;
            double exceeding = exceeding(byTail, duty, weakest + STRENGTH_STEP / 2);
            if (exceeding == 0) {
                break;
            }
            sum += exceeding * (failureChance(weakest + STRENGTH_STEP) - failureChance(weakest));
        }
        return sum;
    }

    /** The share of tails that take the charge or the energy past so many times its rating. */
    private double exceeding(List<Duty> byTail, ArresterClass duty, double times) {
        double tail = Math.min(
                tailReaching(times * duty.charge(), byTail, Duty::charge),
                tailReaching(times * duty.energy(type.rating()), byTail, Duty::energy));
        double deviate = Math.max(-RAREST, Math.log(tail / MEDIAN_TAIL) / TAIL_BETA);
        return deviate > RAREST ? 0 : Erf.erfc(deviate / Math.sqrt(2)) / 2;
    }

    private static double tailReaching(double limit, List<Duty> byTail, ToDoubleFunction<Duty> measure) {
        int high = 1;
        while (high < TAILS.length - 1 && measure.applyAsDouble(byTail.get(high)) < limit) {
            high++;
        }
        double brief = measure.applyAsDouble(byTail.get(high - 1));
        double lasting = measure.applyAsDouble(byTail.get(high));
        if (brief <= 0 || lasting <= brief) {
            return limit < brief ? 0 : Double.POSITIVE_INFINITY;
        }
        return TAILS[high - 1]
                * Math.pow(TAILS[high] / TAILS[high - 1], Math.log(limit / brief) / Math.log(lasting / brief));
    }

    private Duty duty(double current, double tail) {
        int high = 1;
        while (high < CURRENTS.length - 1 && CURRENTS[high] < current) {
            high++;
        }
        double share = (current - CURRENTS[high - 1]) / (CURRENTS[high] - CURRENTS[high - 1]);
        return simulated(CURRENTS[high - 1], tail).toward(simulated(CURRENTS[high], tail), share);
    }

    /** With the median front, and the phases at 0 V. */
    private Duty simulated(double current, double tail) {
        return duties.computeIfAbsent(new Stroke(current, Stroke.STANDARD.timeToPeak(), tail), stroke -> {
            double step = circuit.spanTime() / Math.ceil(circuit.spanTime() / STEP);
            List<ArresterDuty> all = current == 0 ? List.of() : ArresterDuty.of(circuit, stroke, null, step);
            return new Duty(
                    all.stream().mapToDouble(ArresterDuty::charge).max().orElse(0),
                    all.stream().mapToDouble(ArresterDuty::energy).max().orElse(0));
        });
    }
}
