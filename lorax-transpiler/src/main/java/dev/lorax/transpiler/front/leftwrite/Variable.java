package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name that a scope can bind, and what the text tells of it. */
final class Variable {
    final Name name;
    final Scope scope;

    /** How many parameters, counters, {@code def}s and {@code copy}s bind it. */
    int binders;

    /** The function that a {@code def} binds it to. */
    Syntax.@Nullable Lambda lambda;

    /** The position of its first {@code def} among the statements directly in its function or top level. */
    int position = Integer.MAX_VALUE;

    /** All that is ever stored in it, unless it {@link #holdsAnything}. */
    final List<Syntax> values = new ArrayList<>();

    boolean holdsAnything;
    boolean isInteger;
    boolean isRebound;

    /** Whether its value is needed other than to call it. */
    boolean isRead;

    /** Whether some code must ask if it is bound yet. */
    boolean needsBoundCheck;

    /** Whether another function names it. */
    boolean isCaptured;

    /** Whether a function that is made before its {@code def} has ended names it. */
    boolean isCapturedEarly;

    /** Whether a dot can reach it from an object inside its scope. */
    boolean isReachableByDot;

    /** The Java local or field, once that has been declared. */
    @Nullable
    Expr storage;

    /** The Java method, if it is a function of the top level that is never rebound. */
    @Nullable
    FunctionSymbol method;

    Variable(Name name, Scope scope) {
        this.name = name;
        this.scope = scope;
    }

    /** The one function that it can ever hold, or null. */
    Syntax.@Nullable Lambda fixedFunction() {
        return binders == 1 && !isRebound && !scope.isExposed ? lambda : null;
    }

    /** Whether it must be declared at the start of its scope, and not by its {@code def}. */
    boolean isHoisted() {
        return binders > 1 || needsBoundCheck || isCapturedEarly;
    }
}
