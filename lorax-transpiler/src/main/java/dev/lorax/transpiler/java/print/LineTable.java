package dev.lorax.transpiler.java.print;

import java.util.ArrayList;
import java.util.List;

/** Which Lorax line each Java line comes from. */
final class LineTable {
    private record Run(int javaLine, int loraxLine) {}

    private final List<Run> runs = new ArrayList<>();
    private int loraxLine;

    /** From this Java line on, lines come from that Lorax line, or for 0 from none. */
    void map(int javaLine, int source) {
        if (source != loraxLine) {
            runs.add(new Run(javaLine, source));
            loraxLine = source;
        }
    }

    /** Pairs such as {@code 14:3}, in ascending order, for a text that has more lines put in front of it. */
    List<String> runs(int linesInFront) {
        return runs.stream()
                .map(run -> (linesInFront + run.javaLine) + ":" + run.loraxLine)
                .toList();
    }
}
