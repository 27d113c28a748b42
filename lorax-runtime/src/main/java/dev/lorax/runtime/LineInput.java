package dev.lorax.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads text as people save it: UTF-8, or UTF-16 with a byte-order mark, and any line ends. It never waits for more
 * than the line that was asked for. It is a stream too, so that Java code can read on from where Lorax stopped.
 */
final class LineInput extends InputStream {
    private static final int BYTES_SAMPLED = 8;

    /** Kept between calls, since it may hold input that was read ahead. */
    private static @Nullable LineInput standard;

    private final InputStream source;
    private byte[] bytes = new byte[1 << 13];
    private int position;
    private int limit;
    private Encoding encoding = Encoding.UTF_8;
    private boolean started;
    private boolean afterReturn;
    private boolean lineWasEnded;
    private boolean exhausted;
    private int line;

    LineInput(InputStream source) {
        this.source = source;
    }

    /** The reader of what is now {@code System.in}. */
    static synchronized LineInput standard() {
        InputStream in = System.in;
        if (in instanceof LineInput installed) {
            return installed;
        }
        if (standard == null || standard.source != in) {
            standard = new LineInput(in);
        }
        return standard;
    }

    /** Tells whether no line is left. The name is the input's, for messages. */
    synchronized boolean atEnd(String name) throws IOException {
        if (!started) {
            started = true;
            readMark(name);
        }
        skipLineFeedAfterReturn();
        return !has(1);
    }

    /** The next line without its end, or null if none is left. */
    synchronized @Nullable String readLine(String name) throws IOException {
        if (atEnd(name)) {
            return null;
        }
        int width = encoding.width;
        int length = 0;
        int unit = 0;
        while (unit != '\n' && unit != '\r' && has(length + width)) {
            unit = encoding.unit(bytes, position + length);
            length += width;
        }
        afterReturn = unit == '\r';
        lineWasEnded = afterReturn || unit == '\n';
        int start = position;
        position = lineWasEnded ? start + length : limit;
        return encoding.decode(bytes, start, lineWasEnded ? length - width : limit - start, name, ++line);
    }

    /** All that is left, with {@code \n} for each line end. */
    synchronized String readAll(String name) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String next = readLine(name); next != null; next = readLine(name)) {
            text.append(next).append(lineWasEnded ? "\n" : "");
        }
        return text.toString();
    }

    private void readMark(String name) throws IOException {
        if (skip(0xEF, 0xBB, 0xBF)) {
            return;
        }
        if (skip(0xFF, 0xFE, 0, 0) || skip(0, 0, 0xFE, 0xFF)) {
            throw new LoraxException(name + " is UTF-32; save it as UTF-8");
        }
        if (skip(0xFE, 0xFF)) {
            encoding = Encoding.UTF_16BE;
        } else if (skip(0xFF, 0xFE)) {
            encoding = Encoding.UTF_16LE;
        } else if (everyOtherByteIsZero()) {
            throw new LoraxException(name + " looks like UTF-16 without a byte-order mark; save it as UTF-8");
        }
    }

    private boolean skip(int... mark) throws IOException {
        for (int i = 0; i < mark.length; i++) {
            if (!has(i + 1) || (bytes[position + i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        position += mark.length;
        return true;
    }

    private boolean everyOtherByteIsZero() {
        boolean alternates = limit - position >= BYTES_SAMPLED;
        for (int i = 1; alternates && i < BYTES_SAMPLED; i++) {
            alternates = (bytes[position + i] == 0) != (bytes[position + i - 1] == 0);
        }
        return alternates;
    }

    private void skipLineFeedAfterReturn() throws IOException {
        if (afterReturn && has(encoding.width) && encoding.unit(bytes, position) == '\n') {
            position += encoding.width;
        }
        afterReturn = false;
    }

    /** Tells whether so many bytes are left, and waits for them if need be. */
    private boolean has(int count) throws IOException {
        while (limit - position < count && !exhausted) {
            fill();
        }
        return limit - position >= count;
    }

    private void fill() throws IOException {
        // A prompt must show before the wait.
        System.out.flush();
        if (position > 0) {
            System.arraycopy(bytes, position, bytes, 0, limit - position);
            limit -= position;
            position = 0;
        } else if (limit == bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(2L * limit, Integer.MAX_VALUE));
        }
        int count = source.read(bytes, limit, bytes.length - limit);
        exhausted = count < 0;
        limit += Math.max(count, 0);
    }

    @Override
    public synchronized int read() throws IOException {
        started = true;
        skipLineFeedAfterReturn();
        return has(1) ? bytes[position++] & 0xFF : -1;
    }

    @Override
    public synchronized int read(byte[] target, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, target.length);
        if (length == 0) {
            return 0;
        }
        int first = read();
        if (first < 0) {
            return -1;
        }
        target[offset] = (byte) first;
        int more = Math.min(length - 1, limit - position);
        System.arraycopy(bytes, position, target, offset + 1, more);
        position += more;
        return 1 + more;
    }

    @Override
    public synchronized int available() throws IOException {
        return position < limit ? limit - position : source.available();
    }

    /** The encodings that text is read in. */
    private enum Encoding {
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
}
