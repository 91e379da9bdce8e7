package org.keraun.input.opendss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.keraun.network.Topology;

/** Reads a {@code Line} with its geometry, buses, length and soil. */
final class Lines {
    /** OpenDSS's own, in Ω·m. */
    private static final double DEFAULT_RESISTIVITY = 100;

    /** In Hz; they differ where the user gives one. */
    record Frequencies(double script, double study) {}

    /** A bus with the nodes that are listed for it; the other wires have the node of their own number. */
    private record Terminal(String bus, List<Integer> nodes) {
        int node(int wire) {
            return wire < nodes.size() ? nodes.get(wire) : wire + 1;
        }
    }

    private final Elements elements;
    private final Geometries geometries;
    private final Frequencies frequencies;
    private final Values values;
    private final Notes notes;
    private final Ratings ratings;
    private final Set<String> used = new HashSet<>();
    private final Map<String, String> buses = new HashMap<>();
    /** OpenDSS keeps rho with the geometry, so the last one of any of its lines holds for all. */
    private final Map<String, Token> soils = new HashMap<>();

    Lines(Elements elements, Geometries geometries, Frequencies frequencies, Values values, Notes notes) {
        this.frequencies = frequencies;
        this.elements = elements;
        this.geometries = geometries;
        this.values = values;
        this.notes = notes;
        ratings = new Ratings(values, notes);
        for (Element line : elements.all(Element.Kind.LINE)) {
            LineBasis.geometry(line)
                    .ifPresent(geometry -> line.last("rho")
                            .ifPresent(rho -> soils.merge(
                                    geometry.lowerCase(), rho, (one, other) -> one.follows(other) ? one : other)));
        }
    }

    /** Whether a line that was read has this {@code LineGeometry}. */
    boolean uses(Element geometry) {
        return used.contains(geometry.name());
    }

    ImportedLine unused(Element shape) {
        Geometry geometry = geometries.of(shape);
        Arrangement arrangement = ratings.applied(new Phasing(geometry, notes).guessed(), geometry);
        notes.add(shape.name(), "no line uses this geometry; a line of 1 km over soil of 100 Ω·m is assumed.");
        return new ImportedLine(shape.name(), geometry, arrangement, null, 1e3, DEFAULT_RESISTIVITY, false, Map.of());
    }

    ImportedLine line(Element line) {
        LineBasis basis = LineBasis.of(line, values);
        Element shape = line;
        if (basis.shape().key().equals("geometry")) {
            shape = elements.named(Element.Kind.LINEGEOMETRY, basis.shape());
            used.add(shape.name());
        }
        Geometry geometry = geometries.of(shape);
        Terminal first = terminal(line, "bus1");
        Terminal second = terminal(line, "bus2");
        Arrangement arrangement = new Phasing(geometry, notes).connected(nodes(line, geometry, first, second));
        boolean joins = !first.bus().isEmpty()
                && !second.bus().isEmpty()
                && !first.bus().equals(second.bus());
        double length = length(basis);
        Map<String, Double> constants = basis.constants(geometry, frequencies, values, notes);
        if (constants.isEmpty()) {
            compareEarthModel(line);
        }
        return new ImportedLine(
                line.name(),
                geometry,
                ratings.applied(arrangement, geometry, line, basis.shape()),
                joins ? new Topology.Link(first.bus(), second.bus()) : null,
                length,
                resistivity(line, basis.shape()),
                !line.last("enabled").map(values::yes).orElse(true),
                constants);
    }

    /**
     * A wire beyond the phases of an unreduced geometry is live where its node is listed, as one of a whole three. A lone
     * node 4 is a neutral, which the script earths elsewhere.
     */
    private List<Phasing.Nodes> nodes(Element line, Geometry geometry, Terminal first, Terminal second) {
        int listed = Math.max(first.nodes().size(), second.nodes().size());
        int count = Math.max(geometry.phases(), Math.min(listed, geometry.terminals()));
        Numbering numbering =
                new Numbering(IntStream.range(0, count).mapToObj(first::node).toList());
        List<Phasing.Nodes> nodes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            boolean live = second.node(i) > 0 && numbering.isPhase(first.node(i));
            if (i >= geometry.phases() && live) {
                notes.add(line.name(), "its geometry is not reduced, so the nodes of its buses tell the live wires.");
            }
            nodes.add(
                    i < geometry.phases() || live
                            ? new Phasing.Nodes(first.node(i), second.node(i))
                            : Phasing.Nodes.EARTH);
        }
        if (listed > geometry.terminals()) {
            notes.add(
                    line.name(),
                    "its buses list more nodes than it has conductors; OpenDSS ignores the last ones too.");
        }
        return nodes;
    }

    private double length(LineBasis basis) {
        Element line = basis.line();
        Optional<Token> length = line.last("length");
        Optional<Double> unit = basis.lengthUnit(values).flatMap(values::unit);
        if (length.isEmpty()) {
            notes.add(line.name(), "the length is not given; 1 is assumed, as OpenDSS does.");
        }
        if (unit.isEmpty()) {
            notes.add(line.name(), "the length has no unit; metres are assumed. Put `units` last on the line.");
        }
        double metres = length.map(values::positive).orElse(1.0) * unit.orElse(1.0);
        if (metres < 1) {
            throw new Unsuitable(
                    "it is shorter than 1 m" + (unit.isEmpty() ? ", since a length without `units` is in metres" : ""));
        }
        return metres;
    }

    private double resistivity(Element line, Token shape) {
        Optional<Double> own = line.last("rho").map(values::positive);
        Optional<Double> shared = Optional.ofNullable(soils.get(shape.lowerCase()))
                .filter(rho -> shape.key().equals("geometry"))
                .map(values::positive);
        if (own.isEmpty()) {
            notes.add(
                    line.name(),
                    shared.isEmpty()
                            ? "rho is not given; soil of 100 Ω·m is assumed."
                            : "rho is not given; that of another line of its geometry is assumed, as OpenDSS does.");
        } else if (shared.isPresent() && !shared.equals(own)) {
            notes.add(
                    line.name(), "it keeps its own rho, while OpenDSS takes the last one of any line of its geometry.");
        }
        return own.or(() -> shared).orElse(DEFAULT_RESISTIVITY);
    }

    /** The engine tells the models by their first letters, and has Deri's by default. */
    private void compareEarthModel(Element line) {
        String model = line.last("earthmodel").map(Token::lowerCase).orElse("deri");
        if (model.startsWith("d")) {
            notes.add(
                    line.name(),
                    "OpenDSS computes it from Rdc by Deri's model, and the study from Rac by Carson's, so their resistances differ.");
        } else if (!model.startsWith("f")) {
            notes.add(line.name(), "OpenDSS computes it with Carson's first terms, and the study with all of them.");
        }
    }

    private Terminal terminal(Element line, String key) {
        return line.last(key)
                .map(token -> {
                    if (token.value().startsWith("@")) {
                        throw values.error(token, "is no bus.");
                    }
                    List<String> parts = List.of(token.value().strip().split("\\.", -1));
                    return new Terminal(
                            buses.computeIfAbsent(parts.get(0).toLowerCase(Locale.ROOT), anyCase -> parts.get(0)),
                            parts.stream()
                                    .skip(1)
                                    .map(node -> values.whole(token.with(key, node), 0, 9999))
                                    .toList());
                })
                .orElse(new Terminal("", List.of()));
    }
}
