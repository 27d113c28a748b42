package dev.lorax.tests.groot;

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
class LargeProgramsTest {
    private static final int LONG = 2_000;
    private static final String CHAIN = each(LONG, i -> "(if (== x " + i + ") " + i + " ") + "-1" + ")".repeat(LONG);

    @TestFactory
    Stream<DynamicTest> runs() {
        return Stream.of(
                prints("a chain of if", "(define (f x) " + CHAIN + ") (print (f 1999))", 1999),
                prints("a chain as an argument", "(let x 1999 (print " + CHAIN + "))", 1999),
                prints("prefixes", "(let x 1 (print " + "-".repeat(LONG) + "x))", 1),
                prints("a list", "(print (height '" + "(1 leaf ".repeat(50_000) + "leaf" + ")".repeat(50_002), 50_000),
                prints("characters", "(print (elm (sib '" + full("'é'", 12) + ")))", 'é'),
                prints("truths", "(print (elm '" + full("#t", 9) + "))", "#t"),
                prints("negations", "(print (elm '" + "(!#t nil ".repeat(LONG) + "nil" + ")".repeat(LONG + 2), "#f"),
                prints("a body", "(define (f x) " + "(~ ".repeat(256) + "x" + ")".repeat(257) + "(print (f 1))", 1),
                prints("bindings", "(print " + "(let ([x ".repeat(255) + 1 + "]) x)".repeat(255) + ")", 1),
                prints(
                        "branches",
                        "(define (id x) x) (print " + "(id (if #t ".repeat(100) + "nil" + " nil))".repeat(100) + ")",
                        "leaf"),
                prints("variables", "(let x 1 (print (node-count '" + full("x", 9) + ")))", 511),
                prints("a script", "(val x 0)" + "(val x (let y 1 (+ x y)))\n".repeat(LONG) + "(print x)", LONG),
                prints("calls", "(print (height " + "(cons 1 ".repeat(254) + "nil" + ")".repeat(256), 254),
                prints("lambdas", "(print " + "((lambda (x) ".repeat(120) + "x" + ") 1)".repeat(120) + ")", 1),
                prints(
                        "callbacks",
                        "(val t (cons 1 nil)) (print " + "(pre-fold (lambda (x y) ".repeat(60) + "x"
                                + ") 0 t)".repeat(60) + ")",
                        1));
    }

    @TestFactory
    Stream<DynamicTest> isRefused() {
        String doubling = "(define (d0 x) (lambda (f) (f x x)))"
                + each(6, i -> "(define (d" + (i + 1) + " x) (d" + i + " (d" + i + " x)))");
        return Stream.of(
                refused("nested more than 256 deep", "(~ ".repeat(257) + 1 + ")".repeat(257)),
                refused("nested more than 256 deep", "(if #t ".repeat(257) + 1 + " 2)".repeat(257)),
                refused("nested more than 256 deep", "(val x 1) '" + "(x leaf ".repeat(257) + "leaf" + ")".repeat(257)),
                refused("nested more than 256 deep", "(".repeat(500_000)),
                refused("has more [L705]", doubling),
                refused("at most 10,000 characters", "x".repeat(10_001)),
                refused("at most 250 parameters [L703]", "(define (f" + " p".repeat(251) + ") 1)"),
                refused("never closed", "(print 1) (; no end"));
    }

    private static String full(String element, int levels) {
        return levels == 0 ? "leaf" : "(" + element + (" " + full(element, levels - 1)).repeat(2) + ")";
    }

    private static DynamicTest prints(String name, String source, Object line) {
        return DynamicTest.dynamicTest(
                name,
                () -> assertThat(Harness.run(Case.of("large.gt", source).request(), List.of(), ""))
                        .isEqualTo(new Outcome(0, line + "\n", "")));
    }

    private static DynamicTest refused(String message, String source) {
        return DynamicTest.dynamicTest(
                message,
                () -> assertThat(Harness.diagnostics(
                                Transpiler.check(Case.of("large.gt", source).request())))
                        .containsOnlyOnce(": error: ")
                        .contains(message));
    }

    private static String each(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }
}
