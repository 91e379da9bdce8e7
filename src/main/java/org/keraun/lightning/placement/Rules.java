package org.keraun.lightning.placement;

/**
 * The rules of a search, as they work out for one line.
 *
 * @param axis the offset of the tower's axis
 * @param heightKept whether the study asks for that, and the tower has an overhead wire
 */
public record Rules(
        ShieldInput input,
        Clearance clearance,
        double axis,
        double leastOffset,
        double greatestOffset,
        double leastHeight,
        double greatestHeight,
        boolean heightKept) {

    boolean angleExceededBy(Design design) {
        Design.Angles angles = design.angles();
        return angles != null && angles.greater() > input.greatestAngle() + 1e-9;
    }

    boolean clearanceBrokenBy(Design design) {
        Clearance kept = design.clearance();
        return kept != null && !kept.keeps(clearance);
    }

    /** Whether overhead wires are their own mirror image. */
    public boolean mirrored(Design design) {
        return TowerAxis.mirrored(design.wires().overhead(), axis);
    }

    boolean keptBy(Design design) {
        Integer wires = input.wires();
        return !angleExceededBy(design)
                && !clearanceBrokenBy(design)
                && (wires == null || wires == design.wires().overhead().size())
                && (!input.symmetric() || mirrored(design));
    }
}
