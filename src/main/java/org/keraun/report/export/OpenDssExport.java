package org.keraun.report.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.keraun.cable.CableConstants;
import org.keraun.cable.CableRoute;
import org.keraun.line.Circuit;
import org.keraun.line.Conductor;
import org.keraun.line.CrossSection;
import org.keraun.line.GroundFrame;
import org.keraun.line.Line;
import org.keraun.line.Phase;
import org.keraun.line.PhaseWire;
import org.keraun.line.Position;
import org.keraun.line.Wire;
import org.keraun.line.constants.ComplexMatrix;
import org.keraun.line.constants.GivenConstants;
import org.keraun.line.constants.Gmr;
import org.keraun.line.constants.LineConstants;
import org.keraun.line.constants.PhaseMatrices;
import org.keraun.line.constants.Resistance;
import org.keraun.line.constants.SequenceValues;
import org.keraun.network.Circuits;
import org.keraun.result.MissingInput;
import org.keraun.study.DistinctNames;
import org.keraun.study.Study;
import org.keraun.study.StudyLine;
import org.keraun.study.Version;

/** A script with a line code for each line and cable, and the wires and geometry of each overhead line. */
public final class OpenDssExport {
    /** One conductor may be at two temperatures, or have two ratings. */
    private record WireType(
            Conductor conductor,
            double resistance,
            @Nullable Double ampacity) {}

    /** Lines of different voltages must not meet. */
    private record Bus(String name, double voltage) {}

    private final double frequency;
    private final Map<String, Double> ratings;
    private final List<String> wireData = new ArrayList<>();
    private final List<String> body = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> unrated = new ArrayList<>();
    private final Map<WireType, String> wires = new HashMap<>();
    private final Map<Bus, String> buses = new LinkedHashMap<>();
    private final DistinctNames wireNames = new DistinctNames();
    private final DistinctNames lineNames = new DistinctNames();
    private final DistinctNames busNames = new DistinctNames();

    private OpenDssExport(Study study) {
        frequency = study.frequency();
        ratings = study.network().ampacities();
    }

    /** Throws {@link MissingInput} where there are no lines, or a wire's resistance is not known. */
    public static Exported of(Study study) {
        OpenDssExport export = new OpenDssExport(study);
        study.lines().forEach(export::line);
        study.cables().routes().forEach(export::cable);
        Map.Entry<Bus, String> first = export.buses.entrySet().stream()
                .findFirst()
                .orElseThrow(() -> new MissingInput("lines", "lines: [{name: …, voltage: …, tower: …}]"));
        if (export.buses.keySet().stream()
                .anyMatch(bus -> bus.voltage() != first.getKey().voltage())) {
            export.notes.add(
                    "The circuit has the first line's voltage; lines of other voltages have buses of their own, and no transformers.");
        }
        RatingNotes.computed(study, study.lines()).ifPresent(export.notes::add);
        RatingNotes.unknown(
                        export.unrated,
                        "normamps is left out, so OpenDSS takes its own default: 400 A for a line code.")
                .ifPresent(export.notes::add);
        List<String> text = new ArrayList<>(List.of(
                "! " + Plain.oneLine(study.origin().name()) + ", from Keraun " + Version.number(),
                "! Heights are the means over a span. Rac is that of one wire in service. cmatrix is Maxwell's matrix, in nF/km.",
                "! The circuit is only a frame: give it the real source and loads. Where normamps is absent, it is not known.",
                "Clear",
                "Set DefaultBaseFrequency=" + Plain.number(study.frequency()),
                "New Circuit.keraun bus1=" + first.getValue() + " basekv="
                        + Plain.number(first.getKey().voltage() / 1e3) + " frequency="
                        + Plain.number(study.frequency()),
                ""));
        text.addAll(export.wireData);
        text.addAll(export.body);
        return new Exported(String.join("\n", text) + "\n", export.notes);
    }

