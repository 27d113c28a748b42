package dev.lorax.transpiler.front;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into its text. A byte-order mark decides the encoding; otherwise nothing is guessed. */
public final class SourceDecoder {

    private static final int SAMPLE_BYTES = 512;

    /** A file's text, which is not to be compiled if there are problems. */
    public record Decoded(SourceFile file, List<Diagnostic> problems) {}

    private SourceDecoder() {}

    /** A source's bytes. Of one that is too large, it reads just enough to have it refused. */
    public static byte[] bytes(InputStream in) throws IOException {
        return in.readNBytes(TextLimits.MAX_BYTES + 1);
    }

    public static byte[] bytes(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return bytes(in);
        }
    }

    /** Decodes a file in the given encoding, or in the one that its byte-order mark names. */
    public static Decoded decode(String path, @Nullable String folderPackage, byte[] bytes, Charset encoding) {
        if (bytes.length > TextLimits.MAX_BYTES) {
            SourceFile empty = new SourceFile(path, folderPackage, "");
            return new Decoded(empty, List.of(TextLimits.tooLarge(empty)));
        }
        Charset marked = markedEncoding(bytes);
        Charset unmarked = marked == null && !isWide(encoding) ? unmarkedUtf16(bytes) : null;
        Charset charset = marked != null ? marked : unmarked != null ? unmarked : encoding;
        String text = new String(bytes, charset);
        SourceFile file = new SourceFile(path, folderPackage, text, encoding);
        if (unmarked != null) {
            String message =
                    "this file seems to be in " + unmarked + " with no byte-order mark, but is read as " + encoding;
            Diagnostic problem = Diagnostic.of(SyntaxCode.UNMARKED_UTF16, file, new Span(0, 0), message);
            return new Decoded(
                    file,
                    List.of(problem.withHint("save it as " + encoding + ", or as UTF-16 with a byte-order mark")));
        }
        return new Decoded(file, text.indexOf('\uFFFD') < 0 ? List.of() : invalidBytes(file, bytes, charset));
    }

    private static @Nullable Charset markedEncoding(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("efbbbf")) {
            return UTF_8;
        }
        return start.startsWith("fffe") ? UTF_16LE : start.startsWith("feff") ? UTF_16BE : null;
    }

    private static boolean isWide(Charset encoding) {
        return encoding.name().contains("UTF-16") || encoding.name().contains("UTF-32");
    }

    /** Code is largely ASCII, of which every other byte is zero in UTF-16. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
        int bigEndian = 0;
        int littleEndian = 0;
        for (int pair = 0; pair < pairs; pair++) {
            bigEndian += bytes[2 * pair] == 0 && bytes[2 * pair + 1] > 0 ? 1 : 0;
            littleEndian += bytes[2 * pair] > 0 && bytes[2 * pair + 1] == 0 ? 1 : 0;
        }
        if (Math.abs(bigEndian - littleEndian) <= pairs / 4) {
            return null;
        }
        return bigEndian > littleEndian ? UTF_16BE : UTF_16LE;
    }

    /** Reports the first bytes that mean nothing, as the rest have the same cause. A file may also hold U+FFFD itself. */
    private static List<Diagnostic> invalidBytes(SourceFile file, byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer before = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        CoderResult result = decoder.decode(input, before, true);
        if (!result.isError()) {
            return List.of();
        }
        int offset = new SourceFile(file.path(), null, before.flip().toString())
                .text()
                .length();
        String culprit = HexFormat.ofDelimiter(" ")
                .withPrefix("0x")
                .withUpperCase()
                .formatHex(bytes, input.position(), input.position() + result.length());
        String message = (result.length() == 1 ? "the byte " + culprit + " is" : "the bytes " + culprit + " are")
                + " not valid in " + charset;
        return List.of(Diagnostic.of(SyntaxCode.INVALID_BYTES, file, new Span(offset, offset + 1), message)
                .withHint("the file may be in another encoding, such as windows-1252; save it as " + charset
                        + ", or name its encoding in the build"));
    }
}
