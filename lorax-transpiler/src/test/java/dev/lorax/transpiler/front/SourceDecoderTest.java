package dev.lorax.transpiler.front;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.lorax.syntax.parser.Parsed;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceDecoderTest {
    private static final String TEXT = "string größe = \"木😀\uFFFD\";\nint x;\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkOverridesTheEncoding(String saved) {
        var decoded = decode(("\uFEFF" + TEXT).getBytes(Charset.forName(saved)), ISO_8859_1);
        assertThat(decoded.problems()).isEmpty();
        assertThat(decoded.file().text()).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16WithoutAMarkIsNamedUnlessItWasAskedFor(String saved) {
        byte[] bytes = TEXT.getBytes(Charset.forName(saved));
        assertThat(onlyProblem(bytes, UTF_8).message()).contains(saved, "no byte-order mark");
        assertThat(decode(bytes, Charset.forName(saved)).problems()).isEmpty();
    }

    @Test
    void invalidBytesAreFoundWhateverTheLineEnds() {
        Diagnostic problem = onlyProblem("\u00EF\u00BB\u00BFint a;\r\nint b;\r// café é".getBytes(ISO_8859_1), UTF_8);
        assertThat(problem.line() + ":" + problem.column() + " " + problem.message())
                .isEqualTo("3:7 the byte 0xE9 is not valid in UTF-8");
    }

    @Test
    void aTruncatedCharacterIsInvalid() {
        byte[] bytes = "\uFEFFint x;".getBytes(UTF_16LE);
        assertThat(onlyProblem(Arrays.copyOf(bytes, bytes.length - 1), UTF_8).column())
                .isEqualTo(6);
    }

    @Test
    void aLegacyEncodingIsReadWhenItIsNamed() {
        assertThat(decode("// café".getBytes(ISO_8859_1), ISO_8859_1).file().text())
                .isEqualTo("// café");
    }

    @Test
    void emptyAndLargestFilesAreRead() {
        assertThat(decode(new byte[0], UTF_8).problems()).isEmpty();
        assertThat(decode(" ".repeat(TextLimits.MAX_BYTES).getBytes(UTF_8), UTF_8)
                        .problems())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", "\u00A0", "\u202F", "\u2007", "\u3000"})
    void anySpaceSeparatesTokensAndTakesOneColumn(String space) {
        Parsed parsed = Parsed.file("int" + space + "x" + space + "=" + space + "1");
        assertThat(parsed.errors()).containsExactly("1:L120");
        assertThat(parsed.problems().get(0).column()).isEqualTo(10);
    }

    private static SourceDecoder.Decoded decode(byte[] bytes, Charset encoding) {
        return SourceDecoder.decode("test.lrx", null, bytes, encoding);
    }

    private static Diagnostic onlyProblem(byte[] bytes, Charset encoding) {
        var problems = decode(bytes, encoding).problems();
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }
}
