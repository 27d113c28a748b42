package dev.lorax.transpiler.lower.analysis;

import dev.lorax.transpiler.ir.CallGraph;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What running some code may change, following calls within the file. */
public final class Changes {
    public enum Kind {
        LISTS,
        NODE_VALUES,
        TREE_SHAPES,
        STRINGS,
        /** A file-level variable, a dict, a degree or the outside world. */
        OTHER_STATE,
        /** The code may fault or throw. An operation that changes something else does not add this. */
        TERMINATION
    }

    private static final Set<Kind> CONTENTS = Set.of(Kind.LISTS, Kind.NODE_VALUES, Kind.TREE_SHAPES, Kind.STRINGS);

    private static final Set<Kind> ALL = Set.of(Kind.values());

    private final Map<FunctionSymbol, Set<Kind>> byFunction = new HashMap<>();

    public Changes(Unit unit) {
        List<Member.Function> functions = unit.functions();
        functions.forEach(function -> byFunction.put(function.symbol(), EnumSet.noneOf(Kind.class)));
        CallGraph calls = new CallGraph();
        for (Member.Function function : functions) {
            byFunction.put(function.symbol(), by(function.body()));
            Walk.each(function.body(), expression -> {
                if (expression instanceof Expr.Call call) {
                    calls.add(function.symbol(), call.function());
                }
            });
        }
        calls.spread(byFunction, (own, called) -> {
            Set<Kind> both = new HashSet<>(own);
            both.addAll(called);
            return both;
        });
    }

    /** All that a statement may change, apart from local variables. */
    public Set<Kind> by(Stmt statement) {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        Walk.each(statement, inner -> kinds.addAll(byNode(inner)), inner -> kinds.addAll(byNode(inner)));
        return kinds;
    }

    public boolean mayChange(Kind kind, Stmt statement) {
        return Walk.any(
                statement,
                inner -> byNode(inner).contains(kind),
                inner -> byNode(inner).contains(kind));
    }

    public boolean mayChange(Kind kind, Expr expression) {
        return mayChange(kind, Exprs.evaluate(expression));
    }

    /** Whether a statement may change what some list, tree or string holds. */
    public boolean mayChangeContents(Stmt statement) {
        return !Collections.disjoint(by(statement), CONTENTS);
    }

    /** Whatever reshapes a tree of characters counts as a change to strings as well. */
    public boolean mayReshape(Type tree, Stmt statement) {
        Set<Kind> kinds = by(statement);
        return kinds.contains(Kind.TREE_SHAPES) && (!tree.equals(Type.Tree.OF_CHAR) || kinds.contains(Kind.STRINGS));
    }

    private static Set<Kind> byNode(Stmt statement) {
        if (runsUnseenCode(statement)) {
            return ALL;
        }
        return statement instanceof Stmt.Throw ? Set.of(Kind.TERMINATION) : Set.of();
    }

    /** What this very node may change, leaving its operands aside. */
    private Set<Kind> byNode(Expr expression) {
        return switch (Effect.of(expression)) {
            case NONE ->
                expression instanceof Expr.Convert convert && convert.kind() == Expr.Convert.Kind.UNBOX
                        ? Set.of(Kind.TERMINATION)
                        : Set.of();
            case MAY_FAULT -> Set.of(Kind.TERMINATION);
            case WRITES -> Exprs.assignedLocal(expression) != null ? Set.of() : Set.of(Kind.OTHER_STATE);
            case EDITS_LIST -> Set.of(Kind.LISTS);
            case EDITS_VALUE ->
                withStrings(Kind.NODE_VALUES, expression.operands().get(0).type());
            case EDITS_SHAPE ->
                withStrings(
                        Kind.TREE_SHAPES,
                        Exprs.is(expression, Intrinsic.NODE)
                                ? expression.type()
                                : expression.operands().get(0).type());
            case CALLS ->
                expression instanceof Expr.Call call
                        ? byFunction.getOrDefault(call.function(), ALL)
                        : byOtherCall(expression);
        };
    }

    /** A call of Java, of a function value, or of a library function that takes one. */
    private static Set<Kind> byOtherCall(Expr call) {
        if (runsUnseenCode(call)) {
            return ALL;
        } else if (call instanceof Expr.JavaCall java && !java.method().owner().equals(ClassName.lang("Math"))) {
            return Set.of(Kind.OTHER_STATE);
        }
        return Exprs.is(call, Library.SORT_CHILDREN_BY)
                ? withStrings(Kind.TREE_SHAPES, call.operands().get(0).type())
                : Set.of(Kind.TERMINATION);
    }

    private static Set<Kind> withStrings(Kind kind, Type tree) {
        boolean mayBeString = !(tree instanceof Type.Tree type)
                || type.element() == Primitive.CHAR
                || type.element() instanceof TypeVariable;
        return mayBeString ? Set.of(kind, Kind.STRINGS) : Set.of(kind);
    }

    /** A resource's {@code close} and a Java iterator are called without a call being written. */
    public static boolean runsUnseenCode(Stmt statement) {
        return statement instanceof Stmt.Using
                || (statement instanceof Stmt.ForEach loop && loop.source().type() instanceof Type.JavaClass);
    }

    /** The body of a lambda that is written in place is looked at like any other code. */
    public static boolean runsUnseenCode(Expr call) {
        List<Expr> operands = call.operands();
        if (call instanceof Expr.JavaCall java) {
            return !java.method().owner().packageName().startsWith("java.")
                    || !operands.stream()
                            .allMatch(operand -> operand.type() instanceof Primitive
                                    || operand.type().equals(Type.JavaClass.STRING));
        }
        return !(call instanceof Expr.Builtin)
                || !(operands.get(operands.size() - 1) instanceof Expr.Lambda)
                || operands.stream()
                        .anyMatch(operand ->
                                operand.type() instanceof Type.Function && !(operand instanceof Expr.Lambda));
    }
}
