package dev.lorax.runtime;

import java.util.concurrent.CountDownLatch;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** One run of a program: its streams, its threads, and how it ends. */
final class Execution {
    static final int FAULT_STATUS = 70;

    private static final String OUT_OF_MEMORY_REPORT = "fault: " + JavaFailures.OUT_OF_MEMORY + "\n";

    private final StandardStreams streams = new StandardStreams();
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile int status = FAULT_STATUS;
    private volatile boolean returned;

    /** Given up for the report when file-level variables have filled the heap. Big enough to free a whole G1 region. */
    @SuppressWarnings("UnusedVariable")
    private byte @Nullable [] reserve = new byte
            [(int) Math.min(16 << 20, Math.max(2 << 20, Runtime.getRuntime().maxMemory() / 2048))];

    /** Runs a program as the process's own, and returns only if the program returns 0. */
    static void runAsProcess(IntSupplier program, ClassLoader loader) {
        Execution execution = new Execution();
        int status = execution.onBigStack(program, loader);
        if (status != 0 || !execution.returned) {
            System.exit(status);
        }
    }

    /** Runs the program on a thread with a big stack, and gives its status. */
    int onBigStack(IntSupplier program, ClassLoader loader) {
        Runnable body = new Runnable() {
            @Override
            public void run() {
                onThisThread(program);
            }
        };
        Threads threads = new Threads(this);
        try {
            ProgramThread.start(threads, body, loader);
            ended.await();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            streams.printError("fault: the program was interrupted\n");
            streams.restore();
        } catch (OutOfMemoryError noThread) {
            fail(noThread);
        }
        threads.execution = null;
        if (returned && status == 0) {
            threads.awaitWorkers();
        }
        return status;
    }

    int onThisThread(IntSupplier program) {
        try {
            int result = program.getAsInt();
            streams.flush();
            returned = true;
            end(result);
        } catch (Throwable failure) {
            fail(failure);
        }
        return status;
    }

    /** Whether the program ran to its end, with no fault and no {@code exit}. */
    boolean returned() {
        return returned;
    }

    private void fail(Throwable failure) {
        reserve = null;
        int result = FAULT_STATUS;
        try {
            result = report(LoraxException.from(failure));
        } catch (OutOfMemoryError stillFull) {
            streams.printError(OUT_OF_MEMORY_REPORT);
        } finally {
            end(result);
        }
    }

    private int report(LoraxException fault) {
        LoraxException ending = fault;
        if (fault instanceof ExitException) {
            try {
                streams.flush();
            } catch (LoraxException outputLost) {
                ending = outputLost;
            }
        }
        if (ending instanceof ExitException exit) {
            return exit.status();
        }
        streams.printError(ending.report());
        return FAULT_STATUS;
    }

    private synchronized void end(int result) {
        if (ended.getCount() > 0) {
            status = result;
            try {
                streams.restore();
            } finally {
                ended.countDown();
            }
        }
    }

    /** The threads that the program starts. A fault or {@code exit} that one of them does not catch ends it too. */
    private static final class Threads extends ThreadGroup {
        /** Cleared at the end, since Java 17 never collects a thread group. */
        volatile @Nullable Execution execution;

        Threads(Execution execution) {
            super("lorax");
            this.execution = execution;
        }

        /** As in Java, a program that ends well lives on in the threads that are not daemons. */
        void awaitWorkers() {
            try {
                for (Thread worker = anyWorker(); worker != null; worker = anyWorker()) {
                    worker.join();
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }

        private @Nullable Thread anyWorker() {
            Thread[] alive = new Thread[2 * activeCount() + 1];
            for (int i = enumerate(alive) - 1; i >= 0; i--) {
                if (!alive[i].isDaemon()) {
                    return alive[i];
                }
            }
            return null;
        }

        @Override
        public void uncaughtException(Thread thread, Throwable failure) {
            Execution running = execution;
            if (running != null) {
                running.fail(failure);
            } else {
                System.err.print(LoraxException.from(failure).report());
            }
        }
    }
}
