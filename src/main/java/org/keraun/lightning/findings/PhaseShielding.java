package org.keraun.lightning.findings;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keraun.lightning.attachment.Shielding;
import org.keraun.lightning.outage.StruckLine;
import org.keraun.line.CrossSection;

/** The strokes to one phase, per metre and year. What depends on the insulator is null without one. */
record PhaseShielding(
        String label,
        double surgeImpedance,
        double largestCurrent,
        double failures,
        @Nullable Double criticalCurrent,
        @Nullable Double exposure,
        @Nullable Double firstStrokeFlashovers,
        @Nullable Double flashovers) {

    static List<PhaseShielding> of(StruckLine struck, Shielding shielding) {
        return IntStream.range(0, shielding.exposures().size())
                .mapToObj(phase -> of(struck, shielding, phase))
                .toList();
    }

    private static PhaseShielding of(StruckLine struck, Shielding shielding, int phase) {
        CrossSection section = shielding.section();
        String label = section.label(section.phases().get(phase));
        double impedance = shielding.surgeImpedance(phase);
        double largest = shielding.exposures().get(phase).largestCurrent();
        double density = struck.flashDensity();
        double failures = shielding.failures(phase, density);
        if (!struck.insulated()) {
            return new PhaseShielding(label, impedance, largest, failures, null, null, null, null);
        }
        double critical = struck.criticalCurrent(shielding, phase);
        return new PhaseShielding(
                label,
                impedance,
                largest,
                failures,
                critical,
                Double.isFinite(critical) ? shielding.exposures().get(phase).width(critical) : null,
                shielding.failuresAbove(phase, density, critical),
                struck.shieldingFlashovers(shielding, phase));
    }
}
