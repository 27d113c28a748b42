package dev.lorax.example;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads a stream bit by bit, the highest bit of each byte first. */
public final class BitReader {
    private final InputStream in;
    private int current;
    private int bitsLeft;

    BitReader(InputStream in) {
        this.in = in;
    }

    /** Reads a number of up to 32 bits. */
    public int read(int bits) {
        int value = 0;
        for (int i = 0; i < bits; i++) {
            if (bitsLeft == 0) {
                current = nextByte();
                bitsLeft = Byte.SIZE;
            }
            bitsLeft--;
            value = (value << 1) | ((current >> bitsLeft) & 1);
        }
        return value;
    }

    private int nextByte() {
        try {
            int next = in.read();
            if (next < 0) {
                throw new EOFException("the packed file ends too soon");
            }
            return next;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
