package org.keraun.lightning.placement;

import org.jspecify.annotations.Nullable;

/**
 * The rules by which shield wires are placed; what is null follows from the line.
 *
 * @param wires 1 or 2
 * @param towerClearance above the highest phase, at the tower
 * @param midspanClearance from every phase, at midspan
 * @param overhang how far outside the outer phases a wire may hang
 * @param heightRange how far the search goes above the height at which every offset is clear
 * @param greatestAngle of either side at the tower, in radians
 * @param neutrals how many of the tower's earthed wires, the last ones, are written among its phases
 * @param standardTower whether the tower comes from the catalog, so that the study has no text of it to change
 */
public record ShieldInput(
        @Nullable Integer wires,
        @Nullable Double towerClearance,
        @Nullable Double midspanClearance,
        double overhang,
        double heightRange,
        double greatestAngle,
        boolean symmetric,
        boolean keepHeight,
        int neutrals,
        boolean standardTower) {

    ShieldInput withoutOverhang() {
        return new ShieldInput(
                wires,
                towerClearance,
                midspanClearance,
                0,
                heightRange,
                greatestAngle,
                symmetric,
                keepHeight,
                neutrals,
                standardTower);
    }

    ShieldInput withHeightKept() {
        return new ShieldInput(
                wires,
                towerClearance,
                midspanClearance,
                overhang,
                heightRange,
                greatestAngle,
                symmetric,
                true,
                neutrals,
                standardTower);
    }
}
