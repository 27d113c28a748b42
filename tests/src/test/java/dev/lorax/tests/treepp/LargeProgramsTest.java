package dev.lorax.tests.treepp;

import static dev.lorax.tests.harness.LanguageChecks.each;

import dev.lorax.tests.harness.LanguageChecks;
import dev.lorax.transpiler.front.Language;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What is long compiles, and what is nested too deep is refused. */
class LargeProgramsTest {
    private static final LanguageChecks TREEPP = new LanguageChecks(Language.TREEPP);
    private static final int LONG = 3_000;

    @TestFactory
    Stream<DynamicTest> runs() {
        return Stream.of(
                TREEPP.prints("a sum", "int x = 1; print(x" + " + x".repeat(LONG) + ");", LONG + 1),
                TREEPP.prints("signs", "int x = 1; print(" + "- ".repeat(LONG) + "x);", 1),
                TREEPP.prints("assignments", "int x; " + "x = ".repeat(LONG) + "2; print(x);", 2),
                TREEPP.prints("node operators", "print(len(([NULL, 0]" + " <<+ 1".repeat(LONG) + ").children));", LONG),
                TREEPP.prints(
                        "else if",
                        "int x = 2999; " + each(LONG, i -> "if (x == " + i + ") print(" + i + "); else ") + ";",
                        2999),
                TREEPP.prints(
                        "a script",
                        "int x; x++;\n" + each(LONG, i -> "int v" + i + " = x++; x += v" + i + " % 1;\n") + "print(x);",
                        LONG + 1),
                TREEPP.prints("constants", "print((" + each(50_000, i -> i + ", ") + ")[49999]);", 49_999),
                TREEPP.prints("strings", "print((" + each(LONG, i -> "\"s" + i + "\", ") + ").index(\"s7\"));", 7),
                TREEPP.prints(
                        "rows", "int x = 4; print((" + each(LONG, i -> "(x, " + i + "), ") + ")[2999]);", "(4, 2999)"),
                TREEPP.prints("parentheses", "print" + "(".repeat(256) + 1 + ")".repeat(256) + ";", 1),
                TREEPP.prints("tuples", "print(len(" + "(".repeat(250) + 1 + ",)".repeat(250) + "));", 1),
                TREEPP.prints("nodes", "print(depth(" + "[".repeat(250) + "NULL" + ", 1]".repeat(250) + "));", 249),
                TREEPP.prints("blocks", "if (true) {".repeat(256) + "print(1);" + "}".repeat(256), 1),
                TREEPP.prints(
                        "functions",
                        "{" + "func f<void>() {".repeat(255) + "print(1);" + "} f();".repeat(255) + "}",
                        1));
    }

    @TestFactory
    Stream<DynamicTest> isRefused() {
        return Stream.of(
                TREEPP.refused(
                        "expressions are nested more than 256 deep",
                        "print" + "(".repeat(257) + 1 + ")".repeat(257) + ";"),
                TREEPP.refused("expressions are nested more than 256 deep", "[".repeat(5_000_000)),
                TREEPP.refused("blocks are nested more than 256 deep", "{".repeat(257) + "}".repeat(257)),
                TREEPP.refused("blocks are nested more than 256 deep", "while (true) ".repeat(257) + ";"),
                TREEPP.refused(
                        "types are nested more than 256 deep", "tuple<".repeat(257) + "int" + ">".repeat(257) + " t;"),
                TREEPP.refused("larger than 16 MiB", " ".repeat((1 << 24) + 1)),
                TREEPP.refused("at most 10,000 characters", "int " + "x".repeat(10_001) + ";"),
                TREEPP.refused("at most 8 parameters", "func<void>(int" + ", int".repeat(8) + ") f;"),
                TREEPP.refused(
                        "at most 250 parameters",
                        "func f<void>(" + each(125, i -> "float p" + i + ", ") + "int last) {}"),
                TREEPP.refused("never closed", "print(1); (* (* *)"));
    }
}
