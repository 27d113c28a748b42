package dev.lorax.transpiler.front.lorax.lint;

import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A function or a lambda, which has no symbol. Each is looked at by itself. */
record Routine(@Nullable FunctionSymbol symbol, List<Local> parameters, Stmt.Block body) {
    void eachStatement(Consumer<Stmt> action) {
        Walk.eachOwnStatement(body, action);
    }
}
