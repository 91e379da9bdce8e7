package org.keraun.surge.parts;

import org.keraun.line.Ground;
import org.keraun.line.Tower;
import org.keraun.line.TowerBody;
import org.keraun.surge.TowerSurge;

/** A tower on its footing as seen from the top: in each step, a source behind a resistance. */
public abstract sealed class TowerLeg {
    final Footing footing;
    double conductance;
    double source;

    private TowerLeg(Ground ground) {
        footing = new Footing(ground);
    }

    /** A step too long for the waves in a tower sees only its inductance, Z τ. */
    public static TowerLeg of(Tower tower, Ground ground, double step) {
        TowerSurge surge = TowerSurge.of(tower);
        return tower.body() instanceof TowerBody.Lumped || step > 2 * surge.travelTime()
                ? new Inductive(ground, new Storage(surge.impedance() * surge.travelTime(), step))
                : new ShortLine(ground, surge, step);
    }

    /** Begins a step, and sets the source and the conductance for it. */
    public abstract void begin();

    /** Ends the step with the voltage that the top took. */
    public abstract void end(double top);

    public abstract void reset();

    public final double conductance() {
        return conductance;
    }

    public final double source() {
        return source;
    }

    private static final class Inductive extends TowerLeg {
        private final Storage inductance;

        Inductive(Ground ground, Storage inductance) {
            super(ground);
            this.inductance = inductance;
        }

        @Override
        public void begin() {
            conductance = footing.conductance(inductance.gain());
            source = inductance.history();
        }

        @Override
        public void end(double top) {
            double current = (top - source) * conductance;
            inductance.advance(current);
            footing.advance(current);
        }

        @Override
        public void reset() {
            inductance.reset();
            footing.reset();
        }
    }

    /** The footing stores nothing, so the way down and the way up are one delay. */
    private static final class ShortLine extends TowerLeg {
        private final double impedance;
        private final Delay roundTrip;

        ShortLine(Ground ground, TowerSurge tower, double step) {
            super(ground);
            impedance = tower.impedance();
            conductance = 1 / impedance;
            roundTrip = new Delay(2 * tower.travelTime(), step);
        }

        @Override
        public void begin() {
            double down = roundTrip.arriving();
            double current = 2 * down * footing.conductance(impedance);
            footing.advance(current);
            source = 2 * (down - impedance * current);
        }

        @Override
        public void end(double top) {
            roundTrip.send(top - source / 2);
        }

        @Override
        public void reset() {
            roundTrip.reset();
            footing.reset();
        }
    }
}
