package org.keraun.input.table.time;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keraun.input.table.Heading;
import org.keraun.input.text.BadValue;
import org.keraun.input.text.Numbers;

/** The numbers and words of one written date, before it is known which is the day. */
final class DateFields {
    static final int NO_OFFSET = Integer.MIN_VALUE;

    private static final int MOST_NUMBERS = 7;
    private static final int LONGEST = 80;

    /** How the months' names begin in English, French and German, without accents. */
    private static final List<String> MONTHS = List.of(
            "jan",
            "feb fev",
            "mar mrz maer",
            "apr avr",
            "may mai",
            "jun juin",
            "jul juil",
            "aug aou",
            "sep",
            "oct okt",
            "nov",
            "dec dez");

    /** Words that say nothing more; "mar", for mardi, is dropped only beside a month's name. */
    private static final Set<String> FILLERS = Set.of(
            ("t h uhr at a um le er st nd rd th mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday"
                            + " lun mer jeu ven sam dim lundi mardi mercredi jeudi vendredi samedi dimanche mo di mi do fr sa so montag dienstag mittwoch donnerstag freitag samstag sonntag"
                            + " cet cest mez mesz")
                    .split(" "));

    private final int[] numbers = new int[MOST_NUMBERS + 1];
    private int count;
    private int firstDigits;
    private boolean dotted;
    private int namedMonth;
    private int halfDay = -1;
    private int offset = NO_OFFSET;
    private final String text;
    /** Where the date and time end, and where the digits of the hour start and end. */
    private final int spanAt;

    private int hourFrom;
    private int hourTo;

    DateFields(String written) throws BadValue {
        text = written.length() > LONGEST ? "" : Numbers.tidy(written);
        // Of a span, as in "01.01.2020 00:00 - 01.01.2020 01:00", the start counts.
        int span = text.indexOf(" - ", "1.1.20 0:00".length());
        int end = span < 0 ? text.length() : span;
        spanAt = end;
        int at = 0;
        while (at < end) {
            char letter = text.charAt(at);
            if (isDigit(letter)) {
                at = number(at);
            } else if (Character.isLetter(letter)) {
                at = word(at);
            } else if ((letter == '+' || letter == '-') && text.lastIndexOf(':', at) >= 0 && count >= 4) {
                offset(text.substring(at, end));
                at = end;
            } else if (" ,./:-_()".indexOf(letter) >= 0) {
                at++;
            } else {
                throw unreadable();
            }
        }
        if (count < dateNumbers()) {
            throw unreadable();
        }
    }

    static BadValue unreadable() {
        return new BadValue("is not a date and time. Write it as in `2020-03-04 13:00`.");
    }

    private int number(int start) throws BadValue {
        int end = start;
        while (end < text.length() && isDigit(text.charAt(end))) {
            end++;
        }
        int length = end - start;
        if (count == dateNumbers() + 3) {
            add(0); // A fraction of a second.
        } else if (count == 0 && length >= 8 && length % 2 == 0) {
            firstDigits = 4;
            add(start, start + 4);
            addPairs(start + 4, end);
        } else if (count == dateNumbers() && (length == 4 || length == 6)) {
            addPairs(start, end);
        } else if (count == dateNumbers() && length == 3) {
            // A spreadsheet drops the zero that starts 0900.
            add(start, start + 1);
            addPairs(start + 1, end);
        } else if (length <= 4) {
            if (count == 0) {
                firstDigits = length;
                dotted = text.startsWith(".", end);
            }
            add(start, end);
        } else {
            throw unreadable();
        }
        return end;
    }

    private void addPairs(int start, int end) throws BadValue {
        for (int at = start; at < end; at += 2) {
            add(at, at + 2);
        }
    }

    private void add(int from, int to) throws BadValue {
        if (count == dateNumbers()) {
            hourFrom = from;
            hourTo = to;
        }
        add(Integer.parseInt(text, from, to, 10));
    }

