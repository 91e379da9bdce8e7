package org.keraun;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.keraun.input.study.StudyReader;
import org.keraun.report.JsonWriter;
import org.keraun.result.Json;

/** A study of lines, built in code. Paths in it are relative to the current folder. */
public final class StudyBuilder {
    private final Keys keys = new Keys();
    private final List<Json> lines = new ArrayList<>();

    StudyBuilder(String name) {
        keys.set("name", name);
    }

    /** Sets the price of lost energy, and the currency of all costs. */
    public StudyBuilder energyPricePerMwh(double price, String currency) {
        return set("economics.currency", currency).set("economics.energy_price", Keys.quantity(price, "/MWh"));
    }

    /** Takes a climate from the catalog. */
    public StudyBuilder climate(String name) {
        return set("climate.name", name);
    }

    /**
     * Adds a line as it stands now; later changes to its builder do not reach the study.
     *
     * @throws KeraunException if the line both names a tower and builds one
     */
    public StudyBuilder add(LineBuilder line) {
        if (!line.namesTower()) {
            keys.set("towers", Json.object().with(line.name(), line.towerKeys()));
        } else if (line.buildsTower()) {
            throw new KeraunException("The line '" + line.name() + "' names a tower and builds one too. Keep either"
                    + " `tower`, or `phase`, `shieldWireAt`, `insulatorM` and `setTower`.");
        }
        lines.add(line.lineKeys());
        return this;
    }

    /** Sets any other key as in a study file, as in {@code set("climate.thunder_days", "30")}. */
    public StudyBuilder set(String key, String value) {
        keys.set(key, value);
        return this;
    }

    /**
     * Runs everything that the study has input for.
     *
     * @throws KeraunException if the study is bad, with every error in its message
     */
    public Results run() {
        String study = JsonWriter.text(keys.tree().with("lines", new Json.Arr(lines)));
        return Results.of(() -> StudyReader.read(study, Path.of("study built in code")));
    }
}
