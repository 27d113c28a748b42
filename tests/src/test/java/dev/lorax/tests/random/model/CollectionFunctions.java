package dev.lorax.tests.random.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The library's functions on lists and dicts. The collection is also the first of the operands. */
final class CollectionFunctions {
    private CollectionFunctions() {}

    static Object onList(String name, List<Object> items, List<Object> operands) {
        Object last = operands.get(operands.size() - 1);
        return switch (name) {
            case "size" -> items.size();
            case "empty" -> items.isEmpty();
            case "copy" -> new ArrayList<>(items);
            case "chain" -> Node.chain(items);
            case "remove" -> items.remove(index(last, items.size()));
            case "append" -> insert(items, items.size(), last);
            case "prepend" -> insert(items, 0, last);
            case "insert" -> insert(items, operands.get(1), last);
            case "contains" -> !positions(items, last).isEmpty();
            case "count" -> positions(items, last).size();
            case "indexof" -> positions(items, last).stream().findFirst().orElse(-1);
            case "values" -> listOf(items.stream().map(node -> Stop.faultIfNull((Node) node).value));
            case "sort" -> listOf(items.stream().sorted(Data::compare));
            case "reverse" -> listOf(IntStream.range(0, items.size()).mapToObj(i -> items.get(items.size() - 1 - i)));
            case "join" -> Str.of(items.stream().map(Display::of).collect(Collectors.joining(((Str) last).text())));
            default -> withCallback(name, items, operands.get(1), Builtins.function(last));
        };
    }

    private static Object withCallback(String name, List<Object> items, Object start, Callable function) {
        List<Object> before = new ArrayList<>(items);
        List<Object> results = new ArrayList<>();
        Object folded = start;
        for (Object item : before) {
            if (name.equals("fold")) {
                folded = function.call(folded, item);
            } else if (name.equals("map")) {
                results.add(function.call(item));
            } else if ((Boolean) function.call(item)) {
                results.add(item);
            }
            Stop.undecidedIf(!before.equals(items));
        }
        return name.equals("fold") ? folded : results;
    }

    static Object onDict(String name, Map<Object, Object> dict, List<Object> operands) {
        Stop.undecidedIf(operands.size() > 1 && operands.get(1) == null);
        return switch (name) {
            case "size" -> dict.size();
            case "empty" -> dict.isEmpty();
            case "copy" ->
                dict instanceof TreeMap<Object, Object> sorted ? new TreeMap<>(sorted) : new LinkedHashMap<>(dict);
            case "contains" -> dict.containsKey(operands.get(1));
            case "get" -> dict.getOrDefault(operands.get(1), operands.get(2));
            case "remove" -> dict.remove(operands.get(1));
            case "keys" -> listOf(dict.keySet().stream().map(Data::copyKey));
            case "values" -> new ArrayList<>(dict.values());
            default -> throw new IllegalArgumentException(name);
        };
    }

    static List<Object> listOf(Stream<?> items) {
        return new ArrayList<>(items.toList());
    }

    static int index(Object index, int size) {
        Stop.faultIf((Integer) index < 0 || (Integer) index >= size);
        return (Integer) index;
    }

    private static Object insert(List<Object> items, Object index, Object item) {
        items.add(index(index, items.size() + 1), item);
        return null;
    }

    private static List<Integer> positions(List<Object> items, Object wanted) {
        return IntStream.range(0, items.size())
                .filter(i -> Data.equal(items.get(i), wanted))
                .boxed()
                .toList();
    }
}
