package dev.lorax.transpiler.front.lorax.syntax;

import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.stream.Collectors;

/** One or more names with dots between them. */
public record Path(List<Name> names) {
    public Name last() {
        return names.get(names.size() - 1);
    }

    public Span span() {
        return names.get(0).span().to(last().span());
    }

    public String text() {
        return names.stream().map(Name::text).collect(Collectors.joining("."));
    }
}
