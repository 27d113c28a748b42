package dev.lorax.transpiler.front.lorax.syntax;

import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as written. */
public sealed interface TypeSyntax {
    Span span();

    /** {@code int}, {@code string}, {@code var}, {@code void}, {@code list<T>}, {@code Heaps.Entry} and the like. */
    record Named(Path path, List<TypeSyntax> arguments, Span span) implements TypeSyntax {}

    /** {@code tree}, {@code tree<T>} or {@code tree<T>(2)}. */
    record Tree(@Nullable TypeSyntax element, @Nullable DegreeSyntax degree, Span span) implements TypeSyntax {}

    /** {@code func<int(int, int)>}. */
    record Function(TypeSyntax result, List<TypeSyntax> parameters, Span span) implements TypeSyntax {}
}
