package org.keraun.lightning.outage;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.backflash.Cigre;
import org.keraun.lightning.backflash.TwoPoint;
import org.keraun.line.CrossSection;
import org.keraun.line.Line;
import org.keraun.surge.ArresterRisk;

/**
 * Lightning on the towers of a cross-section that have one footing resistance. Without shield wires the strokes hit the
 * phases, and there is no backflash. The closed forms are null there, and where the line lacks insulators or a footing.
 *
 * @param backflashChance by the line's method, before its span factor; zero where there is no backflash rate
 */
public record TowerRates(
        StruckLine struck,
        @Nullable TwoPoint twoPoint,
        @Nullable Cigre cigre,
        double backflashChance,
        Rates rates) {

    public static TowerRates of(StruckLine struck, Shielding shielding) {
        Line line = struck.line();
        CrossSection section = shielding.section();
        double flashes = shielding.flashes(struck.flashDensity());
        double failures = shielding.failures(struck.flashDensity());
        Double flashovers = struck.insulated() ? struck.shieldingFlashovers(shielding) : null;
        ArresterRisk risk = struck.insulated() && struck.simulatesArresters()
                ? riskFromPhases(struck, shielding)
                : ArresterRisk.NONE;
        Double footing = line.ground().footingResistance();
        if (!section.shielded() || flashovers == null || footing == null) {
            Double none = section.shielded() ? null : Double.valueOf(0);
            return new TowerRates(
                    struck, null, null, 0, new Rates(flashes, failures, flashovers, none, none, none, risk));
        }
        TwoPoint twoPoint = TwoPoint.of(TwoPoint.Structure.of(line, section), footing);
        Cigre cigre = Cigre.of(line, section);
        double byIeee = twoPoint.probability(struck.settings().currents());
        double byCigre = cigre.probability();
        double chance = switch (struck.method()) {
            case IEEE -> byIeee;
            case CIGRE -> byCigre;
            case SIMULATION -> struck.simulated().flashovers();
        };
        double toWires = flashes - failures;
        return new TowerRates(
                struck,
                twoPoint,
                cigre,
                chance,
                new Rates(
                        flashes,
                        failures,
                        flashovers,
                        struck.method().spanFactor() * toWires * chance,
                        BackflashMethod.TOWER_SHARE * toWires * byIeee,
                        BackflashMethod.TOWER_SHARE * toWires * byCigre,
                        struck.surge().arresters() == null
                                ? risk
                                : risk.plus(struck.simulated().arresters(), toWires)));
    }

    /** The backflashovers of one phase by the two-point method as published, which the towers must have. */
    public double twoPointRate(int phase) {
        return BackflashMethod.TOWER_SHARE
                * rates.toShieldWires()
                * Objects.requireNonNull(twoPoint)
                        .phases()
                        .get(phase)
                        .probability(struck.settings().currents());
    }

    private static ArresterRisk riskFromPhases(StruckLine struck, Shielding shielding) {
        ArresterRisk sum = ArresterRisk.NONE;
        for (int phase = 0; phase < shielding.exposures().size(); phase++) {
            if (shielding.failures(phase, struck.flashDensity()) > 0) {
                PhaseProtection protection =
                        struck.protection(shielding.section().shielded(), phase);
                sum = sum.plus(
                        protection.risk(
                                shielding, phase, struck.flashDensity(), struck.criticalCurrent(shielding, phase)),
                        1);
            }
        }
        return sum;
    }
}
