package org.keraun.input.units;

import org.keraun.input.text.BadValue;
import org.keraun.input.text.Numbers;
import org.keraun.input.text.Problems;
import org.keraun.result.Unit;

/** Reads a number with its unit. */
public final class Quantities {
    private Quantities() {}

    /** The value in SI. */
    public static double parse(String text, Dimension dimension, Notation notation) throws BadValue {
        Numbers.Leading number = Numbers.leading(feetSpeltOut(text), notation.mark());
        return unit(number.rest(), dimension, notation).toSi(number.value());
    }

    /** A closing apostrophe means feet; within a number it sets off thousands. */
    private static String feetSpeltOut(String text) {
        int last = text.length() - 1;
        return last > 0 && "'’′".indexOf(text.charAt(last)) >= 0 ? text.substring(0, last) + " ft" : text;
    }

    /** Whether the text is a unit of one of the common kinds. */
    public static boolean isUnit(String text) {
        return Dimensions.COMMON.stream().anyMatch(kind -> kind.unit(text, "").isPresent());
    }

    /** The unit written after a number or in a column's heading. */
    public static Unit unit(String written, Dimension dimension, Notation notation) throws BadValue {
        return dimension.unit(written, notation.currency()).orElseThrow(() -> whyNoUnit(written, dimension, notation));
    }

    /** What is wrong with a text that is no unit of the dimension. */
    public static BadValue whyNoUnit(String written, Dimension dimension, Notation notation) {
        String remedy = " Write the " + dimension.name() + " as in `" + dimension.example() + "`.";
        if (written.isEmpty()) {
            return new BadValue("has no unit." + remedy);
        }
        for (Dimension other : Dimensions.COMMON) {
            if (other.unit(written, notation.currency()).isPresent()) {
                return new BadValue("has a unit of " + other.name() + "." + remedy);
            }
        }
        String currency = dimension.name().startsWith("price")
                ? " Prices are in " + notation.currency() + ", set by `economics.currency`."
                : "";
        String encoding = Numbers.isAscii(written) ? "" : " If you did not type these signs, save the file as UTF-8.";
        return new BadValue("has the unknown unit " + Problems.quote(written) + "." + remedy + currency + encoding);
    }
}
