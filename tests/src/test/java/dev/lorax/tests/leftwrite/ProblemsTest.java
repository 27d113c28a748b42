package dev.lorax.tests.leftwrite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Case;
import dev.lorax.tests.harness.Harness;
import dev.lorax.tests.harness.LanguageChecks;
import dev.lorax.tests.harness.LanguageChecks.Fault;
import dev.lorax.tests.harness.Outcome;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each error and fault names its place, and its cause in leftwrite's own terms. */
class ProblemsTest {
    private static final LanguageChecks LEFTWRITE = new LanguageChecks(Language.LEFTWRITE);
    private static final String START = "def o OBJECT def f{x}{THIS} def e f{1}";
    private static final List<String> FAULTS = """
            nowhere => `nowhere` is not defined
            set nowhere 1 => `nowhere` is not defined
            if 0 def y 1 y => `y` is not defined
            set ptln 1 => `ptln` is a built-in, and cannot be set
            set e.ptln 1 => `ptln` is a built-in, and cannot be set
            swap o length => `length` is a built-in, and cannot be set
            o.ptln => `ptln` is not defined
            def e.x 2 => `x` is already defined here
            while 1 decl y => `y` is already defined here
            e.x.y => .y: expected an object, found an integer
            o{} => only a function can be called, not an object
            f{} => the function takes 1 argument, but was given 0
            lGet{1} => `lGet` takes 2 arguments, but was given 1
            exists{(nowhere)} => `nowhere` is not defined
            1 / 0 => /: division by zero
            e.x % 0 => %: division by zero
            2 ^ -1 => ^: an integer has no negative power
            "7" - 1 => -: expected a number, found a string
            "a" + NULL => +: expected a number or a string, found null
            "a" < "b" => <: expected a number, found a string
            ({1})#0 => #: expected an array, found a list
            [1]#1 => #: index 1 is outside an array of length 1
            lApp{[1] 2} => lApp: expected a list, found an array
            lIns{{} 1 2} => lIns: index 1 is outside a list of length 0
            lDel{{1} 0.0} => lDel: expected an integer as the index, found a real
            length{"a"} => length: expected a list or an array, found a string
            toArray{[1]} => toArray: expected a list, found an array
            toList{{1}} => toList: expected an array, found a list
            lGet{{1} -1} => lGet: index -1 is outside a list of length 1
            lPrep{NULL 1} => lPrep: expected a list, found null
            (-"a") => -: expected a number, found a string
            copy o e.x.y => .y: expected an object, found an integer
            swap o nowhere => `nowhere` is not defined
            later{} def later{}{} => `later` is not defined
            def g{x}{def x 2} g{1} => `x` is already defined here
            def g{}{g{} + 1} g{} => the recursion is endless or too deep
            penv{1} => penv: expected an object, found an integer
            """.lines().toList();

    @TestFactory
    Stream<DynamicTest> faults() {
        return LEFTWRITE.faults(
                START,
                FAULTS.stream()
                        .map(row -> new Fault(side(row, 0), side(row, 1)))
                        .toList());
    }

    @TestFactory
    Stream<DynamicTest> errors() {
        return Stream.of(
                        "pt{1, 2} => `,` can only stand in a string or a comment",
                        "def caf\u00e9 1 => can only stand in a string or a comment",
                        "2147483648 => an integer is at most 2147483647",
                        "pt{\"a} => this string is never closed",
                        "def f{a a}{} => `a` is already a parameter",
                        "def f{a 1}{} => expected a parameter's name or `}`, found `1`",
                        "lambda{Done}{} => `Done` is a keyword",
                        "pt{1 => expected `}` after `1`, but the file ends",
                        "pt{1}} => expected a statement, found `}`",
                        "THIS.x => expected a statement, found `.`",
                        "else 1 => this `else` has no `if`",
                        "set x def => expected a value, found `def`",
                        "_include x => expected a file's name in quotes",
                        "(".repeat(257) + " => expressions are nested more than 256 deep",
                        "if 1 ".repeat(257) + "1 => blocks are nested more than 256 deep")
                .map(row -> LEFTWRITE.refused(side(row, 1), side(row, 0)));
    }

