package dev.lorax.formats;

import dev.lorax.formats.Json.Kind;
import dev.lorax.formats.Json.Value;
import dev.lorax.formats.RecordType.Component;
import dev.lorax.runtime.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the objects of a hierarchy as records. */
final class JsonRecords<R> {
    private final Source source;
    private final RecordType<R> type;
    private final List<Tree<Value>> documents;
    private final Map<String, Integer> componentByKey = new HashMap<>();
    private final BitSet everFound = new BitSet();

    JsonRecords(Source source, RecordType<R> type) {
        this.source = source;
        this.type = type;
        this.documents = JsonReader.read(source);
    }

    List<Tree<R>> read() {
        List<Tree<R>> trees = new ArrayList<>();
        for (Tree<Value> document : documents) {
            trees.addAll(JsonHierarchy.build(document, this::record));
        }
        // Some objects may lack a key, as inner nodes often lack a size. If all do, it is misspelt.
        int missing = everFound.nextClearBit(0);
        if (!trees.isEmpty() && missing < type.components().size()) {
            throw source.error("no object has a key for " + type.components().get(missing) + "; the keys are "
                    + Excerpt.ofAll(componentByKey.keySet().stream().sorted().toList()));
        }
        return trees;
    }

    private R record(Tree<Value> object) {
        if (object.get().kind() != Kind.OBJECT) {
            throw error(object, "expected an object for " + type + ", but found " + shown(object));
        }
        List<Component> components = type.components();
        @Nullable Object[] arguments = new Object[components.size()];
        BitSet found = new BitSet();
        for (Tree<Value> member : object.children()) {
            int index = componentByKey.computeIfAbsent(member.get().key(), type::indexOf);
            if (index >= 0) {
                if (found.get(index)) {
                    throw error(member, "this is the second key for " + components.get(index));
                }
                found.set(index);
                arguments[index] = argument(components.get(index), member);
            }
        }
        everFound.or(found);
        for (int i = found.nextClearBit(0); i < arguments.length; i = found.nextClearBit(i + 1)) {
            try {
                arguments[i] = Scalars.absent(components.get(i).type());
            } catch (BadValue needed) {
                throw error(object, "this object has no key for " + components.get(i));
            }
        }
        try {
            return type.make(arguments);
        } catch (BadValue refused) {
            throw error(object, refused.reason());
        }
    }

    private @Nullable Object argument(Component component, Tree<Value> member) {
        Value value = member.get();
        try {
            return switch (value.kind()) {
                case OBJECT, ARRAY -> throw new BadValue("is not a single value");
                case NULL -> Scalars.absent(component.type());
                case NUMBER, BOOLEAN -> Scalars.parse(value.text(), component.type(), text -> text);
                case STRING -> Scalars.parse(value.text(), component.type(), NumberNotation.UNKNOWN::plain);
            };
        } catch (BadValue bad) {
            throw error(member, "key " + Excerpt.of(value.key()) + ": " + shown(member) + " " + bad.reason());
        }
    }

    private static String shown(Tree<Value> node) {
        return switch (node.get().kind()) {
            case OBJECT -> "an object";
            case ARRAY -> "an array";
            case STRING, NUMBER, BOOLEAN, NULL -> Excerpt.of(node.get().text());
        };
    }

    private FormatException error(Tree<Value> node, String cause) {
        return JsonReader.errorAt(source, documents, node, cause);
    }
}
