package org.keraun.input.opendss;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.keraun.input.text.Location;
import org.keraun.input.text.Problems;
import org.keraun.input.text.Spelling;

/** What a script has and the import passes over. */
final class Skipped {
    private static final int MOST_WARNINGS = 20;

    private final Problems problems;
    private final Set<String> commands = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> options = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> properties = new TreeSet<>();
    private final Map<String, Integer> objects = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> told = new HashSet<>();
    private final List<String> causes = new ArrayList<>();
    private int untold;

    Skipped(Problems problems) {
        this.problems = problems;
    }

    void command(String name) {
        commands.add(name);
    }

    void option(String name) {
        options.add(name);
    }

    void properties(Element element) {
        element.unread().forEach(properties::add);
    }

    void object(String className) {
        objects.merge(className, 1, Integer::sum);
    }

    void clearObjects() {
        objects.clear();
    }

    /** A word that the engine does not have either, though a later version may. */
    void unknown(String what, String word, Vocabulary known, Location where) {
        cause(where, unknown(what, word, known));
    }

    void unknownOption(Token option) {
        warn(
                option.where(),
                unknown("option", option.key().isEmpty() ? option.value() : option.key(), Vocabulary.OPTIONS));
    }

    private String unknown(String what, String word, Vocabulary known) {
        String hint = told.size() < MOST_WARNINGS ? Spelling.hint(word, known.names()) : "";
        return ("the " + what + " " + Problems.quote(word) + " is not known, and is skipped. " + hint).strip();
    }

    /** A warning that may also explain why something is missing later. */
    void cause(Location where, String message) {
        if (warn(where, message)) {
            causes.add(where + ": " + message);
        }
    }

    /** Each warning is told where it first holds; gives whether that is here. */
    boolean warn(Location where, String message) {
        if (told.size() >= MOST_WARNINGS) {
            untold++;
            return false;
        }
        boolean first = told.add(message);
        if (first) {
            problems.warn(where, message);
        }
        return first;
    }

    void clearCauses() {
        causes.clear();
    }

    List<String> causes() {
        return causes;
    }

    /** The sentence on the objects of other classes, if there are any. */
    List<String> objects() {
        List<String> sentences = new ArrayList<>();
        list(
                sentences,
                "Objects of other classes are left out",
                objects.entrySet().stream()
                        .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
                        .toList());
        return sentences;
    }

    List<String> sentences() {
        List<String> sentences = objects();
        list(sentences, "These properties are left out", properties);
        list(sentences, "These commands are not run", commands);
        list(sentences, "These options are left out", options);
        if (untold > 0) {
            sentences.add(
                    "There are " + untold + " more warnings of what is skipped; mend the first ones to see them.");
        }
        return sentences;
    }

    private static void list(List<String> sentences, String opening, Collection<String> names) {
        if (!names.isEmpty()) {
            sentences.add(opening + ": " + String.join(", ", names) + ".");
        }
    }
}
