package org.keraun.lightning.attachment;

import java.util.List;
import org.keraun.lightning.stroke.FirstStrokes;
import org.keraun.lightning.stroke.SubsequentStrokes;
import org.keraun.line.CrossSection;
import org.keraun.line.Ground;
import org.keraun.line.Wire;

/**
 * Where the flashes to a cross-section end: each on a phase or on a shield wire. Rates are per metre and year, for a
 * ground flash density per square metre and year.
 */
public final class Shielding {
    /** With so small a share of the flashes on the phases, sharing them out moves that count by a few millionths. */
    private static final double WELL_SHIELDED = 1e-3;

    private final CrossSection section;
    private final CrossSection aloft;
    private final Envelope envelope;
    private final Attraction attraction;
    private final FirstStrokes currents;
    private final List<Exposure> exposures;
    private final double strip;

    /** The phases' strokes over the envelope's own count of them. */
    private final double factor;

    public Shielding(CrossSection section, Ground ground, StrikingModel model, FirstStrokes currents, Leaders leaders) {
        this.section = section;
        this.currents = currents;
        aloft = Incidence.aloft(section, ground.terrain());
        envelope = new Envelope(aloft, ground.slope(), model);
        attraction = new Attraction(envelope, ground.slope(), model, leaders);
        Exposure[] all = new Exposure[section.phases().size()];
        double onPhases = 0;
        for (int phase = 0; phase < all.length; phase++) {
            all[phase] = new Exposure(attraction, phase, currents);
            onPhases += all[phase].total();
        }
        exposures = List.of(all);
        strip = Incidence.collector(aloft).strip();
        factor = onPhases < WELL_SHIELDED * strip ? 1 : toPhases(onPhases, wireExposure(), strip) / onPhases;
    }

    /**
     * P (1 + s² (N/(P + W) − 1)), s = P/(P + W), and at most N. P and W are the envelope's counts on the phases and the
     * shield wires, and N is Eriksson's of all flashes. So a shielded line keeps P, and a bare one's phases take all N.
     */
    private static double toPhases(double phases, double wires, double flashes) {
        double share = phases / (phases + wires);
        return Math.min(flashes, phases * (1 + share * share * (flashes / (phases + wires) - 1)));
    }

    public CrossSection section() {
        return section;
    }

    /** The wires as the terrain raises them. */
    public CrossSection aloft() {
        return aloft;
    }

    /** Of vertical leaders, whichever the rates are for. */
    public Envelope envelope() {
        return envelope;
    }

    /** Of the phases. */
    public List<Exposure> exposures() {
        return exposures;
    }

    /** W over Ng. */
    public double wireExposure() {
        double sum = 0;
        for (int wire = 0; wire < section.shieldWires().size(); wire++) {
            sum += Exposure.roughTotal(attraction, section.phases().size() + wire, currents);
        }
        return sum;
    }

    /** Z = 60 ln(2h/re), at the mean height and with the bundle's equivalent radius. */
    public double surgeImpedance(int phase) {
        Wire wire = section.phases().get(phase).wire();
        return 60 * Math.log(2 * wire.mean().y() / wire.bundle().equivalentRadius());
    }

    /** Ic = 2 CFO/Z: the least stroke to the phase that flashes its insulator over. */
    public double criticalCurrent(int phase, double cfo) {
        return 2 * cfo / surgeImpedance(phase);
    }

    public double flashes(double flashDensity) {
        return flashDensity * strip;
    }

    public double failures(int phase, double flashDensity) {
        return flashDensity * factor * exposures.get(phase).total();
    }

    /** The flashes that end on any phase. */
    public double failures(double flashDensity) {
        double sum = 0;
        for (int phase = 0; phase < exposures.size(); phase++) {
            sum += failures(phase, flashDensity);
        }
        return section.shielded() ? Math.min(sum, flashes(flashDensity)) : flashes(flashDensity);
    }

    /** The flashes to a phase whose first stroke exceeds a current. */
    public double failuresAbove(int phase, double flashDensity, double current) {
        return flashDensity * factor * exposures.get(phase).above(current);
    }

    /** By the first stroke, or by a later one that follows a weak first stroke to the phase. */
    public double flashovers(int phase, double flashDensity, double criticalCurrent) {
        double failures = failures(phase, flashDensity);
        if (failures == 0) {
            return 0;
        }
        double first = failuresAbove(phase, flashDensity, criticalCurrent);
        return first + (failures - first) * SubsequentStrokes.anyExceeding(criticalCurrent);
    }

    /** The largest current that reaches any phase: zero if none does, infinite if there is no limit. */
    public double largestFailingCurrent() {
        return exposures.stream().mapToDouble(Exposure::largestCurrent).max().orElseThrow();
    }

    /** By how much the terrain raises the wires. */
    public double rise() {
        return aloft.phases().get(0).atTower().y()
                - section.phases().get(0).atTower().y();
    }
}
