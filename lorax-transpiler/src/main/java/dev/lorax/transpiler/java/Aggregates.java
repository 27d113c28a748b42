package dev.lorax.transpiler.java;

import com.github.javaparser.ast.expr.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.java.syntax.Literals;
import dev.lorax.transpiler.java.syntax.Nodes;
import java.util.List;

/** Tuples and records: making one, reading a field, and replacing one. */
final class Aggregates {
    private static final List<String> TUPLE_FIELDS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth");

    private final Emission emission;
    private final Uses uses;

    Aggregates(Emission emission, Uses uses) {
        this.emission = emission;
        this.uses = uses;
    }

    private static boolean isWide(Type type) {
        return type instanceof Type.Tuple && type.parts().size() > JavaView.MAX_TUPLE_CLASS;
    }

    static Expression construct(Emission emission, Type type, List<Expression> fields) {
        return isWide(type)
                ? emission.runtimeCall("WideTuple", "of", fields.toArray(Expression[]::new))
                : Nodes.create(
                        type.hasWildcard() ? emission.imports.classType(type) : emission.imports.diamond(type), fields);
    }

    Expression construct(Expr.Construct construct) {
        boolean isRecord = construct.type() instanceof RecordType;
        return construct(
                emission,
                construct.type(),
                construct.operands().stream()
                        .map(field -> isRecord ? uses.stored(field) : uses.inferred(field))
                        .toList());
    }

    Expression field(Expr.Field field) {
        Type type = field.owner().type();
        Expression owner = uses.exact(field.owner());
        if (isWide(type)) {
            return Nodes.call(owner, "get", Literals.integer(field.index()))
                    .setTypeArguments(emission.imports.typeArguments(List.of(field.type())));
        }
        return Nodes.call(
                owner,
                type instanceof RecordType declared
                        ? declared.fields().get(field.index()).javaName()
                        : TUPLE_FIELDS.get(field.index()));
    }

    Expression with(Expr.With with) {
        Expression owner = uses.exact(with.owner());
        if (with.type() instanceof RecordType declared) {
            return Nodes.call(null, emission.helpers.wither(declared, with.index()), owner, uses.stored(with.value()));
        }
        return isWide(with.type())
                ? Nodes.call(owner, "with", Literals.integer(with.index()), uses.inferred(with.value()))
                : Nodes.call(
                        owner,
                        "with" + Nodes.capitalised(TUPLE_FIELDS.get(with.index())),
                        uses.storedInBox(with.value()));
    }
}
