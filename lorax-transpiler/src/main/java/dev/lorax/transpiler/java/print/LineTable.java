package dev.lorax.transpiler.java.print;

import java.util.ArrayList;
import java.util.List;

/** Which Lorax line each Java line comes from. */
public final class LineTable {
    private final List<String> runs = new ArrayList<>();
    private int loraxLine;

    /** From this Java line on, lines come from that Lorax line, or for 0 from none. */
    void map(int javaLine, int source) {
        if (source != loraxLine) {
            runs.add(javaLine + ":" + source);
            loraxLine = source;
        }
    }

    /** Pairs such as {@code 14:3}, in ascending order. */
    public List<String> runs() {
        return runs;
    }
}
