package org.keraun.input.opendss;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.keraun.line.Bundle;
import org.keraun.line.Conductor;
import org.keraun.line.Position;
import org.keraun.line.Tower;
import org.keraun.line.constants.Gmr;
import org.keraun.network.Topology;
import org.keraun.result.Quantity;
import org.keraun.study.DistinctNames;

/** Writes imported lines as a study. */
final class StudyText {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    private final List<String> text = new ArrayList<>();
    private final Map<Arrangement, String> towers = new LinkedHashMap<>();

    private StudyText(String name, List<String> comments, double frequency) {
        comments.forEach(comment -> text.add("# " + UNPRINTABLE.matcher(comment).replaceAll(" ")));
        text.addAll(List.of(
                "format: 1", "name: " + quoted(name), "frequency: " + number(frequency) + " Hz", "", "conductors:"));
    }

    static String ofWires(String name, List<String> comments, double frequency, List<Conductor> wires) {
        StudyText study = new StudyText(name, comments, frequency);
        wires.forEach(study::conductor);
        return String.join("\n", study.text) + "\n";
    }

    static String of(String name, List<String> comments, double frequency, double voltage, List<ImportedLine> lines) {
        StudyText study = new StudyText(name, comments, frequency);
        DistinctNames towerNames = new DistinctNames();
        lines.forEach(line ->
                study.towers.computeIfAbsent(line.arrangement().tower(), tower -> towerNames.claim(tower.name())));
        lines.stream()
                .flatMap(line -> line.arrangement().conductors())
                .distinct()
                .forEach(study::conductor);
        study.text.addAll(List.of("", "towers:"));
        study.towers.forEach(study::tower);
        study.text.addAll(List.of("", "lines:"));
        DistinctNames lineNames = new DistinctNames();
        lines.forEach(line -> study.line(line, lineNames.claim(line.name()), voltage));
        return String.join("\n", study.text) + "\n";
    }

    private void conductor(Conductor wire) {
        Double ampacity = wire.electrical().ampacity();
        text.add("  " + quoted(wire.name()) + ":");
        text.add("    diameter: " + number(1e3 * wire.diameter()) + " mm");
        text.add("    gmr: " + number(1e3 * Gmr.of(wire)) + " mm");
        text.add("    ac_resistance: "
                + number(1e3 * Objects.requireNonNull(wire.electrical().acResistance())) + " ohm/km");
        if (ampacity != null) {
            text.add("    ampacity: " + number(ampacity) + " A");
        }
    }

    private void tower(Arrangement tower, String name) {
        text.add("  " + quoted(name) + ":");
        text.add("    phases:");
        for (Tower.Attachment phase : tower.phases()) {
            String circuit = tower.phases().size() > 3 ? "circuit: " + phase.circuit() + ", " : "";
            text.add("      - {" + circuit + "phase: " + phase.phase() + ", " + place(phase.at()) + "}");
        }
        if (!tower.earthed().isEmpty()) {
            text.add("    shield_wires:");
            tower.earthed().forEach(at -> text.add("      - {" + place(at) + "}"));
        }
    }

    private void line(ImportedLine line, String name, double voltage) {
        Arrangement tower = line.arrangement();
        Topology.Link ends = line.ends();
        text.add("  - name: " + quoted(name));
        if (ends != null) {
            text.add("    from: " + quoted(ends.from()));
            text.add("    to: " + quoted(ends.to()));
        }
        if (line.variant()) {
            text.add("    variant: true");
        }
        text.add("    voltage: " + number(voltage / 1e3) + " kV");
        text.add("    length: " + number(line.length() / 1e3) + " km");
        text.add("    tower: " + quoted(Objects.requireNonNull(towers.get(tower.tower()))));
        List<String> bundles = tower.circuits().stream().map(StudyText::bundle).toList();
        if (bundles.stream().distinct().count() == 1) {
            text.add("    conductor: " + bundles.get(0));
        } else {
            text.add("    circuits:");
            bundles.forEach(bundle -> text.add("      - conductor: " + bundle));
        }
        Conductor earthWire = tower.earthWire();
        if (earthWire != null) {
            text.add("    shield_wire: " + bundle(Bundle.single(earthWire)));
        }
        text.add("    soil_resistivity: " + number(line.resistivity()) + " ohm.m");
        if (!line.constants().isEmpty()) {
            text.add("    constants:");
            line.constants()
                    .forEach((key, value) -> text.add("      " + key + ": " + number(value) + " " + unit(key) + "/km"));
        }
    }

    private static String unit(String constant) {
        return switch (constant.charAt(0)) {
            case 'c' -> "nF";
            case 'b' -> "uS";
            default -> "ohm";
        };
    }

    private static String bundle(Bundle bundle) {
        String several = bundle.count() == 1
                ? ""
                : ", bundle: " + bundle.count() + ", spacing: " + number(Math.rint(1e7 * bundle.spacing()) / 1e4)
                        + " mm";
        return "{type: " + quoted(bundle.conductor().name()) + several + ", sag: 0 m}";
    }

    private static String place(Position at) {
        return "x: " + number(Math.rint(1e7 * at.x()) / 1e7) + " m, height: " + number(at.y()) + " m";
    }

    private static String number(double value) {
        return Quantity.format(value, 10).replace(" ", "");
    }

    private static String quoted(String name) {
        String escaped = name.replace("\\", "\\\\").replace("\"", "\\\"");
        return '"'
                + UNPRINTABLE
                        .matcher(escaped)
                        .replaceAll(found -> "\\\\U"
                                + HexFormat.of().toHexDigits(found.group().codePointAt(0)))
                + '"';
    }
}
