package dev.lorax.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LoraxExceptionTest {
    /** Stands in for a generated class that calls Java. */
    static final class Caller {
        private Caller() {}

        static Object misuse(String how, IntTree tree, File file, Supplier<Object> function) throws IOException {
            List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
            return switch (how) {
                case "tree" -> tree.value();
                case "method" -> file.getName();
                case "function" -> function.get();
                case "unbox" -> new HashMap<String, Integer>().get(how) + 1;
                case "divide" -> 1 / (list.size() - 3);
                case "frozen" -> List.copyOf(list).add(1);
                case "changed" -> list.removeIf(list::add);
                default -> Files.readString(Path.of(how));
            };
        }

        @LoraxSource(version = 1, file = "caller.lrx", lines = "1:9")
        @SuppressWarnings("UnusedNestedClass")
        private interface LoraxOrigin {}
    }

    /** Only its table matters. */
    static final class Mapped {
        private Mapped() {}

        @LoraxSource(
                version = 1,
                file = "m.lrx",
                lines = {"10:3 12:5", "20:0 30:8"})
        @SuppressWarnings("UnusedNestedClass")
        private interface LoraxOrigin {}
    }

    private static LoraxException fault(String how) {
        return LoraxException.from(catchThrowable(() -> Caller.misuse(how, null, null, null)));
    }

    private static StackTraceElement frame(String method, int javaLine) {
        return new StackTraceElement(Mapped.class.getName(), method, "Mapped.java", javaLine);
    }

    private static LoraxException at(List<StackTraceElement> frames) {
        LoraxException fault = new LoraxException("cause");
        fault.setStackTrace(frames.toArray(StackTraceElement[]::new));
        return fault;
    }

    @Test
    void theJvmsFailuresAreReworded() {
        assertThat(fault("tree")).hasMessage("@: the tree is empty (null)");
        assertThat(fault("method")).hasMessage("`File.getName` was called on null");
        assertThat(fault("function")).hasMessage("a null function was called");
        assertThat(fault("unbox")).hasMessage("null cannot be unboxed to `int`: `HashMap.get` gave null");
        assertThat(fault("divide")).hasMessage("division by zero");
        assertThat(fault("frozen")).hasMessageContaining("does not allow the change");
        assertThat(fault("changed")).hasMessageContaining("was changed during a walk");
    }

    @Test
    void javasExceptionsKeepTheirCauseAndPlace() {
        LoraxException missing = fault("absent.txt");
        assertThat(missing)
                .hasMessage("`Files.readString` threw NoSuchFileException: absent.txt")
                .hasCauseInstanceOf(NoSuchFileException.class);
        assertThat(missing.report()).endsWith("\n    in misuse at caller.lrx:9\n");
    }

    @Test
    void theUsersOwnJavaIsNamedWithItsLine() {
        Exception thrown = new IllegalStateException("not now", new IOException("gone"));
        thrown.setStackTrace(
                new StackTraceElement[] {new StackTraceElement("com.acme.Bank", "pay", "Bank.java", 4), frame("f", 10)
                });
        assertThat(LoraxException.from(thrown))
                .hasMessage(
                        "`Bank.pay` threw IllegalStateException: not now, caused by IOException: gone (at Bank.java:4)");
    }

    @Test
    void wrappersAreLookedThrough() {
        LoraxException fault = new LoraxException("cause");
        assertThat(LoraxException.from(fault)).isSameAs(fault);
        assertThat(LoraxException.from(new ExceptionInInitializerError(new RuntimeException(fault))))
                .isSameAs(fault);
    }

    @Test
    void exitThrowsUnderAJavaCaller() {
        assertThatThrownBy(() -> Program.exit(6))
                .isInstanceOfSatisfying(
                        ExitException.class, exit -> assertThat(exit.status()).isEqualTo(6));
    }

    @Test
    void javaLinesBecomeLoraxLines() {
        LoraxException fault = at(Lists.map(List.of(9, 10, 11, 12, 19, 20, 31), line -> frame("f", line)));
        assertThat(fault.loraxTrace())
                .map(call -> call.getFileName() + ":" + call.getLineNumber())
                .containsExactly("m.lrx:3", "m.lrx:3", "m.lrx:5", "m.lrx:5", "m.lrx:8");
    }

    @Test
    void reportsFoldRecursionAndStayShort() {
        List<StackTraceElement> frames = Lists.map(Lists.range(0, 50), i -> frame("f$1", 10));
        frames.add(frame("lambda$initialize$$0", 12));
        assertThat(at(frames).report()).isEqualTo("""
                fault: cause
                    in f at m.lrx:3
                    ... that call 49 more times
                    in a lambda in a file-level initialiser at m.lrx:5
                """);
        assertThat(at(Lists.map(Lists.range(0, 500), i -> frame("f" + i, 10))).report())
                .hasLineCount(32)
                .contains("in f0 at", "... more calls", "in f499 at");
    }
}
