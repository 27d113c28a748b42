package dev.lorax.runtime;

/** Reads numbers, as they are printed and as source code writes them. */
final class NumberLiterals {
    private NumberLiterals() {}

    static int readInt(Cursor in) {
        return (int) integer(in, "an int", Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    static long readLong(Cursor in) {
        long number = integer(in, "a long", Long.MIN_VALUE, Long.MAX_VALUE);
        skipOneOf(in, "L");
        return number;
    }

    static float readFloat(Cursor in) {
        int start = in.skipSpace();
        float number = Float.parseFloat(decimal(in, "a float"));
        requireFit(in, start, number, "a float");
        return number;
    }

    static double readDouble(Cursor in) {
        int start = in.skipSpace();
        double number = Double.parseDouble(decimal(in, "a double"));
        requireFit(in, start, number, "a double");
        return number;
    }

    private static long integer(Cursor in, String type, long least, long greatest) {
        int start = in.skipSpace();
        skipOneOf(in, "+-");
        if (!skipDigits(in)) {
            throw in.expected(type);
        }
        long number;
        try {
            number = Long.parseLong(in.text, start, in.at, 10);
        } catch (NumberFormatException tooLong) {
            throw misfit(in, start, type);
        }
        if (number < least || number > greatest) {
            throw misfit(in, start, type);
        }
        return number;
    }

    /** Takes a number in a form that Java's parsers read, and gives its text. */
    private static String decimal(Cursor in, String type) {
        int start = in.at;
        skipOneOf(in, "+-");
        boolean named = (in.peek() == 'N' && in.takeWord("NaN")) || (in.peek() == 'I' && in.takeWord("Infinity"));
        if (!named) {
            int digits = in.at;
            boolean whole = skipDigits(in);
            boolean fraction = skipOneOf(in, ".") && skipDigits(in);
            if (!whole && !fraction) {
                in.at = digits;
                throw in.expected(type);
            }
            skipExponent(in);
        }
        return in.text.substring(start, in.at);
    }

    private static void skipExponent(Cursor in) {
        if (skipOneOf(in, "eE")) {
            skipOneOf(in, "+-");
            if (!skipDigits(in)) {
                throw in.expected("the digits of an exponent");
            }
        }
    }

    private static void requireFit(Cursor in, int start, double number, String type) {
        if (Double.isInfinite(number) && !in.text.substring(start, in.at).endsWith("Infinity")) {
            throw misfit(in, start, type);
        }
    }

    private static LoraxException misfit(Cursor in, int start, String type) {
        return in.fault(start, "the number does not fit " + type);
    }

    private static boolean skipOneOf(Cursor in, String symbols) {
        boolean seen = symbols.indexOf(in.peek()) >= 0;
        if (seen) {
            in.at++;
        }
        return seen;
    }

    private static boolean skipDigits(Cursor in) {
        int start = in.at;
        while (in.peek() >= '0' && in.peek() <= '9') {
            in.at++;
        }
        return in.at > start;
    }
}
