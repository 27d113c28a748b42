package dev.lorax.runtime;

/** The thread that runs a program, with a stack that takes a million calls. */
final class ProgramThread extends Thread {
    /**
     * Only the pages that are used cost memory. The size, in MiB, is a trade: endless recursion has to fill all of it
     * before it is reported.
     */
    private static final long STACK_BYTES = Long.getLong("lorax.stack", 512) << 20;

    private static final long SMALLEST_STACK_BYTES = 8L << 20;

    private ProgramThread(ThreadGroup group, Runnable program, long stackBytes) {
        super(group, program, "lorax", stackBytes);
    }

    /** Starts the program, on a smaller stack if the system refuses the address space. */
    static void start(ThreadGroup group, Runnable program, ClassLoader loader) {
        for (long bytes = STACK_BYTES; ; bytes /= 2) {
            try {
                Thread thread = new ProgramThread(group, program, bytes);
                thread.setContextClassLoader(loader);
                thread.start();
                return;
            } catch (OutOfMemoryError refused) {
                if (bytes <= SMALLEST_STACK_BYTES) {
                    throw refused;
                }
            }
        }
    }
}
