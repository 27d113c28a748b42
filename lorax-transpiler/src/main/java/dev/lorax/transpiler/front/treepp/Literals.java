package dev.lorax.transpiler.front.treepp;

import static dev.lorax.transpiler.front.Reporter.quote;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.CHAR_LITERAL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FALSE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FLOAT_LITERAL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INTEGER_LITERAL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.STRING_LITERAL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.TRUE;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.antlr.Quoted;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Constants and tuples. */
final class Literals {
    /** How much text of a tuple one call takes, so that the pieces of a long one can go into several methods. */
    private static final int LONGEST_PIECE = 2_000;

    private final Reporter report;
    private final Typing typing;

    Literals(Reporter report, Typing typing) {
        this.report = report;
        this.typing = typing;
    }

    Expr constant(Token token) {
        Span span = Spans.of(token);
        return switch (token.getType()) {
            case INTEGER_LITERAL, FLOAT_LITERAL -> number(token.getText(), span);
            case CHAR_LITERAL -> new Expr.Constant(Quoted.value(token.getText()).charAt(0), Primitive.CHAR, span);
            case STRING_LITERAL -> Exprs.javaString(Quoted.value(token.getText()), span);
            case TRUE, FALSE -> Exprs.bool(token.getType() == TRUE, span);
            default -> Exprs.nullOf(Type.Simple.NULL, span);
        };
    }

    /** The text may start with a minus. */
    Expr number(String text, Span span) {
        double value = Double.parseDouble(text);
        boolean isFloat = text.contains(".");
        boolean vanishes = value == 0 && text.chars().anyMatch(digit -> digit > '0');
        if (isFloat ? Double.isInfinite(value) || vanishes : value != (int) value) {
            return report.fail(
                    CheckCode.OUT_OF_RANGE,
                    span,
                    quote(text) + " does not fit the type " + (isFloat ? "`float`" : "`int`"),
                    isFloat ? null : "an `int` is from -2147483648 to 2147483647");
        }
        return isFloat ? new Expr.Constant(value, Primitive.DOUBLE, span) : Exprs.integer((int) value, span);
    }

    Expr tuple(List<Operand> items, Span span) {
        Expr whole = typing.apply(Op.TUPLE, span, items.toArray(Operand[]::new));
        if (span.end() - span.start() <= LONGEST_PIECE || Types.isError(whole.type()) || Types.isOpen(whole.type())) {
            return whole;
        }
        Type type = whole.type();
        Expr empty = Exprs.builtin(Op.TUPLE, type, span);
        if (whole.operands().stream().allMatch(item -> item instanceof Expr.Constant && !Exprs.isNullConstant(item))) {
            // Lowering knows how to make a list of any number of constants.
            return Exprs.builtin(
                    Op.CONCAT, type, span, empty, new Expr.Builtin(Intrinsic.LIST, whole.operands(), type, span));
        }
        List<Stmt> steps = new ArrayList<>();
        Local soFar = Local.temporary(type);
        Expr result = Exprs.store(soFar, empty, steps);
        for (int start = 0, end = 1; start < items.size(); end++) {
            if (end == items.size()
                    || items.get(end).span().end() - items.get(start).span().start() > LONGEST_PIECE) {
                Expr piece = whole.withOperands(whole.operands().subList(start, end));
                steps.add(Exprs.assign(soFar, Exprs.builtin(Op.CONCAT, type, span, result, piece), span));
                start = end;
            }
        }
        return Exprs.after(steps, result);
    }
}
