package dev.lorax.tests.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.harness.Harness;
import dev.lorax.tests.harness.Outcome;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A fault names each active call once, with its Lorax line, and nothing of the runtime between them. */
class FaultTraceTest {
    @Test
    void followsLambdasThroughTheLibrary() {
        Outcome outcome = Harness.run("""
                int invert(int n) {
                    return 1 / n;
                }
                int main() {
                    print("so far");
                    map({1[0]}, t -> {
                        int start = 0;
                        return fold(t, start, (sum, v) ->
                            sum + invert(v));
                    });
                }
                """);

        assertThat(outcome.out()).isEqualTo("so far");
        assertThat(calls(outcome))
                .containsExactly(
                        "in invert at main.lrx:2",
                        "in a lambda in main at main.lrx:9",
                        "in a lambda in main at main.lrx:8",
                        "in main at main.lrx:6");
    }

    @Test
    void namesWhereALambdaWasWrittenAndWhereItWasCalled() {
        Outcome outcome = Harness.run("""
                func<int(int)> item(list<int> xs) {
                    return i -> {
                        return xs#i;
                    };
                }
                int main() {
                    var second = compose(item({1}), (int n) -> n + 1);
                    second(0);
                }
                """);

        assertThat(calls(outcome)).containsExactly("in a lambda in item at main.lrx:3", "in main at main.lrx:8");
    }

    @Test
    void showsNoLambdaForAFunctionPassedByName() {
        Outcome outcome = Harness.run("""
                int read(tree<int> t) { return t@; }
                int main() {
                    map({1[], null}, read);
                }
                """);

        assertThat(calls(outcome)).containsExactly("in read at main.lrx:1", "in main at main.lrx:3");
    }

    @Test
    void followsFileLevelInitialisers() {
        Outcome outcome = Harness.run("""
                int printed = print("first");
                var invert = (int n) ->
                    1 / n;
                int zero;
                int broken = invert(zero);
                int main() { print("never"); }
                """);

        assertThat(outcome.out()).isEqualTo("first");
        assertThat(calls(outcome))
                .containsExactly(
                        "in a lambda in a file-level initialiser at main.lrx:3",
                        "in a file-level initialiser at main.lrx:5");
    }

    @Test
    void followsTheInitialisersOfAnotherFile() {
        SourceFile main = new SourceFile("main.lrx", null, """
                int main() {
                    print("first");
                    return Settings.port;
                }
                """);
        SourceFile settings = new SourceFile("settings.lrx", null, """
                int read(string text) { return int(text); }
                int port = read("eighty");
                """);

        Outcome outcome = Harness.run(new Request(List.of(main, settings), Dialect.STANDARD, Harness.PLAIN));

        assertThat(outcome.err()).contains("eighty");
        assertThat(calls(outcome))
                .containsExactly(
                        "in read at settings.lrx:1",
                        "in a file-level initialiser at settings.lrx:2",
                        "in main at main.lrx:3");
    }

    @Test
    void shortensALongTraceAndKeepsBothEnds() {
        Outcome outcome = Harness.run("""
                int down(int n) {
                    assert(n > 0, "bottom");
                    return down(n - 1);
                }
                int main() { down(500); }
                """);

        assertThat(calls(outcome))
                .containsExactly(
                        "in down at main.lrx:2",
                        "in down at main.lrx:3",
                        "... that call 499 more times",
                        "in main at main.lrx:5");
    }

    private static List<String> calls(Outcome outcome) {
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(70);
        assertThat(outcome.err()).startsWith("fault: ");
        return outcome.err().lines().skip(1).map(String::strip).toList();
    }
}
