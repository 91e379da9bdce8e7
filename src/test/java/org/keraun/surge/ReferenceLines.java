package org.keraun.surge;

import java.nio.file.Path;
import org.apache.commons.math3.special.Erf;
import org.keraun.input.study.StudyReader;
import org.keraun.line.Line;
import org.keraun.study.StudyLine;

/** The lines of the validation cases, and a distribution of strokes, for tests and benchmarks. */
public final class ReferenceLines {
    /** Lognormal currents (31.1 kA, 0.484) and fronts (3.83 µs, 0.553), with a correlation of 0.47. */
    public static final StrokeStatistics STROKES = new StrokeStatistics() {
        @Override
        public double frontTime(double deviate) {
            return 3.83e-6 * Math.exp(0.553 * deviate);
        }

        @Override
        public double exceeding(double current, double frontDeviate) {
            double deviate = (Math.log(current / 31.1e3) / 0.484 - 0.47 * frontDeviate) / Math.sqrt(1 - 0.47 * 0.47);
            return Erf.erfc(deviate / Math.sqrt(2)) / 2;
        }

        @Override
        public double exceeding(double current) {
            return Erf.erfc(Math.log(current / 31.1e3) / 0.484 / Math.sqrt(2)) / 2;
        }
    };

    private ReferenceLines() {}

    /** One shield wire, a lumped tower, and 50 Ω that ionise. */
    public static Line single132kV() {
        return read("132kv-critical").line();
    }

    /** Two shield wires over three phases at one height, and a fixed 30 Ω. */
    public static Line flat220kV() {
        return read("220kv-critical").line();
    }

    /** Anderson's 345 kV line, with its towers as short lines. */
    public static Line doubleCircuit() {
        return read("double-circuit-critical").line();
    }

    public static Path study(String validationCase) {
        return Path.of("src/test/resources/validation/surge", validationCase, "study.yaml");
    }

    private static StudyLine read(String validationCase) {
        return StudyReader.read(study(validationCase)).lines().get(0);
    }
}
