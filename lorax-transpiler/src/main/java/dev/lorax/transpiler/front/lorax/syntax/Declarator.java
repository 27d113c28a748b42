package dev.lorax.transpiler.front.lorax.syntax;

import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One variable, parameter or field. The type is whole however it was spelled: {@code tree<int> t(2)}, {@code tree t
 * <int>(2)} and {@code tree<int>(2) t} all give the same.
 *
 * @param span from the name to the end of the initialiser
 */
public record Declarator(
        TypeSyntax type, Name name, @Nullable Expression initializer, boolean isFinal, Span span) {}
