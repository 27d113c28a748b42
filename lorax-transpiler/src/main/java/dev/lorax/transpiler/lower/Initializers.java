package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.lower.size.CodeSize;
import dev.lorax.transpiler.lower.size.DeepExpressions;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * In Lorax all file-level variables have their defaults before any initialiser runs, and an initialiser may fault. So
 * only those that nothing can tell apart from a default stay with their fields; the rest go into a function.
 *
 * <pre>{@code
 * int limit = 10;          static int limit = 10;
 * string name = ask();     static Text name = Text.of("");
 *                          static void initialize$() { name = ask(); }
 * }</pre>
 */
final class Initializers {
    private static final int LARGEST_INLINE_VALUE = 1_500;
    private static final Set<Operation> HARMLESS = Set.of(
            Intrinsic.NODE, Intrinsic.TEXT_OF, Intrinsic.LIST, Intrinsic.DICT, Intrinsic.ENTRY, Intrinsic.CLASSIC_BARE);

    private final List<Stmt> defaults = new ArrayList<>();
    private final List<Stmt> deferred = new ArrayList<>();

    /** The variables that are sure to have their values before any code runs. */
    private final Set<Global> ready = new HashSet<>();

    /** Whether a deferred initialiser could tell that a later variable got its value early. */
    private boolean mayHaveReadGlobals;

    /** The bytes that are left in the class's static initialiser. */
    private int room = CodeSize.METHOD_LIMIT;

    private Initializers() {}

    static Unit gather(Unit unit) {
        Initializers pass = new Initializers();
        List<Member> members = new ArrayList<>();
        unit.members()
                .forEach(member ->
                        members.add(member instanceof Member.Variable variable ? pass.place(variable) : member));
        List<Stmt> statements = new ArrayList<>(pass.defaults);
        statements.addAll(pass.deferred);
        if (!statements.isEmpty()) {
            Span span = statements.get(0).span();
            Signature signature = new Signature(List.of(), List.of(), Type.Simple.VOID);
            FunctionSymbol symbol = new FunctionSymbol(unit.name(), "initialize$", signature);
            members.add(new Member.Function(
                    symbol, List.of(), new Stmt.Block(statements, span), Member.Role.INITIALIZER, true, span, span));
        }
        return unit.withMembers(members);
    }

    private Member place(Member.Variable variable) {
        Expr value = variable.initializer();
        Expr start = variable.start();
        boolean isJavaConstant =
                variable.global().isConstant() && value instanceof Expr.Constant && value.type() instanceof Primitive;
        if (value != null && (isJavaConstant || (!mayHaveReadGlobals && takesInline(value)))) {
            start = value;
        } else {
            if (!(start instanceof Expr.Constant) && !takesInline(start)) {
                defaults.add(assignment(variable, start));
                start = Exprs.zero(start.type(), start.span());
            }
            if (value != null) {
                deferred.add(assignment(variable, value));
                mayHaveReadGlobals |= Walk.any(
                        value,
                        step -> step instanceof Expr.GlobalRef
                                || Effect.of(step).compareTo(Effect.WRITES) >= 0);
            }
        }
        if (defaults.isEmpty() && deferred.isEmpty()) {
            ready.add(variable.global());
        }
        return new Member.Variable(
                variable.global(), start, null, variable.isPrivate(), variable.nameSpan(), variable.span());
    }

    private boolean takesInline(Expr value) {
        long size = Walk.any(value, step -> !isHarmless(step)) ? Long.MAX_VALUE : CodeSize.of(Exprs.evaluate(value));
        boolean fits = size <= Math.min(room, LARGEST_INLINE_VALUE) && !DeepExpressions.isDeep(value);
        room -= fits ? (int) size + 3 : 0;
        return fits;
    }

    private boolean isHarmless(Expr step) {
        if (step instanceof Expr.Builtin builtin) {
            boolean widensLiteral = builtin.operation() == Intrinsic.WIDEN
                    && Degree.isSelfContained(step)
                    && Degree.isSelfContained(step.operands().get(0));
            boolean movesNodes = builtin.operation() == Intrinsic.NODE && Effect.of(step) != Effect.NONE;
            return widensLiteral
                    || builtin.operation().isLiteral()
                    || (HARMLESS.contains(builtin.operation()) && !movesNodes);
        }
        return step instanceof Expr.Constant
                || step instanceof Expr.Construct
                || step instanceof Expr.Variant
                || step instanceof Expr.Unary
                || (step instanceof Expr.Binary && step.type() instanceof Primitive)
                || (step instanceof Expr.GlobalRef global && ready.contains(global.global()))
                || Degree.valueOf(step) != null;
    }

    private static Stmt assignment(Member.Variable variable, Expr value) {
        Span span = variable.nameSpan();
        return new Stmt.Evaluate(new Expr.Assign(new Expr.GlobalRef(variable.global(), span), value, span), span);
    }
}
