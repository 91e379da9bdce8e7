package org.keraun.study;

import java.util.List;
import org.keraun.lightning.placement.Placement;
import org.keraun.lightning.placement.Placer;
import org.keraun.lightning.placement.findings.ShieldFindings;
import org.keraun.lightning.placement.findings.ShieldSummary;
import org.keraun.result.Subject;

/** Places the shield wires of each line. */
final class ShieldStep implements Step {
    private final Memo<StudyLine, Placement> placements;

    ShieldStep(Run run) {
        placements = new Memo<>(line -> Placer.place(run.lightning().struck(line), line.shield()));
    }

    @Override
    public void report(Collector out) {
        List<Placement> built = out
                .eachLine(
                        Subject.SHIELD,
                        line -> ShieldFindings.of(
                                placements.of(line), !line.lightning().route().isEmpty()))
                .stream()
                .filter(line -> !line.variant())
                .map(placements::of)
                .toList();
        if (!built.isEmpty()) {
            out.add(ShieldSummary.of(built));
        }
    }
}
