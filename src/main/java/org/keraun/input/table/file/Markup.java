package org.keraun.input.table.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keraun.input.text.TextFiles;

/**
 * Steps through the tags of a workbook's XML part, in a buffer of fixed size. Names are compared without their prefix,
 * so Strict and Transitional Open XML read alike. It knows no DTD and no entity but XML's own five.
 */
final class Markup implements Closeable {
    /** The longest tag with the text after it. A cell holds 32 767 characters, of up to four bytes. */
    private static final int LONGEST = 1 << 18;

    /** Those after so many are passed over. */
    private static final int MOST_ATTRIBUTES = 64;

    private static final int RADIX = 131;
    private static final Pattern ENTITY = Pattern.compile("&(amp|lt|gt|quot|apos|#\\d{1,7}|#x\\p{XDigit}{1,6});");

    private final InputStream in;
    private final byte[] buffer = new byte[LONGEST + 2];
    private int at;
    private int end;

    /** The last {@code <} of the buffer. Tags and texts before it are whole, so loops need no other bound. */
    private int whole;

    private long dropped;
    private boolean exhausted;
    private long tag;
    private boolean closing;
    private boolean empty;

    private final long[] attributes = new long[MOST_ATTRIBUTES];
    private final int[] valueStarts = new int[MOST_ATTRIBUTES];
    private final int[] valueEnds = new int[MOST_ATTRIBUTES];
    private int count;

    /** A name without its prefix, packed into a number: exactly up to nine letters, and as a hash beyond. */
    record Name(String text, long key) {
        Name(String text) {
            this(text, pack(text));
        }

        private static long pack(String text) {
            long key = 0;
            for (int i = 0; i < text.length(); i++) {
                key = RADIX * key + text.charAt(i);
            }
            return key;
        }
    }

    /** The stream is in UTF-8. */
    Markup(InputStream in) {
        this.in = in;
        buffer[0] = '<';
    }

    /** Goes to the next opening or closing tag; false at the end. */
    boolean next() throws IOException {
        while (true) {
            at = opening(at);
            if (at == whole) {
                if (!fill()) {
                    return false;
                }
            } else if (buffer[at + 1] == '!' || buffer[at + 1] == '?') {
                aside();
            } else {
                readTag();
                return true;
            }
        }
    }

    /** Goes to the next opening tag within the element of that name, in which the reading stands; false at its end. */
    boolean nextIn(Name element) throws IOException {
        while (next()) {
            if (!closing) {
                return true;
            }
            if (tag == element.key()) {
                return false;
            }
        }
        throw Refusal.damagedWorkbook();
    }

    /** Goes to the next opening tag of that name, much faster than tag by tag (Horspool, 1980); false at the end. */
    boolean seek(Name sought) throws IOException {
        String name = sought.text();
        int last = name.length() - 1;
        char ending = name.charAt(last);
        int[] steps = new int[256];
        Arrays.fill(steps, name.length());
        for (int i = 0; i < last; i++) {
            steps[name.charAt(i)] = last - i;
        }
        do {
            byte[] bytes = buffer;
            for (int i = at + last; i < whole; i += steps[bytes[i] & 0xFF]) {
                if (bytes[i] == ending && holds(i - last, name) && opensAround(i, sought)) {
                    return true;
                }
            }
            at = whole;
        } while (fill());
        return false;
    }

    private boolean opensAround(int place, Name name) throws Refusal {
        int start = place;
        while (start > at && buffer[start] != '<') {
            start--;
        }
        boolean inTag = buffer[start] == '<' && buffer[start + 1] != '!' && buffer[start + 1] != '?';
        at = inTag ? start : place;
        if (inTag) {
            readTag();
        }
        return inTag && opens(name);
    }

    /** For tags that come seldom. */
    boolean opens(String name) {
        return opens(new Name(name));
    }

    boolean opens(Name name) {
        return tag == name.key() && !closing;
    }

    /** Whether the tag closes itself, as in {@code <c/>}. */
    boolean isEmpty() {
        return empty;
    }

    /** Reads on to the end, where the part's checksum is compared. */
    void finish() throws IOException {
        in.transferTo(OutputStream.nullOutputStream());
    }

    /** The bytes read so far. */
    long position() {
        return dropped + at;
    }

    String attribute(String name) {
        return attribute(new Name(name));
    }

    /** The attribute's value; empty if the tag has none. */
    String attribute(Name name) {
        int place = find(name);
        return place < 0 ? "" : string(valueStarts[place], valueEnds[place]);
    }

    /** The attribute's digits as a number, letters passed over: the row of {@code C12}. Zero without the attribute. */
    int digits(Name name) {
        return number(find(name), '0', 10, 0);
    }

    /** Its capitals as a number: 3 for {@code C12}. Zero without the attribute. */
    int capitals(Name name) {
        return number(find(name), 'A', 26, 1);
    }

    private int number(int place, char first, int base, int least) {
        if (place < 0) {
            return 0;
        }
        long number = 0;
        for (int i = valueStarts[place]; i < valueEnds[place] && number < Integer.MAX_VALUE; i++) {
            int digit = buffer[i] - first;
            if (digit >= 0 && digit < base) {
                number = base * number + digit + least;
            }
        }
        return number < Integer.MAX_VALUE ? (int) number : Integer.MAX_VALUE;
    }

