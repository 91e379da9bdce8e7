package org.keraun.substation;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keraun.line.Circuit;
import org.keraun.line.Line;

/**
 * One line's end at a station.
 *
 * @param circuit the line's circuit of the station's voltage
 * @param outageRate of the stretch next to the station, per metre and year, where it can be computed
 */
public record Feeder(Line line, Circuit circuit, Optional<Double> outageRate) {
    /** A nominal voltage this far below Us belongs to another switchyard of the station. */
    private static final double LEAST_SHARE = 0.78;

    /** Whether a nominal voltage is that of the switchyard with this highest voltage. */
    public static boolean belongs(double nominal, double highestVoltage) {
        return nominal <= highestVoltage * (1 + 1e-9) && nominal >= LEAST_SHARE * highestVoltage;
    }

    /** The line's circuit that works at this highest voltage, if it has one. */
    public static Optional<Circuit> circuitAt(Line line, double highestVoltage) {
        return line.circuits().stream()
                .filter(circuit -> belongs(circuit.voltage(), highestVoltage))
                .max(Comparator.comparingInt(circuit -> circuit.bundle().count()));
    }

    /** Z = 60 ln(2h/r) of the lowest phase at its mean height: the lowest impedance, and so the highest duty. */
    public double surgeImpedance() {
        return line.section().phases().stream()
                .filter(phase -> phase.circuit().number() == circuit.number())
                .mapToDouble(phase -> 60
                        * Math.log(
                                2 * phase.wire().mean().y() / circuit.bundle().equivalentRadius()))
                .min()
                .orElseThrow();
    }

    /** Of the circuit's strongest insulator, which lets the highest surge through. */
    public Optional<Double> flashoverVoltage() {
        return IntStream.range(0, line.tower().insulators().size())
                .filter(phase -> line.tower().phases().get(phase).circuit() == circuit.number())
                .mapToObj(line::cfo)
                .max(Double::compare);
    }
}
