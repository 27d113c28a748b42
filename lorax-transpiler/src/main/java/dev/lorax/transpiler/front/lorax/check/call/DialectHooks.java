package dev.lorax.transpiler.front.lorax.check.call;

import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a dialect reads expressions in a way of its own. The defaults are the standard's. */
public interface DialectHooks {
    DialectHooks STANDARD = new DialectHooks() {};

    /** The expression, or null to have it checked as usual. */
    default @Nullable Expr expression(Expression syntax, @Nullable Type hint) {
        return null;
    }

    /** A value where the library or a loop looks for a tree. */
    default Expr asNode(Expr value) {
        return value;
    }

    /** The library's functions of a name. */
    default List<Library> library(String name) {
        return Library.named(name);
    }

    /** What a call of the library means, given what it would in the standard dialect. */
    default Expr libraryCall(Library function, List<Expr> arguments, Expr standard) {
        return standard;
    }
}
