package dev.lorax.transpiler.ir;

import java.util.List;

/**
 * What other files may use of a class, as Lorax text with qualified names and empty bodies. The class carries it, for
 * those that never see its source.
 *
 * @param needFormatTwo whether the lines say anything that format 1 lacks
 */
public record Declarations(List<String> lines, boolean needFormatTwo) {
    /** The latest format of the declarations and the line table. */
    public static final int NEWEST_VERSION = 2;

    /** Starts and ends a name that Lorax could not declare by itself, as in {@code `twice=twice$2`} or {@code <`K=Comparable`>}. */
    public static final char QUOTE = '`';

    /** The oldest format that can say these lines, so that a class opens in every Lorax that could read it. */
    public int version() {
        return needFormatTwo ? 2 : 1;
    }
}
