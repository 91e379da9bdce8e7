package org.keraun.lightning.attachment;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keraun.input.study.StudyReader;
import org.keraun.lightning.stroke.FirstStrokes;
import org.keraun.study.StudyLine;
import org.keraun.validation.Model;

/** The envelope's own counts for each line of a study, per 100 km and year, before the flashes are shared out. */
final class LeaderModel implements Model {
    @Override
    public Map<String, Double> compute(JsonNode input) {
        Map<String, Double> counts = new HashMap<>();
        for (StudyLine one :
                StudyReader.read(Path.of(input.get("study").asText())).lines()) {
            double rate = one.climate().flashDensity() * 1e5;
            for (StrikingModel model : List.of(StrikingModel.IEEE_1243, StrikingModel.BROWN_WHITEHEAD)) {
                for (Leaders leaders : Leaders.values()) {
                    Shielding shielding =
                            new Shielding(one.line().section(), one.line().ground(), model, FirstStrokes.IEEE, leaders);
                    String key = String.join("_", one.name(), model.key(), leaders.key());
                    counts.put(
                            key + "_phases",
                            rate
                                    * shielding.exposures().stream()
                                            .mapToDouble(Exposure::total)
                                            .sum());
                    counts.put(key + "_wires", rate * shielding.wireExposure());
                }
            }
        }
        return counts;
    }
}