    /** The text that follows the opening tag. */
    String text() throws IOException {
        if (empty) {
            return "";
        }
        String text = plainText();
        while (buffer[at + 1] == '!' && (at < whole || fill())) {
            text += aside() + plainText();
            if (text.length() > LONGEST) {
                throw Refusal.oversizedCell();
            }
        }
        return text;
    }

    private String plainText() {
        int start = at;
        at = opening(at);
        return string(start, at);
    }

    private int opening(int from) {
        byte[] bytes = buffer;
        int i = from;
        while (bytes[i] != '<') {
            i++;
        }
        return i;
    }

    private void readTag() throws Refusal {
        byte[] bytes = buffer;
        closing = bytes[at + 1] == '/';
        at += closing ? 2 : 1;
        tag = readName();
        count = 0;
        for (byte letter = bytes[at]; letter != '>'; letter = bytes[at]) {
            if (letter == '/' || (letter >= 0 && letter <= ' ')) {
                at++;
            } else {
                readAttribute();
            }
        }
        empty = bytes[at++ - 1] == '/';
    }

    private long readName() {
        byte[] bytes = buffer;
        long key = 0;
        int i = at;
        for (byte letter = bytes[i];
                letter > '>' || letter < 0 || (letter >= '-' && letter <= ':' && letter != '/');
                letter = bytes[++i]) {
            key = letter == ':' ? 0 : RADIX * key + letter;
        }
        at = i;
        return key;
    }

    private void readAttribute() throws Refusal {
        byte[] bytes = buffer;
        long name = readName();
        int i = at;
        while (bytes[i] == '=' || (bytes[i] >= 0 && bytes[i] <= ' ')) {
            i++;
        }
        byte quote = bytes[i];
        if (quote != '"' && quote != '\'') {
            throw Refusal.damagedWorkbook();
        }
        int start = ++i;
        for (byte letter = bytes[i]; letter != quote; letter = bytes[++i]) {
            if (letter == '<') {
                throw Refusal.damagedWorkbook();
            }
        }
        if (count < MOST_ATTRIBUTES) {
            attributes[count] = name;
            valueStarts[count] = start;
            valueEnds[count++] = i;
        }
        at = i + 1;
    }

    /** Passes a comment or a declaration, and gives the text of a CDATA section. */
    private String aside() throws IOException {
        boolean data = holds(at, "<![CDATA[");
        if (!data && !holds(at, "<!--") && !holds(at, "<?")) {
            throw new Refusal("the workbook holds a DTD, which no spreadsheet writes. Save the table again.");
        }
        String closer = data ? "]]>" : buffer[at + 1] == '?' ? "?>" : "-->";
        int length = 2;
        while (at + length >= whole || !holds(at + length, closer)) {
            if (at + length < whole) {
                length++;
            } else if (!fill()) {
                throw Refusal.damagedWorkbook();
            }
        }
        String text = data ? TextFiles.narrow(Arrays.copyOfRange(buffer, at + 9, at + length)) : "";
        at += length + closer.length();
        return text;
    }

    /** Drops what has been read and takes in more; false if there is no more. */
    private boolean fill() throws IOException {
        if (exhausted) {
            return false;
        }
        int known = whole - at;
        System.arraycopy(buffer, at, buffer, 0, end - at);
        dropped += at;
        end -= at;
        at = 0;
        end += in.readNBytes(buffer, end, LONGEST - end);
        exhausted = end < LONGEST;
        buffer[end] = '<';
        buffer[end + 1] = 0;
        whole = exhausted ? end : end - 2;
        while (whole > known && buffer[whole] != '<') {
            whole--;
        }
        if (whole == known && !exhausted) {
            throw Refusal.oversizedCell();
        }
        return true;
    }

    private int find(Name name) {
        for (int i = 0; i < count; i++) {
            if (attributes[i] == name.key()) {
                return i;
            }
        }
        return -1;
    }

    private boolean holds(int start, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (buffer[start + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private String string(int from, int to) {
        for (int i = from; i < to; i++) {
            if (buffer[i] <= '&' && (buffer[i] < 0 || buffer[i] == '&')) {
                return unescaped(TextFiles.narrow(Arrays.copyOfRange(buffer, from, to)));
            }
        }
        return new String(buffer, from, to - from, StandardCharsets.ISO_8859_1);
    }

    private static String unescaped(String text) {
        return text.indexOf('&') < 0
                ? text
                : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(letter(entity.group(1))));
    }

    private static String letter(String entity) {
        return switch (entity) {
            case "amp" -> "&";
            case "lt" -> "<";
            case "gt" -> ">";
            case "quot" -> "\"";
            case "apos" -> "'";
            default -> {
                int code = entity.startsWith("#x")
                        ? Integer.parseInt(entity.substring(2), 16)
                        : Integer.parseInt(entity.substring(1));
                yield Character.isValidCodePoint(code) ? Character.toString(code) : "?";
            }
        };
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
