package org.keraun.input.weather;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes the same made-up hours as each service would: in its units, with its stamps, and on its clock. */
public enum Download {
    EPW(1, "LOCATION,Testville,,,,0,0,0,1,0\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31"),
    TMY3(
            -5,
            "700000,\"TESTVILLE\",NC,-5.0,36.1,-79.9,273\nDate (MM/DD/YYYY),Time (HH:MM),ETRN (W/m^2),"
                    + "GHI source,".repeat(60)
                    + "Dry-bulb (C),RHum (%),Lprecip depth (mm),Lprecip quantity (hr),PresWth (METAR code)"),
    ISD_LITE(0, ""),
    MESONET(0, "station,valid,tmpf,relh,p01i,wxcodes,metar"),
    LCD_METRIC(-6, lcdHeading()),
    LCD_IMPERIAL(-6, "\"" + lcdHeading().replace(",", "\",\"") + "\""),
    DWD(0, "STATIONS_ID;MESS_DATUM;QN_8;  R1;RS_IND;WRTR;TT_TU;RF_TU;eor"),
    KNMI(
            0,
            "# RH : Uursom van de neerslag (in 0.1 mm) (-1 voor <0.05 mm)\n# STN,YYYYMMDD,   HH,    T,   RH,    U,   WW,   IX,    O,    Y\n#"),
    INMET(
            0,
            "REGIAO:;SE\nESTAÇÃO:;TESTE\nLATITUDE:;-23,5\nData;Hora UTC;PRECIPITAÇÃO TOTAL, HORÁRIO (mm);"
                    + "TEMPERATURA DO AR - BULBO SECO, HORARIA (°C);UMIDADE RELATIVA DO AR, HORARIA (%);"),
    METEO_FRANCE(0, "NUM_POSTE;NOM_USUEL;AAAAMMJJHH;RR1;QRR1;T;U"),
    OPEN_METEO(
            2,
            "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n52.5,13.4,38.0,7200,Europe/Berlin,CEST\n\n"
                    + "time,temperature_2m (°C),relative_humidity_2m (%),precipitation (mm),weather_code (wmo code)"),
    OPEN_METEO_CLIENT(0, "date,temperature_2m,relative_humidity_2m,precipitation"),
    METEOSTAT(0, "year,month,day,hour,temp,temp_source,rhum,prcp,prcp_source"),
    POWER(
            5,
            "-BEGIN HEADER-\nDates (month/day/year): 01/01/2021 through 12/31/2021 in LST\nLocation: Latitude  14.0   Longitude 78.0\n"
                    + "T2M   MERRA-2 Temperature at 2 Meters (F)\nPRECTOTCORR   MERRA-2 Precipitation Corrected (in/hour)\n"
                    + "-END HEADER-\nYEAR,MO,DY,HR,T2M,RH2M,PRECTOTCORR"),
    /** On Berlin's wall clock, which it does not name. */
    TABLE(1, "time,temperature (°C),humidity (%),precipitation (mm)");

    /** An hour from its start in UTC, with a depth in hundredths of an inch and whole degrees Fahrenheit. */
    public record Hour(LocalDateTime start, int hundredths, int fahrenheit, int percent) {
        double millimetres() {
            return 0.254 * hundredths;
        }

        double celsius() {
            return (fahrenheit - 32) / 1.8;
        }
    }

    private final int hoursAhead;
    private final String heading;

    Download(int hoursAhead, String heading) {
        this.hoursAhead = hoursAhead;
        this.heading = heading;
    }

    private static String lcdHeading() {
        return "STATION,DATE,REPORT_TYPE,HourlyAltimeterSetting,HourlyDryBulbTemperature,HourlyPrecipitation,"
                + "HourlyPresentWeatherType,HourlyRelativeHumidity," + "Monthly,".repeat(110) + "REM,REPORT_TYPE";
    }

