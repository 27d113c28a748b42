package dev.lorax.tests.random.ast;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A Lorax type. A function's result is its last part, and a record's parts are its fields.
 *
 * @param fields the names of a record's fields; null for any other type
 * @param enumeration for an enum, and for its cases, which are records; else null
 */
public record Type(String name, List<Type> parts, List<String> fields, Enumeration enumeration) {
    public static final Type INT = of("int");
    public static final Type LONG = of("long");
    public static final Type FLOAT = of("float");
    public static final Type DOUBLE = of("double");
    public static final Type BOOL = of("bool");
    public static final Type CHAR = of("char");
    public static final Type STRING = of("string");
    public static final Type VOID = of("void");

    /** The type parameter of a generic function. */
    public static final Type PARAMETER = of("T");

    public Type(String name, List<Type> parts, List<String> fields) {
        this(name, parts, fields, null);
    }

    public static Type of(String name, Type... parts) {
        return new Type(name, List.of(parts), null);
    }

    public static Type tree(Type element) {
        return of("tree", element);
    }

    public static Type list(Type item) {
        return of("list", item);
    }

    public static Type dict(Type key, Type value) {
        return of("dict", key, value);
    }

    public static Type func(Type... parametersAndResult) {
        return of("func", parametersAndResult);
    }

    public boolean is(String kind) {
        return name.equals(kind);
    }

    public boolean isNumber() {
        return List.of(INT, LONG, FLOAT, DOUBLE).contains(this);
    }

    public boolean isRecord() {
        return fields != null;
    }

    public boolean isEnum() {
        return enumeration != null && !isRecord();
    }

    public boolean isCase() {
        return enumeration != null && isRecord();
    }

    public boolean hasFields() {
        return isRecord() || is("tuple");
    }

    public boolean mentions(String kind) {
        return is(kind) || parts.stream().anyMatch(part -> part.mentions(kind));
    }

    public boolean isOrdered() {
        if (isEnum()) {
            return enumeration.cases.stream()
                    .flatMap(each -> each.parts.stream())
                    .allMatch(part -> equals(part) || part.isOrdered());
        }
        return hasFields() ? parts.stream().allMatch(Type::isOrdered) : parts.isEmpty() && !equals(PARAMETER);
    }

    public Type last() {
        return parts.get(parts.size() - 1);
    }

    public List<Type> parameters() {
        return parts.subList(0, parts.size() - 1);
    }

    @Override
    public String toString() {
        if (is("func")) {
            return "func<" + last() + "(" + join(parameters()) + ")>";
        }
        return parts.isEmpty() || isRecord() ? name : name + "<" + join(parts) + ">";
    }

    private static String join(List<Type> types) {
        return types.stream().map(Type::toString).collect(Collectors.joining(", "));
    }
}
