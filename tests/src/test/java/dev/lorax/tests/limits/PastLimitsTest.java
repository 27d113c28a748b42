package dev.lorax.tests.limits;

import static dev.lorax.tests.limits.Sample.each;
import static dev.lorax.tests.limits.Sample.nest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Harness;
import dev.lorax.tests.harness.Outcome;
import dev.lorax.tests.harness.Shell;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.diagnostic.DiagnosticRenderer;
import dev.lorax.transpiler.lower.size.LimitCode;
import dev.lorax.transpiler.source.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class PastLimitsTest {
    private static final int LARGEST_FILE = 16 << 20;

    @TempDir
    Path folder;

    @Test
    void aFunctionThatCannotBeSplitIsRefusedAtItsName() {
        String items = each(10_000, "n", ", ");
        assertRefused("list<int> many(int n) { return {" + items + "}; }", LimitCode.FUNCTION_TOO_LARGE, "many");
        String captures = each(251, "int v$;", "") + "var f = () -> " + each(251, "v$", " + ") + ";";
        assertRefused("void greedy() {" + captures + "}", LimitCode.FUNCTION_TOO_LARGE, "greedy");
    }

    @Test
    void aFileThatOverfillsTheConstantPoolIsRefused() {
        assertRefused(each(17_000, "int v$;", "\n"), LimitCode.FILE_TOO_LARGE, "");
    }

    @Test
    void parametersAndFieldsAreCountedInSlots() {
        assertRefused("void wide(" + each(251, "int p$", ", ") + ") {}", LimitCode.TOO_MANY_PARAMETERS, "wide");
        assertRefused("record Wide(" + each(126, "double f$", ", ") + ");", LimitCode.TOO_MANY_PARAMETERS, "Wide");
        String widest = "record Wide(" + each(125, "double f$", ", ") + "); int last(" + each(250, "int p$", ", ")
                + ") { return p249; }";
        assertThat(Harness.run(widest + "int main() { Wide w; w.f124 = 2; print(w.f124); return last("
                        + each(250, "$", ", ") + "); }"))
                .isEqualTo(new Outcome(249, "2.0", ""));
    }

    @Test
    void aLiteralWiderThanAnyDegreeMustBeOpen() {
        String literal = "0[" + each(65_537, "1", ",") + "]";
        assertRefused("tree t = " + literal + ";", LimitCode.LITERAL_TOO_WIDE, null);
        assertThat(Harness.run("int main() { print(degree(" + literal + "(*))); }")
                        .out())
                .isEqualTo("65537");
    }

    @Test
    void aTypeThatInferenceBuildsMayBeTooLarge() {
        assertRefused("void curried() { var f = " + "() -> ".repeat(257) + "1; }", LimitCode.TYPE_TOO_LARGE, null);
        String doublings = each(12, "{ var v$ = <v, v>; { var v = v$;", "") + "}".repeat(24);
        assertRefused("void doubled(int v) {" + doublings + "}", LimitCode.TYPE_TOO_LARGE, "<v, v>");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aTypeThatKeepsDoublingIsRefusedAtOnce() {
        String doublings = each(60, "{ var v$ = <v, v>; { var v = v$;", "") + "}".repeat(120);
        assertRefused("void doubled(int v) {" + doublings + "}", LimitCode.TYPE_TOO_LARGE, "<v, v>");
        String twice = "<T> tuple<T, T> twice(T x) { return <x, x>; }";
        assertRefused(twice + "var big = " + nest(60, "twice(", "1", ")") + ";", LimitCode.TYPE_TOO_LARGE, "twice");
    }

    @Test
    void theHintForALargeTypeSuitsTheProposalDialect() {
        String text = "dialect proposal; main() { a = <1, 1, 1, 1, 1, 1>; b = <a, a, a, a, a, a>;"
                + " c = <b, b, b, b, b, b>; print(<c, c, c, c>); }";
        assertThat(Transpiler.transpile(Request.of(new SourceFile("main.lrx", null, text)))
                        .diagnostics())
                .singleElement()
                .satisfies(refusal -> assertThat(DiagnosticRenderer.terminal(refusal, false))
                        .contains("L705", "in a tree")
                        .doesNotContain("record"));
    }

    private static void assertRefused(String text, LimitCode code, String place) {
        SourceFile source = new SourceFile("main.lrx", null, text);
        assertThat(Transpiler.transpile(Request.of(source)).diagnostics())
                .singleElement()
                .satisfies(refusal -> {
                    assertThat(refusal.code()).isEqualTo(code);
                    assertThat(DiagnosticRenderer.terminal(refusal, false)).hasSizeLessThan(600);
                    if (place != null) {
                        assertThat(source.text(refusal.span())).isEqualTo(place);
                    }
                });
    }

    @Test
    void aFileTooLargeIsRefusedInASmallHeap() throws Exception {
        assertRefusedInSmallHeap(";".repeat(LARGEST_FILE + 1), "16 MiB");
    }

    @Test
    void nestingTooDeepIsRefusedInASmallHeap() throws Exception {
        int depth = LARGEST_FILE / 2 - 20;
        assertRefusedInSmallHeap(
                "int main() " + "{".repeat(depth) + "}".repeat(depth), "blocks are nested more than 256 deep");
        assertRefusedInSmallHeap(
                "int x = " + "(".repeat(depth) + "1" + ")".repeat(depth) + ";",
                "expressions are nested more than 256 deep");
        assertRefusedInSmallHeap(
                "int n; tree t = " + nest(depth / 2, "n[", "n", "]") + ";", "nested more than 256 deep");
    }

    @Test
    void aDegreeTooLargeIsRefusedInASmallHeap() throws Exception {
        assertRefusedInSmallHeap("tree<int> t(65537);", "65,536");
    }

    private void assertRefusedInSmallHeap(String text, String limit) throws IOException, InterruptedException {
        Shell shell = new Shell(folder);
        shell.write("main.lrx", text);
        String classPath = System.getProperty("java.class.path");
        Outcome outcome = shell.run(
                "java -Xmx256m -XX:TieredStopAtLevel=1 -cp '" + classPath + "' dev.lorax.cli.Main check main.lrx");
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
        assertThat(outcome.err())
                .startsWith("main.lrx:1:")
                .containsOnlyOnce(": error")
                .contains(limit)
                .hasSizeLessThan(600);
    }
}
