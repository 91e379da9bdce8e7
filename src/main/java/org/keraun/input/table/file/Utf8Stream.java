package org.keraun.input.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** A text in any encoding, given again as UTF-8. What cannot be decoded becomes U+FFFD. */
final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] letters = new char[1 << 13];
    private ByteBuffer ready = ByteBuffer.allocate(0);

    Utf8Stream(InputStream in, Charset encoding) {
        reader = new InputStreamReader(in, encoding);
    }

    @Override
    public int read() throws IOException {
        return fill() ? ready.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, ready.remaining());
        ready.get(bytes, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        int count = ready.hasRemaining() ? 0 : reader.read(letters, 0, letters.length - 1);
        if (count > 0) {
            // The two halves of a letter stay together.
            count += Character.isHighSurrogate(letters[count - 1]) ? Math.max(0, reader.read(letters, count, 1)) : 0;
            ready = ByteBuffer.wrap(new String(letters, 0, count).getBytes(StandardCharsets.UTF_8));
        }
        return ready.hasRemaining();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
