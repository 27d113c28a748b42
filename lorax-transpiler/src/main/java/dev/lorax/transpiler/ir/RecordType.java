package dev.lorax.transpiler.ir;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A record, compared by identity. Its fields are asked for late, since records may refer to each other. */
public final class RecordType implements Type {
    private final String name;
    private final ClassName className;
    private final Supplier<List<Field>> fields;

    /** A field, with its declared degree if it has one. */
    public record Field(
            String name,
            String javaName,
            Type type,
            @Nullable Integer degree) {}

    public RecordType(String name, ClassName className, Supplier<List<Field>> fields) {
        this.name = name;
        this.className = className;
        this.fields = fields;
    }

    public ClassName className() {
        return className;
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

    @Override
    public String toString() {
        return name;
    }
}
