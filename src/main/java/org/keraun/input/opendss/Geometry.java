package org.keraun.input.opendss;

import java.util.List;
import org.keraun.line.Conductor;
import org.keraun.line.Position;

/**
 * The wires of a cross-section in the script's order, each on its own.
 *
 * @param phases how many of them, from the first, it calls phases
 * @param reduced whether the engine eliminates the others as earthed; else a line connects them as it does the phases
 * @param ratings each NormAmps that it has had, in their order
 */
record Geometry(String name, List<Strung> wires, int phases, boolean reduced, List<Ratings.Rating> ratings) {
    record Strung(Conductor conductor, Position at) {}

    /** How many wires a line has on its buses. */
    int terminals() {
        return reduced ? phases : wires.size();
    }
}