    /** One hour in ten is wet. */
    public static List<Hour> weather(LocalDateTime start, int count, Random random) {
        List<Hour> hours = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int depth = random.nextInt(10) == 0 ? 1 + random.nextInt(1 + random.nextInt(25)) : 0;
            hours.add(new Hour(start.plusHours(i), depth, 20 + random.nextInt(70), 40 + random.nextInt(61)));
        }
        return hours;
    }

    ZoneOffset clock() {
        return ZoneOffset.ofHours(hoursAhead);
    }

    public Path write(Path file, List<Hour> hours) throws IOException {
        try (Writer out =
                Files.newBufferedWriter(file, this == INMET ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8)) {
            out.write(heading.isEmpty() ? "" : heading + "\n");
            for (Hour hour : hours) {
                out.write(row(hour) + "\n");
            }
        }
        return file;
    }

    private String row(Hour hour) {
        LocalDateTime start = hour.start().plusHours(hoursAhead);
        LocalDateTime end = start.plusHours(1);
        String mm = tenths(hour.millimetres());
        String air = tenths(hour.celsius());
        String all = air + "," + hour.percent() + "," + mm;
        return switch (this) {
            case EPW ->
                show("y,M,d,", start) + (start.getHour() + 1) + ",0," + "?9".repeat(22) + "," + air + ",2.4,"
                        + hour.percent() + ",101325" + ",1234".repeat(16) + ",9,999999999,13,0.085,0,88,0.11," + mm
                        + ",1.0";
            case TMY3 ->
                show("MM/dd/yyyy,", start) + (start.getHour() + 1) + ":00,0," + "1,".repeat(60) + all + ",1,00";
            case ISD_LITE -> show("yyyy MM dd HH ", end) + whole(air) + " -200 10256 260 67 4 " + whole(mm) + " -9999";
            case MESONET, LCD_METRIC, LCD_IMPERIAL ->
                (hour.hundredths() > 1 ? report(hour, 20, 1) + "\n" : "") + report(hour, 53, hour.hundredths());
            case DWD ->
                "  433;" + show("yyyyMMddHH", end) + ";    3;  " + mm + ";   0;-999;" + air + ";" + hour.percent()
                        + ";eor";
            case KNMI ->
                "  260," + show("yyyyMMdd,   ", start) + (start.getHour() + 1) + ", " + whole(air) + ", " + whole(mm)
                        + ", " + hour.percent() + ",     ,    6,    0,    0";
            case INMET ->
                show("yyyy/MM/dd;HHmm 'UTC';", end) + (mm + ";" + air).replace('.', ',') + ";" + hour.percent() + ";";
            case METEO_FRANCE -> "01000001;HAUT;" + show("yyyyMMddHH;", end) + mm + ";1;" + air + ";" + hour.percent();
            case OPEN_METEO -> end + "," + all + "," + (hour.hundredths() > 0 ? 61 : 3);
            case OPEN_METEO_CLIENT -> show("yyyy-MM-dd HH:mm:ss'+00:00',", end) + all;
            case METEOSTAT -> show("y,M,d,H,", end) + air + ",metar," + hour.percent() + "," + mm + ",metar";
            case POWER ->
                show("y,M,d,H,", start) + hour.fahrenheit() + "," + hour.percent() + "," + hour.hundredths() / 100.0;
            case TABLE ->
                hour.start()
                                .atOffset(ZoneOffset.UTC)
                                .atZoneSameInstant(ZoneId.of("Europe/Berlin"))
                                .toLocalDateTime() + "," + all;
        };
    }

    /** An airport's report, with the total since the last routine one. */
    private String report(Hour hour, int minute, int hundredths) {
        LocalDateTime sent = hour.start().plusMinutes(minute);
        LocalDateTime local = sent.plusHours(hoursAhead);
        String metar = "METAR KAAA " + show("ddHHmm", sent) + "Z 01005KT 8SM CLR M03/M05 A2980 RMK AO2 SLP102";
        String code = hundredths > 0 ? "-RA" : "";
        if (this == MESONET) {
            return "AAA," + show("yyyy-MM-dd HH:mm,", local) + hour.fahrenheit() + "," + hour.percent() + ","
                    + hundredths / 100.0 + "," + code + "," + metar;
        }
        String type = minute == 53 ? "FM-15" : "FM-16";
        String values = this == LCD_METRIC
                ? "1009.1," + tenths(hour.celsius()) + "," + tenths(0.254 * hundredths)
                : "29.80," + hour.fahrenheit() + "," + hundredths / 100.0;
        String row = "72500000000," + local + ":00," + type + "," + values + "," + code + "," + hour.percent() + ","
                + ",".repeat(110) + metar + "," + type;
        return this == LCD_METRIC ? row : row.replaceAll("[^,]+", "\"$0\"");
    }

    private static String show(String pattern, LocalDateTime time) {
        return DateTimeFormatter.ofPattern(pattern).format(time);
    }

    private static String tenths(double value) {
        return BigDecimal.valueOf(value).setScale(1, RoundingMode.HALF_UP).toPlainString();
    }

    private static int whole(String tenths) {
        return Integer.parseInt(tenths.replace(".", ""));
    }
}
