package dev.lorax.transpiler.front.lorax.syntax.parser;

import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Writes syntax as nested prefix forms, such as {@code (+ a (Call f [1]))}. Spans and absent parts are left out. */
final class Outline {
    private static final Map<Class<?>, RecordComponent[]> COMPONENTS = new ConcurrentHashMap<>();

    private Outline() {}

    static String of(Object node) {
        if (node instanceof List<?> list) {
            return list.stream().map(Outline::of).collect(Collectors.joining(" ", "[", "]"));
        } else if (node instanceof Name name) {
            return name.text();
        } else if (node instanceof Path path) {
            return path.text();
        } else if (node instanceof Expression.Identifier identifier) {
            return of(identifier.name());
        } else if (node instanceof Expression.IntegerLiteral integer) {
            return integer.digits() + (integer.isLong() ? "L" : "");
        } else if (node instanceof TypeSyntax.Named type) {
            return of(type.path()) + (type.arguments().isEmpty() ? "" : of(type.arguments()));
        } else if (node instanceof Statement.Evaluate statement) {
            return of(statement.expression());
        } else if (node instanceof Record record) {
            return form(record);
        }
        return node.toString();
    }

    private static String form(Record record) {
        List<String> parts = new ArrayList<>();
        if (!(record instanceof Expression.Binary
                || record instanceof Declarator
                || record instanceof Expression.LambdaParameter)) {
            parts.add(record.getClass().getSimpleName().replaceAll("Literal|Syntax", ""));
        }
        for (RecordComponent component : components(record)) {
            Object part = read(record, component);
            if (component.getName().startsWith("is")) {
                if ((Boolean) part) {
                    parts.add(component.getName());
                }
            } else if (part != null && !(part instanceof Span)) {
                parts.add(of(part));
            }
        }
        return parts.size() == 1 ? parts.get(0) : "(" + String.join(" ", parts) + ")";
    }

    static List<Object> parts(Record record) {
        return Arrays.stream(components(record))
                .map(component -> read(record, component))
                .toList();
    }

    private static RecordComponent[] components(Record record) {
        return COMPONENTS.computeIfAbsent(record.getClass(), Class::getRecordComponents);
    }

    private static Object read(Record record, RecordComponent component) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("cannot read " + component, failure);
        }
    }
}
