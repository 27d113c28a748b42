package dev.lorax.transpiler.java.syntax;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import dev.lorax.transpiler.diagnostic.Excerpts;
import dev.lorax.transpiler.ir.type.Type;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Java's literals. */
public final class Literals {
    /** A character takes up to three of the 65,535 bytes that a constant may have. */
    private static final int LONGEST_CONSTANT = 20_000;

    /** What fits on a line beside the code around it. */
    private static final int LONGEST_PIECE = 90;

    private Literals() {}

    public static Expression of(@Nullable Object value, Imports imports) {
        if (value instanceof String text) {
            return string(text, imports);
        } else if (value instanceof Character unit) {
            return new CharLiteralExpr(escape(unit.toString(), '\''));
        } else if (value instanceof Boolean truth) {
            return new BooleanLiteralExpr(truth);
        } else if (value instanceof Long) {
            return new LongLiteralExpr(value + "L");
        } else if (value instanceof Float || value instanceof Double) {
            return new DoubleLiteralExpr(decimal((Number) value) + (value instanceof Float ? "f" : ""));
        }
        return value == null ? new NullLiteralExpr() : integer((Integer) value);
    }

    public static Expression integer(int value) {
        return new IntegerLiteralExpr(Integer.toString(value));
    }

    /** The fewest digits that give the number back. {@code toString} differs between JDKs, and the output must not. */
    private static String decimal(Number number) {
        if (number.doubleValue() == 0) {
            return number.toString();
        }
        BigDecimal exact = new BigDecimal(number.doubleValue());
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
            String text = Math.abs(rounded.precision() - rounded.scale()) <= 10
                    ? rounded.toPlainString()
                    : rounded.toString();
            if (number instanceof Float
                    ? Float.valueOf(text).equals(number)
                    : Double.valueOf(text).equals(number)) {
                return text.contains(".") || text.contains("E")
                        ? text.replace("E+", "e").replace('E', 'e')
                        : text + ".0";
            }
        }
    }

    public static StringLiteralExpr shortString(String text) {
        return new StringLiteralExpr(escape(text, '"'));
    }

    /** The value of an annotation's array. */
    public static Expression strings(Collection<String> texts) {
        return new ArrayInitializerExpr(new NodeList<>(
                texts.stream().<Expression>map(Literals::shortString).toList()));
    }

    private static Expression string(String text, Imports imports) {
        if (text.length() <= LONGEST_CONSTANT) {
            return lines(text);
        }
        List<Expression> arguments = new ArrayList<>(List.of(shortString("")));
        pieces(text, LONGEST_CONSTANT).forEach(piece -> arguments.add(lines(piece)));
        return Nodes.call(imports.scope(Type.JavaClass.STRING.name()), "join", arguments);
    }

    /** A sum of literals, which {@code javac} joins as it reads them. */
    private static Expression lines(String text) {
        Expression sum = null;
        for (String piece : pieces(text, LONGEST_PIECE)) {
            sum = sum == null ? shortString(piece) : new BinaryExpr(sum, shortString(piece), BinaryExpr.Operator.PLUS);
        }
        return sum == null ? shortString("") : sum;
    }

    /** A text cut into pieces, after a space where one is near. */
    private static List<String> pieces(String text, int longest) {
        List<String> pieces = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end) {
            end = Math.min(text.length(), start + longest);
            if (end < text.length()) {
                int space = text.substring(start, end).lastIndexOf(' ');
                if (space > longest / 2) {
                    end = start + space + 1;
                } else if (Character.isLowSurrogate(text.charAt(end))) {
                    end--;
                }
            }
            pieces.add(text.substring(start, end));
        }
        return pieces;
    }

    private static String escape(String text, char quote) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(codePoint -> {
            int named = ("\n\r\t\b\f\\" + quote).indexOf(codePoint);
            if (named >= 0) {
                escaped.append('\\').append(("nrtbf\\" + quote).charAt(named));
            } else if (isVisible(codePoint)) {
                escaped.appendCodePoint(codePoint);
            } else {
                for (char unit : Character.toChars(codePoint)) {
                    escaped.append("\\u").append(HexFormat.of().toHexDigits(unit));
                }
            }
        });
        return escaped.toString();
    }

    public static boolean isVisible(int codePoint) {
        return codePoint == ' ' || !(Excerpts.isInvisible(codePoint) || Character.isSpaceChar(codePoint));
    }
}
