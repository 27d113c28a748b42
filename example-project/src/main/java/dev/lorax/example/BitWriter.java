package dev.lorax.example;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Writes a stream bit by bit, the highest bit of each byte first. */
public final class BitWriter {
    private final OutputStream out;
    private int current;
    private int bitsHeld;

    BitWriter(OutputStream out) {
        this.out = out;
    }

    /** Writes the lowest bits of a number. */
    public void write(int value, int bits) {
        for (int i = bits - 1; i >= 0; i--) {
            current = (current << 1) | ((value >> i) & 1);
            bitsHeld++;
            if (bitsHeld == Byte.SIZE) {
                emit();
            }
        }
    }

    /** Writes bits given as text, such as "0110". */
    void write(String bits) {
        for (int i = 0; i < bits.length(); i++) {
            write(bits.charAt(i) - '0', 1);
        }
    }

    /** Fills the last byte with zeros. */
    void finish() {
        write(0, (Byte.SIZE - bitsHeld) % Byte.SIZE);
    }

    private void emit() {
        try {
            out.write(current);
            bitsHeld = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
