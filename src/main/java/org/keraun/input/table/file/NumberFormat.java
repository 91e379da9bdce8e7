package org.keraun.input.table.file;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a workbook's number format makes of a number. */
record NumberFormat(boolean date, boolean percent, String unit) {
    static final NumberFormat GENERAL = new NumberFormat(false, false, "");

    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?!h+])[^\\]]*]");
    private static final Pattern SUFFIX = Pattern.compile("[0#l]((?:\"[^\"]*\"|\\\\.| )+)$");

    /** The code is empty for a built-in format. Those from 27 to 36 and from 50 to 58 are East Asian dates. */
    static NumberFormat of(int id, String code) {
        if (code.isEmpty()) {
            boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47);
            return new NumberFormat(date || (id >= 50 && id <= 58), id == 9 || id == 10, "");
        }
        String positive = code.length() > 255 ? "" : code.split(";", -1)[0];
        String bare = LITERALS.matcher(positive).replaceAll("").toLowerCase(Locale.ROOT);
        Matcher suffix = SUFFIX.matcher(positive);
        return new NumberFormat(
                bare.matches(".*[ydh].*") || (id >= 14 && id <= 22 && bare.contains("m")),
                bare.contains("%"),
                suffix.find()
                        ? suffix.group(1).replace("\"", "").replace("\\", "").strip()
                        : "");
    }

    /** The stored number to a spreadsheet's 15 digits, with the format's unit; null if it is no number. */
    @Nullable
    String show(String stored) {
        String digits = !percent && isTidy(stored) ? stored : rounded(stored);
        String sign = percent ? "%" : unit;
        return digits == null || sign.isEmpty() ? digits : digits + " " + sign;
    }

    /** Most numbers are stored as they will be given: short, and with no zero to spare at either end. */
    private static boolean isTidy(String stored) {
        int length = stored.length();
        int start = length > 1 && stored.charAt(0) == '-' ? 1 : 0;
        int point = length;
        for (int i = start; i < length; i++) {
            char letter = stored.charAt(i);
            if (letter == '.' && point == length) {
                point = i;
            } else if (letter < '0' || letter > '9') {
                return false;
            }
        }
        return length <= 15
                && point > start
                && (stored.charAt(start) != '0' || length == 1 || (point == start + 1 && point < length))
                && (point == length || stored.charAt(length - 1) > '0');
    }

    private @Nullable String rounded(String stored) {
        try {
            BigDecimal number = stored.length() > 400 ? null : new BigDecimal(stored);
            if (number == null || Math.abs((long) number.precision() - number.scale()) > 20) {
                return Double.toString(Double.parseDouble(stored) * (percent ? 100 : 1));
            }
            return number.scaleByPowerOfTen(percent ? 2 : 0)
                    .round(SPREADSHEET_DIGITS)
                    .stripTrailingZeros()
                    .toPlainString();
        } catch (NumberFormatException text) {
            return null;
        }
    }
}