    /** By how many hours another text is later, if it differs from this in the hour alone; else null. Most rows follow the one before so. */
    @Nullable
    Integer hoursTo(String other) {
        boolean alike = halfDay < 0
                && hourTo > 0
                && other.length() == text.length()
                && other.regionMatches(0, text, 0, hourFrom)
                && other.regionMatches(hourTo, text, hourTo, Math.min(text.length(), spanAt + 3) - hourTo);
        int hour = alike ? 0 : 24;
        for (int i = hourFrom; i < hourTo && hour < 24; i++) {
            hour = isDigit(other.charAt(i)) ? 10 * hour + other.charAt(i) - '0' : 24;
        }
        return hour < 24 ? hour - Integer.parseInt(text, hourFrom, hourTo, 10) : null;
    }

    private void add(int number) throws BadValue {
        if (count == MOST_NUMBERS) {
            throw unreadable();
        }
        numbers[count++] = number;
    }

    private int word(int start) throws BadValue {
        int end = start;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        String word = end == start + 1 && text.charAt(start) == 'T' ? "t" : Heading.plain(text.substring(start, end));
        switch (word) {
            case "am" -> halfDay = 0;
            case "pm" -> halfDay = 1;
            case "z", "utc", "gmt" -> offset = 0;
            default -> {
                int month = FILLERS.contains(word) ? 0 : month(word);
                // A month's name among the numbers changes which of them is the hour.
                hourTo = month == 0 ? hourTo : 0;
                namedMonth = month == 0 ? namedMonth : month;
            }
        }
        return end;
    }

    private static int month(String word) throws BadValue {
        for (int month = 1; month <= MONTHS.size(); month++) {
            if (Arrays.stream(MONTHS.get(month - 1).split(" ")).anyMatch(word::startsWith)) {
                return month;
            }
        }
        throw unreadable();
    }

    private void offset(String written) throws BadValue {
        String digits = written.substring(1).replace(":", "");
        double value = Numbers.plain(digits);
        double minutes = digits.length() <= 2 ? 60 * value : 60 * Math.floor(value / 100) + value % 100;
        if (!(minutes >= 0 && minutes <= 14 * 60)) {
            throw unreadable();
        }
        offset = (int) (written.charAt(0) == '-' ? -minutes : minutes);
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    private int dateNumbers() {
        return namedMonth == 0 ? 3 : 2;
    }

    /** Whether the first two numbers are the day and the month, in one order or the other. */
    boolean needsOrder() {
        return namedMonth == 0 && firstDigits < 3;
    }

    /** The order that this date alone shows. */
    DateOrder shownOrder() {
        if (!needsOrder() || (numbers[0] > 12) == (numbers[1] > 12)) {
            return DateOrder.AUTO;
        }
        return numbers[0] > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    /** Whether it is read with the day first by custom, as {@code 03.04.2020}, or reads the same both ways. */
    boolean safeWithDayFirst() {
        return dotted || numbers[0] == numbers[1];
    }

    int year() {
        int year = firstDigits > 2 ? numbers[0] : numbers[dateNumbers() - 1];
        // Two digits are read as spreadsheets read them.
        return year >= 100 || firstDigits > 2 ? year : year < 50 ? 2000 + year : 1900 + year;
    }

    int month(DateOrder order) {
        return namedMonth != 0 ? namedMonth : numbers[needsOrder() && order == DateOrder.MONTH_FIRST ? 0 : 1];
    }

    int day(DateOrder order) {
        return firstDigits > 2
                ? numbers[dateNumbers() - 1]
                : numbers[needsOrder() && order == DateOrder.MONTH_FIRST ? 1 : 0];
    }

    /** Minutes since midnight, up to 24:00; seconds are rounded, as a spreadsheet's sums drift. */
    int minuteOfDay() throws BadValue {
        int hour = numbers[dateNumbers()];
        int minute = numbers[dateNumbers() + 1];
        int second = numbers[dateNumbers() + 2];
        if (minute > 59 || second > 60 || 60 * hour + minute > 24 * 60 || (halfDay >= 0 && hour > 12)) {
            throw new BadValue("has no such time of day. Write it as in `2020-03-04 13:00`.");
        }
        return 60 * (halfDay < 0 ? hour : hour % 12 + 12 * halfDay) + minute + (second >= 30 ? 1 : 0);
    }

    boolean isEndOfDay() {
        return numbers[dateNumbers()] == 24;
    }

    /** Minutes ahead of UTC, or {@link #NO_OFFSET}. */
    int offset() {
        return offset;
    }
}
