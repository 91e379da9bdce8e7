package org.keraun.input.weather;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keraun.cli.Cli;

/** Small files in each format, whose totals can be counted by eye. */
class WeatherFormatsTest extends WeatherCase {
    private static final String EPW =
            "LOCATION,Testville,,,,0,0,0,0,0\nCOMMENTS 1,none\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n";

    private static final String MESONET = """
            station,valid,tmpf,relh,p01i,wxcodes
            AAA,2020-06-01 00:51,50.00,80.00,0.00,M
            AAA,2020-06-01 01:20,50.00,80.00,0.05,+TSRA
            AAA,2020-06-01 01:51,50.00,80.00,0.10,RA
            AAA,2020-06-01 01:58,50.00,80.00,0.01,-RA
            AAA,2020-06-01 02:51,50.00,80.00,0.02,-RA
            AAA,2020-06-01 03:51,32.00,80.00,T,-SN
            AAA,2020-06-01 04:10,50.00,80.00,0.00,M
            AAA,2020-06-01 05:51,50.00,80.00,M,M
            """;

    private static final String ISD = """
            2016 01 01 00   100    99 10256   260    67     4     0 -9999
            2016 01 01 01   -50   -89 10258   250    62     2    -1 -9999
            2016 01 01 02   100     0 10257   250    62     2    25 -9999
            2016 01 01 04 -9999 -9999 10252   250    46 -9999 -9999    80
            """;

    private static final String OPEN_METEO = """
            latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
            1,2,3,0,GMT,GMT

            time,temperature_2m (°F),rain (inch),snowfall (inch)
            2025-01-01T00:00,50,0.100,0
            2025-01-01T01:00,23,0,0.140

            time,precipitation_sum (inch)
            2025-01-01,0.12
            """;

    private static final String POWER = """
            -BEGIN HEADER-
            T2M             MERRA-2 Temperature at 2 Meters (C)
            PRECTOTCORR     MERRA-2 Precipitation Corrected (mm/day)
            -END HEADER-
            YEAR,MO,DY,HR,T2M,PRECTOTCORR
            2025,1,13,4,18,72
            2025,1,13,5,-999,-999
            2025,1,13,6,18,12
            """;

    private static final String METEO_FRANCE = """
            NUM_POSTE;NOM_USUEL;AAAAMMJJHH;RR1;QRR1;T;U
            01000001;HAUT;2024010100;9.0;1;7.4;50
            01000002;BAS;2024010100;0.5;1;6.8;50
            01000002;BAS;2024010101;0.0;1;7.0;95
            01000002;BAS;2024010102;;;7.0;95
            """;

    private static String epw(int hour, String flag, String codes, double depth, int period) {
        return "2001,1,1," + hour + ",0,?,5.0,1.0,70" + ",0".repeat(17) + "," + flag + "," + codes + ",0,0,0,0,0,"
                + depth + "," + period + "\n";
    }

    @Test
    void epwCountsOnlyDepthsOfOneHour() throws IOException {
        assertThat(totals(climate(EPW
                        + epw(1, "0", "929999999", 0, 1)
                        + epw(2, "9", "999999999", 2.5, 0)
                        + epw(3, "9", "999999999", 12, 6)
                        + epw(4, "9", "999999999", 999, 99))))
                .isEqualTo("1 0 0 0 1 2.500");
    }

    @Test
    void codesStandInForDepthsThatAreAlwaysZero() throws IOException {
        Cli run = climate(EPW
                + epw(1, "0", "909999999", 0, 0)
                + epw(2, "0", "29999999", 0, 0)
                + epw(3, "0", "993999999", 0, 0)
                + epw(4, "0", "999999999", 0, 0)
                + epw(5, "9", "999999999", 0, 0));
        assertThat(totals(run)).isEqualTo("1 1 0 1 1 11.000");
        assertThat(run.out()).contains("while the weather codes tell of rain");
        assertThat(
                        totals(
                                climate(
                                        "station,valid,p01i,wxcodes\nA,2020-06-01 00:55,0.00,-SHRA BR\nA,2020-06-01 01:55,0.00,VCSH RERA\n")))
                .isEqualTo("1 0 0 1 0 0.800");
    }

    @Test
    void mesonetTakesEachHoursRoutineReport() throws IOException {
        Cli run = climate(MESONET);
        assertThat(totals(run)).isEqualTo("1 1 0 1 1 3.048");
        assertThat(run.json().at("/climate/observed/thunder_days").asInt()).isEqualTo(1);
    }

