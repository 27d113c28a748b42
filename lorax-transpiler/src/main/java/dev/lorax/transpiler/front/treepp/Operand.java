package dev.lorax.transpiler.front.treepp;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;

/** A checked value, with all the text that it came from. */
record Operand(Expr code, Span span) {
    Operand(Expr code) {
        this(code, code.span());
    }

    Type type() {
        return code.type();
    }

    boolean isError() {
        return Types.isError(type());
    }

    /** With the type that it has when there is no context. */
    Expr closed() {
        return Typing.retype(code, Types.closed(type()));
    }
}
