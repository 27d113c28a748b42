package dev.lorax.formats;

import dev.lorax.formats.Json.Item;
import dev.lorax.formats.Json.Kind;
import dev.lorax.formats.Json.Value;
import dev.lorax.runtime.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Finds the hierarchy in a document. */
final class JsonHierarchy {
    static final String CHILDREN = "children";
    static final String NAME = "name";

    private static final List<String> NAME_KEYS = List.of(NAME, "label", "title", "text", "id");

    private record Pending<T>(Tree<Value> origin, Tree<T> node) {}

    private JsonHierarchy() {}

    static boolean isHierarchy(Tree<Value> document) {
        List<Tree<Value>> tops = tops(document);
        return tops.stream().allMatch(top -> top.get().kind() == Kind.OBJECT)
                && tops.stream().anyMatch(top -> top.children().stream().anyMatch(JsonHierarchy::holdsChildren));
    }

    static <T> List<Tree<T>> build(Tree<Value> document, Function<Tree<Value>, T> valueOf) {
        List<Tree<T>> trees = new ArrayList<>();
        ArrayDeque<Pending<T>> pending = new ArrayDeque<>();
        for (Tree<Value> top : tops(document)) {
            Tree<T> tree = Tree.open(valueOf.apply(top));
            trees.add(tree);
            for (Pending<T> next = new Pending<>(top, tree); next != null; next = pending.poll()) {
                for (Tree<Value> child : children(next.origin)) {
                    pending.add(new Pending<>(child, next.node.append(Tree.open(valueOf.apply(child)))));
                }
            }
        }
        return trees;
    }

    private static List<Tree<Value>> tops(Tree<Value> document) {
        return document.get().kind() == Kind.ARRAY ? children(document) : List.of(document);
    }

    /** An array among the children is a nameless node above its elements. */
    private static List<Tree<Value>> children(Tree<Value> node) {
        List<Tree<Value>> children = new ArrayList<>();
        if (node.get().kind() == Kind.ARRAY) {
            children.addAll(node.children());
        } else {
            for (Tree<Value> member : node.children()) {
                if (holdsChildren(member)) {
                    children.addAll(member.children());
                }
            }
        }
        children.removeIf(child -> child.get().kind() == Kind.NULL);
        return children;
    }

    private static boolean holdsChildren(Tree<Value> member) {
        return member.get().kind() == Kind.ARRAY && member.get().key().equalsIgnoreCase(CHILDREN);
    }

    static Item item(Tree<Value> node) {
        if (node.get().kind() != Kind.OBJECT) {
            return new Item(node.get().text(), List.of());
        }
        List<Tree<Value>> fields = new ArrayList<>(node.children());
        fields.removeIf(JsonHierarchy::holdsChildren);
        return new Item(name(fields), fields);
    }

    static String name(List<Tree<Value>> fields) {
        for (String key : NAME_KEYS) {
            for (Tree<Value> field : fields) {
                Value value = field.get();
                if (value.key().equalsIgnoreCase(key) && (value.kind() == Kind.STRING || value.kind() == Kind.NUMBER)) {
                    return value.text();
                }
            }
        }
        return "";
    }
}
