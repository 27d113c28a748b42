package dev.lorax.formats;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes apart and makes the records of one class, Lorax's or Java's. */
final class RecordType<R> {
    private static final ClassValue<RecordType<?>> KNOWN = new ClassValue<>() {
        @Override
        protected RecordType<?> computeValue(Class<?> type) {
            return new RecordType<>(type);
        }
    };

    private final Class<R> type;
    private final List<Component> components = new ArrayList<>();
    private final Constructor<R> constructor;

    record Component(String name, Class<?> type, Method accessor) {
        @Override
        public String toString() {
            return accessor.getDeclaringClass().getSimpleName() + "." + name;
        }
    }

    private RecordType(Class<R> type) {
        this.type = type;
        for (RecordComponent component : type.getRecordComponents()) {
            components.add(new Component(component.getName(), component.getType(), opened(component.getAccessor())));
        }
        try {
            constructor = opened(type.getDeclaredConstructor(
                    components.stream().map(Component::type).toArray(Class<?>[]::new)));
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Checks that the class is a record whose components can all be read from text. */
    static <R> RecordType<R> readable(Class<R> type, Source source) {
        if (!type.isRecord()) {
            throw source.error("only a record can be read, and " + type.getSimpleName() + " is not one");
        }
        RecordType<R> record = new RecordType<>(type);
        for (Component component : record.components) {
            if (!Scalars.canParse(component.type)) {
                throw source.error(component + " is a " + component.type.getSimpleName()
                        + ", but only strings, numbers, characters, booleans and enums without fields can be read");
            }
        }
        return record;
    }

    /** Gives a record's components by name, in order. */
    static Map<String, @Nullable Object> fieldsOf(Record record) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (Component component : KNOWN.get(record.getClass()).components) {
            try {
                fields.put(component.name, component.accessor.invoke(record));
            } catch (ReflectiveOperationException failure) {
                throw new FormatException("cannot write " + component + ": " + reason(failure));
            }
        }
        return fields;
    }

    private <A extends AccessibleObject> A opened(A member) {
        if (!member.trySetAccessible()) {
            throw new FormatException("the module " + type.getModule().getName() + " hides the record " + this
                    + "; add `opens " + type.getPackageName() + ";` to its module-info.java");
        }
        return member;
    }

    List<Component> components() {
        return components;
    }

    /** Finds the component of exactly this name, or else of this name in another spelling, or gives -1. */
    int indexOf(String name) {
        List<String> names = components.stream().map(Component::name).toList();
        return names.contains(name)
                ? names.indexOf(name)
                : names.stream().map(Names::key).toList().indexOf(Names.key(name));
    }

    R make(@Nullable Object[] arguments) throws BadValue {
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException failure) {
            throw new BadValue(this + " refuses these values: " + reason(failure));
        }
    }

    private static String reason(ReflectiveOperationException failure) {
        Throwable cause = failure instanceof InvocationTargetException call ? call.getTargetException() : failure;
        if (cause instanceof Error error) {
            throw error;
        }
        return cause.getMessage() == null ? cause.toString() : cause.getMessage();
    }

    @Override
    public String toString() {
        return type.getSimpleName();
    }
}
