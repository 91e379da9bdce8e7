package org.keraun.input.weather.format;

import static org.keraun.input.weather.format.WeatherField.DATE;
import static org.keraun.input.weather.format.WeatherField.DEW_POINT;
import static org.keraun.input.weather.format.WeatherField.HUMIDITY;
import static org.keraun.input.weather.format.WeatherField.PRECIPITATION;
import static org.keraun.input.weather.format.WeatherField.STATION;
import static org.keraun.input.weather.format.WeatherField.TEMPERATURE;
import static org.keraun.input.weather.format.WeatherField.TIME;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.keraun.input.table.file.Cells;

/**
 * All that Keraun knows of one kind of weather file. The sources of these facts are in docs/weather.md.
 *
 * @param credit who publishes files of this kind; empty where anyone may
 * @param signs sets of plain headings, any one of which shows the format
 * @param columns its own headings, which go before the usual ones
 * @param minutes that a row's depth covers, however far apart the rows are; 0 for the step between them
 * @param preamble reads the rows above the heading, given the code of the station
 */
public record WeatherFormat(
        String title,
        String credit,
        List<Set<String>> signs,
        List<Column> columns,
        Map<Remark, List<String>> remarks,
        Codes codes,
        int minutes,
        Set<Trait> traits,
        BiFunction<List<Cells>, String, Preamble> preamble) {
    /** What a format may say of its rows. */
    public enum Trait {
        /** A row's time starts its step. With neither this nor the next, the file or the user has to tell. */
        STARTS,
        ENDS,
        /** A depth is the running total since the last routine report. */
        REPORTS,
        /** The times are in UTC, unless the file shows another clock. */
        UTC,
        /** Whoever made the file may have chosen a clock with summer time. */
        ANY_CLOCK,
        /** Its codes are a station's reports, and so give thunder days. */
        HEARS_THUNDER,
        /** Its model gives very slight depths in many hours. */
        SLIGHT_DEPTHS,
        TRACE_IS_MINUS_ONE,
        /** A value may end in {@code s} for suspect or {@code V} for variable, and {@code *} is missing. */
        LETTER_FLAGS,
        /** The units are metric or imperial throughout, and only the values show which. */
        EITHER_SYSTEM,
        /** The units are metric, unless others were asked for; the file does not say. */
        METRIC_BY_DEFAULT,
        /** Tables of several steps follow each other, and a heading may end in the name of a model. */
        SECTIONS,
        /** {@code rain} leaves out {@code showers} and {@code snowfall}. */
        RAIN_APART,
        /** Precipitation and temperature come in different files. */
        FILES_APART
    }

    /** One of a format's headings, with the unit that it has where the file states none; empty for none. */
    record Column(WeatherField field, String heading, String unit) {}

    /** The columns of weather codes, and the meaning of their cells when joined by {@code |}. */
    record Codes(List<String> headings, Function<String, PresentWeather> meaning) {}

    static final WeatherFormat EPW =
            new FormatBuilder("EPW", "").depthOf(60, Trait.ENDS).build();

    static final WeatherFormat ISD_LITE = new FormatBuilder("ISD-Lite", "NOAA NCEI Integrated Surface Database")
            .depthOf(60, Trait.ENDS, Trait.UTC)
            .build();

    private static final WeatherFormat MESONET_MINUTES = mesonet(
                    "Iowa Mesonet, one-minute", "station_name valid precip")
            .depthOf(1)
            .column(PRECIPITATION, "precip", "in")
            .remark(Remark.STATION_NAME, "station_name")
            .build();

    private static final WeatherFormat MESONET = mesonet("Iowa Mesonet", "valid p01i", "valid p01m")
            .depthOf(60, Trait.REPORTS, Trait.ENDS)
            .column(PRECIPITATION, "p01i", "in")
            .column(PRECIPITATION, "p01m", "mm")
            .build();

    private static final WeatherFormat MESONET_OTHER =
            mesonet("Iowa Mesonet", "station valid").build();

    /** The headings in capitals are those of the oldest downloads. */
    private static final WeatherFormat LCD = new FormatBuilder(
                    "NOAA LCD", "NOAA NCEI Local Climatological Data", "HourlyPrecipitation", "HOURLYPrecip")
            .depthOf(60, Trait.REPORTS, Trait.ENDS, Trait.HEARS_THUNDER, Trait.LETTER_FLAGS, Trait.EITHER_SYSTEM)
            .column(PRECIPITATION, "HourlyPrecipitation", "mm")
            .column(PRECIPITATION, "HOURLYPrecip", "in")
            .column(TEMPERATURE, "HourlyDryBulbTemperature", "°C")
            .column(TEMPERATURE, "HOURLYDRYBULBTEMPF", "°F")
            .column(DEW_POINT, "HourlyDewPointTemperature", "°C")
            .column(HUMIDITY, "HourlyRelativeHumidity", "%")
            .remark(Remark.STATION_NAME, "NAME")
            .remark(Remark.REPORT_TYPE, "REPORT_TYPE", "REPORTTPYE")
            .remark(Remark.METAR, "REM")
            .remark(Remark.PRESSURE, "HourlyAltimeterSetting", "HourlyStationPressure", "HourlySeaLevelPressure")
            .codes(ServiceCodes::ofLcd, "HourlyPresentWeatherType", "HOURLYPRSENTWEATHERTYPE")
            .build();

    private static final WeatherFormat DWD_MINUTES = dwd("MESS_DATUM RWS_10", "MESS_DATUM TT_10")
            .depthOf(10)
            .column(PRECIPITATION, "RWS_10", "mm")
            .column(TEMPERATURE, "TT_10", "°C")
            .column(HUMIDITY, "RF_10", "%")
            .remark(Remark.SOMETHING_FELL, "RWS_IND_10")
            .build();

    private static final WeatherFormat DWD = dwd("STATIONS_ID MESS_DATUM")
            .depthOf(60)
            .column(PRECIPITATION, "R1", "mm")
            .column(TEMPERATURE, "TT_TU", "°C")
            .column(TEMPERATURE, "TT_STD", "°C")
            .column(TEMPERATURE, "TT", "°C")
            .column(HUMIDITY, "RF_TU", "%")
            .column(HUMIDITY, "RF_STD", "%")
            .column(DEW_POINT, "TD", "°C")
            .remark(Remark.SOMETHING_FELL, "RS_IND")
            .build();

    private static final WeatherFormat KNMI = new FormatBuilder("KNMI", "KNMI", "STN YYYYMMDD")
            .depthOf(60, Trait.ENDS, Trait.UTC, Trait.HEARS_THUNDER, Trait.TRACE_IS_MINUS_ONE)
            .column(STATION, "STN", "")
            .column(DATE, "YYYYMMDD", "")
            .column(TIME, "HH", "")
            .column(TIME, "H", "")
            .column(PRECIPITATION, "RH", "0.1 mm")
            .column(TEMPERATURE, "T", "0.1 °C")
            .column(DEW_POINT, "TD", "0.1 °C")
            .column(HUMIDITY, "U", "%")
            .codes(ServiceCodes::ofKnmi, "WW", "IX", "O", "Y")
            .preamble(Preamble::ofKnmi)
            .build();

    /** The yearly archives of both generations, the database's exports, and the tables of the portal. */
    private static final WeatherFormat INMET = new FormatBuilder(
                    "INMET", "Instituto Nacional de Meteorologia", "precipitacaototalhorario", "tempins chuva")
            .depthOf(60, Trait.ENDS, Trait.UTC)
            .column(DATE, "Data", "")
            .column(DATE, "Data Medicao", "")
            .column(TIME, "Hora", "")
            .column(TIME, "Hora Medicao", "")
            .column(PRECIPITATION, "Precipitação total, horário", "mm")
            .column(PRECIPITATION, "Chuva", "mm")
            .column(TEMPERATURE, "Temperatura do ar - bulbo seco, horária", "°C")
            .column(TEMPERATURE, "Temp. Ins.", "°C")
            .column(DEW_POINT, "Temperatura do ponto de orvalho", "°C")
            .column(HUMIDITY, "Umidade relativa do ar, horária", "%")
            .column(HUMIDITY, "Umi. Ins.", "%")
            .preamble(Preamble::ofInmet)
            .build();

    /** Its one code for each hour misses most thunder. */
    private static final WeatherFormat TMY3 = new FormatBuilder("TMY3", "NREL", "Dry-bulb ETRN", "Lprecip-depth")
            .depthOf(60, Trait.ENDS)
            .column(PRECIPITATION, "Lprecip depth", "mm")
            .column(TEMPERATURE, "Dry-bulb", "°C")
            .remark(Remark.PERIOD, "Lprecip quantity")
            .codes(PresentWeather::ofWmo, "PresWth")
            .preamble(Preamble::ofTmy3)
            .build();

    private static final WeatherFormat METEO_FRANCE = new FormatBuilder("Météo-France", "Météo-France", "NUM_POSTE")
            .depthOf(60, Trait.ENDS)
            .column(PRECIPITATION, "RR1", "mm")
            .column(TEMPERATURE, "T", "°C")
            .column(DEW_POINT, "TD", "°C")
            .column(HUMIDITY, "U", "%")
            .remark(Remark.STATION_NAME, "NOM_USUEL")
            .remark(Remark.DOUBTED_IF_TWO, "QRR1")
            .preamble(Preamble::ofMeteoFrance)
            .build();

    /** It has given hourly precipitation in mm/hour and in mm/day, so only its header can tell. */
    private static final WeatherFormat POWER = new FormatBuilder(
                    "NASA POWER", "NASA Langley POWER project", "YEAR T2M", "YEAR RH2M", "YEAR PRECTOTCORR")
            .depthOf(0, Trait.STARTS, Trait.SLIGHT_DEPTHS)
            .column(TEMPERATURE, "T2M", "°C")
            .column(DEW_POINT, "T2MDEW", "°C")
            .column(HUMIDITY, "RH2M", "%")
            .preamble(Preamble::ofPower)
            .build();

    private static final WeatherFormat METEOSTAT = new FormatBuilder(
                    "Meteostat", "Meteostat and its data providers", "prcp rhum", "prcp dwpt", "prcp coco")
            .depthOf(60, Trait.ENDS, Trait.UTC, Trait.ANY_CLOCK)
            .column(PRECIPITATION, "prcp", "mm")
            .column(TEMPERATURE, "temp", "°C")
            .column(DEW_POINT, "dwpt", "°C")
            .column(HUMIDITY, "rhum", "%")
            .build();

    private static final WeatherFormat OPEN_METEO_CLIENT = openMeteo("date temperature_2m", "date relative_humidity_2m")
            .depthOf(0, Trait.UTC, Trait.ANY_CLOCK)
            .build();

    static final WeatherFormat OPEN_METEO = openMeteo("temperature_2m", "relative_humidity_2m")
            .depthOf(0, Trait.SECTIONS)
            .preamble(Preamble::ofOpenMeteo)
            .build();

    private static final WeatherFormat TABLE =
            new FormatBuilder("table", "").depthOf(0, Trait.ANY_CLOCK).build();

    /** The first that fits is taken. */
    private static final List<WeatherFormat> HEADED = List.of(
            MESONET_MINUTES,
            MESONET,
            MESONET_OTHER,
            LCD,
            DWD_MINUTES,
            DWD,
            KNMI,
            INMET,
            TMY3,
            METEO_FRANCE,
            POWER,
            METEOSTAT,
            OPEN_METEO_CLIENT,
            OPEN_METEO);

    private static FormatBuilder mesonet(String title, String... signs) {
        return new FormatBuilder(title, "Iowa Environmental Mesonet", signs)
                .depthOf(0, Trait.UTC, Trait.ANY_CLOCK, Trait.HEARS_THUNDER)
                .remark(Remark.METAR, "metar")
                .column(TEMPERATURE, "tmpf", "°F")
                .column(TEMPERATURE, "tmpc", "°C")
                .column(DEW_POINT, "dwpf", "°F")
                .column(DEW_POINT, "dwpc", "°C")
                .column(HUMIDITY, "relh", "%");
    }

    private static FormatBuilder dwd(String... signs) {
        return new FormatBuilder("DWD", "Deutscher Wetterdienst", signs)
                .depthOf(0, Trait.ENDS, Trait.UTC, Trait.FILES_APART)
                .column(STATION, "STATIONS_ID", "")
                .column(TIME, "MESS_DATUM", "");
    }

    private static FormatBuilder openMeteo(String... signs) {
        return new FormatBuilder("Open-Meteo", "Open-Meteo.com", signs)
                .depthOf(0, Trait.ENDS, Trait.METRIC_BY_DEFAULT, Trait.RAIN_APART)
                .column(PRECIPITATION, "precipitation", "mm")
                .column(PRECIPITATION, "rain", "mm")
                .column(TEMPERATURE, "temperature_2m", "°C")
                .column(DEW_POINT, "dew_point_2m", "°C")
                .column(HUMIDITY, "relative_humidity_2m", "%")
                .codes(PresentWeather::ofOpenMeteo, "weather_code");
    }

    /** The format that a heading shows, given a test of whether it has a plain name. */
    static WeatherFormat of(Predicate<String> hasName) {
        return HEADED.stream()
                .filter(format ->
                        format.signs.stream().anyMatch(sign -> sign.stream().allMatch(hasName)))
                .findFirst()
                .orElse(TABLE);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether it is anyone's table, of which nothing is known. */
    public boolean isPlain() {
        return title.equals(TABLE.title);
    }

    /** Whether its rows say which of them are the routine reports. */
    public boolean namesReports() {
        return remarks.containsKey(Remark.REPORT_TYPE);
    }

    List<Column> columnsOf(WeatherField field) {
        return columns.stream().filter(column -> column.field() == field).toList();
    }
}
