package org.keraun.input.weather.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keraun.input.text.Spelling;
import org.keraun.input.units.Dimension;
import org.keraun.input.units.Dimensions;
import org.keraun.result.Unit;

/** What a weather file's columns may hold, with the headings that say so without a mapping. */
public enum WeatherField {
    TIME("valid,AAAAMMJJHH,AAAAMMJJHHMN,AAAAMMJJ"),
    DATE(""),
    PRECIPITATION(
            "precipitation,précipitations,niederschlag,precip,prcp,p01i,p01m,PRECTOTCORR,RR1,rainfall,rain,pluie,regen"),
    TEMPERATURE("temperature,temperatur,air temperature,lufttemperatur,temperature_2m,temp,tmpf,tmpc,T2M,T"),
    HUMIDITY(
            "humidity,relative humidity,relative_humidity_2m,humidité,humidité relative,luftfeuchte,luftfeuchtigkeit,feuchte,relh,rhum,RH2M,RH,U"),
    DEW_POINT("dew point,dew_point_2m,point de rosée,taupunkt,dwpt,dwpf,dwpc,T2MDEW,TD"),
    STATION("station,station_id,NUM_POSTE,location_id");

    private final String headings;

    WeatherField(String headings) {
        this.headings = headings;
    }

    /** The name in studies and on the command line. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The field of that key; letter case, hyphens and underscores do not count. */
    static Optional<WeatherField> named(String key) {
        return Arrays.stream(values())
                .filter(field -> Spelling.bare(field.key()).equals(Spelling.bare(key)))
                .findFirst();
    }

    /** As a message names it. */
    String label() {
        return key().replace('_', ' ');
    }

    /** The unit to propose. */
    String usualUnit() {
        return this == PRECIPITATION ? "mm" : this == HUMIDITY ? "percent" : "°C";
    }

    /** Those that come first are preferred. */
    List<String> headings() {
        return headings.isEmpty() ? List.of() : List.of(headings.split(","));
    }

    /** The units in which it may be written; null for what is no quantity. */
    @Nullable
    Dimension dimension() {
        return switch (this) {
            case PRECIPITATION -> Precipitation.DEPTH.or(Precipitation.RATE);
            case TEMPERATURE, DEW_POINT -> Dimensions.TEMPERATURE;
            case HUMIDITY ->
                Dimension.of(
                        "relative humidity", "80 %", Unit.of("% percent %RH %HR %rF", 0.01), Unit.of("fraction pu", 1));
            default -> null;
        };
    }
}
