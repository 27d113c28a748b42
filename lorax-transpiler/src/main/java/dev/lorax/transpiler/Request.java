package dev.lorax.transpiler;

import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Surroundings;
import java.util.List;

/** The files to compile together, and what they may refer to. */
public record Request(List<SourceFile> sources, Dialect dialect, Surroundings surroundings) {
    public Request {
        sources = List.copyOf(sources);
    }

    /** Files in the standard dialect that use nothing but each other and the JDK. */
    public static Request of(SourceFile... sources) {
        return new Request(List.of(sources), Dialect.STANDARD, Surroundings.NONE);
    }
}
