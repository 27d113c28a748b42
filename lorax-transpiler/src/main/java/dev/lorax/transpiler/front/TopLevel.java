package dev.lorax.transpiler.front;

import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.TableEntry;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For the languages whose files are scripts: the {@code main} that their top level becomes, and the methods of the
 * runtime's {@code TopLevel}, which runs it once before a library is used.
 */
@SuppressWarnings("ImmutableEnumChecker") // an entry never changes
public enum TopLevel implements Operation {
    NOT_YET_RUN("TopLevel", "any notYetRun()", Effect.NONE),
    BEGIN("", "bool begin(any state)", Effect.WRITES),
    END("", "void end(any state)", Effect.WRITES),
    ENSURE("", "void ensure(any state, func<void()> code)", Effect.CALLS);

    public static final Type TYPE = Type.JavaClass.of(ClassName.runtime("TopLevel"));

    private final TableEntry entry;

    TopLevel(String owner, String head, Effect effect) {
        this.entry = TableEntry.in(owner, head, effect);
    }

    @Override
    public TableEntry entry() {
        return entry;
    }

    /** As a literal, a new state may stand beside its field. */
    @Override
    public boolean isLiteral() {
        return this == NOT_YET_RUN;
    }

    public static Expr notYetRun(Span span) {
        return Exprs.builtin(NOT_YET_RUN, TYPE, span);
    }

    /** Notes that the top level has begun, and tells whether it is to run. */
    public static Expr begin(Global state, Span span) {
        return Exprs.builtin(BEGIN, Primitive.BOOL, span, new Expr.GlobalRef(state, span));
    }

    public static Stmt end(Global state, Span span) {
        return Exprs.evaluate(Exprs.builtin(END, Type.Simple.VOID, span, new Expr.GlobalRef(state, span)));
    }

    /** Calls a procedure, unless the top level has begun. */
    public static Stmt ensure(Global state, FunctionSymbol procedure, Span span) {
        Type type = new Type.Function(List.of(), Type.Simple.VOID);
        Expr code = new Expr.Lambda(List.of(), Stmt.Block.of(call(procedure, span)), type, span);
        return Exprs.evaluate(Exprs.builtin(ENSURE, Type.Simple.VOID, span, new Expr.GlobalRef(state, span), code));
    }

    /** A method with no parameters and no result. */
    public static FunctionSymbol procedure(ClassName owner, String name) {
        return new FunctionSymbol(owner, name, new Signature(List.of(), List.of(), Type.Simple.VOID));
    }

    public static Stmt call(FunctionSymbol procedure, Span span) {
        return Exprs.evaluate(new Expr.Call(procedure, List.of(), List.of(), Type.Simple.VOID, span));
    }

    /** From the first statement to the end of the file, with the comments below the declaration before it, if any. */
    public static Span spanOfMain(SourceFile file, @Nullable Span previous, Span first) {
        int below = previous == null
                ? first.start()
                : file.lineSpan(file.line(previous.end())).end();
        return new Span(Math.min(first.start(), below), file.text().length());
    }
}
