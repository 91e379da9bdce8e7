package org.keraun.input.opendss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keraun.line.Bundle;
import org.keraun.line.Conductor;
import org.keraun.line.Phase;
import org.keraun.line.Position;
import org.keraun.line.Tower;
import org.keraun.line.constants.Gmr;

/** Finds the bundles and circuits of a geometry. OpenDSS knows neither: only the nodes of a line's buses tell. */
final class Phasing {
    /** Wires on the same nodes are parallel circuits beyond this distance. */
    private static final double WIDEST_BUNDLE = 1.5;
    /** Where no line tells, only wires this close are taken as a bundle. */
    private static final double USUAL_BUNDLE = 0.65;
    /** How far a bundle may be from a regular polygon, over its spacing. */
    private static final double IRREGULARITY = 0.02;

    private static final int MOST_SUBCONDUCTORS = 8;
    private static final List<Phase> ORDER = List.of(Phase.A, Phase.B, Phase.C);

    /** The nodes of one wire at the line's two ends; 0 is earth. */
    record Nodes(int first, int second) {
        static final Nodes EARTH = new Nodes(0, 0);
    }

    private record Group(Phase phase, Bundle bundle, Position centre) {}

    private final Geometry geometry;
    private final Notes notes;

    Phasing(Geometry geometry, Notes notes) {
        this.geometry = geometry;
        this.notes = notes;
    }

    /** For a geometry that no line uses. */
    Arrangement guessed() {
        List<Geometry.Strung> live = geometry.wires().subList(0, geometry.phases());
        List<List<Geometry.Strung>> clusters = clusters(live, USUAL_BUNDLE);
        boolean bundled = clusters.size() % 3 == 0 && clusters.stream().allMatch(cluster -> cluster.size() > 1);
        int[] nodes = IntStream.range(0, live.size()).map(i -> i + 1).toArray();
        for (int i = 0; bundled && i < clusters.size(); i++) {
            for (Geometry.Strung wire : clusters.get(i)) {
                nodes[live.indexOf(wire)] = i + 1;
            }
        }
        Arrangement arrangement = connected(
                Arrays.stream(nodes).mapToObj(node -> new Nodes(node, node)).toList());
        notes.add(
                geometry.name(),
                "no line tells the phases; "
                        + (bundled ? "close wires are assumed to be bundles" : "the wires are assumed to be single")
                        + ", in the order A, B, C" + (arrangement.circuits().size() > 1 ? " for each circuit." : "."));
        return arrangement;
    }

    /** With the nodes of the first wires; the others are earthed. */
    Arrangement connected(List<Nodes> nodes) {
        Map<Nodes, List<Geometry.Strung>> joined = new LinkedHashMap<>();
        List<Geometry.Strung> earthed = new ArrayList<>();
        for (int i = 0; i < geometry.wires().size(); i++) {
            boolean live =
                    i < nodes.size() && nodes.get(i).first() > 0 && nodes.get(i).second() > 0;
            (live ? joined.computeIfAbsent(nodes.get(i), same -> new ArrayList<>()) : earthed)
                    .add(geometry.wires().get(i));
        }
        Numbering numbering = new Numbering(nodes.stream().map(Nodes::first).toList());
        List<Group> groups = new ArrayList<>();
        joined.forEach((node, wires) -> clusters(wires, WIDEST_BUNDLE)
                .forEach(cluster -> groups.addAll(groups(ORDER.get(numbering.row(node.first())), cluster))));
        Map<Phase, List<Group>> byPhase = groups.stream().collect(Collectors.groupingBy(Group::phase));
        if (byPhase.size() < 3 || byPhase.values().stream().anyMatch(same -> 3 * same.size() != groups.size())) {
            throw new Unsuitable("its live wires do not make whole three-phase circuits");
        }
        List<Tower.Attachment> phases = new ArrayList<>();
        List<Bundle> circuits = new ArrayList<>();
        for (int i = 0; i < groups.size() / 3; i++) {
            for (Phase phase : ORDER) {
                Group group = Objects.requireNonNull(byPhase.get(phase)).get(i);
                if (circuits.size() == i) {
                    circuits.add(group.bundle());
                }
                checkAlike(circuits.get(i), group.bundle());
                phases.add(new Tower.Attachment(i + 1, phase, group.centre()));
            }
        }
        return new Arrangement(
                geometry.name(),
                phases,
                circuits,
                earthed.stream().map(Geometry.Strung::at).toList(),
                earthWire(earthed));
    }

