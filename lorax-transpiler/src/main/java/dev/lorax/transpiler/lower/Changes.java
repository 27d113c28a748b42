package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Primitive;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Type;
import dev.lorax.transpiler.ir.TypeVariable;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What running some code may change in trees, strings and lists, following calls within the file. */
final class Changes {
    enum Kind {
        LISTS,
        NODE_VALUES,
        TREE_SHAPES,
        STRINGS
    }

    private static final Set<Kind> ALL = Set.of(Kind.values());

    private final Map<FunctionSymbol, Set<Kind>> byFunction = new HashMap<>();

    Changes(Unit unit) {
        List<Member.Function> functions = unit.functions();
        functions.forEach(function -> byFunction.put(function.symbol(), EnumSet.noneOf(Kind.class)));
        Map<FunctionSymbol, Set<FunctionSymbol>> callers = new HashMap<>();
        for (Member.Function function : functions) {
            Set<Kind> own = of(function.symbol());
            Walk.each(function.body(), expression -> {
                own.addAll(byNode(expression));
                if (expression instanceof Expr.Call call) {
                    callers.computeIfAbsent(call.function(), callee -> new HashSet<>())
                            .add(function.symbol());
                }
            });
        }
        Deque<FunctionSymbol> grown = new ArrayDeque<>(byFunction.keySet());
        while (!grown.isEmpty()) {
            FunctionSymbol callee = grown.pop();
            for (FunctionSymbol caller : callers.getOrDefault(callee, Set.of())) {
                if (of(caller).addAll(of(callee))) {
                    grown.push(caller);
                }
            }
        }
    }

    boolean mayChange(Kind kind, Stmt statement) {
        return Walk.any(List.of(statement), expression -> byNode(expression).contains(kind));
    }

    /** Whatever reshapes a tree of characters counts as a change to strings as well. */
    boolean mayReshape(Type tree, Stmt statement) {
        return mayChange(Kind.TREE_SHAPES, statement)
                && (!tree.equals(Type.Tree.OF_CHAR) || mayChange(Kind.STRINGS, statement));
    }

    private Set<Kind> of(FunctionSymbol function) {
        return byFunction.getOrDefault(function, ALL);
    }

    private Set<Kind> byNode(Expr expression) {
        return switch (Effect.of(expression)) {
            case NONE, MAY_FAULT, WRITES -> Set.of();
            case EDITS_LIST -> Set.of(Kind.LISTS);
            case EDITS_VALUE ->
                withStrings(Kind.NODE_VALUES, expression.operands().get(0).type());
            case EDITS_SHAPE ->
                withStrings(
                        Kind.TREE_SHAPES,
                        Exprs.is(expression, Intrinsic.NODE)
                                ? expression.type()
                                : expression.operands().get(0).type());
            case CALLS -> expression instanceof Expr.Call call ? of(call.function()) : byCaller(expression);
        };
    }

    private static Set<Kind> byCaller(Expr call) {
        if (runsUnseenCode(call)) {
            return ALL;
        }
        return Exprs.is(call, Library.SORT_CHILDREN_BY)
                ? withStrings(Kind.TREE_SHAPES, call.operands().get(0).type())
                : Set.of();
    }

    private static Set<Kind> withStrings(Kind kind, Type tree) {
        boolean mayBeString = !(tree instanceof Type.Tree type)
                || type.element() == Primitive.CHAR
                || type.element() instanceof TypeVariable;
        return mayBeString ? Set.of(kind, Kind.STRINGS) : Set.of(kind);
    }

    /** The body of a lambda that is written in place is looked at like any other code. */
    private static boolean runsUnseenCode(Expr call) {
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
