package dev.lorax.transpiler.front.lorax.syntax;

import dev.lorax.transpiler.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A degree as written.
 *
 * @param count what stands between the parentheses; null for {@code *}
 */
public record DegreeSyntax(@Nullable Expression count, Span span) {}
