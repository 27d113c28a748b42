package dev.lorax.runtime;

import java.util.ConcurrentModificationException;
import org.jspecify.annotations.Nullable;

/** Says in Lorax's terms what the JVM or Java code threw. */
final class JavaFailures {
    static final String OUT_OF_MEMORY = "out of memory (java's -Xmx option sets the limit)";

    /** A bound, since a chain of causes can be a cycle. */
    private static final int MOST_CAUSES = 32;

    private JavaFailures() {}

    static LoraxException translate(Throwable thrown) {
        Throwable failure = unwrap(thrown);
        if (failure instanceof LoraxException fault) {
            return fault;
        }
        StackTraceElement[] trace = failure.getStackTrace();
        LoraxException fault = new LoraxException(describe(failure, trace), failure, true);
        if (trace.length > 0) {
            fault.setStackTrace(trace);
        }
        return fault;
    }

    /** What was thrown at first, before a fault came to carry it. */
    static Throwable original(Throwable thrown) {
        Throwable failure = unwrap(thrown);
        return failure instanceof LoraxException fault && fault.isCarrier && fault.getCause() != null
                ? fault.getCause()
                : failure;
    }

    /** Whether the JVM threw this for something that Lorax calls a fault. */
    static boolean isFault(Throwable failure) {
        if (failure instanceof StackOverflowError || failure instanceof OutOfMemoryError) {
            return true;
        } else if (asLoraxFault(failure) == null) {
            return false;
        }
        StackTraceElement[] trace = failure.getStackTrace();
        // In generated code the JVM words its exceptions, so one without a message is the program's own.
        return trace.length > 0
                && (isInRuntime(trace[0])
                        || (failure.getMessage() != null
                                && new SourceLines(Thread.currentThread().getContextClassLoader())
                                        .isGenerated(trace[0])));
    }

    /** Looks through a failed class initialisation, and through whatever carries a fault and adds nothing to it. */
    private static Throwable unwrap(Throwable thrown) {
        Throwable failure = thrown;
        Throwable link = thrown;
        for (int i = 0; i < MOST_CAUSES && !(link instanceof LoraxException); i++) {
            Throwable cause = link.getCause();
            String message = link.getMessage();
            if (cause == null || (message != null && !message.equals(cause.toString()))) {
                break;
            }
            if (link instanceof ExceptionInInitializerError || cause instanceof LoraxException) {
                failure = cause;
            }
            link = cause;
        }
        return failure;
    }

    private static String describe(Throwable failure, StackTraceElement[] trace) {
        if (failure instanceof StackOverflowError) {
            return "out of stack: the recursion is endless or too deep";
        }
        if (failure instanceof OutOfMemoryError) {
            return OUT_OF_MEMORY;
        }
        SourceLines sources = new SourceLines(Thread.currentThread().getContextClassLoader());
        int javaFrames = 0;
        while (javaFrames < trace.length
                && !sources.isGenerated(trace[javaFrames])
                && !isInRuntime(trace[javaFrames])) {
            javaFrames++;
        }
        String reworded = javaFrames == 0 ? asLoraxFault(failure) : null;
        if (reworded != null) {
            return reworded;
        }
        if (failure instanceof ConcurrentModificationException) {
            return "a collection was changed during a walk over it; walk over a copy";
        }
        if (failure instanceof UnsupportedOperationException && javaFrames > 0 && isCollection(trace[0])) {
            return "this collection comes from Java and does not allow the change; change a copy";
        }
        if (javaFrames == 0 && trace.length > 0 && !isInRuntime(trace[0])) {
            return "throw: " + summary(failure);
        }
        boolean called = javaFrames > 0 && javaFrames < trace.length;
        String thrower = called ? "`" + method(trace[javaFrames - 1]) + "`" : "Java code";
        return thrower + " threw " + summary(failure) + usersPlace(trace, javaFrames);
    }

    private static @Nullable String asLoraxFault(Throwable failure) {
        // A program may throw either of these itself, but not with the JVM's words.
        String message = failure.getMessage();
        if (failure instanceof NullPointerException && (message == null || message.startsWith("Cannot "))) {
            return NullPointerMessages.describe(message);
        }
        if (failure instanceof ArithmeticException && "/ by zero".equals(message)) {
            return "division by zero";
        }
        return null;
    }

    private static boolean isInRuntime(StackTraceElement frame) {
        return frame.getClassName().startsWith("dev.lorax.runtime.");
    }

    private static boolean isCollection(StackTraceElement frame) {
        return frame.getClassName().matches("java\\.util\\.\\w*(Collection|List|Map).*");
    }

    private static String method(StackTraceElement frame) {
        String type = frame.getClassName().substring(frame.getClassName().lastIndexOf('.') + 1);
        return frame.getMethodName().equals("<init>") ? "new " + type : type + "." + frame.getMethodName();
    }

    private static String summary(Throwable failure) {
        Throwable root = failure;
        for (int i = 0; i < MOST_CAUSES && root.getCause() != null; i++) {
            root = root.getCause();
        }
        String own = nameAndMessage(failure);
        return own.contains(nameAndMessage(root)) ? own : own + ", caused by " + nameAndMessage(root);
    }

    private static String nameAndMessage(Throwable failure) {
        String name = failure.getClass().getSimpleName();
        return failure.getMessage() == null ? name : name + ": " + failure.getMessage();
    }

    /** The innermost place in Java code other than the JDK's, which the user may be able to mend. */
    private static String usersPlace(StackTraceElement[] trace, int javaFrames) {
        for (int i = 0; i < javaFrames; i++) {
            String module = trace[i].getModuleName();
            boolean inJdk = module != null && (module.startsWith("java.") || module.startsWith("jdk."));
            if (!inJdk && trace[i].getLineNumber() > 0) {
                return " (at " + trace[i].getFileName() + ":" + trace[i].getLineNumber() + ")";
            }
        }
        return "";
    }
}
