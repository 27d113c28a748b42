package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.source.Span;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes the types of one message, so that a variable has one name throughout. */
final class TypePrinter {
    private final Map<Mono.Variable, String> names = new HashMap<>();
    private final Span place;

    TypePrinter(Span place) {
        this.place = place;
    }

    String quote(Mono type) {
        return Reporter.quote(text(type));
    }

    String text(Mono type) {
        for (Mono.Variable variable : type.variables(place)) {
            if (!names.containsKey(variable)) {
                names.put(variable, variable.kind.freeName(names::containsValue));
            }
        }
        return write(type);
    }

    private String write(Mono type) {
        if (!(type.resolved() instanceof Mono.Known known)) {
            return Objects.requireNonNull(names.get(type.resolved()));
        }
        return switch (known.shape()) {
            case INT, BOOL, CHAR -> known.shape().name().toLowerCase(Locale.ROOT);
            case TREE -> "tree<" + write(known.parts().get(0)) + ">";
            case FUNCTION ->
                known.parameters().stream().map(this::write).collect(Collectors.joining(", ", "(", ") -> "))
                        + write(known.result());
        };
    }
}
