package org.keraun.input.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keraun.cli.Cli;
import org.keraun.input.table.Mapping;

/** What the user says about weather files, and what a plain table is taken to mean. */
class WeatherMappingTest extends WeatherCase {
    private static final String RAIN =
            "STATIONS_ID;MESS_DATUM;QN_8;  R1;RS_IND;eor\n1;2021030101;3;0.0;0;eor\n1;2021030102;3;3.0;1;eor\n1;2021030103;3;0.0;1;eor\n";

    private static final String AIR =
            "STATIONS_ID;MESS_DATUM;QN_9;TT_TU;RF_TU;eor\n1;1990030101;3;30;50;eor\n1;2021030101;3;-2;99;eor\n1;2021030102;3;4;-999;eor\n";

    private static final String LINE = """
            format: 1
            towers:
              flat: {phases: [{phase: A, x: -7 m, height: 21 m}, {phase: B, x: 0 m, height: 21 m}, {phase: C, x: 7 m, height: 21 m}]}
            lines:
              - {name: L, voltage: 220 kV, length: 100 km, tower: flat, conductor: {type: ACO-240, sag: 9 m}}
            """;

    @Test
    void printsAllThatIsMissingAtOnce() throws IOException {
        String logger = "Stamp,Gauge,Air (°F),humidity\n2021-03-01 00:00,0,50,50\n2021-03-01 01:00,15,50,50\n";
        assertThat(climate(logger).refusal())
                .contains(
                        "The columns are 'Stamp', 'Gauge', 'Air (°F)', 'humidity'.",
                        "`--column time=Stamp --column precipitation=HEADING --column 'temperature=Air (°F)' --unit precipitation=mm --unit humidity=percent`");
        assertThat(totals(climate(
                        logger,
                        "--column=time=Stamp",
                        "--column=Precipitation=Gauge",
                        "--unit=precipitation=0.2 mm",
                        "--unit=humidity=percent")))
                .isEqualTo("1 0 0 0 1 3.000");
        assertThat(climate(logger, "--column=time=Stomp").refusal()).contains("Did you mean 'Stamp'?");
        assertThat(climate(logger, "--column=dew=Gauge").refusal()).contains("'dew' is not known");
        assertThat(climate("date,Std,rain (mm)\n2021-03-01,1,0\n2021-03-01,2,0\n2021-03-01,3,0\n")
                        .refusal())
                .contains("time=HEADING")
                .doesNotContain("days");
    }

    @Test
    void aTimeMayNameItsZone() throws IOException {
        Cli run = climate(
                "Data;Hora UTC;chuva (mm)\n2021/03/01;0400 UTC;0\n2021/03/01;0500 UTC;3,2\n",
                "--column=date=Data",
                "--column=time=Hora UTC",
                "--column=precipitation=chuva (mm)");
        assertThat(totals(run)).isEqualTo("1 0 0 0 1 3.200");
        assertThat(run.json().at("/climate/utc_offset_h").isNumber()).isTrue();
        Read summerFirst = read("time,rain (mm)\n2021-10-31T02:00+02:00,1\n2021-10-31T02:00+01:00,2\n");
        assertThat(summerFirst.wet()).containsExactly("2021-10-31T00:00 1.0", "2021-10-31T01:00 2.0");
        assertThat(summerFirst.record().source().clock()).isEqualTo(ZoneOffset.ofHours(1));
    }

    @Test
    void whatIsGivenGoesBeforeTheFileWithAWarning() throws IOException {
        Cli run = climate(RAIN, "--unit=precipitation=0.1 mm", "--time-zone=UTC+1", "--stamp=start");
        assertThat(totals(run)).endsWith(" 0.300");
        assertThat(run.json().at("/climate/utc_offset_h").asInt()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "though the file or its format has it in mm",
                        "though the file's are in UTC",
                        "`stamp` is followed");
        assertThat(totals(climate(RAIN, "--missing=3"))).endsWith(" 0.000");
        assertThat(totals(climate(RAIN, "--where=RS_IND=1"))).isEqualTo("0 1 0 0 1 3.000");
        assertThat(climate(RAIN, "--running-total").refusal()).contains("does not go with a file of DWD");
        assertThat(climate("2016 01 01 02 100 0 10257 250 62 2 25 -9999\n", "--where=a=b")
                        .refusal())
                .contains("ISD-Lite", "fixed");
    }

    @Test
    void aPlainTablesTimesShowWhatTheyEnd() throws IOException {
        assertThat(read("date,hour,rain (mm)\n2021-03-01,23,1\n2021-03-01,24,2\n")
                        .wet())
                .containsExactly("2021-03-01T22:00 1.0", "2021-03-01T23:00 2.0");
        assertThat(read("time,rain (mm)\n2021-03-01 22:00,1\n2021-03-01 22:59,2\n2021-03-02 00:00,3\n")
                        .wet())
                .containsExactly("2021-03-01T22:00 1.0", "2021-03-01T23:00 2.0", "2021-03-02T00:00 3.0");
        assertThat(
                        read("time,rain (mm)\n2021-03-01 01:00,1\n2021-03-01 02:00,0\n2021-03-01 03:00,0\n2021-03-02 00:00,2\n")
                                .wet())
                .containsExactly("2021-03-01T00:00 1.0", "2021-03-01T23:00 2.0");
        assertThat(read("station,valid,p01m\nA,2021-03-01 22:20,1\nA,2021-03-01 23:20,2\n")
                        .wet())
                .containsExactly("2021-03-01T21:00 1.0", "2021-03-01T22:00 2.0");
    }