    private static void checkAlike(Bundle one, Bundle other) {
        if (!one.conductor().equals(other.conductor())
                || one.count() != other.count()
                || Math.abs(one.spacing() - other.spacing()) > IRREGULARITY * one.spacing()) {
            throw new Unsuitable("the phases of a circuit have different wires or bundles");
        }
    }

    private static List<List<Geometry.Strung>> clusters(List<Geometry.Strung> wires, double reach) {
        List<Geometry.Strung> left = new ArrayList<>(wires);
        List<List<Geometry.Strung>> clusters = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Geometry.Strung> cluster = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < cluster.size(); i++) {
                Position at = cluster.get(i).at();
                Predicate<Geometry.Strung> near = wire -> wire.at().distanceTo(at) <= reach;
                cluster.addAll(left.stream().filter(near).toList());
                left.removeIf(near);
            }
            clusters.add(cluster);
        }
        return clusters;
    }

    /** One bundle, or each wire as a phase of its own where they make no regular polygon. */
    private List<Group> groups(Phase phase, List<Geometry.Strung> cluster) {
        int count = cluster.size();
        List<Position> places = cluster.stream().map(Geometry.Strung::at).toList();
        Position centre = new Position(
                places.stream().mapToDouble(Position::x).sum() / count,
                places.stream().mapToDouble(Position::y).sum() / count);
        double radius = places.stream().mapToDouble(centre::distanceTo).sum() / count;
        Bundle bundle = new Bundle(cluster.get(0).conductor(), count, 2 * radius * Math.sin(Math.PI / count));
        double slack = IRREGULARITY * bundle.spacing();
        boolean regular = count > 1
                && count <= MOST_SUBCONDUCTORS
                && cluster.stream().allMatch(wire -> wire.conductor().equals(bundle.conductor()))
                && places.stream()
                        .allMatch(at -> Math.abs(centre.distanceTo(at) - radius) <= slack
                                && places.stream()
                                                .filter(other -> other.distanceTo(at) < bundle.spacing() - slack)
                                                .count()
                                        == 1);
        if (!regular) {
            if (count > 1) {
                notes.add(
                        geometry.name(),
                        "wires of one phase make no regular bundle; each is taken as a parallel circuit.");
            }
            return cluster.stream()
                    .map(wire -> new Group(phase, Bundle.single(wire.conductor()), wire.at()))
                    .toList();
        }
        if (!bundle.subconductors(centre).stream()
                .allMatch(corner -> places.stream().anyMatch(at -> at.distanceTo(corner) <= slack))) {
            notes.add(geometry.name(), "the bundles are turned so that their lowest side is level.");
        }
        return List.of(new Group(phase, bundle, centre));
    }

    /** A line has one type of shield wire, so mixed ones become one that has their conductance together. */
    private @Nullable Conductor earthWire(List<Geometry.Strung> earthed) {
        List<Conductor> types = earthed.stream().map(Geometry.Strung::conductor).toList();
        if (types.isEmpty()) {
            return null;
        }
        notes.add(
                geometry.name(),
                "the wires beyond the phases are assumed to be earthed at every tower, as shield wires.");
        if (types.stream().distinct().count() == 1) {
            return types.get(0);
        }
        notes.add(
                geometry.name(),
                "the earthed wires differ; a mean wire takes their place, so the zero sequence is approximate.");
        ToDoubleFunction<ToDoubleFunction<Conductor>> mean =
                value -> types.stream().mapToDouble(value).sum() / types.size();
        return Wires.conductor(
                geometry.name() + " (mean earthed wire)",
                Math.exp(mean.applyAsDouble(wire -> Math.log(wire.diameter()))),
                Math.exp(mean.applyAsDouble(wire -> Math.log(Gmr.of(wire)))),
                1
                        / mean.applyAsDouble(wire ->
                                1 / Objects.requireNonNull(wire.electrical().acResistance())),
                null);
    }
}
