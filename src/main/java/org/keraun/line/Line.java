package org.keraun.line;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An overhead line.
 *
 * @param shieldWire null where the line has none, whatever places the tower has for one
 */
public record Line(
        String name,
        double frequency,
        double length,
        double span,
        Tower tower,
        List<Circuit> circuits,
        @Nullable ShieldWire shieldWire,
        Ground ground) {

    public Circuit circuit(int number) {
        return circuits.stream()
                .filter(circuit -> circuit.number() == number)
                .findFirst()
                .orElseThrow();
    }

    /** The highest nominal voltage of its circuits. */
    public double voltage() {
        return circuits.stream().mapToDouble(Circuit::voltage).max().orElseThrow();
    }

    /** The critical flashover voltage of a phase's insulator at the line's altitude. The tower must be insulated. */
    public double cfo(int phase) {
        return tower.insulatorOf(phase).cfoAt(ground.altitude());
    }

    /** That of the weakest insulator. */
    public double leastCfo() {
        double least = Double.POSITIVE_INFINITY;
        for (int phase = 0; phase < tower.phases().size(); phase++) {
            least = Math.min(least, cfo(phase));
        }
        return least;
    }

    /** The cross-section with every wire that the line has, which is the one next to its stations. */
    public CrossSection section() {
        ShieldWire shield = shieldWire;
        List<PhaseWire> phases = tower.phases().stream()
                .map(phase -> new PhaseWire(circuit(phase.circuit()), phase.phase(), phase.at()))
                .toList();
        List<Wire> shields = shield == null
                ? List.of()
                : tower.shieldWires().stream()
                        .map(at -> new Wire(Bundle.single(shield.conductor()), at, shield.sag()))
                        .toList();
        return new CrossSection(phases, shields);
    }

    /** One stretch, or the shielded ends together and then the bare middle. */
    public List<Stretch> stretches() {
        CrossSection full = section();
        Double endLength = shieldWire == null ? null : shieldWire.endLength();
        if (endLength == null || 2 * endLength >= length || !full.shielded()) {
            return List.of(new Stretch(full, length));
        }
        return List.of(
                new Stretch(full, 2 * endLength),
                new Stretch(new CrossSection(full.phases(), List.of()), length - 2 * endLength));
    }

    public Line withTower(Tower other) {
        return new Line(name, frequency, length, span, other, circuits, shieldWire, ground);
    }

    public Line withCircuits(UnaryOperator<Circuit> change) {
        return new Line(
                name,
                frequency,
                length,
                span,
                tower,
                circuits.stream().map(change).toList(),
                shieldWire,
                ground);
    }

    public Line withShieldWire(@Nullable ShieldWire other) {
        return new Line(name, frequency, length, span, tower, circuits, other, ground);
    }

    public Line withGround(Ground other) {
        return new Line(name, frequency, length, span, tower, circuits, shieldWire, other);
    }

    public Line withSpan(double other) {
        return new Line(name, frequency, length, other, tower, circuits, shieldWire, ground);
    }
}
