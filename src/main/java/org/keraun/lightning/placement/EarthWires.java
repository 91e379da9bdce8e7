package org.keraun.lightning.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.keraun.line.Position;
import org.keraun.line.Tower;

/**
 * A tower's earthed wires, by what may be done with them.
 *
 * @param overhead those of its `shield_wires` that are above every phase, from left to right; only these move
 * @param underbuilt its other `shield_wires`
 * @param neutrals those that are written among its phases
 */
public record EarthWires(List<Position> overhead, List<Position> underbuilt, List<Position> neutrals) {

    static EarthWires of(Tower tower, int neutrals) {
        List<Position> all = tower.shieldWires();
        List<Position> listed = all.subList(0, all.size() - neutrals);
        double top = tower.topPhase();
        return new EarthWires(
                listed.stream()
                        .filter(at -> at.y() > top)
                        .sorted(Comparator.comparingDouble(Position::x))
                        .toList(),
                listed.stream().filter(at -> at.y() <= top).toList(),
                all.subList(listed.size(), all.size()));
    }

    EarthWires withOverhead(List<Position> other) {
        return new EarthWires(other, underbuilt, neutrals);
    }

    /** Those that stay where they are. */
    public List<Position> kept() {
        return Stream.concat(underbuilt.stream(), neutrals.stream()).toList();
    }

    List<Position> all() {
        List<Position> all = new ArrayList<>(overhead);
        all.addAll(underbuilt);
        all.addAll(neutrals);
        return all;
    }

    /** Of the highest overhead wire; zero without one. */
    double height() {
        return overhead.stream().mapToDouble(Position::y).max().orElse(0);
    }
}
