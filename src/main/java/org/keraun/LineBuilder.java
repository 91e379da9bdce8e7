package org.keraun;

import java.util.ArrayList;
import java.util.List;
import org.keraun.result.Json;

/**
 * An overhead line with its tower. Each method's name or parameters give the unit. Values are checked when the study
 * runs, and have the limits and defaults of a study file.
 */
public final class LineBuilder {
    private final String name;
    private final Keys line = new Keys();
    private final Keys tower = new Keys();
    private final List<Json> phases = new ArrayList<>();
    private final List<Json> shieldWires = new ArrayList<>();

    LineBuilder(String name) {
        this.name = name;
    }

    /** Sets the nominal voltage between phases. */
    public LineBuilder voltageKv(double voltage) {
        return set("voltage", Keys.quantity(voltage, "kV"));
    }

    /** Sets the length. */
    public LineBuilder lengthKm(double length) {
        return set("length", Keys.quantity(length, "km"));
    }

    /** Sets the distance between towers. */
    public LineBuilder spanM(double span) {
        return set("span", Keys.quantity(span, "m"));
    }

    /** Takes a standard tower from the catalog by its name, in place of one built from phases and an insulator. */
    public LineBuilder tower(String standard) {
        return set("tower", standard);
    }

    /** Adds phase A, B or C of a circuit, counted from 1, at its attachment point. */
    public LineBuilder phase(int circuit, char phase, double offsetM, double heightM) {
        phases.add(place(offsetM, heightM).with("circuit", circuit).with("phase", String.valueOf(phase)));
        return this;
    }

    /** Adds a place for a shield wire. */
    public LineBuilder shieldWireAt(double offsetM, double heightM) {
        shieldWires.add(place(offsetM, heightM));
        return this;
    }

    /** Sets the phase conductor by its name in the catalog or the study. */
    public LineBuilder conductor(String type, double sagM) {
        return set("conductor.type", type).set("conductor.sag", Keys.quantity(sagM, "m"));
    }

    /** Makes each phase a bundle. */
    public LineBuilder bundle(int count, double spacingMm) {
        return set("conductor.bundle", String.valueOf(count)).set("conductor.spacing", Keys.quantity(spacingMm, "mm"));
    }

    /** Sets the wire at every shield-wire place by its name in the catalog or the study. */
    public LineBuilder shieldWire(String type, double sagM) {
        return set("shield_wire.type", type).set("shield_wire.sag", Keys.quantity(sagM, "m"));
    }

    /** Sets the length of the insulator strings. */
    public LineBuilder insulatorM(double length) {
        return setTower("insulator.length", Keys.quantity(length, "m"));
    }

    /** Sets the footing resistance of each tower. */
    public LineBuilder footingResistanceOhm(double resistance) {
        return set("footing_resistance", Keys.quantity(resistance, "ohm"));
    }

    /** Sets the peak current, and the mean load as a share of it. */
    public LineBuilder load(double currentA, double loadFactor) {
        return set("load.current", Keys.quantity(currentA, "A")).set("load.load_factor", Keys.quantity(loadFactor, ""));
    }

    /** Sets any other key of a line as in a study file, as in {@code set("ground_slope", "15 deg")}. */
    public LineBuilder set(String key, String value) {
        line.set(key, value);
        return this;
    }

    /** Sets any other key of its tower, as in {@code setTower("base_radius", "4 m")}. */
    public LineBuilder setTower(String key, String value) {
        tower.set(key, value);
        return this;
    }

    private static Json.Obj place(double offset, double height) {
        return Json.object().with("x", Keys.quantity(offset, "m")).with("height", Keys.quantity(height, "m"));
    }

    String name() {
        return name;
    }

    boolean namesTower() {
        return line.tree().find("tower").isPresent();
    }

    boolean buildsTower() {
        return !phases.isEmpty()
                || !shieldWires.isEmpty()
                || !tower.tree().members().isEmpty();
    }

    /** A tower that is built here goes by the line's own name. */
    Json lineKeys() {
        Json.Obj keys = line.tree().with("name", name);
        return namesTower() ? keys : keys.with("tower", name);
    }

    Json towerKeys() {
        return tower.tree()
                .with("phases", new Json.Arr(List.copyOf(phases)))
                .with("shield_wires", new Json.Arr(List.copyOf(shieldWires)));
    }
}
