package org.keraun.input.text;

import java.util.regex.Pattern;

/** Quotes a text from a user's file, so that a remedy that holds it can be pasted as it stands. */
public final class Pasted {
    private static final Pattern PLAIN_YAML =
            Pattern.compile("(?!(?i:null)$)[\\p{L}\\p{N}°][\\p{L}\\p{N}°_./+ -]*(?<! )");
    private static final Pattern PLAIN_SHELL = Pattern.compile("[\\p{L}\\p{N}°_./+=:-]+");

    private Pasted() {}

    public static String inYaml(String text) {
        return PLAIN_YAML.matcher(text).matches() ? text : "'" + printable(text).replace("'", "''") + "'";
    }

    public static String inShell(String text) {
        return PLAIN_SHELL.matcher(text).matches()
                ? text
                : "'" + printable(text).replace("'", "'\\''") + "'";
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
