package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file declares. */
public sealed interface Member {
    /** The whole declaration. */
    Span span();

    Span nameSpan();

    boolean isPrivate();

    enum Role {
        ORDINARY,
        MAIN,
        /** Runs initialisers of file-level variables. */
        INITIALIZER
    }

    /** A function. Control cannot run off the end of one that gives a value. */
    record Function(
            FunctionSymbol symbol,
            List<Local> parameters,
            Stmt.Block body,
            Role role,
            boolean isPrivate,
            Span nameSpan,
            Span span)
            implements Member {
        public Function with(List<Local> otherParameters, Stmt.Block otherBody) {
            return new Function(symbol, otherParameters, otherBody, role, isPrivate, nameSpan, span);
        }
    }

    /** A file-level variable. All get their {@code start} values, and only then their initialisers, in order. */
    record Variable(Global global, Expr start, @Nullable Expr initializer, boolean isPrivate, Span nameSpan, Span span)
            implements Member {}

    record RecordClass(RecordType type, boolean isPrivate, Span nameSpan, Span span) implements Member {}

    /** An enum, with the place of each case. */
    record EnumClass(EnumType type, List<Span> cases, boolean isPrivate, Span nameSpan, Span span) implements Member {}
}
