package dev.lorax.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of bytes, and decodes them. */
final class Decoding {
    private static final String MARK = "\uFEFF";
    private static final char REPLACEMENT = 0xFFFD;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** UTF-32LE's mark starts with UTF-16LE's, so it comes first. */
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private static final Pattern XML_DECLARATION =
            Pattern.compile("\\s*<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

    /** How many bytes are searched for signs of the encoding. */
    private static final int HEAD = 4096;

    private Decoding() {}

    static String decode(String name, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
        if (head.startsWith("\u001F\u008B") || head.startsWith("PK\3\4")) {
            throw new FormatException(name + ": this is a compressed file or a workbook; unpack it or save it as text");
        }
        Charset evident = evident(name, head);
        String text = decode(name, bytes, evident == null ? UTF_8 : evident, evident == null);
        int nul = text.indexOf(0);
        if (nul >= 0) {
            throw error(name, text.substring(0, nul), "there is a NUL character here, so this is not a text file");
        }
        return withoutMark(text);
    }

    private static String decode(String name, byte[] bytes, Charset charset, boolean isGuess) {
        String text = new String(bytes, charset);
        if (text.indexOf(REPLACEMENT) < 0) {
            return text;
        }
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer valid = CharBuffer.allocate(text.length());
        if (!charset.newDecoder().decode(in, valid, true).isError()) {
            return text;
        }
        // After characters that only UTF-8 explains, a bad byte is damage, and Windows-1252 would garble them.
        if (isGuess && valid.position() == in.position()) {
            return decode(name, bytes, WINDOWS_1252, false);
        }
        String cause = "the byte 0x%02X is not valid %s; save the file as UTF-8".formatted(in.get(), charset);
        throw error(name, valid.flip().toString(), cause);
    }

    static String withoutMark(String text) {
        // Tools that add a mark do not always look for one first.
        int start = 0;
        while (text.startsWith(MARK, start)) {
            start++;
        }
        return text.substring(start);
    }

    private static @Nullable Charset evident(String name, String head) {
        for (Charset charset : MARKED) {
            if (head.startsWith(new String(MARK.getBytes(charset), ISO_8859_1))) {
                return charset;
            }
        }
        Charset wide = unmarkedUtf16(head);
        return wide != null ? wide : declared(name, head);
    }

    /** In UTF-16 the punctuation and line ends of any format put zeros in every other byte. */
    private static @Nullable Charset unmarkedUtf16(String head) {
        int[] zeros = new int[2];
        for (int i = head.indexOf(0); i >= 0; i = head.indexOf(0, i + 1)) {
            zeros[i % 2]++;
        }
        if (Math.abs(zeros[0] - zeros[1]) < Math.max(2, head.length() / 64)) {
            return null;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    /** Editors leave "UTF-8" and "UTF-16" standing whatever they save in, so those are no evidence. */
    private static @Nullable Charset declared(String name, String head) {
        Matcher declaration = XML_DECLARATION.matcher(head);
        if (!declaration.lookingAt() || declaration.group(1).matches("(?i)utf-?(8|16|32).*")) {
            return null;
        }
        String encoding = declaration.group(1);
        if (!Charset.isSupported(encoding)) {
            throw error(name, head.substring(0, declaration.start(1)), "the encoding " + encoding + " is unknown");
        }
        return Charset.forName(encoding);
    }

    private static FormatException error(String name, String before, String cause) {
        String text = withoutMark(before);
        return new Source(name, text).error(text.length(), cause);
    }
}
