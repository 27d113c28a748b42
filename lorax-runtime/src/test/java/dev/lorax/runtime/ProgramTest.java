package dev.lorax.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What only a process of its own can show. */
@Timeout(120)
class ProgramTest {
    private static ProcessBuilder java(String option, String scenario) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        ProcessBuilder process =
                new ProcessBuilder(java, option, "-cp", classPath, Scenarios.class.getName(), scenario);
        process.environment().put("LC_ALL", "C");
        process.environment().remove("JAVA_TOOL_OPTIONS");
        return process;
    }

    private static Captured finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Captured(process.waitFor(), out, err);
    }

    private static Captured run(String option, String scenario) throws Exception {
        return finish(java(option, scenario).start());
    }

    @Test
    void exitsWithTheStatusAndAllOutput() throws Exception {
        assertThat(run("-ea", "status")).isEqualTo(new Captured(3, "before ", ""));
        assertThat(run("-ea", "systemExit")).isEqualTo(new Captured(5, "before ", ""));
    }

    @Test
    void aFaultComesAfterTheOutput() throws Exception {
        Captured run = finish(java("-ea", "lambda").redirectErrorStream(true).start());
        assertThat(run.out()).startsWith("before fault: assert");
        assertThat(run.status()).isEqualTo(70);
    }

    @Test
    void anInitialiserMayFaultBeforeMain() throws Exception {
        Captured run = run("-DfailEarly=true", "status");
        assertThat(run.status()).isEqualTo(70);
        assertThat(run.out()).isEqualTo("é");
        assertThat(run.err()).startsWith("fault: assert").contains("in a file-level initialiser at scenarios.lrx:7");
    }

    @Test
    void endlessRecursionEndsInAShortMessage() throws Exception {
        Captured run = run("-Dlorax.stack=16", "endless");
        assertThat(run.status()).isEqualTo(70);
        assertThat(run.err())
                .startsWith("fault: out of stack")
                .contains("scenarios.lrx:7")
                .hasLineCount(4);
    }

    @Test
    void aFullHeapEndsInAShortMessage() throws Exception {
        Captured run = run("-Xmx32m", "hoard");
        assertThat(run.status()).isEqualTo(70);
        assertThat(run.err()).startsWith("fault: out of memory").contains("in hoard at scenarios.lrx:7");
    }

    @Test
    void aClosedPipeEndsTheProgramQuietly() throws Exception {
        Process process = java("-ea", "chatter").start();
        process.getInputStream().close();
        assertThat(process.getErrorStream().readAllBytes()).isEmpty();
        assertThat(process.waitFor()).isEqualTo(141);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAFault() throws Exception {
        Captured run = finish(
                java("-ea", "status").redirectOutput(new File("/dev/full")).start());
        assertThat(run.status()).isEqualTo(70);
        assertThat(run.err()).contains("cannot write to standard output");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aStalledReaderDoesNotOutlastASignal() throws Exception {
        Process process = java("-ea", "chatter").start();
        assertThat(process.getInputStream().read()).isEqualTo('b');
        process.toHandle().destroy();
        assertThat(process.waitFor()).isEqualTo(143);
    }
}
