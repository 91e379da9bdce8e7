package org.keraun.benchmark;

import java.util.function.Supplier;
import org.keraun.line.Line;
import org.keraun.result.Names;
import org.keraun.surge.LineArresters;
import org.keraun.surge.ReferenceLines;
import org.keraun.surge.Shot;
import org.keraun.surge.Stroke;
import org.keraun.surge.SurgeInput;
import org.keraun.surge.overhead.CriticalCurrent;
import org.keraun.surge.overhead.LineCircuit;
import org.keraun.surge.overhead.SimulatedFlashover;

/** Times the travelling-wave solver, warm and on one core. */
public final class SurgeBenchmark {
    private static final double SECONDS = 0.7;

    private SurgeBenchmark() {}

    public static void main(String[] arguments) {
        Line single = ReferenceLines.single132kV();
        Line twin = ReferenceLines.doubleCircuit();
        SurgeInput fine = new SurgeInput(null, 10e-9, Shot.STANDARD);
        time("Critical current, 132 kV line", "8 ms", () -> search(single, SurgeInput.PLAIN));
        time("Critical current, double circuit", "50 ms", () -> search(twin, SurgeInput.PLAIN));
        time("Critical current, 132 kV line, 10 ns steps", "8 ms", () -> search(single, fine));
        time("Critical current, double circuit, 10 ns steps", "50 ms", () -> search(twin, fine));
        for (int arresters = 0; arresters <= 3; arresters++) {
            rate("132 kV line", single, arresters);
        }
        rate("double circuit", twin, 0);
        rate("double circuit", twin, 2);
        LineCircuit fitted = new LineCircuit(single, withArresters(single, 2), LineCircuit.TOWER_TOP, 0);
        Timing.report(
                "Allocated by one search with arresters, at 50 and at 10 ns steps",
                allocated(fitted) + " and "
                        + allocated(new LineCircuit(
                                single, fine.withArresters(fitted.arresters()), LineCircuit.TOWER_TOP, 0))
                        + " bytes",
                "none in the time loop");
    }

    private static CriticalCurrent.Found search(Line line, SurgeInput input) {
        return new CriticalCurrent(new LineCircuit(line, input, LineCircuit.TOWER_TOP, 0), Stroke.STANDARD).find(null);
    }

    private static void rate(String name, Line line, int arresters) {
        SurgeInput input = withArresters(line, arresters);
        time(
                "Simulated rate of one tower, " + name + ", " + Names.count(arresters, "arrester"),
                arresters == 0 ? "8 ms" : "100 ms",
                () -> SimulatedFlashover.toShieldWires(line, input, ReferenceLines.STROKES));
    }

    private static SurgeInput withArresters(Line line, int count) {
        return SurgeInput.PLAIN.withArresters(count == 0 ? null : LineArresters.onLowest(line, count, 1));
    }

    private static long allocated(LineCircuit line) {
        var threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        CriticalCurrent search = new CriticalCurrent(line, Stroke.STANDARD);
        long before = threads.getCurrentThreadAllocatedBytes();
        search.find(null);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static void time(String what, String target, Supplier<?> work) {
        Timing.report(what, Timing.duration(Timing.warm(SECONDS, work)), target);
    }
}
