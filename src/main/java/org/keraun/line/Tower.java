package org.keraun.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the wires are attached, and what insulates and carries them.
 *
 * @param shieldWires every earthed wire, above the phases or under them
 * @param insulator of the phases that have none of their own; either all phases have one, or none has
 */
public record Tower(
        String name,
        List<Attachment> phases,
        List<Position> shieldWires,
        @Nullable Insulator insulator,
        TowerBody body) {

    /** Where a phase's bundle has its centre at the tower, and its own insulator if it has one. */
    public record Attachment(
            int circuit, Phase phase, Position at, @Nullable Insulator insulator) {
        public Attachment(int circuit, Phase phase, Position at) {
            this(circuit, phase, at, null);
        }
    }

    /** The height of the top wire. */
    public double height() {
        return Stream.concat(phases.stream().map(Attachment::at), shieldWires.stream())
                .mapToDouble(Position::y)
                .max()
                .orElseThrow();
    }

    /** The height of the highest phase; a wire above it is an overhead one. */
    public double topPhase() {
        double top = Double.NEGATIVE_INFINITY;
        for (Attachment phase : phases) {
            top = Math.max(top, phase.at().y());
        }
        return top;
    }

    public boolean insulated() {
        return insulator != null || phases.get(0).insulator() != null;
    }

    /** Of the phase with that index, on an insulated tower. */
    public Insulator insulatorOf(int phase) {
        Insulator own = phases.get(phase).insulator();
        return own == null ? Objects.requireNonNull(insulator) : own;
    }

    /** In the order of the phases; empty unless the tower is insulated. */
    public List<Insulator> insulators() {
        return insulated()
                ? IntStream.range(0, phases.size()).mapToObj(this::insulatorOf).toList()
                : List.of();
    }

    /** Zero unless the tower is insulated. */
    public double longestString() {
        return insulators().stream().mapToDouble(Insulator::stringLength).max().orElse(0);
    }

    public Tower withShieldWires(List<Position> positions) {
        return new Tower(name, phases, positions, insulator, body);
    }

    /** With every phase's insulator changed. The tower must be insulated. */
    public Tower withInsulators(UnaryOperator<Insulator> change) {
        List<Attachment> changed = new ArrayList<>(phases.size());
        for (Attachment one : phases) {
            changed.add(
                    new Attachment(one.circuit(), one.phase(), one.at(), change.apply(insulatorOf(changed.size()))));
        }
        return new Tower(name, List.copyOf(changed), shieldWires, null, body);
    }
}
