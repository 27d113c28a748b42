package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.List;

/** The text that tells a user of a fault: the cause, then the active Lorax calls, innermost first. */
final class FaultReport {
    private static final int INNERMOST_LINES = 20;
    private static final int OUTERMOST_LINES = 10;
    private static final int LONGEST_CYCLE = 6;
    private static final int FEWEST_REPEATS_FOLDED = 8;
    private static final String MORE = "... more calls";

    private FaultReport() {}

    static String of(String message, StackTraceElement[] trace, SourceLines sources) {
        StringBuilder report = new StringBuilder("fault: ").append(message).append('\n');
        for (String line : shorten(foldRecursion(calls(trace, sources)))) {
            report.append("    ").append(line).append('\n');
        }
        return report.toString();
    }

    private static List<String> calls(StackTraceElement[] trace, SourceLines sources) {
        List<String> calls = new ArrayList<>();
        for (StackTraceElement frame : trace) {
            if (frame.equals(DeepStack.GAP)) {
                calls.add(MORE);
            } else {
                sources.loraxFrame(frame).ifPresent(call -> calls.add(describe(call)));
            }
        }
        if (DeepStack.isCut(trace)) {
            calls.add(MORE);
        }
        return calls;
    }

    private static String describe(StackTraceElement call) {
        return "in " + function(call.getMethodName()) + " at " + call.getFileName() + ":" + call.getLineNumber();
    }

    private static String function(String method) {
        if (method.startsWith("lambda$")) {
            return "a lambda in " + function(method.substring("lambda$".length(), method.lastIndexOf('$')));
        }
        if (method.equals("<clinit>") || method.equals("static") || method.startsWith("initialize$")) {
            return "a file-level initialiser";
        }
        // No Lorax name has a dollar sign: what follows one was added by the transpiler.
        int added = method.indexOf('$');
        return added > 0 ? method.substring(0, added) : method;
    }

    /** Writes calls that repeat, alone or in a short cycle, once. */
    private static List<String> foldRecursion(List<String> calls) {
        List<String> lines = new ArrayList<>();
        int at = 0;
        while (at < calls.size()) {
            int length = cycleLength(calls, at);
            if (length == 0) {
                lines.add(calls.get(at++));
                continue;
            }
            int end = cycleEnd(calls, at, length);
            boolean uncounted = end < calls.size() && calls.get(end).equals(MORE);
            int repeats = (end - at) / length;
            lines.addAll(calls.subList(at, at + length));
            lines.add("... " + (length == 1 ? "that call" : "those " + length + " calls") + " "
                    + (uncounted ? "many" : String.valueOf(repeats - 1)) + " more times");
            at = uncounted ? skipCycle(calls, end + 1, calls.subList(at, at + length)) : at + repeats * length;
        }
        return lines;
    }

    private static int cycleLength(List<String> calls, int from) {
        for (int length = 1; length <= LONGEST_CYCLE; length++) {
            if (cycleEnd(calls, from, length) - from >= FEWEST_REPEATS_FOLDED * length) {
                return length;
            }
        }
        return 0;
    }

    private static int cycleEnd(List<String> calls, int from, int length) {
        int end = from + length;
        while (end < calls.size() && calls.get(end).equals(calls.get(end - length))) {
            end++;
        }
        return end;
    }

    private static int skipCycle(List<String> calls, int from, List<String> cycle) {
        int end = from;
        while (end < calls.size() && cycle.contains(calls.get(end))) {
            end++;
        }
        return end;
    }

    private static List<String> shorten(List<String> lines) {
        if (lines.size() <= INNERMOST_LINES + 1 + OUTERMOST_LINES) {
            return lines;
        }
        List<String> ends = new ArrayList<>(lines.subList(0, INNERMOST_LINES));
        ends.add(MORE);
        ends.addAll(lines.subList(lines.size() - OUTERMOST_LINES, lines.size()));
        return ends;
    }
}
