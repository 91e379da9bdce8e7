package org.keraun.input.weather.format;

import java.util.Arrays;
import org.keraun.input.text.Numbers;

/** Weather codes that a service spreads over several groups or columns, which are parted by {@code |}. */
final class ServiceCodes {
    private ServiceCodes() {}

    /** As in {@code -RA:02 BR:1 |RA BR |RA}: the sensor's groups, which alone are graded, then two other sources'. */
    static PresentWeather ofLcd(String groups) {
        String best = Arrays.stream(groups.split("\\|", -1))
                .filter(part -> !part.isBlank())
                .findFirst()
                .orElse("");
        boolean thunder = PresentWeather.ofMetar(groups.replace('|', ' ')).thunder();
        return PresentWeather.ofMetar(best.strip()).and(thunder ? PresentWeather.THUNDER : PresentWeather.NONE);
    }

    /** The code WW; IX, which names its table or says why it is left out; and the flags O for thunder and Y for ice. */
    static PresentWeather ofKnmi(String cells) {
        String[] cell = Arrays.stream(cells.split("\\|", -1))
                .map(Numbers::withoutZeroDecimals)
                .toArray(String[]::new);
        PresentWeather coded = switch (cell[1]) {
            case "1", "4" -> PresentWeather.ofWmo(cell[0]);
            case "7" -> PresentWeather.ofWmoAutomatic(cell[0]);
            case "2", "5" -> PresentWeather.NONE;
            default -> PresentWeather.UNKNOWN;
        };
        return new PresentWeather(
                coded.rate(),
                coded.liquid(),
                cell[2].isEmpty() ? coded.thunder() : cell[2].equals("1"),
                coded.icing() || cell[3].equals("1"));
    }
}