    @Test
    void readsTheOtherServices() throws IOException {
        assertThat(totals(climate(ISD))).isEqualTo("0 2 0 0 1 2.500");
        assertThat(totals(climate(OPEN_METEO))).isEqualTo("0 0 0 1 1 3.048");
        assertThat(totals(climate(POWER))).isEqualTo("0 0 0 1 1 3.500");
        assertThat(
                        totals(
                                climate(
                                        "time,temp,rhum,prcp\n2025-01-05 15:00:00,0,96,0\n2025-01-05 16:00:00,3,50,\n2025-01-05 17:00:00,3,50,0.4\n")))
                .isEqualTo("0 1 1 0 0 0.400");
        assertThat(totals(climate(
                        "2019-07-09,00,20.0,17.7,90,3.0,,230,7.6,,,,\n2019-07-09,01,20.0,17.7,90,0,,230,7.6,,,,\n")))
                .isEqualTo("1 0 0 0 1 3.000");
    }

    @Test
    void asksWhichStation() throws IOException {
        assertThat(climate(METEO_FRANCE).refusal())
                .contains("2 stations", "'01000001 HAUT'", "'01000002 BAS'", "--station");
        assertThat(climate(METEO_FRANCE, "--station", "MILIEU").refusal()).contains("no station 'MILIEU'");
        assertThat(totals(climate(METEO_FRANCE, "--station", "bas"))).isEqualTo("0 1 0 1 0 0.500");
        assertThat(totals(climate(METEO_FRANCE, "--station", "1000001"))).isEqualTo("0 0 0 0 1 9.000");
    }

    @Test
    void sumsWholeHoursOfAMappedLoggerOnce() throws IOException {
        String logger = "Wann;Wippe\n"
                + Stream.of(
                                "0:00;0,1",
                                "0:20;0,2",
                                "0:20;0,2",
                                "0:40;0,2",
                                "1:00;9",
                                "1:40;9",
                                "2:00;0",
                                "2:20;-888",
                                "2:40;0")
                        .map(row -> "13.05.2021 " + row + "\n")
                        .collect(Collectors.joining());
        String[] mapping = {"--column", "time=Wann", "--column", "precipitation=wippe", "--missing=-888"};
        assertThat(climate(logger, mapping).refusal()).contains("'Wippe' has no unit", "--unit precipitation=mm");
        assertThat(totals(climate(logger.replace("Wippe", "Wippe [l/m²]"), mapping)))
                .isEqualTo("0 0 0 1 0 0.500");
        assertThat(totals(climate(logger.replace("Wippe", "Wippe\n-;[cm]"), mapping)))
                .isEqualTo("0 0 0 0 1 5.000");
        assertThat(totals(climate(logger.replace("Wippe", "Wippe (mm/h)"), mapping)))
                .isEqualTo("0 1 0 0 0 0.167");
    }

    @Test
    void thresholdsAreSettings() throws IOException {
        assertThat(totals(climate(POWER, "--heavy-rain", "4mm", "--light-rain", "0.04in")))
                .isEqualTo("0 1 0 1 0 3.500");
        assertThat(climate(POWER, "--light-rain", "3mm").refusal()).contains("not below");
        assertThat(climate(POWER, "--humid", "95").refusal()).contains("--humid", "out of range");
    }

    @Test
    void readsPackedFiles() throws IOException {
        Path gzipped = folder.resolve("isd");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzipped))) {
            out.write(ISD.getBytes(StandardCharsets.UTF_8));
        }
        Path zipped = folder.resolve("site.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(zipped))) {
            zip.putNextEntry(new ZipEntry("site.stat"));
            zip.putNextEntry(new ZipEntry("site.epw"));
            zip.write((EPW + epw(1, "9", "999999999", 1, 1)).getBytes(StandardCharsets.UTF_8));
        }
        assertThat(totals(Cli.run("climate", gzipped, "--json"))).isEqualTo("0 2 0 0 1 2.500");
        assertThat(totals(Cli.run("climate", zipped, "--json"))).isEqualTo("0 0 0 1 0 1.000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,precipitation_sum (mm)/2020-01-01,1/2020-01-02,0|the rows are days",
                "time,tavg,prcp/2020-01-01,5,1/2020-01-02,5,0|the rows are days",
                "YEAR,DOY,PRECTOTCORR/2020,1,5/2020,2,5|the rows are days",
                "time,rain (mm)/2020-01-01 00:00,1/2020-01-01 03:00,0|more than an hour apart",
                "time,temperature_2m (°C)/2020-01-01T00:00,1|no precipitation data",
                "time,temp,rhum,prcp/2020-01-01 00:00,1,50,|no precipitation data",
                "time,rain (mm),temp (°C)/2020-01-01 00:00,1,280|no weather has",
                "time,rain (mm)/2020-01-01 00:00,wet|weather.txt:2: the row",
                "a,b/1,2|--column time=",
                "/|empty"
            })
    void refusesWithTheReason(String lines, String reason) throws IOException {
        assertThat(climate(lines.replace('/', '\n')).refusal()).contains(reason);
    }
}
