package org.keraun.report.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.keraun.result.Table;
import org.keraun.result.UnitSystem;

/** Lays out paragraphs and tables in columns of fixed width. */
final class TextLayout {
    static final int WIDTH = 120;
    private static final int NARROWEST = 12;
    private static final String GAP = "  ";
    private static final Pattern TO_PASTE = Pattern.compile("`[^`]+`");
    /** No character of any text. */
    private static final char UNBROKEN = '\uFFFF';

    private TextLayout() {}

    /** Breaks text at spaces; a word longer than the width stays whole. */
    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = text.replaceAll("\\p{Cc}", " ");
        while (rest.length() > width) {
            int cut = rest.lastIndexOf(' ', width);
            cut = cut > 0 ? cut : rest.indexOf(' ', width);
            if (cut < 0) {
                break;
            }
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut + 1);
        }
        lines.add(rest);
        return lines;
    }

    /** A paragraph whose first line starts with the lead and whose others hang under it. What is to be pasted stays on one line. */
    static List<String> hanging(String lead, String text) {
        String joined = TO_PASTE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group().replace(' ', UNBROKEN)));
        List<String> lines = wrap(joined, WIDTH - lead.length()).stream()
                .map(line -> line.replace(UNBROKEN, ' '))
                .toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> (i == 0 ? lead : " ".repeat(lead.length())) + lines.get(i))
                .toList();
    }

    static List<String> table(Table table, int mostRows, UnitSystem units) {
        List<Table.Column> columns = table.columns();
        List<String> headings =
                columns.stream().map(column -> column.heading(units)).toList();
        List<List<String>> rows = table.rows().stream()
                .limit(mostRows)
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> columns.get(i).render(row.get(i), units))
                        .toList())
                .toList();
        int[] widths = widths(headings, rows);
        List<String> lines = new ArrayList<>(row(headings, columns, widths));
        lines.addAll(row(Arrays.stream(widths).mapToObj("-"::repeat).toList(), columns, widths));
        rows.forEach(row -> lines.addAll(row(row, columns, widths)));
        return lines;
    }

    /** Too wide a table first wraps its headings, then its widest columns. */
    private static int[] widths(List<String> headings, List<List<String>> rows) {
        int count = headings.size();
        int[] widths = new int[count];
        int[] least = new int[count];
        for (int i = 0; i < count; i++) {
            least[i] = longestWord(headings.get(i));
            for (List<String> row : rows) {
                widths[i] = Math.max(widths[i], row.get(i).length());
                least[i] = Math.max(
                        least[i],
                        Math.max(
                                longestWord(row.get(i)),
                                Math.min(NARROWEST, row.get(i).length())));
            }
            widths[i] = Math.max(widths[i], least[i]);
        }
        int spare = WIDTH - GAP.length() * count - Arrays.stream(widths).sum();
        for (int i = 0; i < count; i++) {
            int wanted = Math.max(0, Math.min(headings.get(i).length() - widths[i], spare / (count - i)));
            widths[i] += wanted;
            spare -= wanted;
        }
        for (; spare < 0; spare++) {
            IntStream.range(0, count)
                    .filter(i -> widths[i] > least[i])
                    .boxed()
                    .max(Comparator.comparingInt(i -> widths[i]))
                    .ifPresent(i -> widths[i]--);
        }
        return widths;
    }

    private static int longestWord(String text) {
        return Arrays.stream(text.split(" ", -1)).mapToInt(String::length).max().orElse(0);
    }

    private static List<String> row(List<String> cells, List<Table.Column> columns, int[] widths) {
        List<List<String>> wrapped = IntStream.range(0, widths.length)
                .mapToObj(i -> wrap(cells.get(i), widths[i]))
                .toList();
        List<String> lines = new ArrayList<>();
        int height = wrapped.stream().mapToInt(List::size).max().orElse(0);
        for (int level = 0; level < height; level++) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String text = level < wrapped.get(i).size() ? wrapped.get(i).get(level) : "";
                String padding = " ".repeat(Math.max(0, widths[i] - text.length()));
                line.append(GAP).append(columns.get(i).unit() == null ? text + padding : padding + text);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
