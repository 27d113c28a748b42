package dev.lorax.transpiler.ir.type;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A record, compared by identity. Its fields are asked for late, since records may refer to each other. */
public final class RecordType implements Type {
    private final String name;
    private final ClassName className;
    private final Supplier<List<Field>> fields;
    private final @Nullable EnumType owner;

    /** A field, with its declared degree if it has one. */
    public record Field(
            String name,
            String javaName,
            Type type,
            @Nullable Integer degree) {}

    public RecordType(String name, ClassName className, @Nullable EnumType owner, Supplier<List<Field>> fields) {
        this.owner = owner;
        this.name = name;
        this.className = className;
        this.fields = fields;
    }

    public ClassName className() {
        return className;
    }

    /** Whether Java knows it by another name than the program does. */
    public boolean isRenamed() {
        return !name.equals(className.simpleName());
    }

    /** The enum that this is a case of, or null. */
    public @Nullable EnumType owner() {
        return owner;
    }

    public List<Field> fields() {
        return fields.get();
    }

    /** The types of the fields of a record or a tuple; none for any other type. */
    public static List<Type> fieldTypes(Type type) {
        if (type instanceof RecordType recordType) {
            return recordType.fields().stream().map(Field::type).toList();
        }
        return type instanceof Tuple ? type.parts() : List.of();
    }

    /** The types that a value of some type holds directly: in its fields, or in those of any of its cases. */
    public static List<Type> heldTypes(Type type) {
        return type instanceof EnumType choice
                ? choice.cases().stream()
                        .flatMap(each -> fieldTypes(each).stream())
                        .distinct()
                        .toList()
                : fieldTypes(type);
    }

    /** Whether a type passes a test, or one that it holds in fields at any depth does. */
    public static boolean holds(Type type, Predicate<Type> test) {
        Set<Type> seen = new HashSet<>(Set.of(type));
        Deque<Type> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty() && !test.test(pending.element())) {
            heldTypes(pending.remove()).stream().filter(seen::add).forEach(pending::add);
        }
        return !pending.isEmpty();
    }

    @Override
    public String toString() {
        return name;
    }
}
