package org.keraun.input.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keraun.input.text.Numbers;
import org.keraun.input.units.Dimension;
import org.keraun.result.Unit;

/**
 * One reading of a heading: a name, and what follows it.
 *
 * @param name in lower case, without accents, spaces and punctuation
 * @param unit as written; empty if there is none
 * @param bracketed whether the unit stood in brackets, and so can be no part of the name
 */
public record Heading(String name, String unit, boolean bracketed) {
    private static final int LONGEST = 120;
    private static final String PARTING = " _,/-:";
    /** ENTSO-E names the zone after the unit, and SMARD the resolution. Other words there may change the meaning. */
    private static final Pattern AFTER_UNIT = Pattern.compile("(?<=]) (- .*[|(].*|.*(?i:auflösung|resolution)\\w*)$");

    private static final Pattern SCALED = Pattern.compile("(0[.,]\\d+|\\d+(?:\\.\\d+)?|1/10+)[x×*]?([^\\d.,/-].*)");
    private static final Pattern POWER_OF_TEN = Pattern.compile("0[.,]0*1|(1/)?10+");

    /** Every way to part the heading into a name and a unit, the longest name first. */
    public static List<Heading> readings(String written) {
        if (written.isEmpty() || written.length() > LONGEST || Character.isDigit(written.charAt(0))) {
            return List.of();
        }
        String text = Numbers.tidy(
                written.indexOf(']') < 0 ? written : AFTER_UNIT.matcher(written).replaceFirst(""));
        int open = text.endsWith("]") ? text.lastIndexOf('[') : text.endsWith(")") ? opening(text) : -1;
        if (open > 0) {
            return List.of(
                    new Heading(
                            plain(text.substring(0, open)),
                            text.substring(open + 1, text.length() - 1).strip(),
                            true),
                    new Heading(plain(text), "", false));
        }
        List<Heading> readings = new ArrayList<>(List.of(new Heading(plain(text), "", false)));
        for (int i = text.length() - 2; i > 0; i--) {
            if (PARTING.indexOf(text.charAt(i)) >= 0) {
                readings.add(new Heading(
                        plain(text.substring(0, i)), text.substring(i + 1).strip(), false));
            }
        }
        return readings;
    }

    private static int opening(String text) {
        int depth = 0;
        for (int i = text.length() - 1; i >= 0; i--) {
            depth += text.charAt(i) == ')' ? 1 : text.charAt(i) == '(' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    /** A name as it is compared: its letters and digits alone, in lower case and without accents. */
    public static String plain(String name) {
        String apart = Numbers.isAscii(name)
                ? name
                : Normalizer.normalize(name, Normalizer.Form.NFKD).replace("ß", "ss");
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < apart.length(); i++) {
            if (Character.isLetterOrDigit(apart.charAt(i))) {
                plain.append(Character.toLowerCase(apart.charAt(i)));
            }
        }
        return plain.toString();
    }

    /** The words of a heading, each as it is compared; a capital within a word starts another. */
    static List<String> words(String text) {
        return Arrays.stream(text.split("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})"))
                .map(Heading::plain)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The unit. In brackets it may have a power of ten before it, as in {@code rain (0.1 mm)}. */
    public Optional<Unit> unitOf(Dimension dimension, String currency) {
        return unscaled(unit, dimension, currency)
                .or(() -> scaled(
                        unit, scale -> bracketed && POWER_OF_TEN.matcher(scale).matches(), dimension, currency));
    }

    /** A unit that a mapping gives, which may have any scale, as the {@code 0.2 mm} of a gauge that counts tips. */
    public static Optional<Unit> givenUnit(String written, Dimension dimension, String currency) {
        return unscaled(written, dimension, currency).or(() -> scaled(written, scale -> true, dimension, currency));
    }

    private static Optional<Unit> scaled(
            String written, Predicate<String> allowed, Dimension dimension, String currency) {
        Matcher parts = SCALED.matcher(written.replaceFirst("^in ", "").replace(" ", ""));
        if (!parts.matches() || !allowed.test(parts.group(1))) {
            return Optional.empty();
        }
        String digits = parts.group(1).replace(',', '.');
        double scale =
                digits.startsWith("1/") ? 1 / Double.parseDouble(digits.substring(2)) : Double.parseDouble(digits);
        return unscaled(parts.group(2), dimension, currency)
                .filter(unit -> scale > 0)
                .map(unit -> new Unit(written, scale * unit.factor(), unit.offset(), null));
    }

    /** Also as names in scripts spell it: {@code ohm_per_km}, {@code ohm_km}; or after "in" or "en". */
    private static Optional<Unit> unscaled(String unit, Dimension dimension, String currency) {
        String spaced = unit.replace('_', ' ')
                .replace("1e-6", "ppm")
                .replace("10^-6", "ppm")
                .replace("10-6", "ppm");
        String bare = spaced.startsWith("in ") || spaced.startsWith("en ") ? spaced.substring(3) : spaced;
        for (String spelling :
                List.of(bare, bare.startsWith("per ") ? " /" + bare.substring(4) : bare.replace(' ', '/'))) {
            Optional<Unit> found = dimension.unit(spelling, currency);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
