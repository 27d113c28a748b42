package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Type;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A type as a declaration gives it.
 *
 * @param degree an {@code int} expression, if the type is a tree with a declared degree
 */
public record DeclaredType(Type type, @Nullable Expr degree) {
    /** Parameters or fields as Lorax text, with a way to spell their types. */
    public static String list(List<Declarator> names, List<DeclaredType> types, UnaryOperator<Type> spelling) {
        return IntStream.range(0, names.size())
                .mapToObj(i ->
                        types.get(i).text(spelling) + " " + names.get(i).name().text())
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** A degree that is computed is left out. */
    public String text(UnaryOperator<Type> spelling) {
        Integer known = Degree.valueOf(degree);
        return spelling.apply(type) + (known == null ? "" : "(" + Degree.text(known) + ")");
    }

    @Override
    public String toString() {
        return text(UnaryOperator.identity());
    }
}
