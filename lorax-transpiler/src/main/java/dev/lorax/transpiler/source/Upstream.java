package dev.lorax.transpiler.source;

import java.util.List;

/**
 * Sources that will be compiled before the requested ones, and stand in for their classes: the main code for tests, or
 * another module. Only their declarations are read. No Java is made of them, and their errors are not reported.
 *
 * @param sources Lorax files, each with the package of its folder
 * @param surroundings what those files may refer to. Its Java sources stand in for their classes too
 */
public record Upstream(List<SourceFile> sources, Dialect dialect, Surroundings surroundings) {
    public Upstream {
        sources = List.copyOf(sources);
    }
}
