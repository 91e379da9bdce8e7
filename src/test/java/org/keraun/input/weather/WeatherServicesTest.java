package org.keraun.input.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.keraun.cli.Cli;

/** The flags, marks and variants of each service, in files whose totals can be counted by eye. */
class WeatherServicesTest extends WeatherCase {
    private static final String LCD = """
            STATION,DATE,REPORT_TYPE,HourlyDryBulbTemperature,HourlyPrecipitation,HourlyPresentWeatherType,HourlyStationPressure,REPORT_TYPE
            1,2021-03-01T00:00:00,FM-12,50,0.40,,29.10,FM-12
            1,2021-03-01T00:52:00,FM-15,50,0.00,,29.10,FM-15
            1,2021-03-01T01:20:00,FM-16,50,0.05,+TSRA:02 |TS RA |,29.10,FM-16
            1,2021-03-01T01:52:00,FM-15,50s,0.07s,-RA:02 BR:1 |RA |RA,29.10,FM-15
            1,2021-03-01T02:52:00,FM-15,50V,Ts,,29.10,FM-15
            1,2021-03-01T03:50:00,FM-15,*,T,,29.10,FM-15
            1,2021-03-01T04:52:00,FM-15,50,*,,29.10,FM-15
            1,2021-03-01T05:30:00,FM-16,50,0.30,,29.10,FM-16
            1,2021-03-01T23:59:00,SOD  ,,,,,SOD
            """;

    private static final String OPEN_METEO =
            "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n1,2,3,3600,Europe/Berlin,CET\n";

    private static final String HEADING = "\ntime,temperature_2m (°C),precipitation (mm)\n";

    private static double temperature(Cli run) {
        return run.json().at("/climate/observed/temperature_c").asDouble();
    }

    @Test
    void lcdTakesRoutineReportsWithTheirFlags() throws IOException {
        Cli run = climate(LCD);
        assertThat(totals(run)).isEqualTo("1 2 0 1 0 1.778");
        assertThat(temperature(run)).isCloseTo(10, within(1e-9));
        assertThat(run.json().at("/climate/observed/thunder_days").asInt()).isEqualTo(1);
        assertThat(run.out())
                .contains("2 depths that the service marks as suspect")
                .doesNotContain("states no units");
        assertThat(totals(climate(LCD.replace("29.10", "985.4").replace("0.07", "0.7"))))
                .isEqualTo("1 2 0 1 0 0.700");
    }

    @Test
    void lcdWithoutPressuresSaysWhatItJudgedOrAsks() throws IOException {
        String bare = "DATE,HourlyPrecipitation\n2021-03-01T00:52:00,0\n2021-03-01T01:52:00,0.07s\n";
        assertThat(totals(climate(bare))).isEqualTo("1 0 0 1 0 1.778");
        assertThat(climate(bare).out()).contains("states no units", "--unit precipitation=in");
        assertThat(climate(bare.replace("0.07", "0.5")).refusal()).contains("has no unit");
        Cli given = climate(bare, "--column", "precipitation=HourlyPrecipitation", "--unit", "precipitation=in");
        assertThat(totals(given)).isEqualTo("1 0 0 1 0 1.778");
        assertThat(given.out()).doesNotContain("states no units");
    }

