package dev.lorax.transpiler;

import dev.lorax.transpiler.source.SourceFile;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HexFormat;

/**
 * The Java class that one Lorax file became.
 *
 * @param className the qualified name
 * @param canBeRun whether the runtime's {@code Launcher} can start the class
 */
public record JavaFile(SourceFile source, String className, String text, boolean canBeRun) {
    /** The file's place under a source root, with forward slashes. */
    public String path() {
        return className.replace('.', '/') + ".java";
    }

    /** The text in an encoding, with Unicode escapes for the characters that it lacks. */
    public byte[] bytes(Charset encoding) {
        CharsetEncoder encoder = encoding.newEncoder();
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(codePoint -> {
            if (codePoint < 0x80 || encoder.canEncode(Character.toString(codePoint))) {
                escaped.appendCodePoint(codePoint);
            } else {
                for (char unit : Character.toChars(codePoint)) {
                    escaped.append("\\u").append(HexFormat.of().toHexDigits(unit));
                }
            }
        });
        return escaped.toString().getBytes(encoding);
    }
}
