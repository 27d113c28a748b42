package dev.lorax.runtime.groot;

import org.jspecify.annotations.Nullable;

/** Sees to it that the {@code val}s of a file that is both a program and a library are evaluated before they are read. */
public final class Vals {
    private volatile boolean areReady;

    /** The thread that is evaluating them, whose code reads only those that it has passed. */
    private volatile @Nullable Thread evaluator;

    private @Nullable RuntimeException fault;

    private Vals() {}

    /**
     * Makes the state of one class.
     *
     * @return a state in which nothing has been evaluated
     */
    public static Vals pendingVals() {
        return new Vals();
    }

    /** Notes that this thread is running the file as a program, which evaluates each {@code val} in its turn. */
    public void begin() {
        evaluator = Thread.currentThread();
    }

    /** Notes that all have been evaluated. */
    public void end() {
        areReady = true;
        evaluator = null;
    }

    /**
     * Evaluates the {@code val}s, unless that has been done or this thread is doing it. A fault is thrown again at each call.
     *
     * @param evaluation evaluates them all, in order
     */
    public void require(Runnable evaluation) {
        if (!areReady && !Thread.currentThread().equals(evaluator)) {
            evaluate(evaluation);
        }
    }

    private synchronized void evaluate(Runnable evaluation) {
        if (fault != null) {
            throw fault;
        } else if (!areReady) {
            begin();
            try {
                evaluation.run();
                end();
            } catch (RuntimeException thrown) {
                fault = thrown;
                throw thrown;
            } finally {
                evaluator = null;
            }
        }
    }
}
