package dev.lorax.tests.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lorax.tests.harness.Case;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Edit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wherever a hint spells a replacement, it carries that as a fix, and the fix removes what was reported. */
class FixesTest {
    private static final Path SAMPLES = Path.of("src/test/fixes");
    private static final List<Path> FAULTY_PROGRAMS =
            List.of(Path.of("src/test/cases"), Path.of("../lorax-transpiler/src/test/resources/diagnostics"));

    /** A hint that orders one change, rather than showing a form or leaving a choice. */
    private static final Pattern SPELLS_REPLACEMENT = Pattern.compile(
            "(write|add|convert it with|did you mean|leave out|remove the) `(?!.*(\\.\\.\\.|` or `|for \\()).*");

    private static final String ARROW = "==>";

    /** In a sample, each line with an arrow has a mistake before it, and after it what the fix must make of that. */
    @TestFactory
    Stream<DynamicTest> aFixGivesWhatItsSampleSays() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path sample : filesIn(SAMPLES, ".txt")) {
            List<String> lines = Files.readAllLines(sample);
            for (String line : lines) {
                if (line.contains(ARROW)) {
                    String[] sides = line.split(ARROW, -1);
                    tests.add(dynamicTest(
                            sample.getFileName() + ": " + sides[0].strip(),
                            () -> assertMends(program(lines, line, sides[0]), program(lines, line, sides[1]))));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    private static String program(List<String> lines, String chosen, String side) {
        return String.join(
                "\n",
                lines.stream()
                        .map(line -> line.equals(chosen) ? side.strip() : line)
                        .filter(line -> !line.contains(ARROW))
                        .toList());
    }

    private static void assertMends(String wrong, String right) {
        assertThat(fixed(wrong)).isEqualTo(right);
        assertThat(check(right)).map(Diagnostic::message).isEmpty();
    }

    /** Each operator between each two kinds of operand: a line with one error has none after its fix. */
    @Test
    void aFixOfAnOperandLeavesNoError() {
        List<String> operands =
                List.of("n", "p", "c", "b", "s", "t", "u", "xs", "1", "\"x\"", "null", "(n + 1)", "t%0", "(1[2])");
        List<String> lines = new ArrayList<>();
        for (String left : operands) {
            for (String right : operands) {
                Stream.of("+", "*", "mod", "<", "==", "=", "+=", "*=", "#", "%", "&&", "&")
                        .forEach(operator -> lines.add("print(" + left + " " + operator + " " + right + ");"));
            }
        }
        for (String dialect : List.of("standard", "strict")) {
            String heading = "dialect " + dialect
                    + "; void f(int n, double p, char c, bool b, string s, tree<int> t, tree<char> u, list<int> xs) {\n";
            String program = heading + String.join("\n", lines) + "}";
            Map<Integer, List<Diagnostic>> byLine =
                    check(program).stream().collect(Collectors.groupingBy(Diagnostic::line));
            List<Diagnostic> fixable = byLine.values().stream()
                    .filter(all -> all.size() == 1 && !all.get(0).fix().isEmpty())
                    .map(all -> all.get(0))
                    .sorted(Comparator.comparingInt(Diagnostic::line))
                    .toList();
            Set<Integer> fixedLines = fixable.stream().map(Diagnostic::line).collect(Collectors.toSet());
            String mended = Edit.apply(
                    fixable.stream().flatMap(problem -> problem.fix().stream()).toList(), program);

            assertThat(fixable).hasSizeGreaterThan(100);
            assertThat(check(mended).stream()
                            .filter(problem -> problem.isError() && fixedLines.contains(problem.line())))
                    .map(problem -> problem.file().text(problem.file().lineSpan(problem.line())))
                    .isEmpty();
        }
    }

    @Test
    void anImportGoesAfterTheLinesThatMustComeFirst() {
        for (String heading : List.of(
                "#!/usr/bin/env lorax\n",
                "// Notes\ndialect strict;\n",
                "package a.b;\n",
                "import java.util.Map; // For counts.\n",
                "package a;\n/* import java.util.Set; */\nimport java.util.Map;\n")) {
            assertMends(heading + "/* A file. */\nFile f;", heading + "import java.io.File;\n/* A file. */\nFile f;");
        }
        assertMends("File f;", "import java.io.File;\n\nFile f;");
        assertMends("/* Not\nimport a.B;\n*/\nFile f;", "import java.io.File;\n\n/* Not\nimport a.B;\n*/\nFile f;");
        assertMends("// A\n// licence.\n\nFile f;", "// A\n// licence.\n\nimport java.io.File;\n\nFile f;");
    }

    @Test
    void everyMissingCaseGetsAnArmLikeThoseThatAreThere() {
        String heading =
                "enum E { A, B(int n), C, D, F, G, H, I, J, K, L }\nvoid f(E e) {\n\tswitch (e) {\n\t\tcase A -> print(1);\n";
        String arms = Stream.of("B(_) C D F G H I J K L".split(" "))
                .map(pattern -> "\t\tcase " + pattern + " -> {}\n")
                .collect(Collectors.joining());
        assertMends(heading + "\t}\n}", heading + arms + "\t}\n}");
        assertMends(
                "enum E { A }\nvoid f(E e) {\n\tswitch (e) {\n\t}\n}",
                "enum E { A }\nvoid f(E e) {\n\tswitch (e) {\n\t\tcase A -> {}\n\t}\n}");
        assertThat(check("int f(bool b) { return switch (b) { case true -> 1;"))
                .anyMatch(problem -> problem.message().contains("no case for"))
                .allMatch(problem ->
                        !Edit.apply(problem.fix(), problem.file().text()).contains("false"));
        assertMends(
                "int f(bool b) {\n  return switch (b) { case true -> 1;\n  };\n}",
                "int f(bool b) {\n  return switch (b) { case true -> 1;\n      case false -> throw new IllegalStateException();\n  };\n}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a.tpp | int total = 1; print(totla); | int total = 1; print(total);
        a.tpp | print(1)                     | print(1);
        a.gt  | (val total 1) (print totla)  | (val total 1) (print total)
        a.lr  | ptln{1, 2,3}                 | ptln{1 2,3}
        a.lr  | ptln{2 – 1}                  | ptln{2 - 1}
        """)
    void theOtherLanguagesHaveFixesToo(String name, String wrong, String right) {
        Diagnostic first =
                Transpiler.check(Case.of(name, wrong).request()).diagnostics().get(0);
        assertThat(Edit.apply(first.fix(), wrong)).isEqualTo(right);
    }

    @Test
    void noChangeIsOfferedThatCouldNotWork() {
        for (String mistake : List.of(
                "Node n;",
                "var x = \"a\" - 1;",
                "var x = true * 2;",
                "int x = \"many\";",
                "var x = \"a\"[] * \"b\"[];",
                "int x = int(\"a\"[]);",
                "var x = {1} % \"a\";",
                "record P(int x); var y = P(1)[].y;",
                "var x = true.size;",
                "void f() { for (int x in {0.5}) {} }",
                "double half(int n) { return 0.5; } func<int(int)> f = half;")) {
            assertThat(check(mistake))
                    .as(mistake)
                    .isNotEmpty()
                    .allMatch(problem -> problem.fix().isEmpty());
        }
    }

    @TestFactory
    Stream<DynamicTest> everyFixInTheOtherTestsRemovesItsDiagnostic() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path folder : FAULTY_PROGRAMS) {
            for (Path file : filesIn(folder, ".lrx")) {
                String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                if (!folder.endsWith("cases") || text.contains("// error") || text.contains("// warning")) {
                    tests.add(dynamicTest(
                            file.toString(), () -> check(text).forEach(problem -> assertRemoved(problem, text))));
                }
            }
        }
        return tests.stream();
    }

    private static void assertRemoved(Diagnostic problem, String text) {
        List<Edit> fix = problem.fix();
        if (fix.isEmpty()) {
            assertThat(String.valueOf(problem.hint())).as("a hint with no fix").doesNotMatch(SPELLS_REPLACEMENT);
            return;
        }
        String mended = Edit.apply(fix, text);
        assertThat(alike(problem, check(mended)))
                .as("after: %s, in line %d", problem.hint(), problem.line())
                .isLessThan(alike(problem, check(text)));
    }

    private static long alike(Diagnostic problem, List<Diagnostic> all) {
        return all.stream()
                .filter(other -> other.message().equals(problem.message()))
                .count();
    }

    private static String fixed(String wrong) {
        List<Diagnostic> problems = check(wrong);
        assertThat(problems).isNotEmpty();
        return Edit.apply(
                problems.stream()
                        .map(Diagnostic::fix)
                        .filter(fix -> !fix.isEmpty())
                        .findFirst()
                        .orElse(List.of()),
                wrong);
    }

    private static List<Diagnostic> check(String text) {
        return Transpiler.check(Case.of("main.lrx", text).request()).diagnostics();
    }

    private static List<Path> filesIn(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }
}
