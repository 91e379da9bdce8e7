package org.keraun.lightning.placement;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.keraun.input.study.StudyReader;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.Position;
import org.keraun.study.StudyLine;

/** The text of a study of one line, of which a test changes a part at a time. Lists are YAML without their brackets. */
record Sketch(String phases, String wires, double slope, String lightning, String shield, String line) {
    static final String FLAT =
            "{phase: A, x: -8.5 m, height: 18 m}, {phase: B, x: 0 m, height: 18 m}, {phase: C, x: 8.5 m, height: 18 m}";
    static final String TRIANGLE =
            "{phase: A, x: 3.2 m, height: 25 m}, {phase: B, x: -3.2 m, height: 21.5 m}, {phase: C, x: 3.8 m, height: 18 m}";

    static Sketch of(String phases, String wires) {
        return new Sketch(phases, wires, 0, "", "", "footing_resistance: 15 ohm");
    }

    static String yaml(List<Position> wires) {
        return wires.stream()
                .map(at -> "{x: " + at.x() + " m, height: " + at.y() + " m}")
                .collect(Collectors.joining(", "));
    }

    Sketch withWires(String other) {
        return new Sketch(phases, other, slope, lightning, shield, line);
    }

    Sketch withSlope(double degrees) {
        return new Sketch(phases, wires, degrees, lightning, shield, line);
    }

    Sketch withLightning(String keys) {
        return new Sketch(phases, wires, slope, keys, shield, line);
    }

    Sketch withTarget(double target) {
        return withLightning("shielding_target: " + target + " /100km/year");
    }

    Sketch withShield(String keys) {
        return new Sketch(phases, wires, slope, lightning, keys, line);
    }

    Sketch withLine(String keys) {
        return new Sketch(phases, wires, slope, lightning, shield, keys);
    }

    String text() {
        return """
                format: 1
                climate: {thunder_days: 40}
                lightning: {%s}
                shield: {%s}
                conductors: {phase: {diameter: 22 mm}, shield: {diameter: 11 mm}}
                towers:
                  t: {phases: [%s], shield_wires: [%s], insulator: {length: 2.2 m}}
                lines:
                  - {name: L, voltage: 220 kV, length: 100 km, tower: t, span: 400 m, ground_slope: %s deg,
                     conductor: {type: phase, sag: 6 m}, %s %s}
                """.formatted(
                        lightning,
                        shield,
                        phases,
                        wires,
                        slope,
                        wires.isEmpty() ? "" : "shield_wire: {type: shield, sag: 4.8 m},",
                        line);
    }

    StudyLine read() {
        return StudyReader.read(text(), Path.of("study.yaml")).lines().get(0);
    }

    StruckLine struck() {
        StudyLine read = read();
        return StruckLine.of(
                read.line(),
                read.surge(),
                read.lightning().settings(),
                read.climate().flashDensity());
    }

    Placement place() {
        return Placer.place(struck(), read().shield());
    }

    /** The overhead wires that the line should have. */
    List<Position> advised() {
        return place().advised().wires().overhead();
    }
}
