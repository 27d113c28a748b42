package dev.lorax.transpiler.front.lorax.lint;

import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.StatementRewriter;
import dev.lorax.transpiler.ir.Stmt;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A function or a lambda, which has no symbol. Each is looked at by itself. */
record Routine(@Nullable FunctionSymbol symbol, List<Local> parameters, Stmt.Block body) {
    void eachStatement(Consumer<Stmt> action) {
        new StatementRewriter() {
            @Override
            public void statement(Stmt statement, List<Stmt> out) {
                action.accept(statement);
                super.statement(statement, out);
            }
        }.block(body);
    }
}
