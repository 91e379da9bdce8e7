package org.keraun.input.weather.format;

import java.util.List;
import org.keraun.input.text.Numbers;

/**
 * What a weather code says is falling. Its rate is a nominal one within the range by which observers grade: rain is
 * light up to 2.5 mm/h and heavy above 7.6 mm/h, drizzle light up to 0.25 mm/h and heavy above 0.5 mm/h.
 *
 * @param rate of water, in metres an hour; NaN where there is no code
 * @param liquid whether it is rain or drizzle, which any gauge would catch
 * @param icing whether it is freezing fog, rime, or freezing rain or drizzle
 */
public record PresentWeather(double rate, boolean liquid, boolean thunder, boolean icing) {
    /** Nobody looked. Where a service writes a code only when there is weather, a blank is {@link #NONE}. */
    static final PresentWeather UNKNOWN = new PresentWeather(Double.NaN, false, false, false);

    static final PresentWeather NONE = new PresentWeather(0, false, false, false);
    static final PresentWeather THUNDER = new PresentWeather(0, false, true, false);
    static final PresentWeather ICING = new PresentWeather(0, false, false, true);

    private static final int LIGHT = 0;
    private static final int MODERATE = 1;
    private static final int HEAVY = 2;

    // Millimetres an hour, by grade.
    private static final double[] DRIZZLE = {0.2, 0.4, 0.8};
    private static final double[] RAIN = {0.8, 3, 10};
    private static final double[] SNOW = {0.3, 1.5, 3};

    /** Something fell within the hour and has stopped: the wires are wet, but a gauge may show nothing. */
    private static final PresentWeather ENDED = solid(DRIZZLE[LIGHT]);

    private static PresentWeather liquid(double millimetres) {
        return new PresentWeather(millimetres / 1e3, true, false, false);
    }

    private static PresentWeather solid(double millimetres) {
        return new PresentWeather(millimetres / 1e3, false, false, false);
    }

    private static PresentWeather rain(int grade) {
        return liquid(RAIN[grade]);
    }

    private static PresentWeather drizzle(int grade) {
        return liquid(DRIZZLE[grade]);
    }

    private static PresentWeather snow(int grade) {
        return solid(SNOW[grade]);
    }

    /** Both at once, at the greater rate; that is unknown if either is. */
    PresentWeather and(PresentWeather other) {
        return new PresentWeather(
                Math.max(rate, other.rate), liquid || other.liquid, thunder || other.thunder, icing || other.icing);
    }

    private PresentWeather andIf(boolean reported, PresentWeather other) {
        return reported ? and(other) : this;
    }

    /** A whole number of a table from 0 to 99; -1 for anything else. */
    private static int number(String written) {
        double code = Numbers.plain(written);
        return code >= 0 && code < 100 ? (int) code : -1;
    }

    /** Groups of a METAR report (WMO table 4678), as in {@code -TSRA BR}. A report without any had no weather. */
    static PresentWeather ofMetar(String groups) {
        PresentWeather all = NONE;
        for (String group : groups.split(" ", -1)) {
            all = all.and(ofMetarGroup(group));
        }
        return all;
    }

    private static PresentWeather ofMetarGroup(String group) {
        List<String> pairs = List.of(group.replaceAll("[^A-Z]", "").split("(?<=\\G..)", -1));
        // TSNO says that the station cannot tell thunder.
        PresentWeather all = pairs.contains("TS") && !pairs.contains("NO") ? THUNDER : NONE;
        // In the vicinity, recent, blowing or drifting: nothing falls here and now.
        if (List.of("VC", "RE", "BL", "DR").contains(pairs.get(0))) {
            return all;
        }
        int grade = group.startsWith("-") ? LIGHT : group.startsWith("+") ? HEAVY : MODERATE;
        for (String pair : pairs) {
            // The sign grades the kind that is named first, which is the main one.
            int itsGrade = all.rate > 0 ? LIGHT : grade;
            all = all.and(
                    switch (pair) {
                        case "RA" -> rain(itsGrade);
                        case "DZ" -> drizzle(itsGrade);
                        case "SN", "PL", "GS", "GR" -> snow(itsGrade);
                        case "SG", "UP" -> snow(LIGHT);
                        case "FZ" -> ICING;
                        default -> NONE;
                    });
        }
        return all;
    }

    /**
     * The nine digits of an EPW file (EnergyPlus, Auxiliary Programs): thunder; rain; squalls and drizzle; snow; snow
     * showers; ice pellet showers and hail; fog; haze; ice pellets. 9 is none, and most run light, moderate, heavy.
     */
    static PresentWeather ofEpw(String written) {
        String bare = written.replace("'", "");
        // A spreadsheet drops the leading zeros, of which weather gives three at most. Converters fill in 0 or 99.
        if (!bare.matches("\\d{6,9}") || bare.matches("0{4}.*")) {
            return UNKNOWN;
        }
        int[] digit = ("0".repeat(9 - bare.length()) + bare)
                .chars()
                .map(letter -> letter - '0')
                .toArray();
        // A tornado, waterspout or funnel cloud takes the place of its thunderstorm; 4 is a mere squall.
        return NONE.andIf(digit[0] < 9 && digit[0] != 4, THUNDER)
                .andIf(digit[1] < 9, rain(digit[1] % 3))
                .andIf(digit[2] < 9, digit[2] < 3 ? rain(digit[2]) : drizzle(digit[2] % 3))
                // 6 to 8 are ice crystals, which hold next to no water.
                .andIf(digit[3] < 6, snow(digit[3] % 3))
                .andIf(digit[4] < 9, snow(digit[4] < 6 ? digit[4] % 3 : LIGHT))
                .andIf(digit[5] < 9, snow(digit[5] % 3))
                .andIf(digit[8] < 3, snow(digit[8] % 3))
                // Freezing rain, freezing drizzle, glaze.
                .andIf(digit[1] / 3 == 2 || digit[2] / 3 == 2 || digit[6] == 6, ICING);
    }

