package dev.lorax.transpiler.lower.size;

import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.HexFormat;
import java.util.List;

/**
 * A literal of any size is fine in Lorax, but a JVM method is small. So a large one that is made of constants becomes
 * its own printed form, to be parsed.
 *
 * <pre>{@code
 * 1[2, 3[4, 5], ...]       Parser.intTree(2).parse("1[2, 3[4, 5], ...]")
 * }</pre>
 */
public final class LargeLiterals extends Rewriter {
    private static final int MOST_VALUES = 300;

    private final Limits limits;

    public LargeLiterals(Limits limits) {
        this.limits = limits;
    }

    @Override
    public Expr expression(Expr expression) {
        boolean isTree = Exprs.is(expression, Intrinsic.NODE) || Exprs.is(expression, Intrinsic.WIDEN);
        if (!isTree && !Exprs.is(expression, Intrinsic.LIST) && !Exprs.is(expression, Intrinsic.DICT)) {
            return super.expression(expression);
        }
        Printer printer = new Printer();
        if (!printer.print(expression, Place.TOP)) {
            return super.expression(expression);
        } else if (printer.values <= MOST_VALUES) {
            return expression;
        }
        Span span = expression.span();
        Expr text = Exprs.javaString(printer.text.toString(), span);
        if (!isTree) {
            return Exprs.builtin(Intrinsic.PARSE, expression.type(), span, text);
        }
        int degree = Degree.leastFor(expression);
        limits.checkLiteralDegree(degree, span);
        return Exprs.builtin(Intrinsic.PARSE, expression.type(), span, text, Degree.constant(degree, span));
    }

    private enum Place {
        TOP,
        SLOT,
        INSIDE_VALUE
    }

    private static final class Printer {
        private final StringBuilder text = new StringBuilder();
        private int values;

        /** False if the expression is not made of constants. */
        boolean print(Expr expression, Place place) {
            List<Expr> operands = expression.operands();
            if (expression instanceof Expr.Constant constant) {
                return constant(constant);
            } else if (expression instanceof Expr.Variant variant) {
                values++;
                return operands.isEmpty()
                        ? add(variant.chosen().toString())
                        : all(variant.chosen() + "(", operands, Place.INSIDE_VALUE, ")");
            } else if (expression instanceof Expr.Construct) {
                boolean isTuple = expression.type() instanceof Type.Tuple;
                return all(isTuple ? "<" : expression.type() + "(", operands, Place.INSIDE_VALUE, isTuple ? ">" : ")");
            } else if (!(expression instanceof Expr.Builtin builtin
                    && builtin.operation() instanceof Intrinsic operation)) {
                return false;
            } else {
                return switch (operation) {
                    case TEXT_OF, TEXT_STRING ->
                        operands.get(0).type() != Primitive.CHAR && print(operands.get(0), Place.INSIDE_VALUE);
                    case WIDEN ->
                        place != Place.INSIDE_VALUE
                                && Degree.valueOf(operands.get(1)) != null
                                && print(operands.get(0), place);
                    case NODE ->
                        print(operands.get(0), Place.INSIDE_VALUE)
                                && ((place == Place.SLOT && operands.size() == 1)
                                        || all(
                                                "[",
                                                operands.subList(1, operands.size()),
                                                place == Place.INSIDE_VALUE ? place : Place.SLOT,
                                                "]"));
                    case LIST, DICT ->
                        !expression.type().hasDictByNode() && all("{", operands, Place.INSIDE_VALUE, "}");
                    case ENTRY -> print(operands.get(0), place) && add(": ") && print(operands.get(1), place);
                    default -> false;
                };
            }
        }

        private boolean all(String open, List<Expr> parts, Place place, String close) {
            add(open);
            for (int i = 0; i < parts.size(); i++) {
                if (!add(i == 0 ? "" : ", ") || !print(parts.get(i), place)) {
                    return false;
                }
            }
            return add(close);
        }

        private boolean add(String piece) {
            text.append(piece);
            return true;
        }

        private boolean constant(Expr.Constant constant) {
            values++;
            Object value = constant.value();
            if (!(value instanceof String || value instanceof Character)) {
                return (value != null || constant.type() instanceof Type.Tree) && add(String.valueOf(value));
            }
            char quote = value instanceof String ? '"' : '\'';
            text.append(quote);
            for (char unit : value.toString().toCharArray()) {
                boolean isPlain =
                        unit != quote && unit != '\\' && unit >= ' ' && (unit < 0x7F || Character.isLetter(unit));
                text.append(
                        isPlain ? String.valueOf(unit) : "\\u" + HexFormat.of().toHexDigits(unit));
            }
            return add(String.valueOf(quote));
        }
    }
}
