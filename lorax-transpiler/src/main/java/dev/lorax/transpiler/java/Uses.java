package dev.lorax.transpiler.java;

import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.TableEntry;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.java.syntax.LocalNames;
import java.util.Set;

/**
 * An expression, written for the way in which it is used. Java's type for a {@code null}, a lambda or a boxed value is
 * not Lorax's, which matters only where Java chooses an overload or infers a type. So casts are written just there.
 */
final class Uses {
    private static final Set<Operation> GIVE_PRIMITIVES = Set.of(
            Intrinsic.VALUE,
            Intrinsic.SET_VALUE,
            Intrinsic.NODE_VALUE,
            Intrinsic.NODE_SET_VALUE,
            Intrinsic.FOLD_NODES,
            Intrinsic.REDUCE_NODES);

    private final Emission emission;
    private final LocalNames locals;
    private final ExpressionEmitter expressions;

    Uses(Emission emission, LocalNames locals, ExpressionEmitter expressions) {
        this.emission = emission;
        this.locals = locals;
        this.expressions = expressions;
    }

    /** Where the type is declared: for a variable, a result, or a parameter of a method that is not overloaded. */
    Expression stored(Expr value) {
        boolean isImplicit = value instanceof Expr.Convert convert
                && (convert.kind() == Expr.Convert.Kind.WIDEN
                        || convert.kind() == Expr.Convert.Kind.UNBOX
                        || (convert.operand().type() == Primitive.CHAR && convert.type() == Primitive.INT));
        return isImplicit ? stored(value.operands().get(0)) : storedInBox(value);
    }

    /** As {@link #stored}, where a primitive's declared type is its box, so that Java would not widen it. */
    Expression storedInBox(Expr value) {
        if (value instanceof Expr.Convert convert && convert.kind() == Expr.Convert.Kind.UP) {
            boolean isNewObject = convert.operand() instanceof Expr.JavaCall;
            return isNewObject ? expressions.withTarget(convert.operand()) : inferred(convert.operand());
        }
        return expressions.withTarget(value);
    }

    /** Where Java infers a type from the value. A box is as good as a primitive. */
    Expression inferred(Expr value) {
        if (value instanceof Expr.Convert convert
                && convert.operand().type() instanceof Primitive
                && Primitive.inBox(value.type()) != null) {
            return inferred(convert.operand());
        }
        Expression plain = value.accept(expressions);
        return Exprs.isNullConstant(value) || value instanceof Expr.Lambda ? cast(value.type(), plain) : plain;
    }

    /** Where any object will do, so that it does not matter how Java spells a tree. */
    Expression asObject(Expr value) {
        boolean respellsTree = value instanceof Expr.Convert convert
                && convert.operand().type() instanceof Type.Tree
                && value.type() instanceof Type.Tree;
        return inferred(respellsTree ? value.operands().get(0) : value);
    }

    /** Where Java chooses an overload by the value's type. */
    Expression exact(Expr value) {
        if (!isBoxed(value)) {
            return value instanceof Expr.Convert ? value.accept(expressions) : inferred(value);
        }
        return value instanceof Expr.Conditional choice
                ? new ConditionalExpr(stored(choice.condition()), exact(choice.then()), exact(choice.otherwise()))
                : cast(value.type(), value.accept(expressions));
    }

    Expression cast(Type type, Expression value) {
        return new CastExpr(emission.imports.type(type), value);
    }

    /** Whether Java may see a box where Lorax sees a primitive. */
    boolean isBoxed(Expr value) {
        if (!(value.type() instanceof Primitive)) {
            return false;
        } else if (value instanceof Expr.Builtin builtin) {
            Type result = emission.signature(builtin.operation()).result();
            return result instanceof TypeVariable
                    && !TableEntry.standsForNumber(result)
                    && !builtin.operation().hasPrimitiveOverloads()
                    && !GIVE_PRIMITIVES.contains(builtin.operation());
        } else if (value instanceof Expr.Conditional choice) {
            return isBoxed(choice.then()) || isBoxed(choice.otherwise());
        }
        Local local = Exprs.mentionedLocal(value);
        return (local != null && local.isBoxed() && !locals.isCell(local))
                || (value instanceof Expr.Apply && !Parts.isPart(value))
                || (value instanceof Expr.Field field && field.owner().type() instanceof Type.Tuple)
                || (value instanceof Expr.Call call
                        && call.function().signature().result() instanceof TypeVariable);
    }
}
