package org.keraun.input.opendss;

import java.util.List;

/** The nodes of a line's bus. Circuits count on, as 1.2.3.4.5.6, or by tens, as 11.12.13.21.22.23 with a neutral on 10. */
record Numbering(List<Integer> nodes) {
    /** 0 for phase A, 1 for B and 2 for C. */
    int row(int node) {
        return Math.floorMod((byTens() ? node % 10 : node) - 1, 3);
    }

    /** Whether the other two nodes of its circuit are there too. */
    boolean isPhase(int node) {
        int lowest = node - row(node);
        return node > 0 && nodes.containsAll(List.of(lowest, lowest + 1, lowest + 2));
    }

    private boolean byTens() {
        return nodes.stream().allMatch(node -> node % 10 <= 3)
                && nodes.stream().filter(node -> node % 10 == 1).count()
                        == nodes.stream().filter(node -> node % 10 == 3).count();
    }
}
