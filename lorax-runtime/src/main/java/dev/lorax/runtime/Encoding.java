package dev.lorax.runtime;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** The encodings that text is read in. */
enum Encoding {
    UTF_8(StandardCharsets.UTF_8, 1),
    UTF_16BE(StandardCharsets.UTF_16BE, 2),
    UTF_16LE(StandardCharsets.UTF_16LE, 2);

    private static final char REPLACEMENT = 0xFFFD;

    private final Charset charset;

    /** The bytes in a code unit. */
    final int width;

    Encoding(Charset charset, int width) {
        this.charset = charset;
        this.width = width;
    }

    /** The code unit that starts at the index. */
    int unit(byte[] bytes, int at) {
        if (width == 1) {
            return bytes[at] & 0xFF;
        }
        int high = this == UTF_16BE ? 0 : 1;
        return (bytes[at + high] & 0xFF) << 8 | (bytes[at + 1 - high] & 0xFF);
    }

    /** Decodes a line, or faults with the place of its first invalid byte. */
    String decode(byte[] bytes, int from, int length, String source, int line) {
        String text = new String(bytes, from, length, charset);
        if (text.indexOf(REPLACEMENT) < 0) {
            return text;
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, from, length);
        CharBuffer valid = CharBuffer.allocate(length);
        CoderResult result = charset.newDecoder().decode(in, valid, true);
        if (result.isError()) {
            throw new LoraxException(source + " is not valid " + charset + ": byte 0x"
                    + Integer.toHexString(0x100 | (in.get() & 0xFF)).substring(1) + " at line " + line + ", column "
                    + (valid.position() + 1) + "; save it as UTF-8");
        }
        return text;
    }
}
