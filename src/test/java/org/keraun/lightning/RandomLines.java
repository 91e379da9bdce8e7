package org.keraun.lightning;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keraun.line.Bundle;
import org.keraun.line.Circuit;
import org.keraun.line.Conductor;
import org.keraun.line.Ground;
import org.keraun.line.Insulator;
import org.keraun.line.Line;
import org.keraun.line.Phase;
import org.keraun.line.Position;
import org.keraun.line.ShieldWire;
import org.keraun.line.Surface;
import org.keraun.line.Tower;
import org.keraun.line.TowerBody;

/** Plausible lines of any shape, for property tests. */
public final class RandomLines {
    private RandomLines() {}

    /** One or two circuits, with so many shield wires. */
    public static Line next(Random random, int shieldWires) {
        Bundle bundle = Bundle.single(Conductor.ofDiameter("phase", 0.025));
        List<Circuit> circuits = new ArrayList<>();
        List<Tower.Attachment> phases = new ArrayList<>();
        for (int number = random.nextInt(1, 3); number > 0; number--) {
            circuits.add(new Circuit(number, 132e3, bundle, 6, new Surface(Surface.Condition.AGED, 0.9)));
            for (Phase phase : Phase.values()) {
                phases.add(new Tower.Attachment(
                        number, phase, new Position(random.nextDouble(-9, 9), random.nextDouble(16, 32))));
            }
        }
        List<Position> shields = IntStream.range(0, shieldWires)
                .mapToObj(i -> new Position(
                        random.nextDouble(-3, 3) + 7 * (i - (shieldWires - 1) / 2.0), random.nextDouble(33, 38)))
                .toList();
        Tower tower =
                new Tower("tower", phases, shields, Insulator.ofLength(random.nextDouble(1, 3)), new TowerBody.Cone(4));
        Ground ground = new Ground(
                0,
                random.nextDouble(-0.5, 0.5),
                Ground.Terrain.FLAT,
                random.nextDouble(50, 3000),
                random.nextDouble(5, 80),
                random.nextBoolean());
        ShieldWire wire = new ShieldWire(Conductor.ofDiameter("earth", 0.01), 4, null);
        return new Line("line", 50, 1e5, random.nextDouble(120, 450), tower, circuits, wire, ground);
    }

    /** With one or two shield wires above the phases, among them or under them. */
    public static Line withWiresAnywhere(Random random) {
        Line line = next(random, 1);
        List<Position> wires = Stream.generate(() -> new Position(random.nextDouble(-8, 8), random.nextDouble(11, 38)))
                .limit(random.nextInt(1, 3))
                .toList();
        return line.withTower(line.tower().withShieldWires(wires));
    }

    /** The line seen from its other end, with its wires listed backward. */
    public static Line mirrored(Line line) {
        Tower tower = line.tower();
        List<Tower.Attachment> phases = new ArrayList<>();
        tower.phases()
                .forEach(one -> phases.add(0, new Tower.Attachment(one.circuit(), one.phase(), mirrored(one.at()))));
        List<Position> shields = new ArrayList<>();
        tower.shieldWires().forEach(at -> shields.add(0, mirrored(at)));
        Ground ground = line.ground();
        return line.withTower(new Tower("mirrored", phases, shields, tower.insulator(), tower.body()))
                .withGround(ground.withSlope(-ground.slope()));
    }

    private static Position mirrored(Position at) {
        return new Position(-at.x(), at.y());
    }
}