    @Test
    void specialReportsAreNotAdded() throws IOException {
        StringBuilder text = new StringBuilder("time,precipitation (mm)\n");
        for (int hour = 0; hour < 48; hour++) {
            LocalDateTime start = LocalDateTime.of(2021, 3, 1, 0, 0).plusHours(hour);
            boolean wet = hour % 24 >= 6 && hour % 24 < 15;
            text.append(hour % 6 == 0 ? start + ",\n" : "")
                    .append(wet ? start.plusMinutes(20) + ",0.7\n" : "")
                    .append(start.plusMinutes(52) + (wet ? ",2.0\n" : ",0\n"));
        }
        Cli run = climate(text.toString());
        assertThat(totals(run)).isEqualTo("30 0 0 18 0 36.000");
        assertThat(run.out()).contains("18 rows", "special reports");
    }

    @Test
    void aRunningTotalIsReadByItsRise() throws IOException {
        // It is reset at 03:00, wavers at 05:00, and rises in a gap before 08:00.
        String total = "time,rain (mm)\n"
                + "0:00,900.2/1:00,900.7/2:00,903.7/3:00,1/4:00,50/5:00,49.9/6:00,50/8:00,52/9:00,52/"
                        .replaceAll("([^/]+)/", "2021-03-01 $1\n");
        assertThat(totals(climate(total, "--running-total"))).isEqualTo("3 0 0 2 2 53.500");
        assertThat(climate(total).refusal()).contains("running total", "--running-total");
    }

    @Test
    void rainAndTemperatureMayComeApart() throws IOException {
        Path rain = write("rain.txt", RAIN);
        Path air = write("air.txt", AIR);
        Cli run = Cli.run("climate", air, rain, "--json", "--column=temperature=TT_TU", "--column=precipitation=R1");
        assertThat(totals(run)).isEqualTo("0 1 1 0 1 3.000");
        assertThat(run.json().at("/climate/period").asText()).isEqualTo("2021-03-01 to 2021-03-01");
        assertThat(run.json().at("/climate/observed/temperature_c").asDouble()).isEqualTo(1);
        assertThat(Cli.run("climate", air).refusal()).contains("name both files");
        assertThat(Cli.run("climate", air, air).refusal()).contains("no precipitation data");
        assertThat(Cli.run("climate", air, rain, "--column=humidity=RF_XX").refusal())
                .contains("'RF_XX'");
    }

    @Test
    void tellsWhatIsOddAboutSeveralFiles() throws IOException {
        Path rain = write("rain.txt", RAIN);
        Read read = read(
                List.of(rain, write("other.txt", RAIN.replace("\n1;", "\n2;").replace("3.0", "5.0"))), Mapping.NONE);
        assertThat(read.wet()).containsExactly("2021-03-01T01:00 3.0");
        assertThat(String.join("\n", read.record().notes()))
                .contains("other.txt: the file adds nothing", "in 1 of the 3 hours", "different stations");
        Path typical = write(
                "typical.epw",
                "LOCATION,T,,,,0,0,0,0,0\nDATA PERIODS,1,1\n0,1,1,1,0,?,5,1,70" + ",0".repeat(17)
                        + ",9,9,0,0,0,0,0,1,1\n");
        assertThat(Cli.run("climate", rain, typical).refusal()).contains("one is a typical year");
    }

    @Test
    void aStudyNamesSeveralFilesEachWithItsOwnMappingIfNeedBe() throws IOException {
        List<Download.Hour> year = Download.weather(LocalDateTime.of(2021, 1, 1, 0, 0), 8760, new Random(1));
        Download.MESONET.write(folder.resolve("whole.csv"), year);
        Download.MESONET.write(folder.resolve("first.csv"), year.subList(0, 4000));
        List<String> rest = new ArrayList<>(List.of("When,Tips,Air,humidity (%)"));
        year.subList(4000, 8760)
                .forEach(hour -> rest.add(hour.start().plusHours(4) + "," + hour.hundredths() + "," + hour.fahrenheit()
                        + "," + hour.percent()));
        write("rest.csv", String.join("\n", rest));
        String own = "{file: rest.csv, columns: {time: When, precipitation: Tips, temperature: Air}, "
                + "units: {precipitation: 0.01 in, temperature: °F}, time_zone: UTC+3, stamp: end}";
        assertThat(loss("{file: [" + own + ", first.csv]}"))
                .isCloseTo(loss("{file: whole.csv}"), withinPercentage(1e-6));
        assertThat(Cli.on(folder, LINE + "climate: {file: [" + own + "], missing: x}", "check")
                        .refusal())
                .contains("applies to none");
        assertThat(Cli.on(folder, LINE + "climate: {file: [{file: whole.csv, colums: {a: b}}]}", "check")
                        .refusal())
                .contains("colums", "columns");
    }

    private double loss(String climate) throws IOException {
        JsonNode corona = Cli.on(folder, LINE + "climate: " + climate, "corona", "--json")
                .json()
                .at("/lines/0/corona");
        assertThat(corona.findValue("energy_mwh_per_year")).as("%s", corona).isNotNull();
        return corona.findValue("energy_mwh_per_year").asDouble();
    }
}
