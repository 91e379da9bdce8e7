package org.keraun.input.table.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Limits;
import org.keraun.input.text.TextFiles;

/** Gives a workbook's cells as text: numbers in full, dates as in ISO 8601, with the unit that a format shows. */
final class WorkbookCells {
    /** How a text spells a letter that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Excel allows some 250; other programs write one for each style. */
    private static final int MOST_FORMATS = 1 << 16;

    private static final String CELL = "c";

    /** As an attribute a cell's type, as an element a text. */
    private static final String T = "t";

    private static final String STYLE = "s";
    private static final String VALUE = "v";
    private static final String FORMULA = "f";
    private static final String INLINE = "is";
    private static final String SHARED = "si";
    private static final String READING_AID = "rPh";

    private final List<String> texts = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private WorkbookDates dates = new WorkbookDates(false);

    void countFrom1904() {
        dates = new WorkbookDates(true);
    }

    void readTexts(Markup xml) throws IOException {
        while (xml.next()) {
            if (xml.opens(SHARED)) {
                texts.add(runs(xml, SHARED));
            }
        }
    }

    void readFormats(Markup xml) throws IOException {
        Map<Integer, NumberFormat> formats = new HashMap<>();
        while (xml.next()) {
            boolean codes = xml.opens("numFmts");
            boolean listed = (codes || xml.opens("cellXfs"));
            while (listed && xml.nextIn(codes ? "numFmts" : "cellXfs")) {
                int id = xml.digits("numFmtId");
                if (xml.opens("numFmt")) {
                    formats.put(id, NumberFormat.of(id, xml.attribute("formatCode")));
                } else if (xml.opens("xf")) {
                    styles.add(formats.computeIfAbsent(id, builtIn -> NumberFormat.of(builtIn, "")));
                }
                if (formats.size() > MOST_FORMATS) {
                    throw new Refusal("the workbook has more than the limit of " + MOST_FORMATS
                            + " number formats. Save the table alone.");
                }
            }
        }
    }

    /** Reads the cell whose tag has just opened into its row. */
    void read(Markup xml, SheetRow row, int column) throws IOException {
        String type = xml.attribute(T);
        int style = xml.digits(STYLE);
        String value = "";
        String formula = "";
        while (xml.nextIn(CELL)) {
            if (xml.opens(VALUE)) {
                value = xml.text().strip();
                // A formula may give an empty text.
                formula = type.equals("str") ? "" : formula;
            } else if (xml.opens(INLINE)) {
                row.set(column, runs(xml, INLINE), false);
                return;
            } else if (xml.opens(FORMULA)) {
                formula = "=" + xml.text();
            }
        }
        if (value.isEmpty()) {
            // A formula that no spreadsheet has worked out must not pass for a blank.
            row.set(column, tidy(formula), false);
            return;
        }
        String number = switch (type) {
            case "", "n" -> number(value, style < styles.size() ? styles.get(style) : NumberFormat.GENERAL);
            case "d" -> dates.ofIso(value);
            default -> null;
        };
        row.set(column, number == null ? text(type, value) : number, number != null);
    }

    private @Nullable String number(String value, NumberFormat format) {
        String date = format.date() ? dates.ofSerial(value) : null;
        return date == null ? format.show(value) : date;
    }

    private String text(String type, String value) throws Refusal {
        if (type.equals("s")) {
            try {
                return texts.get(Integer.parseInt(value));
            } catch (NumberFormatException | IndexOutOfBoundsException noSuchText) {
                throw Refusal.damagedWorkbook();
            }
        }
        return type.equals("b") ? String.valueOf(value.equals("1") || value.equals("true")) : tidy(value);
    }

    /** A text may come in runs of different fonts, and be followed by a Japanese reading aid that is no part of it. */
    private static String runs(Markup xml, String element) throws IOException {
        StringBuilder text = new StringBuilder();
        boolean aid = false;
        while (xml.nextIn(element)) {
            aid |= xml.opens(READING_AID);
            if (!aid && xml.opens(T)) {
                text.append(xml.text());
            }
            if (text.length() > Limits.ROW_CHARACTERS) {
                throw Refusal.oversizedCell();
            }
        }
        return tidy(text.toString());
    }

    private static String tidy(String text) {
        String spelt = !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        return TextFiles.trim(spelt.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' '));
    }
}
