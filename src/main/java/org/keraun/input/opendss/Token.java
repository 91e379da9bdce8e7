package org.keraun.input.opendss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.keraun.input.text.Location;

/**
 * One parameter of a command.
 *
 * @param key in lower case; empty where the value stands alone
 * @param wrapped whether the value was in quotes or brackets, which makes a number a formula
 * @param order its place among all the properties that the script sets
 */
record Token(String key, String value, boolean wrapped, Location where, int order) {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d{1,9},\\d");
    private static final String OPENING = "\"'([{";
    private static final String CLOSING = "\"')]}";

    /**
     * The parameters of one line, up to its comment. Nothing is refused here, as most lines are of no concern: a bracket
     * that is not closed runs to the end, as in OpenDSS, and a stray {@code =} becomes a key that no class has.
     */
    static List<Token> of(String line, Location where) {
        List<Token> tokens = new ArrayList<>();
        String key = "";
        int at = skip(line, 0);
        while (!ends(line, at)) {
            int bracket = OPENING.indexOf(line.charAt(at));
            int end = bracket < 0 ? wordEnd(line, at) : line.indexOf(CLOSING.charAt(bracket), at + 1);
            end = end < 0 ? line.length() : end;
            String text = line.substring(bracket < 0 ? at : at + 1, end);
            at = skip(line, bracket < 0 ? end : end + 1);
            if (line.startsWith("=", at)) {
                if (!key.isEmpty()) {
                    tokens.add(new Token(key, "", false, where, 0));
                }
                key = text.isEmpty() ? "=" : text.toLowerCase(Locale.ROOT);
                at = skip(line, at + 1);
            } else {
                tokens.add(new Token(key, text, bracket >= 0, where, 0));
                key = "";
            }
        }
        if (!key.isEmpty()) {
            tokens.add(new Token(key, "", false, where, 0));
        }
        return tokens;
    }

    private static boolean ends(String line, int at) {
        return at >= line.length() || line.charAt(at) == '!' || line.startsWith("//", at);
    }

    private static boolean parts(char letter) {
        return letter == ',' || Character.isWhitespace(letter) || Character.isSpaceChar(letter);
    }

    private static int skip(String line, int from) {
        int at = from;
        while (at < line.length() && parts(line.charAt(at))) {
            at++;
        }
        return at;
    }

    private static int wordEnd(String line, int from) {
        int at = from;
        while (!ends(line, at) && (!parts(line.charAt(at)) || decimalComma(line, from, at)) && line.charAt(at) != '=') {
            at++;
        }
        return at;
    }

    /** OpenDSS would take {@code x=8,5} as two properties. Kept whole, it is refused as no number. */
    private static boolean decimalComma(String line, int from, int at) {
        return line.charAt(at) == ','
                && DECIMAL_COMMA.matcher(line).region(from, line.length()).lookingAt()
                && line.indexOf(',', from) == at;
    }

    Token named(String name) {
        return new Token(name, value, wrapped, where, order);
    }

    /** Another parameter at the same place. */
    Token with(String name, String text) {
        return new Token(name, text, false, where, order);
    }

    Token numbered(int place) {
        return new Token(key, value, wrapped, where, place);
    }

    boolean follows(Token other) {
        return order > other.order;
    }

    /** The entries of an array, each as a value of its own. */
    List<Token> entries() {
        return Arrays.stream(value.split("[\\s\\h,\"']+"))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> with(key, entry))
                .toList();
    }

    String lowerCase() {
        return value.strip().toLowerCase(Locale.ROOT);
    }
}
