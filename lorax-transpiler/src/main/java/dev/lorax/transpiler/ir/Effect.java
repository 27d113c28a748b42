package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.ClassName;

/** The most that a step of a program can do besides giving a value. */
public enum Effect {
    NONE,
    MAY_FAULT,
    /** Changes a variable, a dict, a degree or the outside world. */
    WRITES,
    EDITS_LIST,
    /** Changes the value in a node. */
    EDITS_VALUE,
    /** Changes which node is where. */
    EDITS_SHAPE,
    /** Runs code that may do any of these. */
    CALLS;

    /** The effect of this very node, leaving its operands aside. */
    public static Effect of(Expr expression) {
        if (expression instanceof Expr.Builtin builtin) {
            boolean movesNothing = builtin.operation() == Intrinsic.NODE
                    && builtin.operands().stream()
                            .skip(1)
                            .allMatch(child -> Exprs.is(child, Intrinsic.NODE) || Exprs.isNullConstant(child));
            return movesNothing ? NONE : builtin.operation().entry().effect();
        } else if (expression instanceof Expr.Call
                || expression instanceof Expr.Apply
                || expression instanceof Expr.JavaCall) {
            return CALLS;
        }
        Expr target = Exprs.assignedVariable(expression);
        if (target != null) {
            return mayInitialize(target) ? CALLS : WRITES;
        }
        return mayInitialize(expression) ? CALLS : NONE;
    }

    /** Whether this is a variable of another class, whose initialisers can reach the program. */
    public static boolean mayInitialize(Expr variable) {
        if (variable instanceof Expr.JavaField field) {
            String home = field.owner().packageName();
            return field.receiver() == null
                    && !field.name().equals("class")
                    && !home.startsWith("java.")
                    && !home.equals(ClassName.RUNTIME_PACKAGE);
        }
        return variable instanceof Expr.GlobalRef global && global.isForeign();
    }

    /** Whether evaluating an expression may change anything that another can see. */
    public static boolean writes(Expr root) {
        return Walk.any(root, expression -> of(expression).compareTo(WRITES) >= 0);
    }
}
