package dev.lorax.runtime;

import java.lang.StackWalker.StackFrame;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Traces of stacks deeper than the 1,024 innermost frames that the JVM records for an exception. */
final class DeepStack {
    /** Stands in a trace where frames are missing. */
    static final StackTraceElement GAP = new StackTraceElement("...", "...", null, -1);

    private static final int RECORDED_BY_JVM = 1024;
    private static final int KEPT_AT_EACH_END = 500;
    private static final int MOST_FRAMES_WALKED = 4_000_000;

    private DeepStack() {}

    static boolean isCut(StackTraceElement[] trace) {
        return trace.length == RECORDED_BY_JVM;
    }

    /** The innermost and outermost frames below the exception that is being made, with {@link #GAP} between. */
    static StackTraceElement[] bothEnds() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> ends(frames.dropWhile(DeepStack::makesException).iterator()));
    }

    private static boolean makesException(StackFrame frame) {
        Class<?> type = frame.getDeclaringClass();
        return type == DeepStack.class || Throwable.class.isAssignableFrom(type);
    }

    private static StackTraceElement[] ends(Iterator<StackFrame> frames) {
        List<StackTraceElement> trace = new ArrayList<>();
        while (frames.hasNext() && trace.size() < KEPT_AT_EACH_END) {
            trace.add(frames.next().toStackTraceElement());
        }
        trace.add(GAP);
        Deque<StackFrame> outermost = new ArrayDeque<>();
        for (int walked = 0; frames.hasNext() && walked < MOST_FRAMES_WALKED; walked++) {
            if (outermost.size() == KEPT_AT_EACH_END) {
                outermost.removeFirst();
            }
            outermost.addLast(frames.next());
        }
        if (!frames.hasNext()) {
            outermost.forEach(frame -> trace.add(frame.toStackTraceElement()));
        }
        return trace.toArray(StackTraceElement[]::new);
    }
}
