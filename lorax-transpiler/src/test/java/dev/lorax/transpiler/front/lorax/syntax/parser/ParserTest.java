package dev.lorax.transpiler.front.lorax.syntax.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the tables in {@code src/test/resources/syntax}. A case is one line of source, with {@code ⏎} for a line end,
 * and indented below it the {@link Outline} and every error. The source is a function's body, or after {@code file:} a
 * whole file.
 */
class ParserTest {
    private static final String FILE = "file: ";

    @TestFactory
    Stream<DynamicTest> validText() throws IOException {
        return tests("valid.txt");
    }

    @TestFactory
    Stream<DynamicTest> faultyText() throws IOException {
        return tests("faulty.txt");
    }

    @Test
    void keepsCommentsWithTheirPlaces() {
        assertThat(Parsed.file("/** a **/ int x; // b /* c\n//").syntax().comments())
                .containsExactly(
                        new Comment("* a *", true, new Span(0, 9)),
                        new Comment(" b /* c", false, new Span(17, 26)),
                        new Comment("", false, new Span(27, 29)));
    }

    @Test
    void spansCountUtf16Units() {
        Parsed parsed = Parsed.body("/* 😀 */ 𝒳 >= <int>-1[2](3);");
        var statement = (Statement.Evaluate) parsed.statements().get(0);
        var comparison = (Expression.Binary) statement.expression();
        var tree = (Expression.TreeLiteral) comparison.right();
        assertThat(Stream.of(
                        statement.span(),
                        comparison.left().span(),
                        comparison.mark(),
                        tree.span(),
                        tree.value().span(),
                        tree.mark(),
                        tree.degree().span()))
                .map(span -> parsed.syntax().source().text(span))
                .containsExactly("𝒳 >= <int>-1[2](3);", "𝒳", ">=", "<int>-1[2](3)", "-1", "[", "(3)");
    }

    static List<String> cases(String table) throws IOException {
        String text =
                Files.readString(Paths.get("src/test/resources/syntax", table)).replace("\r\n", "\n");
        return List.of(text.strip().split("\n(?! )"));
    }

    private static Stream<DynamicTest> tests(String table) throws IOException {
        return cases(table).stream().map(expected -> {
            String source = expected.lines().findFirst().orElseThrow();
            return dynamicTest(source, () -> assertThat(describe(source)).isEqualTo(expected));
        });
    }

    /** The file that a case's first line stands for. */
    static String text(String source) {
        String text = source.replace('⏎', '\n');
        return text.startsWith(FILE) ? text.substring(FILE.length()) : Parsed.inFunction(text);
    }

    static String describe(String source) {
        Parsed parsed = Parsed.file(text(source));
        boolean isFile = source.startsWith(FILE);
        List<String> lines = new ArrayList<>(List.of(source));
        FileSyntax syntax = parsed.syntax();
        if (syntax.packageLine() != null) {
            lines.add("package " + syntax.packageLine().text());
        }
        syntax.imports().forEach(line -> lines.add("import " + line.path().text()));
        (isFile ? syntax.declarations() : parsed.statements()).forEach(node -> lines.add(Outline.of(node)));
        for (Diagnostic problem : parsed.problems()) {
            int column = problem.column() - (isFile || problem.line() > 1 ? 0 : Parsed.FUNCTION_HEAD.length());
            lines.add(problem.line() + ":" + column + " " + problem.code().id() + " " + problem.message());
        }
        return String.join("\n    ", lines);
    }
}
