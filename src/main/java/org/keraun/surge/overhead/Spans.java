package org.keraun.surge.overhead;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.keraun.line.CrossSection;
import org.keraun.line.Maxwell;
import org.keraun.line.Wire;

/**
 * The surge impedances of a span, reduced to the wires that carry current. All modes travel at one speed, so the
 * reduction is exact: the shield wires, bonded at each tower, are one wire; a phase stands at its coupling factor times
 * their voltage, plus a wave of its own; and only a phase that is struck or has arresters launches such a wave.
 */
public final class Spans {
    private static final double OHMS = 60;

    private final double shieldConductance;
    private final double[] coupling;
    private final RealMatrix phaseImpedance;
    private final RealMatrix all;

    /** With the wires at their mean heights, and without corona. */
    public Spans(CrossSection section) {
        all = Maxwell.logarithms(section, Wire::mean).scalarMultiply(OHMS);
        int phases = section.phases().size();
        int last = all.getRowDimension() - 1;
        RealMatrix own = all.getSubMatrix(0, phases - 1, 0, phases - 1);
        if (section.shielded()) {
            RealMatrix admittance = inverse(all.getSubMatrix(phases, last, phases, last));
            RealMatrix mutual = all.getSubMatrix(0, phases - 1, phases, last);
            double[] ones = new double[last + 1 - phases];
            Arrays.fill(ones, 1);
            double[] shares = admittance.operate(ones);
            shieldConductance = Arrays.stream(shares).sum();
            coupling = mutual.operate(shares);
            phaseImpedance = own.subtract(mutual.multiply(admittance).multiply(mutual.transpose()));
        } else {
            shieldConductance = 0;
            coupling = new double[phases];
            phaseImpedance = own;
        }
    }

    private static RealMatrix inverse(RealMatrix matrix) {
        return new LUDecomposition(matrix).getSolver().getInverse();
    }

    /** One over the surge impedance of the shield wires together; zero without any. */
    public double shieldConductance() {
        return shieldConductance;
    }

    /** The share of the shield wires' voltage that a phase takes on. */
    public double coupling(int phase) {
        return coupling[phase];
    }

    /** The self or mutual surge impedance of phases, with the shield wires at earth potential. */
    public double impedance(int phase, int other) {
        return phaseImpedance.getEntry(phase, other);
    }

    /**
     * (Zkk − Zs) − (Zpk − Kp Zs): what a stroke to one shield wire k adds between it and a phase p, beyond the wave of all
     * the shield wires together. It is zero for a single wire, and the bonds at the towers keep it within the span.
     */
    double ownImpedance(int shieldWire, int phase) {
        int wire = coupling.length + shieldWire;
        return all.getEntry(wire, wire) - all.getEntry(phase, wire) - (1 - coupling[phase]) / shieldConductance;
    }

    /** For each phase, the share that it takes on of each live phase's own wave. */
    double[][] sharesOf(int[] live) {
        if (live.length == 0) {
            return new double[coupling.length][0];
        }
        int[] all = IntStream.range(0, coupling.length).toArray();
        return phaseImpedance
                .getSubMatrix(all, live)
                .multiply(inverse(phaseImpedance.getSubMatrix(live, live)))
                .getData();
    }
}
