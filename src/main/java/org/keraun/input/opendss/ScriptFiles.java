package org.keraun.input.opendss;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that a script names. Most scripts come from Windows, with backslashes and any letter case. */
final class ScriptFiles {
    private ScriptFiles() {}

    /** In the engine's present folder; else beside the script, where its writer may have expected it. */
    static Path file(Path folder, Path script, Token name, Values values) {
        return Stream.of(folder, script.resolveSibling(""))
                .flatMap(start -> Stream.of("", ".dss").flatMap(ending -> path(start, name, ending).stream()))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> values.error(name, whyAbsent(folder, name)));
    }

    static Optional<Path> folder(Path folder, Token name) {
        return path(folder, name, "").filter(Files::isDirectory);
    }

    private static String whyAbsent(Path folder, Token name) {
        if (folder(folder, name).isPresent()) {
            return "is a folder. Name the script in it.";
        }
        if (name.lowerCase().matches("[a-z]:.*")) {
            return "is no file on this computer. Write the path relative to the script.";
        }
        return "is no file in the folder " + folder.toAbsolutePath().normalize()
                + ". Correct the name, and put one with spaces in quotes.";
    }

    private static Optional<Path> path(Path folder, Token name, String ending) {
        try {
            return Optional.of(inAnyCase(folder.resolve(name.value().strip().replace('\\', '/') + ending)));
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }

    private static Path inAnyCase(Path path) {
        Path found = Objects.requireNonNullElse(path.getRoot(), Path.of(""));
        for (Path part : path) {
            Path exact = found.resolve(part);
            found = Files.exists(exact)
                    ? exact
                    : sibling(found, part.toString()).orElse(exact);
        }
        return found;
    }

    private static Optional<Path> sibling(Path folder, String name) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> String.valueOf(entry.getFileName()).equalsIgnoreCase(name))
                    .sorted()
                    .findFirst();
        } catch (IOException | UncheckedIOException unreadable) {
            return Optional.empty();
        }
    }

    static boolean same(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
