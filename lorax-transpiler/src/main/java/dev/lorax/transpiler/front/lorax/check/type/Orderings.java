package dev.lorax.transpiler.front.lorax.check.type;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which types {@code compare} takes. */
public final class Orderings {
    private final Typing typing;

    Orderings(Typing typing) {
        this.typing = typing;
    }

    /** Reports a type that cannot be a dict's key: one that is neither ordered nor a node. */
    public void requireKey(Type type, Span span) {
        if (!(type instanceof Type.Tree)) {
            require(type, span);
        }
    }

    /** Reports a type that {@code compare} does not take, once all records know their fields. */
    public void require(Type type, Span span) {
        typing.report.all().later(() -> {
            Type culprit = unordered(type, new HashSet<>());
            if (culprit != null) {
                typing.report.error(
                        CheckCode.NOT_ORDERED,
                        span,
                        quote(type) + " has no order"
                                + (culprit.equals(type) ? "" : ", since it holds " + quote(culprit)),
                        typing.dialect.isProposal()
                                ? "numbers, strings and tuples of those have one; `root(t)` is the value at a tree's top"
                                : "numbers, `char`, `bool`, strings, Java `Comparable`s, and tuples, records and enums of those have one");
            }
        });
    }

    private @Nullable Type unordered(Type type, Set<Type> seen) {
        if (type instanceof Type.Tuple || type instanceof RecordType || type instanceof EnumType) {
            for (Type field : seen.add(type) ? RecordType.heldTypes(type) : List.<Type>of()) {
                Type culprit = unordered(field, seen);
                if (culprit != null) {
                    return culprit;
                }
            }
            return null;
        }
        boolean isOrdered =
                type instanceof Primitive || Types.isText(type) || Types.isError(type) || isComparable(type);
        return isOrdered ? null : type;
    }

    /** Whether {@code compare} takes a type that {@code <} does not. */
    public boolean isComparable(Type type) {
        return type instanceof TypeVariable
                || (type instanceof Type.JavaClass
                        && typing.javaTypes.asSuper(JavaView.reference(type), ClassName.lang("Comparable")) != null);
    }
}
