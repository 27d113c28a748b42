package dev.lorax.cli.show;

import dev.lorax.formats.Clade;
import dev.lorax.formats.Element;
import dev.lorax.formats.Json;
import dev.lorax.formats.Json.Kind;
import dev.lorax.formats.Json.Value;
import dev.lorax.runtime.Tree;
import java.util.ArrayList;
import java.util.List;

/** Gives a clade or an element the fields that its file spoke of, to become a table's columns or JSON's members. */
final class Fields {
    private final List<Tree<Value>> fields = new ArrayList<>();

    private Fields() {}

    static Object of(Object value) {
        Fields found = new Fields();
        if (value instanceof Clade clade) {
            found.add("name", Kind.STRING, clade.name());
            found.addUnlessBlank(
                    "length",
                    Kind.NUMBER,
                    clade.length() == null ? "" : clade.length().toString());
            found.addUnlessBlank("comment", Kind.STRING, String.join("\n", clade.comments()));
            return new Json.Item(clade.name(), found.fields);
        } else if (value instanceof Element element) {
            found.add("name", Kind.STRING, element.name());
            element.attributes().forEach((key, text) -> found.add("attribute:" + key, Kind.STRING, text));
            found.addUnlessBlank("text", Kind.STRING, element.text());
            found.addUnlessBlank("tail", Kind.STRING, element.tail());
            return new Json.Item(element.name(), found.fields);
        }
        return value;
    }

    private void addUnlessBlank(String key, Kind kind, String text) {
        if (!text.isBlank()) {
            add(key, kind, text);
        }
    }

    private void add(String key, Kind kind, String text) {
        fields.add(Tree.open(new Value(key, kind, text)));
    }
}
