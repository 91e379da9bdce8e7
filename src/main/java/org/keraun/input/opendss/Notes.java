package org.keraun.input.opendss;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.keraun.input.text.Problems;
import org.keraun.result.Names;

/** What the import had to assume or leave out: each sentence once, with the names that it holds for. */
final class Notes {
    private static final String LEFT_OUT = "left out, as ";

    private final Map<String, Set<String>> names = new LinkedHashMap<>();

    void add(String sentence) {
        names.computeIfAbsent(sentence, added -> new LinkedHashSet<>());
    }

    void add(String name, String sentence) {
        names.computeIfAbsent(sentence, added -> new LinkedHashSet<>()).add(Problems.quote(name));
    }

    void leaveOut(String name, String reason) {
        add(name, LEFT_OUT + reason + ".");
    }

    List<String> omissions() {
        return sentences(LEFT_OUT);
    }

    List<String> sentences() {
        return sentences("");
    }

    private List<String> sentences(String opening) {
        return names.entrySet().stream()
                .filter(note -> note.getKey().startsWith(opening))
                .map(note -> (note.getValue().isEmpty() ? "" : Names.few(note.getValue()) + ": ") + note.getKey())
                .toList();
    }
}
