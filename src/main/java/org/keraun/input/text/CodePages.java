package org.keraun.input.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells the code page of a text that is not Unicode. Windows-1252 holds unless another makes far likelier words. */
public final class CodePages {
    /** Bytes of different words that are weighed. */
    private static final int SAMPLE = 4000;

    /** By so much another code page must be likelier to be told of, and to be used; see {@link Script#oddness}. */
    private static final double DOUBTFUL = 3.5;

    private static final double CONVINCING = 7.5;

    /** What Windows writes under these names has more signs than the standard of that name. */
    private static final Map<String, String> EXTENDED = Map.of(
            "Shift_JIS", "windows-31j",
            "GB2312", "GB18030",
            "GBK", "GB18030",
            "EUC-KR", "x-windows-949",
            "Big5", "x-windows-950");

    /**
     * The likeliest code page.
     *
     * @param used whether it is likely enough to take the place of Windows-1252
     */
    public record Guess(String name, String script, Charset charset, boolean used) {
        public String told() {
            String what = name + " (" + script + ")";
            return used
                    ? "the text is not UTF-8, and is read as " + what + ", which fits it best."
                    : "the text is not UTF-8, and is read as windows-1252 (Western), though it may be " + what + ".";
        }

        /** Lines of UTF-8 among the others are kept, but pairs of East Asian bytes pass for UTF-8 by chance. */
        public String decode(byte[] bytes) {
            boolean single = charset.newEncoder().maxBytesPerChar() == 1;
            return used && !(single && isMostlyUtf8(bytes)) ? new String(bytes, charset) : TextFiles.narrow(bytes);
        }
    }

    private CodePages() {}

    public static Charset extended(Charset charset) {
        String name = EXTENDED.get(charset.name());
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : charset;
    }

    /** The code page of the bytes between two places; empty if they read well as UTF-8 or Windows-1252. */
    public static Optional<Guess> guess(byte[] bytes, int from, int to) {
        List<byte[]> words = foreignWords(bytes, from, to);
        if (words.isEmpty()) {
            return Optional.empty();
        }
        double western = Double.MAX_VALUE;
        Guess best = null;
        double least = Double.MAX_VALUE;
        for (Script script : Script.ALL) {
            if (script.isWestern()) {
                western = Math.min(western, script.oddness(words));
            } else if (western > DOUBTFUL && Charset.isSupported(script.codePage())) {
                double oddness = script.oddness(words);
                if (oddness < least) {
                    least = oddness;
                    best = new Guess(script.codePage(), script.name(), script.charset(), western - least > CONVINCING);
                }
            }
        }
        return western - least > DOUBTFUL ? Optional.ofNullable(best) : Optional.empty();
    }

    /** The different words that are not UTF-8, from the lines that are not. */
    private static List<byte[]> foreignWords(byte[] bytes, int from, int to) {
        Set<String> words = new LinkedHashSet<>();
        int size = 0;
        for (int start = from; start < to && size < SAMPLE; ) {
            int end = start;
            int bits = 0;
            while (end < to && bytes[end] != '\n' && bytes[end] != '\r') {
                bits |= bytes[end++];
            }
            if (bits < 0 && !isMostlyUtf8(Arrays.copyOfRange(bytes, start, end))) {
                // No code page has a second byte below the at sign.
                String line = new String(bytes, start, Math.min(end - start, SAMPLE * 16), StandardCharsets.ISO_8859_1);
                for (String word : line.split("[\\x00-\\x3F]+", -1)) {
                    size += size < SAMPLE && !Numbers.isAscii(word) && words.add(word) ? word.length() : 0;
                }
            }
            start = end + 1;
        }
        return words.stream()
                .map(word -> word.getBytes(StandardCharsets.ISO_8859_1))
                .filter(word -> countUtf8(word)[1] > 0)
                .toList();
    }

    /** Whether the bytes hold letters of UTF-8, too many for chance, and nothing against it. */
    public static boolean showsUtf8(byte[] bytes) {
        int[] counts = countUtf8(bytes);
        return counts[1] == 0 && counts[0] >= 3;
    }

    /** A stray byte or two do not make a line of UTF-8 something else. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        int[] counts = countUtf8(bytes);
        return counts[0] >= 3 * counts[1];
    }

    /** The bytes that continue a letter of UTF-8, and those that fit none. */
    private static int[] countUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (decoder.decode(in, out, false).isError()) {
            in.get();
            strays++;
        }
        // A sample may end within a letter; a line of another code page ends so by chance.
        strays += in.hasRemaining() && in.position() == out.position() + strays ? 1 : 0;
        return new int[] {Math.max(0, in.position() - out.position() - strays), strays};
    }
}
