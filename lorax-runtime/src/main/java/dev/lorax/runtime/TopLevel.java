package dev.lorax.runtime;

import org.jspecify.annotations.Nullable;

/** Sees to it that the top level of a file that is both a program and a library has run before Java or Lorax uses it. */
public final class TopLevel {
    /** The thread that is in the top level. It is not volatile, since a thread only asks whether it is itself. */
    private @Nullable Thread runner;

    private volatile boolean hasEnded;
    private boolean hasBegun;
    private @Nullable Throwable failure;

    private TopLevel() {}

    /** {@return the state of a top level that has not run} */
    public static TopLevel notYetRun() {
        return new TopLevel();
    }

    /**
     * Notes that this thread enters the top level, and so may use what it has passed.
     *
     * @return whether no thread has done so before
     */
    public synchronized boolean begin() {
        boolean isFirst = !hasBegun;
        hasBegun = true;
        runner = Thread.currentThread();
        return isFirst;
    }

    /** Notes that the top level has run to its end. */
    public void end() {
        hasEnded = true;
    }

    /**
     * Runs the top level, unless it has ended or this thread is in it. Other threads wait for it, and if it fails, so
     * does each later call.
     *
     * @param code what a library runs of the top level
     */
    public void ensure(Runnable code) {
        if (!Thread.currentThread().equals(runner) && !hasEnded) {
            run(code);
        }
    }

    private synchronized void run(Runnable code) {
        if (failure != null) {
            throw LoraxException.from(failure);
        } else if (!hasEnded) {
            runner = Thread.currentThread();
            try {
                code.run();
                end();
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
                throw thrown;
            } finally {
                runner = null;
            }
        }
    }
}
