package org.keraun.input.opendss;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Abandoned;
import org.keraun.input.text.Location;
import org.keraun.input.text.Problems;
import org.keraun.input.text.TextFiles;
import org.keraun.result.BadInput;

/** Follows the commands that define objects, through a script and the files that it includes. Nothing in it is run. */
final class Script {
    private static final int MOST_BYTES = 16 << 20;
    private static final int MOST_FILES = 1000;
    private static final int DEEPEST = 20;
    private static final int LONGEST_LINE = 500_000;
    private static final String REMEDY = " Name the .dss file that has the WireData and LineGeometry.";
    /** These change lines without naming their class. */
    private static final Set<String> RESHAPING = Set.of("Reduce", "Reconductor", "Rephase", "MakePosSeq", "Remove");
    /** These change the objects that they name. */
    private static final Set<String> CHANGING = Set.of("BatchEdit", "Open", "Close");

    private final Problems problems;
    private final Values values;
    private final Elements elements;
    private final Skipped skipped;
    private final Deque<Path> open = new ArrayDeque<>();
    private Path folder = Path.of("");
    private String activeClass = "";
    private @Nullable Element active;
    private @Nullable Token frequency;
    private @Nullable Token earthModel;
    private @Nullable Token clearing;
    private int files;
    private int bytes;
    private int commands;
    private int strangers;

    private Script(Values values, Elements elements, Skipped skipped) {
        problems = values.problems();
        this.values = values;
        this.elements = elements;
        this.skipped = skipped;
    }

    /** Fills the elements, and gives the base frequency if the script sets one. */
    static Optional<Token> read(Path file, Values values, Elements elements, Skipped skipped) {
        Script script = new Script(values, elements, skipped);
        try {
            script.include(file, Location.of(file));
        } catch (Abandoned failed) {
            // In another kind of file, a word that happens to be a command fails first.
            script.checkIsScript(file);
            throw failed;
        }
        script.checkIsScript(file);
        if (script.commands == 0) {
            throw script.problems.abandon(Location.of(file), "the file has no command outside its comments." + REMEDY);
        }
        return Optional.ofNullable(script.frequency);
    }

    private void checkIsScript(Path file) {
        if (strangers > commands && activeClass.isEmpty()) {
            skipped.clearCauses();
            throw new BadInput(
                    Location.of(file) + ": this is no OpenDSS script, as its lines are not commands." + REMEDY);
        }
    }

