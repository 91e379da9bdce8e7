package org.keraun.lightning.outage;

import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.stroke.SubsequentStrokes;
import org.keraun.surge.ArresterRisk;
import org.keraun.surge.overhead.ArresterOverloads;

/**
 * What arresters do against strokes to one phase.
 *
 * @param gain in critical current: the simulated one with them less that without, so that no change of method counts
 * @param overloads null where the phase has no arrester
 */
public record PhaseProtection(double gain, @Nullable ArresterOverloads overloads) {
    static final PhaseProtection NONE = new PhaseProtection(0, null);

    /** 2 CFO/Z, and the gain. */
    public double criticalCurrent(Shielding shielding, int phase, double cfo) {
        return shielding.criticalCurrent(phase, cfo) + gain;
    }

    /** From the flashes to the phase in which neither the first stroke nor a later one flashes over. */
    public ArresterRisk risk(Shielding shielding, int phase, double flashDensity, double criticalCurrent) {
        double strongest =
                Math.min(criticalCurrent, shielding.exposures().get(phase).largestCurrent());
        if (overloads == null || strongest <= overloads.harmlessCurrent()) {
            return ArresterRisk.NONE;
        }
        ArresterRisk first = overloads.risk(
                current -> shielding.failuresAbove(phase, flashDensity, current),
                shielding.failuresAbove(phase, flashDensity, criticalCurrent));
        return ArresterRisk.NONE.plus(first, 1 - SubsequentStrokes.anyExceeding(criticalCurrent));
    }
}
