package org.keraun.surge.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.keraun.input.study.StudyReader;
import org.keraun.result.Figure;
import org.keraun.result.chart.Mark;
import org.keraun.result.chart.Plot;
import org.keraun.study.StudyLine;
import org.keraun.surge.ReferenceLines;
import org.keraun.surge.Shot;
import org.keraun.surge.Stroke;
import org.keraun.surge.SurgeInput;
import org.keraun.surge.overhead.LineSurge;

class PhaseCurvesTest {
    @Test
    void theOuterPhasesOfASymmetricTowerShareACurve() throws IOException {
        Path file = ReferenceLines.study("220kv-critical");
        StudyLine line = StudyReader.read(Files.readString(file), file).lines().get(0);
        assertThat(curves(line, null)).containsExactly("Tower top", "Insulators A, C", "Insulator B");
        assertThat(curves(line, 1.0)).containsExactly("Tower top", "Insulator A", "Insulator B", "Insulator C");
    }

    private static List<String> curves(StudyLine line, @Nullable Double angle) {
        SurgeInput input = line.surge().withShot(new Shot(Stroke.STANDARD, angle, null));
        return SurgeFindings.of(LineSurge.of(line.line(), input), true).blocks().stream()
                .filter(Figure.class::isInstance)
                .flatMap(figure -> ((Plot) ((Figure) figure).chart().get()).marks().stream())
                .filter(Mark.Curve.class::isInstance)
                .map(curve -> ((Mark.Curve) curve).name())
                .toList();
    }
}
