package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes and recognises common expressions. */
public final class Exprs {
    private Exprs() {}

    public static Expr integer(int value, Span span) {
        return new Expr.Constant(value, Primitive.INT, span);
    }

    public static Expr bool(boolean value, Span span) {
        return new Expr.Constant(value, Primitive.BOOL, span);
    }

    public static Expr javaString(String value, Span span) {
        return new Expr.Constant(value, Type.JavaClass.STRING, span);
    }

    public static Expr string(String value, Span span) {
        return builtin(Intrinsic.TEXT_OF, Type.Simple.STRING, span, javaString(value, span));
    }

    public static Expr nullOf(Type type, Span span) {
        return new Expr.Constant(null, type, span);
    }

    /** Zero, false or null: what Java gives a field that has no initialiser. */
    public static Expr zero(Type type, Span span) {
        return new Expr.Constant(type instanceof Primitive primitive ? primitive.valueOf(0) : null, type, span);
    }

    public static Expr builtin(Operation operation, Type type, Span span, Expr... operands) {
        return new Expr.Builtin(operation, List.of(operands), type, span);
    }

    public static List<Expr> references(List<Local> locals, Span span) {
        return locals.stream()
                .<Expr>map(local -> new Expr.LocalRef(local, span))
                .toList();
    }

    public static Expr test(BinaryOperator operator, Expr left, Expr right, Span span) {
        return new Expr.Binary(operator, left, right, Primitive.BOOL, span);
    }

    public static Expr isNull(Expr value, Span span) {
        return test(BinaryOperator.EQUAL, value, nullOf(value.type(), span), span);
    }

    /** The opposite of a condition, in its simplest form. */
    public static Expr not(Expr condition) {
        if (condition instanceof Expr.Unary negation) {
            return negation.operand();
        } else if (condition instanceof Expr.Constant) {
            return bool(!isTrue(condition), condition.span());
        }
        if (condition instanceof Expr.Binary binary) {
            BinaryOperator opposite = binary.operator().opposite();
            if (opposite != null) {
                return test(opposite, binary.left(), binary.right(), binary.span());
            }
        }
        return new Expr.Unary(condition, Primitive.BOOL, condition.span());
    }

    /** Whether all of some conditions hold, tried in order. */
    public static Expr all(List<Expr> conditions, Span span) {
        return conditions.stream()
                .reduce((left, right) -> test(BinaryOperator.AND, left, right, span))
                .orElse(bool(true, span));
    }

    /** The operands of a chain of {@code &&}. */
    public static List<Expr> conjuncts(Expr condition) {
        List<Expr> found = new ArrayList<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(condition));
        while (!pending.isEmpty()) {
            Expr next = pending.pop();
            if (next instanceof Expr.Binary both && both.operator() == BinaryOperator.AND) {
                pending.push(both.right());
                pending.push(both.left());
            } else {
                found.add(next);
            }
        }
        return found;
    }

    /** The value, after the statements if there are any. */
    public static Expr after(List<Stmt> statements, Expr value) {
        return statements.isEmpty()
                ? value
                : new Expr.Sequence(List.copyOf(statements), value, value.type(), value.span());
    }

    public static Stmt evaluate(Expr expression) {
        return new Stmt.Evaluate(expression, expression.span());
    }

    public static Stmt assign(Local local, Expr value, Span span) {
        return new Stmt.Evaluate(new Expr.Assign(new Expr.LocalRef(local, span), value, span), span);
    }

    /** Adds the declaration of a temporary that holds the value, and gives a reference to it. */
    public static Expr store(Local temporary, Expr value, List<Stmt> statements) {
        statements.add(new Stmt.Declare(temporary, value, value.span()));
        return new Expr.LocalRef(temporary, value.span());
    }

    public static boolean is(Expr expression, Operation operation) {
        return expression instanceof Expr.Builtin builtin && builtin.operation() == operation;
    }

    public static boolean isNullConstant(Expr expression) {
        return expression instanceof Expr.Constant constant && constant.value() == null;
    }

    public static boolean isTrue(Expr expression) {
        return expression instanceof Expr.Constant constant && Boolean.TRUE.equals(constant.value());
    }

    public static @Nullable Integer intValue(Expr expression) {
        return expression instanceof Expr.Constant constant && constant.value() instanceof Integer value ? value : null;
    }

    /** The local, the global or the Java field that this very node assigns, or null. */
    static @Nullable Expr assignedVariable(Expr expression) {
        if (expression instanceof Expr.Assign assign) {
            return assign.target();
        }
        return expression instanceof Expr.Step step ? step.target() : null;
    }

    /** The local that this very node assigns, or null. */
    public static @Nullable Local assignedLocal(Expr expression) {
        return assignedVariable(expression) instanceof Expr.LocalRef reference ? reference.local() : null;
    }

    /** The local that this very node reads or assigns, or null. */
    public static @Nullable Local mentionedLocal(Expr expression) {
        return expression instanceof Expr.LocalRef reference ? reference.local() : assignedLocal(expression);
    }

    /** Whether both name one local or one global. */
    public static boolean isSameVariable(Expr first, Expr second) {
        if (first instanceof Expr.LocalRef one) {
            return second instanceof Expr.LocalRef other && one.local() == other.local();
        }
        return first instanceof Expr.GlobalRef one
                && second instanceof Expr.GlobalRef other
                && one.global().equals(other.global());
    }
}
