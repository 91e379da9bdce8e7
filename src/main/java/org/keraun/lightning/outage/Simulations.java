package org.keraun.lightning.outage;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.keraun.lightning.stroke.FirstStrokes;
import org.keraun.lightning.stroke.StrokeFronts;
import org.keraun.line.Line;
import org.keraun.surge.SurgeInput;
import org.keraun.surge.overhead.ArresterOverloads;
import org.keraun.surge.overhead.LineCircuit;
import org.keraun.surge.overhead.SimulatedFlashover;

/** The travelling-wave results that rates rest on. Each is computed once, since a route repeats its towers. */
public final class Simulations {
    private record WireStroke(Line line, SurgeInput surge, FirstStrokes currents) {}

    private record PhaseStroke(Line line, SurgeInput surge, int phase) {}

    private final Map<WireStroke, SimulatedFlashover.WireStrokes> wires = new ConcurrentHashMap<>();
    private final Map<PhaseStroke, PhaseProtection> phases = new ConcurrentHashMap<>();

    SimulatedFlashover.WireStrokes toShieldWires(Line line, SurgeInput surge, FirstStrokes strokes) {
        return once(
                wires,
                new WireStroke(line, surge, strokes),
                () -> SimulatedFlashover.toShieldWires(line, surge, new StrokeFronts(strokes)));
    }

    /** The phase must have arresters. */
    PhaseProtection toPhase(Line line, SurgeInput surge, int phase) {
        return once(phases, new PhaseStroke(line, surge, phase), () -> {
            double fitted = SimulatedFlashover.phaseCriticalCurrent(line, surge, phase);
            double bare = SimulatedFlashover.phaseCriticalCurrent(line, surge.withArresters(null), phase);
            return new PhaseProtection(
                    fitted > bare ? fitted - bare : 0, new ArresterOverloads(new LineCircuit(line, surge, phase, 0)));
        });
    }

    /** Not computeIfAbsent, which would hold up other threads' keys for the length of a simulation. */
    private static <K, V> V once(Map<K, V> known, K key, Supplier<V> simulate) {
        V value = known.get(key);
        if (value == null) {
            value = simulate.get();
            known.put(key, value);
        }
        return value;
    }
}
