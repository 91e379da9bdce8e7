package org.keraun.input.table.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keraun.input.table.file.Books.read;

import com.opencsv.CSVWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keraun.cli.Cli;

class TextTableTest {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");

    @TempDir
    Path folder;

    private static byte[] table(List<String> names, String encoding) {
        return names.stream()
                .map(name -> name + "|300\r\n")
                .collect(Collectors.joining("", "name|span\r\n", ""))
                .getBytes(Charset.forName(encoding));
    }

    /** The second bytes of ポ, 表, 功 and 四 are | or \ in their code pages. */
    @ParameterizedTest
    @CsvSource({
        "windows-1251, Опора Подстанция Северная Анкерная Переход Київ",
        "KOI8-R, Опора Подстанция Северная Анкерная Переход Ёлкино",
        "IBM866, Опора Подстанция Северная Анкерная Переход Ёлкино",
        "windows-1250, Přerov Třebíč Plzeň Děčín Havířov Kroměříž",
        "windows-1250, Łódź Białystok Gdańsk Elbląg Świnoujście Płock",
        "windows-1254, Eskişehir İzmir Elazığ Aydın Muğla Şanlıurfa",
        "windows-1253, Αθήνα Πυλώνας Λάρισα Θεσσαλονίκη Βόλος Ηράκλειο",
        "windows-1256, قسنطينة عنابة الجزائر برج سطيف وهران",
        "IBM850, Béjaïa Pylône Orléans Besançon Nîmes Sétif",
        "GBK, 直线塔 耐张塔 转角塔 终端塔 变电站 跨越长江",
        "Big5, 鐵塔 變電所 輸電線路 成功 四湖 臺北",
        "Shift_JIS, 鉄塔 変電所 ポール 表参道 送電線 東京",
        "EUC-KR, 철탑 변전소 송전선로 서울 부산 신안성"
    })
    void aCodePageGivesTheRightNamesAndIsTold(String encoding, String words) {
        Random random = new Random(1);
        List<String> names = new ArrayList<>(List.of(words.split(" ")));
        for (int trial = 0; trial < 20; trial++) {
            Collections.shuffle(names, random);
            List<String> some = names.subList(0, 4 + random.nextInt(3));
            List<String> rows = some.stream().map(name -> name + "|300").toList();
            Books.Read guessed = read(folder, table(some, encoding));
            assertThat(guessed.rows()).isEqualTo(rows);
            assertThat(guessed.warnings()).singleElement().asString().contains("`encoding: " + encoding + "`");
            assertThat(read(folder, table(some, encoding), "", Charset.forName(encoding)))
                    .isEqualTo(new Books.Read(rows, List.of(), List.of()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Béjaïa,Aïn M’lila,Pylône n°3,«\u00A0portée\u00A0»,Œuvre,cœur,L’Haÿ,Sainte-Hélène,créée,où,à,ÉTÉ,Noël,Èze",
                "Größe,Füße,Mast Süd,Überführung,„Höhe“,GRÖSSE,Straße,Öl,Köln–Düren",
                "São João,Conceição,subestações,AÇÃO,Covilhã,nº 7,1ª,é,Três Marias,Goiânia,¿Año?,Logroño",
                "°C,T°,µS/km,mm²,m³/h,W/m²K,kA²s,€/MWh,k€,£/km,Ø 21,ØD,±5,3×2,½,‰,Ohm·m,ºC",
                "Tromsø,Næstved,Århus,Røa,Køge,Växjö,Hämeenlinna,Pyhäjärvi",
                "Forlì,Cantù,Città,Cuorgnè,Nardò"
            })
    void westernTextIsReadWithNoMessage(String words) {
        Random random = new Random(2);
        List<String> names = new ArrayList<>(List.of(words.split(",")));
        List<List<String>> tables = new ArrayList<>(names.stream().map(List::of).toList());
        for (int trial = 0; trial < 30; trial++) {
            Collections.shuffle(names, random);
            tables.add(List.copyOf(names.subList(0, 2 + random.nextInt(names.size() - 1))));
        }
        for (List<String> some : tables) {
            assertThat(read(folder, table(some, "windows-1252")))
                    .isEqualTo(new Books.Read(
                            some.stream().map(name -> name + "|300").toList(), List.of(), List.of()));
        }
    }

    @Test
    void aCodePageMayShowOnlyFarDown() {
        Books.Read read = read(folder, ("name;span\n" + "A;400\n".repeat(100_000) + "Подстанция;7").getBytes(CYRILLIC));
        assertThat(read.rows()).endsWith("Подстанция|7");
        assertThat(read.warnings()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-32LE", "UTF-32BE", "X-UTF-32LE-BOM"})
    void unicodeIsReadWithOrWithoutItsName(String encoding) {
        List<String> names = Collections.nCopies(30_000, "Опора😀塔");
        for (Charset given : new Charset[] {null, Charset.forName(encoding)}) {
            Books.Read read = read(folder, table(names, encoding), "", given);
            assertThat(read.rows()).hasSize(30_000).containsOnly("Опора😀塔|300");
            assertThat(read.warnings()).isEmpty();
        }
    }

    @Test
    void anEncodingThatDoesNotFitIsTold() {
        List<String> names = List.of("T1", "Опора");
        assertThatThrownBy(() -> read(folder, table(names, "windows-1251"), "", UTF_8))
                .hasMessageContainingAll("line 3", "`encoding: UTF-8`");
        assertThatThrownBy(() -> read(folder, "\uFEFFname\nA".getBytes(UTF_8), "", CYRILLIC))
                .hasMessageContaining("in UTF-8. Leave out `encoding: windows-1251`");
        assertThatThrownBy(() -> read(folder, table(names, "UTF-16"), "", UTF_8))
                .hasMessageContaining("in UTF-16BE");
        assertThatThrownBy(() -> read(folder, table(names, "UTF-8"), "", Charset.forName("UTF-16")))
                .hasMessageContaining("not in UTF-16");
        assertThat(read(folder, table(names, "UTF-8"), "", CYRILLIC).warnings())
                .singleElement()
                .asString()
                .contains("looks like UTF-8");
    }

    @Test
    void aStudyInACodePageKeepsItsNames() throws IOException {
        String study = Files.readString(Path.of("examples/route.yaml"))
                .replaceAll("(?m)^    route: .*$", "")
                .replace("name: Ridge", "name: Северная");
        Cli run = Cli.run("lightning", Files.write(folder.resolve("study.yaml"), study.getBytes(CYRILLIC)));
        assertThat(run.out()).as(run.err()).contains("Северная");
        assertThat(run.out() + run.err()).contains("windows-1251", "UTF-8");
    }

    @Test
    void readsBackTheCellsThatAnotherProgramQuoted() throws IOException {
        Random random = new Random(4);
        List<String> letters = List.of("a", "1", ",", "\"", "\"\"", ";", "\\", "é", "x\ny");
        List<String> written = new ArrayList<>();
        StringWriter text = new StringWriter();
        try (CSVWriter writer = new CSVWriter(text)) {
            writer.writeNext(new String[] {"name", "span", "height"});
            for (int row = 0; row < 5000; row++) {
                String[] cells = new String[1 + random.nextInt(40)];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = random.ints(random.nextInt(4) + (i == cells.length - 1 ? 1 : 0), 0, letters.size())
                            .mapToObj(letters::get)
                            .collect(Collectors.joining());
                }
                writer.writeNext(cells, random.nextBoolean());
                written.add(String.join("|", cells).replace('\n', ' '));
            }
        }
        assertThat(read(folder, text.toString().getBytes(UTF_8)).rows()).isEqualTo(written);
    }

    @Test
    void keepsTheRowsAboveTheHeadingAndStrayQuotationMarks() {
        Books.Read read = read(
                folder, "Station;7\n\n\"Line 7\nname;span\n\"Drake\" 26/7;\"1\" \n1.108\";\"a;\nb\"".getBytes(UTF_8));
        assertThat(read.above()).containsExactly("Station|7", "\"Line 7");
        assertThat(read.rows()).containsExactly("\"Drake\" 26/7|1", "1.108\"|a; b");
    }
}
