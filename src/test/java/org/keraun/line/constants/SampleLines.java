package org.keraun.line.constants;

import java.util.List;
import java.util.stream.IntStream;
import org.keraun.line.Bundle;
import org.keraun.line.Circuit;
import org.keraun.line.Conductor;
import org.keraun.line.Ground;
import org.keraun.line.Line;
import org.keraun.line.Material;
import org.keraun.line.Phase;
import org.keraun.line.Position;
import org.keraun.line.ShieldWire;
import org.keraun.line.Surface;
import org.keraun.line.Tower;
import org.keraun.line.TowerBody;

/** Lines of 220 kV and 100 km for tests and benchmarks. */
public final class SampleLines {
    public static final Conductor DRAKE = new Conductor(
            "Drake",
            Material.ACSR,
            28.14e-3,
            new Conductor.Stranding(468.5e-6, 65.6e-6, 26, 7),
            Conductor.Electrical.UNKNOWN,
            Conductor.Mechanical.UNKNOWN,
            null,
            "");
    static final Conductor PHASE = conductor("phase", Material.ALUMINIUM_ALLOY, 22.05e-3, 288e-6, 37);
    static final List<Position> FLAT = List.of(new Position(-8.5, 18), new Position(0, 18), new Position(8.5, 18));
    static final List<Position> SHIELDS = List.of(new Position(-5, 22), new Position(5, 22));
    private static final Conductor SHIELD = conductor("shield", Material.ALUMINIUM_CLAD_STEEL, 12.6e-3, 94e-6, 19);

    private SampleLines() {}

    /** Three phases and two shield wires, whose resistances and GMRs must be derived. */
    public static Line fiveWires() {
        return line(Bundle.single(PHASE), FLAT, SHIELDS);
    }

    static Conductor conductor(String name, Material material, double diameter, double area, int strands) {
        return new Conductor(
                name,
                material,
                diameter,
                new Conductor.Stranding(area, null, strands, null),
                Conductor.Electrical.UNKNOWN,
                Conductor.Mechanical.UNKNOWN,
                null,
                "");
    }

    /** Each three positions are A, B and C of a circuit. */
    static Line line(Bundle bundle, List<Position> phases, List<Position> shields) {
        List<Tower.Attachment> attachments = IntStream.range(0, phases.size())
                .mapToObj(i -> new Tower.Attachment(1 + i / 3, Phase.values()[i % 3], phases.get(i)))
                .toList();
        List<Circuit> circuits = IntStream.rangeClosed(1, phases.size() / 3)
                .mapToObj(number -> new Circuit(number, 220e3, bundle, 6, new Surface(Surface.Condition.AGED, 0.9)))
                .toList();
        return new Line(
                "line",
                50,
                1e5,
                400,
                new Tower("tower", attachments, shields, null, new TowerBody.Cone(4)),
                circuits,
                shields.isEmpty() ? null : new ShieldWire(SHIELD, 3, null),
                Ground.plain());
    }
}
