package org.keraun.surge.overhead;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keraun.line.Line;
import org.keraun.result.BadInput;
import org.keraun.result.MissingInput;
import org.keraun.surge.Arrester;
import org.keraun.surge.PhaseNames;
import org.keraun.surge.Shot;
import org.keraun.surge.SurgeInput;

/**
 * A study's stroke to one line, and the critical current for strokes of that shape.
 *
 * @param struck with arresters on the struck tower, if the line has any
 * @param criticals for each place of the struck tower in the arresters' pattern, from that one on
 * @param unprotected the critical current without the arresters; null where there are none
 */
public record LineSurge(
        LineCircuit struck,
        Shot shot,
        ShotResponse response,
        List<ArresterDuty> duties,
        List<CriticalCurrent.Found> criticals,
        @Nullable Double unprotected) {

    public static LineSurge of(Line line, SurgeInput input) {
        if (!line.tower().insulated()) {
            throw new MissingInput("towers." + line.tower().name() + ".insulator", "insulator: {length: 2.2 m}");
        }
        if (line.ground().footingResistance() == null) {
            throw new MissingInput("footing_resistance", "footing_resistance: 15 ohm");
        }
        Shot shot = input.shot();
        int target = target(line, shot.struckPhase());
        List<LineCircuit> positions = LineCircuit.everyPosition(line, input, target);
        LineCircuit struck = positions.get(0);
        return new LineSurge(
                struck,
                shot,
                ShotResponse.of(struck, shot.stroke(), shot.phaseAngle()),
                ArresterDuty.of(struck, shot.stroke(), shot.phaseAngle()),
                positions.stream()
                        .limit(positions.size() / 2 + 1)
                        .map(position -> search(position, shot))
                        .toList(),
                input.arresters() == null
                        ? null
                        : search(new LineCircuit(line, input.withArresters(null), target, 0), shot)
                                .current());
    }

    /** That of the tower which the stroke is shown on. */
    public CriticalCurrent.Found critical() {
        return criticals.get(0);
    }

    /** Whether a stroke of this shape and another peak takes an arrester past the charge or the energy of its class. */
    public boolean overloads(Arrester type, double peak) {
        return ArresterDuty.of(struck, shot.stroke().withPeak(peak), shot.phaseAngle()).stream()
                .anyMatch(duty -> duty.charge() > type.duty().charge()
                        || duty.energy() > type.duty().energy(type.rating()));
    }

    private static CriticalCurrent.Found search(LineCircuit line, Shot shot) {
        return new CriticalCurrent(line, shot.stroke()).find(shot.phaseAngle());
    }

    private static int target(Line line, @Nullable String name) {
        if (name == null) {
            return LineCircuit.TOWER_TOP;
        }
        List<Integer> named = PhaseNames.matching(line.section(), name);
        if (named.size() != 1) {
            throw new BadInput("the struck phase '" + name + "' does not name one phase of the line '" + line.name()
                    + "'. Choose from " + PhaseNames.all(line.section()) + ".");
        }
        return named.get(0);
    }
}