    @Test
    void knmiHasTenthsTracesAndFlags() throws IOException {
        String knmi = """
                T  = Temperatuur (in 0.1 graden Celsius) op 1.50 m / Temperature (in 0.1 degrees Celsius)
                RH = Uursom van de neerslag (in 0.1 mm) (-1 voor <0.05 mm)

                # STN,YYYYMMDD,   HH,    T,   RH,    O,    Y

                  900,20210301,   22,  -10,    0,    0,    1
                  900,20210301,   23,  105,   -1,    0,    0
                  900,20210301,   24,  220,   30,    1,    0
                """;
        Cli run = climate(knmi);
        assertThat(totals(run)).isEqualTo("0 1 1 0 1 3.000");
        assertThat(temperature(run)).isCloseTo(10.5, within(1e-9));
        assertThat(run.json().at("/climate/observed/thunder_days").asInt()).isEqualTo(1);
        assertThat(climate(knmi.replaceAll("(?m)(?<=\\d)(,|$)", ".0$1")).json().at("/climate/observed"))
                .isEqualTo(run.json().at("/climate/observed"));
        assertThat(read(knmi).wet()).containsExactly("2021-03-01T23:00 3.0");
        assertThat(totals(climate(knmi.replace("(in 0.1 mm)", "(in mm)")))).endsWith(" 30.000");
        Cli mapped = climate(
                knmi,
                "--column",
                "date=YYYYMMDD",
                "--column",
                "time=HH",
                "--column",
                "precipitation=RH",
                "--unit",
                "precipitation=0.1 mm");
        assertThat(mapped.out()).isEqualTo(run.out());
    }

    @Test
    void inmetOfEachGeneration() throws IOException {
        String columns = ";PRECIPITAÇÃO TOTAL, HORÁRIO (mm);TEMPERATURA DO AR - BULBO SECO, HORARIA (°C);\n";
        for (String file : new String[] {
            "ESTAÇÃO:;SUL\nDATA (YYYY-MM-DD);HORA (UTC)" + columns
                    + "2015-01-01;08:00;-9999;-9999;\n2015-01-01;09:00;,6;22,2;\n",
            "ESTACAO:;SUL\nData;Hora UTC" + columns + "2015/01/01;0800 UTC;;;\n2015/01/01;0900 UTC;,6;22,2;\n",
            "Nome: SUL\nData Medicao;Hora Medicao" + columns + "2015-01-01;800;null;null;\n2015-01-01;900;,6;22,2;\n"
        }) {
            Read read = read(file);
            assertThat(read.hours()).hasSize(1);
            assertThat(read.wet()).containsExactly("2015-01-01T08:00 0.6");
            assertThat(read.record().source().place()).isEqualTo("SUL");
        }
    }

    @Test
    void tmy3CountsOnlyDepthsOfOneHour() throws IOException {
        assertThat(read("""
                        1,"TEST",NC,-5.0,36.1,-79.9,273
                        Date (MM/DD/YYYY),Time (HH:MM),Dry-bulb (C),Lprecip depth (mm),Lprecip quantity (hr)
                        01/02/1988,22:00,5.0,12,6
                        01/02/1988,23:00,-9900,-9900,99
                        01/02/1988,24:00,5.0,3,1
                        """).wet()).containsExactly("1988-01-03T04:00 3.0");
    }

    @Test
    void dwdInTenMinutesIsSummed() throws IOException {
        StringBuilder text = new StringBuilder("STATIONS_ID;MESS_DATUM;  QN;RWS_DAU_10;RWS_10;RWS_IND_10;eor\n");
        for (String time : "0010 0020 0030 0040 0050 0100 0110".split(" ")) {
            text.append("433;20210301" + time + ";3;10;0.50;1;eor\n");
        }
        assertThat(read(text.toString()).wet()).containsExactly("2021-03-01T00:00 3.0");
    }

    @Test
    void mesonetsMinutesAreSummedAndASampleOfThemIsRefused() throws IOException {
        StringBuilder all = new StringBuilder("station,station_name,valid(America/Chicago),tmpf,precip\n");
        StringBuilder sample = new StringBuilder(all);
        for (int minute = 10; minute < 70; minute++) {
            String row = "AMW,AMES,2021-07-01 12:" + minute % 60 + ",70," + (minute % 6 == 0 ? "0.01" : "0") + "\n";
            all.append(row);
            sample.append(minute % 5 == 0 ? row : "");
        }
        assertThat(read(all.toString()).wet()).containsExactly("2021-07-01T17:00 2.5");
        String plain = all.toString().replace("station_name,", "").replace("AMES,", "");
        assertThat(totals(climate(plain, "--unit=precipitation=in"))).endsWith(" 2.540");
        assertThat(climate(sample.toString()).refusal()).contains("each depth is that of 1 minute");
    }