    @Test
    void anIncludedFileIsNamed(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("parts"));
        Files.writeString(folder.resolve("parts/_a.lr"), "_include \"dictionary.lr\"");
        Path inner = Files.writeString(folder.resolve("parts/dictionary.lr"), "\n\ndef half{n}{n / 0}");
        Request request = Request.of(
                new SourceFile(folder.resolve("top.lr").toString(), null, "_include \"parts/_a.lr\"\nhalf{1}"));
        assertThat(Harness.run(request).err()).contains("dictionary.lr:3", "top.lr:2");
        Files.writeString(inner, "def 1");
        assertThat(Transpiler.check(request).diagnostics())
                .singleElement()
                .satisfies(error -> assertThat(error.file().fileName()).isEqualTo("dictionary.lr"));
    }

    @Test
    void aBodyThatWasReadAsArgumentsGetsAHint() {
        String hint = "put the condition in parentheses";
        assertThat(run("if ok {set x 1}").err()).contains(hint);
        assertThat(run("while a.b {f{}}").err()).contains(hint);
        assertThat(run("if f{x} {g{} )}").err()).contains("error").doesNotContain(hint);
    }

    @Test
    void aFaultListsOnlyTheProgramsOwnCalls() {
        SourceFile caller = new SourceFile("user.lrx", "", "void main() {\n Broken.wide(1, 2, 3, 4, 5);\n}");
        SourceFile library = new SourceFile("broken.lr", "", """
                ~ The top level calls a function through a variable.
                def wide{a b c d e}{
                    a.x
                }
                def alias wide
                alias{1 2 3 4 5}
                """);
        assertThat(Harness.run(Request.of(caller, library)).err().lines())
                .containsExactly(
                        "fault: .x: expected an object, found an integer",
                        "    in wide at broken.lr:3",
                        "    in main at broken.lr:6",
                        "    in wide at broken.lr:2",
                        "    in main at user.lrx:2");
    }

    @Test
    void anAddressFollowsTheKind() {
        Outcome outcome = run("def all [1 1.5 \"s\" NULL {} [] OBJECT lambda{}{} pt] for(i 0 (i < 9) i+1) pptr{all#i}");
        assertThat(outcome.out().replaceAll(" - 0x\\p{XDigit}+\n", " "))
                .isEqualTo("INTEGER REAL STRING LEXEME_NULL LIST ARRAY ENVIRONMENT CLOSURE BUILTIN ");
    }

    @Test
    void aLiteralMayBeLargerThanAMethod() {
        String source = "def n 0 def next{}{set n n + 1} def rows{x}{[" + "{next{} x NULL} ".repeat(3_000) + "]}"
                + "ptln{n (0 & {" + "next{} ".repeat(400) + "}) rows{7}#2999 n length{{" + "1 ".repeat(10_000) + "}}}";
        assertThat(run(source)).isEqualTo(new Outcome(0, "00{3000 7 <null>}300010000\n", ""));
    }

    @Test
    void anAddressStaysTheSame() {
        assertThat(run("def a {} pptr{a} lApp{a 1} pptr{a} pptr{1}").out())
                .matches("(LIST - 0x\\p{XDigit}+\n)\\1INTEGER - 0x\\p{XDigit}+\n");
    }

    @Test
    void whatIsLongCompiles() {
        String source = "def x 1 def same{y}{y}\n" + "set x same{x}\n".repeat(3_000)
                + "if (x = 0) 0 else ".repeat(1_000) + "ptln{x" + " + x".repeat(1_000) + " length{{"
                + "1 ".repeat(2_000) + "}} 1" + "0".repeat(400) + ".0}";
        assertThat(run(source)).isEqualTo(new Outcome(0, "10012000Infinity\n", ""));
    }

    private static Outcome run(String source) {
        return Harness.run(Case.of("program.lr", source).request());
    }

    private static String side(String row, int index) {
        return row.split(" => ", -1)[index];
    }
}
