package dev.lorax.runtime.leftwrite;

import dev.lorax.runtime.LoraxException;
import org.jspecify.annotations.Nullable;

/** Sees to it that a file's top level runs once: as the program, or before the first call from outside. */
public final class Script {
    private volatile boolean isReady;
    private boolean hasBegun;
    private @Nullable Throwable failure;

    private Script() {}

    /** {@return the state of a top level that has not run} */
    public static Script script() {
        return new Script();
    }

    /** {@return whether the top level, which asks this first, has run or is running} */
    public boolean hasRun() {
        boolean isForCaller = Thread.holdsLock(this);
        synchronized (this) {
            if (hasBegun) {
                return true;
            }
            hasBegun = true;
            isReady = !isForCaller;
            return false;
        }
    }

    /** Runs the top level, unless that has been done. Other threads wait for it, and if it fails, so does each later call. */
    public void ensure(Runnable topLevel) {
        if (!isReady) {
            run(topLevel);
        }
    }

    private synchronized void run(Runnable topLevel) {
        if (failure != null) {
            throw LoraxException.from(failure);
        } else if (!hasBegun) {
            try {
                topLevel.run();
                isReady = true;
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
                throw thrown;
            }
        }
    }
}
