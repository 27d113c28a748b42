package dev.lorax.formats;

import dev.lorax.formats.Json.Item;
import dev.lorax.formats.Json.Value;
import dev.lorax.runtime.LoraxRecord;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Values;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sees any value as named fields, which become columns or members. */
final class Fields {
    private static final ClassValue<Boolean> HAS_FIELDS = new ClassValue<>() {
        /** The fields of an enum's case would not tell which case it is, and a tuple's have no names. */
        @Override
        protected Boolean computeValue(Class<?> type) {
            boolean isCaseOrTuple = LoraxRecord.class.isAssignableFrom(type)
                    && (type.getPackageName().equals(LoraxRecord.class.getPackageName())
                            || Arrays.stream(type.getInterfaces()).anyMatch(Class::isSealed));
            return !isCaseOrTuple && type.getRecordComponents().length > 0;
        }
    };

    private Fields() {}

    /** A value that has no fields of its own is one field, of the name given. */
    static Map<String, ? extends @Nullable Object> of(@Nullable Object value, String name) {
        if (value instanceof Csv.Row row) {
            return row.cells();
        } else if (value instanceof Item item) {
            return of(item);
        } else if (value instanceof Record record && HAS_FIELDS.get(record.getClass())) {
            return RecordType.fieldsOf(record);
        }
        return Collections.<String, @Nullable Object>singletonMap(name, value);
    }

    private static Map<String, String> of(Item item) {
        Map<String, String> fields = new LinkedHashMap<>();
        if (!JsonHierarchy.name(item.fields()).equals(item.name())) {
            fields.put(JsonHierarchy.NAME, item.name());
        }
        for (Tree<Value> field : item.fields()) {
            String text = switch (field.get().kind()) {
                case OBJECT, ARRAY -> JsonWriter.compact(field);
                case NULL -> "";
                case STRING, NUMBER, BOOLEAN -> field.get().text();
            };
            fields.putIfAbsent(field.get().key(), text);
        }
        return fields;
    }

    static String text(@Nullable Object field) {
        if (field == null) {
            return "";
        } else if (field instanceof Enum<?> constant) {
            return constant.name();
        }
        return (field instanceof String || field instanceof Number ? field : Values.string(field)).toString();
    }
}
