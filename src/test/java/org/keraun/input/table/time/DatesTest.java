package org.keraun.input.table.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keraun.input.table.Damage;
import org.keraun.input.text.BadValue;

class DatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "dd.MM.yyyy HH:mm",
                "yyyyMMddHH",
                "yyyy-M-d H",
                "d MMM yyyy HH:mm",
                "yyyy/MM/dd HHmm 'UTC'",
                "dd.MM.yyyy hh:mm a",
                "dd.MM.yyyy HH ' - 00'"
            })
    void readsEachHourOfARunAsItWasWritten(String pattern) throws BadValue {
        Dates dates = dates(DateOrder.AUTO);
        for (int hour = 0; hour < 100; hour++) {
            LocalDateTime time = LocalDateTime.of(2021, 2, 27, 0, 0).plusHours(hour);
            assertThat(dates.minute(time.format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH))))
                    .isEqualTo(time.toEpochSecond(ZoneOffset.UTC) / 60);
        }
    }

    private static Dates dates(DateOrder order) {
        return new Dates(() -> DateOrder.AUTO, order, "the order");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'|en|AUTO",
                "yyyy/M/d H:mm|en|AUTO",
                "yyyyMMddHHmm|en|AUTO",
                "yyyyMMdd:HHmm|en|AUTO",
                "yyyy-MM-dd HH:mm:ss'-05:00'|en|AUTO",
                "dd.MM.yyyy HH:mm 'Uhr'|de|AUTO",
                "EEEE, d. MMMM yyyy HH:mm|de|AUTO",
                "EE dd. MMM yy HH:mm|de|AUTO",
                "dd/MM/yyyy HH'h'mm|fr|DAY_FIRST",
                "EEEE d MMMM yyyy 'à' HH:mm|fr|AUTO",
                "EE d MMM yyyy HH:mm|fr|AUTO",
                "dd-MMM-yy HH:mm|fr|AUTO",
                "M/d/yy h:mm a|en|MONTH_FIRST",
                "EEE, MMMM d, yyyy h:mm:ss a|en|AUTO",
                "dd-MMM-yyyy HH:mm|en|AUTO",
                "dd-MM-yyyy HH:mm|en|DAY_FIRST"
            })
    void readsWhatTheJdkWrites(String pattern, String language, DateOrder order) throws BadValue {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
        Random random = new Random(4);
        for (int i = 0; i < 300; i++) {
            long minute = random.nextInt(70 * 525_600);
            String text =
                    LocalDateTime.ofEpochSecond(60 * minute, 0, ZoneOffset.UTC).format(format);
            assertThat(dates(order).minute(text)).as(text).isEqualTo(minute);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "43894.5|2020-03-04 12:00",
                "1583323200|2020-03-04 12:00",
                "2020030412|2020-03-04 12:00",
                "2020-12-31 24:00|2021-01-01 00:00",
                "2020-03-04 11:59:59.999|2020-03-04 12:00",
                "04.03.2020 12:00 - 04.03.2020 13:00|2020-03-04 12:00"
            })
    void readsSerialNumbersAndSpans(String text, String meant) throws BadValue {
        assertThat(Dates.show(dates(DateOrder.AUTO).minute(text))).isEqualTo(meant);
    }

    @Test
    void offsetsUndoSummerTime() throws BadValue {
        Dates dates = dates(DateOrder.AUTO);
        assertThat(dates.minute("2021-03-28T01:00+01:00") + 60).isEqualTo(dates.minute("2021-03-28T03:00+02:00"));
    }

    @Test
    void neverGuessesTheOrder() {
        assertThatThrownBy(() -> dates(DateOrder.AUTO).minute("03/04/2020")).hasMessageContaining("Set the order");
        assertThatThrownBy(() -> dates(DateOrder.DAY_FIRST).minute("04/13/2020"))
                .hasMessageContaining("no day of the calendar");
    }

    @Test
    void anyTextEndsInATimeOrAMessage() {
        Random random = new Random(5);
        for (int i = 0; i < 20 * Damage.TRIES; i++) {
            String text = Damage.of(
                    List.of("2020-03-04T13:00:00+01:00", "4 mars 2020 1:00 PM", "202003041300", "13/04/20 13:00")
                            .get(i % 4),
                    random);
            try {
                assertThat(Dates.hourOfYear(dates(DateOrder.DAY_FIRST).minute(text)))
                        .as(text)
                        .isBetween(0, 8759);
            } catch (BadValue refused) {
                assertThat(refused).as(text).hasMessageContaining("2020-03-04");
            }
        }
    }
}
