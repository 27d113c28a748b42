package dev.lorax.formats;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Plain decimal numbers, such as {@code -1.5e3}, to and from text with no loss. */
final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    /** A double holds this many digits exactly, and ten to this power, so that one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    private Decimals() {}

    static boolean isPlain(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Gives NaN for what is not a number. */
    static double parse(String text, int from, int to) {
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                String number = text.substring(from, to);
                return isPlain(number) ? Double.parseDouble(number) : Double.NaN;
            }
        }
        if (count > EXACT_DIGITS) {
            return Double.parseDouble(text.substring(from, to));
        }
        return count == 0 ? Double.NaN : digits / POWERS[point < 0 ? 0 : count - point];
    }

    /** As people write numbers: 2 and 0.0001, where Java has 2.0 and 1.0E-4. */
    static String format(double number) {
        String text = Double.toString(number);
        if (text.indexOf('E') >= 0 && Math.abs(number) >= 1e-9 && Math.abs(number) < 1e15) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
