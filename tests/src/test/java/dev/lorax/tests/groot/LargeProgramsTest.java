package dev.lorax.tests.groot;

import static dev.lorax.tests.harness.LanguageChecks.each;

import dev.lorax.tests.harness.LanguageChecks;
import dev.lorax.transpiler.front.Language;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What is long compiles, and what is nested too deep is refused. */
class LargeProgramsTest {
    private static final LanguageChecks GROOT = new LanguageChecks(Language.GROOT);
    private static final int LONG = 2_000;
    private static final String CHAIN = each(LONG, i -> "(if (== x " + i + ") " + i + " ") + "-1" + ")".repeat(LONG);

    @TestFactory
    Stream<DynamicTest> runs() {
        return Stream.of(
                GROOT.prints("a chain of if", "(define (f x) " + CHAIN + ") (print (f 1999))", 1999),
                GROOT.prints("a chain as an argument", "(let x 1999 (print " + CHAIN + "))", 1999),
                GROOT.prints("prefixes", "(let x 1 (print " + "-".repeat(LONG) + "x))", 1),
                GROOT.prints(
                        "a list", "(print (height '" + "(1 leaf ".repeat(50_000) + "leaf" + ")".repeat(50_002), 50_000),
                GROOT.prints("characters", "(print (elm (sib '" + full("'é'", 12) + ")))", 'é'),
                GROOT.prints("truths", "(print (elm '" + full("#t", 9) + "))", "#t"),
                GROOT.prints(
                        "negations", "(print (elm '" + "(!#t nil ".repeat(LONG) + "nil" + ")".repeat(LONG + 2), "#f"),
                GROOT.prints(
                        "a body", "(define (f x) " + "(~ ".repeat(256) + "x" + ")".repeat(257) + "(print (f 1))", 1),
                GROOT.prints("bindings", "(print " + "(let ([x ".repeat(255) + 1 + "]) x)".repeat(255) + ")", 1),
                GROOT.prints(
                        "branches",
                        "(define (id x) x) (print " + "(id (if #t ".repeat(100) + "nil" + " nil))".repeat(100) + ")",
                        "leaf"),
                GROOT.prints("variables", "(let x 1 (print (node-count '" + full("x", 9) + ")))", 511),
                GROOT.prints("a script", "(val x 0)" + "(val x (let y 1 (+ x y)))\n".repeat(LONG) + "(print x)", LONG),
                GROOT.prints("calls", "(print (height " + "(cons 1 ".repeat(254) + "nil" + ")".repeat(256), 254),
                GROOT.prints("lambdas", "(print " + "((lambda (x) ".repeat(120) + "x" + ") 1)".repeat(120) + ")", 1),
                GROOT.prints(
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
                GROOT.refused("nested more than 256 deep", "(~ ".repeat(257) + 1 + ")".repeat(257)),
                GROOT.refused("nested more than 256 deep", "(if #t ".repeat(257) + 1 + " 2)".repeat(257)),
                GROOT.refused(
                        "nested more than 256 deep", "(val x 1) '" + "(x leaf ".repeat(257) + "leaf" + ")".repeat(257)),
                GROOT.refused("nested more than 256 deep", "(".repeat(500_000)),
                GROOT.refused("has more [L705]", doubling),
                GROOT.refused("at most 10,000 characters", "x".repeat(10_001)),
                GROOT.refused("at most 250 parameters [L703]", "(define (f" + " p".repeat(251) + ") 1)"),
                GROOT.refused("never closed", "(print 1) (; no end"));
    }

    private static String full(String element, int levels) {
        return levels == 0 ? "leaf" : "(" + element + (" " + full(element, levels - 1)).repeat(2) + ")";
    }
}
