package org.keraun.lightning.attachment;

import java.util.List;

/** The level width over which each wire of a cross-section takes the leaders of a current, from all their directions. */
final class Attraction {
    private final StrikingModel model;
    private final Envelope[] envelopes;
    private final double[] weights;

    Attraction(Envelope vertical, double slope, StrikingModel model, Leaders leaders) {
        this.model = model;
        List<Leaders.Direction> directions = leaders.over(slope);
        envelopes = new Envelope[directions.size()];
        weights = new double[envelopes.length];
        for (int i = 0; i < envelopes.length; i++) {
            double angle = directions.get(i).angle();
            envelopes[i] = angle == 0 ? vertical : new Envelope(vertical, angle);
            weights[i] = directions.get(i).weight();
        }
    }

    StrikingModel model() {
        return model;
    }

    /** D = ∫ X(ψ) g(ψ) dψ, for the model's growth of the striking distances at the current. */
    double width(int wire, double growth) {
        double sum = 0;
        for (int i = 0; i < envelopes.length; i++) {
            sum += weights[i] * envelopes[i].width(wire, growth, null);
        }
        return sum;
    }

    boolean reaches(int wire, double growth) {
        for (Envelope envelope : envelopes) {
            if (envelope.width(wire, growth, null) > 0) {
                return true;
            }
        }
        return false;
    }
}
