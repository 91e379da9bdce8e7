package org.keraun.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;

/** Reads text files as editors save them: in Unicode or in a code page, with any line ends. */
public final class TextFiles {
    private TextFiles() {}

    /** The encoding that a user names. */
    public static Charset encoding(String name) throws BadValue {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new BadValue("is no known encoding. Write it as in `windows-1251`, `GBK` or `Shift_JIS`.");
        }
    }

    /** The whole file, or an error if it cannot be read or is too large. */
    public static byte[] bytes(Path file, int limit, Problems problems) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw problems.abandon(
                        Location.of(file),
                        "the file is larger than the limit of " + (limit >> 20)
                                + " MB. Check that it is the right file, or split it.");
            }
            return bytes;
        } catch (IOException failure) {
            throw problems.abandon(Location.of(file), unreadable(file, failure));
        }
    }

    /** The SHA-256 of a file, in hexadecimal. */
    public static String checksum(Path file, Problems problems) {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException failure) {
            throw problems.abandon(Location.of(file), unreadable(file, failure));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }

    /** Why a file cannot be read, in the user's words. */
    public static String unreadable(Path file, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file. Check the path.";
        }
        if (failure instanceof AccessDeniedException) {
            return "you may not read this file. Check its permissions.";
        }
        return Files.isDirectory(file)
                ? "this is a folder. Name a file in it."
                : "the file cannot be read (" + failure.getMessage() + "). Save or download it again.";
    }

    /** The text, without a byte-order mark and with \n for every line end. A doubt of its encoding is told. */
    public static String decode(byte[] bytes, Location where, Problems problems) {
        Optional<Charset> wide = wide(bytes);
        Optional<CodePages.Guess> guess = wide.isPresent() ? Optional.empty() : CodePages.guess(bytes, 0, bytes.length);
        guess.ifPresent(doubt -> problems.warn(where, doubt.told() + " Check the names, or save the file as UTF-8."));
        String text = wide.map(charset -> new String(bytes, charset))
                .or(() -> guess.map(doubt -> doubt.decode(bytes)))
                .orElseGet(() -> narrow(bytes));
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** The kind of UTF-16 or UTF-32 that the first four bytes show, by a byte-order mark or by their zeros. */
    public static Optional<Charset> wide(byte[] bytes) {
        int four = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
        if (four != 0 && ((four & 0xFFFF) == 0 || four >>> 16 == 0)) {
            return Optional.of(Charset.forName(four >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE"));
        }
        int two = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (two == 0xFFFE || (two != 0 && (two & 0xFF) == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return two == 0xFEFF || (two != 0 && two >>> 8 == 0)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    /** The text as UTF-8, or as Windows-1252 where it is mostly not that. A stray byte in UTF-8 is taken as Windows-1252. */
    public static String narrow(byte[] bytes) {
        Charset legacy = Charset.forName("windows-1252");
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, legacy));
            strays++;
        }
        // Each letter of several bytes shortens the text.
        return strays > bytes.length - out.position() && !hasLatinPair(bytes)
                ? new String(bytes, legacy)
                : out.flip().toString();
    }

    /** Whether there is a UTF-8 letter such as é or °, which in Windows-1252 would be Ã© or Â°, and no one writes. */
    private static boolean hasLatinPair(byte[] bytes) {
        for (int i = 1; i < bytes.length; i++) {
            if ((bytes[i - 1] & 0xFE) == 0xC2 && (bytes[i] & 0xC0) == 0x80) {
                return true;
            }
        }
        return false;
    }

    /** The text without the spaces round it, non-breaking and invisible ones included. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char letter) {
        return letter <= ' '
                || (letter >= 0x80 && (Character.isSpaceChar(letter) || letter == '\u200B' || letter == '\uFEFF'));
    }
}
