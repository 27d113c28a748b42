package dev.lorax.transpiler.front.lorax.check.java;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.type.ContextNeed;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument as a call into Java needs it, whatever its syntax. Its value is checked once, and then kept. */
public interface JavaArgument {
    Span span();

    ContextNeed need();

    boolean isNumeral();

    Expr value(@Nullable Type hint);

    /** Checks the argument anew, and keeps nothing. */
    Expr again(@Nullable Type hint);

    void set(Expr value);

    /** The argument as a function that waits for its parameters' types; null if it is a value. */
    @Nullable
    Callback callback();

    /** A lambda, or the name of a function. */
    interface Callback {
        boolean mayTake(int parameters);

        /** The types of its parameters, if it has them without any context. */
        @Nullable
        List<Type> ownParameters();

        /** Whether its text shows that it gives no value. */
        boolean givesNothing();

        /** Checks it against a method's types, in Java's terms. Without a result type, it gets that of its body. */
        Expr implement(List<Type> parameters, @Nullable Type result);
    }

    /** Finds the errors in the arguments of a call that has failed, and gives what stands for the call. */
    static Expr abandon(List<? extends JavaArgument> arguments, Span span) {
        arguments.forEach(argument -> argument.value(Type.Simple.ERROR));
        return Reporter.invalid(span);
    }
}
