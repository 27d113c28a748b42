package dev.lorax.transpiler.front.lorax.syntax;

/**
 * An import line.
 *
 * @param isOnDemand whether the path is followed by {@code .*}
 */
public record Import(Path path, boolean isStatic, boolean isOnDemand) {}
