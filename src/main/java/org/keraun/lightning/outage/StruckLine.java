package org.keraun.lightning.outage;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.line.CrossSection;
import org.keraun.line.Ground;
import org.keraun.line.Line;
import org.keraun.surge.LineArresters;
import org.keraun.surge.SurgeInput;
import org.keraun.surge.overhead.SimulatedFlashover;

/**
 * A line with all else that its lightning rates depend on.
 *
 * @param flashDensity per square metre and year
 */
public record StruckLine(
        Line line, SurgeInput surge, LightningSettings settings, double flashDensity, Simulations simulations) {

    /** The towers of a line that have one footing resistance, and their share of all. */
    public record Towers(StruckLine struck, double share) {}

    public static StruckLine of(Line line, SurgeInput surge, LightningSettings settings, double flashDensity) {
        return new StruckLine(line, surge, settings, flashDensity, new Simulations());
    }

    public StruckLine withLine(Line other) {
        return new StruckLine(other, surge, settings, flashDensity, simulations);
    }

    public StruckLine withSettings(LightningSettings other) {
        return new StruckLine(line, surge, other, flashDensity, simulations);
    }

    /** With other arresters or none, and simulated either way, so that the two rates can be compared. */
    public StruckLine withArresters(@Nullable LineArresters arresters) {
        return new StruckLine(
                line,
                surge.withArresters(arresters),
                settings.with(BackflashMethod.SIMULATION),
                flashDensity,
                simulations);
    }

    public StruckLine withOtherLeaders() {
        return withSettings(settings.with(settings.leaders().other()));
    }

    /** One entry for each of a spread of footing resistances; else the line itself. */
    public List<Towers> byFooting() {
        Ground ground = line.ground();
        return ground.footings().size() < 2
                ? List.of(new Towers(this, 1))
                : ground.footings().stream()
                        .map(footing -> new Towers(
                                withLine(line.withGround(ground.withFootingResistance(footing.resistance()))),
                                footing.share()))
                        .toList();
    }

    /** The closed forms know no arresters. */
    public BackflashMethod method() {
        return surge.arresters() == null ? settings.backflash() : BackflashMethod.SIMULATION;
    }

    public boolean insulated() {
        return line.tower().insulated();
    }

    /** Whether it has arresters, and the footing resistance that their simulation needs. */
    public boolean simulatesArresters() {
        return surge.arresters() != null && !line.ground().footings().isEmpty();
    }

    public Shielding shielding(CrossSection section) {
        return new Shielding(section, line.ground(), settings.model(), settings.currents(), settings.leaders());
    }

    /** Against strokes to a phase of the shielded or the bare cross-section. It takes a footing resistance to have any. */
    public PhaseProtection protection(boolean shielded, int phase) {
        if (!simulatesArresters()
                || !Objects.requireNonNull(surge.arresters()).phases().contains(phase)) {
            return PhaseProtection.NONE;
        }
        return simulations.toPhase(shielded ? line : line.withShieldWire(null), surge, phase);
    }

    /** The least stroke to a phase that flashes over; of a spread of footings, at their mean. The line must be insulated. */
    public double criticalCurrent(Shielding shielding, int phase) {
        return protection(shielding.section().shielded(), phase).criticalCurrent(shielding, phase, line.cfo(phase));
    }

    /** Of one phase, over the spread of footings, subsequent strokes included. The line must be insulated. */
    public double shieldingFlashovers(Shielding shielding, int phase) {
        if (shielding.failures(phase, flashDensity) == 0) {
            return 0;
        }
        double sum = 0;
        for (Towers towers : byFooting()) {
            sum += towers.share()
                    * shielding.flashovers(phase, flashDensity, towers.struck().criticalCurrent(shielding, phase));
        }
        return sum;
    }

    /** The same of all phases. */
    public double shieldingFlashovers(Shielding shielding) {
        double sum = 0;
        for (int phase = 0; phase < shielding.exposures().size(); phase++) {
            sum += shieldingFlashovers(shielding, phase);
        }
        return Math.min(sum, shielding.failures(flashDensity));
    }

    /** What strokes to the shield wires do, by travelling waves. */
    public SimulatedFlashover.WireStrokes simulated() {
        return simulations.toShieldWires(line, surge, settings.currents());
    }
}
