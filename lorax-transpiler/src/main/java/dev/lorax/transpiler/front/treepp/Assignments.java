package dev.lorax.transpiler.front.treepp;

import static dev.lorax.transpiler.front.Reporter.quote;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INCREMENT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.UPDATE;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.AssignContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ExpressionContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.IdentifierContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ItemContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.StepContext;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * {@code =}, {@code +=} and its kin, {@code ++} and {@code --}. A target is first checked as a value, and what is read
 * there says how to write there.
 */
final class Assignments {
    private final Checker checker;

    Assignments(Checker checker) {
        this.checker = checker;
    }

    Expr assign(AssignContext syntax, boolean isUsed) {
        Span mark = Spans.of(syntax.op);
        Operand target = target(syntax.expression(0));
        Operand value = checker.expressions.value(syntax.expression(1));
        if (target.isError()) {
            return target.code();
        }
        List<Stmt> setup = new ArrayList<>();
        Expr place = target.code();
        boolean isUpdate = syntax.op.getType() == UPDATE;
        // An update reads its target before it writes there, and so does a store in a tuple.
        boolean usesTargetTwice = isUpdate || Exprs.is(place, Op.ITEM);
        boolean writes = usesTargetTwice && (Effect.writes(place) || Effect.writes(value.code()));
        if (usesTargetTwice) {
            place = evaluateOnce(place, writes, setup);
        }
        if (isUpdate) {
            String sign = syntax.op.getText().substring(0, 1);
            Expr updated = checker.operators.binary(sign, new Operand(place, target.span()), value, mark);
            value = new Operand(updated, value.span());
        }
        Expr stored = checker.typing.coerce(value, place.type());
        if (syntax.expression(0) instanceof IdentifierContext) {
            stored = copiedIfBare(stored, syntax.expression(1));
        }
        if (Exprs.is(place, Op.ITEM) && (isUsed || writes)) {
            // The other items are read when the new one is stored, so it must be ready by then.
            Expr item = Exprs.store(Local.temporary("item", place.type()), stored, setup);
            setup.add(Exprs.evaluate(write(place, item, false, mark)));
            return Exprs.after(setup, item);
        }
        return Exprs.after(setup, write(place, stored, isUsed, mark));
    }

    /** What a variable gets from a value: if that is a bare variable that holds a node, a copy of its tree. */
    static Expr copiedIfBare(Expr value, ExpressionContext syntax) {
        return syntax instanceof IdentifierContext && value.type() instanceof Type.Tree
                ? Exprs.builtin(Op.COPY_TREE, value.type(), value.span(), value)
                : value;
    }

    Expr step(StepContext syntax, boolean isUsed) {
        Span mark = Spans.of(syntax.op);
        Operand target = target(syntax.expression());
        boolean isIncrement = syntax.op.getType() == INCREMENT;
        if (target.isError()) {
            return target.code();
        } else if (!Types.isArithmetic(target.type())) {
            return checker.operators.wrongOperand(syntax.op.getText(), "a number or a `char`", target, mark);
        } else if (isVariable(target.code())) {
            return new Expr.Step(target.code(), isIncrement, false, mark);
        }
        Primitive type = (Primitive) target.type();
        List<Stmt> setup = new ArrayList<>();
        Expr place = evaluateOnce(target.code(), Effect.writes(target.code()), setup);
        Expr old = isUsed ? Exprs.store(Local.temporary("old", type), place, setup) : place;
        Expr one = new Expr.Constant(type.valueOf(1), type, mark);
        Expr stepped =
                new Expr.Binary(isIncrement ? BinaryOperator.ADD : BinaryOperator.SUBTRACT, old, one, type, mark);
        Expr written = write(place, stepped, false, mark);
        if (isUsed) {
            setup.add(Exprs.evaluate(written));
        }
        return Exprs.after(setup, isUsed ? old : written);
    }

    private Operand target(ExpressionContext written) {
        Operand read = checker.expressions.value(written);
        ExpressionContext syntax = Expressions.bare(written);
        Expr code = read.closed();
        if (read.isError() || isPlace(code, syntax)) {
            return new Operand(code, read.span());
        }
        String message = "only a variable, a tuple's item, `.data`, `.parent` or a position can be assigned";
        String hint = null;
        if (Exprs.is(code, Op.ITEM)) {
            message = "this tuple is not in a variable or a node, so its changed copy would be lost";
        } else if (syntax instanceof IdentifierContext) {
            message = quote(syntax.getText()) + " is the name of a function, and cannot be assigned";
            hint = "a variable can hold a function, as in `func f = " + syntax.getText() + ";`";
        }
        return new Operand(checker.report.fail(CheckCode.NOT_ASSIGNABLE, read.span(), message, hint));
    }

    private boolean isPlace(Expr read, ExpressionContext syntax) {
        if (syntax instanceof IdentifierContext) {
            return checker.scopes.find(syntax.getText()) instanceof Scopes.Variable variable
                    && !variable.isFunctionName();
        } else if (syntax instanceof ItemContext item) {
            return isPlace(read.operands().get(0), Expressions.bare(item.expression()));
        }
        return Stream.of(Op.DATA, Op.PARENT, Op.AT, Op.WITHIN).anyMatch(op -> Exprs.is(read, op));
    }

    private static boolean isVariable(Expr code) {
        return code instanceof Expr.LocalRef || code instanceof Expr.GlobalRef;
    }

    /** The same place, in a form that can be read and written with its node and its indexes evaluated once. */
    private static Expr evaluateOnce(Expr place, boolean mayChange, List<Stmt> setup) {
        List<Expr> operands = place.operands();
        if (Exprs.is(place, Op.ITEM)) {
            Expr tuple = evaluateOnce(operands.get(0), mayChange, setup);
            return place.withOperands(List.of(tuple, spill("index", operands.get(1), mayChange, setup)));
        }
        return Exprs.is(place, Op.DATA)
                ? place.withOperands(List.of(spill("node", operands.get(0), mayChange, setup)))
                : place;
    }

    private static Expr spill(String name, Expr value, boolean mayChange, List<Stmt> setup) {
        boolean isCheap = !Walk.any(value, step -> !(step instanceof Expr.Leaf || step instanceof Expr.Binary));
        return value instanceof Expr.Constant || (isCheap && !mayChange)
                ? value
                : Exprs.store(Local.temporary(name, value.type()), value, setup);
    }

    private static Expr write(Expr place, Expr value, boolean isUsed, Span mark) {
        if (!(place instanceof Expr.Builtin read)) {
            return new Expr.Assign(place, value, mark);
        }
        Expr owner = read.operands().get(0);
        if (read.operation() == Op.ITEM) {
            return write(
                    owner,
                    Exprs.builtin(
                            Op.WITH, owner.type(), mark, owner, read.operands().get(1), value),
                    false,
                    mark);
        } else if (read.operation() == Op.DATA) {
            return Exprs.builtin(Op.SET_DATA, read.type(), mark, owner, value);
        }
        boolean isParent = read.operation() == Op.PARENT;
        Expr node = isParent ? owner : read;
        return Exprs.isNullConstant(value) && !isUsed
                ? Exprs.builtin(isParent ? Op.DETACH : Op.REMOVE, Type.Simple.VOID, mark, node)
                : Exprs.builtin(isParent ? Op.SET_PARENT : Op.REPLACE, read.type(), mark, node, value);
    }
}
