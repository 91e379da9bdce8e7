package org.keraun.lightning.attachment;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.keraun.line.CrossSection;
import org.keraun.line.Ground;
import org.keraun.line.PhaseWire;
import org.keraun.line.Wire;

/** The flashes that a line collects, per metre and year. Densities are per square metre and year. */
public final class Incidence {
    private static final double PER_100_KM = 1e-5;

    /** The factor for the towers, by the number of shield wires (Daas, 2004, equation 1.06). */
    private static final double[] TOWER_FACTOR = {1.65, 1.40, 1.20, 1.05};

    private Incidence() {}

    /** The wires that collect the flashes: their greatest height h at the tower, and the width b between the outer ones. */
    public record Collector(double height, double width) {
        static Collector of(List<Wire> wires) {
            return new Collector(top(wires).atTower().y(), spread(wires));
        }

        /** 28 h^0.6 + b (Eriksson, 1987): times Ng, the flashes. */
        public double strip() {
            return 28 * Math.pow(height, 0.6) + width;
        }
    }

    /** The shield wires; or the phases where those would collect more, since a wire under them takes no flash away. */
    public static Collector collector(CrossSection section) {
        Collector phases =
                Collector.of(section.phases().stream().map(PhaseWire::wire).toList());
        Collector shields = section.shielded() ? Collector.of(section.shieldWires()) : phases;
        return shields.strip() >= phases.strip() ? shields : phases;
    }

    /**
     * The cross-section as it stands above the land that the line crosses (Anderson, 1982). The phases' mean height is
     * that at the tower less two thirds of the sag on flat land, that at the tower on rolling land, and twice that in
     * mountains. All wires rise alike.
     */
    public static CrossSection aloft(CrossSection section, Ground.Terrain terrain) {
        if (terrain == Ground.Terrain.FLAT) {
            return section;
        }
        int times = terrain == Ground.Terrain.ROLLING ? 1 : 2;
        double drop = section.phases().stream()
                .mapToDouble(phase ->
                        phase.wire().mean().y() - times * phase.atTower().y())
                .average()
                .orElseThrow();
        return new CrossSection(
                section.phases().stream()
                        .map(one -> new PhaseWire(
                                one.circuit(), one.phase(), one.atTower().lowered(drop)))
                        .toList(),
                section.shieldWires().stream()
                        .map(wire -> new Wire(wire.bundle(), wire.atTower().lowered(drop), wire.sag()))
                        .toList());
    }

    /** Td/7 per km² (Daas, 2004, equation 2.01). */
    public static double densityByDaas(double thunderDays) {
        return thunderDays / 7 * 1e-6;
    }

    /** Td (h/30 + l/70) α per 100 km, with h by the terrain and l between the outer phases (equation 1.06). */
    public static double byTerrain(CrossSection section, Ground.Terrain terrain, double thunderDays) {
        Wire top = top(section.wires());
        double height = switch (terrain) {
            case FLAT -> top.mean().y();
            case ROLLING -> top.atTower().y();
            case MOUNTAINOUS -> 2 * top.atTower().y();
        };
        double width = spread(section.phases().stream().map(PhaseWire::wire).toList());
        double factor = TOWER_FACTOR[Math.min(section.shieldWires().size(), TOWER_FACTOR.length - 1)];
        return thunderDays * (height / 30 + width / 70) * factor * PER_100_KM;
    }

    /** (Td/4) h^0.35 per 100 km, for narrow lines (equation 1.07). */
    public static double byNarrowLine(double towerHeight, double thunderDays) {
        return thunderDays / 4 * Math.pow(towerHeight, 0.35) * PER_100_KM;
    }

    /** Td √h/400 per km (equation 2.02). */
    public static double byTowerHeight(double towerHeight, double thunderDays) {
        return thunderDays * Math.sqrt(towerHeight) / 400e3;
    }

    private static Wire top(List<Wire> wires) {
        return Collections.max(
                wires, Comparator.comparingDouble(wire -> wire.atTower().y()));
    }

    private static double spread(List<Wire> wires) {
        double left = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        for (Wire wire : wires) {
            left = Math.min(left, wire.atTower().x());
            right = Math.max(right, wire.atTower().x());
        }
        return right - left;
    }
}
