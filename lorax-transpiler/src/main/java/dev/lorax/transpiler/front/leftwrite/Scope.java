package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.source.Name;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An environment as the text shows it: the top level, a function or a {@code for}. */
final class Scope {
    final @Nullable Scope parent;

    /** The function, or the top level, whose code this is part of. */
    final Scope function;

    final Map<String, Variable> variables = new LinkedHashMap<>();

    /** Whether {@code THIS} is evaluated here, so that the variables are the members of an object. */
    boolean isExposed;

    /** Whether a scope inside is exposed, through which a dot can reach the variables. */
    boolean enclosesExposed;

    /** While a function that is defined here is resolved: how many of this scope's statements run before it can. */
    int earliestCall;

    /** The variable that holds the environment at run time, if there is one. */
    @Nullable
    Expr environment;

    Scope(@Nullable Scope parent, boolean isLoop) {
        this.parent = parent;
        this.function = isLoop && parent != null ? parent.function : this;
    }

    Variable variable(Name name) {
        return variables.computeIfAbsent(name.text(), text -> new Variable(name, this));
    }
}
