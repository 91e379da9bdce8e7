package org.keraun.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.keraun.result.Subject;
import org.keraun.surge.findings.SurgeFindings;
import org.keraun.surge.overhead.LineSurge;

/** Simulates a stroke to each line. */
final class SurgeStep implements Step {
    private final Run run;

    SurgeStep(Run run) {
        this.run = run;
    }

    @Override
    public void report(Collector out) {
        List<LineSurge> built = new ArrayList<>();
        AtomicInteger started = new AtomicInteger();
        out.eachLine(Subject.SURGE, line -> {
            run.progress()
                    .update(
                            "Simulating strokes",
                            started.incrementAndGet(),
                            out.lines().size());
            LineSurge surge = LineSurge.of(line.line(), line.surge());
            if (!line.variant()) {
                built.add(surge);
            }
            return SurgeFindings.of(surge, out.named() || !line.climate().hasStorms());
        });
        // One stroke's critical current answers the command that chose the stroke, and no question of a whole study.
        if (out.named() && !built.isEmpty()) {
            out.add(SurgeFindings.summary(built));
        }
    }
}
