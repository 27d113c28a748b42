package dev.lorax.formats;

/** Keeps a spreadsheet from running a cell, by an apostrophe that reading takes off again. */
final class Formulas {
    /** The last four are the full-width forms, which Excel takes in East Asian locales. */
    private static final String STARTS = "=+-@\t\r\uFF1D\uFF0B\uFF0D\uFF20";

    private Formulas() {}

    static String guard(String cell) {
        return looksLikeOne(cell) && !Decimals.isPlain(cell) ? "'" + cell : cell;
    }

    static String unguard(String cell) {
        return cell.startsWith("'") && looksLikeOne(cell) ? cell.substring(1) : cell;
    }

    /** Looks past spaces, which some importers trim, and past apostrophes, so that a cell's own are not lost. */
    private static boolean looksLikeOne(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (STARTS.indexOf(c) >= 0) {
                return true;
            } else if (c != '\'' && !TableScanner.isPadding(c)) {
                break;
            }
        }
        return false;
    }
}
