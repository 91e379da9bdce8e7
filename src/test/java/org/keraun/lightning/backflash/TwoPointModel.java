package org.keraun.lightning.backflash;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.keraun.input.study.StudyReader;
import org.keraun.line.Line;
import org.keraun.validation.Model;

/** The intermediate values of the two-point method, for the first line of a study. */
final class TwoPointModel implements Model {
    @Override
    public Map<String, Double> compute(JsonNode input) {
        Line line = StudyReader.read(Path.of(input.get("study").asText()))
                .lines()
                .get(0)
                .line();
        TwoPoint.Structure structure = TwoPoint.Structure.of(line, line.section());
        TwoPoint result = TwoPoint.of(structure, line.ground().footingResistance());
        return Map.of(
                "corona_radius_m", structure.coronaRadius(),
                "shield_wires_ohm", structure.shields().impedance(),
                "tower_ohm", structure.tower().impedance(),
                "top_kv_per_ka", result.voltages().top(),
                "foot_kv_per_ka", result.voltages().foot());
    }
}