    private void line(StudyLine studied) {
        Line line = studied.line();
        String name = heading(line.name(), line.voltage());
        LineConstants constants = studied.operation().constants(line);
        String nodes = geometry(name, studied);
        boolean given = !studied.operation().given().equals(GivenConstants.NONE);
        code(name, line.name(), 3 * line.circuits().size(), least(studied, circuit -> 1));
        if (given) {
            sequences(constants.first());
        } else {
            matrices(constants.phases());
        }
        boolean geometric = !given && line.stretches().size() == 1;
        if (!geometric) {
            notes.add(
                    Plain.oneLine(line.name())
                            + " uses its line code: one geometry cannot carry given constants, or shield wires at the ends alone.");
            nodes = line.circuits().stream()
                    .map(circuit -> ".%s.%s.%s"
                            .formatted(
                                    node(line, circuit, Phase.A),
                                    node(line, circuit, Phase.B),
                                    node(line, circuit, Phase.C)))
                    .collect(Collectors.joining());
        }
        body.add(ends(name, studied.from(), studied.to(), line.voltage(), nodes)
                + (geometric
                        ? " geometry=" + name + " earthmodel=fullcarson"
                                + limits(least(
                                        studied, circuit -> circuit.bundle().count()))
                        : " linecode=" + name)
                + " rho=" + Plain.number(line.ground().resistivity())
                + " length=" + Plain.number(line.length() / 1e3) + " units=km"
                + (studied.variant() ? " enabled=no" : ""));
    }

    /** The least ampacity of any circuit, over the wires that stand for one of its phases; null where one is not known. */
    private @Nullable Double least(StudyLine studied, ToIntFunction<Circuit> wiresInPhase) {
        double least = Double.POSITIVE_INFINITY;
        for (Circuit circuit : studied.line().circuits()) {
            Double ampacity = ampacity(studied, circuit, wiresInPhase.applyAsInt(circuit));
            if (ampacity == null) {
                return null;
            }
            least = Math.min(least, ampacity);
        }
        return least;
    }

    private @Nullable Double ampacity(StudyLine studied, Circuit circuit, int wiresInPhase) {
        Double phase = Circuits.ampacity(studied.line(), studied.operation(), circuit, ratings.get(studied.name()));
        return phase == null ? null : phase / wiresInPhase;
    }

    private void cable(CableRoute route) {
        String name = heading(route.name(), route.voltage());
        code(name, route.name(), 3 * route.laying().circuits(), ratings.getOrDefault(route.name(), route.ampacity()));
        matrices(CableConstants.of(route).phases());
        body.add(ends(
                        name,
                        route.from(),
                        route.to(),
                        route.voltage(),
                        ".1.2.3".repeat(route.laying().circuits())) + " linecode=" + name + " length="
                + Plain.number(route.length() / 1e3) + " units=km");
    }

    private String heading(String name, double voltage) {
        body.addAll(List.of("", "! " + Plain.oneLine(name) + ", " + Plain.number(voltage / 1e3) + " kV"));
        return lineNames.claim(Plain.word(name));
    }

    private String ends(String name, @Nullable String from, @Nullable String to, double voltage, String nodes) {
        BiFunction<@Nullable String, String, String> bus = (named, end) -> {
            String label = named == null ? busNames.claim(name + end) : named;
            return buses.computeIfAbsent(
                    new Bus(named == null ? "\n" + label : label, voltage),
                    added -> named == null ? label : busNames.claim(Plain.word(label)));
        };
        return "New Line." + name + " bus1=" + bus.apply(from, "_from") + nodes + " bus2=" + bus.apply(to, "_to")
                + nodes;
    }

    /** Every subconductor is a wire; gives the nodes that join them into bundles. */
    private String geometry(String name, StudyLine studied) {
        Line line = studied.line();
        CrossSection section = line.section();
        List<String> conductors = new ArrayList<>();
        StringBuilder nodes = new StringBuilder();
        section.phases().stream()
                .sorted(Comparator.comparing(
                                (PhaseWire phase) -> phase.circuit().number())
                        .thenComparing(PhaseWire::phase))
                .forEach(phase -> {
                    int count = phase.circuit().bundle().count();
                    add(
                            conductors,
                            line,
                            phase.wire(),
                            studied.operation().temperature(),
                            ampacity(studied, phase.circuit(), count));
                    nodes.append(("." + node(line, phase.circuit(), phase.phase())).repeat(count));
                });
        int live = conductors.size();
        section.shieldWires()
                .forEach(wire -> add(
                        conductors,
                        line,
                        wire,
                        PhaseMatrices.SHIELD_TEMPERATURE,
                        wire.bundle().conductor().electrical().ampacity()));
        body.add("New LineGeometry." + name + " nconds=" + conductors.size() + " nphases=" + live);
        body.addAll(conductors);
        body.add("~ reduce=" + (section.shielded() ? "yes" : "no"));
        return nodes.toString();
    }

