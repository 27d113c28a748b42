package dev.lorax.tests.random.model;

import dev.lorax.tests.random.ast.Stmt;
import dev.lorax.tests.random.ast.Throwables;
import dev.lorax.tests.random.model.Activation.Leaving;
import java.util.function.Supplier;

/** One run of a {@code try}. */
record TryExecution(Activation frame, Stmt.Try statement) {
    Leaving run() {
        return statement.always() == null ? caught() : then(this::caught, () -> frame.execute(statement.always()));
    }

    private Leaving caught() {
        try {
            return statement.resource() == null ? frame.execute(statement.body()) : closing();
        } catch (Stop stop) {
            for (Stmt.Catch handler : statement.catches()) {
                if (stop.thrown != null
                        && handler.classes().stream().anyMatch(type -> Throwables.isSubclass(stop.thrown, type))) {
                    frame.bind(handler.variable(), stop.thrown);
                    return frame.execute(handler.body());
                }
            }
            throw stop;
        }
    }

    private Leaving closing() {
        Callable close = (Callable) frame.expressions.value(statement.resource().value());
        Leaving leaving;
        try {
            leaving = frame.execute(statement.body());
        } catch (Stop stop) {
            requireException(stop);
            try {
                close.call();
            } catch (Stop suppressed) {
                requireException(suppressed);
            }
            throw stop;
        }
        close.call();
        return leaving;
    }

    /** If the last part jumps, that takes the place of however the first one ended. */
    private static Leaving then(Supplier<Leaving> first, Supplier<Leaving> last) {
        Leaving leaving = null;
        Stop pending = null;
        try {
            leaving = first.get();
        } catch (Stop stop) {
            requireException(stop);
            pending = stop;
        }
        Leaving instead = last.get();
        if (instead == null && pending != null) {
            throw pending;
        }
        return instead != null ? instead : leaving;
    }

    /** Whether {@code exit} runs a {@code finally}, or closes a resource, is left open. */
    private static void requireException(Stop stop) {
        Stop.undecidedIf(stop.thrown == null);
    }
}
