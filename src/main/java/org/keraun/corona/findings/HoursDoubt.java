package org.keraun.corona.findings;

import java.util.Optional;
import org.keraun.climate.ClassHours;
import org.keraun.climate.Climate;
import org.keraun.climate.OddHours;
import org.keraun.climate.Thresholds;
import org.keraun.climate.WeatherClass;
import org.keraun.result.Text;
import org.keraun.result.Unit;

/** Words the doubt about typed or named class hours that hardly any place has. */
public final class HoursDoubt {

    private HoursDoubt() {}

    /** Empty too for the hours of a weather file, which are doubted when it is read. */
    public static Optional<Text> of(Climate climate) {
        ClassHours hours = climate.hours();
        return hours == null || climate.hourly() != null
                ? Optional.empty()
                : OddHours.of(hours)
                        .map(odd -> say(odd, hours))
                        .map(doubt -> Text.of(
                                "{} The corona loss follows these hours: check `climate`, or name a weather file.",
                                doubt));
    }

    private static Text say(OddHours odd, ClassHours hours) {
        double heavy = hours.of(WeatherClass.HEAVY_RAIN);
        double light = hours.of(WeatherClass.LIGHT_RAIN);
        double depth = heavy * Thresholds.DEFAULT.heavyRain() + light * Thresholds.DEFAULT.lightRain();
        WeatherClass deposit = odd == OddHours.FROST ? WeatherClass.FROST : WeatherClass.SANDSTORM;
        return switch (odd) {
            case TOO_WET ->
                Text.of(
                        "{} hours of heavy rain and {} of light rain are implausible: they make at least {} a year, and most climates have 30 to 140 hours of heavy rain and 300 to 1200 of light rain.",
                        heavy,
                        light,
                        Unit.MM.show(depth).digits(2));
            case NO_RAIN -> Text.of("A year without rain is implausible outside a desert.");
            case HEAVY_WITHOUT_LIGHT ->
                Text.of(
                        "{} hours of heavy rain beside {} of light rain are implausible, as light rain is the more common.",
                        heavy,
                        light);
            case FROST, SANDSTORM ->
                Text.of(
                        "{} hours of {} are implausible: count only those in which ice or sand settles on the wires.",
                        hours.of(deposit),
                        deposit.label());
        };
    }
}
