package org.keraun.input.table.file;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;

/** What a file unpacks to. It is counted, since an archive may misstate its size, and checked, since ZipFile does not. */
final class Unpacked extends InputStream {
    static final long NO_CHECKSUM = -1;

    private final InputStream in;
    private final Closeable owner;
    private final long checksum;
    private final Allowance allowance;
    private final CRC32 sum = new CRC32();

    /** The bytes that one or more streams may still give. */
    static final class Allowance {
        private final String what;
        private final long limit;
        private long used;

        Allowance(String what, long limit) {
            this.what = what;
            this.limit = limit;
        }

        void check(long more) throws Refusal {
            if (more > limit - used) {
                throw Refusal.tooLarge(what, limit);
            }
        }
    }

    /** Closing the stream closes its owner too. */
    Unpacked(InputStream in, Closeable owner, long checksum, Allowance allowance) {
        this.in = in;
        this.owner = owner;
        this.checksum = checksum;
        this.allowance = allowance;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count;
        try {
            count = in.read(bytes, offset, length);
        } catch (EOFException | ZipException failure) {
            throw Refusal.broken(failure instanceof EOFException);
        }
        if (count >= 0) {
            allowance.check(count);
            allowance.used += count;
            sum.update(bytes, offset, checksum == NO_CHECKSUM ? 0 : count);
        } else if (checksum != NO_CHECKSUM && checksum != sum.getValue()) {
            throw Refusal.broken(false);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        try (owner) {
            in.close();
        }
    }
}
