package dev.lorax.runtime.leftwrite;

import dev.lorax.runtime.LoraxException;
import org.jspecify.annotations.Nullable;

/** A function that counts its arguments. */
final class CheckedClosure implements Closure {
    static final int ANY_NUMBER = -1;

    private final @Nullable String builtInName;
    private final int parameters;
    private final Closure body;

    CheckedClosure(@Nullable String builtInName, int parameters, Closure body) {
        this.builtInName = builtInName;
        this.parameters = parameters;
        this.body = body;
    }

    boolean isBuiltIn() {
        return builtInName != null;
    }

    @Override
    public @Nullable Object call(@Nullable Object @Nullable ... given) {
        // Java passes a lone null as the array itself.
        @Nullable Object[] arguments = given == null ? new Object[1] : given;
        if (arguments.length != parameters && parameters != ANY_NUMBER) {
            throw miscounted(arguments.length);
        }
        return body.call(arguments);
    }

    private LoraxException miscounted(int given) {
        return new LoraxException((builtInName == null ? "the function" : "`" + builtInName + "`") + " takes "
                + parameters + (parameters == 1 ? " argument" : " arguments") + ", but was given " + given);
    }

    @Override
    public String toString() {
        return "<function>";
    }
}
