package org.keraun.input.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keraun.line.Insulator;
import org.keraun.line.Position;
import org.keraun.line.Tower;
import org.keraun.line.TowerBody;

/**
 * A row of the catalog of towers.
 *
 * @param voltage the nominal voltage that it is built for
 * @param structure such as "lattice" or "pole"
 * @param designation what its source calls it
 * @param phases at the conductors, not at the crossarms
 * @param assumed what the row holds that its source does not give
 */
public record StandardTower(
        String name,
        double voltage,
        @Nullable String country,
        @Nullable String structure,
        @Nullable String designation,
        List<Tower.Attachment> phases,
        List<Position> shieldWires,
        double insulatorLength,
        Shape shape,
        double baseRadius,
        @Nullable String assumed,
        String source) {

    /** The body, for its surge impedance. */
    public enum Shape {
        CONE,
        CYLINDER;

        public TowerBody body(double radius) {
            return this == CONE ? new TowerBody.Cone(radius) : new TowerBody.Cylinder(radius);
        }
    }

    public Tower tower() {

        return new Tower(name, phases, shieldWires, Insulator.ofLength(insulatorLength), shape.body(baseRadius));
    }

    /** The source, and the name under which it has this tower. */
    public String citation() {
        return designation == null ? source : source + " (" + designation + ")";
    }
}
