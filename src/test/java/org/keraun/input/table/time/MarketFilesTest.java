package org.keraun.input.table.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keraun.ReferenceData;
import org.keraun.input.table.Damage;
import org.keraun.input.table.OneLine;
import org.keraun.line.Load;
import org.keraun.study.Study;

class MarketFilesTest extends MadeYears {
    @Test
    void entsoeWithItsBlankAndItsDoubledHour() throws IOException {
        save(
                "p.csv",
                "\"MTU (CET/CEST)\",\"Day-ahead Price [EUR/MWh]\",\"Currency\",\"BZN|DE-LU\"\n"
                        + year(
                                2021,
                                BERLIN,
                                60,
                                (time, i) -> (i == 2066 ? "\"28.03.2021 02:00 - 28.03.2021 03:00\",\"\",\"\"\n" : "")
                                        + "\"" + span(time) + "\",\"" + i + "\",\"EUR\""));

        assertCountsTheHours("");
    }

    @Test
    void entsoeWithSeveralSeriesAsksWhich() throws IOException {
        save(
                "p.csv",
                "MTU (UTC),Area,Sequence,Day-ahead Price (EUR/MWh)\n"
                        + year(
                                2021,
                                ZoneOffset.UTC,
                                60,
                                (time, i) -> span(time) + ",BZN|DE-LU,Sequence 1," + i + "\n" + span(time)
                                        + ",BZN|DE-LU,Sequence 2,5"));

        assertCountsTheHours(OneLine.pasted(OneLine.refusal(folder, priced(""), "")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Date", ""})
    void nordPoolByItsZoneWithTheUnitOfItsTitle(String dates) throws IOException {
        String table = "Elspot Prices in EUR/MWh;;;\n" + dates + ";Hours;SYS;SE3\n"
                + year(
                        2019,
                        BERLIN,
                        60,
                        (time, i) -> (i == 2138 ? "31-03-2019;02 - 03;;\n" : "") + as(time, "dd-MM-yyyy;HH")
                                + "\u00A0-\u00A0" + as(time.plusHours(1), "HH") + ";1,5;" + i + ",0");
        save("p.csv", table);

        assertCountsTheHours("columns: {price: SE3}");
        assertThat(OneLine.refusal(folder, priced(""), "")).contains("'SYS', 'SE3'", "`columns: {price: SYS}`");
        save("p.csv", table.replace("EUR", "NOK"));
        assertThat(OneLine.refusal(folder, priced("columns: {price: SE3}"), ""))
                .contains("NOK/MWh", "economics.currency")
                .doesNotContain("units:");
    }

    @Test
    void nordPoolsPortalLacksOnlyTheEnergyOfItsPrices() throws IOException {
        save(
                "p.csv",
                "Delivery Start (CET);Delivery End (CET);SE2 Price (EUR);SE3 Price (EUR)\n"
                        + year(
                                2023,
                                BERLIN,
                                60,
                                (time, i) -> as(time, "dd.MM.yyyy HH:mm:ss;")
                                        + as(time.plusHours(1), "dd.MM.yyyy HH:mm:ss") + ";4;" + i));

        assertCountsTheHours("columns: {price: SE3}, "
                + OneLine.pasted(OneLine.refusal(folder, priced("columns: {price: SE3}"), "")));
    }

    @Test
    void smardInGermanAndInEnglish() throws IOException {
        save(
                "p.csv",
                "Datum von;Datum bis;Deutschland/Luxemburg [€/MWh] Originalauflösungen;∅ Anrainer DE/LU [€/MWh] Originalauflösungen\n"
                        + year(
                                2023,
                                BERLIN,
                                60,
                                (time, i) -> span(time).replace(" - ", ";")
                                        + String.format(Locale.GERMAN, ";%,.2f;-", (double) i)));
        assertCountsTheHours("columns: {price: Deutschland/Luxemburg}");

        save(
                "p.csv",
                "Start date;End date;Germany/Luxembourg [€/MWh] Calculated resolutions;Austria [€/MWh] Calculated resolutions\n"
                        + year(
                                2023,
                                BERLIN,
                                60,
                                (time, i) -> as(time, "MMM d, yyyy h:mm a;").repeat(2)
                                        + String.format(Locale.US, "3;%,.2f", (double) i)));
        assertCountsTheHours("columns: {price: Austria}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Netzlast [MWh] Originalauflösungen",
                "Actual Total Load [MW] - Germany (DE)",
                "grid load [MWh] Calculated resolutions"
            })
    void aSystemsLoadIsAShapeForTheLinesPeak(String heading) throws IOException {
        save(
                "l.csv",
                "Time (CET/CEST);" + heading + "\n"
                        + year(2023, BERLIN, 60, (time, i) -> span(time) + ";" + (i % 2 == 0 ? 70_000 : 35_000)));
        Study study = OneLine.read(folder, "", "load: {profile: l.csv, current: 400 A}");

        assertThat(load(study).current()).isEqualTo(400);
        assertThat(load(study).lossFactor()).isCloseTo((1 + 0.25) / 2, within(1e-12));
        assertThat(study.warnings()).isEmpty();
        assertThat(OneLine.read(folder, "", "load: {profile: l.csv}").warnings())
                .singleElement()
                .asString()
                .contains("only the course");
        assertThat(OneLine.refusal(folder, "", "load: {profile: l.csv, columns: {load: '" + heading + "'}}"))
                .contains("no line carries");
    }

    @Test
    void aStatedPeakScalesTheTableAndSaysSo() throws IOException {
        save("l.csv", "power (MW)\n" + "100\n50\n".repeat(4380));
        Study study = OneLine.read(folder, "", "load: {profile: l.csv, power: 60 MW}");

        assertThat(load(study).power()).isEqualTo(60e6);
        assertThat(study.warnings()).singleElement().asString().contains("100 MW", "scaled");
        assertThat(OneLine.read(folder, "", "load: {profile: l.csv, power: 60 MW, columns: {shape: power}}")
                        .warnings())
                .isEmpty();
    }

    @Test
    void theEnergyOfEachStepIsAPowerWhereverTheStepChanges() throws IOException {
        save(
                "l.csv",
                "time,load [MWh]\n"
                        + year(
                                2021,
                                ZoneOffset.UTC,
                                15,
                                (time, i) -> i == 30_001 || (i < 26_000 && i % 4 > 0)
                                        ? ""
                                        : time.toLocalDateTime() + (i < 26_000 ? ",100" : ",25")));
        Load load = load(OneLine.read(folder, "", "load: {profile: l.csv}"));

        assertThat(load.power()).isCloseTo(100e6, within(1e-3));
        assertThat(load.course().min()).isCloseTo(1, within(1e-12));
    }

    @Test
    void severalYearsKeepTheMeanPriceTheJouleLossAndThePeak() throws IOException {
        String heading = "time,price (EUR/MWh),current (A)\n";
        String first = year(2021, BERLIN, 60, (time, i) -> time.toLocalDateTime() + ",40,300");
        String second = year(2022, BERLIN, 60, (time, i) -> time.toLocalDateTime() + ",100,400");
        save("p.csv", heading + first + second);
        save("a.csv", heading + first);
        save("b.csv", heading + second);
        Study study = OneLine.read(folder, priced(""), "load: {profile: [b.csv, a.csv]}");

        assertThat(perMegawattHour(study).mean()).isCloseTo(70, within(1e-9));
        assertThat(load(study).current()).isEqualTo(400);
        assertThat(load(study).lossFactor()).isCloseTo((300.0 * 300 + 400 * 400) / 2 / (400 * 400), within(1e-12));
        assertThat(study.warnings()).anyMatch(warning -> warning.contains("2 years"));
    }

    @Test
    void aBlankIsAGapAndNeverZero() throws IOException {
        save(
                "p.csv",
                "time,price (EUR/MWh)\n"
                        + year(
                                2021,
                                ZoneOffset.UTC,
                                60,
                                (time, i) -> time.toLocalDateTime() + "," + (i == 100 ? "N/A" : i == 200 ? -999 : i)));
        Study study = OneLine.read(folder, priced("missing: -999"), "");

        assertThat(perMegawattHour(study).mean()).isCloseTo(8759 / 2.0, within(1e-6));
        assertThat(study.warnings()).anyMatch(warning -> warning.contains("p.csv:102:") && warning.contains("2 rows"));
    }

    @Test
    void aValueAtATimeThatNeverWasIsLeftOut() throws IOException {
        save(
                "p.csv",
                "MTU (CET/CEST),price (EUR/MWh)\n28.03.2021 02:00,9000\n"
                        + year(2021, BERLIN, 60, (time, i) -> span(time) + ",50"));
        Study study = OneLine.read(folder, priced(""), "");

        assertThat(perMegawattHour(study).max()).isCloseTo(50, within(1e-9));
        assertThat(study.warnings())
                .singleElement()
                .asString()
                .contains("1 row in the hour that summer time skips")
                .doesNotContain("time_zone");
    }

    @Test
    void anotherCurrencyInTheRowsIsRefusedAndAUsualMarkIsDoubted() throws IOException {
        String table = "time,price (EUR/MWh),Currency\n"
                + year(
                        2021,
                        ZoneOffset.UTC,
                        60,
                        (time, i) -> time.toLocalDateTime() + (i == 5 ? ",-999,EUR" : ",50,EUR"));
        save("p.csv", table);
        assertThat(OneLine.read(folder, priced(""), "").warnings())
                .singleElement()
                .asString()
                .contains("p.csv:7:", "missing");

        save("p.csv", table.replace(",EUR", ",PLN"));
        assertThat(OneLine.refusal(folder, priced(""), "")).contains("'PLN' is not the study's currency");
    }

    @Test
    void anyDamageEndsInAYearOrAMessage() throws IOException {
        String top =
                "Prices in EUR/MWh\nMTU (CET/CEST),Area,SE3\n28.03.2021 01:00,A,5\n28.03.2021 02:00,A,\n28.03.2021 03:00,A,6\n31.10.2021 02:00,A,7\n31.10.2021 02:00,A,8\nSource: none\n";
        Random random = new Random(5);
        for (int i = 0; i < Damage.TRIES / 3; i++) {
            save("p.csv", Damage.of(top, random));
            assertThat(OneLine.refusal(folder, priced("columns: {price: SE3}"), ""))
                    .contains("p.csv");
        }
    }

    @ParameterizedTest
    @CsvSource({"entsoe_price_DE_2023.csv.gz, '', 95.04", "nordpool_2019.csv.gz, 'columns: {price: SE3}', 38.36"})
    void realPricesHaveTheirKnownMeans(String file, String mapping, double mean) throws IOException {
        Files.copy(ReferenceData.file("markets/" + file), folder.resolve("p.csv"));

        assertThat(perMegawattHour(OneLine.read(folder, priced(mapping), "")).mean())
                .isCloseTo(mean, within(0.005));
    }

    /** The greatest sum of a clock hour's four quarters, counted with awk. */
    @Test
    void aRealSystemsQuarterHoursGiveItsPeak() throws IOException {
        Files.copy(ReferenceData.file("markets/smard_lu_2024.csv.gz"), folder.resolve("l.csv"));

        assertThat(load(OneLine.read(folder, "", "load: {profile: l.csv, columns: {load: Gesamtverbrauch}}"))
                        .power())
                .isCloseTo(801.5e6, within(1.0));
    }
}