    /** An observer's code, ww, of WMO table 4677. */
    static PresentWeather ofWmo(String written) {
        int code = number(written);
        PresentWeather falling = switch (code) {
            case -1 -> UNKNOWN;
            case 20, 21, 22, 23, 24, 25, 26, 27 -> ENDED;
            case 50, 51, 56 -> drizzle(LIGHT);
            case 52, 53, 57 -> drizzle(MODERATE);
            case 54, 55 -> drizzle(HEAVY);
            case 58, 60, 61, 66, 68, 80, 83, 91 -> rain(LIGHT);
            case 59, 62, 63, 67, 69, 81, 84, 92, 95, 96 -> rain(MODERATE);
            case 64, 65, 82, 97, 99 -> rain(HEAVY);
            case 70, 71, 77, 85, 87, 89, 93 -> snow(LIGHT);
            case 72, 73, 79, 86, 88, 90, 94 -> snow(MODERATE);
            case 74, 75 -> snow(HEAVY);
            default -> NONE;
        };
        // 13, lightning without thunder, makes no thunder day.
        return falling.andIf(code == 17 || code == 29 || code >= 91, THUNDER)
                .andIf(List.of(24, 48, 49, 56, 57, 66, 67).contains(code), ICING);
    }

    /** An automatic station's code, wawa, of WMO table 4680. */
    static PresentWeather ofWmoAutomatic(String written) {
        int code = number(written);
        PresentWeather falling = switch (code) {
            case -1 -> UNKNOWN;
            case 21, 22, 23, 24, 25 -> ENDED;
            case 50, 51, 54 -> drizzle(LIGHT);
            case 52, 55 -> drizzle(MODERATE);
            case 53, 56 -> drizzle(HEAVY);
            case 43, 47, 57, 60, 61, 64, 67, 80, 81 -> rain(LIGHT);
            case 58, 62, 65, 68, 82, 92, 93 -> rain(MODERATE);
            case 44, 48, 63, 66, 83, 84, 95, 96 -> rain(HEAVY);
            case 40, 41, 45, 70, 71, 74, 77, 85 -> snow(LIGHT);
            case 72, 75, 86, 89 -> snow(MODERATE);
            case 42, 46, 73, 76, 87 -> snow(HEAVY);
            default -> NONE;
        };
        // 12, distant lightning, makes no thunder day.
        return falling.andIf(code == 26 || (code >= 90 && code <= 96), THUNDER)
                .andIf(List.of(25, 35, 47, 48, 54, 55, 56, 64, 65, 66).contains(code), ICING);
    }

    /**
     * Open-Meteo borrows WMO's numbers for ranges of its model's depth (its WeatherCode.swift): "drizzle" is any rain
     * under 1.3 mm/h, and snow is parted at 0.2 and 0.8 cm/h, which are 0.3 and 1.1 mm of water.
     */
    static PresentWeather ofOpenMeteo(String written) {
        int code = number(written);
        PresentWeather falling = switch (code) {
            case -1 -> UNKNOWN;
            case 51, 56 -> liquid(0.3);
            case 53, 57 -> liquid(0.75);
            case 55 -> liquid(1.15);
            case 61, 66, 80 -> liquid(1.9);
            case 63, 67, 81, 95, 96 -> liquid(4);
            case 65, 82, 99 -> liquid(10);
            case 71, 77, 85 -> solid(0.2);
            case 73 -> solid(0.7);
            case 75, 86 -> solid(1.8);
            default -> NONE;
        };
        return falling.andIf(code >= 95, THUNDER)
                .andIf(List.of(48, 56, 57, 66, 67).contains(code), ICING);
    }

    /** Meteostat's condition code, {@code coco}. Of a kind with two grades, the heavy one is taken as moderate. */
    static PresentWeather ofMeteostat(String written) {
        int code = number(written);
        PresentWeather falling = switch (code) {
            case -1, 0 -> UNKNOWN;
            case 7, 10, 12, 17, 19 -> rain(LIGHT);
            case 8, 11, 13, 18, 20, 25 -> rain(MODERATE);
            case 9, 26 -> rain(HEAVY);
            case 14, 21 -> snow(LIGHT);
            case 15, 22, 24 -> snow(MODERATE);
            case 16 -> snow(HEAVY);
            default -> NONE;
        };
        return falling.andIf(code == 25 || code == 26, THUNDER).andIf(code == 6 || code == 10 || code == 11, ICING);
    }
}
