package org.keraun.lightning.outage;

import org.keraun.lightning.backflash.Cigre;
import org.keraun.lightning.backflash.TwoPoint;
import org.keraun.surge.parts.Footing;

/** Where a backflash method is out of its range, or is not taken as published. */
public enum Caveat {
    /** Waves in the tower die out too slowly for the two-point method. */
    TALL_TOWER,
    /** The two-point rate is kept more than 1 % above a dip of the published method. */
    BRIDGED_DIP,
    /** The CIGRE rate is held at its greatest value. */
    HIGH_FOOTING,
    /** The tower's own voltage, which the CIGRE method leaves out, is then most of the stress. */
    LOW_FOOTING,
    /** Most strokes to a tower flash it over, so those within the span do too, and the span factor counts too few. */
    MOSTLY_FLASHING,
    /** The soil conducts too well for the footing resistance, so ionisation hides it. */
    FLATTERING_SOIL;

    /** In ohms. */
    private static final double LOW_RESISTANCE = 30;

    /** Whether it holds for the rate that goes into the towers' outages. */
    public boolean concerns(TowerRates towers) {
        TwoPoint twoPoint = towers.twoPoint();
        Cigre cigre = towers.cigre();
        StruckLine struck = towers.struck();
        BackflashMethod method = struck.method();
        if (twoPoint == null || cigre == null) {
            return false;
        }
        return switch (this) {
            case TALL_TOWER ->
                method == BackflashMethod.IEEE && !twoPoint.voltages().inRange();
            case BRIDGED_DIP ->
                method == BackflashMethod.IEEE
                        && twoPoint.excess(struck.settings().currents()) > 0.01;
            case HIGH_FOOTING -> method == BackflashMethod.CIGRE && cigre.saturated();
            case LOW_FOOTING -> method == BackflashMethod.CIGRE && cigre.terms().footing() <= LOW_RESISTANCE;
            case MOSTLY_FLASHING -> method != BackflashMethod.SIMULATION && towers.backflashChance() > 0.5;
            case FLATTERING_SOIL ->
                method != BackflashMethod.IEEE
                        && Footing.flatteredBySoil(struck.line().ground());
        };
    }
}
