package dev.lorax.formats;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** How numbers are written: {@code 1,234.5} or {@code 1.234,5}. */
enum NumberNotation {
    POINT,
    COMMA,
    /** Nothing has shown which. A point is taken as Java takes it, but {@code 1,234} could be either. */
    UNKNOWN,
    /** Nothing has shown which, in a file whose semicolons hint at the comma. So {@code 1.234} is in doubt too. */
    DOUBTFUL;

    private static final Pattern WITH_POINT = pattern(",", "\\.");
    private static final Pattern WITH_COMMA = pattern("\\.", ",");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\uFF10-\uFF19]");
    private static final Pattern GROUP_MARKS = Pattern.compile("[\\h'\u2019]");

    /** Groups are of three digits, or of two before the last, as in India. */
    private static Pattern pattern(String group, String decimal) {
        return Pattern.compile("[-+]?([1-9]\\d{0,2}(G\\d{2,3}){0,20}G\\d{3}|\\d*+)(D\\d*+)?([eE][-+]?\\d++)?"
                .replace("G", "[" + group + "\\h'\u2019]")
                .replace("D", decimal));
    }

    /** Gives the notation that alone explains a number, or {@link #UNKNOWN}. */
    static NumberNotation shownBy(String written) {
        String number = withPlainSigns(written);
        if (!hasMark(number)) {
            return UNKNOWN;
        }
        boolean point = WITH_POINT.matcher(number).matches();
        if (point == WITH_COMMA.matcher(number).matches()) {
            return UNKNOWN;
        }
        return point ? POINT : COMMA;
    }

    /** Gives ASCII for full-width digits, and a minus in front for the (5) and 5- of accounts. */
    private static String withPlainSigns(String written) {
        String number =
                FULL_WIDTH.matcher(written).find() ? Normalizer.normalize(written, Normalizer.Form.NFKC) : written;
        number = number.replace('\u2212', '-');
        if (number.startsWith("(") && number.endsWith(")")) {
            return "-" + number.substring(1, number.length() - 1);
        }
        return number.endsWith("-") ? "-" + number.substring(0, number.length() - 1) : number;
    }

    private static boolean hasMark(String number) {
        return number.indexOf('.') >= 0 || number.indexOf(',') >= 0;
    }

    /** Rewrites a number as Java writes it. What is no number comes back as it is. */
    String plain(String written) throws BadValue {
        if (this != COMMA && this != DOUBTFUL && Decimals.isPlain(written)) {
            return written;
        }
        String number = withPlainSigns(written);
        boolean point = WITH_POINT.matcher(number).matches();
        boolean comma = WITH_COMMA.matcher(number).matches();
        if (!point && !comma) {
            return number;
        } else if ((this == POINT && !point) || (this == COMMA && !comma)) {
            throw new BadValue("does not fit this column, which has a decimal " + (this == POINT ? "point" : "comma"));
        }
        String bare = GROUP_MARKS.matcher(number).replaceAll("");
        String byPoint = bare.replace(",", "");
        String byComma = bare.replace(".", "").replace(',', '.');
        if (point && comma && hasMark(number) && this != POINT && this != COMMA) {
            String whole = bare.replaceAll("[.,]", "");
            throw new BadValue("could have a decimal mark or a thousands mark; write " + whole + " or " + bare + "0");
        }
        return this == COMMA || !point ? byComma : byPoint;
    }
}