    private void include(Path file, Location asked) {
        if (open.stream().anyMatch(outer -> ScriptFiles.same(outer, file))) {
            throw problems.abandon(
                    asked,
                    Problems.quote(file.toString())
                            + " redirects to itself, at once or through other files. Remove this line.");
        }
        if (open.size() >= DEEPEST || ++files > MOST_FILES) {
            throw problems.abandon(
                    asked,
                    "the redirects pass the limit of " + DEEPEST + " levels or " + MOST_FILES
                            + " files. Import the file with the geometries alone.");
        }
        byte[] content = TextFiles.bytes(file, MOST_BYTES, problems);
        bytes += content.length;
        if (bytes > MOST_BYTES) {
            throw problems.abandon(
                    asked,
                    "the files together pass the limit of " + (MOST_BYTES >> 20)
                            + " MB. Import the file with the geometries alone.");
        }
        open.push(file);
        folder = file.resolveSibling("");
        Location comment = null;
        Iterator<String> lines =
                TextFiles.decode(content, Location.of(file), problems).lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next().strip();
            Location where = Location.of(file).atLine(number);
            if (comment != null || line.startsWith("/*")) {
                comment = line.contains("*/") ? null : Objects.requireNonNullElse(comment, where);
            } else {
                command(line, where);
            }
        }
        if (comment != null) {
            skipped.cause(comment, "this comment is never closed, so the rest of the file is not read.");
        }
        open.pop();
    }

    private void command(String line, Location where) {
        if (line.length() > LONGEST_LINE) {
            throw problems.abandon(
                    where,
                    "the line is longer than the limit of " + LONGEST_LINE
                            + " characters. Check that this is an OpenDSS script.");
        }
        List<Token> tokens = Token.of(line.startsWith("~") ? "~ " + line.substring(1) : line, where);
        if (tokens.isEmpty()) {
            return;
        }
        Token first = tokens.get(0);
        List<Token> rest = tokens.subList(1, tokens.size());
        if (!first.key().isEmpty()) {
            assignment(first, rest);
            return;
        }
        Optional<String> command = Vocabulary.COMMANDS.meant(first.lowerCase());
        if (command.isPresent()) {
            commands++;
            follow(first.named(command.get()), rest);
            return;
        }
        strangers++;
        skipped.unknown("command", first.value(), Vocabulary.COMMANDS, where);
        if (Vocabulary.CLASSES.exact(classIn(rest)).isPresent()) {
            // The lines that continue it must not change the object before it.
            active = null;
        }
    }

    /** The command has its full name as its key. */
    private void follow(Token command, List<Token> rest) {
        switch (command.key()) {
            case "New", "Edit" -> {
                select(argument(command, rest));
                edit(rest.subList(1, rest.size()));
            }
            case "Select" -> select(argument(command, rest));
            case "~", "More", "M" -> edit(rest);
            case "Enable", "Disable" -> enable(argument(command, rest));
            case "Redirect", "Compile" -> redirect(argument(command, rest));
            case "CD" -> changeFolder(argument(command, rest));
            case "Set" -> options(rest);
            case "Solve" -> {
                skipped.command(command.key());
                options(rest);
            }
            case "Clear", "ClearAll" -> {
                clearing = command;
                active = null;
                earthModel = null;
            }
            default -> skip(command, rest);
        }
    }

    private void skip(Token command, List<Token> rest) {
        skipped.command(command.key());
        if (RESHAPING.contains(command.key())
                || (CHANGING.contains(command.key())
                        && Element.Kind.named(classIn(rest)).isPresent())) {
            skipped.warn(
                    command.where(),
                    "the command " + Problems.quote(command.key())
                            + " is not applied, here or later. Check the study against it.");
        }
    }

    private static String classIn(List<Token> arguments) {
        return arguments.isEmpty() ? "" : arguments.get(0).value().split("\\.", 2)[0];
    }

    private Token argument(Token command, List<Token> rest) {
        if (rest.isEmpty()) {
            throw problems.abandon(
                    command.where(),
                    Problems.quote(command.value()) + " stands for " + command.key()
                            + ", and is followed by nothing. Name the object or file.");
        }
        return rest.get(0).named(command.key());
    }

    /** {@code Compile} stays in the folder of its file, and {@code Redirect} comes back. */
    private void redirect(Token name) {
        Path before = folder;
        Path file = ScriptFiles.file(folder, open.element(), name, values);
        include(file, name.where());
        folder = name.key().equals("Compile") ? file.resolveSibling("") : before;
    }

    private void changeFolder(Token name) {
        ScriptFiles.folder(folder, name)
                .ifPresentOrElse(
                        found -> folder = found,
                        () -> skipped.cause(
                                name.where(),
                                Problems.quote(name.value())
                                        + " is no folder here, so files are sought where they were before."));
    }

    /** Waits for the next object, as many scripts end by clearing the model that they are about. */
    private void clear(Token command) {
        if (elements.clear()) {
            skipped.cause(command.where(), "`Clear` discards all that is defined before it, as in OpenDSS.");
        }
        skipped.clearObjects();
        clearing = null;
    }

    private void options(List<Token> options) {
        Optional<String> name = Optional.empty();
        for (Token option : options) {
            name = Vocabulary.OPTIONS.setBy(option, name);
            switch (name.orElse("")) {
                case "DefaultBaseFrequency", "BaseFrequency" -> frequency = option.named(name.get());
                case "EarthModel" -> earthModel = option.named("earthmodel");
                case "DataPath" -> changeFolder(option);
                case "Object", "Element" -> select(option.with(name.get(), qualified(option.value())));
                case "Class", "Type" -> activeClass = option.value();
                case "" -> skipped.unknownOption(option);
                default -> skipped.option(name.get());
            }
        }
    }

    private void enable(Token object) {
        Token state = object.with("enabled", String.valueOf(object.key().equals("Enable")));
        if (object.lowerCase().equals("line.*")) {
            elements.all(Element.Kind.LINE).forEach(line -> elements.set(line, state));
        } else if (object.lowerCase().startsWith("line.")) {
            select(object);
            edit(List.of(state));
        } else {
            skipped.command(object.key());
            active = null;
        }
    }

    /** A line such as {@code Line.L1.length=2}, {@code L1.length=2}, or {@code length=2} for the object last named. */
    private void assignment(Token first, List<Token> rest) {
        if (commands == 0) {
            strangers++;
        }
        int dot = first.key().lastIndexOf('.');
        if (dot >= 0) {
            select(first.with("Edit", qualified(first.key().substring(0, dot))));
        }
        edit(Stream.concat(Stream.of(first.named(first.key().substring(dot + 1))), rest.stream())
                .toList());
    }

    private String qualified(String name) {
        return name.contains(".") || activeClass.isEmpty() ? name : activeClass + "." + name;
    }

    /** The object has the command as its key. */
    private void select(Token object) {
        String[] parts = object.value().split("\\.", 2);
        if (parts.length < 2 || parts[1].isBlank()) {
            throw values.error(object, "lacks its class or its name. Write it as in `WireData.Drake`.");
        }
        Token name = object.with(object.key(), parts[1]);
        boolean isNew = object.key().equals("New");
        boolean source = object.lowerCase().equals("vsource.source");
        Element.Kind kind = Element.Kind.named(source ? "circuit" : parts[0]).orElse(null);
        if (isNew && clearing != null) {
            clear(clearing);
        }
        activeClass = parts[0];
        active = null;
        if (kind == null) {
            passOver(object, isNew);
        } else if (isNew) {
            active = define(kind, name);
        } else if (kind != Element.Kind.CIRCUIT || source) {
            active = elements.named(kind, name);
        } else if (object.key().equals("Edit")) {
            skipped.warn(object.where(), "OpenDSS ignores an edit of the circuit. Write `Edit Vsource.source`.");
        }
    }

    private void passOver(Token object, boolean isNew) {
        Optional<String> known = Vocabulary.CLASSES.exact(activeClass);
        if (known.isEmpty()) {
            skipped.unknown("class", activeClass, Vocabulary.CLASSES, object.where());
        } else if (isNew) {
            skipped.object(known.get());
        }
    }

    /** A line keeps the options that hold when it is defined. */
    private Element define(Element.Kind kind, Token name) {
        Element element = elements.define(kind, name);
        if (kind == Element.Kind.LINE) {
            Stream.concat(
                            Stream.ofNullable(earthModel),
                            Stream.ofNullable(frequency).map(base -> base.named("basefreq")))
                    .forEach(option -> elements.set(element, option));
        }
        return element;
    }

    private void edit(List<Token> parameters) {
        if (active != null) {
            elements.edit(active, parameters);
        } else if (activeClass.isEmpty() && !parameters.isEmpty()) {
            skipped.warn(parameters.get(0).where(), "no object comes before these properties, so they are skipped.");
        }
    }
}
