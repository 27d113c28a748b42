package dev.lorax.runtime;

import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** How a Lorax program starts and ends. */
@SuppressWarnings("exports")
public final class Program {
    private Program() {}

    /**
     * Runs a program as this process's own: on a stack that takes a million calls, and with buffered UTF-8 output. A
     * fault is reported on standard error and exits with 70. It returns only if the program returns 0.
     *
     * @param main the program, which gives the exit status
     */
    public static void run(IntSupplier main) {
        Execution.runAsProcess(main, main.getClass().getClassLoader());
    }

    /**
     * Runs a file's initialisers, from its class's static initialiser. If the {@code java} command is starting that
     * class, a fault ends the process as in {@link #run}; otherwise it is thrown.
     *
     * @param initialisers gives the file-level variables their values
     */
    public static void initialize(Runnable initialisers) {
        if (!calledByJavaLauncher()) {
            initialisers.run();
            return;
        }
        Execution execution = new Execution();
        int status = execution.onThisThread(() -> {
            initialisers.run();
            return 0;
        });
        if (!execution.returned()) {
            System.exit(status);
        }
    }

    /** The launcher is native code, so nothing lies below this method, {@code initialize} and the static block. */
    private static boolean calledByJavaLauncher() {
        StackTraceElement[] stack = new Throwable().getStackTrace();
        return stack.length == 3 && stack[2].getMethodName().equals("<clinit>");
    }

    /**
     * Converts the command line.
     *
     * @param args what Java's {@code main} received
     * @return what Lorax's {@code main} receives
     */
    public static List<Text> arguments(String[] args) {
        return Lists.texts(args);
    }

    /**
     * Lorax's {@code exit}: ends the program, but never a Java caller's process.
     *
     * @param status the exit status
     * @throws ExitException always
     */
    public static void exit(int status) {
        System.out.flush();
        throw new ExitException(status);
    }

    /**
     * Lorax's {@code assert}.
     *
     * @param test a fault if false
     */
    public static void check(boolean test) {
        if (!test) {
            throw new LoraxException("assert: the test failed");
        }
    }

    /**
     * Lorax's {@code assert}, with a message.
     *
     * @param test a fault if false
     * @param message printed in the fault
     */
    public static void check(boolean test, @Nullable Object message) {
        if (!test) {
            throw new LoraxException("assert: " + Printer.print(message));
        }
    }
}
