package org.keraun.input.opendss;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.line.Bundle;
import org.keraun.line.Conductor;
import org.keraun.line.Position;
import org.keraun.line.Tower;

/**
 * A geometry as a study has it: circuits of three equal bundles, and earthed wires of one type.
 *
 * @param circuits the bundle of each circuit, from the first
 */
record Arrangement(
        String name,
        List<Tower.Attachment> phases,
        List<Bundle> circuits,
        List<Position> earthed,
        @Nullable Conductor earthWire) {

    Arrangement withCircuits(List<Bundle> others) {
        return new Arrangement(name, phases, others, earthed, earthWire);
    }

    /** The places alone, which lines with other wires or ratings share. */
    Arrangement tower() {
        return new Arrangement(name, phases, List.of(), earthed, null);
    }

    Stream<Conductor> conductors() {
        return Stream.concat(circuits.stream().map(Bundle::conductor), Stream.ofNullable(earthWire));
    }
}