    @Test
    void openMeteoTakesItsHoursOrElseItsQuarters() throws IOException {
        String current = HEADING + "2022-01-01T10:15,3,9\n";
        String quarters =
                HEADING + "2021-01-01T00:15,3,1\n2021-01-01T00:30,3,1\n2021-01-01T00:45,3,1\n2021-01-01T01:00,3,1\n";
        String hours = HEADING + "2021-01-01T01:00,3,0\n2021-01-01T02:00,3,2\n";
        String days = "\ntime,precipitation_sum (mm)\n2021-01-01,7\n2021-01-02,7\n";
        assertThat(read(OPEN_METEO + current + quarters + hours + days).wet()).containsExactly("2021-01-01T00:00 2.0");
        assertThat(read(OPEN_METEO + current + quarters + days).wet()).containsExactly("2020-12-31T23:00 4.0");
        assertThat(read(OPEN_METEO + quarters + hours.replace("precipitation (mm)", "wind (m/s)"))
                        .wet())
                .containsExactly("2020-12-31T23:00 4.0");
        assertThat(climate(OPEN_METEO + days).refusal()).contains("the rows are days");
    }

    @Test
    void openMeteoAsksWhichLocationAndModel() throws IOException {
        String two = """
                location_id,latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
                0,1,2,3,0,GMT,GMT
                1,4,5,6,28800,Asia/Singapore,+08

                location_id,time,temperature_2m_era5 (°C),precipitation_era5 (mm),temperature_2m_icon_eu (°C),precipitation_icon_eu (mm)
                0,2021-01-01T01:00,1,0,2,0
                0,2021-01-01T02:00,1,1,2,2
                1,2021-01-01T01:00,3,0,4,0
                1,2021-01-01T02:00,3,3,4,4

                location_id,time,precipitation_sum (mm)
                1,2021-01-01,9
                """;
        assertThat(climate(two).refusal())
                .contains("several models", "--column 'precipitation=precipitation_era5 (mm)'");
        String model = "--column=precipitation=precipitation_icon_eu";
        assertThat(climate(two, model).refusal()).contains("2 stations", "--station 0");
        for (String choice : new String[] {"--station=1", "--where=location_id=1"}) {
            Cli run = climate(two, model, choice);
            assertThat(totals(run)).isEqualTo("1 0 0 0 1 4.000");
            assertThat(temperature(run)).isEqualTo(4);
            assertThat(run.json().at("/climate/utc_offset_h").asDouble()).isEqualTo(8);
        }
    }

    @Test
    void openMeteosClientIsMetricUnlessItLooksOtherwise() throws IOException {
        String client =
                ",date,temperature_2m,precipitation\n0,2021-03-01 00:00:00,25.1,0.0\n1,2021-03-01 01:00:00,25.1,2.9999998\n";
        assertThat(totals(climate(client))).endsWith(" 3.000");
        assertThat(climate(client).out()).contains("defaults are assumed");
        String imperial = client.replace("25.1", "77.0").replace("2.9999998", "0.11811");
        assertThat(climate(imperial).refusal()).contains("--unit precipitation=in --unit temperature=°F");
        Cli run = climate(imperial, "--unit", "precipitation=in", "--unit", "temperature=°F");
        assertThat(totals(run)).endsWith(" 3.000");
        assertThat(temperature(run)).isCloseTo(25, within(1e-9));
    }

    @Test
    void meteoFranceIsInUtcExceptOverseas() throws IOException {
        String file = "NUM_POSTE;AAAAMMJJHH;RR1;QRR1\n01000001;2024010101;0.5;2\n";
        assertThat(read(file).record().source().clock()).isEqualTo(ZoneOffset.UTC);
        assertThat(read(file).record().notes()).anyMatch(note -> note.contains("suspect"));
        assertThat(read(file.replace("01000001", "97400001")).record().source().clock())
                .isNull();
    }
}
