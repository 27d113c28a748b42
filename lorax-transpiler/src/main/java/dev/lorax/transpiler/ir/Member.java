package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.RecordType;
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
        INITIALIZER,
        /** Makes a row of a table from Java's strings. */
        ROW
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
        public Function withBody(Stmt.Block other) {
            return with(parameters, other);
        }

        public Function with(List<Local> otherParameters, Stmt.Block otherBody) {
            return new Function(symbol, otherParameters, otherBody, role, isPrivate, nameSpan, span);
        }
    }

    /** A file-level variable. All get their {@code start} values, and only then their initialisers, in order. */
    record Variable(Global global, Expr start, @Nullable Expr initializer, boolean isPrivate, Span nameSpan, Span span)
            implements Member {
        public Variable withStart(Expr other) {
            return new Variable(global, other, initializer, isPrivate, nameSpan, span);
        }
    }

    /** A record. Lowering decides whether it has a class of node, which holds its fields. */
    record RecordClass(RecordType type, boolean hasNode, boolean isPrivate, Span nameSpan, Span span)
            implements Member {
        public RecordClass(RecordType type, boolean isPrivate, Span nameSpan, Span span) {
            this(type, false, isPrivate, nameSpan, span);
        }

        public RecordClass withNode() {
            return new RecordClass(type, true, isPrivate, nameSpan, span);
        }
    }

    /** An enum, with the place of each case. */
    record EnumClass(EnumType type, List<Span> cases, boolean isPrivate, Span nameSpan, Span span) implements Member {}
}
