package org.keraun.input.weather.format;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.keraun.input.table.file.Cells;
import org.keraun.input.text.Numbers;

/** Reads what a row says beside its values: its weather codes, and the {@link Remark}s of its format. */
final class RowRemarks {
    /** NOAA's names; the others are synoptic reports, whose depths cover several hours, and summaries. */
    private static final Set<String> ROUTINE = Set.of("", "FM-15", "SAO", "SY-MT", "SY-SA", "AUTO");

    private static final Set<String> SPECIAL = Set.of("FM-16", "SAOSP");

    /** TMY3's mark for a period that is not known. */
    private static final int NO_PERIOD = 99;

    /** Codes that any table may have. */
    private static final List<WeatherFormat.Codes> USUAL = List.of(
            new WeatherFormat.Codes(List.of("wxcodes"), PresentWeather::ofMetar),
            new WeatherFormat.Codes(List.of("coco"), PresentWeather::ofMeteostat));

    private final int type;
    private final int period;
    private final int fell;
    private final int quality;
    private final int[] codeColumns;
    private final Codebook codes;

    RowRemarks(WeatherHeading heading) {
        type = heading.place(Remark.REPORT_TYPE);
        period = heading.place(Remark.PERIOD);
        fell = heading.place(Remark.SOMETHING_FELL);
        quality = heading.place(Remark.DOUBTED_IF_TWO);
        WeatherFormat.Codes own = heading.format().codes();
        WeatherFormat.Codes found = USUAL.stream()
                .filter(usual -> heading.place(own.headings()) < 0 && heading.place(usual.headings()) >= 0)
                .findFirst()
                .orElse(own);
        int[] places = found.headings().stream()
                .mapToInt(name -> heading.place(List.of(name)))
                .toArray();
        codeColumns = Arrays.stream(places).anyMatch(place -> place >= 0) ? places : new int[0];
        codes = new Codebook(found.meaning());
    }

    boolean hasCodes() {
        return codeColumns.length > 0;
    }

    PresentWeather present(Cells row) {
        if (codeColumns.length < 2) {
            return hasCodes() ? codes.of(row.get(codeColumns[0])) : PresentWeather.UNKNOWN;
        }
        StringBuilder cells = new StringBuilder();
        for (int column : codeColumns) {
            cells.append(row.get(column)).append('|');
        }
        return codes.of(cells.toString());
    }

    boolean isObservation(Cells row) {
        String name = row.get(type);
        return ROUTINE.contains(name) || SPECIAL.contains(name);
    }

    /** Whether the depth is of only a part of its hour, or of several. */
    boolean hasOtherPeriod(Cells row) {
        double hours = Numbers.plain(row.get(period));
        return SPECIAL.contains(row.get(type)) || (hours > 1 && hours != NO_PERIOD);
    }

    boolean somethingFell(Cells row) {
        return Numbers.plain(row.get(fell)) == 1;
    }

    boolean isDoubted(Cells row) {
        return Numbers.plain(row.get(quality)) == 2;
    }
}
