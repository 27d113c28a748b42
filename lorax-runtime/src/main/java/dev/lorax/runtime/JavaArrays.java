package dev.lorax.runtime;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies between Java's arrays and Lorax's lists. Lorax has no {@code byte} or {@code short}: those are ints. */
final class JavaArrays {
    private JavaArrays() {}

    static List<@Nullable Object> toList(@Nullable Object array) {
        if (array == null) {
            return new ArrayList<>();
        }
        Class<?> component = array.getClass().getComponentType();
        int length = Array.getLength(array);
        List<@Nullable Object> list = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            if (component == byte.class || component == short.class) {
                list.add(Array.getInt(array, i));
            } else {
                Object item = Array.get(array, i);
                list.add(component.isArray() ? toList(item) : item);
            }
        }
        return list;
    }

    static Object toArray(List<?> list, Class<?> component) {
        Object array = Array.newInstance(component, list.size());
        int index = 0;
        for (Object item : list) {
            try {
                Array.set(array, index, convert(item, component));
            } catch (IllegalArgumentException misfit) {
                throw new LoraxException("item " + index + " of the list, " + Printer.brief(item)
                        + ", does not fit a Java array of " + component.getSimpleName());
            }
            index++;
        }
        return array;
    }

    private static @Nullable Object convert(@Nullable Object item, Class<?> component) {
        if (item instanceof List<?> list && component.isArray()) {
            return toArray(list, component.getComponentType());
        }
        if (item instanceof Text && !component.isInstance(item)) {
            return item.toString();
        }
        if (item instanceof Integer n && component == byte.class && n >= Byte.MIN_VALUE && n <= 0xFF) {
            return n.byteValue();
        }
        if (item instanceof Integer n && component == short.class && n >= Short.MIN_VALUE && n <= 0xFFFF) {
            return n.shortValue();
        }
        return item;
    }
}