    /** Circuits of one voltage are in parallel on nodes 1 to 3; each lower voltage has the next three. */
    private static int node(Line line, Circuit circuit, Phase phase) {
        long higher = line.circuits().stream()
                .mapToDouble(Circuit::voltage)
                .distinct()
                .filter(volts -> volts > circuit.voltage())
                .count();
        return 3 * (int) higher + phase.row() + 1;
    }

    private void add(List<String> conductors, Line line, Wire wire, double temperature, @Nullable Double ampacity) {
        Conductor conductor = wire.bundle().conductor();
        String type = wires.computeIfAbsent(
                new WireType(
                        conductor,
                        Resistance.of(conductor, temperature, frequency).ac(),
                        ampacity),
                this::wireData);
        // OpenDSS knows only level ground.
        GroundFrame ground = new GroundFrame(line.ground().slope());
        for (Position place : wire.bundle().subconductors(wire.mean())) {
            Position at = ground.level(place);
            conductors.add("~ cond=" + (conductors.size() + 1) + " wire=" + type + " x="
                    + Plain.number(Math.rint(at.x() * 1e9) / 1e9) + " h=" + Plain.number(at.y()) + " units=m");
        }
    }

    private String wireData(WireType type) {
        Conductor conductor = type.conductor();
        String name = wireNames.claim(Plain.word(conductor.name()));
        wireData.add("New WireData." + name + " rac=" + Plain.number(1e3 * type.resistance()) + " runits=km gmrac="
                + Plain.number(1e3 * Gmr.of(conductor)) + " gmrunits=mm diam="
                + Plain.number(1e3 * conductor.diameter()) + " radunits=mm"
                + amperes(type.ampacity()) + " ! " + Plain.oneLine(conductor.name()));
        return name;
    }

    private static String amperes(@Nullable Double ampacity) {
        return ampacity == null ? "" : " normamps=" + Plain.number(ampacity);
    }

    /** The study has one limit, also with a circuit out. OpenDSS would keep 600 A, or 1.5 times a wire's rating. */
    private static String limits(@Nullable Double ampacity) {
        return ampacity == null ? "" : amperes(ampacity) + " emergamps=" + Plain.number(ampacity);
    }

    private void code(String name, String owner, int phases, @Nullable Double ampacity) {
        if (ampacity == null) {
            unrated.add(owner);
        }
        body.add("New LineCode." + name + " nphases=" + phases + " basefreq=" + Plain.number(frequency) + " units=km"
                + limits(ampacity));
    }

    private void sequences(SequenceValues values) {
        body.add("~ r1=" + Plain.number(1e3 * values.r1()) + " x1=" + Plain.number(1e3 * values.x1()) + " c1="
                + Plain.number(1e12 * values.c1()) + " r0=" + Plain.number(1e3 * values.r0()) + " x0="
                + Plain.number(1e3 * values.x0()) + " c0=" + Plain.number(1e12 * values.c0()));
    }

    private void matrices(PhaseMatrices phases) {
        triangle("rmatrix", phases.impedance(), entry -> 1e3 * entry.getReal());
        triangle("xmatrix", phases.impedance(), entry -> 1e3 * entry.getImaginary());
        triangle("cmatrix", phases.capacitance(), entry -> 1e12 * entry.getReal());
    }

    private void triangle(String key, ComplexMatrix matrix, ToDoubleFunction<Complex> part) {
        body.add(IntStream.range(0, matrix.size())
                .mapToObj(row -> IntStream.rangeClosed(0, row)
                        .mapToObj(column -> Plain.number(part.applyAsDouble(matrix.get(row, column))))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" | ", "~ " + key + "=[", "]")));
    }
}
