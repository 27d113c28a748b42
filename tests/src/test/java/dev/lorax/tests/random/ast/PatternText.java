package dev.lorax.tests.random.ast;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes patterns. */
record PatternText(SourceText source, ExpressionText expressions) {
    String of(Pattern pattern) {
        if (pattern instanceof Pattern.Name name) {
            return name.variable().name + (name.mayBeEmpty() ? "?" : "");
        } else if (pattern instanceof Pattern.Equal equal) {
            return expressions.item(equal.constant());
        } else if (pattern instanceof Pattern.Parts parts) {
            String fields = all(parts.fields());
            return parts.type().isRecord()
                    ? source.nameOf(parts.type(), true) + (fields.isEmpty() ? "" : "(" + fields + ")")
                    : "<" + fields + ">";
        } else if (pattern instanceof Pattern.Typed typed) {
            return source.nameOf(typed.type(), true) + " " + (typed.variable() == null ? "_" : typed.variable().name);
        } else if (pattern instanceof Pattern.As named) {
            return of(named.pattern()) + " as " + named.variable().name;
        } else if (pattern instanceof Pattern.Holding node) {
            return of(node.value());
        } else if (pattern instanceof Pattern.Shape node) {
            Stream<String> rest =
                    Stream.ofNullable(node.rest()).map(later -> later.equals(Pattern.ANY) ? "..." : "..." + of(later));
            return Stream.concat(node.slots().stream().map(this::of), rest)
                    .collect(Collectors.joining(", ", of(node.value()) + "[", "]"));
        }
        return "_";
    }

    String all(List<Pattern> patterns) {
        return patterns.stream().map(this::of).collect(Collectors.joining(", "));
    }
}
