package org.keraun.input.table;

import java.nio.file.Path;
import org.keraun.cli.Cli;
import org.keraun.input.study.StudyReader;
import org.keraun.study.Study;

/** A study of one line, for tests of the tables that it names. */
public final class OneLine {
    private OneLine() {}

    /** Takes more keys for the top level, and more for the line, each on one line of text or empty. */
    public static String study(String top, String line) {
        return """
                %s
                towers:
                  flat:
                    phases: [{phase: A, x: -7 m, height: 21 m}, {phase: B, x: 0 m, height: 21 m}, {phase: C, x: 7 m, height: 21 m}]
                    insulator: {length: 2.1 m}
                lines:
                  - name: L
                    voltage: 220 kV
                    length: 100 km
                    span: 300 m
                    tower: flat
                    conductor: {type: ACO-240, sag: 6 m}
                    footing_resistance: 15 ohm
                    %s
                """.formatted(top, line);
    }

    public static Study read(Path folder, String top, String line) {
        return StudyReader.read(study(top, line), folder.resolve("study.yaml"));
    }

    public static String refusal(Path folder, String top, String line) {
        return Cli.on(folder, study(top, line), "check").refusal();
    }

    /** The last thing that a message offers to paste. */
    public static String pasted(String message) {
        int end = message.lastIndexOf('`');
        return message.substring(message.lastIndexOf('`', end - 1) + 1, end);
    }
}
