package org.keraun.input.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A shape as Markdown: a table for each group of keys. */
public final class KeyReference {
    private final StringBuilder page = new StringBuilder();

    /** Where each group was first described, since some stand in several places. */
    private final Map<List<String>, String> described = new HashMap<>();

    private KeyReference() {}

    public static String of(Shape shape) {
        KeyReference reference = new KeyReference();
        reference.group("", shape);
        return reference.page.toString();
    }

    private void group(String path, Shape shape) {
        page.append(path.isEmpty() ? "\n## Top level\n\n" : "\n## `" + path + "`\n\n");
        List<String> rows = shape.keys().stream().map(KeyReference::row).toList();
        String earlier = described.putIfAbsent(rows, path);
        if (earlier != null) {
            page.append("The keys of `").append(earlier).append("`.\n");
            return;
        }
        page.append("| Key | Value | Default | Meaning |\n|---|---|---|---|\n");
        rows.forEach(page::append);
        shape.keys().forEach(key -> inside(path.isEmpty() ? key.name() : path + "." + key.name(), key.type()));
    }

    private static String row(Key<?> key) {
        String fallback = key.required() ? "required" : key.fallback() == null ? "" : "`" + key.fallback() + "`";
        return "| `" + key.name() + "` | " + key.type().describe() + " | " + fallback + " | "
                + key.doc().replace("|", "\\|") + " |\n";
    }

    private void inside(String path, Type<?> type) {
        if (type instanceof Shape shape) {
            group(path, shape);
        } else if (type instanceof Containers.ListOf<?> list) {
            inside(path + "[]", list.element());
        } else if (type instanceof Containers.OneOrMore<?> some) {
            inside(path + "[]", some.element());
        } else if (type instanceof Containers.Named<?> named) {
            inside(path + ".NAME", named.value());
        } else if (type instanceof Containers.Either<?> either) {
            group(path, either.group());
        } else if (type instanceof Containers.OneOrList<?> either) {
            inside(path, either.list());
        }
    }
}
