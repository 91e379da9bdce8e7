package org.keraun.surge.overhead;

import java.util.stream.IntStream;

/** Steps a struck line through time. Towers are counted in spans from the struck one. One thread may use it many times. */
final class Transient {
    private final int[] live;
    private final int wires;
    private final double step;
    private final int spanSteps;
    private final TowerNode[] nodes;
    private final int first;
    private final double[] standing;

    /** The stroke's distance to the left of the struck tower, in steps of travel. */
    private final double offset;

    /** Half the shield wires' surge impedance: the wave that a unit stroke launches each way. */
    private final double launch;

    /** The waves on their way to the struck span's towers; one ring, where the span is its own mirror image. */
    private final double[] rightward;

    private final double[] leftward;
    private int done;
    private int slot;

    Transient(LineCircuit line, double step) {
        this.step = step;
        live = line.live();
        wires = live.length + 1;
        spanSteps = (int) Math.round(line.spanTime() / step);
        first = line.symmetric() ? 0 : -LineCircuit.SPANS_EACH_SIDE;
        nodes = IntStream.rangeClosed(first, LineCircuit.SPANS_EACH_SIDE)
                .mapToObj(tower -> new TowerNode(line, tower, step, spanSteps + 1))
                .toArray(TowerNode[]::new);
        standing = new double[live.length];
        offset = line.offset() * spanSteps;
        launch = offset == 0 ? 0 : 0.5 / line.spans().shieldConductance();
        rightward = node(0).fromLeft;
        leftward = first == 0 ? rightward : node(-1).fromRight;
    }

    double step() {
        return step;
    }

    /** The leftmost tower that is solved; where the line is symmetric, the struck one. */
    int first() {
        return first;
    }

    TowerNode node(int tower) {
        return nodes[tower - first];
    }

    /** Goes back to the instant before the stroke, with the phases at these voltages. */
    void restart(double[] phaseVoltages) {
        for (int i = 0; i < live.length; i++) {
            standing[i] = phaseVoltages[live[i]];
        }
        for (TowerNode node : nodes) {
            node.reset();
        }
        done = 0;
        slot = 0;
    }

    /** The voltage that a wire will have at a stroke within the span, in the next step. The step must divide the offset. */
    double atStroke(int wire, double stroke) {
        int point = (int) offset;
        return rightward[row(point) + wire]
                + leftward[row(spanSteps - point) + wire]
                + (wire == 0 ? launch * stroke : 0);
    }

    /** Solves the next step, at the towers that a wave has reached. */
    void advance(double stroke) {
        advance(stroke, Integer.MAX_VALUE);
    }

    /** Only at those of them from which a wave can return to the stroke within so many steps. */
    void advance(double stroke, int stepsLeft) {
        boolean inSpan = offset > 0;
        if (inSpan) {
            inject(stroke, false);
        }
        int row = row(0);
        // A ring is one row longer than the delay, so the row just read is the one to come up after the delay.
        int laterRow = row(spanSteps);
        int struck = -first;
        int reach = Math.min(done, stepsLeft) / spanSteps;
        int last = Math.min(nodes.length - 1, struck + reach);
        int from = Math.max(0, struck - reach - (inSpan ? 1 : 0));
        for (int i = from; i <= last; i++) {
            nodes[i].begin();
        }
        for (int i = from; i <= last; i++) {
            TowerNode node = nodes[i];
            node.solve(row, i == struck && !inSpan ? stroke : 0, standing);
            if (i + 1 < nodes.length) {
                node.send(node.fromRight, row, nodes[i + 1].fromLeft, laterRow);
            }
            if (i > 0) {
                node.send(node.fromLeft, row, nodes[i - 1].fromRight, laterRow);
            } else if (inSpan && first == 0) {
                node.send(node.fromLeft, row, rightward, laterRow);
            }
        }
        if (inSpan) {
            inject(stroke, true);
        }
        done++;
        slot = slot == spanSteps ? 0 : slot + 1;
    }

    /**
     * Adds the stroke's waves to those that pass it. Under a long step it lies between two points of the grid, which share
     * it; one may be a tower, whose outgoing wave can be added to only once it has been sent.
     */
    private void inject(double stroke, boolean sent) {
        for (int point = (int) offset; point < offset + 1; point++) {
            double wave = launch * stroke * (1 - Math.abs(point - offset));
            if (sent == (point == spanSteps)) {
                rightward[row(point)] += wave;
            }
            if (first < 0 && sent == (point == 0)) {
                leftward[row(spanSteps - point)] += wave;
            }
        }
    }

    /** Where the waves that arrive in so many steps stand in a ring. */
    private int row(int later) {
        int index = slot + later;
        return wires * (index > spanSteps ? index - spanSteps - 1 : index);
    }
}
