package dev.lorax.tests.treepp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Harness;
import dev.lorax.tests.harness.Outcome;
import dev.lorax.transpiler.Transpiler;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What is long compiles, and what is nested too deep is refused. */
class SizesTest {
    private static final int LONG = 3_000;

    @TestFactory
    Stream<DynamicTest> runs() {
        return Stream.of(
                prints("a sum", "int x = 1; print(x" + " + x".repeat(LONG) + ");", LONG + 1),
                prints("signs", "int x = 1; print(" + "- ".repeat(LONG) + "x);", 1),
                prints("assignments", "int x; " + "x = ".repeat(LONG) + "2; print(x);", 2),
                prints("node operators", "print(len(([NULL, 0]" + " <<+ 1".repeat(LONG) + ").children));", LONG),
                prints(
                        "else if",
                        "int x = 2999; " + each(LONG, i -> "if (x == " + i + ") print(" + i + "); else ") + ";",
                        2999),
                prints(
                        "a script",
                        "int x; x++;\n" + each(LONG, i -> "int v" + i + " = x++; x += v" + i + " % 1;\n") + "print(x);",
                        LONG + 1),
                prints("constants", "print((" + each(50_000, i -> i + ", ") + ")[49999]);", 49_999),
                prints("strings", "print((" + each(LONG, i -> "\"s" + i + "\", ") + ").index(\"s7\"));", 7),
                prints("rows", "int x = 4; print((" + each(LONG, i -> "(x, " + i + "), ") + ")[2999]);", "(4, 2999)"),
                prints("parentheses", "print" + "(".repeat(256) + 1 + ")".repeat(256) + ";", 1),
                prints("tuples", "print(len(" + "(".repeat(250) + 1 + ",)".repeat(250) + "));", 1),
                prints("nodes", "print(depth(" + "[".repeat(250) + "NULL" + ", 1]".repeat(250) + "));", 249),
                prints("blocks", "if (true) {".repeat(256) + "print(1);" + "}".repeat(256), 1),
                prints(
                        "functions",
                        "{" + "func f<void>() {".repeat(255) + "print(1);" + "} f();".repeat(255) + "}",
                        1));
    }

    @TestFactory
    Stream<DynamicTest> isRefused() {
        return Stream.of(
                refused(
                        "expressions are nested more than 256 deep",
                        "print" + "(".repeat(257) + 1 + ")".repeat(257) + ";"),
                refused("expressions are nested more than 256 deep", "[".repeat(5_000_000)),
                refused("blocks are nested more than 256 deep", "{".repeat(257) + "}".repeat(257)),
                refused("blocks are nested more than 256 deep", "while (true) ".repeat(257) + ";"),
                refused("types are nested more than 256 deep", "tuple<".repeat(257) + "int" + ">".repeat(257) + " t;"),
                refused("larger than 16 MiB", " ".repeat((1 << 24) + 1)),
                refused("at most 10,000 characters", "int " + "x".repeat(10_001) + ";"),
                refused("at most 8 parameters", "func<void>(int" + ", int".repeat(8) + ") f;"),
                refused(
                        "at most 250 parameters",
                        "func f<void>(" + each(125, i -> "float p" + i + ", ") + "int last) {}"),
                refused("never closed", "print(1); (* (* *)"));
    }

    private static DynamicTest prints(String name, String source, Object line) {
        return DynamicTest.dynamicTest(
                name,
                () -> assertThat(Harness.run(Case.of("large.tpp", source).request(), List.of(), ""))
                        .isEqualTo(new Outcome(0, line + "\n", "")));
    }

    private static DynamicTest refused(String message, String source) {
        return DynamicTest.dynamicTest(
                message,
                () -> assertThat(Transpiler.check(Case.of("large.tpp", source).request())
                                .diagnostics())
                        .singleElement()
                        .satisfies(error -> assertThat(error.message()).contains(message)));
    }

    private static String each(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }
}
